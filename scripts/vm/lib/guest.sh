# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Assembles and boots an arm64 guest. The caller sets any of the variables below
# and then calls guest_begin, stage_* as it needs, guest_pack and guest_boot.

modules=	# kernel modules to load before ours
packages=	# arm64 Debian packages to unpack into the guest
cmdline=	# added to the kernel's command line
icount=0	# an instruction takes 2^icount ns; "off" follows the host's clock
memory=512	# MiB
autoprobe=no	# whether platform devices bind as the modules load
timeout=300	# host seconds, for each boot or host script

QEMU=(qemu-system-aarch64 -M virt -nodefaults -display none -no-reboot)

# The sources of the modules that Debian's arm64 kernels leave out.
declare -A MAINLINE_SOURCES=(
	[hd44780]='auxdisplay/charlcd.[ch] auxdisplay/hd44780*.[ch]'
	[gpio-pcf857x]='gpio/gpio-pcf857x.c'
	[leds-pca963x]='leds/leds-pca963x.c'
	[pwm-gpio]='pwm/pwm-gpio.c'
)

# stage_file SOURCE PATH: copies a file or a folder to PATH in the guest.
stage_file()
{
	mkdir -p "$STAGE/${2%/*}"
	cp -rLT "$1" "$STAGE/$2"
}

# The guest's Python must not find what the host's has compiled.
stage_python()
{
	install -D -m 644 -t "$STAGE/usr/lib/python3/dist-packages/lcdbus" \
		"$ROOT"/userspace/python/lcdbus/*.py
}

# compile_overlay SOURCE OUTPUT
compile_overlay()
{
	mkdir -p "${2%/*}"
	aarch64-linux-gnu-gcc -E -nostdinc -undef -x assembler-with-cpp -D__DTS__ \
		-I "$ROOT/userspace/selftests" -I "$BINDINGS" "$1" |
		dtc -q -@ -I dts -O dtb -o "$2"
}

# stage_overlay SOURCE PATH: compiles an overlay for the guest to apply itself.
stage_overlay()
{
	compile_overlay "$1" "$STAGE/$2"
	# The kernel would add these to the board's, and warn that they leak.
	fdtput -r "$STAGE/$2" /__symbols__
}

# build_programs HARNESS SOURCES PROGRAM...: see scripts/vm/guest/programs.mk.
build_programs()
{
	locked "$ROOT/build/guest" make -s -C "$ROOT" -j "${JOBS:-$(nproc)}" \
		-f scripts/vm/guest/programs.mk HARNESS="$1" SOURCES="$2" PROGRAMS="${*:3}"
}

# guest_export NAME VALUE: sets a variable for every process in the guest.
guest_export()
{
	printf "export %s='%s'\n" "$1" "${2//\'/\'\\\'\'}" >> "$STAGE/etc/environment"
}

build_mainline_module()
{
	local dir=$1 name=$2 source patterns pattern file suite release

	# shellcheck source=/dev/null
	. "$KERNEL_DIR/environment"
	source=$("$ROOT/scripts/vm/kernel-source" "$suite" "$(cut -d . -f 1,2 <<< "$release")")
	read -ra patterns <<< "${MAINLINE_SOURCES[$name]}"
	for pattern in "${patterns[@]}"; do
		compgen -G "$source/drivers/$pattern" | xargs cp -t "$dir"
	done
	for file in "$dir"/*.c; do
		echo "obj-m += $(basename "$file" .c).o"
	done > "$dir/Kbuild"
	quietly make -C "$KERNEL_DIR/build" M="$dir" modules
}

# stage_module_file FILE FOLDER: stages a module after those that it depends on,
# which are looked for under FOLDER first.
stage_module_file()
{
	local file=$1 folder=$2 name dependency

	name=${file##*/}
	name=${name%%.ko*}
	[ ! -e "$STAGE/modules/$name.ko" ] || return 0
	xz -dcf "$file" > "$STAGE/modules/$name.ko"
	for dependency in $(modinfo -F depends "$file" | tr , ' '); do
		stage_module "$dependency" "$folder"
	done
	load_order+=" $name"
}

