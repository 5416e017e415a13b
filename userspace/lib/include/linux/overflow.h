/* SPDX-License-Identifier: GPL-2.0 */
#define struct_size(pointer, member, count) \
	(sizeof(*(pointer)) + (count) * sizeof(*(pointer)->member))
