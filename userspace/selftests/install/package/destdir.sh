#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# "make install" into an image, which needs no privileges.

# shellcheck source=scripts/lib/common.sh
. "$ROOT/scripts/lib/common.sh"
# shellcheck source=userspace/selftests/lib/tap.sh
. "$ROOT/userspace/selftests/lib/tap.sh"

image="$WORK/an image"
make=(make -C "$ROOT" "DESTDIR=$image" PREFIX=/opt/lcd "O=$WORK/objects")

listing()
{
	(cd "$image" && find . | sort)
}

# The layout from before /boot/firmware.
rm -rf "$image"
mkdir -p "$image"/{boot/overlays,opt,etc/systemd/system}
touch "$image"/boot/{config.txt,overlays/other.dtbo}
before=$(listing)

tap_exit 'a relative PREFIX is refused' 1 'absolute path' "${make[@]}" install PREFIX=opt
tap_exit 'there is nothing to uninstall yet' 1 'nothing is installed' "${make[@]}" uninstall

tap_ok 'make install succeeds' "${make[@]}" install
for file in opt/lcd/{bin/lcdctl,share/man/man1/lcdctl.1} etc/udev/rules.d/60-lcdbus.rules \
	etc/systemd/system/lcdbus-{console,lcdproc}.service boot/overlays/lcdbus-hd44780.dtbo \
	usr/lib/python3/dist-packages/lcdbus/{__init__.py,py.typed}; do
	tap_ok "it installs /$file" test -f "$image/$file"
done
tap_ok 'the kernel hook knows the PREFIX' \
	grep -q '"/opt/lcd/lib/lcdbus/' "$image/etc/kernel/postinst.d/zz-lcdbus"
tap_ok 'and so does the unit' \
	grep -q '^ExecStart=/opt/lcd/bin/lcdctl' "$image/etc/systemd/system/lcdbus-console.service"
tap_is 'no file still waits for it' "$(grep -rlE '@(PREFIX|MODULES)@' "$image")" ''
tap_is 'no file mentions DESTDIR' "$(grep -rl "$image" "$image")" ''
tap_is 'the simulator is not installed' "$(find "$image/usr/src" -name sim)" ''

installed=$(listing)
touch "$image/opt/lcd/bin/dropped"
echo /opt/lcd/bin/dropped >> "$image/opt/lcd/lib/lcdbus/manifest"
tap_ok 'it can be run again' "${make[@]}" install
tap_is "which takes away an older version's files" "$(listing)" "$installed"

# Not even root can remove a folder as a file.
stuck=$image/boot/overlays/lcdbus-lc7981.dtbo
rm "$stuck"
mkdir "$stuck"
tap_exit 'make uninstall gets past an overlay that it cannot delete' 0 \
	'lcdbus-lc7981.dtbo yourself*removed' "${make[@]}" uninstall
rmdir "$stuck"
tap_is 'the image is as it was' "$(listing)" "$before"

tap_plan
