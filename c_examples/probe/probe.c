// The stages in order, and the configuration that they lead to.
#include "probe_parts.h"

enum {
    // Noritake's 260 ms, and time for the supply to rise.
    POWER_UP_MS = 500,
    // What libvfd's generic modules wait.
    USUAL_CLEAR_US = 2300,
    USUAL_EXECUTE_US = 60,
    LONGEST_EXECUTE_US = 255,
    // An HD44780 goes home in 1,520 µs and writes in 41 µs. This ratio adds a quarter.
    HOME_TO_EXECUTE = 30,
    // Some clones need a strobe's cycle to last 1,200 ns, and no read can tell which.
    CLONE_EDGE_NS = 100,
};

static void say_field(probe *p, const char *name, uint16_t value) {
    probe_say(p, TEXT("config."));
    probe_say(p, name);
    probe_say(p, TEXT(" = "));
    probe_say_number(p, value);
    probe_say(p, TEXT(";\n"));
}

static const char *base_name(const probe *p) {
    if (p->has_four_lines) return TEXT("noritake_cu20045_uw4j");
    if (p->family == PT6314) return TEXT("generic_pt6314");
    if (p->family == HD44780) return TEXT("generic_hd44780");
    return p->may_boost ? TEXT("generic_noritake_cux") : TEXT("generic_noritake_cuu");
}

static const char *rom_setting(probe_rom rom) {
    switch (rom) {
    case ROM_J:
        return TEXT("config.rom = VFD_ROM_J;\n");
    case ROM_E:
        return TEXT("config.rom = VFD_ROM_E;\n");
    case ROM_A00:
        return TEXT("config.rom = VFD_ROM_A00;\n");
    case ROM_INTERNATIONAL:
        return TEXT("config.rom_table = vfd_rom_international;\n");
    case ROM_CYRILLIC:
        return TEXT("config.rom_table = vfd_rom_cyrillic;\n");
    default:
        return TEXT("config.rom = VFD_ROM_ASCII;\n");
    }
}

// An oscillator drifts, so each wait gets a quarter more. None is ever made shorter than usual.
static void say_waits(probe *p) {
    const uint16_t slowest_us = p->clear_us > p->home_us ? p->clear_us : p->home_us;
    const uint16_t clear_us = slowest_us + slowest_us / 4;
    if (clear_us > USUAL_CLEAR_US) say_field(p, TEXT("clear_us"), clear_us);
    if (p->family != HD44780) return;
    say_field(p, TEXT("edge_ns"), CLONE_EDGE_NS);
    const uint16_t execute_us = p->home_us / HOME_TO_EXECUTE;
    if (execute_us > USUAL_EXECUTE_US) {
        say_field(p, TEXT("execute_us"),
                  execute_us < LONGEST_EXECUTE_US ? execute_us : LONGEST_EXECUTE_US);
    }
}

// As assignments, because an Uno's C++ cannot skip a field in an initialiser.
static void say_config(probe *p) {
    probe_say(p, TEXT("\nPaste this into a function, and use `module` in place of a constant:\n\n"
                      "static vfd_module module;\n"
                      "static vfd_module_config config;\n"
                      "config.base = &vfd_"));
    probe_say(p, base_name(p));
    probe_say(p, TEXT(";\n"));
    if (!p->has_four_lines) {
        say_field(p, TEXT("columns"), p->columns);
        say_field(p, TEXT("rows"), p->rows);
    }
    if (p->has_split_row) probe_say(p, TEXT("config.split_row = true;\n"));
    probe_say(p, rom_setting(p->rom));
    if (probe_is_i80(p)) {
        probe_say(p, TEXT("config.dummy_read = VFD_DUMMY_READ_"));
        probe_say(p, p->needs_dummy_read ? TEXT("ON;\n") : TEXT("OFF;\n"));
    }
    say_waits(p);
    probe_say(p, TEXT("vfd_module_init(&module, &config);\n"));
}

static bool is_usable(const probe_setup *setup) {
    const vfd_host *host = setup->host;
    const bool is_m68 = setup->bus == PROBE_M68_4BIT || setup->bus == PROBE_M68_8BIT;
    return host && host->pin_write && host->pin_read && host->pin_direction && host->delay_ns &&
           setup->now_us && setup->get_char && (unsigned)setup->bus <= PROBE_SERIAL &&
           (is_m68 || !setup->has_e2);
}

bool probe_run(const probe_setup *setup) {
    if (!setup || !setup->put_char) return false;
    probe p = {.setup = setup};
    if (!is_usable(setup)) {
        probe_say(&p,
                  TEXT("The probe needs pin_write, pin_read, pin_direction, delay_ns, now_us and "
                       "get_char,\nand one of its five buses. Only M68 has an E2.\n"));
        return false;
    }
    probe_say(&p, TEXT("libvfd probe\n\n"));
    probe_make_idle(&p);
    probe_wait_us(&p, POWER_UP_MS * UINT32_C(1000));
    const bool is_known =
        probe_check_wiring(&p) && probe_examine_controller(&p) && probe_ask_about_glass(&p);
    if (p.has_failed) {
        p.has_failed = false;
        probe_say(&p, TEXT("\nA pin callback returned an error, so the probe has stopped.\n"));
        return false;
    }
    if (p.input_has_ended) probe_say(&p, TEXT("The input ended before the last answer.\n"));
    if (is_known) say_config(&p);
    return is_known;
}
