// Each constant and each direct call of the C API, on the simulator.
#include "check.h"
#include <vfd_sim.h>

static vfd_sim *sim;
static vfd_host host;
static vfd_device vfd;

static void start(void) {
    sim = vfd_sim_new(VFD_SIM_NEWHAVEN_M0220MD, VFD_SIM_M68_4BIT);
    host = vfd_sim_host(sim);
    CHECK_OK(vfd_init(&vfd, &vfd_newhaven_m0220md, &vfd_bus_m68_4bit, &host));
}

static void finish(const char *text) {
    VFD_SIM_ASSERT_TEXT(sim, text);
    VFD_SIM_ASSERT_NO_VIOLATIONS(sim);
    vfd_sim_free(sim);
}

static void every_module_on_every_bus_that_it_has(void) {
    const vfd_module *modules[] = {
        [VFD_SIM_NEWHAVEN_M0220MD] = &vfd_newhaven_m0220md,
        [VFD_SIM_NEWHAVEN_M0216SD] = &vfd_newhaven_m0216sd,
        [VFD_SIM_FUTABA_M202MD33AA] = &vfd_futaba_m202md33aa,
        [VFD_SIM_SURE_DE_VM13111] = &vfd_sure_de_vm13111,
        [VFD_SIM_MATRIX_ORBITAL_AV204A] = &vfd_matrix_orbital_av204a,
        [VFD_SIM_GENERIC_PT6314] = &vfd_generic_pt6314,
        [VFD_SIM_GENERIC_NORITAKE_CUU] = &vfd_generic_noritake_cuu,
        [VFD_SIM_GENERIC_HD44780] = &vfd_generic_hd44780,
    };
    const vfd_bus *buses[] = {
        [VFD_SIM_M68_4BIT] = &vfd_bus_m68_4bit,   [VFD_SIM_M68_8BIT] = &vfd_bus_m68_8bit,
        [VFD_SIM_I80_4BIT] = &vfd_bus_i80_4bit,   [VFD_SIM_I80_8BIT] = &vfd_bus_i80_8bit,
        [VFD_SIM_SERIAL] = &vfd_bus_serial,       [VFD_SIM_SPI] = &vfd_bus_spi,
        [VFD_SIM_SPI_CHIP_SELECT] = &vfd_bus_spi, [VFD_SIM_I2C_BACKPACK] = &vfd_bus_i2c_backpack,
    };
    int runs = 0;
    for (uint8_t module = 0; module < COUNT_OF(modules); module++) {
        for (uint8_t wiring = 0; wiring < COUNT_OF(buses); wiring++) {
            // The serial buses and the backpack have to pass the fast paths by.
            for (int path = 0; path < 3 && (sim = vfd_sim_new(module, wiring)); path++) {
                vfd_sim_set_readings(sim, vfd_sim_get_opposite_readings());
                host = vfd_sim_host(sim);
                host.bus_write = path == 1 ? vfd_sim_bus_write : NULL;
                host.burst_write = path == 2 ? vfd_sim_burst_write : NULL;
                CHECK_OK(vfd_init(&vfd, modules[module], buses[wiring], &host));
                CHECK_OK(vfd_print(&vfd, "Oven\n21.5°C"));

                vfd_state state;
                CHECK_OK(vfd_get_state(&vfd, &state));
                CHECK_EQUAL(state.columns, vfd_sim_get_geometry(sim).columns);
                CHECK_EQUAL(state.rows, vfd_sim_get_geometry(sim).rows);
                finish("Oven\n21.5°C");
                runs++;
            }
        }
    }
    CHECK_EQUAL(runs, 48 * 3);
}

static void text_and_codes(void) {
    start();
    CHECK_OK(vfd_print_n(&vfd, "µs and more", 3));
    CHECK_OK(vfd_write(&vfd, (const uint8_t *)"\xDF", 1));
    CHECK_OK(vfd_write_mixed(&vfd, (const uint8_t *)"\xF4µ", 3));
    CHECK_OK(vfd_set_cursor(&vfd, 19, 0));
    CHECK_OK(vfd_write_wrapped(&vfd, (const uint8_t *)"ab", 2));
    finish("µs°Ωµ              a\nb");
}

static void moves(void) {
    start();
    CHECK_OK(vfd_print(&vfd, "old"));
    CHECK_OK(vfd_clear(&vfd));
    CHECK_OK(vfd_set_cursor_unclipped(&vfd, 39, 1));
    CHECK_OK(vfd_write(&vfd, (const uint8_t *)"z", 1));
    CHECK_OK(vfd_shift_cursor(&vfd, 5));
    CHECK_OK(vfd_shift_cursor(&vfd, -2));
    CHECK_OK(vfd_print(&vfd, "a"));
    CHECK_OK(vfd_shift_display(&vfd, 1));
    VFD_SIM_ASSERT_TEXT(sim, "    a\nz");
    CHECK_OK(vfd_home(&vfd));
    CHECK_OK(vfd_print(&vfd, "b"));
    finish("b  a");
}

