#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# The manual, lcdctl, the overlays and the bindings agree on each parameter: its
# name, range, choices and default. lcdctl has its ranges from the drivers.

# shellcheck source=userspace/selftests/install/lib/board.sh
. "$ROOT/userspace/selftests/install/lib/board.sh"

# Parameters that only place or wire a display, so that no property has their range.
WIRING=' (pin_.*|bl_(pwm|low|chip|addr)|cs_low|spi_.*|node|addr|i2c-path|chip) '

# default_pins OVERLAY [PARAMETER]...: "PARAMETER PIN" lines.
default_pins()
{
	wired_pins "$@" | sed 's/^DB/pin_d/; s/^E/pin_en/; s/^RS/pin_rs/; s/^CS/pin_cs/' | sort
}

# listed SOURCE PATTERN: what follows PATTERN on the lines of that list.
listed()
{
	sed -En "s/^$2//p" "$WORK/$1.list" | sort -u
}

# same NAME FILE FILE
same()
{
	cat "$2" > "$WORK/left"
	tap_is "$1" "$(diff "$WORK/left" "$3"; [ -s "$WORK/left" ] || echo empty)" ''
}

# The tables also point to the drivers' code, which this program does not run.
make -s -C "$ROOT" -f userspace/lib/lib.mk O="$WORK" flags | xargs cc -o "$WORK/list-parameters" \
	-no-pie -Wl,--unresolved-symbols=ignore-in-object-files \
	-I "$ROOT/userspace/lcdctl" "$INSTALL_LIB/list-parameters.c" \
	"$ROOT"/driver/{text/rom,backlight/chips}.c "$ROOT"/userspace/lcdctl/{base,hardware}/*.c \
	"$ROOT"/userspace/lcdctl/config/{overlay,parameter,string-value}.c
"$WORK/list-parameters" > "$WORK/lcdctl.list"
for source in manual bindings; do
	/usr/bin/python3 "$INSTALL_LIB/list-parameters.py" $source > "$WORK/$source.list"
done

same 'the manual and lcdctl have the same values' <(listed manual lcdbus-) <(listed lcdctl lcdbus-)
same '... and so have the bindings' \
	<(listed bindings lcdbus- | grep -vE "$WIRING") \
	<(listed lcdctl lcdbus- | grep -vE "$WIRING")
same 'setup --dts sets the properties that the overlays set' \
	<(listed bindings 'property ' | grep -vE "$WIRING| module ") \
	<(listed lcdctl 'property ' | grep -v ' bl_low ')
same 'the manual and lcdctl have the same pins' \
	<(listed manual 'default ' | grep ' pin_') <(listed lcdctl 'default ')
# The manual gives no figure for exec_ns, which depends on the controller.
tap_is "the manual has the bindings' defaults" \
	"$(comm -13 <(listed manual 'default ') <(listed bindings 'default ') | grep -v exec_ns)" ''

for overlay in $OVERLAYS; do
	same "$overlay has the manual's parameters" \
		<(listed manual "lcdbus-$overlay " | cut -d ' ' -f 1) \
		<(fdtget -p "$WORK/overlays/lcdbus-$overlay.dtbo" /__overrides__ | sort)
done
for wiring in 'hd44780 pin_d0=8' 'st7920 pin_d0=4' ks0108 lc7981; do
	# shellcheck disable=SC2086 # to be split
	same "${wiring% *} has the manual's pins" <(listed manual "default ${wiring% *} ") \
		<(default_pins $wiring)
done

while read -r chip expected; do
	merge "$BOARD" "$WORK/manual.dtb" hd44780-i2c "chip=$chip"
	node=/soc/i2c@7e804000/$(fdtget -l "$WORK/manual.dtb" /soc/i2c@7e804000)
	tap_is "lcdctl has the overlay's compatible and address for $chip" \
		"$(fdtget "$WORK/manual.dtb" "$node" compatible "$node" reg | xargs)" "$expected"
done < <(listed lcdctl 'chip ')

# The binding has one pattern for the properties that end in -pin.
same "the cases set each of the bindings' own properties" \
	<(grep -oP '^\t\Klcdbus,[a-z0-9-]+' "$OVERLAY_SUITE/cases" | grep -v -- '-pin$' | sort -u) \
	<(grep -rohP '^  \Klcdbus,[a-z0-9-]+(?=:)' "$ROOT/Documentation/devicetree" | sort -u)

tap_is 'no example is longer than the firmware allows' \
	"$(grep -rhE '^ *dt(overlay|param)=' "$ROOT/Documentation" | sed 's/^ *//' |
	   awk 'length > 98')" ''

tap_plan
