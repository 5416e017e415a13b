// SPDX-License-Identifier: GPL-2.0
/* Replacing config.txt, so that neither a power cut nor a second editor loses anything. */
#include <fcntl.h>
#include <libgen.h>
#include <sys/file.h>
#include <sys/stat.h>

#include "boot.h"

/* The file is replaced, so the lock is on its folder. Where that fails, save() still checks. */
void save_lock(const char *path)
{
	char *real = realpath(path, NULL);
	const int folder = real ? open(dirname(real), O_RDONLY | O_CLOEXEC) : -1;

	if (folder >= 0)
		flock(folder, LOCK_EX);
}

static const char *explain(int error)
{
	const char *cure = "";

	if (error == EROFS)
		cure = "; remount its partition for writing";
	else if (error == ENOSPC || error == EDQUOT)
		cure = "; delete some files from its partition";
	else if ((error == EACCES || error == EPERM) && geteuid())
		cure = "; run this with sudo";
	return format("%s%s", strerror(error), cure);
}

/* After a power cut, @path has either its old contents or all of the new ones. */
static void replace_file(const char *path, struct bytes contents, const struct stat *like)
{
	char *temporary = format("%s.XXXXXX", path);
	int fd = mkostemp(temporary, O_CLOEXEC), folder;

	if (fd < 0)
		die(STATUS_FAILED, "cannot write beside %s: %s", path, explain(errno));

	/* FAT, where the file usually is, has neither owners nor modes to set. */
	if ((fchown(fd, like->st_uid, like->st_gid) && errno != EPERM) ||
	    (fchmod(fd, like->st_mode & ALLPERMS) && errno != EPERM) ||
	    !write_all(fd, contents.data, contents.size) || fsync(fd) || close(fd) ||
	    rename(temporary, path)) {
		int error = errno;

		unlink(temporary);
		die(STATUS_FAILED, "cannot write %s: %s; it is as it was", path, explain(error));
	}

	folder = open(dirname(temporary), O_RDONLY | O_CLOEXEC);
	if (folder < 0 || fsync(folder))
		die(STATUS_FAILED, "cannot flush %s to the disk: %m; run sync", path);
	close(folder);
}

const char *save(const struct boot_file *file, struct bytes contents)
{
	char *path = realpath(file->path, NULL), *backup;
	struct bytes now;
	struct stat old;

	if (!path || stat(path, &old))
		die(STATUS_FAILED, "cannot find %s: %m", file->path);
	if (!S_ISREG(old.st_mode))
		die(STATUS_FAILED, "%s is not a regular file, so it cannot be replaced", path);
	if (!read_file(path, CONFIG_MAX_BYTES, &now) || !equal(now.data, file->bytes.data))
		die(STATUS_FAILED, "another program has just changed %s; run this again", path);

	backup = format("%s.bak", path);
	replace_file(backup, file->bytes, &old);
	replace_file(path, contents, &old);
	return backup;
}
