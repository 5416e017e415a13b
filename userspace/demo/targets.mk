# SPDX-License-Identifier: GPL-2.0

.PHONY: demo

# TEXT is anybody's words: neither make nor a shell may expand it.
ifneq ($(origin TEXT),undefined)
demo: export DEMO_TEXT := $(value TEXT)
unexport TEXT
endif

## demo: show both panels, simulated, under Debian's kernel [TEXT='...']
demo:
	@scripts/demo
