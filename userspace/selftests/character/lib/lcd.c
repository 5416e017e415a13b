// SPDX-License-Identifier: GPL-2.0
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "lcd.h"

int lcd_open(const struct panel *panel, int flags)
{
	int fd = open(panel->text, flags);

	if (fd < 0)
		bail("cannot open %s", panel->text);
	return fd;
}

void lcd_print(int fd, const char *text)
{
	if (write(fd, text, strlen(text)) != (ssize_t)strlen(text))
		bail("cannot write to the display");
}

bool lcd_reads(const struct panel *panel, const char *text)
{
	char shown[LCD_TEXT_SIZE];
	size_t size = file_read(shown, sizeof(shown), "%s", panel->text), i;

	for (i = 0; i < size; i++) {
		if (shown[i] == *text && *text)
			text++;
		else if (shown[i] == ' ' ? *text && *text != '\n' : *text || shown[i] != '\n')
			break;
	}

	if (i == size && !*text)
		return true;

	fprintf(stderr, "# %s reads as:\n%s", panel->text, shown);
	return false;
}

bool child_succeeded(int pid)
{
	int status;

	return waitpid(pid, &status, 0) == pid && !status;
}
