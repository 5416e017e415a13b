#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# The overlays go to each folder that the firmware may load them from.

# shellcheck source=userspace/selftests/lib/tap.sh
. "$ROOT/userspace/selftests/lib/tap.sh"

export DESTDIR="$WORK/an image"
top=$DESTDIR/boot/firmware
helper=$WORK/prefix/lib/lcdbus/firmware-overlays

# Where the overlay "x" is.
copies()
{
	find "$DESTDIR" -name '*x.dtbo' -printf '%P\n' | sed 's|^boot/firmware/||' | sort | xargs
}

install -D "$ROOT/packaging/firmware-overlays" "$helper"
install -D /dev/null "$WORK/prefix/share/lcdbus/overlays/x.dtbo"

# The boot partition's files, and where the overlay must go.
while IFS='|' read -r files expected; do
	rm -rf "$DESTDIR"
	for file in $files config.txt; do
		install -D /dev/null "$top/$file"
	done
	"$helper" install
	installed=$(copies)
	"$helper" remove
	tap_is "beside $files" "$installed; left: $(copies)" "$expected; left: "
done <<- 'END'
	|overlays/x.dtbo
	a/overlays/README b/overlays/README|a/overlays/x.dtbo b/overlays/x.dtbo overlays/x.dtbo
	a/overlays/README old/overlays/x.dtbo|a/overlays/x.dtbo old/overlays/x.dtbo overlays/x.dtbo
	../../etc/flash-kernel/dtbs/README|etc/flash-kernel/dtbs/overlays/x.dtbo overlays/x.dtbo
	a-overlays/README overlays/README|a-overlays/x.dtbo overlays/x.dtbo
	a/o/README a/o/other.dtbo|a/o/x.dtbo overlays/x.dtbo
	o/my-overlay_map.dtb|o/my-x.dtbo overlays/x.dtbo
	o/my-lcdbus-hd44780.dtbo|o/my-x.dtbo overlays/x.dtbo
	upstream/overlays/README|overlays/x.dtbo upstream/overlays/x.dtbo
	README notes/README bcm2711-rpi-4-b.dtb|overlays/x.dtbo
END

tap_plan
