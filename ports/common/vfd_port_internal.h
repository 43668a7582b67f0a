/* Between the code that the ports share and that of each SDK.
 *
 * Each port has a vfd_port_sdk.h. It defines vfd_wire, with a field `pin`, and these, inline:
 *
 *   void sdk_write(uintptr_t bank, uint32_t high, uint32_t low)   Sets the GPIOs in the two masks.
 *   uint32_t sdk_cpu_hz(void)                                     Gives the present clock speed.
 *   uint32_t sdk_turns(uint32_t cpu_hz, uint16_t ns)              Converts a time for sdk_spin.
 *   void sdk_spin(uint32_t turns)                                 Waits.
 */
#ifndef VFD_PORT_INTERNAL_H
#define VFD_PORT_INTERNAL_H

#include "vfd_port_sdk.h"

#define PIN_BIT(pin) (UINT32_C(1) << (pin))
#define I80_STROBE_PINS (PIN_BIT(VFD_PIN_WR) | PIN_BIT(VFD_PIN_RD))
#define SERIAL_PINS (PIN_BIT(VFD_PIN_STB) | PIN_BIT(VFD_PIN_SCK) | PIN_BIT(VFD_PIN_SIO))

enum { SPI_HZ = 2000000, I2C_HZ = 100000, TRANSFER_TIMEOUT_MS = 100 };

/* From each SDK's port. */

/* Gives no lines unless the wire names one GPIO that can be an output. */
vfd_port_lines vfd_sdk_locate(const vfd_wire *wire);
/* Takes the pin for GPIO, as an output that never shows the other level. */
void vfd_sdk_start_output(vfd_port_lines line, bool high);
/* Takes the pin for GPIO, as an input that is pulled up. */
void vfd_sdk_start_input(vfd_port_lines line);
void vfd_sdk_set_direction(vfd_port_lines line, bool output);
bool vfd_sdk_read(vfd_port_lines line);
/* Makes the lock and sets the critical section. It is called until it succeeds. */
vfd_status vfd_sdk_start(void);
/* For vfd_host. One lock serves all displays, since they may share lines. */
int vfd_sdk_lock(void *context);
void vfd_sdk_unlock(void *context);
void vfd_sdk_delay_ns(void *context, uint32_t ns);

/* Shared. */

/* What an init call asks for. */
typedef struct vfd_port_plan {
    const vfd_module *module;
    const vfd_bus *bus;
    const vfd_wire *wires;
    size_t wire_count;
    /* Sets of PIN_BIT. /RST is always optional. */
    uint32_t needed_pins, optional_pins;
    /* Those that rest high. The number alone does not tell, as STB and E2 share one. */
    uint32_t high_pins;
    /* The callbacks that move data. */
    const vfd_host *transport;
    const vfd_backpack *backpack;
    /* Optional. It runs under the lock, once the wires are idle outputs, and gets `argument`. */
    vfd_status (*start_peripheral)(vfd_port *port, void *argument);
    void *argument;
} vfd_port_plan;

/* Checks a plan, and only then carries it out. */
vfd_status vfd_port_open(vfd_port *port, const vfd_port_plan *plan);

/* With VFD_PORT_FREERTOS, vfd_sdk_start calls this, and the SDK needs no lock or delay. */
vfd_status vfd_port_start_freertos(void (*spin_ns)(void *context, uint32_t ns));

/* The wire of a pin, or null. */
const vfd_wire *vfd_port_find(const vfd_wire *wires, size_t count, vfd_pin pin);

/* For vfd_host. */
int vfd_port_pin_write(void *context, vfd_pin pin, bool high);
int vfd_port_bytes_write(void *context, vfd_bytes_kind kind, const uint8_t *bytes, size_t count);

/* The start_peripheral that vfd_port_bytes_write needs. Its argument is the plan. */
vfd_status vfd_port_start_parallel(vfd_port *port, void *argument);

__attribute__((always_inline)) static inline void write_line(vfd_port_lines line, bool high) {
    sdk_write(line.opaque_bank, high ? line.opaque_mask : 0, high ? 0 : line.opaque_mask);
}

static inline bool is_wired(const vfd_port *port, vfd_pin pin) {
    return port->opaque_lines[pin].opaque_mask != 0;
}

#endif
