#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# The recipes in the demo's shell, with arrow keys for buttons.
# shellcheck disable=SC2016 # for the guest's shell

# shellcheck source=userspace/selftests/lib/tap.sh
. userspace/selftests/lib/tap.sh
# shellcheck source=userspace/selftests/install/lib/terminal.sh
. userspace/selftests/install/lib/terminal.sh

start_shell()
{
	start_demo MODULE="$1"
	shows '1,$' 'Press Enter for a shell' && enter '' && shows '1,$' '^guest#'
}

# runs RECIPE TEXT: the display comes to show the text, and the recipe reports no error.
runs()
{
	enter "clear; lcdctl clear; /examples/$1 2> /tmp/errors & \
until grep -q '$2' /dev/lcd; do sleep 0.2; done; kill %% 2> /dev/null; wait; \
echo \"$1: \$(grep -vc Terminated /tmp/errors) errors\""
	shows '1,$' "^$1: [0-9]* errors" && terminal capture-pane -p | grep "^$1: 0 errors"
}

chooses_from_menu()
{
	enter 'clear; (until grep -q Cancel /dev/lcd; do sleep 0.2; done; echo open) & /examples/power-menu'
	shows '1,$' '^open' && terminal send-keys Down Down Up Enter &&
		shows '1,$' 'systemctl reboot$'
}

tap_ok 'a 20x4 gets a shell' start_shell 'hd44780 20x4'
tap_ok status runs status demo
tap_ok clock runs clock '[^ -~]'
tap_ok dashboard runs dashboard 'Disk in use'
tap_ok hello.py runs hello.py Python
tap_ok 'the arrow keys work a menu' chooses_from_menu

tap_ok 'a graphic display gets a shell' start_shell st7920
tap_ok 'hello.py runs there too' runs hello.py Python
enter 'clear; /examples/picture.py; echo "picture $?"'
tap_ok 'and so does picture.py' shows '1,$' '^picture 0'
tap_ok 'whose frame is shown' shows 2 '^│ ⡏⠉⠉'

tap_ok 'a plate gets a shell' start_shell 'hd44780 chip=mcp23017'
cat > "$WORK/terminal/plate.py" <<-EOT
	from lcdbus import Adafruit_CharLCD as LCD
	lcd = LCD.Adafruit_CharLCDPlate()
	print("pressed", lcd.is_pressed(LCD.LEFT))
	while not lcd.is_pressed(LCD.LEFT):
	    pass
	print("pressed True")
EOT
enter 'python3 plate.py'
tap_ok "a script of one's own runs" shows '1,$' '^pressed False'
terminal send-keys Left
tap_ok "the arrow keys are the plate's buttons" shows '1,$' '^pressed True'
tap_plan
