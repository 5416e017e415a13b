# SPDX-License-Identifier: GPL-2.0

.PHONY: test test-all soak lint

## test: run the quick suites on Debian's stock kernel
test:
	@scripts/run-suites quick

## test-all: run every suite on all of its kernels [RESUME=1 keeps earlier passes]
test-all:
	@scripts/run-suites $(if $(RESUME),-r) all

## soak: run the long forms of the fault-injection and lifetime suites
soak:
	@scripts/run-suites soak

## lint: check style, warnings, bindings and the manual [FILES=]
lint:
	@scripts/lint $(FILES)
