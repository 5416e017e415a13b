// SPDX-License-Identifier: GPL-2.0
/* /dev/lcd: files write to and read from the screen, never the bus. */

#include <linux/device.h>
#include <linux/fs.h>
#include <linux/mm.h>
#include <linux/module.h>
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
#include "private.h"

/* A longer write is applied in pieces, and others may write between them. */
#define WHOLE_WRITE_SIZE	SZ_64K

/* The display's lock protects this. @changes_seen is its count at the last read. */
struct lcd_file {
	struct lcdbus_text *text;
	struct text_writer writer;
	unsigned long changes_seen;
	bool has_written;
	bool has_woken;
};

static struct lcd_file *lcdbus_lcd_of(struct file *file)
{
	struct seq_file *seq = file->private_data;

	return seq->private;
}

static size_t lcdbus_lcd_read_size(const struct lcdbus_text *text)
{
	return text_read_size(text->config.geometry.columns, text->config.geometry.rows);
}

static size_t lcdbus_lcd_read(struct lcdbus_text *text, char *buffer)
{
	lcdbus_text_look(text);

	return text_screen_read(text->stack.lowest, buffer);
}

static int lcdbus_lcd_show(struct seq_file *seq, void *unused)
{
	struct lcd_file *lcd = seq->private;
	char *buffer;
	int ret;

	ret = lcdbus_text_lock(lcd->text);
	if (ret)
		return ret;

	if (seq_get_buf(seq, &buffer) > lcdbus_lcd_read_size(lcd->text))
		seq_commit(seq, lcdbus_lcd_read(lcd->text, buffer));
	else
		seq_commit(seq, -1);
	lcd->changes_seen = lcd->text->changes;

	mutex_unlock(&lcd->text->lock);

	return 0;
}

/* The misc core holds its mutex here, so the node cannot go away meanwhile. */
static int lcdbus_lcd_open(struct inode *inode, struct file *file)
{
	struct lcdbus_text *text = container_of(file->private_data, typeof(*text), misc);
	struct lcd_file *lcd;
	int ret;

	/* Lock only if needed: waiting here delays the opening of every misc device. */
	if ((file->f_mode & FMODE_WRITE) && READ_ONCE(text->stack.boot_message)) {
		ret = lcdbus_text_lock(text);
		if (ret)
			return ret;

		text_stack_remove_boot_message(&text->stack);
		lcdbus_text_request_update(text, 0);
		mutex_unlock(&text->lock);
	}

	lcd = kzalloc(sizeof(*lcd), GFP_KERNEL_ACCOUNT);
	if (!lcd)
		return -ENOMEM;

	file->private_data = NULL;
	ret = single_open(file, lcdbus_lcd_show, lcd);
	if (!ret && !try_module_get(text->driver))
		ret = single_release(inode, file) ?: -ENODEV;
	if (ret) {
		kfree(lcd);
		return ret;
	}

	lcd->text = text;
	lcd->changes_seen = READ_ONCE(lcd->text->changes);
	lcdbus_worker_get(&text->worker);

	/* single_open() forbids pwrite(). Like a seek, its offset does no harm. */
	file->f_mode |= FMODE_PWRITE;

	return 0;
}

static int lcdbus_lcd_release(struct inode *inode, struct file *file)
{
	struct lcd_file *lcd = lcdbus_lcd_of(file);
	struct text_escape *escape = &lcd->writer.parser.escape;
	struct lcdbus_text *text = lcd->text;

	if (text->config.keeps_escapes && escape->state != TEXT_GROUND) {
		mutex_lock(&text->lock);
		text_escape_hand_over(&text->unfinished_escape, escape);
		mutex_unlock(&text->lock);
	}

	if (lcd->writer.popup) {
		mutex_lock(&text->lock);
		text_stack_let_go(&lcd->writer);
		mutex_unlock(&text->lock);

		/* close() waits for the screen, so it also waits for a pop-up to go. */
		lcdbus_worker_request(&text->worker, LCDBUS_UPDATE_CHANGES);
		lcdbus_worker_sync(&text->worker);
	}

	module_put(text->driver);
	lcdbus_worker_put(&text->worker);
	kfree(lcd);

	return single_release(inode, file);
}

