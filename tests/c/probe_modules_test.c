// The probe names every simulated module, and the driver works with the configuration it prints.
#include "probe_bench.h"

typedef enum kind { PT, UW, UX, LCD } kind;
enum { UNSTATED = -1 };

// From the datasheets, in the order of the simulator's numbers.
static const struct facts {
    kind kind;
    const char *rom;
    int clear_us;
} modules[] = {
    [VFD_SIM_NEWHAVEN_M0220MD] = {PT, "VFD_ROM_J", 0},
    [VFD_SIM_NEWHAVEN_M0216SD] = {PT, "VFD_ROM_J", UNSTATED},
    [VFD_SIM_FUTABA_M202MD33AA] = {PT, "VFD_ROM_J", 0},
    [VFD_SIM_SURE_DE_VM13111] = {PT, "VFD_ROM_J", UNSTATED},
    [VFD_SIM_MATRIX_ORBITAL_AV204A] = {UW, "VFD_ROM_J", 1800},
    [VFD_SIM_GENERIC_PT6314] = {PT, "VFD_ROM_J", UNSTATED},
    [VFD_SIM_GENERIC_NORITAKE_CUU] = {UW, "VFD_ROM_J", 1800},
    [VFD_SIM_GENERIC_HD44780] = {LCD, "VFD_ROM_A00", 1520},
    [VFD_SIM_GENERIC_NORITAKE_CUX] = {UX, "VFD_ROM_J", 100},
    [VFD_SIM_NORITAKE_CU16025_UX6J] = {UX, "VFD_ROM_J", 100},
    [VFD_SIM_NORITAKE_CU16024_UX3J] = {UX, "VFD_ROM_J", 100},
    [VFD_SIM_NORITAKE_CU20024_UX3J] = {UX, "VFD_ROM_J", 100},
    [VFD_SIM_NORITAKE_CU16029_UW1J] = {UW, "VFD_ROM_J", 1800},
    [VFD_SIM_NORITAKE_CU20045_UW4J] = {UW, "VFD_ROM_ASCII", 1800},
    [VFD_SIM_NORITAKE_CU40045_UW1J] = {UW, "VFD_ROM_J", 100},
    [VFD_SIM_NORITAKE_CU16025ECPB_W6J] = {UW, "VFD_ROM_J", 1800},
    [VFD_SIM_NORITAKE_CU16029ECPB_W1J] = {UW, "VFD_ROM_J", 1800},
    [VFD_SIM_NORITAKE_CU20025ECPB_W1J] = {UW, "VFD_ROM_J", 1800},
    [VFD_SIM_NORITAKE_CU20045SCPB_U2J] = {UW, "VFD_ROM_J", 1800},
    [VFD_SIM_MATRIX_ORBITAL_AV162A] = {UW, "VFD_ROM_J", 1800},
    [VFD_SIM_MATRIX_ORBITAL_AV202C] = {UW, "VFD_ROM_J", 1800},
    [VFD_SIM_SAMSUNG_20T202DA2JA] = {PT, "VFD_ROM_J", UNSTATED},
    [VFD_SIM_NEWHAVEN_M0216MD] = {PT, "VFD_ROM_J", UNSTATED},
    [VFD_SIM_FUTABA_M202MD15AJ] = {PT, "VFD_ROM_E", 0},
    [VFD_SIM_FUTABA_M202MD15FA] = {PT, "VFD_ROM_J", 0},
    [VFD_SIM_WINSTAR_WH1602B_CTK] = {LCD, "vfd_rom_cyrillic", 1530},
    [VFD_SIM_GENERIC_HD44780_40X4] = {LCD, "VFD_ROM_A00", 1520},
    [VFD_SIM_HD44780_SLOW_CLONE] = {LCD, "VFD_ROM_A00", 2931},
    [VFD_SIM_HD44780_KEEPING_ADDRESS] = {LCD, "VFD_ROM_A00", 1520},
};

static void check_finding(const char *finding, bool is_so) {
    char line[80];
    snprintf(line, sizeof line, "%s: %s\n", finding, is_so ? "yes" : "no");
    CHECK_SAYS(line);
}

