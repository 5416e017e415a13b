// SPDX-License-Identifier: GPL-2.0
/* /dev/lcd: files write to and read from the screen, never the bus. */

#include <linux/device.h>
#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/miscdevice.h>
#include <linux/mm.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/overflow.h>
#include <linux/poll.h>
#include <linux/sched/signal.h>
#include <linux/seq_file.h>
#include <linux/sizes.h>
#include <linux/slab.h>
#include <linux/termios.h>
#include <linux/uaccess.h>
#include <linux/uio.h>

#include "compat.h"
#include "display.h"
#include "worker/worker.h"

/* A longer write is applied in pieces, and others may write between them. */
#define WHOLE_WRITE_SIZE	SZ_64K

struct lcd_node {
	struct miscdevice misc;
	struct hd44780_display *display;
	int number;
	char name[16];
};

/* The display's lock protects this. @changes_seen is its count at the last read. */
struct lcd_file {
	struct hd44780_display *display;
	struct text_writer writer;
	unsigned long changes_seen;
	bool has_written;
};

static DEFINE_IDA(hd44780_lcd_numbers);

static struct lcd_file *hd44780_lcd_of(struct file *file)
{
	struct seq_file *seq = file->private_data;

	return seq->private;
}

static int hd44780_lcd_show(struct seq_file *seq, void *unused)
{
	struct lcd_file *lcd = seq->private;
	char *buffer;
	int ret;

	ret = hd44780_display_lock(lcd->display);
	if (ret)
		return ret;

	if (seq_get_buf(seq, &buffer) > TEXT_READ_SIZE)
		seq_commit(seq, text_screen_read(hd44780_display_look(lcd->display), buffer));
	else
		seq_commit(seq, -1);
	lcd->changes_seen = lcd->display->changes;

	mutex_unlock(&lcd->display->lock);

	return 0;
}

static int hd44780_lcd_remove_boot_message(struct hd44780_display *display)
{
	int ret;

	/* Waiting for a writer here would delay the opening of every misc device. */
	if (!READ_ONCE(display->stack.boot_message))
		return 0;

	ret = hd44780_display_lock(display);
	if (ret)
		return ret;

	text_stack_remove_boot_message(&display->stack);
	lcdbus_worker_request(display->worker, LCDBUS_UPDATE_CHANGES);
	mutex_unlock(&display->lock);

	return 0;
}

/* The misc core holds its mutex here, so the node cannot go away meanwhile. */
static int hd44780_lcd_open(struct inode *inode, struct file *file)
{
	struct lcd_node *node = container_of(file->private_data, typeof(*node),
					     misc);
	struct lcd_file *lcd;
	int ret;

	if (file->f_mode & FMODE_WRITE) {
		ret = hd44780_lcd_remove_boot_message(node->display);
		if (ret)
			return ret;
	}

	lcd = kzalloc(sizeof(*lcd), GFP_KERNEL_ACCOUNT);
	if (!lcd)
		return -ENOMEM;

	file->private_data = NULL;
	ret = single_open(file, hd44780_lcd_show, lcd);
	if (ret) {
		kfree(lcd);
		return ret;
	}

	lcd->display = node->display;
	lcd->changes_seen = READ_ONCE(lcd->display->changes);
	kref_get(&lcd->display->ref);

	/* single_open() forbids pwrite(). Like a seek, its offset does no harm. */
	file->f_mode |= FMODE_PWRITE;

	return 0;
}

static int hd44780_lcd_release(struct inode *inode, struct file *file)
{
	struct lcd_file *lcd = hd44780_lcd_of(file);
	struct text_escape *escape = &lcd->writer.parser.escape;
	struct hd44780_display *display = lcd->display;

	if (display->keeps_escapes && escape->state != TEXT_GROUND) {
		mutex_lock(&display->lock);
		text_escape_hand_over(&display->unfinished_escape, escape);
		mutex_unlock(&display->lock);
	}

	if (lcd->writer.popup) {
		mutex_lock(&display->lock);
		text_stack_let_go(&lcd->writer);
		mutex_unlock(&display->lock);

		/* close() waits for the screen, so it also waits for a pop-up to go. */
		lcdbus_worker_request(display->worker, LCDBUS_UPDATE_CHANGES);
		lcdbus_worker_sync(display->worker);
	}

	hd44780_display_put(display);
	kfree(lcd);

	return single_release(inode, file);
}

/* The offset says where to read. Text is always written at the cursor. */
static loff_t hd44780_lcd_llseek(struct file *file, loff_t offset, int whence)
{
	struct hd44780_display *display = hd44780_lcd_of(file)->display;
	char text[TEXT_READ_SIZE];
	loff_t size;
	int ret;

	if (!(file->f_mode & FMODE_READ))
		return noop_llseek(file, offset, whence);
	if (whence != SEEK_END)
		return seq_lseek(file, offset, whence);

	ret = hd44780_display_lock(display);
	if (ret)
		return ret;

	size = text_screen_read(hd44780_display_look(display), text);
	mutex_unlock(&display->lock);

	if (check_add_overflow(offset, size, &offset))
		return -EINVAL;

	return seq_lseek(file, offset, SEEK_SET);
}

static int hd44780_lcd_write_piece(struct lcd_file *lcd, struct iov_iter *from, u8 *buffer,
				   size_t size)
{
	int ret;

	/* Copy before locking, so that a slow page fault delays no other writer. */
	if (!copy_from_iter_full(buffer, size, from))
		return -EFAULT;

	ret = hd44780_display_lock(lcd->display);
	if (ret)
		return ret;

	if (!lcd->has_written)
		text_escape_hand_over(&lcd->writer.parser.escape,
				      &lcd->display->unfinished_escape);
	lcd->has_written = true;

	ret = hd44780_display_write(lcd->display, &lcd->writer, buffer, size);
	mutex_unlock(&lcd->display->lock);

	return ret;
}

