/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDBUS_SHIM_KERNEL_H
#define LCDBUS_SHIM_KERNEL_H

#include_next <linux/kernel.h>
#include <limits.h>
#include <stdlib.h>

#ifndef ARRAY_SIZE
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#endif

#define min_t(type, a, b)	({ type _a = (a), _b = (b); _a < _b ? _a : _b; })
#ifndef max
#define max(a, b)		({ __auto_type _c = (a); __auto_type _d = (b); _c > _d ? _c : _d; })
#endif
#define max_t(type, a, b)	({ type _e = (a), _f = (b); _e > _f ? _e : _f; })
#define DIV_ROUND_UP(n, d)	__KERNEL_DIV_ROUND_UP(n, d)
#define fls(word)		((word) ? 32 - __builtin_clz(word) : 0)
#define BITS_PER_BYTE		8
#define clamp(value, low, high)	min_t(int, max(value, low), high)

#endif
