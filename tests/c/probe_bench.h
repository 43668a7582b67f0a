// The probe on a simulated module, through a cable that may be miswired, with a user who answers
// from what the glass shows.
#ifndef PROBE_BENCH_H
#define PROBE_BENCH_H

#include "../../c_examples/probe/probe.c"
#include "../../c_examples/probe/probe_bytes.c"
#include "../../c_examples/probe/probe_controller.c"
#include "../../c_examples/probe/probe_dialogue.c"
#include "../../c_examples/probe/probe_glass.c"
#include "../../c_examples/probe/probe_pins.c"
#include "../../c_examples/probe/probe_wiring.c"

#include "check.h"
#include <vfd_sim.h>

static vfd_sim *sim;
// The module's pin that each of the host's reaches.
static vfd_pin cable[VFD_PIN_COUNT];
// A bit for each data line that is joined to the others, and for each that the host drives low.
static uint8_t joined, outputs, lows;
static bool says_ux;
// What the user types, if not the truth.
static const char *typed;
static char report[8192], last_answer[8];
static size_t report_length;

#define CHECK_REPORT(condition) check_report(__FILE__, __LINE__, #condition, (condition))
#define CHECK_SAYS(text) check_report(__FILE__, __LINE__, text, strstr(report, text))

static vfd_sim_config plugged;

static void check_report(const char *file, int line, const char *what, bool passed) {
    if (!passed) printf("Module %d, wiring %d:\n%s", plugged.module, plugged.wiring, report);
    check_true(file, line, what, passed);
}

static int cable_write(void *context, vfd_pin pin, bool high) {
    if (pin < 8) lows = (lows & ~(1 << pin)) | !high << pin;
    return vfd_sim_pin_write(context, cable[pin], high);
}

static int cable_direction(void *context, vfd_pin pin, bool output) {
    if (pin < 8) outputs = (outputs & ~(1 << pin)) | output << pin;
    return vfd_sim_pin_direction(context, cable[pin], output);
}

static int cable_read(void *context, vfd_pin pin, bool *high) {
    const int result = vfd_sim_pin_read(context, cable[pin], high);
    if (pin < 8 && joined >> pin & 1 && joined & outputs & lows) *high = false;
    return result;
}

static uint32_t sim_now_us(void) {
    // It wraps round at about the time of the first measurement.
    return (uint32_t)(vfd_sim_get_time_ns(sim) / 1000) - 700000;
}

static void add_to_report(char character) {
    CHECK(report_length + 1 < sizeof report);
    report[report_length++] = character;
    report[report_length] = '\0';
}

static bool is_asking(const char *words) {
    const char *line = report + report_length - 1;
    while (line > report && line[-1] != '\n')
        line--;
    return strstr(line, words);
}

static bool glass_starts_with(const char *characters) {
    char text[644];
    vfd_sim_get_text(sim, text, sizeof text);
    return strncmp(text, characters, strlen(characters)) == 0;
}

static int count_characters(uint8_t row) {
    int count = 0;
    while (vfd_sim_get_code(sim, count, row) > ' ')
        count++;
    return count;
}

static bool rows_are_marked(void) {
    const vfd_sim_geometry size = vfd_sim_get_geometry(sim);
    bool are_marked = true;
    for (uint8_t row = 0; row < size.rows; row++) {
        are_marked &= vfd_sim_get_row_brightness_percent(sim, row) > 0 &&
                      vfd_sim_get_code(sim, 0, row) == '1' + row &&
                      vfd_sim_get_code(sim, size.columns - 1, row) == '<';
    }
    return are_marked;
}

static void answer_truthfully(void) {
    int number = 0;
    bool is_so = false;
    if (is_asking("How many rows")) {
        while (count_characters(number))
            number++;
    } else if (is_asking("How many characters")) {
        number = count_characters(0);
    } else if (is_asking("Which two")) {
        static const char *const choices[] = {"ｱ°", "±ß", "Ïô", "Я·", ""};
        while (!glass_starts_with(choices[number++])) {
        }
    } else if (is_asking("right half")) {
        is_so = vfd_sim_get_code(sim, count_characters(0) - 1, 0) >= 'a';
    } else if (is_asking("start with its number")) {
        is_so = rows_are_marked();
    } else if (is_asking("solid blocks")) {
        is_so = glass_starts_with("██");
    } else {
        CHECK_REPORT(is_asking("UX"));
        is_so = says_ux;
    }
    snprintf(last_answer, sizeof last_answer,
             number  ? "%d\n"
             : is_so ? "y\n"
                     : "n\n",
             number % 100);
}

static int user_types(void) {
    static const char *next = "";
    if (typed) return *typed ? (uint8_t)*typed++ : -1;
    if (!*next) {
        answer_truthfully();
        next = last_answer;
    }
    return *next++;
}

// Switches a module on, with a good cable. It is false if the module lacks that wiring.
static bool plug(vfd_sim_config config, vfd_sim_readings readings) {
    vfd_sim_free(sim);
    plugged = config;
    sim = vfd_sim_new_custom(&config);
    if (!sim) return false;
    vfd_sim_set_readings(sim, readings);
    for (vfd_pin pin = 0; pin < VFD_PIN_COUNT; pin++)
        cable[pin] = pin;
    joined = outputs = lows = 0;
    typed = NULL;
    return true;
}

static void ground_low_lines(void) {
    vfd_sim_options options = vfd_sim_get_options(sim);
    options.low_data_grounded = true;
    vfd_sim_set_options(sim, options);
}

static bool run_probe(void) {
    static const probe_bus buses[] = {
        [VFD_SIM_M68_4BIT] = PROBE_M68_4BIT, [VFD_SIM_M68_8BIT] = PROBE_M68_8BIT,
        [VFD_SIM_I80_4BIT] = PROBE_I80_4BIT, [VFD_SIM_I80_8BIT] = PROBE_I80_8BIT,
        [VFD_SIM_SERIAL] = PROBE_SERIAL,
    };
    const vfd_host host = {.context = sim,
                           .pin_write = cable_write,
                           .delay_ns = vfd_sim_delay_ns,
                           .pin_read = cable_read,
                           .pin_direction = cable_direction};
    const bool has_e2 = vfd_sim_get_ddram_of(sim, 1, 0) >= 0;
    report[report_length = 0] = '\0';
    const bool is_known = probe_run(&(probe_setup){&host, buses[plugged.wiring], has_e2, sim_now_us,
                                                   add_to_report, user_types});
    CHECK_REPORT(vfd_sim_get_peak_brightness_percent(sim) <= 100);
    CHECK_REPORT(is_known == (strstr(report, "vfd_module_init") != NULL));
    return is_known;
}

#endif
