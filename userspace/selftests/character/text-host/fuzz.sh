#!/bin/bash
# SPDX-License-Identifier: GPL-2.0
#
# The escape parser and the stack of screens under libFuzzer.

# shellcheck source=userspace/selftests/character/text-host/lib/build.bash
. "$(dirname "$0")/lib/build.bash"

fuzz_build "$WORK/fuzz-parser" "$HERE"/fuzz-{parser,stack}.c "${MODEL[@]}"

# Whole characters and sequences, which random bytes would seldom spell.
for word in '\e[L'{D,d,C,c,B,b,+,-,\*,F,f,N,n,l,r,L,R,k,I,'x3y1;','G7040e1f;'} \
	    '\e[L'{p,p9,p80,p99999999999,s,u,o,q}';' '\f' \
	    '\e[L'{'p20,','p,',z}{'0,0,8,8;','5,3,40,17;','70,20,5,1;','0,0,999,9;'} f0 '\e[7m' \
	    '\e['{2J,1J,K,'2;3H',A,B,'?25h',m,2@,P,3X,9b,1L,M,S,T,Z,'2;3r',4h,'?7l','!p'} \
	    '\e'{7,8,D,E,M,c,']0;',']P',%G,'(B','(0',')0'} '\r\n' \
	    É È Ê Ë Ą ž € ▄ ° ä Ж ж ｱ バ 😀 '\xcc\x81' '\xe3\x82\x99' '\xef\xbb\xbf'; do
	echo "\"$(printf '%b' "$word" | od -An -w64 -v -tx1 | sed 's/ /\\x/g')\""
done > "$WORK/fuzz-parser.dict"

# The first three bytes choose the geometry, the options and the splits.
fuzz_run "$WORK/fuzz-parser" 5000 \
	'\x00\x00\x01Hello\r\n21°C \e[1;32mOK\e[0m\e[Lx3y0;\e[Lk\b\t\xdf' \
	'\x01\x0c\x02ÀÁÂÃÈÉÊËÌÍ\n\x07\e[LG6040e1f;\e[LL\e[LLÎ\nÏ\n\n\e[LRÒ' \
	'\x02\x01\x03\e]0;title\a\e(B\e[?25h\e[2;3HE\xcc\x81\e[1J\e[LI\e%G€' \
	'\x00\x00\x02ÀÁ\e[Lu;Â\e[Lp20;ÈÉ;\e[Lo;a\e7;\e[Lp;\e[LG71f;\x07;\e[Ls;\f;\e[LI' \
	'\x08\x0c\x03a\e[7mÉ\e[Lz3,5,9,4;fff801\n\e[Lp9,6,8,60,8;\nb;\e[Lp5,0,0,30,30;c;\e[Lq;' \
	'\x09\x08\x01\e[LG01f;\x00\x00\e[LL\e[Lz70,16,5,5;f8f8\e[Ln\e[LC\e[S\e[Lu;\e[Lz0,0,76,1;f' \
	"\x01\x00\x21$(printf '\\e[Lp%d;' {990..950})"
tap_plan