/* The offset says where to read. Text is always written at the cursor. */
static loff_t lcdbus_lcd_llseek(struct file *file, loff_t offset, int whence)
{
	struct lcdbus_text *text = lcdbus_lcd_of(file)->text;
	loff_t size = 0;
	char *buffer;
	int ret;

	if (!(file->f_mode & FMODE_READ))
		return noop_llseek(file, offset, whence);
	if (whence != SEEK_END)
		return seq_lseek(file, offset, whence);

	buffer = kvmalloc(lcdbus_lcd_read_size(text), GFP_KERNEL);
	ret = buffer ? lcdbus_text_lock(text) : -ENOMEM;
	if (!ret) {
		size = lcdbus_lcd_read(text, buffer);
		mutex_unlock(&text->lock);
	}
	kvfree(buffer);
	if (ret)
		return ret;

	if (check_add_overflow(offset, size, &offset))
		return -EINVAL;

	return seq_lseek(file, offset, SEEK_SET);
}

static int lcdbus_lcd_write_piece(struct lcd_file *lcd, struct iov_iter *from, u8 *buffer,
				  size_t size)
{
	struct text_escape *escape = &lcd->writer.parser.escape;
	struct lcdbus_text *text = lcd->text;
	int ret;

	/* Copy before locking, so that a slow page fault delays no other writer. */
	if (!copy_from_iter_full(buffer, size, from))
		return -EFAULT;

	ret = lcdbus_text_lock(text);
	if (ret)
		return ret;

	if (!lcd->has_written)
		text_escape_hand_over(escape, &text->unfinished_escape);
	lcd->has_written = true;

	ret = text_stack_write(&text->stack, &lcd->writer, buffer, size, ktime_get_ns());
	if (escape->events & TEXT_EVENT_MISFIT)
		dev_info_ratelimited(text->misc.parent,
				     "refused a rectangle that is not within %ux%u dots\n",
				     text->config.geometry.width, text->config.geometry.height);

	/* Only once for each file, so that a user can blank the display under a clock. */
	if (text->config.picture && text->stack.shared->is_written && !lcd->has_woken) {
		WRITE_ONCE(text->config.picture->is_blanked, false);
		lcd->has_woken = true;
	}

	lcdbus_text_request_update(text, escape->events);
	mutex_unlock(&text->lock);

	return ret;
}

static ssize_t lcdbus_lcd_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	size_t room = min_t(size_t, iov_iter_count(from), WHOLE_WRITE_SIZE);
	struct lcd_file *lcd = lcdbus_lcd_of(iocb->ki_filp);
	size_t written = 0;
	u8 *buffer;
	int ret;

	buffer = kvmalloc(room, GFP_KERNEL);
	if (!buffer)
		return -ENOMEM;

	for (;;) {
		size_t size = min(room, iov_iter_count(from));

		ret = lcdbus_lcd_write_piece(lcd, from, buffer, size);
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
		return lcdbus_worker_sync(&lcd->text->worker) ?: written;

	return written;
}

/* Always ready. EPOLLPRI says that reading would give something new, as in sysfs. */
static __poll_t lcdbus_lcd_poll(struct file *file, poll_table *wait)
{
	struct lcd_file *lcd = lcdbus_lcd_of(file);
	struct lcdbus_text *text = lcd->text;
	__poll_t events = DEFAULT_POLLMASK;

	poll_wait(file, &text->changed, wait);
	if (!(file->f_mode & FMODE_READ) || !(poll_requested_events(wait) & EPOLLPRI))
		return events;

	mutex_lock(&text->lock);
	if (!text->is_gone)
		lcdbus_text_look(text);
	if (text->is_gone || text->changes != lcd->changes_seen)
		events |= EPOLLPRI;
	mutex_unlock(&text->lock);

	return events;
}

