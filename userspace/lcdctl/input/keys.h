/* SPDX-License-Identifier: GPL-2.0 */
/* Buttons, keyboards and rotary encoders, as one stream of keys. */
#ifndef LCDCTL_KEYS_H
#define LCDCTL_KEYS_H

#include <sys/types.h>

#include "base/base.h"

enum key { PRESS_NONE, PRESS_MOVE, PRESS_ENTER, PRESS_BACK, PRESS_OTHER };

/**
 * struct press - what the user did
 * @key: the kind of key
 * @steps: for a move, how far down; negative for up
 * @is_repeat: the key is being held
 * @is_turn: it was a rotary encoder
 * @time_ns: when, on CLOCK_MONOTONIC
 * @name: such as "up" or "volumedown"
 */
struct press {
	enum key key;
	int steps;
	bool is_repeat;
	bool is_turn;
	uint64_t time_ns;
	char name[32];
};

/**
 * struct key_device - an input device
 * @evdev: what it can do
 * @number: its device number
 * @fd: where its events are read, one by one, so that the next command gets the rest
 * @state: what goes to the next command with @fd
 * @state.next: a press that has been read, but not used
 * @state.position: that of an encoder which reports it
 * @state.is_grabbed: no other program gets its events
 * @state.seen_ns: since when the command before has had a menu to see, or NEVER
 */
struct key_device {
	struct libevdev *evdev;
	dev_t number;
	int fd;
	struct {
		struct press next;
		int position;
		bool is_grabbed;
		uint64_t seen_ns;
	} state;
};

/**
 * struct keys - the devices of a command. Set @for_menu
 * @for_menu: they must be able to move and choose, and no other program gets their keys
 * @fd: has input whenever one of them has
 * @devices: the open ones
 * @count: how many that is
 * @seen_ns: the earliest of theirs
 */
struct keys {
	bool for_menu;
	int fd;
	struct key_device *devices;
	size_t count;
	uint64_t seen_ns;
};

/* These exit if the devices that are needed are not there, or have gone. */

/* @paths end with NULL. If there is none, it takes all devices that are suitable. */
void keys_open(struct keys *keys, char **paths);
/* Does not wait. */
struct press keys_read(struct keys *keys);

/*
 * Call this before the end, so that no key is lost before the next command. All open files,
 * and so a pop-up, stay for a moment. @seen_since, if not NULL, gives @state.seen_ns.
 */
void handover_offer(struct keys *keys, uint64_t (*seen_since)(void *), void *data);
/* Shortens that moment for a menu of this session, which hides what we draw. */
void handover_hurry(void);
/* If @device is on offer, replaces its file and state. */
void handover_take(struct key_device *device);

#endif