static ssize_t hd44780_lcd_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	size_t room = min_t(size_t, iov_iter_count(from), WHOLE_WRITE_SIZE);
	struct lcd_file *lcd = hd44780_lcd_of(iocb->ki_filp);
	size_t written = 0;
	u8 *buffer;
	int ret;

	buffer = kvmalloc(room, GFP_KERNEL);
	if (!buffer)
		return -ENOMEM;

	for (;;) {
		size_t size = min(room, iov_iter_count(from));

		ret = hd44780_lcd_write_piece(lcd, from, buffer, size);
		if (ret)
			break;

		written += size;
		if (!iov_iter_count(from) || signal_pending(current))
			break;
		cond_resched();
	}

	kvfree(buffer);

	if (!written)
		return ret;
	if (iocb->ki_flags & IOCB_DSYNC)
		return lcdbus_worker_sync(lcd->display->worker) ?: written;

	return written;
}

/* Always ready. EPOLLPRI says that reading would give something new, as in sysfs. */
static __poll_t hd44780_lcd_poll(struct file *file, poll_table *wait)
{
	struct lcd_file *lcd = hd44780_lcd_of(file);
	struct hd44780_display *display = lcd->display;
	__poll_t events = DEFAULT_POLLMASK;

	poll_wait(file, &display->changed, wait);
	if (!(file->f_mode & FMODE_READ) || !(poll_requested_events(wait) & EPOLLPRI))
		return events;

	mutex_lock(&display->lock);
	hd44780_display_look(display);
	if (display->is_gone || display->changes != lcd->changes_seen)
		events |= EPOLLPRI;
	mutex_unlock(&display->lock);

	return events;
}

static int hd44780_lcd_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	return lcdbus_worker_sync(hd44780_lcd_of(file)->display->worker);
}

static int hd44780_lcd_flush(struct file *file, fl_owner_t owner)
{
	return file->f_mode & FMODE_WRITE ? hd44780_lcd_fsync(file, 0, 0, 0) : 0;
}

static long hd44780_lcd_ioctl(struct file *file, unsigned int command, unsigned long arg)
{
	struct hd44780_display *display = hd44780_lcd_of(file)->display;
	struct winsize size = {};
	int ret;

	if (command != TIOCGWINSZ)
		return -ENOTTY;

	ret = hd44780_display_lock(display);
	if (ret)
		return ret;

	size.ws_col = display->stack.shared.geometry.columns;
	size.ws_row = display->stack.shared.geometry.rows;
	mutex_unlock(&display->lock);

	return copy_to_user((void __user *)arg, &size, sizeof(size)) ? -EFAULT : 0;
}

static const struct file_operations hd44780_lcd_fops = {
	.owner = THIS_MODULE,
	.open = hd44780_lcd_open,
	.release = hd44780_lcd_release,
	.llseek = hd44780_lcd_llseek,
	.read_iter = seq_read_iter,
	.write_iter = hd44780_lcd_write_iter,
	.splice_read = compat_copy_splice_read,
	.splice_write = iter_file_splice_write,
	.poll = hd44780_lcd_poll,
	.fsync = hd44780_lcd_fsync,
	.flush = hd44780_lcd_flush,
	.unlocked_ioctl = hd44780_lcd_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};

/* Registers @node under the first free number from @lowest. */
static int hd44780_lcd_register(struct lcd_node *node, unsigned int lowest)
{
	int ret;

	node->number = ida_alloc_min(&hd44780_lcd_numbers, lowest, GFP_KERNEL);
	if (node->number < 0)
		return node->number;

	snprintf(node->name, sizeof(node->name), "lcd%d", node->number);
	node->misc.name = node->number ? node->name : "lcd";
	node->misc.minor = node->number ? MISC_DYNAMIC_MINOR : LCD_MINOR;

	ret = misc_register(&node->misc);
	if (ret)
		ida_free(&hd44780_lcd_numbers, node->number);

	return ret;
}

static void hd44780_lcd_unregister(void *data)
{
	struct lcd_node *node = data;

	misc_deregister(&node->misc);
	ida_free(&hd44780_lcd_numbers, node->number);
}

/* An alias "lcdN" keeps its number, whichever display is probed first. */
static unsigned int hd44780_lcd_lowest_number(struct device *dev)
{
	int alias = of_alias_get_id(dev->of_node, "lcd");

	return alias >= 0 ? alias : max(of_alias_get_highest_id("lcd") + 1, 0);
}

int devm_hd44780_chardev_register(struct device *dev,
				  struct hd44780_display *display)
{
	struct lcd_node *node;
	int ret;

	node = devm_kzalloc(dev, sizeof(*node), GFP_KERNEL);
	if (!node)
		return -ENOMEM;

	node->display = display;
	node->misc.fops = &hd44780_lcd_fops;
	node->misc.parent = dev;

	ret = hd44780_lcd_register(node, hd44780_lcd_lowest_number(dev));
	/* Mainline's charlcd may have /dev/lcd. */
	if (ret == -EBUSY)
		ret = hd44780_lcd_register(node, 1);
	if (ret)
		return dev_err_probe(dev, ret, "cannot create a device node\n");

	dev_info(dev, "%ux%u character display at /dev/%s\n",
		 display->stack.shared.geometry.columns, display->stack.shared.geometry.rows,
		 node->misc.name);

	return devm_add_action_or_reset(dev, hd44780_lcd_unregister, node);
}