static int lcdbus_lcd_fsync(struct file *file, loff_t start, loff_t end, int datasync)
{
	return lcdbus_worker_sync(&lcdbus_lcd_of(file)->text->worker);
}

static int lcdbus_lcd_flush(struct file *file, fl_owner_t owner)
{
	return file->f_mode & FMODE_WRITE ? lcdbus_lcd_fsync(file, 0, 0, 0) : 0;
}

/* Fills in @state, and @dots unless that is NULL. */
static int lcdbus_lcd_look(struct lcd_file *lcd, struct lcdbus_state *state, u8 *dots)
{
	struct lcdbus_text *text = lcd->text;
	const struct text_popup *popup;
	int ret;

	ret = lcdbus_text_lock(text);
	if (ret)
		return ret;

	lcdbus_text_look(text);
	state->flags = text->state |
		       (lcdbus_text_override(text) == LCDBUS_BACKLIGHT_LIT ? LCDBUS_STATE_LIT : 0);
	popup = lcd->writer.popup;
	state->on_top_since_ns = popup ? popup->on_top_since : 0;
	ret = popup ? popup->error : 0;
	if (dots) {
		memcpy(dots, text->visible.dots, text->dots_size);
		lcd->changes_seen = text->changes;
	}
	mutex_unlock(&text->lock);

	return ret;
}

static int lcdbus_lcd_get_state(struct file *file, struct lcdbus_state __user *argument)
{
	struct lcd_file *lcd = lcdbus_lcd_of(file);
	size_t size = lcd->text->dots_size;
	struct lcdbus_state state;
	u8 *dots = NULL;
	int ret;

	if (copy_from_user(&state, argument, sizeof(state)))
		return -EFAULT;

	if (state.dots) {
		if (!(file->f_mode & FMODE_READ))
			return -EBADF;
		if (!size || state.dots_size < size)
			return -EINVAL;
		dots = kvmalloc(size, GFP_KERNEL);
		if (!dots)
			return -ENOMEM;
	}

	ret = lcdbus_lcd_look(lcd, &state, dots);
	if (!ret && (copy_to_user(argument, &state, sizeof(state)) ||
		     (dots && copy_to_user(u64_to_user_ptr(state.dots), dots, size))))
		ret = -EFAULT;
	kvfree(dots);

	return ret;
}

static long lcdbus_lcd_ioctl(struct file *file, unsigned int command, unsigned long arg)
{
	struct lcdbus_text *text = lcdbus_lcd_of(file)->text;
	const struct winsize size = {
		.ws_col = text->config.geometry.columns,
		.ws_row = text->config.geometry.rows,
		.ws_xpixel = text->config.geometry.width,
		.ws_ypixel = text->config.geometry.height,
	};

	if (command == LCDBUS_GET_STATE)
		return lcdbus_lcd_get_state(file, (void __user *)arg);
	if (command != TIOCGWINSZ)
		return -ENOTTY;
	if (READ_ONCE(text->is_gone))
		return -ENODEV;

	return copy_to_user((void __user *)arg, &size, sizeof(size)) ? -EFAULT : 0;
}

const struct file_operations lcdbus_text_fops = {
	.owner = THIS_MODULE,
	.open = lcdbus_lcd_open,
	.release = lcdbus_lcd_release,
	.llseek = lcdbus_lcd_llseek,
	.read_iter = seq_read_iter,
	.write_iter = lcdbus_lcd_write_iter,
	.splice_read = compat_copy_splice_read,
	.splice_write = iter_file_splice_write,
	.poll = lcdbus_lcd_poll,
	.fsync = lcdbus_lcd_fsync,
	.flush = lcdbus_lcd_flush,
	.unlocked_ioctl = lcdbus_lcd_ioctl,
	.compat_ioctl = compat_ptr_ioctl,
};
