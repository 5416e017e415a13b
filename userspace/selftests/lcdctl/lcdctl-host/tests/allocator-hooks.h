/* SPDX-License-Identifier: GPL-2.0 */
/* From clang's sanitizer/allocator_interface.h. Lint compiles with gcc, which lacks that file. */
#include <stddef.h>

typedef void malloc_hook(const volatile void *block, size_t size);
typedef void free_hook(const volatile void *block);

int __sanitizer_install_malloc_and_free_hooks(malloc_hook *on_malloc, free_hook *on_free);