static void check_clear_time(const struct facts *facts, vfd_sim_readings readings) {
    const bool is_cu_u = facts->kind == UW || facts->kind == UX;
    int clear_us = facts->clear_us, least_us, most_us;
    if (clear_us == UNSTATED) clear_us = readings.unstated_clear_ns / 1000;
    if (is_cu_u && readings.slow_clear && plugged.module != VFD_SIM_NORITAKE_CU40045_UW1J) {
        clear_us = 2300;
    }
    CHECK_SAYS("A clear takes: ");
    CHECK_EQUAL(sscanf(strstr(report, "A clear takes: ") + 15, "%d to %d", &least_us, &most_us), 2);
    CHECK_REPORT(least_us <= clear_us && clear_us <= most_us && most_us - least_us < 250);
}

static void check_findings(const struct facts *facts, vfd_sim_readings readings) {
    static const char *const families[] = {"PT6314 or uPD16314\n", "Noritake CU-U\n",
                                           "Noritake CU-U\n", "HD44780 or a clone\n"};
    const bool is_cu_u = facts->kind == UW || facts->kind == UX;
    const bool is_i80 = plugged.wiring == VFD_SIM_I80_4BIT || plugged.wiring == VFD_SIM_I80_8BIT;
    const bool has_dummy = is_i80 && facts->kind == PT && readings.i80_dummy_read;
    const bool runs_off = is_cu_u && readings.line_change_loses_address;
    CHECK_SAYS("Wiring: every line works\n");
    CHECK_SAYS(families[facts->kind]);
    CHECK_SAYS(facts->rom);
    check_clear_time(facts, readings);
    check_finding("needs a dummy read first", has_dummy);
    if (!has_dummy) check_finding("needs an address", readings.read_needs_address);
    if (plugged.module == VFD_SIM_NORITAKE_CU20045_UW4J) {
        CHECK_SAYS(runs_off ? "13H, the counter is at: 14H" : "13H, the counter is at: 20H");
        CHECK_SAYS(runs_off ? "73H, the counter is at: 74H" : "73H, the counter is at: 00H");
        CHECK_SAYS("14H, the counter is at: 21H");
    } else {
        CHECK_SAYS(runs_off ? "27H, the counter is at: 28H" : "27H, the counter is at: 40H");
        CHECK_SAYS(runs_off ? "67H, the counter is at: 68H" : "67H, the counter is at: 00H");
        CHECK_SAYS("28H, the counter is at: 41H");
    }
    check_finding("shift moves the counter", readings.shift_moves_address);
    check_finding("sends the counter home", plugged.module != VFD_SIM_HD44780_KEEPING_ADDRESS);
    check_finding("selects increment", readings.clear_sets_increment);
    check_finding("applies to CGRAM", readings.cgram_decrements);
    check_finding("first function set", facts->kind == LCD || !readings.ignores_until_function_set);
    if (!is_cu_u) {
        check_finding("keeps the counter",
                      facts->kind != PT || !readings.line_change_loses_address);
    }
    if (plugged.wiring == VFD_SIM_M68_4BIT || plugged.wiring == VFD_SIM_I80_4BIT) {
        check_finding("at the first nibble", readings.rs_from_first_nibble);
    }
}

// The probe has to break these rules to learn what follows. It may break no other.
static void check_violations(void) {
    vfd_sim_violation violation;
    CHECK(vfd_sim_get_counts(sim).violations < 1000);
    for (size_t index = 0; vfd_sim_get_violation(sim, index, &violation) == VFD_OK; index++) {
        if (strstr("function set first, read without address, DDRAM address", violation.rule))
            continue;
        // Grounded lines make each function set of the wiring check one for a single line.
        CHECK_STRING(violation.rule, "one-line mode");
        CHECK(vfd_sim_get_options(sim).low_data_grounded);
    }
}

static int setting(const char *start) {
    const char *found = strstr(report, start);
    return found ? atoi(found + strlen(start)) : 0;
}

