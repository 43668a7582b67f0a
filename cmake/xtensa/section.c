/* The built-in critical section on Xtensa, where Rust has no inline assembly. It is part of
 * libvfd.a, and is compiled as C++ in a project that has no C. */
#include <stddef.h>

#ifdef VFD_DRIVER_IS_IN_THIS_FILE
#define FOR_THE_DRIVER static __attribute__((used))
#else
#define FOR_THE_DRIVER
#endif

FOR_THE_DRIVER size_t enter(void) __asm__("vfd_xtensa_enter");
FOR_THE_DRIVER void leave(size_t state) __asm__("vfd_xtensa_exit");

/* On an ESP32, only assembly runs above level 3, and some of that must never be held up. */
#ifdef __XTENSA_WINDOWED_ABI__
#define LEVEL "3"
#else
#define LEVEL "15"
#endif

/* The chips with two cores have s32c1i. GCC has said so directly only since version 13. */
#if (defined(__XCHAL_HAVE_S32C1I) && __XCHAL_HAVE_S32C1I) ||                                       \
    defined(__GCC_HAVE_SYNC_COMPARE_AND_SWAP_4)
#define MAY_HAVE_TWO_CORES
static volatile size_t is_held;
#endif

FOR_THE_DRIVER size_t enter(void) {
    size_t state;
    __asm__ volatile("rsil %0, " LEVEL : "=a"(state) : : "memory");
#ifdef MAY_HAVE_TWO_CORES
    /* A holder cannot be preempted, so it is on the other core, and about to leave. */
    for (size_t was_held = 1; was_held != 0;) {
        __asm__ volatile("wsr.scompare1 %2\n s32c1i %0, %1, 0"
                         : "+a"(was_held)
                         : "a"(&is_held), "a"(0)
                         : "memory");
    }
#endif
    return state;
}

FOR_THE_DRIVER void leave(size_t state) {
#ifdef MAY_HAVE_TWO_CORES
    __asm__ volatile("memw" : : : "memory");
    is_held = 0;
#endif
    __asm__ volatile("wsr.ps %0\n rsync" : : "a"(state) : "memory");
}
