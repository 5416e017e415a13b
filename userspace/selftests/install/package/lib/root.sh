# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# A clean Debian system to install into, with a Raspberry Pi's boot folder. It
# is a tmpfs over a cached root. The script runs as the first process of its own
# namespaces, so however it ends, every mount and every process ends with it.

if [ $$ != 1 ]; then
	become_root=()
	[ "$(id -u)" = 0 ] || become_root=(sudo -H "--preserve-env=ROOT,WORK")
	exec "${become_root[@]}" unshare --mount --propagation private --uts --ipc \
		--pid --mount-proc --kill-child bash "$0"
fi

# shellcheck source=scripts/lib/common.sh
. "$ROOT/scripts/lib/common.sh"
# shellcheck source=scripts/vm/lib/apt.sh
. "$ROOT/scripts/vm/lib/apt.sh"
# shellcheck source=userspace/selftests/lib/tap.sh
. "$ROOT/userspace/selftests/lib/tap.sh"
# shellcheck source=userspace/selftests/install/package/lib/tree.sh
. "$ROOT/userspace/selftests/install/package/lib/tree.sh"

ARCH=$(dpkg --print-architecture)
SYSTEM=$WORK/scratch/system
VERSION=$(sed -n 's/.*LCDBUS_VERSION "\(.*\)"/\1/p' "$ROOT/driver/version.h")
PACKAGES=git,make,gcc,dpkg-dev,initramfs-tools,zstd,python3-minimal

# The kernel's own modules would only slow depmod down.
bootstrap()
{
	local dir=$1 suite=$2 release=$3

	note "Making a Debian $suite system"
	apt_sources "$suite" | quietly mmdebstrap --variant=apt --skip=cleanup/apt/lists \
		--include="$PACKAGES,linux-headers-$release" \
		--dpkgopt=force-unsafe-io --dpkgopt='path-exclude=*/lib/modules/*/kernel/*' \
		"${suite%-backports}" "$dir/root" -
}

# The kernel is the host's, so maintainer scripts get power over files only.
inside()
{
	local powers=-all,+chown,+dac_override,+fowner,+fsetid,+setgid,+setuid,+sys_chroot

	setpriv --bounding-set $powers chroot "$SYSTEM" env -i HOME=/root \
		PATH=/usr/local/bin:/usr/sbin:/usr/bin DEBIAN_FRONTEND=noninteractive "$@"
}

# pretend RELEASE MACHINE: what uname answers there.
pretend()
{
	cat > "$SYSTEM/usr/bin/uname" <<-EOT
		#!/bin/sh
		case \$* in
		-r) echo $1 ;;
		-m) echo $2 ;;
		*) exec uname.real "\$@" ;;
		esac
	EOT
}

# start_system SUITE: sets RELEASE to the kernel that the system seems to run.
start_system()
{
	local suite=$1 scratch=$WORK/scratch series base

	series=$(apt_versions "${suite%-backports}" "$ARCH" "linux-headers-$ARCH" |
		 grep -oP '=\K[0-9]+\.[0-9]+')
	RELEASE=$(apt_kernel_release "$suite" "$ARCH" "$series" "$ARCH")
	base=$(cached "systems/$suite-$(digest <<< "$RELEASE $PACKAGES")" \
		bootstrap "$suite" "$RELEASE")

	mkdir -p "$scratch"
	mount -t tmpfs scratch "$scratch"
	mkdir "$scratch"/{upper,work,system}
	mount -t overlay system "$SYSTEM" \
		-o "lowerdir=$base/root,upperdir=$scratch/upper,workdir=$scratch/work"
	mount -t proc -o ro proc "$SYSTEM/proc"
	cp /etc/{hosts,resolv.conf} "$SYSTEM/etc"

	mkdir -p "$SYSTEM/boot/firmware/overlays"
	echo '[all]' > "$SYSTEM/boot/firmware/config.txt"
	echo 'This file has moved.' > "$SYSTEM/boot/config.txt"
	touch "$SYSTEM/boot/firmware/overlays/hd44780-lcd.dtbo"

	cp "$SYSTEM/usr/src/linux-headers-$RELEASE/.config" "$scratch/config"
	cp "$SYSTEM"/usr/bin/uname{,.real}
	pretend "$RELEASE" "$(uname -m)"

	# Stands in for MODULES=dep, which needs a display. The suite "boot" has one.
	echo lcdbus-hd44780 > "$SYSTEM/etc/initramfs-tools/modules"
	printf '%s\n' MODULES=list COMPRESSLEVEL=1 > "$SYSTEM/etc/initramfs-tools/conf.d/quick"
	rm -f "$SYSTEM"/boot/initrd.img*
}

