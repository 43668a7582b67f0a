#include "driver/gpio.h"
#include "vfd_port_internal.h"

vfd_port_lines vfd_sdk_locate(const vfd_wire *wire) {
    const bool exists = wire->gpio >= 0 && wire->gpio < GPIO_NUM_MAX;
    if (!exists || !GPIO_IS_VALID_OUTPUT_GPIO(wire->gpio)) return (vfd_port_lines){0, 0};
    return (vfd_port_lines){wire->gpio / 32, UINT32_C(1) << wire->gpio % 32};
}

static gpio_num_t gpio_of(vfd_port_lines line) {
    return (gpio_num_t)(line.opaque_bank * 32 + __builtin_ctz(line.opaque_mask));
}

/* These calls fail only for a GPIO that vfd_sdk_locate refuses. */

static void set_up(gpio_num_t gpio, gpio_mode_t mode, gpio_pullup_t pull_up) {
    gpio_config(
        &(gpio_config_t){.pin_bit_mask = 1ull << gpio, .mode = mode, .pull_up_en = pull_up});
    /* Light sleep would otherwise let the strobe float. */
    gpio_sleep_sel_dis(gpio);
}

void vfd_sdk_start_output(vfd_port_lines line, bool high) {
    gpio_set_level(gpio_of(line), high);
    set_up(gpio_of(line), GPIO_MODE_OUTPUT, GPIO_PULLUP_DISABLE);
}

void vfd_sdk_start_input(vfd_port_lines line) {
    set_up(gpio_of(line), GPIO_MODE_INPUT, GPIO_PULLUP_ENABLE);
}

void vfd_sdk_set_direction(vfd_port_lines line, bool output) {
    gpio_set_direction(gpio_of(line), output ? GPIO_MODE_OUTPUT : GPIO_MODE_INPUT);
}

bool vfd_sdk_read(vfd_port_lines line) {
    return gpio_get_level(gpio_of(line)) != 0;
}
