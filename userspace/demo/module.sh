# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# The demo's board for the words of "lcdctl setup". lcdctl writes the lines for
# config.txt, and the real overlay is merged into a board whose GPIO chip, I2C bus
# and SPI bus are one simulator. That is then wired as the display's node says.

# The simulator's pins, as in selftests/lib/sim.dtsi.
declare -A PINS=([db4]=4 [db5]=5 [db6]=6 [db7]=7 [rs]=8 [rw]=9 [enable]=10 [enable2]=11
		 [backlight]=12 [cs]=13 [reset]=14 [cs2]=15 [cs3]=16)
# No Pi has this GPIO on its header.
SPARE_LINE=31

# read_module WORDS FOLDER: sets overlay and parameters. lcdctl says what is wrong.
read_module()
{
	local config=$2/config.txt words word libraries

	# xargs takes quotes as a shell does, and expands nothing.
	xargs -r printf '%s\0' <<< "$1" > "$2/words" || die "MODULE has a quote that does not end"
	mapfile -d '' words < "$2/words"
	for word in "${words[@]}"; do
		[[ $word != -* ]] || die "MODULE describes a display, and takes no option such as $word"
	done

	mapfile -t libraries < <(grep -o '^ lib.*-dev' "$ROOT/debian/control" | tr -d ' ')
	"$ROOT/scripts/install-packages" gcc libc6-dev pkgconf libfdt-dev "${libraries[@]}"
	locked "$ROOT/build/lcdctl" make -s -j "${JOBS:-$(nproc)}" -C "$ROOT/userspace/lcdctl"
	: > "$config"
	env -C "$2" "$ROOT/build/lcdctl/lcdctl" setup --config config.txt "${words[@]}" > /dev/null

	mapfile -t words < <(sed -n '/^dtoverlay=lcdbus-/,$s/^dt[a-z]*=//p' "$config" | tr , '\n')
	overlay=${words[0]} parameters=()
	for word in "${words[@]:1}"; do
		case $word in
		# The board has one display and one of each bus, and cannot dim.
		'' | node=* | i2c-path=* | spi_cs=*) ;;
		bl_pwm=*) parameters+=("pin_bl=$SPARE_LINE") ;;
		*) parameters+=("$word") ;;
		esac
	done
}

