// SPDX-License-Identifier: GPL-2.0
/* The files through which tests see and steer a simulated panel. */

#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/fs.h>
#include <linux/kernel.h>
#include <linux/module.h>
#include <linux/seq_file.h>
#include <linux/string.h>
#include <linux/uaccess.h>

#include "sim.h"

static const char *const sim_stat_names[SIM_STATS] = {
	[SIM_STROBES] = "strobes",
	[SIM_READS] = "reads",
	[SIM_BYTES] = "bytes",
	[SIM_RAM_WRITES] = "ram-writes",
	[SIM_CLEARS] = "clears",
	[SIM_RESYNCS] = "resyncs",
	[SIM_TRANSFERS] = "transfers",
	[SIM_SEND_ONLY_TRANSFERS] = "send-only-transfers",
	[SIM_I2C_WRITES] = "i2c-writes",
	[SIM_LONGEST_TRANSFER_NS] = "longest-transfer-ns",
	[SIM_RW_RISES] = "rw-rises",
	[SIM_BACKLIGHT_CHANGES] = "backlight-changes",
	[SIM_CHANGES] = "changes",
	[SIM_CURSOR_CHANGES] = "cursor-changes",
	[SIM_FAULTS] = "faults",
	[SIM_FIRST_EDGE_NS] = "first-edge-ns",
	[SIM_LAST_BYTE_NS] = "last-byte-ns",
	[SIM_FIRST_CHANGE_NS] = "first-change-ns",
	[SIM_LAST_CHANGE_NS] = "last-change-ns",
	[SIM_LAST_FAULT_NS] = "last-fault-ns",
};

static void sim_show_glass(struct sim *sim, struct seq_file *file)
{
	sim->model->show_glass(sim, file);
}

static void sim_show_text(struct sim *sim, struct seq_file *file)
{
	if (sim->model->show_text)
		sim->model->show_text(sim, file);
}

static void sim_show_state(struct sim *sim, struct seq_file *file)
{
	seq_printf(file, "pins %u\ndriven %u\nbacklight %d\n", sim->pins,
		   sim->driven, !!(sim->pins & SIM_BACKLIGHT));
	sim->model->show_state(sim, file);
	if (sim->i2c)
		sim_i2c_show_state(sim, file);
}

static void sim_show_stats(struct sim *sim, struct seq_file *file)
{
	u64 own = 0, induced = 0;
	unsigned int i;

	for (i = 0; i < SIM_STATS; i++)
		seq_printf(file, "%s %llu\n", sim_stat_names[i], sim->stats[i]);

	for (i = 0; i < SIM_RULES; i++) {
		own += sim->tallies[i].own;
		induced += sim->tallies[i].induced;
	}

	seq_printf(file, "violations %llu\ninduced %llu\n", own, induced);
}

static int sim_reset_stats(struct sim *sim, const char *command)
{
	memset(sim->stats, 0, sizeof(sim->stats));
	return 0;
}

static void sim_show_violations(struct sim *sim, struct seq_file *file)
{
	unsigned int rule;

	for (rule = 0; rule < SIM_RULES; rule++) {
		const struct sim_tally *tally = &sim->tallies[rule];

		if (tally->own)
			seq_printf(file, "%s %u (first at %lld ns, %lld ns short)\n",
				   sim_rule_names[rule], tally->own, tally->first_ns,
				   tally->short_ns);
	}
}

static int sim_reset_violations(struct sim *sim, const char *command)
{
	memset(sim->tallies, 0, sizeof(sim->tallies));
	return 0;
}

static void sim_show_sample(struct sim *sim, struct seq_file *file)
{
	seq_printf(file, "%u\n", sim_sample(sim, SIM_DATA));
}

