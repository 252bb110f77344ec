# SPDX-License-Identifier: GPL-2.0-only
#
# What tests need that a shell cannot do, or not fast enough.

CFLAGS := -O2 -g -Wall -Wextra -Werror -D_GNU_SOURCE
programs := $(addprefix $(OUT)/, $(basename $(filter-out common.c person.c, $(wildcard *.c))))

all: $(programs)

$(OUT)/%: %.c common.c common.h
	mkdir -p $(@D)
	$(CROSS_COMPILE)gcc $(CFLAGS) $(LDFLAGS) -o $@ $(filter %.c, $^) $(LDLIBS)

$(OUT)/builder: person.c person.h
$(OUT)/terminal: LDLIBS := -lvterm
