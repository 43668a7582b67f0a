/* What the parts of the emulation share. */

#ifndef VFD_ZEPHYR_EMUL_H
#define VFD_ZEPHYR_EMUL_H

#include <vfd_zephyr_sim.h>
#include <zephyr/kernel.h>

/* Lets the simulator's clock catch up with the kernel's. */
static inline void catch_up(vfd_sim *sim) {
    vfd_sim_advance_to_ns(sim, k_cyc_to_ns_floor64(k_cycle_get_64()));
}

/* Takes as long as a transfer on the module's bus has taken. */
static inline void wait_for(const vfd_sim *sim) {
    while (k_cyc_to_ns_floor64(k_cycle_get_64()) < vfd_sim_get_time_ns(sim)) {
        k_busy_wait(1);
    }
}

/* Joins each module on GPIOs to its pins. */
void vfd_zephyr_emul_wire_pins(void);

#endif /* VFD_ZEPHYR_EMUL_H */
