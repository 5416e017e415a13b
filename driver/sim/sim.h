/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A panel simulated at its pins. A host (a GPIO chip, a chip on I2C, an SPI
 * controller or a script) moves the pins, pins.c or serial.c turns edges into
 * bus cycles and checks their timing, and a model of the controller executes them.
 *
 * Every figure here comes from the data sheets. Nothing is shared with the
 * drivers, so a wrong figure in a driver makes a test fail.
 */
#ifndef LCDBUS_SIM_H
#define LCDBUS_SIM_H

#include <linux/bits.h>
#include <linux/prandom.h>
#include <linux/spinlock.h>
#include <linux/types.h>

struct dentry;
struct device;
struct seq_file;
struct sim;
struct sim_i2c;
struct sim_serial;

/* The module's pins, as bits. userspace/selftests/lib/sim.dtsi has the same numbers. */
#define SIM_DATA	GENMASK(7, 0)
#define SIM_RS		BIT(8)
#define SIM_RW		BIT(9)
#define SIM_E(chip)	BIT(10 + (chip))
#define SIM_BACKLIGHT	BIT(12)
#define SIM_CS		BIT(13)
#define SIM_RES		BIT(14)
#define SIM_CS2		BIT(15)
#define SIM_CS3		BIT(16)
#define SIM_PINS	17

/* A serial ST7920 gives three of them another use. */
#define SIM_SELECT	SIM_RS
#define SIM_SID		SIM_RW
#define SIM_SCLK	SIM_E(0)

#define SIM_MAX_CHIPS	3

/* Marks a stray instruction as random bits, for the model to shape. */
#define SIM_ANY_INSTRUCTION	BIT(31)

/**
 * enum sim_rule - what a host can do wrong
 * @SIM_CYCLE: E rises too soon after its last rise
 * @SIM_WRITE_PULSE: E is high too briefly, and the pulse is lost
 * @SIM_READ_PULSE: the same in a read
 * @SIM_ADDRESS_SETUP: RS, R/W or a select changes too soon before a pulse
 * @SIM_ADDRESS_HOLD: one of them changes during a pulse, or too soon after it
 * @SIM_DATA_SETUP: data changes too soon before E falls, and is not what is latched
 * @SIM_DATA_HOLD: data changes too soon after that
 * @SIM_READ_DELAY: data is sampled too soon, and reads high
 * @SIM_POWER_ON: E rises before the controller has started. As with @SIM_BUSY and
 *	@SIM_IN_RESET, the pulse is lost, but the busy flag may be read
 * @SIM_LOW_PULSE: E is low for less than a write pulse
 * @SIM_RESET_PULSE: /RES is low too briefly
 * @SIM_LIMITS: the number of the rules above, which index limits[] in struct sim
 * @SIM_BUSY: E rises while the controller is at work
 * @SIM_IN_RESET: E rises while it is being reset
 * @SIM_INVALID: a graphic controller gets an instruction, a value or a serial frame that
 *	it does not have, or an AiP31068 such a control byte; an ST7032 gets two lines
 *	with the large font, or the booster on 5 V
 * @SIM_FUNCTION_WHILE_ON: a WS0010 gets a function set, other than a change of bus
 *	width, while its display is on
 * @SIM_CONTENTION: two controllers, or one and the host, drive the data
 * @SIM_TURNAROUND: the host drives both R/W high and the data
 * @SIM_RULES: the number of rules
 */
enum sim_rule {
	SIM_CYCLE,
	SIM_WRITE_PULSE,
	SIM_READ_PULSE,
	SIM_ADDRESS_SETUP,
	SIM_ADDRESS_HOLD,
	SIM_DATA_SETUP,
	SIM_DATA_HOLD,
	SIM_READ_DELAY,
	SIM_POWER_ON,
	SIM_LOW_PULSE,
	SIM_RESET_PULSE,
	SIM_LIMITS,
	SIM_BUSY = SIM_LIMITS,
	SIM_IN_RESET,
	SIM_INVALID,
	SIM_FUNCTION_WHILE_ON,
	SIM_CONTENTION,
	SIM_TURNAROUND,
	SIM_RULES
};