# Sets sim, and prints the board that the overlay is merged into.
describe_board()
{
	local controller=${overlay#lcdbus-}

	sim=/graphic
	[[ $controller != hd44780* ]] || sim=/character
	cat <<-EOT
		/dts-v1/;
		/plugin/;
		&{/} {
			aliases { };
			gpio: i2c_arm: spi0: ${sim#/} {
				compatible = "lcdbus,sim-${controller%-*}";
				gpio-controller;
				#gpio-cells = <2>;
			};
			pwm: spidev0: spidev1: unused { };
		};
	EOT
}

# property NAME [NODE]: prints one of the display's, and fails if it is not there.
property()
{
	fdtget "$WORK/board.dtb" "${2:-$node}" "$1" 2> /dev/null
}

# give NAME [VALUE...]: sets one of the simulator's.
give()
{
	local type=u

	[[ ${2:-0} != *[a-z]* ]] || type=s
	fdtput -t $type "$WORK/board.dtb" "$sim" "$@"
}

# wire_gpios PROPERTY PIN...: of fewer lines than pins, the data bus has the last pins.
wire_gpios()
{
	local name=$1 cells

	read -ra cells < <(property "$name") || return 0
	shift
	[ "$name" != data-gpios ] || shift $((8 - ${#cells[@]} / 3))
	for ((i = 0; i < ${#cells[@]}; i += 3)); do
		wiring+=("$1" "${cells[i + 1]}")
		shift
	done
}

wire_header()
{
	local signal

	wire_gpios data-gpios {0..7}
	wire_gpios enable-gpios "${PINS[enable]}" "${PINS[enable2]}"
	wire_gpios cs-gpios "${PINS[cs]}" "${PINS[cs2]}" "${PINS[cs3]}"
	for signal in rs rw backlight reset; do
		wire_gpios $signal-gpios "${PINS[$signal]}"
	done
	[[ $(property backlight-gpios) != *' 1' ]] || inverted=$((1 << PINS[backlight]))

	if [[ $overlay = *ks0108 && $(property cs-gpios) = *' 1' ]]; then
		inverted=$((inverted | 1 << PINS[cs] | 1 << PINS[cs2]))
		[[ ${wiring[*]} != *" ${PINS[cs3]} "* ]] || inverted=$((inverted | 1 << PINS[cs3]))
	fi
	! property lcdbus,encoded-selects > /dev/null || give lcdbus,selects encoded
}

# wire_backpack CHIP: the driver's usual pins, and then those that the node names.
wire_backpack()
{
	local signals=(db{4..7} rs rw enable enable2 backlight) usual line given=()

	read -ra usual < <(sed -n "s/^#define LCDBUS_${1^^}_PINS\s*{\(.*\)}/\1/p" \
			   "$ROOT/driver/ranges.h" | tr -d ,) || return 0
	for i in "${!signals[@]}"; do
		if line=$(property "lcdbus,${signals[i]}-pin"); then
			given+=("${PINS[${signals[i]}]}" "$line")
		elif [[ ${usual[i]} = [0-7] ]]; then
			wiring+=("${PINS[${signals[i]}]}" "${usual[i]}")
		fi
	done
	wiring+=("${given[@]}")
	! property lcdbus,backlight-active-low > /dev/null || inverted=$((1 << PINS[backlight]))
}

# A chip's compatible is such as "lcdbus,pcf8574-backpack".
wire_i2c()
{
	local child chip

	for child in $(fdtget -l "$WORK/board.dtb" "$sim"); do
		chip=$(property compatible "$sim/$child" | sed 's/.*,//; s/-.*//')
		if [[ $child = backlight* ]]; then
			give lcdbus,light-chip "$chip"
			give lcdbus,light-address "$(property reg "$sim/$child")"
		else
			give lcdbus,i2c-chip "$chip"
			give lcdbus,address "$(property reg "$sim/$child")"
			wire_backpack "$chip"
			[[ $chip = pcf* || $chip = mcp* ]] || give lcdbus,module "$chip"
		fi
	done
	! property lcdbus,no-booster > /dev/null || give lcdbus,supply-5v
}

describe_screen()
{
	local name value

	# First, what the driver assumes where the node is silent.
	if [ "$sim" = /graphic ]; then
		give lcdbus,width-pixels 128
		give lcdbus,height-pixels 64
	fi
	case $(property compatible) in
	raystar,rg128128b) give lcdbus,height-pixels 128 ;;
	optrex,dmc16128) give lcdbus,split-row ;;
	winstar,ws0010) give lcdbus,module ws0010 ;;
	esac

	for name in display-{width,height}-chars internal-buffer-width lcdbus,split-row \
		lcdbus,{width,height}-pixels lcdbus,ram-bytes; do
		! value=$(property "$name") || give "$name" ${value:+"$value"}
	done
}

# Packs the guest, with the display that read_module has found.
pack_with_module()
{
	local sim node wiring=() inverted=0 i

	describe_board > "$WORK/board.dtso"
	guest_pack "$WORK/board.dtso"

	make -s -C "$ROOT" overlays O="$WORK" > /dev/null
	cc -O1 -o "$WORK/merge" "$ROOT"/userspace/selftests/install/lib/merge/*.c -lfdt
	"$WORK/merge" "$WORK/board.dtb" "$WORK/board.dtb" "$WORK/overlays/$overlay.dtbo" \
		"${parameters[@]}"

	node=/lcd-panel
	[ "$sim" = /graphic ] || node=/auxdisplay
	describe_screen
	case $overlay in
	*-i2c) wire_i2c ;;
	*-spi) give lcdbus,serial ;;
	*) wire_header ;;
	esac
	give lcdbus,wiring "${wiring[@]}"
	give lcdbus,inverted-pins "$inverted"
}
