# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Puts lcdctl into a guest, linked as Debian would link it.

GUEST_LIBRARIES=lib/aarch64-linux-gnu

# use_sysroot SUITE: sets SYSROOT, and CROSS to the arguments that make needs to
# build against it.
use_sysroot()
{
	local libraries

	"$ROOT/scripts/install-packages" pkgconf gcc libc6-dev
	SYSROOT=$("$ROOT/scripts/vm/debian-root" -s "$1" libpng-dev libjpeg-dev \
		  libgif-dev libevdev-dev libfreetype-dev libraqm-dev libunistring-dev)
	libraries=$SYSROOT/usr/$GUEST_LIBRARIES
	# Debian's cross compiler looks at its own C library before the sysroot's.
	CROSS=(CC="aarch64-linux-gnu-gcc --sysroot=$SYSROOT" AR=aarch64-linux-gnu-ar
	       CFLAGS='-O2 -Werror'
	       CPPFLAGS="-isystem $SYSROOT/usr/include/aarch64-linux-gnu \
			 -isystem $SYSROOT/usr/include"
	       LDFLAGS="-B$libraries -Wl,-rpath-link,$libraries:$SYSROOT/$GUEST_LIBRARIES"
	       PKG_CONFIG="env PKG_CONFIG_LIBDIR=$libraries/pkgconfig:$SYSROOT/usr/share/pkgconfig \
			   PKG_CONFIG_SYSROOT_DIR=$SYSROOT pkg-config")
}

# stage_libraries FILE: stages, from SYSROOT, all that FILE is linked to.
stage_libraries()
{
	local name file

	for name in $(aarch64-linux-gnu-objdump -p "$1" | awk '$1 == "NEEDED" { print $2 }'); do
		[ ! -e "$STAGE/usr/$GUEST_LIBRARIES/$name" ] || continue
		file=$SYSROOT/usr/$GUEST_LIBRARIES/$name
		[ -e "$file" ] || file=$SYSROOT/$GUEST_LIBRARIES/$name
		stage_file "$file" "/usr/$GUEST_LIBRARIES/$name"
		stage_libraries "$file"
	done
}

stage_lcdctl_libraries()
{
	local file

	for file in "$STAGE"/usr/local/{bin/lcdctl,lib/lcdbus/plugins/*}; do
		stage_libraries "$file"
	done
}

# stage_lcdctl SUITE: with the libraries of bookworm or of trixie.
# One guest can hold the libraries of only one of them.
stage_lcdctl()
{
	local suite=$1 out gconv=usr/$GUEST_LIBRARIES/gconv file

	use_sysroot "$suite"
	out=$ROOT/build/guest/lcdctl-${SYSROOT##*/}
	locked "$out" make -s -j "${JOBS:-$(nproc)}" -C "$ROOT/userspace/lcdctl" O="$out" \
		"${CROSS[@]}"

	stage_file "$out/lcdctl" /usr/local/bin/lcdctl
	stage_file "$out/lcdctl-plugins" /usr/local/lib/lcdbus/plugins
	stage_lcdctl_libraries
	stage_file "$STAGE/usr/$GUEST_LIBRARIES/ld-linux-aarch64.so.1" /lib/ld-linux-aarch64.so.1
	for file in "$SYSROOT/$gconv"/{gconv-modules*,UTF-*,ISO8859-*,CP125*}; do
		stage_file "$file" "/$gconv/${file##*/}"
	done
}
