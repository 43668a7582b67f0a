/* The linux target's part of vfd_port_internal.h and kernel.c. A turn is a simulated nanosecond. */
#ifndef VFD_PORT_SDK_H
#define VFD_PORT_SDK_H

#include "vfd_esp_idf.h"

void vfd_sdk_write(uint32_t high, uint32_t low);
/* The module, with its clock brought up to date. Null until there is one. */
vfd_sim *vfd_sdk_module(void);

static inline void sdk_write(uintptr_t bank, uint32_t high, uint32_t low) {
    (void)bank;
    vfd_sdk_write(high, low);
}

static inline uint32_t sdk_cpu_hz(void) {
    return 1000000000;
}

static inline uint32_t sdk_turns(uint32_t cpu_hz, uint16_t ns) {
    (void)cpu_hz;
    return ns;
}

static inline void sdk_spin_ns(uint32_t ns) {
    vfd_sim_advance_ns(vfd_sdk_module(), ns);
}

static inline void sdk_spin(uint32_t turns) {
    sdk_spin_ns(turns);
}

static inline bool sdk_is_ready(void) {
    return vfd_sdk_module() != NULL;
}

/* This target has no interrupts for firmware to handle. */
static inline bool sdk_is_in_unmasked_task(void) {
    return true;
}

#endif
