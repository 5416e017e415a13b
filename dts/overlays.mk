# SPDX-License-Identifier: GPL-2.0
# Builds the Raspberry Pi overlays into $(O)/overlays, from the top folder.

O ?= build
OVERLAYS := $(patsubst dts/%.dtso,$(O)/overlays/%.dtbo,$(wildcard dts/*.dtso))

.PHONY: overlays
overlays: $(OVERLAYS)

# dtc takes a dormant fragment for a device that lacks its "reg".
$(O)/overlays/%.dtbo: dts/%.dtso $(wildcard dts/*.dtsi)
	@mkdir -p $(@D)
	cpp -nostdinc -undef -x assembler-with-cpp -o $(@:.dtbo=.dts) $<
	dtc -@ -W no-unit_address_vs_reg -o $@ $(@:.dtbo=.dts)
