/**
 * @file
 * libvfd on the Raspberry Pi Pico SDK. `vfd_port.h` has the rest. See docs/pico.md.
 */

#ifndef VFD_PICO_H
#define VFD_PICO_H

#include "hardware/i2c.h"
#include "hardware/spi.h"
#include "vfd_port.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Such as `{VFD_PIN_RS, 2}`. */
struct vfd_wire {
    vfd_pin pin;
    /** The GPIO's number. */
    uint gpio;
};

/**
 * As `vfd_port_init_gpio`, for the serial interface through `spi0` or `spi1`, which it sets up. The
 * wires are STB, on any GPIO, and SCK and SIO, on a SCK and a TX pin of that peripheral.
 */
vfd_status vfd_port_init_spi(vfd_port *port, const vfd_module *module, spi_inst_t *spi,
                             const vfd_wire *wires, size_t count);

/**
 * As `vfd_port_init_gpio`, for a backpack on `i2c0` or `i2c1`, which it sets up at 100 kHz on two
 * of that peripheral's GPIOs. `backpack` is kept, and null is the common board.
 */
vfd_status vfd_port_init_i2c(vfd_port *port, const vfd_module *module, i2c_inst_t *i2c, uint sda,
                             uint scl, const vfd_backpack *backpack);

#ifdef __cplusplus
}
#endif

#endif
