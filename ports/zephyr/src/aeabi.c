/* The Arm ABI's memory helpers, which rustc calls and Zephyr's minimal C library lacks. */

#include <string.h>
#include <zephyr/toolchain.h>

/* Each has variants for pointers that are aligned to 4 and to 8 bytes. */
#define DEFINE_HELPER(name, call, ...)                                                             \
    __weak void name(__VA_ARGS__) {                                                                \
        call;                                                                                      \
    }                                                                                              \
    __weak void name##4(__VA_ARGS__) {                                                             \
        call;                                                                                      \
    }                                                                                              \
    __weak void name##8(__VA_ARGS__) {                                                             \
        call;                                                                                      \
    }

DEFINE_HELPER(__aeabi_memcpy, memcpy(to, from, size), void *to, const void *from, size_t size)
DEFINE_HELPER(__aeabi_memmove, memmove(to, from, size), void *to, const void *from, size_t size)
DEFINE_HELPER(__aeabi_memset, memset(to, value, size), void *to, size_t size, int value)
DEFINE_HELPER(__aeabi_memclr, memset(to, 0, size), void *to, size_t size)
