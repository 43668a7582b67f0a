/**
 * @file
 * A busy-wait for `vfd_host.delay_ns` that counts processor cycles, and so needs no timer. It works
 * with interrupts masked. Interrupts and flash wait states make it longer, and never shorter.
 *
 * It is for Cortex-M, RISC-V and Xtensa at up to 1.9 GHz, with GCC or Clang.
 */

#ifndef VFD_SPIN_H
#define VFD_SPIN_H

#include <stdint.h>

/**
 * The fewest cycles in which the core can count down and branch back. A Cortex-M7 can do it in one,
 * and the compiler's macros do not tell that from an M4, so include your device's CMSIS header
 * first. If you know your core, you may define this yourself.
 */
#ifndef VFD_SPIN_CYCLES_PER_TURN
#if defined(__ARM_ARCH_6M__) || defined(__ARM_ARCH_7M__) || defined(__ARM_ARCH_8M_BASE__) ||       \
    (defined(__CORTEX_M) && __CORTEX_M == 4)
#define VFD_SPIN_CYCLES_PER_TURN 3
#elif defined(__CORTEX_M) && __CORTEX_M == 33
#define VFD_SPIN_CYCLES_PER_TURN 2
#else
#define VFD_SPIN_CYCLES_PER_TURN 1
#endif
#endif

/** How many turns of `vfd_spin` last at least `ns` on a processor that runs at `cpu_hz`. */
static inline uint32_t vfd_spin_turns(uint32_t cpu_hz, uint16_t ns) {
    /* Each step rounds up, and none divides at run time, which a Cortex-M0 does slowly. */
    const uint32_t scale = (uint32_t)((1ull << 41) / 1000000000u / VFD_SPIN_CYCLES_PER_TURN) + 1;
    const uint32_t turns_in_32768_ns = (((cpu_hz >> 10) + 1) * scale >> 16) + 1;
    return (ns * turns_in_32768_ns >> 15) + 1;
}

/** Runs the loop `turns` times, which must be 1 or more. */
static inline void vfd_spin(uint32_t turns) {
#if defined(__arm__)
    __asm volatile(".syntax unified\n1: subs %0, #1\nbne 1b" : "+l"(turns) : : "cc", "memory");
#elif defined(__riscv) || defined(__XTENSA__)
    __asm volatile("1: addi %0, %0, -1\nbnez %0, 1b" : "+r"(turns) : : "memory");
#else
    /* A desktop can compile firmware's code, but its time is not counted. */
    for (volatile uint32_t left = turns; left != 0; left = left - 1) {
    }
#endif
}

/** Waits at least `ns` on a processor that runs at `cpu_hz` or less. */
static inline void vfd_spin_ns(uint32_t cpu_hz, uint32_t ns) {
    const uint32_t longest_turns = vfd_spin_turns(cpu_hz, UINT16_MAX);
    for (; ns > UINT16_MAX; ns -= UINT16_MAX) {
        vfd_spin(longest_turns);
    }
    vfd_spin(vfd_spin_turns(cpu_hz, (uint16_t)ns));
}

#endif
