# SPDX-License-Identifier: GPL-2.0
#
# make [O=FOLDER] [CC= CPPFLAGS= CFLAGS= LDFLAGS=]
# make install [DESTDIR= PREFIX= units=FOLDER]

top := ../..

O ?= $(top)/build/lcdproc
PREFIX ?= /usr/local
CFLAGS ?= -O2 -g

# LCDd takes all of its modules from one folder, whatever our prefix.
modules := $(abspath /usr/lib/$(shell $(CC) -print-multiarch)/lcdproc)
units := $(DESTDIR)$(PREFIX)/lib/systemd/system
settings := $(DESTDIR)$(PREFIX)/share/lcdbus/LCDd.conf

.PHONY: all install
all: $(O)/lcdbus.so

include $(top)/userspace/lib/lib.mk

$(O)/lcdbus.so: $(wildcard *.[ch]) $(top)/userspace/lib/shapes.c $(top)/userspace/lib/shapes.h \
		$(top)/driver/text/frame.h $(top)/driver/text/unicode.h
	@mkdir -p $(@D)
	$(CC) $(FLAGS) $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -shared -fPIC -o $@ $(filter %.c,$^)

install: all
	install -D -m 644 -t $(DESTDIR)$(modules) $(O)/lcdbus.so
	install -D -m 644 -t $(units) lcdbus-lcdproc.service
	install -D -m 644 LCDd.conf $(settings)
	sed -i 's|@PREFIX@|$(PREFIX)|; s|@MODULES@|$(modules)|' $(settings) \
		$(units)/lcdbus-lcdproc.service