# add_kernel RELEASE [PATTERN]: a kernel configured like the running one, less the
# options that match. To save time, its modules hold nothing but their version.
add_kernel()
{
	local build=$SYSTEM/lib/modules/$1/build

	mkdir -p "$build/include/config"
	grep -v "${2:-^$}" "$WORK/scratch/config" |
		tee "$build"/{.config,include/config/auto.conf} > "$SYSTEM/boot/config-$1"
	touch "$SYSTEM/lib/modules/$1"/modules.{dep,order,builtin,builtin.modinfo}
	cat > "$build/Makefile" <<-'EOT'
		KBUILD_EXTMOD := $(M)
		include include/config/auto.conf $(M)/Kbuild
		modules: $(obj-m:%.o=$(M)/%.ko)
		%.ko: ; echo 'char info[] __attribute__((section(".modinfo"))) =' \
			'"version=" LCDBUS_VERSION;' | gcc -include $(M)/version.h -c -x c -o $@ -
		clean:
	EOT
}

# A Pi 5 that has been upgraded and not rebooted, and other models' kernels. The
# running kernel and the Pi 5's next one have an initramfs.
add_pi_kernels()
{
	local release

	for release in 6.12.9+rpt-rpi-2712 6.12.47+rpt-rpi-{2712,v8} 6.1.0-rpi7-rpi-v7; do
		add_kernel "$release"
	done
	mkdir "$SYSTEM/lib/modules/6.12.50+rpt-rpi-v8"
	cp "$WORK/scratch/config" "$SYSTEM/boot/config-$RELEASE"
	touch "$SYSTEM"/boot/{vmlinuz,initrd.img}-{"$RELEASE",6.12.47+rpt-rpi-2712}
}

# modules_of RELEASE
modules_of()
{
	inside find "/lib/modules/$1/" -name 'lcdbus*.ko*' -printf '%f\n' |
		sed 's/\.ko.*//' | LC_ALL=C sort | xargs
}

# Prints the kernel and the version of each character driver in an initramfs.
in_initramfs()
{
	local image file

	for image in "$SYSTEM"/boot/initrd.img-*; do
		inside unmkinitramfs "${image#"$SYSTEM"}" /tmp/unpacked || echo "$image is broken"
		for file in $(inside find /tmp/unpacked -name 'lcdbus-hd44780.ko*'); do
			echo "${image##*/initrd.img-} $(inside modinfo -F version "$file")"
		done
		rm -rf "$SYSTEM/tmp/unpacked"
	done | sort
}

# As "systemctl enable" does.
enable_units()
{
	local unit folder

	for unit in "$1"/lib/systemd/system/lcdbus-{console,lcdproc,status}.service; do
		folder=/etc/systemd/system/$(inside sed -n 's/^WantedBy=//p' "$unit").wants
		inside mkdir -p "$folder"
		inside ln -s "$unit" "$folder"
	done
}

traces()
{
	inside find / -xdev -path /srv -prune -o \( -name '*lcdbus*' -o -name '*lcdctl*' \) -print
}

# check_modules RELEASE
check_modules()
{
	tap_is "DKMS has installed the modules for $1" \
		"$(inside modinfo -k "$1" -F vermagic lcdbus{,-hd44780,-lc7981} | cut -d ' ' -f 1)" \
		"$(printf '%s\n' "$1" "$1" "$1")"
}

