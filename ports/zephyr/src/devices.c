/* A device for each devicetree node, its start-up, and the way from it to libvfd's objects. */

#include "display.h"

#include <zephyr/logging/log.h>

LOG_MODULE_REGISTER(auxdisplay_libvfd, CONFIG_AUXDISPLAY_LOG_LEVEL);

static int refuse(const struct device *dev, const char *what, vfd_status status) {
    LOG_ERR("%s: %s: %s", dev->name, what, vfd_status_name(status));
    return vfd_zephyr_errno(status);
}

static int write_nothing(void *context, vfd_pin pin, bool high) {
    ARG_UNUSED(context);
    ARG_UNUSED(pin);
    ARG_UNUSED(high);
    return 0;
}

static void wait_not_at_all(void *context, uint32_t ns) {
    ARG_UNUSED(context);
    ARG_UNUSED(ns);
}

/* Only vfd_reset knows which modules have the pin, so it is asked on a host with no wires. */
static vfd_status check_reset_pin(const vfd_module *module, const vfd_bus *bus) {
    static const vfd_host unwired = {.pin_write = write_nothing, .delay_ns = wait_not_at_all};
    vfd_device trial = {0};
    const vfd_status status = vfd_init(&trial, module, bus, &unwired);

    return status == VFD_OK ? vfd_reset(&trial) : status;
}

static int init(const struct device *dev) {
    const struct display_config *config = dev->config;
    struct display_data *data = dev->data;

    k_mutex_init(&data->mutex);
    vfd_status status = vfd_module_init(&data->module, &config->module);
    if (status != VFD_OK) return refuse(dev, "no module has this size or these rows", status);

    const bool has_reset = config->pins && config->pins[VFD_PIN_RST].port;
    if (has_reset) status = check_reset_pin(&data->module, config->bus);
    if (status != VFD_OK) return refuse(dev, "cannot use reset-gpios", status);

    const int error = config->connect(dev);
    if (error) {
        LOG_ERR("%s: cannot set up the %s: %d", dev->name, config->spi ? "SPI" : "GPIOs", error);
        return error;
    }

    status = vfd_init(&data->device, &data->module, config->bus, &config->host);
    if (status == VFD_OK && has_reset) status = vfd_reset(&data->device);
    if (status != VFD_OK) return refuse(dev, "cannot start the module", status);

    /* It is at full brightness already: this only asks whether it has any other. */
    status = vfd_set_brightness(&data->device, 100);
    data->can_dim = status == VFD_OK;
    if (status == VFD_ERROR_HOST) return refuse(dev, "cannot start the module", status);

#ifdef CONFIG_AUXDISPLAY_LIBVFD_SCREEN
    status = vfd_screen_init(&data->screen, &data->device, data->cells,
                             VFD_SCREEN_BUFFER_SIZE(config->module.columns, config->module.rows));
    if (status != VFD_OK) return refuse(dev, "cannot make the screen", status);
#endif
    return 0;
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

/* clang-format off */

#define CHECK(node, condition, advice) BUILD_ASSERT(condition, DT_NODE_PATH(node) ": " advice)

#define CHECK_RANGE(node, property, name, least, most)                                             \
    CHECK(node, IN_RANGE(DT_PROP_OR(node, property, least), least, most),                          \
          name " must be " #least " to " #most)

#define SEGMENTS(node) (DT_PROP(node, split_row) ? 2 : DT_PROP(node, rows))

#define CHECK_MODULE(node)                                                                         \
    CHECK_RANGE(node, columns, "columns", 1, 40);                                                  \
    CHECK_RANGE(node, rows, "rows", 1, 4);                                                         \
    CHECK_RANGE(node, edge_delay_ns, "edge-delay-ns", 0, 30000);                                   \
    CHECK_RANGE(node, power_up_delay_ms, "power-up-delay-ms", 1, 4000);                            \
    CHECK_RANGE(node, clear_delay_us, "clear-delay-us", 1, 16000);                                 \
    CHECK(node, DT_PROP_LEN_OR(node, row_addresses, SEGMENTS(node)) == SEGMENTS(node),             \
          "row-addresses needs one address for each row, or two for a split row")

#define MODULE_CONFIG(node) {                                                                      \
    .base = &UTIL_CAT(vfd_, DT_STRING_TOKEN(node, module)),                                        \
    .columns = DT_PROP(node, columns),                                                             \
    .rows = DT_PROP(node, rows),                                                                   \
    .split_row = DT_PROP(node, split_row),                                                         \
    .dummy_read = DT_PROP_OR(node, no_dummy_read, 0) ? VFD_DUMMY_READ_OFF : 0,                     \
    .power_up_ms = DT_PROP_OR(node, power_up_delay_ms, 0),                                         \
    .clear_us = DT_PROP_OR(node, clear_delay_us, 0),                                               \
    .edge_ns = DT_PROP_OR(node, edge_delay_ns, 0),                                                 \
    IF_ENABLED(DT_NODE_HAS_PROP(node, character_rom),                                              \
               (.rom = UTIL_CAT(VFD_ROM_, DT_STRING_UPPER_TOKEN(node, character_rom)),))           \
    IF_ENABLED(DT_NODE_HAS_PROP(node, row_addresses),                                              \
               (.row_addresses = (const uint8_t[])DT_PROP(node, row_addresses),))                  \
}

/* The rest of the arguments are the fields of the config that depend on the bus. */
#define DEFINE_DISPLAY(node, ...)                                                                  \
    CHECK_MODULE(node);                                                                            \
    static const struct display_config config_##node = {                                           \
        .module = MODULE_CONFIG(node),                                                             \
        .host.context = (void *)DEVICE_DT_GET(node),                                               \
        .host.delay_ns = vfd_zephyr_delay_ns,                                                      \
        .host.lock = vfd_zephyr_lock,                                                              \
        .host.unlock = vfd_zephyr_unlock,                                                          \
        __VA_ARGS__                                                                                \
    };                                                                                             \
    static struct display_data data_##node IF_ENABLED(CONFIG_AUXDISPLAY_LIBVFD_SCREEN, (= {        \
        .cells = (uint8_t[VFD_SCREEN_BUFFER_SIZE(DT_PROP(node, columns), DT_PROP(node, rows))]){0} \
    }));                                                                                           \
    DEVICE_DT_DEFINE(node, init, NULL, &data_##node, &config_##node, POST_KERNEL,                  \
                     CONFIG_AUXDISPLAY_INIT_PRIORITY, &vfd_zephyr_api);

