/* A device for each devicetree node. */

#include "display.h"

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
    CHECK_RANGE(node, execute_delay_us, "execute-delay-us", 1, 255);                               \
    CHECK(node, DT_PROP_LEN_OR(node, row_addresses, SEGMENTS(node)) == SEGMENTS(node),             \
          "row-addresses needs one address for each row, or two for a split row")

/* The fields for each value of character-rom. */
#define ROM_FIELD_j .rom = VFD_ROM_J
#define ROM_FIELD_e .rom = VFD_ROM_E
#define ROM_FIELD_a00 .rom = VFD_ROM_A00
#define ROM_FIELD_ascii .rom = VFD_ROM_ASCII
#define ROM_FIELD_international .rom_table = vfd_rom_international
#define ROM_FIELD_cyrillic .rom_table = vfd_rom_cyrillic

#define MODULE_CONFIG(node) {                                                                      \
    .base = &UTIL_CAT(vfd_, DT_STRING_TOKEN(node, module)),                                        \
    .columns = DT_PROP(node, columns),                                                             \
    .rows = DT_PROP(node, rows),                                                                   \
    .split_row = DT_PROP(node, split_row),                                                         \
    .dummy_read = DT_PROP_OR(node, no_dummy_read, 0) ? VFD_DUMMY_READ_OFF : 0,                     \
    .power_up_ms = DT_PROP_OR(node, power_up_delay_ms, 0),                                         \
    .clear_us = DT_PROP_OR(node, clear_delay_us, 0),                                               \
    .execute_us = DT_PROP_OR(node, execute_delay_us, 0),                                           \
    .edge_ns = DT_PROP_OR(node, edge_delay_ns, 0),                                                 \
    IF_ENABLED(DT_NODE_HAS_PROP(node, character_rom),                                              \
               (UTIL_CAT(ROM_FIELD_, DT_STRING_TOKEN(node, character_rom)),))                      \
    IF_ENABLED(DT_NODE_HAS_PROP(node, row_addresses),                                              \
               (.row_addresses = (const uint8_t[])DT_PROP(node, row_addresses),))                  \
}

/* The rest of the arguments are the fields of the config that depend on the bus. */
#define DEFINE_DISPLAY(node, ...)                                                                  \
    CHECK_MODULE(node);                                                                            \
    static K_MUTEX_DEFINE(mutex_##node);                                                           \
    static const struct display_config config_##node = {                                           \
        .model = DT_PROP(node, module),                                                            \
        .own_mutex = &mutex_##node,                                                                \
        .module = MODULE_CONFIG(node),                                                             \
        .host.context = (void *)DEVICE_DT_GET(node),                                               \
        .host.delay_ns = vfd_zephyr_delay_ns,                                                      \
        .host.lock = vfd_zephyr_lock,                                                              \
        .host.unlock = vfd_zephyr_unlock,                                                          \
        __VA_ARGS__                                                                                \
    };                                                                                             \
    static struct display_data data_##node = {                                                     \
        .mutex = &mutex_##node,                                                                    \
        IF_ENABLED(CONFIG_AUXDISPLAY_LIBVFD_SCREEN, (.cells =                                      \
            (uint8_t[VFD_SCREEN_BUFFER_SIZE(DT_PROP(node, columns), DT_PROP(node, rows))]){0}))    \
    };                                                                                             \
    PM_DEVICE_DT_DEFINE(node, vfd_zephyr_pm_action);                                               \
    DEVICE_DT_DEFINE(node, vfd_zephyr_start, PM_DEVICE_DT_GET(node), &data_##node, &config_##node, \
                     POST_KERNEL, CONFIG_AUXDISPLAY_INIT_PRIORITY, &vfd_zephyr_api);

/* The fields for a display with these pins. */
#define ON_PINS(...)                                                                               \
    .pins = (const struct gpio_dt_spec[VFD_PIN_COUNT]){__VA_ARGS__},                               \
    .connect_pins = vfd_zephyr_connect_pins,                                                       \
    .host.pin_write = vfd_zephyr_pin_write

#define READS_IF(can_read)                                                                         \
    .host.pin_read = can_read ? vfd_zephyr_pin_read : NULL,                                        \
    .host.pin_direction = can_read ? vfd_zephyr_pin_direction : NULL

#define PIN(node, pin, property) [pin] = GPIO_DT_SPEC_GET_OR(node, property, {0})
#define WIDTH(node) DT_PROP_LEN(node, data_bus_gpios)
#define DATA_PIN(node, property, index)                                                            \
    [VFD_PIN_DB7 + 1 - WIDTH(node) + index] = GPIO_DT_SPEC_GET_BY_IDX(node, property, index),
#define COUNT_PIN(node, property, index) + DT_PROP_HAS_IDX(node, property, index)

#define AND_ON_FIRST_PORT(node, property, index)                                                   \
    && DT_SAME_NODE(DT_GPIO_CTLR_BY_IDX(node, property, index), DT_GPIO_CTLR(node, property))
#define IS_ON_ONE_PORT(node, property) (1 DT_FOREACH_PROP_ELEM(node, property, AND_ON_FIRST_PORT))

