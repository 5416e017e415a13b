// SPDX-License-Identifier: GPL-2.0
/*
 * Lets tests apply and remove device-tree overlays at run time. Raspberry Pi
 * kernels offer that through configfs; mainline has no interface for it.
 */

#include <linux/debugfs.h>
#include <linux/err.h>
#include <linux/fs.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "compat.h"

static struct dentry *folder;

/*
 * The last to be applied is the first to be removed. of_overlay_remove_all()
 * would need no IDs, but it leaves freed overlays on the kernel's list.
 */
static int sim_overlay_ids[8];
static unsigned int sim_overlay_count;

static ssize_t sim_overlay_apply_write(struct file *file, const char __user *buf,
				       size_t count, loff_t *pos)
{
	int *id = &sim_overlay_ids[sim_overlay_count];
	void *blob;
	int ret;

	if (sim_overlay_count == ARRAY_SIZE(sim_overlay_ids))
		return -EBUSY;

	blob = memdup_user(buf, count);
	if (IS_ERR(blob))
		return PTR_ERR(blob);

	ret = compat_of_overlay_fdt_apply(blob, count, id);
	/* One that fails may have been applied in part. */
	if (ret)
		of_overlay_remove(id);
	else
		sim_overlay_count++;
	kfree(blob);

	return ret ?: count;
}

static ssize_t sim_overlay_remove_write(struct file *file, const char __user *buf,
					size_t count, loff_t *pos)
{
	int ret;

	if (!sim_overlay_count)
		return count;

	/* This clears the ID if the overlay has gone, even if a bus then reports an error. */
	ret = of_overlay_remove(&sim_overlay_ids[sim_overlay_count - 1]);
	if (!sim_overlay_ids[sim_overlay_count - 1])
		sim_overlay_count--;

	return ret ?: count;
}

static const struct file_operations sim_overlay_apply_fops = {
	.owner = THIS_MODULE,
	.write = sim_overlay_apply_write,
};

static const struct file_operations sim_overlay_remove_fops = {
	.owner = THIS_MODULE,
	.write = sim_overlay_remove_write,
};

static int __init sim_overlay_init(void)
{
	folder = debugfs_create_dir("lcdbus-overlay", NULL);
	debugfs_create_file("apply", 0200, folder, NULL, &sim_overlay_apply_fops);
	debugfs_create_file("remove", 0200, folder, NULL, &sim_overlay_remove_fops);

	return 0;
}
module_init(sim_overlay_init);

static void __exit sim_overlay_exit(void)
{
	debugfs_remove_recursive(folder);
}
module_exit(sim_overlay_exit);

MODULE_AUTHOR("The lcdbus project");
MODULE_DESCRIPTION("Run-time device-tree overlays for the lcdbus tests");
MODULE_LICENSE("GPL");