#define DEFINE_ON_PINS(node, bus_pointer, can_read, ...)                                           \
    static const struct gpio_dt_spec pins_##node[VFD_PIN_COUNT] = {__VA_ARGS__};                   \
    DEFINE_DISPLAY(node,                                                                           \
        .bus = bus_pointer,                                                                        \
        .connect = vfd_zephyr_connect_pins,                                                        \
        .pins = pins_##node,                                                                       \
        .host.pin_write = vfd_zephyr_pin_write,                                                    \
        .host.pin_read = can_read ? vfd_zephyr_pin_read : NULL,                                    \
        .host.pin_direction = can_read ? vfd_zephyr_pin_direction : NULL)

#define PIN(node, pin, property) [pin] = GPIO_DT_SPEC_GET_OR(node, property, {0})
#define WIDTH(node) DT_PROP_LEN(node, data_bus_gpios)
#define DATA_PIN(node, property, index)                                                            \
    [VFD_PIN_DB7 + 1 - WIDTH(node) + index] = GPIO_DT_SPEC_GET_BY_IDX(node, property, index),
#define COUNT_PIN(node, property, index) + DT_PROP_HAS_IDX(node, property, index)

#define DEFINE_PARALLEL(node, kind, read_property, ...)                                            \
    CHECK(node, (WIDTH(node) == 4 || WIDTH(node) == 8) &&                                          \
                0 DT_FOREACH_PROP_ELEM(node, data_bus_gpios, COUNT_PIN) == WIDTH(node),            \
          "data-bus-gpios must be DB4 to DB7 or DB0 to DB7, with no empty entry");                 \
    DEFINE_ON_PINS(node, WIDTH(node) == 4 ? &vfd_bus_##kind##_4bit : &vfd_bus_##kind##_8bit,       \
        DT_NODE_HAS_PROP(node, read_property),                                                     \
        DT_FOREACH_PROP_ELEM(node, data_bus_gpios, DATA_PIN)                                       \
        PIN(node, VFD_PIN_RS, register_select_gpios),                                              \
        PIN(node, VFD_PIN_RST, reset_gpios),                                                       \
        __VA_ARGS__)

#define DEFINE_M68(node)                                                                           \
    DEFINE_PARALLEL(node, m68, read_write_gpios,                                                   \
        PIN(node, VFD_PIN_E, enable_gpios),                                                        \
        PIN(node, VFD_PIN_RW, read_write_gpios))

#define DEFINE_I80(node)                                                                           \
    DEFINE_PARALLEL(node, i80, read_gpios,                                                         \
        PIN(node, VFD_PIN_WR, write_gpios),                                                        \
        PIN(node, VFD_PIN_RD, read_gpios))

#define DEFINE_SERIAL(node)                                                                        \
    DEFINE_ON_PINS(node, &vfd_bus_serial, DT_PROP(node, bidirectional),                            \
        PIN(node, VFD_PIN_STB, strobe_gpios),                                                      \
        PIN(node, VFD_PIN_SCK, clock_gpios),                                                       \
        PIN(node, VFD_PIN_SIO, data_gpios))

#define DEFINE_SPI(node)                                                                           \
    CHECK_RANGE(node, spi_max_frequency, "spi-max-frequency", 1, 2000000);                         \
    CHECK(node, DT_PROP(node, spi_cs_setup_delay_ns) >= 100 &&                                     \
                DT_PROP(node, spi_cs_hold_delay_ns) >= 500,                                        \
          "chip select needs 100 ns of setup and 500 ns of hold");                                 \
    CHECK(node, !DT_PROP(node, spi_lsb_first) && !DT_PROP(node, spi_hold_cs),                      \
          "the module takes neither spi-lsb-first nor spi-hold-cs");                               \
    static const struct spi_dt_spec spi_##node =                                                   \
        SPI_DT_SPEC_GET(node, SPI_WORD_SET(8) | SPI_TRANSFER_MSB | SPI_MODE_CPOL | SPI_MODE_CPHA); \
    DEFINE_DISPLAY(node,                                                                           \
        .bus = &vfd_bus_spi,                                                                       \
        .connect = vfd_zephyr_connect_spi,                                                         \
        .spi = &spi_##node,                                                                        \
        .host.spi_write = vfd_zephyr_spi_write)

DT_FOREACH_STATUS_OKAY(libvfd_m68, DEFINE_M68)
DT_FOREACH_STATUS_OKAY(libvfd_i80, DEFINE_I80)
DT_FOREACH_STATUS_OKAY(libvfd_serial, DEFINE_SERIAL)
DT_FOREACH_STATUS_OKAY(libvfd_spi, DEFINE_SPI)