enum sim_knob {
	SIM_OSCILLATOR_KHZ,
	SIM_HOME_TIME_NS,
	SIM_EXEC_TIME_NS,
	SIM_TIMING_SCALE,
	SIM_KEEPS_ADDRESS,
	SIM_STUCK_BUSY,
	SIM_STUCK_READY,
	SIM_POSTED_NS,
	SIM_FAIL_REQUEST,
	SIM_FAIL_TRANSFERS,
	SIM_ADDRESS,
	SIM_BUS_KHZ,
	SIM_SMBUS_ONLY,
	SIM_ACKS_READS,
	SIM_UNPLUGGED,
	SIM_LIGHT_UNPLUGGED,
	SIM_STUCK_BUS,
	SIM_BUTTONS,
	SIM_STUCK_HIGH,
	SIM_STUCK_LOW,
	SIM_OPEN,
	SIM_SHORTED,
	SIM_SEED,
	SIM_WATCH,
	SIM_LOG_AT_SHUTDOWN,
	SIM_KNOBS
};

enum sim_stat {
	SIM_STROBES,
	SIM_READS,
	SIM_BYTES,
	SIM_RAM_WRITES,
	SIM_CLEARS,
	SIM_RESYNCS,
	SIM_TRANSFERS,
	SIM_SEND_ONLY_TRANSFERS,
	SIM_I2C_WRITES,
	SIM_LONGEST_TRANSFER_NS,
	SIM_RW_RISES,
	SIM_BACKLIGHT_CHANGES,
	SIM_CHANGES,
	SIM_CURSOR_CHANGES,
	SIM_FAULTS,
	SIM_FIRST_EDGE_NS,
	SIM_LAST_BYTE_NS,
	SIM_FIRST_CHANGE_NS,
	SIM_LAST_CHANGE_NS,
	SIM_LAST_FAULT_NS,
	SIM_STATS
};

enum sim_fault_kind {
	SIM_NO_FAULT,
	SIM_EXTRA_PULSE,
	SIM_LOST_PULSE,
	SIM_FLIPPED_BIT,
	SIM_STRAY_INSTRUCTION,
	SIM_POWER_CYCLE,
	SIM_INPUTS,
	SIM_EXPANDER_RESET,
};

/**
 * struct sim_fault - a fault that will happen at a later pulse
 * @kind: what will happen
 * @countdown: how many E pulses pass unharmed first
 * @value: the bit to flip, the instruction to execute, or the pins to let go of
 */
struct sim_fault {
	enum sim_fault_kind kind;
	u32 countdown;
	u32 value;
};

/**
 * struct sim_tally - how often a rule was broken
 * @own: by the host
 * @induced: because of an injected fault or a pull-up, and not by the host's mistake
 * @first_ns: when the host first broke it
 * @short_ns: by how much it missed the minimum time, if the rule sets one
 */
struct sim_tally {
	u32 own;
	u32 induced;
	s64 first_ns;
	s64 short_ns;
};

/**
 * struct sim_port - one controller's side of the bus
 * @enable: the pin that is its E
 * @rose_ns: when its E last rose
 * @fell_ns: when it last fell
 * @ready_ns: when it finishes the last instruction
 * @selected: E is high, and the controller was selected when it rose
 * @ignores_pulse: this pulse will have no effect
 * @flip: the data bits that this pulse will get wrong
 * @output: what it puts on the data lines if this pulse is a read
 */
struct sim_port {
	u32 enable;
	s64 rose_ns;
	s64 fell_ns;
	s64 ready_ns;
	bool selected;
	bool ignores_pulse;
	u8 flip;
	u8 output;
};

/**
 * struct sim_edge - a change of one pin, recorded but not yet checked
 * @ns: when it reaches the pin
 * @pin: which
 * @driven: the host drives it from then on
 * @high: the level to which it is driven
 */
struct sim_edge {
	s64 ns;
	u32 pin;
	bool driven;
	bool high;
};

/* More than an LC7981's frame needs, so that a benchmark never fills the record. */
#define SIM_MAX_EDGES	32768

/**
 * struct sim_bitmap - the screen of a graphic panel
 * @width: in dots
 * @height: in dots
 * @stride: the bytes in a row. The left dot is in the top bit
 * @picture: what was last drawn
 * @earlier: what could be seen before the instruction that is being watched
 */
struct sim_bitmap {
	u32 width;
	u32 height;
	u32 stride;
	u8 *picture;
	u8 *earlier;
};