#define DEFINE_PARALLEL(node, kind, read_property, ...)                                            \
    CHECK(node, (WIDTH(node) == 4 || WIDTH(node) == 8) &&                                          \
                0 DT_FOREACH_PROP_ELEM(node, data_bus_gpios, COUNT_PIN) == WIDTH(node),            \
          "data-bus-gpios must be DB4 to DB7 or DB0 to DB7, with no empty entry");                 \
    DEFINE_DISPLAY(node,                                                                           \
        .bus = WIDTH(node) == 4 ? &vfd_bus_##kind##_4bit : &vfd_bus_##kind##_8bit,                 \
        .host.burst_write = IS_ON_ONE_PORT(node, data_bus_gpios) ? vfd_zephyr_burst_write : NULL,  \
        READS_IF(DT_NODE_HAS_PROP(node, read_property)),                                           \
        ON_PINS(DT_FOREACH_PROP_ELEM(node, data_bus_gpios, DATA_PIN)                               \
                PIN(node, VFD_PIN_RS, register_select_gpios),                                      \
                PIN(node, VFD_PIN_RST, reset_gpios),                                               \
                __VA_ARGS__))

#define DEFINE_M68(node)                                                                           \
    CHECK(node, DT_NODE_HAS_PROP(node, second_enable_gpios) ==                                     \
                (DT_PROP(node, columns) == 40 && DT_PROP(node, rows) == 4),                        \
          "a 40x4 needs second-enable-gpios, and no other size has it");                           \
    DEFINE_PARALLEL(node, m68, read_write_gpios,                                                   \
        PIN(node, VFD_PIN_E, enable_gpios),                                                        \
        PIN(node, VFD_PIN_E2, second_enable_gpios),                                                \
        PIN(node, VFD_PIN_RW, read_write_gpios))

#define DEFINE_I80(node)                                                                           \
    DEFINE_PARALLEL(node, i80, read_gpios,                                                         \
        PIN(node, VFD_PIN_WR, write_gpios),                                                        \
        PIN(node, VFD_PIN_RD, read_gpios))

#define DEFINE_SERIAL(node)                                                                        \
    DEFINE_DISPLAY(node,                                                                           \
        .bus = &vfd_bus_serial,                                                                    \
        READS_IF(DT_PROP(node, bidirectional)),                                                    \
        ON_PINS(PIN(node, VFD_PIN_STB, strobe_gpios),                                              \
                PIN(node, VFD_PIN_SCK, clock_gpios),                                               \
                PIN(node, VFD_PIN_SIO, data_gpios),                                                \
                PIN(node, VFD_PIN_RST, reset_gpios)))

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
        .spi = &spi_##node,                                                                        \
        .host.spi_write = vfd_zephyr_spi_write,                                                    \
        IF_ENABLED(DT_NODE_HAS_PROP(node, reset_gpios),                                            \
                   (ON_PINS(PIN(node, VFD_PIN_RST, reset_gpios)))))

#define IS_OUTPUT(node, property) (DT_PROP(node, property) <= 7)
#define IS_OUTPUT_OR_UNUSED(node, property)                                                        \
    (IS_OUTPUT(node, property) || DT_PROP(node, property) == VFD_BACKPACK_UNUSED)

#define DEFINE_PCF8574(node)                                                                       \
    CHECK(node, DT_REG_ADDR(node) <= 0x7F, "reg must be a 7-bit address");                         \
    CHECK(node, DT_PROP_LEN(node, data_outputs) == 4, "data-outputs must be DB4 to DB7");          \
    CHECK(node, IS_OUTPUT(node, register_select_output) && IS_OUTPUT(node, enable_output) &&       \
                IS_OUTPUT_OR_UNUSED(node, read_write_output) &&                                    \
                IS_OUTPUT_OR_UNUSED(node, backlight_output),                                       \
          "an output must be 0 to 7, or 255 for no R/W or no backlight");                          \
    static const vfd_backpack backpack_##node = {                                                  \
        .address = DT_REG_ADDR(node),                                                              \
        .rs = DT_PROP(node, register_select_output),                                               \
        .rw = DT_PROP(node, read_write_output),                                                    \
        .e = DT_PROP(node, enable_output),                                                         \
        .backlight = DT_PROP(node, backlight_output),                                              \
        .data = DT_PROP(node, data_outputs),                                                       \
    };                                                                                             \
    DEFINE_DISPLAY(node,                                                                           \
        .bus = &vfd_bus_i2c_backpack,                                                              \
        .i2c = DEVICE_DT_GET(DT_BUS(node)),                                                        \
        .host.backpack = &backpack_##node,                                                         \
        .host.i2c_write = vfd_zephyr_i2c_write)

DT_FOREACH_STATUS_OKAY(libvfd_m68, DEFINE_M68)
DT_FOREACH_STATUS_OKAY(libvfd_i80, DEFINE_I80)
DT_FOREACH_STATUS_OKAY(libvfd_serial, DEFINE_SERIAL)
DT_FOREACH_STATUS_OKAY(libvfd_spi, DEFINE_SPI)
DT_FOREACH_STATUS_OKAY(libvfd_pcf8574, DEFINE_PCF8574)

#define LIST_DISPLAY(node) DEVICE_DT_GET(node),

const struct device *const vfd_zephyr_displays[DISPLAY_COUNT] = {
    DT_FOREACH_STATUS_OKAY(libvfd_m68, LIST_DISPLAY)
    DT_FOREACH_STATUS_OKAY(libvfd_i80, LIST_DISPLAY)
    DT_FOREACH_STATUS_OKAY(libvfd_serial, LIST_DISPLAY)
    DT_FOREACH_STATUS_OKAY(libvfd_spi, LIST_DISPLAY)
    DT_FOREACH_STATUS_OKAY(libvfd_pcf8574, LIST_DISPLAY)
};
