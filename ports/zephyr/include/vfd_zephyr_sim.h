/**
 * @file
 * The simulated module behind a display on native_sim. It needs `CONFIG_EMUL_LIBVFD`.
 */

#ifndef VFD_ZEPHYR_SIM_H
#define VFD_ZEPHYR_SIM_H

#include <vfd_sim.h>
#include <zephyr/device.h>

#ifdef __cplusplus
extern "C" {
#endif

/** The module that is wired to a display, with its clock at the kernel's. Null if there is none. */
vfd_sim *vfd_zephyr_sim(const struct device *dev);

#ifdef __cplusplus
}
#endif

#endif /* VFD_ZEPHYR_SIM_H */
