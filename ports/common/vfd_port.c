/* Checks a list of wires, and makes a host of it. */
#include "vfd_port_internal.h"

#define STROBE_PINS (PIN_BIT(VFD_PIN_E) | I80_STROBE_PINS | PIN_BIT(VFD_PIN_STB))

const vfd_wire *vfd_port_find(const vfd_wire *wires, size_t count, vfd_pin pin) {
    for (size_t index = 0; wires != NULL && index < count; index++) {
        if (wires[index].pin == pin) return &wires[index];
    }
    return NULL;
}

/* /RST is open-drain, since a Noritake module's own reset chip drives it too. */
static void write_reset(vfd_port_lines line, bool high) {
    if (high) {
        vfd_sdk_start_input(line);
    } else {
        vfd_sdk_start_output(line, false);
    }
}

int vfd_port_pin_write(void *context, vfd_pin pin, bool high) {
    const vfd_port *port = context;
    /* These two may be tied. To lack any other is a failure, so that no reset is taken as done. */
    if (!is_wired(port, pin)) return pin == VFD_PIN_RW || pin == VFD_PIN_RD ? 0 : -1;
    const vfd_port_lines line = port->opaque_lines[pin];
    if (pin == VFD_PIN_RST) {
        write_reset(line, high);
    } else {
        write_line(line, high);
    }
    return 0;
}

static bool is_same_gpio(vfd_port_lines one, vfd_port_lines other) {
    return one.opaque_bank == other.opaque_bank && one.opaque_mask == other.opaque_mask;
}

static vfd_status check_wires(const vfd_port_plan *plan) {
    if (plan->wires == NULL && plan->wire_count != 0) return VFD_ERROR_NULL;
    uint32_t pins = 0;
    for (size_t index = 0; index < plan->wire_count; index++) {
        const vfd_wire *wire = &plan->wires[index];
        if (wire->pin >= VFD_PIN_COUNT || (pins & PIN_BIT(wire->pin))) return VFD_ERROR_RANGE;
        pins |= PIN_BIT(wire->pin);
        const vfd_port_lines line = vfd_sdk_locate(wire);
        if (line.opaque_mask == 0) return VFD_ERROR_RANGE;
        for (const vfd_wire *earlier = plan->wires; earlier < wire; earlier++) {
            if (is_same_gpio(vfd_sdk_locate(earlier), line)) return VFD_ERROR_RANGE;
        }
    }
    if (plan->needed_pins & ~pins) return VFD_ERROR_NOT_WIRED;
    const uint32_t allowed = plan->needed_pins | plan->optional_pins | PIN_BIT(VFD_PIN_RST);
    return pins & ~allowed ? VFD_ERROR_RANGE : VFD_OK;
}

static void start_wires(vfd_port *port, const vfd_port_plan *plan, uint32_t pins) {
    for (vfd_pin pin = 0; pin < VFD_PIN_COUNT; pin++) {
        if (!(pins & PIN_BIT(pin))) continue;
        const vfd_wire *wire = vfd_port_find(plan->wires, plan->wire_count, pin);
        const vfd_port_lines line = wire != NULL ? vfd_sdk_locate(wire) : (vfd_port_lines){0, 0};
        port->opaque_lines[pin] = line;
        if (wire == NULL) continue;
        if (pin == VFD_PIN_RST) {
            write_reset(line, true);
        } else {
            vfd_sdk_start_output(line, plan->high_pins & PIN_BIT(pin));
        }
    }
}

static vfd_status start_sdk_once(void) {
    static bool has_started;
    const vfd_status status = has_started ? VFD_OK : vfd_sdk_start();
    has_started = status == VFD_OK;
    return status;
}

vfd_status vfd_port_open(vfd_port *port, const vfd_port_plan *plan) {
    if (port == NULL) return VFD_ERROR_NULL;
    vfd_host host = *plan->transport;
    host.context = port;
    host.backpack = plan->backpack;
    host.delay_ns = vfd_sdk_delay_ns;
    host.lock = vfd_sdk_lock;
    host.unlock = vfd_sdk_unlock;

    vfd_status status = check_wires(plan);
    if (status == VFD_OK) status = vfd_check_bus(plan->module, plan->bus, &host);
    if (status == VFD_OK) status = start_sdk_once();
    if (status != VFD_OK) return status;

    if (vfd_sdk_lock(port) != 0) return VFD_ERROR_BUSY;
    /* The strobes must be idle before any other line moves. */
    start_wires(port, plan, STROBE_PINS);
    start_wires(port, plan, ~STROBE_PINS);
    port->host = host;
    if (plan->start_peripheral != NULL) status = plan->start_peripheral(port, plan->argument);
    port->bus = status == VFD_OK ? plan->bus : NULL;
    vfd_sdk_unlock(port);
    return status;
}
