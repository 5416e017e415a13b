# SPDX-License-Identifier: GPL-2.0
#
# The demo's programs, for its guest. scripts/demo sets O and the toolchain.

top := ../..

vpath %.c $(top)/driver $(top)/userspace
borrowed := text/dots.c text/font.c text/rom.c text/unicode.c
glass := view.c snapshot.c lcdctl/picture/draw.c selftests/lib/glass.c \
	 selftests/lib/panel.c selftests/lib/system.c $(borrowed)

flags := -std=gnu11 -Wall -Wextra -D_GNU_SOURCE -I$(top)/driver -I$(top)/userspace \
	 -I$(top)/userspace/include

all: $(O)/glass $(O)/keys

$(O)/glass: $(glass:%.c=$(O)/%.o)
	$(CC) $(LDFLAGS) -o $@ $^ -lpng

$(O)/keys: $(O)/keys.o
	$(CC) $(LDFLAGS) -o $@ $^

# The kernel has this warning off.
$(borrowed:%.c=$(O)/%.o): flags += -Wno-sign-compare

$(O)/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(flags) $(CPPFLAGS) $(CFLAGS) -MMD -MP -c -o $@ $<

-include $(glass:%.c=$(O)/%.d)
