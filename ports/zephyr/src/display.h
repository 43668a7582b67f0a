/* What the parts of the driver share. Each host callback's context is the `struct device`. */

#ifndef VFD_ZEPHYR_DISPLAY_H
#define VFD_ZEPHYR_DISPLAY_H

#include <vfd_zephyr.h>
#include <zephyr/drivers/auxdisplay.h>
#include <zephyr/drivers/gpio.h>
#include <zephyr/drivers/spi.h>
#include <zephyr/kernel.h>

struct display_config {
    vfd_module_config module;
    const vfd_bus *bus;
    vfd_host host;
    /* Readies whichever of the next two the display has. */
    int (*connect)(const struct device *dev);
    /* Indexed by `vfd_pin`. A pin that is not wired has no port. */
    const struct gpio_dt_spec *pins;
    const struct spi_dt_spec *spi;
};

struct display_data {
    struct k_mutex mutex;
    vfd_module module;
    vfd_device device;
    bool can_dim;
#ifdef CONFIG_AUXDISPLAY_LIBVFD_SCREEN
    vfd_screen screen;
    uint8_t *cells;
#endif
};

extern const struct auxdisplay_driver_api vfd_zephyr_api;

int vfd_zephyr_connect_pins(const struct device *dev);
int vfd_zephyr_connect_spi(const struct device *dev);

int vfd_zephyr_pin_write(void *context, vfd_pin pin, bool high);
int vfd_zephyr_pin_read(void *context, vfd_pin pin, bool *high);
int vfd_zephyr_pin_direction(void *context, vfd_pin pin, bool output);
int vfd_zephyr_spi_write(void *context, const uint8_t *bytes, size_t count);
void vfd_zephyr_delay_ns(void *context, uint32_t ns);
int vfd_zephyr_lock(void *context);
void vfd_zephyr_unlock(void *context);

#endif /* VFD_ZEPHYR_DISPLAY_H */
