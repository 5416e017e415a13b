/* SPDX-License-Identifier: GPL-2.0 */
#include <stddef.h>

#define struct_size(pointer, member, count)	offsetof(typeof(*(pointer)), member[count])
