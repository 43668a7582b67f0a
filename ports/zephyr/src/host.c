/* libvfd's host callbacks, on Zephyr's I2C, SPI and kernel calls. */

#include "display.h"

/* A sleep rounds up to ticks, so only the waits after power-up and a clear are worth one. */
#define SHORTEST_SLEEP_NS NSEC_PER_MSEC

int vfd_zephyr_i2c_write(void *context, uint8_t address, const uint8_t *bytes, size_t count) {
    return i2c_write(config_of(context)->i2c, bytes, count, address);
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
    return k_is_in_isr() ? -EBUSY : k_mutex_lock(data_of(context)->mutex, K_FOREVER);
}

void vfd_zephyr_unlock(void *context) {
    k_mutex_unlock(data_of(context)->mutex);
}
