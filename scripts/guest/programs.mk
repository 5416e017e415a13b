# SPDX-License-Identifier: GPL-2.0
#
# Cross-builds a suite's programs, statically, so that a guest needs no C
# library. Run from the top of the tree with:
#   PROGRAMS  their sources, one file a program
#   SOURCES   more sources to link into each
#   HARNESS   the folder of kselftest_harness.h, if they use it

OUT := build/guest
CC := aarch64-linux-gnu-gcc
CPPFLAGS := -D_GNU_SOURCE -Iuserspace/selftests -Iuserspace/selftests/lib -Iuserspace \
	    -Idriver $(addprefix -isystem ,$(HARNESS))
CFLAGS := -O2 -Wall -Wextra -Werror -pthread

SHARED := $(patsubst %.c,$(OUT)/%.o,$(wildcard userspace/selftests/lib/*.c) $(SOURCES))
BINARIES := $(PROGRAMS:%.c=$(OUT)/%)

all: $(BINARIES)

$(BINARIES): %: %.o $(SHARED)
	$(CC) $(CFLAGS) -static -s -o $@ $^ -lm

$(OUT)/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c -o $@ $<

-include $(SHARED:.o=.d) $(BINARIES:=.d)
