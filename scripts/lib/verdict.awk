# SPDX-License-Identifier: GPL-2.0
#
# Judges the log of one run. Prints each fault, and last the number of tests
# that passed and the number of faults.

function fault(text)
{
	print "FAIL " (program ? program ": " : "") text
	failed++
}

# Whether a kernel's taint mask has the bit.
function tainted(mask, bit)
{
	return int(mask / 2 ^ bit) % 2
}

{ sub(/\r$/, "") }

/^lcdbus-run: start / {
	program = $3
	planned = -1
	results = 0
	failed_before = failed
}

/^1\.\.[0-9]+/ { planned = substr($1, 4) + 0 }

/^(not )?ok( |$)/ {
	results++
	if (/^not / || toupper($0) ~ /# *(SKIP|TODO|XFAIL|XPASS)/)
		fault($0)
	else
		passed++
}

/^Bail out!/ || /^lcdbus-run: fault / { sub(/^lcdbus-run: fault /, ""); fault($0) }

/^lcdbus-run: exit / {
	if (failed == failed_before) {
		if ($3 != 0)
			fault("exit status " $3)
		else if (planned < 0)
			fault("printed no plan")
		else if (planned != results)
			fault("planned " planned " tests and ran " results)
		else if (!results && !filtered)
			fault("ran no test")
	}
	program = ""
}

# The taint mask catches a report that a test kept off the console: a bad page,
# an oops, a warning, a soft lock-up.
/^lcdbus-run: tainted / {
	if (!reports && (tainted($3, 5) || tainted($3, 7) || tainted($3, 9) || tainted($3, 14)))
		fault("the kernel is tainted: " $3)
}

/^lcdbus-run: finished/ { finished++ }

# The kernel says this of each property that an overlay gives to one of the board's
# own nodes, as ours must. A real leak is still reported by kmemleak.
/OF: overlay: WARNING: memory leak will occur .*\/(status|spi-cs-high|aliases\/lcd0)$/ { next }

/\[ *[0-9]+\.[0-9]+\] .*(WARNING:|BUG:|kernel BUG|Oops|Internal error:|UBSAN:|Kernel panic)/ ||
/\[ *[0-9]+\.[0-9]+\] .*(Unable to handle|INFO: (task|rcu|trying)|ODEBUG:|memory leak)/ ||
/^unreferenced object / {
	reports++
	fault($0)
}

/\[ *[0-9]+\.[0-9]+\] .*unchecked violation/ { fault($0) }

END {
	if (finished != boots)
		fault("the run did not reach its end")
	else if (!passed && !failed)
		fault("no test ran")
	print passed + 0, failed + 0
}
