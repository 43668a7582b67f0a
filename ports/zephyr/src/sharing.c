/* Displays that the devicetree puts on the same pins. SPI and I2C have locks of their own. */

#include "display.h"

static bool uses_pin(const struct device *dev, const struct gpio_dt_spec *wanted) {
    const struct gpio_dt_spec *pins = config_of(dev)->pins;

    for (vfd_pin pin = 0; pins && wanted->port && pin < VFD_PIN_COUNT; pin++) {
        if (pins[pin].port == wanted->port && pins[pin].pin == wanted->pin) return true;
    }
    return false;
}

static bool share_a_pin(const struct device *first, const struct device *second) {
    const struct gpio_dt_spec *pins = config_of(first)->pins;

    for (vfd_pin pin = 0; pins && pin < VFD_PIN_COUNT; pin++) {
        if (uses_pin(second, &pins[pin])) return true;
    }
    return false;
}

static void join_neighbours(const struct device *dev, bool is_joined[DISPLAY_COUNT]) {
    for (size_t i = 0; i < DISPLAY_COUNT; i++) {
        if (is_joined[i] || !share_a_pin(dev, vfd_zephyr_displays[i])) continue;
        is_joined[i] = true;
        join_neighbours(vfd_zephyr_displays[i], is_joined);
    }
}

/* It depends on the devicetree alone, so the displays may start in any order. */
struct k_mutex *vfd_zephyr_shared_mutex(const struct device *dev) {
    bool is_joined[DISPLAY_COUNT] = {false};

    join_neighbours(dev, is_joined);
    for (size_t i = 0; i < DISPLAY_COUNT; i++) {
        if (is_joined[i]) return config_of(vfd_zephyr_displays[i])->own_mutex;
    }
    return config_of(dev)->own_mutex;
}

bool vfd_zephyr_reset_is_in_use(const struct device *dev) {
    for (size_t i = 0; i < DISPLAY_COUNT; i++) {
        const struct device *other = vfd_zephyr_displays[i];
        if (device_is_ready(other) && uses_pin(other, &config_of(dev)->pins[VFD_PIN_RST]))
            return true;
    }
    return false;
}
