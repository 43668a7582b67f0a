/* libvfd's host callbacks, on Zephyr's GPIO calls. */

#include "display.h"

#include <string.h>

/* libvfd gives the level at the module. Zephyr takes whether the signal is active. */
static bool is_active_low(const struct gpio_dt_spec *pins, vfd_pin pin) {
    /* E2 has the number of STB. */
    if (pin == VFD_PIN_STB) return !pins[VFD_PIN_E].port;
    return pin == VFD_PIN_WR || pin == VFD_PIN_RD || pin == VFD_PIN_RST;
}

/* A Noritake's /RST is also the output of its reset chip. A pin that is active high goes through an
 * inverter, which is then what has to be open-drain. */
static bool must_not_drive_high(const struct device *dev, vfd_pin pin) {
    const struct display_config *config = config_of(dev);

    return pin == VFD_PIN_RST && config->pins[pin].dt_flags & GPIO_ACTIVE_LOW &&
           strstr(config->model, "noritake");
}

static int configure(struct gpio_dt_spec spec, gpio_flags_t flags) {
    /* Zephyr does not allow an input to keep an open-drain flag. */
    if (flags == GPIO_INPUT) spec.dt_flags &= ~GPIO_OPEN_DRAIN;
    return gpio_pin_configure_dt(&spec, flags);
}

int vfd_zephyr_connect_pins(const struct device *dev) {
    const struct gpio_dt_spec *pins = config_of(dev)->pins;

    for (vfd_pin pin = 0; pin < VFD_PIN_COUNT; pin++) {
        if (pins[pin].port && !gpio_is_ready_dt(&pins[pin])) return -ENODEV;
    }
    /* Strobes come before data: with E and R/W still pulled up, the module drives the bus. */
    for (vfd_pin pin = VFD_PIN_COUNT; pin-- > 0;) {
        if (!pins[pin].port) continue;
        const gpio_flags_t idle = pin == VFD_PIN_SCK ? GPIO_OUTPUT_ACTIVE : GPIO_OUTPUT_INACTIVE;
        const int error = configure(pins[pin], must_not_drive_high(dev, pin) ? GPIO_INPUT : idle);
        if (error) return error;
        k_busy_wait(1);
    }
    return 0;
}

int vfd_zephyr_pin_write(void *context, vfd_pin pin, bool high) {
    const struct gpio_dt_spec *pins = config_of(context)->pins;

    /* R/W, /RD and /RST may be tied, and on SPI the controller moves STB. */
    if (!pins[pin].port) return 0;
    if (must_not_drive_high(context, pin)) {
        /* Not every controller has an open-drain mode. */
        return configure(pins[pin], high ? GPIO_INPUT : GPIO_OUTPUT_ACTIVE);
    }
    return gpio_pin_set_dt(&pins[pin], high != is_active_low(pins, pin));
}

int vfd_zephyr_pin_read(void *context, vfd_pin pin, bool *high) {
    const int level = gpio_pin_get_dt(&config_of(context)->pins[pin]);

    if (level < 0) return level;
    *high = level != 0;
    return 0;
}

int vfd_zephyr_pin_direction(void *context, vfd_pin pin, bool output) {
    return configure(config_of(context)->pins[pin], output ? GPIO_OUTPUT : GPIO_INPUT);
}

/* The pins of the data lines' controller that carry the set bits of a word. */
static gpio_port_pins_t data_pins_of(const struct gpio_dt_spec *pins, uint8_t word) {
    gpio_port_pins_t found = 0;

    for (vfd_pin pin = VFD_PIN_DB0; pin <= VFD_PIN_DB7; pin++) {
        if (pins[pin].port && word & BIT(pin)) found |= BIT(pins[pin].pin);
    }
    return found;
}

static int pulse(void *context, vfd_pin strobe, const vfd_burst *burst) {
    const struct gpio_dt_spec *spec = &config_of(context)->pins[strobe];

    vfd_zephyr_delay_ns(context, burst->setup_ns);
    int error = gpio_pin_set_dt(spec, 1);
    if (error) return error;
    vfd_zephyr_delay_ns(context, burst->pulse_ns);
    error = gpio_pin_set_dt(spec, 0);
    vfd_zephyr_delay_ns(context, burst->hold_ns);
    return error;
}

/* Only for data lines that are all on one controller. */
int vfd_zephyr_burst_write(void *context, const vfd_burst *burst) {
    const struct gpio_dt_spec *pins = config_of(context)->pins;
    const gpio_port_pins_t all = data_pins_of(pins, UINT8_MAX);
    const vfd_pin enable = burst->second ? VFD_PIN_E2 : VFD_PIN_E;
    const vfd_pin strobe = pins[VFD_PIN_WR].port ? VFD_PIN_WR : enable;

    int error = vfd_zephyr_pin_write(context, VFD_PIN_RW, false);
    if (!error) error = vfd_zephyr_pin_write(context, VFD_PIN_RS, burst->rs);
    for (size_t i = 0; i < burst->count && !error; i++) {
        error =
            gpio_port_set_masked(pins[VFD_PIN_DB7].port, all, data_pins_of(pins, burst->words[i]));
        if (!error) error = pulse(context, strobe, burst);
    }
    return error;
}
