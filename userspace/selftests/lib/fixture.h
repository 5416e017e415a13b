/* SPDX-License-Identifier: GPL-2.0 */
/* The kernel's test harness, and the fixture that most tests of a display need. */
#ifndef SELFTESTS_FIXTURE_H
#define SELFTESTS_FIXTURE_H

#include "kselftest_harness.h"
#include "panel.h"

/* Each test powers self->panel for itself, and fails for any violation. */
#define PANEL_FIXTURE(name)					\
	FIXTURE(name) {						\
		struct panel panel;				\
	};							\
	FIXTURE_SETUP(name)					\
	{							\
	}							\
	FIXTURE_TEARDOWN(name)					\
	{							\
		EXPECT_EQ(0, panel_close(&self->panel));	\
	}

#endif