static void check_state(vfd_state expected) {
    vfd_state state;
    CHECK_OK(vfd_get_state(&vfd, &state));
    CHECK(memcmp(&state, &expected, sizeof state) == 0);

    const vfd_sim_modes modes = vfd_sim_get_modes(sim);
    CHECK_EQUAL(modes.shift, expected.shift);
    CHECK_EQUAL(modes.brightness_percent, expected.brightness_percent);
    CHECK_EQUAL(modes.increment, expected.direction == VFD_DIRECTION_RIGHT);
    CHECK_EQUAL(modes.auto_shift, expected.auto_shift);
    CHECK_EQUAL(modes.display_on, expected.display_on);
    CHECK_EQUAL(modes.underline, expected.underline);
    CHECK_EQUAL(modes.blink, expected.blink);
    CHECK_EQUAL(modes.two_lines, !expected.one_line);
}

// Makes a call, which must change these fields of `state` and no other.
#define CHECK_CHANGES(call, ...) (CHECK_OK(call), __VA_ARGS__, check_state(state))

static void modes_and_state(void) {
    const vfd_state fresh = {
        .columns = 20, .rows = 2, .brightness_percent = 100, .display_on = true};
    vfd_state state = fresh;
    start();
    check_state(state);
    CHECK_CHANGES(vfd_set_one_line(&vfd, true), state.one_line = true);
    CHECK_CHANGES(vfd_set_one_line(&vfd, false), state.one_line = false);
    CHECK_CHANGES(vfd_set_cursor(&vfd, 7, 1), state.column = 7, state.row = 1);
    CHECK_CHANGES(vfd_shift_display(&vfd, -3), state.shift = 3);
    CHECK_CHANGES(vfd_set_brightness(&vfd, 60), state.brightness_percent = 75);
    CHECK_CHANGES(vfd_set_entry_mode(&vfd, VFD_DIRECTION_LEFT, false),
                  state.direction = VFD_DIRECTION_LEFT);
    CHECK_CHANGES(vfd_set_entry_mode(&vfd, VFD_DIRECTION_LEFT, true), state.auto_shift = true);
    CHECK_CHANGES(vfd_set_cursor_style(&vfd, true, false), state.underline = true);
    CHECK_CHANGES(vfd_send_instruction(&vfd, 0x0F), state.blink = true);
    CHECK_CHANGES(vfd_set_display(&vfd, false), state.display_on = false);

    CHECK(vfd_sim_inject(sim, VFD_SIM_FAULT_POWER_CYCLE, 0, 0) == VFD_OK);
    vfd_sim_advance_ns(sim, 100000);
    CHECK_OK(vfd_resync(&vfd));
    check_state(state);
    CHECK_CHANGES(vfd_reset(&vfd), state = fresh);
    CHECK_OK(vfd_show_test_pattern(&vfd));
    finish("1ABDHP°890123456789<\n2234567890123456789<");
}

static void glyphs_and_reads(void) {
    static const uint8_t bell[8] = {0x04, 0x0E, 0x0E, 0x0E, 0x1F, 0x00, 0x04, 0x00};
    uint8_t rows[8], code, address;
    bool busy = true;
    start();
    CHECK_OK(vfd_define_glyph(&vfd, 5, bell));
    CHECK_OK(vfd_print(&vfd, "\nabc"));
    CHECK_OK(vfd_read_glyph(&vfd, 5, rows));
    CHECK(memcmp(rows, bell, sizeof rows) == 0);
    CHECK_EQUAL(vfd_sim_get_cgram(sim, 5 * 8 + 4), 0x1F);
    CHECK_OK(vfd_read_code(&vfd, 2, 1, &code));
    CHECK_EQUAL(code, 'c');
    CHECK_OK(vfd_read_status(&vfd, &busy, &address));
    CHECK(!busy && address == 0x43);
    CHECK_OK(vfd_wait_ready(&vfd, 0));
    CHECK(vfd_sim_inject(sim, VFD_SIM_FAULT_STUCK_PIN, VFD_PIN_DB7, 1) == VFD_OK);
    CHECK_STATUS(vfd_wait_ready(&vfd, 100), VFD_ERROR_TIMEOUT);
    finish("\nabc");
}

int main(void) {
    RUN(every_module_on_every_bus_that_it_has);
    RUN(text_and_codes);
    RUN(moves);
    RUN(modes_and_state);
    RUN(glyphs_and_reads);
}
