# SPDX-License-Identifier: GPL-2.0
#
# The demo's programs, for its guest. scripts/demo sets O and the toolchain.

top := ../..

vpath %.c $(top)/userspace
glass := view.c snapshot.c lcdctl/picture/draw.c selftests/lib/glass.c \
	 selftests/lib/panel.c selftests/lib/system.c

all: $(O)/buttons $(O)/glass $(O)/keys

include $(top)/userspace/lib/lib.mk

$(O)/glass: $(glass:%.c=$(O)/%.o) $(LIBRARY)
	$(CC) $(LDFLAGS) -o $@ $^ -lpng

$(O)/buttons $(O)/keys: %: %.o
	$(CC) $(LDFLAGS) -o $@ $^

$(O)/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(FLAGS) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c -o $@ $<

-include $(glass:%.c=$(O)/%.d)