static vfd_module_config pasted_config(void) {
#define IF_SAYS(value, prefix) strstr(report, prefix #value ";\n") ? value
#define IF_BASE(name) strstr(report, "config.base = &" #name ";\n") ? &name
    // clang-format off
    return (vfd_module_config){
        .base = IF_BASE(vfd_generic_pt6314) : IF_BASE(vfd_generic_hd44780)
              : IF_BASE(vfd_generic_noritake_cuu) : IF_BASE(vfd_generic_noritake_cux)
              : IF_BASE(vfd_noritake_cu20045_uw4j) : NULL,
        .columns = setting("config.columns = "),
        .rows = setting("config.rows = "),
        .split_row = IF_SAYS(true, "config.split_row = ") : false,
        .rom = IF_SAYS(VFD_ROM_J, "config.rom = ") : IF_SAYS(VFD_ROM_E, "config.rom = ")
             : IF_SAYS(VFD_ROM_A00, "config.rom = ") : IF_SAYS(VFD_ROM_ASCII, "config.rom = ") : 0,
        .dummy_read = IF_SAYS(VFD_DUMMY_READ_ON, "config.dummy_read = ")
                    : IF_SAYS(VFD_DUMMY_READ_OFF, "config.dummy_read = ") : 0,
        .clear_us = setting("config.clear_us = "),
        .execute_us = setting("config.execute_us = "),
        .edge_ns = setting("config.edge_ns = "),
        .rom_table = IF_SAYS(vfd_rom_cyrillic, "config.rom_table = ")
                   : IF_SAYS(vfd_rom_international, "config.rom_table = ") : NULL,
    };
    // clang-format on
}

// On a module that has just been switched on.
static void check_driver(vfd_sim_readings readings) {
    static const vfd_bus *const buses[] = {&vfd_bus_m68_4bit, &vfd_bus_m68_8bit, &vfd_bus_i80_4bit,
                                           &vfd_bus_i80_8bit, &vfd_bus_serial};
    static vfd_module module;
    static vfd_host host;
    static vfd_device device;
    static vfd_screen screen;
    static uint8_t cells[VFD_SCREEN_BUFFER_SIZE(40, 4)];
    const vfd_module_config config = pasted_config();
    CHECK(plug(plugged, readings));
    const vfd_sim_geometry size = vfd_sim_get_geometry(sim);
    char text[1200] = "";
    for (int row = 0; row < size.rows; row++)
        sprintf(text + strlen(text), "%sЯ±é%*d", row ? "\n" : "", size.columns - 3, row);

    host = vfd_sim_host(sim);
    CHECK_OK(vfd_module_init(&module, &config));
    CHECK_OK(vfd_init(&device, &module, buses[plugged.wiring], &host));
    CHECK_OK(vfd_screen_init(&screen, &device, cells, sizeof cells));
    CHECK_OK(vfd_screen_print(&screen, 0, 0, text));
    CHECK_OK(vfd_screen_flush(&screen));
    CHECK_OK(vfd_screen_verify(&screen));
    CHECK_REPORT(vfd_sim_check_text(sim, text, vfd_font_all));
    CHECK_REPORT(vfd_sim_check_no_violations(sim));
    CHECK_REPORT(vfd_sim_get_peak_brightness_percent(sim) == 100);
}

static void every_module_is_named_on_every_wiring_under_both_readings(void) {
    vfd_sim_readings both[] = {vfd_sim_get_readings(NULL), vfd_sim_get_opposite_readings()};
    both[1].i80_dummy_read = false;
    for (size_t module = 0; module <= COUNT_OF(modules); module++) {
        int runs = 0;
        for (vfd_sim_wiring wiring = 0; wiring <= VFD_SIM_SERIAL; wiring++) {
            for (int variant = 0; variant < 4; variant++) {
                const vfd_sim_readings readings = both[variant % 2];
                const bool is_four_bit = wiring == VFD_SIM_M68_4BIT || wiring == VFD_SIM_I80_4BIT;
                if (variant >= 2 && !is_four_bit) continue;
                if (!plug((vfd_sim_config){.module = module, .wiring = wiring}, readings)) continue;
                // The simulator has no module that is not in the table.
                CHECK(module < COUNT_OF(modules));
                if (variant >= 2) ground_low_lines();
                says_ux = modules[module].kind == UX;
                CHECK_REPORT(run_probe());
                check_findings(&modules[module], readings);
                check_violations();
                check_driver(readings);
                runs++;
            }
        }
        CHECK(runs > 0 || module == COUNT_OF(modules));
    }
}

