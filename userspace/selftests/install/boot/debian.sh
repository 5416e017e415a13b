#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# Boots as a user's machine does: Debian 13 on a disk, with an initramfs, systemd
# and udev, and with the files of "make install". The tests' usual small guest
# prepares that disk. The boot from it then runs lib/guest/checks.sh.

# shellcheck source=scripts/lib/common.sh
. "$ROOT/scripts/lib/common.sh"
# shellcheck source=scripts/vm/lib/guest.sh
. "$ROOT/scripts/vm/lib/guest.sh"
# shellcheck source=scripts/vm/lib/guest-lcdproc.sh
. "$ROOT/scripts/vm/lib/guest-lcdproc.sh"
# shellcheck source=userspace/selftests/lib/tap.sh
. "$ROOT/userspace/selftests/lib/tap.sh"

HERE=$ROOT/userspace/selftests/install/boot
DEBIAN=trixie
PACKAGES=(base-files base-passwd bash coreutils dash debianutils diffutils dpkg findutils grep gzip
	  hostname libc-bin login mawk perl-base sed util-linux
	  dbus initramfs-tools iproute2 systemd-sysv udev zstd)

modules='virtio_mmio virtio_blk crc32c_generic ext4 autofs4'
autoprobe=yes icount=1 timeout=800
release=

# The disk's kernel has the small guest's modules, and those for DRM.
install_kernel()
{
	local folder=$1/usr/lib/modules/$release

	stage_module evdev
	stage_module virtio-gpu
	stage_module lcdbus-graphic-drm "$("$ROOT/scripts/vm/build-modules" stock)"
	mkdir -p "$folder"
	cp "$STAGE"/modules/*.ko "$KERNEL_DIR"/modules/modules.{order,builtin*} "$folder"
	cp "$KERNEL_DIR/boot/config-$release" "$1/boot"
	touch "$1/boot/vmlinuz-$release"
	depmod -b "$1" "$release"
}

install_lcdbus()
{
	use_sysroot $DEBIAN
	quietly make -C "$ROOT" install DESTDIR="$1" O="$ROOT/build/guest/install-${SYSROOT##*/}" \
		"${CROSS[@]}"
	STAGE=$1 stage_lcdctl_libraries
	STAGE=$1 stage_lcdd $DEBIAN
}

make_disk()
{
	local system=$WORK/system

	cp -a "$DEBIAN_ROOT" "$system"
	install_kernel "$system"
	install_lcdbus "$system"
	cp -r "$HERE/lib/guest" "$system/tests"
	cp "$ROOT/userspace/selftests/lib/tap.sh" "$system/tests"
	quietly fakeroot mke2fs -t ext4 -d "$system" "$WORK/disk" 500M
	rm -r "$system"
}

# boot [QEMU-ARGUMENT...]
boot()
{
	guest_boot "$@" -serial stdio -device virtio-blk-device,drive=disk \
		-drive "if=none,id=disk,format=raw,cache=unsafe,file=$WORK/disk" |
		sed -u 's/\r$//' | tee "$WORK/console"
}

# run_on_disk SCRIPT: in the small guest, which has the displays bound.
run_on_disk()
{
	cmdline=TASK=$1 boot
	grep -qx "$1 finished" "$WORK/console" || die "$1 failed"
}

make_initramfs()
{
	run_on_disk make-initramfs
	quietly debugfs -R "dump /boot/initrd.img-$release \"$1/image\"" "$WORK/disk"
	test -s "$1/image"
}

# Making an initramfs takes a minute, so it is kept for as long as the modules
# have the same aliases and dependencies. Today's modules then replace its own.
use_debians_initramfs()
{
	local key folder

	key=$({
		echo "$DEBIAN_ROOT $release"
		cat "$HERE"/{board.dtso,lib/guest/make-initramfs} "$ROOT/packaging/refresh-initramfs"
		modinfo "$STAGE"/modules/*.ko | grep -E '^(name|alias|depends):'
	} | digest)
	folder=$(cached "initramfs/$key" make_initramfs)

	install -D -t "$WORK/today/usr/lib/modules/$release" \
		"$STAGE"/modules/lcdbus{,-graphic,-hd44780,-lc7981,-sim}.ko
	cp "$folder/image" "$WORK/initramfs"
	truncate -s %4 "$WORK/initramfs"
	archive "$WORK/today" >> "$WORK/initramfs"
}

DEBIAN_ROOT=$("$ROOT/scripts/vm/debian-root" -s $DEBIAN "${PACKAGES[@]}")
guest_begin stock "$WORK/machine"
# shellcheck source=/dev/null
. "$KERNEL_DIR/environment"
stage_file "$HERE/lib/guest/run-on-disk" /main
guest_pack "$HERE/board.dtso"
make_disk
run_on_disk configure
use_debians_initramfs

cmdline='root=/dev/vda rw systemd.show_status=false systemd.getty_auto=false'
# With a monitor.
boot -global virtio-mmio.force-legacy=false -device virtio-gpu-device,xres=640,yres=480
rm "$WORK"/{disk,initramfs}

tap_count=$(sed -n 's/^checks finished: //p' "$WORK/console")
tap_ok 'the checks reached their end' test -n "$tap_count"
tap_ok 'the machine powers off' grep 'reboot: Power down' "$WORK/console"
tap_is 'and the last message is on the screen' \
	"$(sed -n 's/.* character: row . |\(.*[^ ]\) *|$/\1/p' "$WORK/console")" 'Power off.'
tap_plan
