#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# "make install" from a clone on Debian 13, then an upgrade to the newest kernel.

# shellcheck source=userspace/selftests/install/package/lib/root.sh
. "$ROOT/userspace/selftests/install/package/lib/root.sh"

start_system trixie-backports
clone='/srv/my clone'
make=(make -C "$clone")

copy_tree "$SYSTEM/srv/origin"
# shellcheck disable=SC2016 # for the shell inside
quietly inside sh -ec 'cd /srv/origin; git init; git add -A
	git -c user.name=test -c user.email=test commit -m "The working tree"
	git clone file:///srv/origin "$1"' - "$clone"

quietly inside dpkg --purge "linux-headers-$RELEASE"
before=$(inside find /usr/local | sort)

tap_exit 'without root it asks for sudo' 1 'sudo make install' \
	inside setpriv --reuid 1000 "${make[@]}" install
tap_exit 'with DESTDIR it names what is missing' 1 "install these first: dtc*libpng" \
	inside "${make[@]}" install DESTDIR=/tmp/image
check_advice 1 "${make[@]}" install
tap_is 'a refusal leaves nothing' "$(traces)" ''

# The package that brings later kernels' headers cannot be installed while Debian
# is midway through publishing a kernel. "make install" then does without it.
later=linux-headers-$ARCH
inside apt-get -s install "$later" &> /dev/null || later=
add_pi_kernels
tap_exit 'make install fetches what it needs, headers included' 0 \
	"installing *dkms*linux-headers-$RELEASE${later:+ $later}*lcdbus: installed" \
	inside "${make[@]}" install
check_installed /usr/local lcdctl.1
tap_is 'no time is spent on an older kernel' "$(modules_of 6.12.9+rpt-rpi-2712)" ''
tap_is 'the clone is as it was' "$(inside git -C "$clone" status --short --ignored)" ''

inside sed -i '1a #error "a later version"' "$clone/driver/backlight/device.c"
tap_exit 'a version that does not build is not installed' 1 'a later version*installed version stays' \
	inside "${make[@]}" install
check_modules "$RELEASE"

newest=$(apt_kernel_release trixie-backports "$ARCH" '[0-9]+[.][0-9]+' "$ARCH")
tap_ok "the newest kernel's headers install" \
	inside apt-get -y --no-install-recommends -t trixie-backports install "linux-headers-$newest"
tap_ok 'they are for a newer kernel' test "$newest" != "$RELEASE"
# The package of the kernel itself, which is left out, would do this.
inside depmod "$newest" 2> /dev/null
check_modules "$newest"

for kernel in 5.10.0-old '6.12.0-cloud CONFIG_GPIOLIB'; do
	# shellcheck disable=SC2086 # two arguments
	add_kernel $kernel
	tap_exit "DKMS skips ${kernel% *} and does not block its installation" 0 BUILD_EXCLUSIVE \
		inside /etc/kernel/postinst.d/dkms "${kernel% *}"
done
check_other_kernels

enable_units /usr/local

# An upgrade of lcdbus. Without the real headers it takes much less time.
rm "$SYSTEM"/lib/modules/*-"$ARCH"/build
pretend 6.12.47+rpt-rpi-2712 aarch64
inside git -C "$clone" checkout -q driver
inside sed -i "s/$VERSION/99.0/" "$clone/driver/version.h"
tap_ok 'a later version installs' inside "${make[@]}" install CFLAGS=-O0
tap_is 'no initramfs keeps the earlier driver' "$(in_initramfs)" '6.12.47+rpt-rpi-2712 99.0'
tap_is 'nor does DKMS' "$(traces | grep -F "$VERSION"; modules_of "$RELEASE")" ''
tap_is 'the units stay enabled' "$(inside find /etc/systemd -name 'lcdbus-*' | wc -l)" 3

tap_ok 'make uninstall succeeds' inside "${make[@]}" uninstall
tap_is 'nothing is left, in an initramfs either' "$(traces; in_initramfs)" ''
# Debian's fontconfig makes the one for fonts. It comes with libraqm, which stays installed.
tap_is 'not even a folder in /usr/local' \
	"$(inside find /usr/local ! -path /usr/local/share/fonts | sort)" "$before"

tap_plan
