# SPDX-License-Identifier: GPL-2.0

.PHONY: bench

## bench: measure lcdbus beside mainline's hd44780, in virtual time
bench:
	@scripts/run-suite -q userspace/bench
	@sed -n 's/^| \?//p' build/logs/bench@stock.log
