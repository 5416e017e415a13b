# SPDX-License-Identifier: GPL-2.0
#
# Builds lcdctl with sanitizers, and the test programs from the same objects.
# Run in userspace/lcdctl, with O set.

CC := clang
CFLAGS := -O1 -g -Werror -fsanitize=address,undefined,fuzzer-no-link -fno-sanitize-recover=all

include Makefile

programs := $(top)/userspace/selftests/lcdctl/lcdctl-host/tests
vpath %.c $(programs)

parts := $(filter $(addprefix $(O)/,base/% hardware/% config/% wiring/% font/% glyph/% picture/% text/% \
				     console/glyphs.o console/narrow.o \
				     display/devicetree.o),$(objects))
names := $(basename $(notdir $(wildcard $(programs)/*.c)))

# The macros of the kernel's test harness leave parameters unused.
$(names:%=$(O)/%.o): CPPFLAGS += -Wno-unused-parameter \
	-isystem $(shell $(top)/scripts/vm/kernel-source)/tools/testing/selftests
$(O)/fuzz-%: LDFLAGS += -fsanitize=fuzzer

$(names:%=$(O)/%): %: %.o $(parts) $(LIBRARY)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(link)

-include $(names:%=$(O)/%.d)