# check_installed PREFIX MANUAL-PAGE
check_installed()
{
	local release module

	check_modules "$RELEASE"
	for release in 6.12.47+rpt-rpi-{2712,v8} 6.1.0-rpi7-rpi-v7; do
		tap_exit "and for $release, the newest of its flavour with headers" 0 \
			'lcdbus lcdbus-graphic*lcdbus-hd44780*lcdbus-lc7981' modules_of "$release"
	done
	tap_is "each flavour's initramfs has been made again" "$(in_initramfs)" \
		"$(printf "%s $VERSION\n" "$RELEASE" 6.12.47+rpt-rpi-2712 | sort)"
	tap_is 'each compatible of the overlays loads its module, and the stock one none' \
		"$(for name in lcdbus,hd44780 jhd,{lcd659,jhd609} optrex,dmc16128 sunlike,sc1602b \
			winstar,ws0010 hit,hd44780 raystar,rg128128b sanyo,lc7981 \
			samsung,ks0108 lcdbus,st7920; do
			inside modprobe -S "$RELEASE" -R "of:NlcdT(null)C$name" 2> /dev/null ||
				echo none
		   done | uniq -c | xargs)" \
		'6 lcdbus_hd44780 1 none 2 lcdbus_lc7981 1 lcdbus_ks0108 1 lcdbus_st7920'
	tap_is "the overlays are in the firmware's folder" \
		"$(inside ls /boot/firmware/overlays | sort | xargs)" \
		"$(echo hd44780-lcd.dtbo lcdbus-{hd44780{-i2c,},ks0108,lc7981,st7920{-spi,}}.dtbo)"
	tap_ok "udev's rules, the units, and lcdctl's manual page, completion and font are in $1" \
		inside ls "$1"/lib/udev/rules.d/{60-lcdbus,72-lcdbus-seat}.rules \
		"$1"/lib/systemd/system/lcdbus-{console,lcdproc,status}.service "$1/lib/lcdbus/status" \
		"$1"/share/{"man/man1/$2",bash-completion/completions/lcdctl} \
		"$1/share/consolefonts/lcdbus-5x8.psf"
	tap_ok 'Python finds its package, which is compiled' inside ls \
		"$(inside python3 -B -c 'from lcdbus import drivers; print(drivers.__cached__)')"
	tap_ok "LCDd's settings lead to our module" inside ls \
		"$(inside sed -n 's/^DriverPath=//p' "$1/share/lcdbus/LCDd.conf")lcdbus.so"
	tap_ok 'curses finds the terminfo entry' inside tput -T lcdbus clear
	tap_is "the examples are in $1" "$(inside ls "$1/share/doc/lcdbus/examples" | sort)" \
		"$(find "$ROOT/userspace/examples" -type f -printf '%f\n' | sort)"
	tap_is 'lcdctl, DKMS and every module have the version of driver/version.h' \
		"$({
			inside lcdctl --version | cut -d ' ' -f 2
			inside dkms status | sed 's|^lcdbus/\([^,]*\),.*|\1|'
			for module in $(modules_of "$RELEASE"); do
				inside modinfo -k "$RELEASE" -F version "$module" | grep . || echo none
			done
		   } | sort -u)" "$VERSION"
}

# Kernels that are installed later, and can have only some of the drivers. Their
# headers are then removed, which must not hide a module from the removal.
check_other_kernels()
{
	local release lacks expected
	local drivers='lcdbus-hd44780 lcdbus-ks0108 lcdbus-lc7981 lcdbus-st7920'

	while read -r release lacks expected; do
		add_kernel "$release" "$lacks"
		quietly inside /etc/kernel/postinst.d/dkms "$release" < /dev/null || true
		tap_is "kernel $release gets the drivers that it can run" \
			"$(modules_of "$release")" "$expected"
		rm -r "$SYSTEM/lib/modules/$release/build"
	done <<-EOT
		6.12.0-bare	_FB\\|_DRM	lcdbus lcdbus-hd44780
		6.12.0-nofb	_FB		$(echo lcdbus{,-graphic,-graphic-drm}) $drivers
		6.12.0-nodrm	_DRM		lcdbus lcdbus-graphic $drivers
		6.6.0-old	^$		lcdbus lcdbus-graphic $drivers
	EOT
}

# check_advice 0|1 COMMAND...: what COMMAND says, and whether it fails, where
# DKMS cannot build.
check_advice()
{
	local fails=$1

	shift
	pretend 6.12.47+rpt-rpi-2712 aarch64
	tap_exit 'missing headers are named' "$fails" \
		'headers*are missing*apt install linux-headers-rpi-2712 ' inside "$@"

	pretend 6.12.47+rpt-rpi-v8 aarch64
	mv "$SYSTEM"/usr/bin/getconf{,.real}
	install /dev/stdin "$SYSTEM/usr/bin/getconf" <<< $'#!/bin/sh\necho 32'
	tap_exit 'a 32-bit system on a 64-bit kernel is explained' "$fails" \
		'32-bit system on a 64-bit kernel*arm_64bit=0' inside "$@"
	mv "$SYSTEM"/usr/bin/getconf{.real,}

	pretend 5.15.84-v7l+ armv7l
	tap_exit 'a kernel that is too old is named' "$fails" '5.15.84-v7l+ is too old' inside "$@"
	pretend "$RELEASE" "$(uname -m)"
}