/**
 * struct sim_model - a kind of controller, with its screen
 * @address_pins: the pins that must be steady around an E pulse
 * @status_rs: the level of RS at which a read gives the busy flag
 * @has_status_in_reset: that read is allowed while /RES is low
 * @exec_ns: the first value of the knob "exec-time-ns"
 * @init: reads the device tree; sets the panel, chips and sheet of struct sim
 * @configure: is called after a knob has changed; may be NULL
 * @is_selected: whether the select pins choose a controller; NULL if it has none.
 *	Controllers that have them share one E
 * @power_on: enters the state that follows power-up
 * @reset: /RES fell; NULL if there is no such pin
 * @output: what a read that starts now puts on the data lines
 * @read: a read has ended
 * @write: a write has ended
 * @stray: executes a whole instruction that the host never sent
 * @is_lit: whether a graphic panel is switched on
 * @draw: sets the dots of a graphic panel that is, in a blank picture
 * @show_glass: what can be seen, for programs
 * @show_text: what can be seen, for people; may be NULL
 * @show_state: the registers
 * @log_glass: writes what can be seen to the kernel log
 *
 * All but @init run under the lock.
 */
struct sim_model {
	u32 address_pins;
	bool status_rs;
	bool has_status_in_reset;
	u32 exec_ns;
	int (*init)(struct sim *sim);
	void (*configure)(struct sim *sim);
	bool (*is_selected)(const struct sim *sim, unsigned int chip);
	void (*power_on)(struct sim *sim);
	void (*reset)(struct sim *sim);
	u8 (*output)(struct sim *sim, unsigned int chip, bool rs);
	void (*read)(struct sim *sim, unsigned int chip, bool rs);
	void (*write)(struct sim *sim, unsigned int chip, bool rs, u8 data);
	void (*stray)(struct sim *sim, unsigned int chip, u32 instruction);
	bool (*is_lit)(const struct sim *sim);
	void (*draw)(const struct sim *sim, u8 *picture);
	void (*show_glass)(struct sim *sim, struct seq_file *file);
	void (*show_text)(struct sim *sim, struct seq_file *file);
	void (*show_state)(struct sim *sim, struct seq_file *file);
	void (*log_glass)(struct sim *sim);
};

/* What the debugfs file of a knob points to. */
struct sim_knob_file {
	struct sim *sim;
	enum sim_knob knob;
};

struct sim {
	struct device *dev;
	const struct sim_model *model;
	void *panel;
	struct sim_i2c *i2c;	/* NULL where a GPIO chip is the host */
	struct sim_serial *serial; /* NULL unless bits are clocked in one at a time */
	bool is_serial;		/* the controller takes whole bytes, and has no data pins */
	struct sim_bitmap bitmap;
	unsigned int chips;
	const u32 *sheet;	/* SIM_LIMITS figures, in ns */
	struct sim_knob_file knob_files[SIM_KNOBS];

	raw_spinlock_t lock;	/* guards all that follows, and the panel */
	s64 now;		/* the time of the current event; never goes back */
	bool scripted;		/* only the script advances the time */

	struct sim_edge *edges;	/* not yet applied to the members below */
	unsigned int edge_count;

	u32 levels;		/* the levels that the host puts out */
	u32 driven;		/* the pins that it drives */
	u32 made_inputs;	/* pins that stay inputs when their value is set */
	u32 pulled_up;		/* the pins that are high when not driven */
	u32 pins;		/* what the controller sees */
	bool miswired;
	bool unclaimed;		/* a pull-up, and not the host, holds E high */
	bool disturbed;		/* a fault may have put the host out of step */

	s64 powered_ns;
	s64 reset_ns;		/* when /RES last fell */
	s64 address_ns;		/* when RS, R/W or a select last changed */
	s64 data_ns;		/* when the data lines last changed */
	u8 old_data;		/* their levels before that */
	s64 fell_ns;		/* when an E last fell */
	s64 latched_ns;		/* when one last fell on a write */
	struct sim_port ports[SIM_MAX_CHIPS];

	u32 limits[SIM_LIMITS];
	u32 knobs[SIM_KNOBS];
	u64 stats[SIM_STATS];
	struct sim_tally tallies[SIM_RULES];
	struct sim_fault fault;
	struct rnd_state random;
};

