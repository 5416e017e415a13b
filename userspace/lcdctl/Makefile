# SPDX-License-Identifier: GPL-2.0
#
# make [O=FOLDER] [CC= CPPFLAGS= CFLAGS= LDFLAGS= PKG_CONFIG= CC_FOR_BUILD=]
# make install, make uninstall [DESTDIR= PREFIX=]

top := ../..

O ?= $(top)/build/lcdctl
PREFIX ?= /usr/local
PKG_CONFIG ?= pkg-config
CC_FOR_BUILD ?= cc
CFLAGS ?= -O2 -g

libraries := freetype2 libevdev libjpeg libpng raqm
# giflib has a file for pkg-config only on Debian, and libunistring has none.
link = -Wl,--as-needed $(shell $(PKG_CONFIG) --libs $(libraries)) -lgif -lunistring

sources := $(filter-out console/write-psf.c,$(wildcard *.c */*.c))
objects := $(sources:%.c=$(O)/%.o)
# See plugins.c.
plugin_objects := $(patsubst %,$(O)/%.o,font/face font/shape input/keys picture/draw \
					picture/gif picture/jpeg picture/png text/rules)
plugin_for = $(patsubst %.o,$(O)/lcdctl-plugins/%.so,$(notdir $(1)))
plugins := $(call plugin_for,$(plugin_objects))
flags := -I. $(shell $(PKG_CONFIG) --silence-errors --cflags $(libraries))

# "text/NAME.h" is looked for here and in the driver, so no name may be in both.
clashes := $(wildcard $(addprefix $(top)/driver/,$(wildcard text/*.h)))
$(if $(clashes),$(error lcdctl has a header with the same name as $(clashes)))

root := $(DESTDIR)$(PREFIX)
program := $(root)/bin/lcdctl
plugin_folder := $(root)/lib/lcdbus/plugins
manual := $(root)/share/man/man1/lcdctl.1
completion := $(root)/share/bash-completion/completions/lcdctl
font := $(root)/share/consolefonts/lcdbus-5x8.psf
unit := $(root)/lib/systemd/system/lcdbus-console.service

.PHONY: all libraries install uninstall
.DELETE_ON_ERROR:

all: $(O)/lcdctl $(O)/lcdbus-5x8.psf

include $(top)/userspace/lib/lib.mk

$(O)/lcdctl: $(filter-out $(plugin_objects),$(objects)) $(LIBRARY) | $(plugins)
	$(CC) $(CFLAGS) $(LDFLAGS) -rdynamic -o $@ $^ $(link)

$(plugin_objects): flags += -fPIC
$(foreach object,$(plugin_objects),$(eval $(call plugin_for,$(object)): $(object)))
$(plugins):
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) -shared -o $@ $^ $(link)

$(O)/%.o: %.c Makefile | libraries
	@mkdir -p $(@D)
	$(CC) $(flags) $(FLAGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c -o $@ $<

libraries:
	@$(PKG_CONFIG) --exists $(libraries) && \
	 $(CC) $(CPPFLAGS) -E -include gif_lib.h -include uninorm.h - </dev/null >/dev/null || { \
		echo "lcdctl needs: pkgconf libevdev-dev libfreetype-dev libgif-dev" \
		     "libjpeg-dev libpng-dev libraqm-dev libunistring-dev" >&2; \
		exit 1; }

# This program runs during the build, so it is for this machine even when lcdctl is not.
$(O)/write-psf: $(addprefix console/,write-psf.c glyphs.c narrow.c) font/built-in.c \
		$(patsubst %,$(top)/driver/text/%.c,cellfont charset font pictures rom unicode) \
		$(wildcard console/*.h font/*.h)
	@mkdir -p $(@D)
	$(CC_FOR_BUILD) -I. $(FLAGS) -Wno-sign-compare -o $@ $(filter %.c,$^)

$(O)/lcdbus-5x8.psf: $(O)/write-psf
	$< >$@

install: all
	install -D $(O)/lcdctl $(program)
	install -D -m 644 -t $(plugin_folder) $(plugins)
	install -D -m 644 lcdctl.1 $(manual)
	install -D -m 644 completion.bash $(completion)
	install -D -m 644 $(O)/lcdbus-5x8.psf $(font)
	install -D -m 644 console/lcdbus-console.service $(unit)
	sed -i 's|@PREFIX@|$(PREFIX)|' $(unit)

uninstall:
	rm -f $(program) $(manual) $(completion) $(font) $(unit)
	rm -rf $(plugin_folder)

-include $(objects:.o=.d)
