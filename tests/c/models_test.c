// Each part number of the manual's table, by the line of code that the table gives, on each of its
// buses. Then the calls that only some modules have.
#include "check.h"
#include <vfd_sim.h>

enum { M68 = 1, I80 = 2, SERIAL = 4, PARALLEL = M68 | I80, ANY = PARALLEL | SERIAL };

typedef struct part {
    vfd_module_config config;
    vfd_sim_config twin;
    uint8_t columns, rows, interfaces;
} part;

#define NAMED(constant, twin, columns, rows, interfaces)                                           \
    { {.base = &(constant)}, {.module = VFD_SIM_##twin}, columns, rows, interfaces }
#define SIZED(constant, twin, width, height, interfaces)                                           \
    {                                                                                              \
        {.base = &(constant), .columns = width, .rows = height},                                   \
            {.module = VFD_SIM_##twin, .geometry = {.columns = width, .rows = height}}, width,     \
            height, interfaces                                                                     \
    }

static const part parts[] = {
    NAMED(vfd_newhaven_m0220md, NEWHAVEN_M0220MD, 20, 2, ANY),
    NAMED(vfd_newhaven_m0216sd, NEWHAVEN_M0216SD, 16, 2, PARALLEL),
    NAMED(vfd_newhaven_m0216md, NEWHAVEN_M0216MD, 16, 2, ANY),
    NAMED(vfd_futaba_m202md33aa, FUTABA_M202MD33AA, 20, 2, ANY),
    NAMED(vfd_futaba_m202md15aj, FUTABA_M202MD15AJ, 20, 2, ANY),
    NAMED(vfd_futaba_m202md15fa, FUTABA_M202MD15FA, 20, 2, ANY),
    NAMED(vfd_sure_de_vm13111, SURE_DE_VM13111, 20, 2, SERIAL),
    NAMED(vfd_samsung_20t202da2ja, SAMSUNG_20T202DA2JA, 20, 2, SERIAL),
    NAMED(vfd_matrix_orbital_av162a, MATRIX_ORBITAL_AV162A, 16, 2, M68),
    NAMED(vfd_matrix_orbital_av202c, MATRIX_ORBITAL_AV202C, 20, 2, M68),
    NAMED(vfd_matrix_orbital_av204a, MATRIX_ORBITAL_AV204A, 20, 4, PARALLEL),
    NAMED(vfd_noritake_cu16025_ux6j, NORITAKE_CU16025_UX6J, 16, 2, ANY),
    NAMED(vfd_noritake_cu16029_uw1j, NORITAKE_CU16029_UW1J, 16, 2, ANY),
    NAMED(vfd_noritake_cu20045_uw4j, NORITAKE_CU20045_UW4J, 20, 4, ANY),
    NAMED(vfd_noritake_cu40045_uw1j, NORITAKE_CU40045_UW1J, 40, 4, M68),
    NAMED(vfd_noritake_cu16025ecpb_w6j, NORITAKE_CU16025ECPB_W6J, 16, 2, PARALLEL),
    NAMED(vfd_noritake_cu16029ecpb_w1j, NORITAKE_CU16029ECPB_W1J, 16, 2, PARALLEL),
    NAMED(vfd_noritake_cu20025ecpb_w1j, NORITAKE_CU20025ECPB_W1J, 20, 2, PARALLEL),
    NAMED(vfd_noritake_cu20045scpb_u2j, NORITAKE_CU20045SCPB_U2J, 20, 4, PARALLEL),
    NAMED(vfd_generic_noritake_cuu, GENERIC_NORITAKE_CUU, 20, 2, ANY),
    NAMED(vfd_generic_noritake_cux, GENERIC_NORITAKE_CUX, 20, 2, ANY),
    NAMED(vfd_generic_pt6314, GENERIC_PT6314, 20, 2, ANY),
    NAMED(vfd_generic_hd44780, GENERIC_HD44780, 16, 2, M68),
    SIZED(vfd_generic_noritake_cuu, GENERIC_NORITAKE_CUU, 16, 2, ANY),
    SIZED(vfd_generic_noritake_cuu, GENERIC_NORITAKE_CUU, 24, 2, ANY),
    SIZED(vfd_generic_noritake_cuu, GENERIC_NORITAKE_CUU, 40, 2, ANY),
    SIZED(vfd_generic_noritake_cuu, GENERIC_NORITAKE_CUU, 20, 4, ANY),
    SIZED(vfd_generic_noritake_cux, GENERIC_NORITAKE_CUX, 16, 2, ANY),
    SIZED(vfd_newhaven_m0220md, NEWHAVEN_M0220MD, 16, 2, ANY),
    SIZED(vfd_generic_pt6314, GENERIC_PT6314, 16, 1, ANY),
    SIZED(vfd_generic_pt6314, GENERIC_PT6314, 40, 2, ANY),
    SIZED(vfd_generic_pt6314, GENERIC_PT6314, 20, 4, ANY),
    SIZED(vfd_generic_hd44780, GENERIC_HD44780, 40, 4, M68),
};

// Which optional callback the host table has.
typedef enum path { PINS, WHOLE_BUS, BURST } path;

typedef struct connection {
    const vfd_bus *bus;
    vfd_sim_wiring wiring;
    uint8_t interface;
    path path;
} connection;

static const connection connections[] = {
    {&vfd_bus_m68_4bit, VFD_SIM_M68_4BIT, M68, PINS},
    {&vfd_bus_m68_4bit, VFD_SIM_M68_4BIT, M68, WHOLE_BUS},
    {&vfd_bus_m68_4bit, VFD_SIM_M68_4BIT, M68, BURST},
    {&vfd_bus_m68_4bit_bytes, VFD_SIM_M68_4BIT, M68, PINS},
    {&vfd_bus_m68_8bit, VFD_SIM_M68_8BIT, M68, PINS},
    {&vfd_bus_m68_8bit, VFD_SIM_M68_8BIT, M68, WHOLE_BUS},
    {&vfd_bus_m68_8bit, VFD_SIM_M68_8BIT, M68, BURST},
    {&vfd_bus_m68_8bit_bytes, VFD_SIM_M68_8BIT, M68, PINS},
    {&vfd_bus_i2c_backpack, VFD_SIM_I2C_BACKPACK, M68, PINS},
    {&vfd_bus_i80_4bit, VFD_SIM_I80_4BIT, I80, PINS},
    {&vfd_bus_i80_8bit, VFD_SIM_I80_8BIT, I80, PINS},
    {&vfd_bus_serial, VFD_SIM_SERIAL, SERIAL, PINS},
    {&vfd_bus_spi, VFD_SIM_SPI, SERIAL, PINS},
    {&vfd_bus_spi, VFD_SIM_SPI_CHIP_SELECT, SERIAL, PINS},
};

static vfd_module module;
static vfd_device vfd;
static vfd_host host;

static vfd_sim *start(const vfd_module_config *config, vfd_sim_config twin, connection by) {
    twin.wiring = by.wiring;
    vfd_sim *sim = vfd_sim_new_custom(&twin);
    CHECK(sim != NULL);
    host = vfd_sim_host(sim);
    if (by.path == WHOLE_BUS) host.bus_write = vfd_sim_bus_write;
    if (by.path == BURST) host.burst_write = vfd_sim_burst_write;
    if (by.wiring == VFD_SIM_I2C_BACKPACK) {
        // The first fall of the expander's E is a write to a 40x4, which no host can avoid.
        CHECK_EQUAL(vfd_sim_i2c_write(sim, 0x27, (const uint8_t[]){0}, 1), 0);
        vfd_sim_clear_log(sim);
    }
    CHECK_OK(vfd_module_init(&module, config));
    CHECK_OK(vfd_init(&vfd, &module, by.bus, &host));
    return sim;
}

static void fills_directly_and_by_a_screen(const part *it, connection by) {
    vfd_sim *sim = start(&it->config, it->twin, by);
    char text[4 * 41];
    size_t length = 0;
    for (unsigned cell = 0; cell < it->columns * it->rows; cell++) {
        if (cell && cell % it->columns == 0) text[length++] = '\n';
        text[length++] = (char)('A' + cell % 23);
    }
    text[length] = '\0';
    CHECK_OK(vfd_print(&vfd, text));
    VFD_SIM_ASSERT_TEXT(sim, text);

    static vfd_screen screen;
    static uint8_t buffer[VFD_SCREEN_BUFFER_SIZE(40, 4)];
    text[0] = text[length - 1] = 'z';
    CHECK_OK(vfd_screen_init(&screen, &vfd, buffer, sizeof buffer));
    CHECK_OK(vfd_screen_print(&screen, 0, 0, text));
    CHECK_OK(vfd_screen_flush(&screen));
    VFD_SIM_ASSERT_TEXT(sim, text);
    VFD_SIM_ASSERT_NO_VIOLATIONS(sim);
    CHECK_EQUAL(vfd_sim_get_peak_brightness_percent(sim), 100);
    vfd_sim_free(sim);
}

static void every_part_works_on_its_buses_and_refuses_the_others(void) {
    for (const part *it = parts; it < parts + COUNT_OF(parts); it++) {
        for (const connection *by = connections; by < connections + COUNT_OF(connections); by++) {
            if (it->interfaces & by->interface) {
                fills_directly_and_by_a_screen(it, *by);
            } else {
                CHECK_OK(vfd_module_init(&module, &it->config));
                CHECK_STATUS(vfd_check_bus(&module, by->bus, &host), VFD_ERROR_UNSUPPORTED_BUS);
            }
        }
    }
}

static uint8_t own_table(uint16_t character) {
    return character == 0x20AC ? 0xFE : 0;
}

static void check_rom(vfd_module_config config, vfd_rom rom, const char *text, const char *shown) {
    config.base = &vfd_generic_noritake_cuu;
    const vfd_sim_config twin = {.module = VFD_SIM_GENERIC_NORITAKE_CUU, .rom = rom};
    vfd_sim *sim = start(&config, twin, connections[0]);
    CHECK_OK(vfd_print(&vfd, text));
    VFD_SIM_ASSERT_TEXT(sim, shown);
    vfd_sim_free(sim);
}

static void rom_tables(void) {
    const vfd_rom international = VFD_SIM_ROM_INTERNATIONAL;
    check_rom((vfd_module_config){.rom = VFD_ROM_ASCII}, international, "5°é€", "5oeE");
    check_rom((vfd_module_config){.rom_table = own_table}, international, "5°é€", "5oe€");
    check_rom((vfd_module_config){.rom_table = vfd_rom_international}, international, "5°é€",
              "5oé€");
    check_rom((vfd_module_config){.rom = VFD_ROM_ASCII, .rom_table = vfd_rom_cyrillic},
              VFD_SIM_ROM_CYRILLIC, "Дождь", "Дождь");
    const vfd_module_config both = {
        .base = &vfd_generic_pt6314, .rom = VFD_ROM_J, .rom_table = own_table};
    CHECK_STATUS(vfd_module_init(&module, &both), VFD_ERROR_RANGE);
}

static void boost_and_raw_bytes(void) {
    vfd_sim *sim = start(&(vfd_module_config){.base = &vfd_generic_noritake_cux},
                         (vfd_sim_config){.module = VFD_SIM_NORITAKE_CU20024_UX3J},
                         (connection){&vfd_bus_serial, VFD_SIM_SERIAL, SERIAL, PINS});
    CHECK_STATUS(vfd_set_brightness(&vfd, 150), VFD_ERROR_RANGE);
    CHECK_STATUS(vfd_boost_brightness(&vfd, 100), VFD_ERROR_RANGE);
    CHECK_OK(vfd_boost_brightness(&vfd, 150));
    CHECK_EQUAL(vfd_sim_get_modes(sim).brightness_percent, 150);
    CHECK_OK(vfd_reset(&vfd));
    CHECK_EQUAL(vfd_sim_get_modes(sim).brightness_percent, 100);

    CHECK_STATUS(vfd_send_raw(&vfd, 0x38, NULL, 1), VFD_ERROR_NULL);
    CHECK_OK(vfd_send_raw(&vfd, 0x38, (const uint8_t[]){0x03}, 1));
    CHECK_EQUAL(vfd_sim_get_modes(sim).brightness_percent, 50);
    CHECK_OK(vfd_send_raw(&vfd, 0x0F, NULL, 0));
    CHECK(vfd_sim_get_modes(sim).blink);
    CHECK_STATUS(vfd_set_backlight(&vfd, false), VFD_ERROR_UNSUPPORTED);
    VFD_SIM_ASSERT_NO_VIOLATIONS(sim);
    vfd_sim_free(sim);
}

static void backlight(void) {
    vfd_sim *sim = start(&(vfd_module_config){.base = &vfd_generic_hd44780},
                         (vfd_sim_config){.module = VFD_SIM_GENERIC_HD44780},
                         (connection){&vfd_bus_i2c_backpack, VFD_SIM_I2C_BACKPACK, M68, PINS});
    for (int on = 0; on < 2; on++) {
        CHECK_OK(vfd_set_backlight(&vfd, on));
        CHECK_OK(vfd_print(&vfd, "a"));
        CHECK_EQUAL(vfd_sim_get_backlight(sim), on);
    }
    CHECK_STATUS(vfd_boost_brightness(&vfd, 150), VFD_ERROR_UNSUPPORTED);
    vfd_sim_free(sim);
}

int main(void) {
    RUN(every_part_works_on_its_buses_and_refuses_the_others);
    RUN(rom_tables);
    RUN(boost_and_raw_bytes);
    RUN(backlight);
}