static inline void sim_assign(u32 *word, u32 bits, bool value)
{
	*word = value ? *word | bits : *word & ~bits;
}

static inline unsigned int sim_count_selected(const struct sim *sim)
{
	return sim->ports[0].selected + sim->ports[1].selected + sim->ports[2].selected;
}

static inline bool sim_any_selected(const struct sim *sim)
{
	return sim_count_selected(sim);
}

static inline u32 sim_exec_ns(const struct sim *sim)
{
	return sim->knobs[SIM_EXEC_TIME_NS] * sim->knobs[SIM_TIMING_SCALE];
}

static inline void sim_count_byte(struct sim *sim)
{
	sim->stats[SIM_BYTES]++;
	sim->stats[SIM_LAST_BYTE_NS] = sim->now;
}

static inline bool sim_busy_flag(const struct sim *sim, unsigned int chip)
{
	if (sim->knobs[SIM_STUCK_READY])
		return false;

	return sim->knobs[SIM_STUCK_BUSY] ||
	       sim->now < sim->ports[chip].ready_ns ||
	       sim->now < sim->powered_ns + sim->limits[SIM_POWER_ON];
}

static inline void sim_count_change(struct sim *sim)
{
	sim->stats[SIM_CHANGES]++;
	sim->stats[SIM_FIRST_CHANGE_NS] = sim->stats[SIM_FIRST_CHANGE_NS] ?: sim->now;
	sim->stats[SIM_LAST_CHANGE_NS] = sim->now;
}

extern const char *const sim_rule_names[SIM_RULES];
extern const struct sim_model sim_hd44780;
extern const struct sim_model sim_ks0108;
extern const struct sim_model sim_lc7981;
extern const struct sim_model sim_st7920;

/* pins.c: the caller holds the lock, and has set the time. */
void sim_connect(struct sim *sim, u32 pulled_up);
void sim_power_on(struct sim *sim);
void sim_drive(struct sim *sim, u32 levels, u32 driven);
void sim_write_serially(struct sim *sim, bool rs, u8 byte);
u32 sim_sample(struct sim *sim, u32 wanted);
void sim_violate(struct sim *sim, enum sim_rule rule, s64 short_ns);
bool sim_check_time(struct sim *sim, enum sim_rule rule, s64 since_ns);
bool sim_accepts_cycle(struct sim *sim, const struct sim_port *port);

/* serial.c: the caller of all but the first holds the lock, and has set the time. */
int sim_serial_init(struct sim *sim);
void sim_serial_restart(struct sim *sim);
void sim_serial_pins_changed(struct sim *sim, u32 changed, u32 pins);
void sim_serial_clock(struct sim *sim, bool bit);
void sim_serial_shift(struct sim *sim, bool bit);

/* bitmap.c: the caller of all but the first holds the lock. */
int sim_bitmap_init(struct sim *sim);
void sim_bitmap_begin_watch(struct sim *sim);
void sim_bitmap_end_watch(struct sim *sim);
void sim_bitmap_show(struct sim *sim, struct seq_file *file);
void sim_bitmap_log(struct sim *sim);

/* fault.c: the caller holds the lock, and has set the time. */
int sim_fault_inject(struct sim *sim, const char *command);
void sim_fault_before_pulse(struct sim *sim, unsigned int chip);

/* i2c.c: the caller holds the lock, and has set the time. */
void sim_i2c_power_on(struct sim *sim);
void sim_i2c_show_state(struct sim *sim, struct seq_file *file);

/* knobs.c */
int sim_knobs_init(struct sim *sim);
void sim_knobs_publish(struct sim *sim, struct dentry *dir);

/* core.c: applies and checks the recorded edges. The caller holds the lock. */
void sim_replay(struct sim *sim);

/* Takes the lock, and brings the panel and the time up to date. */
unsigned long sim_lock(struct sim *sim) __acquires(&sim->lock);
void sim_unlock(struct sim *sim, unsigned long flags) __releases(&sim->lock);

/* Replaces @pin_of_line, if the device tree has lcdbus,wiring. */
int sim_read_wiring(struct device *dev, u32 *pin_of_line, unsigned int lines);

int sim_debugfs_add(struct sim *sim, struct dentry *root);
int sim_gpio_add(struct sim *sim);
int sim_i2c_add(struct sim *sim, const char *chip);
int sim_spi_add(struct sim *sim);

#endif
