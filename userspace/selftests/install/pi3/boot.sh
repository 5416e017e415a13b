#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Boots an emulated Raspberry Pi 3 with its own device tree, the shipped
# overlays and Debian's udev, and relays the TAP of lib/guest/checks.sh.

# shellcheck source=userspace/selftests/install/lib/board.sh
. "$ROOT/userspace/selftests/install/lib/board.sh"
# shellcheck source=scripts/vm/lib/guest.sh
. "$ROOT/scripts/vm/lib/guest.sh"

HERE=$ROOT/userspace/selftests/install/pi3
LIB=$ROOT/userspace/selftests/lib
STAGE=$WORK/root
KERNEL_DIR=$("$ROOT/scripts/vm/kernel" stock)
release=
# shellcheck source=/dev/null
. "$KERNEL_DIR/environment"

make_tree()
{
	# QEMU has no Bluetooth chip behind the UART, and its watchdog resets the
	# board as soon as it is touched.
	fdtput -r "$BOARD" "$(fdtget "$BOARD" /__symbols__ bt)"
	fdtput -t s "$BOARD" "$(fdtget "$BOARD" /__symbols__ pm)" status disabled

	BINDINGS=$(echo "$KERNEL_DIR"/usr/src/*-common/include) \
		compile_overlay "$HERE/displays.dtso" "$WORK/displays.dtbo"
	"$WORK/merge" "$BOARD" "$BOARD" "$WORK/displays.dtbo"

	# The first waits for its backlight's drivers, so the second is probed
	# before it. A repair under way would spoil the reading of the trace.
	merge "$BOARD" "$BOARD" hd44780 repair_ms=0 bl_pwm=1
	merge "$BOARD" "$BOARD" hd44780 repair_ms=0 node=second module=dmc16128 \
		pin_d4=8 pin_d5=9 pin_d6=10 pin_d7=11 pin_en=7 pin_rs=1 pin_bl=12
	merge "$BOARD" "$BOARD" hd44780-i2c repair_ms=0 node=backpack i2c-path=/i2c
	merge "$BOARD" "$BOARD" lc7981 repair_ms=0
	# The checks have udev load its driver first, so this one is fb0.
	merge "$BOARD" "$BOARD" ks0108 repair_ms=0 node=other pin_cs1=2 pin_cs2=3 cs_low \
		pin_d{0=28,1=29,2=30,3=31,4=42,5=44,6=45,7=46} pin_en=47 pin_rs=0
}

# Nothing loads these but udev and the kernel, through depmod's lists.
stage_modules()
{
	local built folder=$STAGE/lib/modules/$release name

	built=$("$ROOT/scripts/vm/build-modules" stock)
	mkdir -p "$STAGE/modules" "$folder"
	for name in pwm-bcm2835 pwm_bl loop vfat nls_cp437 nls_ascii; do
		stage_module $name
	done
	for name in lcdbus{,-hd44780,-graphic,-graphic-drm,-ks0108,-lc7981,-sim}; do
		stage_module_file "$built/$name.ko" "$built"
	done
	mv "$STAGE"/modules/*.ko "$folder"
	cp "$KERNEL_DIR"/modules/modules.{order,builtin,builtin.modinfo} "$folder"
	depmod -b "$STAGE" "$release"
}

# A pattern that no mirroring, turning or shifting leaves the same, as text and
# in XRGB8888.
stage_picture()
{
	awk 'BEGIN { for (y = 0; y < 128; y++) {
		for (x = 0; x < 128; x++)
			printf "%s", (x * x + 3 * y * y + x * y) % 257 < 100 ? "#" : "."
		print ""
	} }' | tee "$STAGE/tests/picture" | sed 's/./&&&&/g' | tr -d '\n' | tr '#.' '\377\0' \
		> "$STAGE/tests/picture.raw"
}

stage_guest()
{
	local programs=userspace/selftests/install/pi3/lib/guest

	rm -rf "$STAGE"
	stage_modules
	make -s -C "$ROOT" -f packaging/stage.mk stage-system O="$WORK" DESTDIR="$STAGE" PREFIX=/usr
	stage_file "$("$ROOT/scripts/vm/debian-root" -n busybox-static)/bin/busybox" /bin/busybox
	stage_file "$LIB/tap.sh" /tests/tap.sh
	stage_file "$HERE/lib/guest/checks.sh" /tests/checks.sh
	stage_file "$HERE/lib/guest/init" /init
	stage_picture
	mkfs.vfat -C "$STAGE/firmware.img" 256 > /dev/null
	# These need no harness, so any folder serves for that.
	build_programs "$LIB" "$(echo userspace/selftests/lib/{glass,panel,system}.c)" \
		"$programs"/{replay,read-screen}.c
	cp "$ROOT/build/guest/$programs"/{replay,read-screen} "$STAGE/bin"

	{
		archive "$("$ROOT/scripts/vm/debian-root" udev kmod)"
		archive "$STAGE"
	} > "$WORK/initramfs"
}

# The board has no way to end QEMU.
boot()
{
	local line options='earlycon=pl011,0x3f201000 keep_bootcon console=null loglevel=6'

	options+=' printk.time=1 printk.devkmsg=on cryptomgr.notests fbcon=font:VGA8x8,map:1'
	while IFS= read -r line; do
		line=${line%$'\r'}
		echo "${line#*] tap: }"
		case $line in
		*'] tap: # finished' | *'Kernel panic'*) kill "$(< "$WORK/qemu.pid")" ;;
		esac
	done < <(qemu-system-aarch64 -M raspi3b -icount shift=2,sleep=off -no-reboot \
		 -display none -monitor none -serial stdio -pidfile "$WORK/qemu.pid" \
		 -kernel "$KERNEL_DIR/Image" -dtb "$BOARD" -initrd "$WORK/initramfs" \
		 -append "$options" | tee "$WORK/console")
	rm "$WORK/initramfs"
}

"$ROOT/scripts/install-packages" libc6-dev-arm64-cross
make_tree
stage_guest
boot
