// The probe names each wiring fault, and never lights the display while there is one.
#include "probe_bench.h"

// What is being tried: a module, a wiring, and one of four variants.
static vfd_sim_config config;
static int variant;
// The module is the first of its family, which gets every swap. The others get a sample.
static bool is_thorough;

static bool has_four_wires(void) {
    return config.wiring == VFD_SIM_M68_4BIT || config.wiring == VFD_SIM_I80_4BIT;
}

static vfd_pin first_line(void) {
    return has_four_wires() ? VFD_PIN_DB4 : VFD_PIN_DB0;
}

static bool start(void) {
    if (!plug(config, variant % 2 ? vfd_sim_get_opposite_readings() : vfd_sim_get_readings(NULL))) {
        return false;
    }
    if (variant >= 2) ground_low_lines();
    return true;
}

static void on_every_setup(void (*check)(void)) {
    int runs = 0;
    for (config.module = 0; config.module <= VFD_SIM_HD44780_KEEPING_ADDRESS; config.module++) {
        is_thorough = config.module == VFD_SIM_GENERIC_PT6314 ||
                      config.module == VFD_SIM_GENERIC_NORITAKE_CUX ||
                      config.module == VFD_SIM_GENERIC_HD44780;
        for (config.wiring = 0; config.wiring <= VFD_SIM_SERIAL; config.wiring++) {
            for (variant = 0; variant < (has_four_wires() && is_thorough ? 4 : 2); variant++) {
                if (!start()) continue;
                check();
                runs++;
            }
        }
    }
    CHECK(runs > 200);
}

// Outside the thorough modules, one case in seven is tried, and each module gets other ones.
static bool is_chosen(void) {
    static unsigned turn;
    return is_thorough || turn++ % 7 == 0;
}

static void check_verdict(const char *verdict) {
    char opening[400];
    snprintf(opening, sizeof opening, "libvfd probe\n\n%s", verdict);
    CHECK_REPORT(!run_probe());
    CHECK_SAYS(opening);
    CHECK_REPORT(vfd_sim_get_peak_brightness_percent(sim) == 0);
}

static void start_with_stuck(vfd_pin pin, bool high) {
    start();
    CHECK_OK(vfd_sim_inject(sim, VFD_SIM_FAULT_STUCK_PIN, pin, high));
}

static void stuck_data_lines(void) {
    if (config.wiring == VFD_SIM_SERIAL) {
        start_with_stuck(VFD_PIN_SIO, false);
        check_verdict("Stuck low: SIO\n");
        start_with_stuck(VFD_PIN_SIO, true);
        check_verdict("Nothing answers");
        return;
    }
    for (vfd_pin pin = first_line(); pin <= VFD_PIN_DB7; pin++) {
        for (int high = 0; high <= is_chosen(); high++) {
            char verdict[32];
            snprintf(verdict, sizeof verdict, "Stuck %s: DB%d\n", high ? "high" : "low", pin);
            start_with_stuck(pin, high);
            check_verdict(verdict);
        }
    }
}

static void check_cable(void) {
    char verdict[400] = "";
    for (vfd_pin line = 0; line < 8; line++) {
        for (vfd_pin pin = 0; pin < 8; pin++) {
            if (cable[pin] != line || pin == line) continue;
            sprintf(verdict + strlen(verdict),
                    "Swapped: the module's DB%d is on your pin for DB%d\n", line, pin);
        }
    }
    check_verdict(verdict);
    CHECK_REPORT(strlen(report) == strlen("libvfd probe\n\n") + strlen(verdict));
}

static void swap(vfd_pin first, vfd_pin second) {
    const vfd_pin line = cable[first];
    cable[first] = cable[second];
    cable[second] = line;
}

static void swapped_and_joined_data_lines(void) {
    if (config.wiring == VFD_SIM_SERIAL) return;
    for (vfd_pin first = first_line(); first < VFD_PIN_DB7; first++) {
        for (vfd_pin second = first + 1; second <= VFD_PIN_DB7; second++) {
            if (!is_chosen()) continue;
            start();
            swap(first, second);
            check_cable();

            char verdict[32];
            snprintf(verdict, sizeof verdict, "Joined: DB%d DB%d\n", first, second);
            start();
            joined = 1 << first | 1 << second;
            check_verdict(verdict);
            CHECK_EQUAL(vfd_sim_get_counts(sim).strobes, 0);
        }
    }
    start();
    for (vfd_pin pin = first_line(); pin <= VFD_PIN_DB7; pin++)
        cable[pin] = first_line() + VFD_PIN_DB7 - pin;
    check_cable();
    // Every other order of four lines, and as many of the 40,320 orders of eight.
    for (unsigned order = 1; order < 24; order++) {
        if (!is_chosen()) continue;
        start();
        unsigned digits = has_four_wires() ? order : order * 1747;
        for (vfd_pin pin = first_line(); pin < VFD_PIN_DB7; digits /= 8 - pin++)
            swap(pin, pin + digits % (8 - pin));
        check_cable();
    }
}