# stage_module NAME [FOLDER]: has the guest load one of the kernel's modules.
stage_module()
{
	local name=$1 pattern=${1//[-_]/[-_]} file folder

	! grep -q "/$pattern\.ko" "$KERNEL_DIR/modules/modules.builtin" || return 0
	file=$(find "${@:2}" "$KERNEL_DIR/modules/" \
		\( -name "$pattern.ko" -o -name "$pattern.ko.xz" \) -print -quit)
	if [ -z "$file" ]; then
		[ -v "MAINLINE_SOURCES[$name]" ] || die "the kernel has no module $name"
		folder=$(cached "mainline/${KERNEL_DIR##*/}-$name" build_mainline_module "$name")
		file=$folder/$name.ko
	fi
	stage_module_file "$file" "${2:-${file%/*}}"
}

archive()
{
	(cd "$1" && find . -regextype egrep \
		-regex './usr/share/(doc|man|info|locale|lintian)' -prune -o -print0 |
		cpio --quiet -0 -o -H newc -R 0:0)
}

# guest_begin KERNEL FOLDER: starts a guest's files in FOLDER/root, with the
# shell and the modules.
guest_begin()
{
	local busybox built name file bindings

	KERNEL=$1 WORK=$2 STAGE=$2/root load_order='' cpus=1
	[ "$KERNEL" != debug ] || cpus=2
	"$ROOT/scripts/install-packages" qemu-system-arm device-tree-compiler cpio \
		libc6-dev-arm64-cross
	KERNEL_DIR=$("$ROOT/scripts/vm/kernel" "$KERNEL")
	busybox=$("$ROOT/scripts/vm/debian-root" -n busybox-static)
	built=$("$ROOT/scripts/vm/build-modules" "$KERNEL")
	bindings=("$KERNEL_DIR"/usr/src/*-common/include "$KERNEL_DIR/build/source/include")
	BINDINGS=${bindings[0]}

	rm -rf "$WORK"
	mkdir -p "$STAGE"/{etc,modules}
	stage_file "$busybox/bin/busybox" /bin/busybox
	stage_file "$ROOT/scripts/vm/guest/init" /init

	for name in $modules; do
		stage_module "$name"
	done
	while read -r file; do
		stage_module_file "$file" "$built"
	done < <(find "$built" -name '*.ko' ! -name '*-drm.ko' | sort)
}

# stage_drm: lets the graphic driver load its DRM module, with the guest's modprobe.
stage_drm()
{
	local load_order='' suite release

	# shellcheck source=/dev/null
	. "$KERNEL_DIR/environment"
	stage_module lcdbus-graphic-drm "$("$ROOT/scripts/vm/build-modules" "$KERNEL")"
	mkdir -p "$STAGE/lib/modules/$release" "$STAGE/sbin"
	ln "$STAGE"/modules/*.ko "$STAGE/lib/modules/$release"
	depmod -b "$STAGE" "$release" 2> /dev/null
	ln -s /bin/busybox "$STAGE/sbin/modprobe"
}

dump_board()
{
	quietly "${QEMU[@]}" -cpu cortex-a53 -smp "$cpus" -M dumpdtb="$1/padded.dtb"
	dtc -q -o "$1/board.dtb" "$1/padded.dtb"
	rm "$1/padded.dtb"
}

# guest_pack [OVERLAY]: makes the board's device tree and the initramfs.
guest_pack()
{
	local board files names

	board=$(cached "boards/$("${QEMU[0]}" --version | digest)-$cpus" dump_board)
	if [ $# -gt 0 ]; then
		compile_overlay "$1" "$WORK/overlay.dtbo"
		fdtoverlay -i "$board/board.dtb" -o "$WORK/board.dtb" "$WORK/overlay.dtbo"
	else
		cp "$board/board.dtb" "$WORK"
	fi

	guest_export MODULES "$load_order"
	guest_export AUTOPROBE "$([ "$autoprobe" = yes ] && echo 1 || echo 0)"
	: > "$WORK/initramfs"
	if [ -n "$packages" ]; then
		read -ra names <<< "$packages"
		files=$("$ROOT/scripts/vm/debian-root" "${names[@]}")
		archive "$files" >> "$WORK/initramfs"
	fi
	archive "$STAGE" >> "$WORK/initramfs"
}

# guest_boot QEMU-ARGUMENT...: the arguments say where the serial port goes.
# Returns 124 after a time-out.
guest_boot()
{
	local clock=(-icount "shift=$icount,sleep=off") cpu=cortex-a53
	local options='console=ttyAMA0 loglevel=5 printk.time=1 panic=-1 oops=panic nokaslr'

	# A board may wire several displays to one panel, to bind them in turn.
	# Newer kernels would put a proxy in front of every line that they share.
	options+=' initcall_blacklist=gpio_shared_init'
	[ "$icount" != off ] || clock=()
	# A Raspberry Pi 3's processor has no 16 KiB pages. A Pi 5's has.
	[ "$KERNEL" != 16k ] || cpu=cortex-a76
	timeout --foreground -k 5 "$timeout" "${QEMU[@]}" "${clock[@]}" -cpu $cpu \
		-smp "$cpus" -m "$memory" -kernel "$KERNEL_DIR/Image" -dtb "$WORK/board.dtb" \
		-initrd "$WORK/initramfs" -append "$options cryptomgr.notests $cmdline" "$@"
}
