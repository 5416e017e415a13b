# SPDX-License-Identifier: GPL-2.0

.PHONY: install uninstall deb

## install: install drivers (DKMS), overlays, udev rules and lcdctl [PREFIX= DESTDIR=]
## uninstall: remove what "make install" installed [PREFIX= DESTDIR=]
install uninstall:
	@packaging/setup $@

## deb: build the Debian packages in build/deb
deb:
	@packaging/build-deb

## overlays: build the Raspberry Pi overlays in build/overlays
include dts/overlays.mk
