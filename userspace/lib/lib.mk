# SPDX-License-Identifier: GPL-2.0
#
# What lcdctl, the demo and the tests share: the compiler's flags, and a library
# of the drivers' code that needs no kernel. With it they count characters,
# draw them and talk to a controller exactly as the drivers do.
#
# Set top (the top of the tree) and O (the folder to build in), and include this
# after the default target. A script gets the flags from the target "flags".

top ?= .

FLAGS := -std=gnu11 -Wall -Wextra -D_GNU_SOURCE -D_FILE_OFFSET_BITS=64 \
	 $(addprefix -I$(top)/,driver userspace userspace/lib/include)
TEST_FLAGS := $(addprefix -I$(top)/,userspace/selftests userspace/selftests/lib)
# Debian 12 has the kernel's DRM headers only among those for cross-compiling.
TEST_FLAGS += -idirafter /usr/aarch64-linux-gnu/include

LIBRARY := $(O)/liblcdbus.a
library_patterns := userspace/lib/*.c driver/text/*.c driver/backlight/chips.c \
		    $(addprefix driver/graphic/,chips/*.c panel.c scroll.c) \
		    $(addprefix driver/hd44780/,panel.c plain.c restart.c st7032.c ws0010.c)
library_sources := $(wildcard $(addprefix $(top)/,$(library_patterns)))
library_objects := $(library_sources:$(top)/%.c=$(O)/library/%.o)

$(LIBRARY): $(library_objects)
	rm -f $@
	$(AR) rcs $@ $^

# The kernel has the last two warnings off.
$(O)/library/%.o: $(top)/%.c
	@mkdir -p $(@D)
	$(CC) $(FLAGS) $(CPPFLAGS) $(CFLAGS) -Wno-sign-compare -Wno-unused-parameter \
		-MMD -MP -c -o $@ $<

.PHONY: flags
flags:
	@echo $(FLAGS) $(TEST_FLAGS)

-include $(library_objects:.o=.d)
