// SPDX-License-Identifier: GPL-2.0
/* Whether our kernel modules are built, loaded and up to date. */
#include <sys/utsname.h>

#include "doctor.h"
#include "version.h"

#define MODULE_LIST_LIMIT	(16 << 20)
#define DRM_MODULE		"lcdbus-graphic-drm"
#define OLDEST_FOR_DRM		"6.12"
#define REBUILD			"run 'sudo dkms autoinstall', and reboot"

/**
 * struct build - what tells two builds of a kernel module apart
 * @version: the version of lcdbus, or NULL
 * @checksum: the "srcversion", which changes with the source code, or NULL
 */
struct build {
	const char *version;
	const char *checksum;
};

static const char *kernel_release(void)
{
	static struct utsname system;

	uname(&system);
	return system.release;
}

/* Only modinfo knows which of several files would be loaded, and can unpack it. */
static const char *installed_field(const char *module, const char *field)
{
	FILE *modinfo = popen(format("PATH=$PATH:/usr/sbin:/sbin modinfo -F %s '%s' 2> /dev/null",
				     field, module), "re");
	char *value = NULL;

	if (!modinfo)
		return NULL;
	if (fscanf(modinfo, "%ms", &value) != 1)
		value = NULL;
	pclose(modinfo);
	return value;
}

static const char *build_name(struct build build, bool with_checksum)
{
	return with_checksum ? format("%s (source %s)", build.version, build.checksum) :
			       build.version ?: "of an unknown version";
}

/* Returns false if it reports a problem. */
static bool examine_version(struct findings *findings, const char *module, struct build loaded)
{
	struct build installed = loaded;
	bool other_source;

	/* A kernel module that was loaded with insmod has no installed copy. */
	if (installed_field(module, "vermagic"))
		installed = (struct build){ installed_field(module, "version"),
					    installed_field(module, "srcversion") };
	other_source = equal(loaded.version, installed.version) && loaded.checksum &&
		       installed.checksum && !equal(loaded.checksum, installed.checksum);

	if (!equal(loaded.version, installed.version) || other_source)
		report_problem(findings,
			       "reboot. If this stays, the initramfs holds an old copy: run 'sudo update-initramfs -u -k all', and reboot again",
			       "the kernel module %s that is loaded is %s, but the installed one is %s",
			       module, build_name(loaded, other_source),
			       build_name(installed, other_source));
	else if (!equal(loaded.version, LCDBUS_VERSION))
		report_problem(findings, "install lcdbus again, and reboot",
			       "the kernel module %s is %s, but lcdctl is %s", module,
			       build_name(loaded, false), LCDBUS_VERSION);
	else
		return true;
	return false;
}

const char *examine_loaded_modules(struct findings *findings)
{
	const char *list = "";
	bool current = true;

	for (char **folder = find_paths("/sys/module/lcdbus*"); *folder; folder++) {
		const struct build loaded = { read_attribute(*folder, "version"),
					      read_attribute(*folder, "srcversion") };

		if (starts_with(basename(*folder), "lcdbus_sim"))
			continue;
		list = format("%s %s=%s", list, basename(*folder), loaded.version ?: "unknown");
		/* They are installed together, so one report is enough. */
		current = current && examine_version(findings, basename(*folder), loaded);
	}
	return list;
}

static const char *modules_folder(void)
{
	return format("/lib/modules/%s", kernel_release());
}

static bool is_installed(const char *module)
{
	struct bytes list;

	return read_file(format("%s/modules.dep", modules_folder()), MODULE_LIST_LIMIT, &list) &&
	       strstr(list.data, format("/%s.ko", module));
}

void examine_missing_module(struct findings *findings, const char *display, const char *module)
{
	const char *release = kernel_release();

	if (is_installed(module))
		report_problem(findings, format("run 'sudo modprobe %s'", module),
			       "%s: the kernel module %s is installed, but not loaded", display,
			       module);
	else
		report_problem(findings,
			       exists(modules_folder(), "build") ? REBUILD :
			       format("install linux-headers-%s, " REBUILD, release),
			       "%s: the kernel module %s is not built for kernel %s", display,
			       module, release);
}

void examine_drm(struct findings *findings, const char *display, const char *controller)
{
	const bool too_old = strverscmp(kernel_release(), OLDEST_FOR_DRM) < 0;
	const char *cure = too_old ? "upgrade to Linux " OLDEST_FOR_DRM " or later" :
				     "if this kernel has DRM, " REBUILD;

	if (exists("/sys/module", "lcdbus_graphic_drm"))
		return;
	if (is_installed(DRM_MODULE)) {
		examine_missing_module(findings, display, DRM_MODULE);
		return;
	}
	cure = format("%s. To do without it, run 'sudo lcdctl setup %s node=%s drm='", cure,
		      controller, display);
	report_problem(findings, cure, "%s: drm is not available, because kernel %s %s", display,
		       kernel_release(), too_old ? "is too old" : "lacks " DRM_MODULE);
}
