/**
 * @file
 * libvfd on ESP-IDF. `vfd_port.h` has the rest. See docs/esp-idf.md.
 */

#ifndef VFD_ESP_IDF_H
#define VFD_ESP_IDF_H

#include "sdkconfig.h"
#include "vfd_port.h"

#if CONFIG_IDF_TARGET_LINUX
#include <vfd_sim.h>
#else
#include "driver/i2c_master.h"
#include "driver/spi_master.h"
#endif

#ifdef __cplusplus
extern "C" {
#endif

/** Such as `{VFD_PIN_RS, 4}`. */
struct vfd_wire {
    vfd_pin pin;
    /** The GPIO's number. */
    int gpio;
};

#if CONFIG_IDF_TARGET_LINUX
/**
 * On the linux target, wires GPIOs 0 to 31 to a simulated module, which is kept. Until this call,
 * `vfd_port_init_gpio` is `VFD_ERROR_NO_INIT`.
 */
void vfd_port_simulate(vfd_sim *sim, const vfd_wire *wires, size_t count);
#else
/**
 * As `vfd_port_init_gpio`, for the serial interface through an SPI host such as `SPI2_HOST`, which
 * it sets up for this display alone. The wires are STB, SCK and SIO. A second call on the same port
 * is `VFD_ERROR_BUSY`.
 */
vfd_status vfd_port_init_spi(vfd_port *port, const vfd_module *module, spi_host_device_t spi,
                             const vfd_wire *wires, size_t count);

/**
 * As `vfd_port_init_gpio`, for a backpack on a bus from `i2c_new_master_bus`, at 100 kHz.
 * `backpack` is kept, and null is the common board. A second call on the same port is
 * `VFD_ERROR_BUSY`.
 */
vfd_status vfd_port_init_i2c(vfd_port *port, const vfd_module *module, i2c_master_bus_handle_t i2c,
                             const vfd_backpack *backpack);
#endif

#ifdef __cplusplus
}
#endif

#endif
