# SPDX-License-Identifier: GPL-2.0-only

KDIR ?= /lib/modules/$(shell uname -r)/build

# These are the user's words: make must not expand them, nor a shell see them.
ifeq ($(origin TEXT),command line)
override TEXT := $(value TEXT)
export TEXT
else
unexport TEXT
endif
override TEST := $(value TEST)
export TEST

.PHONY: modules demo shell test test-pi bench fuzz lint clean help

modules: ## Build hdsp.ko for the running kernel, or KDIR=; ARCH= and CROSS_COMPILE= work
	@test -e "$(KDIR)/Makefile" || { \
		echo "There are no kernel headers in $(KDIR). Install them, or set KDIR." >&2; exit 1; }
	$(MAKE) -C "$(KDIR)" M="$(CURDIR)" modules

demo: ## Show the driver on simulated LEDs; TEXT='...' and BOARD=a to h are optional
	@tests/demo/run show

shell: ## A prompt in the same guest, with the display in view
	@tests/demo/run shell

test: ## Run the tests; with TEST=NAME, those whose names start with it
	@tests/run "$$TEST"

test-pi: ## Run the module on an emulated Raspberry Pi 3B
	@tests/pi/run

bench: ## Print what the bus, the module and a display cost
	@tests/bench/run

fuzz: ## Fuzz the text decoder for FUZZ_SECONDS, by default 600
	@tests/fuzz/run

lint: ## Run checkpatch, sparse, cppcheck and shellcheck
	@scripts/lint

clean: ## Remove what was built here; the kernels in the cache stay
	rm -rf build
	if test -e "$(KDIR)/Makefile"; then $(MAKE) -C "$(KDIR)" M="$(CURDIR)" clean; fi

help: ## List the targets
	@awk -F ':.* ## ' '/^[a-z-]+:.* ## / { printf "  %-10s %s\n", $$1, $$2 }' Makefile
