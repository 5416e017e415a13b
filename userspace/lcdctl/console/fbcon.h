/* SPDX-License-Identifier: GPL-2.0 */
/* The kernel's framebuffer console: which terminal it draws on which framebuffer. */
#ifndef LCDCTL_FBCON_H
#define LCDCTL_FBCON_H

#include <sys/sysmacros.h>

#include "display/display.h"

#define NO_FRAMEBUFFER	UINT32_MAX

/* The N of a path that ends in fbN. */
uint32_t framebuffer_number(const char *path);
/* Lets the framebuffer console draw the terminals, or stops it. */
void fbcon_bind(bool bound);
/*
 * Finds the framebuffer that @terminal is drawn on, or NO_FRAMEBUFFER. @fd is
 * any open framebuffer. Returns false if the kernel has no framebuffer console.
 */
bool fbcon_get_mapping(int fd, unsigned int terminal, uint32_t *framebuffer);
/* Has @terminal drawn on @framebuffer. Exits on failure. */
void fbcon_move(int fd, unsigned int terminal, uint32_t framebuffer);

/* In owner.c: which screen gets the terminals, as framebuffers come and go. */

/* Waits until no other lcdctl is moving terminals, and keeps them out until exit. */
void owner_lock(void);
/*
 * Records that the user wants @terminal on @display. NULL means that they want no
 * console on the panel, even without a monitor.
 */
void owner_choose_panel(unsigned int terminal, const struct display *display);
/* A terminal keeps its font when it moves, and the panel's is tiny on a monitor. */
void owner_enlarge_font(unsigned int terminal);
/* Moves every terminal to where it belongs. Does nothing if there is no panel. */
void owner_move_terminals(void);

#endif