// Reads cannot tell these faults apart, so the verdict has to name the line among its suspects.
static void check_suspects(const char *name) {
    CHECK_REPORT(!run_probe());
    const char *advice = strstr(report, "\nCheck ");
    const bool is_strobe = name[0] != 'R';
    CHECK_REPORT((advice && strstr(advice, name)) ||
                 (is_strobe && strstr(report, "a strobe that is stuck")));
    CHECK_REPORT(vfd_sim_get_peak_brightness_percent(sim) == 0);
}

static void control_lines(void) {
    static const struct line {
        vfd_pin pin;
        const char *name;
    } m68[] = {{VFD_PIN_RS, "RS"}, {VFD_PIN_RW, "R/W"}, {VFD_PIN_E, "E,"}},
      i80[] = {{VFD_PIN_RS, "RS"}, {VFD_PIN_WR, "/WR"}, {VFD_PIN_RD, "/RD"}},
      serial[] = {{VFD_PIN_STB, "STB"}, {VFD_PIN_SCK, "SCK"}};
    const bool is_serial = config.wiring == VFD_SIM_SERIAL;
    const struct line *lines = is_serial ? serial : config.wiring <= VFD_SIM_M68_8BIT ? m68 : i80;
    for (int index = 0; index < (is_serial ? 2 : 3); index++) {
        for (int high = 0; high <= 1; high++) {
            if (!is_chosen()) continue;
            start_with_stuck(lines[index].pin, high);
            check_suspects(lines[index].name);
        }
    }
    if (!is_chosen()) return;
    start();
    swap(lines[0].pin, lines[1].pin);
    check_suspects(lines[0].name);
    start();
    CHECK_OK(vfd_sim_inject(sim, VFD_SIM_FAULT_ABSENT, 0, 0));
    check_verdict("Nothing answers");
}

static void a_stuck_data_line_is_named(void) {
    on_every_setup(stuck_data_lines);
}

static void swapped_and_joined_data_lines_are_named(void) {
    on_every_setup(swapped_and_joined_data_lines);
}

static void a_fault_of_a_control_line_is_not_blamed_on_a_data_line(void) {
    on_every_setup(control_lines);
}

static void a_dead_second_enable_is_named(void) {
    config = (vfd_sim_config){.module = VFD_SIM_NORITAKE_CU40045_UW1J};
    variant = 0;
    start_with_stuck(VFD_PIN_E2, false);
    check_verdict("The second controller does not answer.\nCheck E2");
}

static void a_failing_callback_stops_it_at_once(void) {
    config = (vfd_sim_config){.module = VFD_SIM_GENERIC_NORITAKE_CUX};
    variant = 0;
    says_ux = true;
    for (uint64_t callback = 0;; callback += 101) {
        start();
        CHECK_OK(vfd_sim_fail_callback(sim, callback, VFD_SIM_FAIL_BEFORE));
        const bool is_known = run_probe();
        CHECK_REPORT(is_known == vfd_sim_has_pending_fault(sim));
        if (is_known) return;
        CHECK_SAYS("A pin callback returned an error");
        CHECK_REPORT(vfd_sim_get_counts(sim).callbacks == callback + 1 && !strstr(report, "Check"));
    }
}

static void a_setup_that_cannot_read_is_refused_before_any_pin_moves(void) {
    start();
    vfd_host host = vfd_sim_host(sim);
    probe_setup setup = {&host, PROBE_SERIAL, true, sim_now_us, add_to_report, user_types};
    CHECK(!probe_run(NULL) && !probe_run(&setup));
    setup.has_e2 = false;
    host.pin_read = NULL;
    report_length = 0;
    CHECK(!probe_run(&setup));
    CHECK_SAYS("The probe needs pin_write, pin_read");
    CHECK_EQUAL(vfd_sim_get_counts(sim).callbacks, 0);
}

int main(void) {
    RUN(a_stuck_data_line_is_named);
    RUN(swapped_and_joined_data_lines_are_named);
    RUN(a_fault_of_a_control_line_is_not_blamed_on_a_data_line);
    RUN(a_dead_second_enable_is_named);
    RUN(a_failing_callback_stops_it_at_once);
    RUN(a_setup_that_cannot_read_is_refused_before_any_pin_moves);
    vfd_sim_free(sim);
}