/* "NS LEVELS DRIVEN": no GPIO call could place an edge to the nanosecond. */
static int sim_run_script_step(struct sim *sim, const char *command)
{
	u32 ns, levels, driven;

	if (sscanf(command, "%u %x %x", &ns, &levels, &driven) != 3)
		return -EINVAL;

	sim->scripted = true;
	sim->now += ns;
	sim_drive(sim, levels, driven);
	return 0;
}

static const struct sim_file_kind {
	const char *name;
	void (*show)(struct sim *sim, struct seq_file *file);
	int (*store)(struct sim *sim, const char *command);
} kinds[] = {
	/*
	 * An HD44780's flags, each visible cursor, and then its rows and CGRAM glyphs in
	 * hexadecimal. The others give a binary PBM in which 1 is a lit pixel.
	 */
	{ "glass", sim_show_glass },
	/* An HD44780's rows, with ? for all that is not ASCII. */
	{ "text", sim_show_text },
	/* The pins, the backlight with its colours, and the controller's registers. */
	{ "state", sim_show_state },
	/*
	 * "strobes" are pulses of E or of the clock, and "bytes" those that the controller
	 * accepted. Times are CLOCK_MONOTONIC. Any write clears them, except "violations"
	 * and "induced", which a write to the next file clears.
	 */
	{ "stats", sim_show_stats, sim_reset_stats },
	{ "violations", sim_show_violations, sim_reset_violations },
	{ "fault", NULL, sim_fault_inject },
	/*
	 * "NS LEVELS DRIVEN", with masks in hexadecimal, moves the pins NS after the last
	 * step, and a read samples the data. From the first step on, no other time passes.
	 */
	{ "script", sim_show_sample, sim_run_script_step },
};

struct sim_file {
	struct sim *sim;
	const struct sim_file_kind *kind;
};

static int sim_file_show(struct seq_file *seq, void *unused)
{
	const struct sim_file *file = seq->private;
	unsigned long flags;

	if (!file->kind->show)
		return -EINVAL;

	flags = sim_lock(file->sim);
	file->kind->show(file->sim, seq);
	sim_unlock(file->sim, flags);

	return 0;
}

static int sim_file_open(struct inode *inode, struct file *filp)
{
	return single_open(filp, sim_file_show, inode->i_private);
}

static ssize_t sim_file_write(struct file *filp, const char __user *buffer,
			      size_t size, loff_t *offset)
{
	const struct sim_file *file = file_inode(filp)->i_private;
	char command[64] = "";
	unsigned long flags;
	int ret;

	if (!file->kind->store || size >= sizeof(command))
		return -EINVAL;
	if (copy_from_user(command, buffer, size))
		return -EFAULT;

	flags = sim_lock(file->sim);
	ret = file->kind->store(file->sim, command);
	sim_unlock(file->sim, flags);

	return ret ?: size;
}

static const struct file_operations sim_file_fops = {
	.owner = THIS_MODULE,
	.open = sim_file_open,
	.read = seq_read,
	.write = sim_file_write,
	.llseek = seq_lseek,
	.release = single_release,
};

static void sim_remove_files(void *dir)
{
	debugfs_remove_recursive(dir);
}

int sim_debugfs_add(struct sim *sim, struct dentry *root)
{
	struct sim_file *files;
	struct dentry *dir;
	unsigned int i;

	files = devm_kcalloc(sim->dev, ARRAY_SIZE(kinds), sizeof(*files), GFP_KERNEL);
	if (!files)
		return -ENOMEM;

	dir = debugfs_create_dir(dev_name(sim->dev), root);
	for (i = 0; i < ARRAY_SIZE(kinds); i++) {
		umode_t mode = (kinds[i].show ? 0400 : 0) | (kinds[i].store ? 0200 : 0);

		files[i].sim = sim;
		files[i].kind = &kinds[i];
		debugfs_create_file(kinds[i].name, mode, dir, &files[i], &sim_file_fops);
	}
	sim_knobs_publish(sim, dir);

	return devm_add_action_or_reset(sim->dev, sim_remove_files, dir);
}
