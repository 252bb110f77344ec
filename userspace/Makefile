# SPDX-License-Identifier: GPL-2.0-only

OUT ?= ../build/tools
PKG_CONFIG ?= pkg-config
CFLAGS ?= -O2 -g

flags := -std=gnu11 -iquote . -iquote ../kernel -Wall -Wextra -Wno-unused-parameter \
	-D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 $(shell $(PKG_CONFIG) --cflags libgpiod libkmod libsystemd)
other_gpio := $(shell $(PKG_CONFIG) --atleast-version=2 libgpiod && echo gpio-v1 || echo gpio-v2)

# $(call objects,FOLDER)
objects = $(patsubst %.c, $(OUT)/objects/%.o, \
	$(filter-out %/$(other_gpio).c, $(wildcard $(1)/*.c $(1)/*/*.c)))

programs := $(addprefix $(OUT)/, hdspctl hdspctl-status hdspctl-setup)

.PHONY: all programs FORCE
all: programs $(OUT)/terminfo/h/hdsp
programs: $(programs)

$(OUT)/hdspctl: $(call objects,hdspctl)
$(OUT)/hdspctl-status: $(call objects,status)
$(OUT)/hdspctl-status: libraries := $(shell $(PKG_CONFIG) --libs libsystemd)
$(OUT)/hdspctl-setup: $(call objects,setup)
$(OUT)/hdspctl-setup: libraries := $(shell $(PKG_CONFIG) --libs libgpiod libkmod) -lfdt

$(programs): $(call objects,lib) $(OUT)/objects/version.c
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(libraries)

$(OUT)/objects/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(flags) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c -o $@ $<

# It is replaced only when the version changes, so that nothing is linked for nothing.
$(OUT)/objects/version.c: FORCE
	@mkdir -p $(@D)
	echo "const char version[] = \"$$(../scripts/version)\";" >$@.new
	cmp -s $@.new $@ && rm $@.new || mv $@.new $@

$(OUT)/terminfo/h/hdsp: system/hdsp.terminfo
	@mkdir -p $(@D)
	tic -o $(OUT)/terminfo $<

-include $(wildcard $(OUT)/objects/*/*.d $(OUT)/objects/*/*/*.d)
