/* Chooses the bus that a list of plain GPIOs makes. */
#include "vfd_port_internal.h"

#define LOW_DATA_PINS (UINT32_C(0xF) << VFD_PIN_DB0)
#define HIGH_DATA_PINS (UINT32_C(0xF) << VFD_PIN_DB4)

static int pin_read(void *context, vfd_pin pin, bool *high) {
    const vfd_port *port = context;
    *high = vfd_sdk_read(port->opaque_lines[pin]);
    return 0;
}

static int pin_direction(void *context, vfd_pin pin, bool output) {
    const vfd_port *port = context;
    vfd_sdk_set_direction(port->opaque_lines[pin], output);
    return 0;
}

static bool has_wire(const vfd_port_plan *plan, vfd_pin pin) {
    return vfd_port_find(plan->wires, plan->wire_count, pin) != NULL;
}

static void plan_serial(vfd_port_plan *plan) {
    static const vfd_host transport = {
        .pin_write = vfd_port_pin_write, .pin_read = pin_read, .pin_direction = pin_direction};
    plan->bus = &vfd_bus_serial;
    plan->transport = &transport;
    plan->needed_pins = SERIAL_PINS;
    plan->high_pins = SERIAL_PINS;
}

/* Over two rows of over 20 columns. A module that is no good is left for vfd_check_bus. */
static bool has_two_controllers(const vfd_module *module) {
    uint8_t columns, rows;
    return vfd_module_get_size(module, &columns, &rows) == VFD_OK && rows > 2 && columns > 20;
}

static void plan_parallel(vfd_port_plan *plan) {
    static const vfd_host write_only = {.pin_write = vfd_port_pin_write,
                                        .bytes_write = vfd_port_bytes_write};
    static const vfd_host with_reads = {.pin_write = vfd_port_pin_write,
                                        .pin_read = pin_read,
                                        .pin_direction = pin_direction,
                                        .bytes_write = vfd_port_bytes_write};
    const bool is_wide = has_wire(plan, VFD_PIN_DB0) || has_wire(plan, VFD_PIN_DB3);
    plan->needed_pins = PIN_BIT(VFD_PIN_RS) | HIGH_DATA_PINS | (is_wide ? LOW_DATA_PINS : 0);
    if (has_wire(plan, VFD_PIN_WR)) {
        plan->bus = is_wide ? &vfd_bus_i80_8bit_bytes : &vfd_bus_i80_4bit_bytes;
        plan->needed_pins |= PIN_BIT(VFD_PIN_WR);
        plan->optional_pins = PIN_BIT(VFD_PIN_RD);
        plan->high_pins = I80_STROBE_PINS;
    } else {
        plan->bus = is_wide ? &vfd_bus_m68_8bit_bytes : &vfd_bus_m68_4bit_bytes;
        plan->needed_pins |= PIN_BIT(VFD_PIN_E);
        if (has_two_controllers(plan->module)) plan->needed_pins |= PIN_BIT(VFD_PIN_E2);
        plan->optional_pins = PIN_BIT(VFD_PIN_RW);
    }
    const bool can_read = has_wire(plan, VFD_PIN_RW) || has_wire(plan, VFD_PIN_RD);
    plan->transport = can_read ? &with_reads : &write_only;
    plan->start_peripheral = vfd_port_start_parallel;
    plan->argument = plan;
}

vfd_status vfd_port_init_gpio(vfd_port *port, const vfd_module *module, const vfd_wire *wires,
                              size_t count) {
    vfd_port_plan plan = {.module = module, .wires = wires, .wire_count = count};
    if (has_wire(&plan, VFD_PIN_SCK) || has_wire(&plan, VFD_PIN_SIO)) {
        plan_serial(&plan);
    } else {
        plan_parallel(&plan);
    }
    return vfd_port_open(port, &plan);
}
