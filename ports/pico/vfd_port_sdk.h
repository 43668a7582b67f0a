/* The Pico SDK's inline part of vfd_port_internal.h. A bank is 32 GPIOs, and counts from 0. */
#ifndef VFD_PORT_SDK_H
#define VFD_PORT_SDK_H

#include "hardware/clocks.h"
#include "hardware/gpio.h"
#include "vfd_pico.h"

#if PICO_RP2350
/* Neither its Cortex-M33 nor its Hazard3 counts down and branches in one cycle. */
#define VFD_SPIN_CYCLES_PER_TURN 2
#endif
#include <vfd_spin.h>

/* A write that the compiler knows to be empty is left out. */
#define IS_SURELY_ZERO(mask) (__builtin_constant_p(mask) && (mask) == 0)

static __force_inline void sdk_write(uintptr_t bank, uint32_t high, uint32_t low) {
    if (NUM_BANK0_GPIOS <= 32) bank = 0;
    if (!IS_SURELY_ZERO(high)) gpio_set_mask_n(bank, high);
    if (!IS_SURELY_ZERO(low)) gpio_clr_mask_n(bank, low);
}

static inline uint32_t sdk_cpu_hz(void) {
    return clock_get_hz(clk_sys);
}

static inline uint32_t sdk_turns(uint32_t cpu_hz, uint16_t ns) {
    return vfd_spin_turns(cpu_hz, ns);
}

static __force_inline void sdk_spin(uint32_t turns) {
    vfd_spin(turns);
}

#endif
