/* A display's start-up, and the way from it to libvfd's objects. */

#include "display.h"

#include <zephyr/logging/log.h>

LOG_MODULE_REGISTER(auxdisplay_libvfd, CONFIG_AUXDISPLAY_LOG_LEVEL);

static int refuse(const struct device *dev, const char *what, vfd_status status) {
    const int error = vfd_zephyr_errno(status);

    LOG_ERR("%s: %s: %s", dev->name, what, vfd_status_name(status));
    /* -ENOSYS is the word of the auxdisplay calls only. */
    return error == -ENOSYS ? -ENOTSUP : error;
}

static int write_no_pin(void *context, vfd_pin pin, bool high) {
    ARG_UNUSED(context);
    ARG_UNUSED(pin);
    ARG_UNUSED(high);
    return 0;
}

static void wait_not_at_all(void *context, uint32_t ns) {
    ARG_UNUSED(context);
    ARG_UNUSED(ns);
}

/* The same interface as the display's bus, by pins alone. */
static const vfd_bus *bus_of_pins(const struct display_config *config) {
    if (config->spi) return &vfd_bus_serial;
    return config->i2c ? &vfd_bus_m68_4bit : config->bus;
}

static bool has_reset_wire(const struct device *dev) {
    return config_of(dev)->pins && config_of(dev)->pins[VFD_PIN_RST].port;
}

/* Only libvfd knows what a module has, so its calls are tried on a host with no wires. */
static int learn_features(const struct device *dev) {
    static const vfd_host unwired = {.pin_write = write_no_pin, .delay_ns = wait_not_at_all};
    struct display_data *data = data_of(dev);
    vfd_device trial = {0};
    vfd_state state;

    vfd_status status = vfd_init(&trial, &data->module, bus_of_pins(config_of(dev)), &unwired);
    if (status != VFD_OK) return refuse(dev, "a module of this size lacks this bus", status);
    if (has_reset_wire(dev)) status = vfd_reset(&trial);
    if (status != VFD_OK) return refuse(dev, "cannot use reset-gpios", status);

    /* The first rounds up to the dimmest level, and the second shows the last cell of a line. */
    const bool can_dim = vfd_set_brightness(&trial, 1) == VFD_OK;
    vfd_shift_display(&trial, 1);
    vfd_get_state(&trial, &state);
    data->percent_per_level = can_dim ? state.brightness_percent : 0;
    data->line_cells = state.one_line ? 40 : state.shift + 1;
    return 0;
}

static int connect(const struct device *dev) {
    const struct display_config *config = config_of(dev);

    if (config->spi && !spi_is_ready_dt(config->spi)) return -ENODEV;
    if (config->i2c && !device_is_ready(config->i2c)) return -ENODEV;
    return config->connect_pins ? config->connect_pins(dev) : 0;
}

static int start_module(const struct device *dev) {
    const struct display_config *config = config_of(dev);
    struct display_data *data = data_of(dev);

    const int error = connect(dev);
    if (error) {
        LOG_ERR("%s: cannot set up its pins or its bus: %d", dev->name, error);
        return error;
    }
    vfd_status status = vfd_init(&data->device, &data->module, config->bus, &config->host);
    if (status == VFD_OK && has_reset_wire(dev) && !vfd_zephyr_reset_is_in_use(dev)) {
        status = vfd_reset(&data->device);
    }
    if (status != VFD_OK) return refuse(dev, "cannot start the module", status);
    data->is_backlit = true;

#ifdef CONFIG_AUXDISPLAY_LIBVFD_SCREEN
    status = vfd_screen_init(&data->screen, &data->device, data->cells,
                             VFD_SCREEN_BUFFER_SIZE(config->module.columns, config->module.rows));
    if (status != VFD_OK) return refuse(dev, "cannot make the screen", status);
#endif
    return 0;
}

int vfd_zephyr_start(const struct device *dev) {
    struct display_data *data = data_of(dev);

    data->mutex = vfd_zephyr_shared_mutex(dev);
    const vfd_status status = vfd_module_init(&data->module, &config_of(dev)->module);
    if (status != VFD_OK) return refuse(dev, "no module has this size or these rows", status);
    int error = learn_features(dev);
    if (error) return error;

    /* With a deferred start, another display may be using the pins. */
    error = vfd_zephyr_lock((void *)dev);
    if (error) return error;
    error = start_module(dev);
    vfd_zephyr_unlock((void *)dev);
    return error;
}

static struct display_data *data_if_ready(const struct device *dev) {
    return device_is_ready(dev) && dev->api == &vfd_zephyr_api ? dev->data : NULL;
}

vfd_device *vfd_zephyr_device(const struct device *dev) {
    struct display_data *data = data_if_ready(dev);
    return data ? &data->device : NULL;
}

#ifdef CONFIG_AUXDISPLAY_LIBVFD_SCREEN
vfd_screen *vfd_zephyr_screen(const struct device *dev) {
    struct display_data *data = data_if_ready(dev);
    return data ? &data->screen : NULL;
}
#endif
