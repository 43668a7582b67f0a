/* libvfd's host callbacks, on Zephyr's GPIO, SPI and kernel calls. */

#include "display.h"

/* A sleep rounds up to ticks, so only the waits after power-up and a clear are worth one. */
#define SHORTEST_SLEEP_NS NSEC_PER_MSEC

static const struct display_config *config_of(const struct device *dev) {
    return dev->config;
}

static struct k_mutex *mutex_of(const struct device *dev) {
    struct display_data *data = dev->data;
    return &data->mutex;
}

/* libvfd gives the level at the module. Zephyr takes whether the signal is active. */
static bool is_active_low(vfd_pin pin) {
    return pin == VFD_PIN_WR || pin == VFD_PIN_RD || pin == VFD_PIN_STB || pin == VFD_PIN_RST;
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
        const int error = gpio_pin_configure_dt(&pins[pin], idle);
        if (error) return error;
        k_busy_wait(1);
    }
    return 0;
}

int vfd_zephyr_connect_spi(const struct device *dev) {
    return spi_is_ready_dt(config_of(dev)->spi) ? 0 : -ENODEV;
}

int vfd_zephyr_pin_write(void *context, vfd_pin pin, bool high) {
    const struct gpio_dt_spec *spec = &config_of(context)->pins[pin];

    /* R/W, /RD and /RST may be tied. */
    return spec->port ? gpio_pin_set_dt(spec, high != is_active_low(pin)) : 0;
}

int vfd_zephyr_pin_read(void *context, vfd_pin pin, bool *high) {
    const int level = gpio_pin_get_dt(&config_of(context)->pins[pin]);

    if (level < 0) return level;
    *high = level != 0;
    return 0;
}

int vfd_zephyr_pin_direction(void *context, vfd_pin pin, bool output) {
    struct gpio_dt_spec spec = config_of(context)->pins[pin];

    /* Zephyr does not allow an input to keep an open-drain flag. */
    if (!output) spec.dt_flags &= ~GPIO_OPEN_DRAIN;
    return gpio_pin_configure_dt(&spec, output ? GPIO_OUTPUT : GPIO_INPUT);
}

int vfd_zephyr_spi_write(void *context, const uint8_t *bytes, size_t count) {
    const struct spi_buf frame = {.buf = (void *)bytes, .len = count};
    const struct spi_buf_set frames = {.buffers = &frame, .count = 1};

    return spi_write_dt(config_of(context)->spi, &frames);
}

void vfd_zephyr_delay_ns(void *context, uint32_t ns) {
    ARG_UNUSED(context);

    if (ns >= SHORTEST_SLEEP_NS && k_can_yield()) {
        /* k_wakeup() ends a sleep early, and each new one adds the tick under way. So only a
         * deadline is sure to be neither cut short nor put off for ever. */
        const int64_t end = k_uptime_ticks() + (int64_t)k_ns_to_ticks_ceil64(ns) + 1;
        for (int64_t left; (left = end - k_uptime_ticks()) > 0;) {
            k_sleep(K_TICKS(MAX(left - 1, 1)));
        }
        return;
    }
    /* The kernel's own busy wait counts timer edges, and the first may come at once. */
    if (!IS_ENABLED(CONFIG_ARCH_HAS_CUSTOM_BUSY_WAIT)) ns += k_cyc_to_ns_ceil32(1);
    k_busy_wait(DIV_ROUND_UP(ns, NSEC_PER_USEC));
}

int vfd_zephyr_lock(void *context) {
    return k_is_in_isr() ? -EBUSY : k_mutex_lock(mutex_of(context), K_FOREVER);
}

void vfd_zephyr_unlock(void *context) {
    k_mutex_unlock(mutex_of(context));
}
