/* What the parts of the driver share. Each host callback's context is the `struct device`. */

#ifndef VFD_ZEPHYR_DISPLAY_H
#define VFD_ZEPHYR_DISPLAY_H

#include <vfd_zephyr.h>
#include <zephyr/drivers/auxdisplay.h>
#include <zephyr/drivers/gpio.h>
#include <zephyr/drivers/i2c.h>
#include <zephyr/drivers/spi.h>
#include <zephyr/kernel.h>
#include <zephyr/pm/device.h>

struct display_config {
    vfd_module_config module;
    const vfd_bus *bus;
    vfd_host host;
    /* The `module` property. */
    const char *model;
    /* Null if it has none. Indexed by `vfd_pin`, and a pin that is not wired has no port. */
    const struct gpio_dt_spec *pins;
    /* Null with no pins, so that such firmware links no GPIO calls. */
    int (*connect_pins)(const struct device *dev);
    /* Null unless it is on that bus. */
    const struct spi_dt_spec *spi;
    const struct device *i2c;
    struct k_mutex *own_mutex;
};

struct display_data {
    /* Its own, or that of a display with which it shares pins. */
    struct k_mutex *mutex;
    vfd_module module;
    vfd_device device;
    /* The brightness of level 1, or 0 if the module cannot dim. */
    uint8_t percent_per_level;
    /* The length of a line of display memory, outside one-line mode. */
    uint8_t line_cells;
    bool is_suspended;
    /* What the application wants, which a suspended display is not told. */
    bool is_on;
    bool is_backlit;
#ifdef CONFIG_AUXDISPLAY_LIBVFD_SCREEN
    vfd_screen screen;
    uint8_t *cells;
#endif
};

extern const struct auxdisplay_driver_api vfd_zephyr_api;

/* Every display in the devicetree. */
extern const struct device *const vfd_zephyr_displays[];
#define DISPLAY_COUNT                                                                              \
    (DT_NUM_INST_STATUS_OKAY(libvfd_m68) + DT_NUM_INST_STATUS_OKAY(libvfd_i80) +                   \
     DT_NUM_INST_STATUS_OKAY(libvfd_serial) + DT_NUM_INST_STATUS_OKAY(libvfd_spi) +                \
     DT_NUM_INST_STATUS_OKAY(libvfd_pcf8574))

static inline const struct display_config *config_of(const struct device *dev) {
    return dev->config;
}

static inline struct display_data *data_of(const struct device *dev) {
    return dev->data;
}

static inline vfd_device *device_of(const struct device *dev) {
    return &data_of(dev)->device;
}

static inline bool has_backlight(const struct device *dev) {
    const vfd_backpack *backpack = config_of(dev)->host.backpack;
    return backpack && backpack->backlight != VFD_BACKPACK_UNUSED;
}

int vfd_zephyr_start(const struct device *dev);
int vfd_zephyr_pm_action(const struct device *dev, enum pm_device_action action);

/* The one mutex of all the displays that shared pins join, directly or through others. */
struct k_mutex *vfd_zephyr_shared_mutex(const struct device *dev);
/* Whether a reset would also blank a display that has started. */
bool vfd_zephyr_reset_is_in_use(const struct device *dev);

/* Makes each pin an output, at its idle level. */
int vfd_zephyr_connect_pins(const struct device *dev);

int vfd_zephyr_pin_write(void *context, vfd_pin pin, bool high);
int vfd_zephyr_pin_read(void *context, vfd_pin pin, bool *high);
int vfd_zephyr_pin_direction(void *context, vfd_pin pin, bool output);
int vfd_zephyr_burst_write(void *context, const vfd_burst *burst);
int vfd_zephyr_i2c_write(void *context, uint8_t address, const uint8_t *bytes, size_t count);
int vfd_zephyr_spi_write(void *context, const uint8_t *bytes, size_t count);
void vfd_zephyr_delay_ns(void *context, uint32_t ns);
int vfd_zephyr_lock(void *context);
void vfd_zephyr_unlock(void *context);

#endif /* VFD_ZEPHYR_DISPLAY_H */
