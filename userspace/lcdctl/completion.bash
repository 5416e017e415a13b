# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Completion for lcdctl. Commands, options, modules and parameters come from its --help.

_lcdctl_words()
{
	local program=$1 previous=$2 commands command='' word help modules

	commands=$("$program" --help | awk '/^  [a-z]+  / { printf " %s ", $1 }')
	for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
		[[ $command || $commands != *" $word "* ]] || command=$word
	done

	case $previous in
	--device|-d)	"$program" list | sed -n 's|^\(/dev/[^:]*\):.*|\1|p'; return ;;
	--align|-a)	echo left center right; return ;;
	--background|-b) echo black white; return ;;
	--encoding|-E)	echo utf-8 utf-16le utf-16be latin1 windows-1252; return ;;
	--section)	echo all pi0 pi3 pi4 pi5 cm4 cm5; return ;;
	--config|--font|--input|--png|--chip|--spi|-c|-p) return ;;
	esac

	if [[ ! $command ]]; then
		echo "$commands"
		((COMP_CWORD > 1)) || echo --help --version
		return
	fi

	if [[ ${COMP_WORDS[COMP_CWORD]} == -* ]]; then
		"$program" "$command" --help | sed -n 's/^  \(-.,\|   \) \(--[a-z-]*\).*/\2/p'
		echo --help
		return
	fi

	case $command in
	run)
		compgen -c -- "${COMP_WORDS[COMP_CWORD]}" ;;
	backlight)
		echo on off red green blue white yellow cyan magenta orange purple pink ;;
	console)
		echo on off auto ;;
	setup|wiring)
		help=$("$program" setup --help)
		modules=$(sed -En 's/^(.* modules|On I2C or SPI)://p' <<< "$help" | xargs)
		for word in "${COMP_WORDS[@]:2:COMP_CWORD-2}"; do
			[[ " $modules " != *" $word "* ]] || {
				sed -n 's/^    \([a-z]\)/\1/p' <<< "$help"
				echo gpio i2c spi
				return
			}
		done
		echo "$modules" ;;
	esac
}

_lcdctl()
{
	local words

	words=$(_lcdctl_words "$1" "$3" 2> /dev/null)
	mapfile -t COMPREPLY < <(compgen -W "$words" -- "$2")
	[[ ${COMPREPLY[0]} != *= ]] || compopt -o nospace 2> /dev/null
}

complete -o default -F _lcdctl lcdctl
