// SPDX-License-Identifier: GPL-2.0
/* The kernel's framebuffer console: which terminal it draws on which framebuffer. */
#include <linux/fb.h>
#include <sys/ioctl.h>

#include "fbcon.h"

uint32_t framebuffer_number(const char *path)
{
	return strtoul(basename(path) + strlen("fb"), NULL, 10);
}

/* The console driver's folder in sysfs, or NULL while it has never been in use. */
static const char *fbcon_folder(void)
{
	for (char **path = find_paths("/sys/class/vtconsole/*"); *path; path++)
		if (strstr(read_attribute(*path, "name") ?: "", "frame buffer"))
			return *path;
	return NULL;
}

void fbcon_bind(bool bound)
{
	const char *folder = fbcon_folder();

	if (folder && read_number(folder, "bind") != bound)
		write_number(folder, "bind", bound);
}

bool fbcon_get_mapping(int fd, unsigned int terminal, uint32_t *framebuffer)
{
	struct fb_con2fbmap map = { .console = terminal };
	const char *folder = fbcon_folder();

	if (ioctl(fd, FBIOGET_CON2FBMAP, &map))
		return false;
	*framebuffer = folder && read_number(folder, "bind") ? map.framebuffer : NO_FRAMEBUFFER;
	return true;
}

void fbcon_move(int fd, unsigned int terminal, uint32_t framebuffer)
{
	struct fb_con2fbmap map = { terminal, framebuffer };

	if (ioctl(fd, FBIOPUT_CON2FBMAP, &map))
		die(STATUS_FAILED, "cannot move tty%u to fb%u: %m", terminal, framebuffer);
	/* If the terminal was last on this framebuffer, the ioctl has done nothing. */
	fbcon_bind(true);
}
