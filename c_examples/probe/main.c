// Runs the probe on a simulated module, which it draws before each question. On your board, give
// it your own vfd_host and microsecond clock, and a UART for the report and your answers.
#include <vfd_sim.h>

#include "probe.h"

static vfd_sim *sim;

static uint32_t now_us(void) {
    return (uint32_t)(vfd_sim_get_time_ns(sim) / 1000);
}

static void put_char(char character) {
    putchar(character);
}

static int get_char(void) {
    static int last = '\n';
    fflush(stdout);
    if (last == '\n') vfd_sim_draw(sim);
    return last = getchar();
}

int main(void) {
    sim = vfd_sim_new(VFD_SIM_FUTABA_M202MD15AJ, VFD_SIM_M68_4BIT);
    const vfd_host host = vfd_sim_host(sim);
    const probe_setup setup = {
        .host = &host,
        .bus = PROBE_M68_4BIT,
        .now_us = now_us,
        .put_char = put_char,
        .get_char = get_char,
    };
    const bool is_known = probe_run(&setup);
    vfd_sim_free(sim);
    return is_known ? EXIT_SUCCESS : EXIT_FAILURE;
}
