# SPDX-License-Identifier: GPL-2.0
#
# Lays out every installed file under DESTDIR, building in O. The Debian
# packages and "make install" both start from this, so they cannot differ.

O ?= build
PREFIX ?= /usr/local
VERSION := $(shell sed -n 's/.*define LCDBUS_VERSION "\(.*\)"/\1/p' driver/version.h)

# udev, systemd, curses and DKMS look in fixed places, whatever the prefix.
system := $(abspath $(DESTDIR))$(if $(filter /usr /usr/local,$(PREFIX)),$(PREFIX)/lib,/etc)
terminfo := $(DESTDIR)$(if $(filter /usr,$(PREFIX)),/usr/share,/etc)/terminfo
sources := $(DESTDIR)/usr/src/lcdbus-$(VERSION)
hook := $(DESTDIR)/etc/kernel/postinst.d/zz-lcdbus
root := $(DESTDIR)$(PREFIX)
# So does Python. Debian has a folder that every version of it reads.
PYTHON_DIR ?= $(or $(if $(wildcard /etc/debian_version),,$(shell python3 -c \
	'import sysconfig; print(sysconfig.get_path("purelib"))')),/usr/lib/python3/dist-packages)
examples := $(root)/share/doc/lcdbus/examples
helpers := disable-units firmware-overlays kernels refresh-initramfs

OVERLAYS := $(patsubst dts/%.dtso,$(O)/overlays/%.dtbo,$(wildcard dts/*.dtso))

.PHONY: overlays stage stage-drivers stage-examples stage-lcdctl stage-clients stage-system
stage: stage-drivers stage-examples stage-lcdctl stage-clients stage-system

overlays: $(OVERLAYS)

# dtc takes a dormant fragment for a device that lacks its "reg".
$(O)/overlays/%.dtbo: dts/%.dtso $(wildcard dts/*.dtsi)
	@mkdir -p $(@D)
	cpp -nostdinc -undef -x assembler-with-cpp -o $(@:.dtbo=.dts) $<
	dtc -@ -W no-unit_address_vs_reg -o $@ $(@:.dtbo=.dts)

stage-drivers:
	cd driver && find . -path ./sim -prune -o \
		\( -name Kbuild -o -name '*.[ch]' ! -name '*.mod.c' \) -print | \
		xargs -I {} install -D -m 644 {} $(abspath $(sources))/{}
	sed 's/#MODULE_VERSION#/$(VERSION)/' packaging/dkms.conf >$(sources)/dkms.conf

stage-examples:
	find userspace/examples -maxdepth 1 -type f | xargs install -D -m 644 -t $(examples)
	grep -l '^#!' $(examples)/* | xargs chmod +x
	sed -i 's|@PREFIX@|$(PREFIX)|' $(examples)/*.service
	install -D -m 644 -t $(system)/systemd/system $(examples)/lcdbus-status.service
	install -D -t $(root)/lib/lcdbus $(examples)/status

stage-lcdctl:
	$(MAKE) -C userspace/lcdctl install O=$(abspath $(O))/lcdctl \
		DESTDIR=$(abspath $(DESTDIR)) PREFIX=$(PREFIX) \
		unit=$(system)/systemd/system/lcdbus-console.service
	mkdir -p $(terminfo)
	tic -x -o $(terminfo) userspace/lcdctl/lcdbus.terminfo

stage-clients:
	install -D -m 644 -t $(DESTDIR)$(PYTHON_DIR)/lcdbus userspace/python/lcdbus/*.py \
		userspace/python/lcdbus/py.typed
	$(MAKE) -C userspace/lcdproc install O=$(abspath $(O))/lcdproc \
		DESTDIR=$(abspath $(DESTDIR)) PREFIX=$(PREFIX) units=$(system)/systemd/system

stage-system: $(OVERLAYS)
	install -D -m 644 -t $(root)/share/lcdbus/overlays $(OVERLAYS)
	install -D -m 644 Documentation/overlays.rst $(root)/share/doc/lcdbus/README.overlays
	install -D -m 644 -t $(system)/udev/rules.d packaging/*.rules
	install -D -t $(root)/lib/lcdbus $(addprefix packaging/,$(helpers))
	install -D packaging/kernel-hook $(hook)
	sed -i 's|@PREFIX@|$(PREFIX)|' $(hook) $(system)/udev/rules.d/60-lcdbus.rules
