/* GPIOs that lead to a simulated module, for IDF's linux target. */
#include "freertos/FreeRTOS.h"

#include "freertos/task.h"
#include "vfd_port_internal.h"

enum { GPIO_COUNT = 32 };

static vfd_sim *module;
static uint32_t connected;
static vfd_pin pins[GPIO_COUNT];
static TickType_t last_tick;

void vfd_port_simulate(vfd_sim *sim, const vfd_wire *wires, size_t count) {
    module = sim;
    last_tick = xTaskGetTickCount();
    connected = 0;
    for (size_t index = 0; wires != NULL && index < count; index++) {
        const uint32_t mask = vfd_sdk_locate(&wires[index]).opaque_mask;
        connected |= mask;
        if (mask != 0) pins[wires[index].gpio] = wires[index].pin;
    }
}

/* The module gets only the ticks that have wholly passed, so it sees any sleep that is short. */
vfd_sim *vfd_sdk_module(void) {
    const TickType_t now = xTaskGetTickCount(), passed = now - last_tick;
    last_tick = now;
    if (module != NULL && passed > 1) {
        vfd_sim_advance_ns(module, (uint64_t)(passed - 1) * 1000000000 / configTICK_RATE_HZ);
    }
    return module;
}

vfd_port_lines vfd_sdk_locate(const vfd_wire *wire) {
    const bool exists = wire->gpio >= 0 && wire->gpio < GPIO_COUNT;
    return (vfd_port_lines){0, exists ? UINT32_C(1) << wire->gpio : 0};
}

static vfd_pin lowest_pin(uint32_t mask) {
    return pins[__builtin_ctz(mask)];
}

void vfd_sdk_write(uint32_t high, uint32_t low) {
    for (uint32_t left = (high | low) & connected; left != 0; left &= left - 1) {
        vfd_sim_pin_write(vfd_sdk_module(), lowest_pin(left), (high & left & -left) != 0);
    }
}

void vfd_sdk_start_output(vfd_port_lines line, bool high) {
    vfd_sdk_write(high ? line.opaque_mask : 0, high ? 0 : line.opaque_mask);
}

void vfd_sdk_start_input(vfd_port_lines line) {
    /* The pull-up makes it high. */
    vfd_sdk_write(line.opaque_mask, 0);
}

void vfd_sdk_set_direction(vfd_port_lines line, bool output) {
    if (!(line.opaque_mask & connected)) return;
    vfd_sim_pin_direction(vfd_sdk_module(), lowest_pin(line.opaque_mask), output);
}

bool vfd_sdk_read(vfd_port_lines line) {
    bool high = false;
    if (line.opaque_mask & connected) {
        vfd_sim_pin_read(vfd_sdk_module(), lowest_pin(line.opaque_mask), &high);
    }
    return high;
}
