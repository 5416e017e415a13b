# SPDX-License-Identifier: GPL-2.0
#
# A comment that starts with "## " is a line of "make help".

KDIR ?= /lib/modules/$(shell uname -r)/build

.PHONY: modules overlays lcdctl install uninstall deb demo test test-all soak bench lint \
	clean help check-paths

## modules: build the kernel modules [KDIR= ARCH= CROSS_COMPILE=]
modules:
	@scripts/check-path "$$(pwd -P)"
	@test -f $(KDIR)/Makefile || { \
		echo "No kernel headers in $(KDIR): install them, or set KDIR." >&2; \
		exit 1; }
	$(MAKE) -C $(KDIR) M=$(CURDIR)/driver modules

## overlays: build the Raspberry Pi overlays in build/overlays
overlays:
	@$(MAKE) --no-print-directory -f packaging/stage.mk overlays

## lcdctl: build the command-line tool, as build/lcdctl/lcdctl
lcdctl:
	$(MAKE) -C userspace/lcdctl

## install: install drivers (DKMS), overlays, udev rules and lcdctl [PREFIX= DESTDIR=]
## uninstall: remove what "make install" installed [PREFIX= DESTDIR=]
install uninstall:
	@packaging/setup $@

## deb: build the Debian packages in build/deb
deb:
	@packaging/build-deb

# These build kernel modules here, against kernels in the cache.
demo test test-all soak bench lint: check-paths
check-paths:
	@scripts/check-path "$$PWD" "$$(pwd -P)" "$${XDG_CACHE_HOME:-$$HOME/.cache}"

# These may hold any character, so neither make nor a shell may expand them.
ifneq ($(origin TEXT),undefined)
demo: export DEMO_TEXT := $(value TEXT)
unexport TEXT
endif
demo: export DEMO_MODULE := $(value MODULE)
unexport MODULE

## demo: show simulated displays under Debian's kernel [MODULE='hd44780 20x4' TEXT='...']
demo:
	@scripts/demo

## test: run the quick suites on Debian's stock kernel
test:
	@scripts/run-suites quick

## test-all: run every suite on all of its kernels [RESUME=1 keeps earlier passes]
test-all:
	@scripts/run-suites $(if $(RESUME),-r) all

## soak: run the long forms of the fault-injection and lifetime suites
soak:
	@scripts/run-suites soak

## bench: measure lcdbus beside mainline's hd44780, in virtual time [PARTS=]
bench:
	@scripts/run-suite -q userspace/bench -- $(PARTS)
	@sed -n 's/^| \?//p' build/logs/bench@stock.log

## lint: check style, warnings, bindings and the manual [FILES=]
lint:
	@scripts/lint $(FILES)

## clean: remove what was built in this tree
clean:
	rm -rf build
	find driver -type f \( -name '*.o' -o -name '*.ko' -o -name '*.mod' -o \
		-name '*.mod.c' -o -name '.*.cmd' -o -name '.*.d' -o \
		-name Module.symvers -o -name modules.order \) -delete

## help: list these targets
help:
	@awk '/^## / { name = $$2; sub(/:$$/, "", name); sub(/^## [^ ]* /, ""); \
		printf "  %-11s %s\n", name, $$0 }' Makefile
