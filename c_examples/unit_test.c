/* A unit test for display firmware, to copy. It needs only vfd::vfd and vfd::sim.
 *
 * The firmware takes its vfd_host as an argument: the board's in main, the simulator's here. */
#include <vfd.h>

static vfd_device vfd;
static vfd_screen screen;
static uint8_t cells[VFD_SCREEN_BUFFER_SIZE(20, 2)];

static vfd_status oven_setup(const vfd_host *host) {
    const vfd_status status = vfd_init(&vfd, &vfd_futaba_m202md33aa, &vfd_bus_m68_4bit, host);
    return status == VFD_OK ? vfd_screen_init(&screen, &vfd, cells, sizeof cells) : status;
}

static vfd_status oven_show(int16_t tenths_of_degree, uint8_t power_percent) {
    vfd_screen_print(&screen, 0, 0, "Crème brûlée");
    vfd_screen_draw_number(&screen, 13, 0, 5, VFD_ALIGN_RIGHT, tenths_of_degree, 1);
    vfd_screen_print(&screen, 18, 0, "°C");
    vfd_screen_draw_bar(&screen, 0, 1, 20, power_percent, 100);
    return vfd_screen_flush(&screen);
}

/* The heater's relay makes noise that can scramble the display. */
static vfd_status oven_relay_switched(void) {
    return vfd_screen_refresh(&screen);
}

/* The firmware ends here. The rest tests it. */
#include <vfd_sim.h>

#define EXPECT(condition) vfd_sim_require(condition, __FILE__, __LINE__)
/* With the font, è and the other glyphs are checked dot for dot. */
#define EXPECT_TEXT(sim, text) VFD_SIM_ASSERT_TEXT_WITH_FONT(sim, text, vfd_font_all)

static void shows_temperature_and_power(vfd_sim *sim) {
    EXPECT(oven_show(1505, 25) == VFD_OK);
    EXPECT_TEXT(sim, "Crème brûlée 150.5°C\n█████");
    VFD_SIM_ASSERT_NO_VIOLATIONS(sim);
}

static void leaves_no_old_digit(vfd_sim *sim) {
    EXPECT(oven_show(1505, 100) == VFD_OK);
    EXPECT(oven_show(-5, 0) == VFD_OK);
    EXPECT_TEXT(sim, "Crème brûlée  -0.5°C");
}

static void marks_a_reading_that_does_not_fit(vfd_sim *sim) {
    EXPECT(oven_show(INT16_MAX, 0) == VFD_OK);
    EXPECT_TEXT(sim, "Crème brûlée #####°C");
}

static void recovers_from_relay_noise(vfd_sim *sim) {
    EXPECT(oven_show(1505, 25) == VFD_OK);
    EXPECT(vfd_sim_inject(sim, VFD_SIM_FAULT_STRAY_STROBE, 1, 0x40) == VFD_OK);
    EXPECT(oven_show(1510, 25) == VFD_OK);
    EXPECT(oven_relay_switched() == VFD_OK);
    EXPECT_TEXT(sim, "Crème brûlée 151.0°C\n█████");
}

static void reports_a_failed_pin_and_recovers(vfd_sim *sim) {
    EXPECT(vfd_sim_fail_callback(sim, 20, VFD_SIM_FAIL_BEFORE) == VFD_OK);
    EXPECT(oven_show(1505, 25) == VFD_ERROR_HOST);
    EXPECT(oven_show(1505, 25) == VFD_OK);
    EXPECT_TEXT(sim, "Crème brûlée 150.5°C\n█████");
}

/* Each test gets a module that has just been switched on. */
static void run(const char *name, void (*test)(vfd_sim *sim)) {
    static vfd_host host;
    vfd_sim *sim = vfd_sim_new(VFD_SIM_FUTABA_M202MD33AA, VFD_SIM_M68_4BIT);
    host = vfd_sim_host(sim);
    EXPECT(oven_setup(&host) == VFD_OK);
    test(sim);
    vfd_sim_free(sim);
    printf("passed: %s\n", name);
}

#define RUN(test) run(#test, test)

int main(void) {
    RUN(shows_temperature_and_power);
    RUN(leaves_no_old_digit);
    RUN(marks_a_reading_that_does_not_fit);
    RUN(recovers_from_relay_noise);
    RUN(reports_a_failed_pin_and_recovers);
    return EXIT_SUCCESS;
}