static void other_sizes_and_roms_are_found(void) {
    static const vfd_sim_config configs[] = {
        {.module = VFD_SIM_GENERIC_HD44780, .geometry = {16, 1, {0}, 8}},
        {.module = VFD_SIM_GENERIC_HD44780, .geometry = {16, 1}, .rom = VFD_ROM_E},
        {.module = VFD_SIM_GENERIC_HD44780, .geometry = {16, 4}},
        {.module = VFD_SIM_GENERIC_PT6314, .geometry = {40, 2}, .rom = VFD_SIM_ROM_ASCII},
        {.module = VFD_SIM_GENERIC_NORITAKE_CUU,
         .geometry = {24, 2},
         .rom = VFD_SIM_ROM_INTERNATIONAL},
    };
    says_ux = false;
    for (size_t index = 0; index < COUNT_OF(configs); index++) {
        CHECK(plug(configs[index], vfd_sim_get_readings(NULL)));
        CHECK_REPORT(run_probe());
        check_driver(vfd_sim_get_readings(NULL));
    }
    CHECK_SAYS("vfd_rom_international");

    const vfd_sim_config odd = {.module = VFD_SIM_GENERIC_PT6314,
                                .geometry = {16, 4, {0, 0x40, 0x14, 0x54}}};
    CHECK(plug(odd, vfd_sim_get_readings(NULL)));
    CHECK_REPORT(!run_probe());
    CHECK_SAYS("unusual addresses");
}

static void it_may_be_run_again_without_a_power_cycle(void) {
    says_ux = true;
    for (vfd_sim_wiring wiring = 0; wiring <= VFD_SIM_SERIAL; wiring++) {
        const vfd_sim_config config = {.module = VFD_SIM_GENERIC_NORITAKE_CUX, .wiring = wiring};
        CHECK(plug(config, vfd_sim_get_opposite_readings()));
        ground_low_lines();
        CHECK_REPORT(run_probe() && run_probe());
        CHECK_REPORT(!strstr(report, "first function set"));
        // The host restarts between two nibbles.
        CHECK_OK(vfd_sim_inject(sim, VFD_SIM_FAULT_STRAY_STROBE, 0, 0x80));
        CHECK_REPORT(run_probe());
        CHECK_SAYS("vfd_generic_noritake_cux");
    }
}

static void slow_pins_widen_the_times_and_a_host_too_slow_to_tell_says_so(void) {
    static const struct {
        vfd_sim_module module;
        uint32_t pin_write_ns;
        const char *family;
    } cases[] = {
        {VFD_SIM_GENERIC_PT6314, 10000, "Controller: PT6314"},
        {VFD_SIM_GENERIC_HD44780, 10000, "Controller: HD44780 or a clone"},
        {VFD_SIM_GENERIC_PT6314, 400000, "too slow to tell"},
    };
    for (size_t index = 0; index < COUNT_OF(cases); index++) {
        CHECK(plug((vfd_sim_config){.module = cases[index].module}, vfd_sim_get_readings(NULL)));
        vfd_sim_options options = vfd_sim_get_options(sim);
        options.pin_write_ns = cases[index].pin_write_ns;
        vfd_sim_set_options(sim, options);
        CHECK_REPORT(run_probe());
        CHECK_SAYS(cases[index].family);
        check_driver(vfd_sim_get_readings(NULL));
    }
}

static void answers_may_be_typed_loosely_and_a_bad_one_is_asked_again(void) {
    static const char *const inputs[] = {
        "2\n20\ny\n2\n",
        "\r\n 2\r\n20 \r\nYes\r\n2",
        "0\r5\rtwo\r2\r41\r276\r2 0\r-20\r2.0\r20\r1\rY\r\xE9\r2\r",
    };
    const vfd_sim_config config = {.module = VFD_SIM_FUTABA_M202MD15AJ};
    for (size_t index = 0; index < COUNT_OF(inputs); index++) {
        CHECK(plug(config, vfd_sim_get_readings(NULL)));
        typed = inputs[index];
        CHECK_REPORT(run_probe());
        CHECK_SAYS("config.columns = 20;\nconfig.rows = 2;\nconfig.rom = VFD_ROM_E;\n");
    }
    // With no answer about UX, there is no guess.
    CHECK(
        plug((vfd_sim_config){.module = VFD_SIM_GENERIC_NORITAKE_CUX}, vfd_sim_get_readings(NULL)));
    typed = "2\n20\ny\n1\ny\n";
    CHECK_REPORT(!run_probe());
    CHECK_SAYS("The input ended");
}

int main(void) {
    RUN(every_module_is_named_on_every_wiring_under_both_readings);
    RUN(other_sizes_and_roms_are_found);
    RUN(it_may_be_run_again_without_a_power_cycle);
    RUN(slow_pins_widen_the_times_and_a_host_too_slow_to_tell_says_so);
    RUN(answers_may_be_typed_loosely_and_a_bad_one_is_asked_again);
    vfd_sim_free(sim);
}
