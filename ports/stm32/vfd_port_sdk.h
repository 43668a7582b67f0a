/* STM32Cube's inline part of vfd_port_internal.h. A bank is the address of a GPIO port. */
#ifndef VFD_PORT_SDK_H
#define VFD_PORT_SDK_H

#include "vfd_stm32.h"

#include <vfd_spin.h>

__attribute__((always_inline)) static inline void sdk_write(uintptr_t bank, uint32_t high,
                                                            uint32_t low) {
    ((GPIO_TypeDef *)bank)->BSRR = high | low << 16;
    /* A wait must not start while this is still in a write buffer. */
    __DSB();
}

static inline uint32_t sdk_cpu_hz(void) {
    return SystemCoreClock;
}

static inline uint32_t sdk_turns(uint32_t cpu_hz, uint16_t ns) {
    return vfd_spin_turns(cpu_hz, ns);
}

__attribute__((always_inline)) static inline void sdk_spin(uint32_t turns) {
    vfd_spin(turns);
}

#endif
