#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# "make demo" on a terminal: the shell that it offers, and the live panel.

# shellcheck source=userspace/selftests/lib/tap.sh
. userspace/selftests/lib/tap.sh
# shellcheck source=userspace/selftests/install/lib/terminal.sh
. userspace/selftests/install/lib/terminal.sh

start_demo MODULE=
tap_ok "a shell is offered" shows '1,$' 'Press Enter for a shell'
enter ''
tap_ok "the shell starts below the panel" shows '12,$' '^guest#'
tap_ok "the panel is at the top" shows 3 '^│ █▄▄▄█ ▄▀▀▀▄ '

enter "$(terminal capture-pane -p | sed -n 's/  *write to the display.*//p')"
tap_ok "the first command that it suggests shows hello" shows 3 '^│ █▄▀▀▄ ▄▀▀▀▄ .*[▀▄]  *│$'

enter "clear; seq 100; printf '\\f█' > /dev/lcd"
tap_ok "the panel follows a write, however the shell scrolls" shows 3 '^│ █████  *│$'

enter 'cat > /dev/lcd'
enter 'typed'
tap_ok "what is typed reaches the panel" shows 3 '^│ █████ .*[▀▄]'
terminal send-keys C-c
enter 'echo "status $?"'
tap_ok "Ctrl-C ends the guest's command, and not the guest" shows '12,$' '^status 130'

enter "live graphic; keys 'printf \"\\f\\33[H\\33[7m%24s\"'"
tap_ok "the graphic panel follows its own shell" shows 2 '^│ ⣿\{50\}'

enter 'clear; timeout 3 /examples/status-page; echo "page $?"'
tap_ok "the README's status page runs" shows '12,$' '^page 124'

enter exit
tap_ok "exit ends the demo" shows '1,$' '^status 0'
tap_is "the whole terminal scrolls again" \
	"$(terminal display -p '#{scroll_region_upper} #{scroll_region_lower} #{origin_flag}')" \
	'0 43 0'
tap_plan
