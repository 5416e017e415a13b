# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=bash
#
# Sanitizers and libFuzzer, for host suites. A suite that sources this lists
# clang and libclang-rt-dev in host_packages, and ends with tap_plan.

# shellcheck source=userspace/selftests/lib/tap.sh
. "$ROOT/userspace/selftests/lib/tap.sh"

# shellcheck disable=SC2054 # the commas are the compiler's
SANITIZED_CC=(clang -O1 -g -Wall -Wextra -Werror -fsanitize=address,undefined
	      -fno-sanitize-recover=all)

# fuzz_build PROGRAM COMPILER-ARGUMENT...
fuzz_build()
{
	"${SANITIZED_CC[@]}" -fsanitize=fuzzer -o "$@"
}

# fuzz_run PROGRAM RUNS SEED...: one test, of the same RUNS inputs each time, or
# of ten minutes under SOAK. A SEED is expanded as by printf's %b. PROGRAM.dict
# is used if it exists, and a failing input is left beside PROGRAM.
fuzz_run()
{
	local program=$1 corpus=$1.corpus log=$1.log seed count=0 status=0
	local options=(-runs="$2" -seed=1)

	[ -z "${SOAK:-}" ] || options=(-max_total_time=600)
	[ ! -e "$program.dict" ] || options+=(-dict="$program.dict")
	rm -rf "$corpus"
	mkdir "$corpus"
	for seed in "${@:3}"; do
		count=$((count + 1))
		printf '%b' "$seed" > "$corpus/$count"
	done

	"$program" "${options[@]}" -max_len=1024 -timeout=60 -artifact_prefix="$program-" \
		"$corpus" > "$log" 2>&1 || status=$?
	tap_result "${program##*/}" $status "$(tail -n 40 "$log")"
	sed -n 's/^Done /# /p' "$log"
}
