/* SPDX-License-Identifier: GPL-2.0 */
#include <stdlib.h>

#define GFP_KERNEL_ACCOUNT	0

#define kzalloc(size, flags)	((void)(flags), calloc(1, size))
#define kfree(pointer)		free(pointer)
#define kvzalloc		kzalloc
#define kvfree			kfree
