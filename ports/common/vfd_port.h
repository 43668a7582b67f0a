/**
 * @file
 * What the Pico SDK, STM32Cube and ESP-IDF ports share. Include your SDK's header instead, which
 * adds `vfd_wire` and the calls for SPI and I2C. See docs/ports.md.
 *
 * Name your pins in one `vfd_port_init_*` call, and then call
 * `vfd_init(&device, module, port.bus, &port.host)` with the same module.
 */

#ifndef VFD_PORT_H
#define VFD_PORT_H

#include <vfd.h>

#ifdef __cplusplus
extern "C" {
#endif

/** A pin of the module, and the GPIO that it is wired to. Your SDK's header has the fields. */
typedef struct vfd_wire vfd_wire;

/** The GPIOs that one register write can reach, and some of them. It is for the port's own use. */
typedef struct vfd_port_lines {
    uintptr_t opaque_bank;
    uint32_t opaque_mask;
} vfd_port_lines;

/** One display's connection. Zero it before its init call, and keep it as long as the device. */
typedef struct vfd_port {
    /** The callbacks, for `vfd_init`. */
    vfd_host host;
    /** The bus that the wires make, for `vfd_init`. */
    const vfd_bus *bus;
    vfd_port_lines opaque_lines[VFD_PIN_COUNT];
    vfd_port_lines opaque_data;
    vfd_timing opaque_timing;
    void *opaque_peripheral;
} vfd_port;

/**
 * Prepares a bus of GPIOs: it makes each an output at its idle level, and fills in `port`. The
 * `count` wires, which are not kept, choose the bus:
 *
 * - M68: RS, E and DB4 to DB7. Add DB0 to DB3 for eight bits, and R/W to read. A 40x4 needs E2.
 * - i80: RS, /WR and DB4 to DB7. Add DB0 to DB3 for eight bits, and /RD to read.
 * - Serial: STB, SCK and SIO.
 *
 * Any bus may also have /RST, which is driven as open-drain.
 *
 * A missing wire is `VFD_ERROR_NOT_WIRED`. A wire that the bus does not have, a GPIO that cannot be
 * an output, and a pin or GPIO named twice are `VFD_ERROR_RANGE`. No pin moves after any of those,
 * or if the module lacks the bus.
 *
 * Make the firmware's first port call before any other libvfd call, and not from two tasks at once.
 */
vfd_status vfd_port_init_gpio(vfd_port *port, const vfd_module *module, const vfd_wire *wires,
                              size_t count);

#ifdef __cplusplus
}
#endif

#endif
