// Each argument and setting of the widget, marquee and poller calls has its effect on the glass.
#include "check.h"

#include <vfd_sim.h>

static vfd_sim *sim;
static vfd_host host;
static vfd_device device;
static vfd_screen screen;
static uint8_t cells[VFD_SCREEN_BUFFER_SIZE(20, 2)];
static vfd_poller poller;

// It stands for an interrupt, and runs once, in the next pin write.
static void (*interrupt)(void);

static int pin_write(void *context, vfd_pin pin, bool high) {
    void (*handler)(void) = interrupt;
    interrupt = NULL;
    if (handler) handler();
    return vfd_sim_pin_write(context, pin, high);
}

static void start(vfd_poller_config config) {
    vfd_sim_free(sim);
    sim = vfd_sim_new(VFD_SIM_FUTABA_M202MD33AA, VFD_SIM_M68_4BIT);
    host = vfd_sim_host(sim);
    host.pin_write = pin_write;
    CHECK_OK(vfd_init(&device, &vfd_futaba_m202md33aa, &vfd_bus_m68_4bit, &host));
    CHECK_OK(vfd_screen_init(&screen, &device, cells, sizeof cells));
    CHECK_OK(vfd_poller_init(&poller, &screen, &config));
}

static uint32_t poll_at(uint32_t now_ms) {
    uint32_t wait_ms;
    CHECK_OK(vfd_poller_poll(&poller, now_ms, &wait_ms));
    return wait_ms;
}

static int brightness(void) {
    const vfd_sim_modes modes = vfd_sim_get_modes(sim);
    return modes.display_on ? modes.brightness_percent : 0;
}

static void widgets_draw_where_they_are_told(void) {
    start((vfd_poller_config){0});
    CHECK_OK(vfd_screen_draw_field(&screen, 0, 0, 3, VFD_ALIGN_LEFT, "a"));
    CHECK_OK(vfd_screen_draw_field(&screen, 3, 0, 3, VFD_ALIGN_CENTER, "°"));
    CHECK_OK(vfd_screen_draw_field(&screen, 6, 0, 3, VFD_ALIGN_RIGHT, "c"));
    CHECK_OK(vfd_screen_draw_number(&screen, 0, 1, 13, VFD_ALIGN_ZEROS, INT32_MIN, 2));
    CHECK_OK(vfd_screen_draw_bar(&screen, 10, 0, 3, 7, 15));
    CHECK_OK(vfd_screen_draw_vertical_bar(&screen, 14, 0, 2, 1, 2));
    CHECK_OK(vfd_screen_draw_big_digits(&screen, 15, 0, 5, VFD_ALIGN_RIGHT, ".1"));
    CHECK_OK(vfd_screen_flush(&screen));
    VFD_SIM_ASSERT_TEXT(sim, "a   °   c █▎       ▍\n"
                             "-021474836.48 █ .  ▍");
}

static void a_marquee_runs_without_a_poller(void) {
    static vfd_marquee marquee;
    uint32_t wait_ms;
    start((vfd_poller_config){0});
    CHECK_OK(vfd_marquee_init(&marquee, &screen, 2, 1, 3, 100, 500));
    CHECK_OK(vfd_marquee_set_text(&marquee, "abcde"));
    CHECK_OK(vfd_marquee_update(&marquee, UINT32_MAX, &wait_ms));
    CHECK_EQUAL(wait_ms, 600);
    CHECK_STATUS(vfd_marquee_set_text(&marquee, NULL), VFD_ERROR_NULL);
    CHECK_STATUS(vfd_marquee_init(&marquee, &screen, 0, 0, 21, 1, 0), VFD_ERROR_RANGE);
    CHECK_OK(vfd_marquee_update(&marquee, 599, &wait_ms));
    CHECK_EQUAL(wait_ms, 100);
    CHECK_OK(vfd_marquee_stop(&marquee));
    CHECK_OK(vfd_marquee_update(&marquee, 699, &wait_ms));
    CHECK_EQUAL(wait_ms, 60000);
    CHECK_OK(vfd_screen_flush(&screen));
    VFD_SIM_ASSERT_TEXT(sim, "\n  bcd");
}

static void a_poller_moves_its_marquees_and_passes_over_zeroed_ones(void) {
    static vfd_marquee marquees[3];
    start((vfd_poller_config){.marquees = marquees, .marquee_count = COUNT_OF(marquees)});
    CHECK_EQUAL(poll_at(0), 60000);
    CHECK_OK(vfd_marquee_init(&marquees[0], &screen, 0, 0, 2, 300, 0));
    CHECK_OK(vfd_marquee_init(&marquees[2], &screen, 0, 1, 2, 200, 0));
    CHECK_OK(vfd_marquee_set_text(&marquees[0], "abcd"));
    CHECK_OK(vfd_marquee_set_text(&marquees[2], "wxyz"));
    CHECK_EQUAL(poll_at(0), 200);
    CHECK_EQUAL(poll_at(200), 100);
    VFD_SIM_ASSERT_TEXT(sim, "ab\nxy");
    CHECK_EQUAL(poll_at(300), 100);
    VFD_SIM_ASSERT_TEXT(sim, "bc\nxy");
}

static void a_poller_dims_moves_switches_off_and_wakes(void) {
    start((vfd_poller_config){
        .dim_after_ms = 100, .move_after_ms = 300, .off_after_ms = 450, .dim_percent = 50});
    CHECK_OK(vfd_screen_print(&screen, 0, 0, "idle"));
    CHECK_EQUAL(poll_at(0), 100);
    CHECK_EQUAL(poll_at(100), 200);
    CHECK_EQUAL(brightness(), 50);
    CHECK_EQUAL(poll_at(300), 150);
    VFD_SIM_ASSERT_TEXT(sim, " idle");
    CHECK_EQUAL(poll_at(450), 60000);
    CHECK_EQUAL(brightness(), 0);
    CHECK_OK(vfd_poller_wake(&poller));
    CHECK_EQUAL(poll_at(500), 100);
    CHECK_EQUAL(brightness(), 100);
    VFD_SIM_ASSERT_TEXT(sim, "idle");
    VFD_SIM_ASSERT_NO_VIOLATIONS(sim);
}

static void a_poller_keeps_to_its_budget_and_heals(void) {
    start((vfd_poller_config){.max_bytes = 4, .heal_every_ms = 10});
    CHECK_OK(vfd_screen_print(&screen, 1, 0, "abcdef"));
    CHECK_EQUAL(poll_at(0), 0);
    VFD_SIM_ASSERT_TEXT(sim, " abc");
    CHECK_EQUAL(poll_at(0), 10);
    CHECK(vfd_sim_inject(sim, VFD_SIM_FAULT_POKE_DDRAM, 0x02, '!') == VFD_OK);
    for (uint32_t now_ms = 10; now_ms < 200; now_ms += 10) {
        CHECK_EQUAL(poll_at(now_ms), 10);
    }
    VFD_SIM_ASSERT_TEXT(sim, " abcdef");
}

static void wake_and_try_to_poll(void) {
    CHECK_OK(vfd_poller_wake(&poller));
    CHECK_STATUS(vfd_poller_poll(&poller, 0, NULL), VFD_ERROR_BUSY);
}

static void a_wake_during_a_poll_asks_for_another_at_once(void) {
    start((vfd_poller_config){.off_after_ms = 100});
    poll_at(0);
    interrupt = wake_and_try_to_poll;
    CHECK_EQUAL(poll_at(100), 0);
    CHECK_EQUAL(poll_at(100), 100);
    CHECK_EQUAL(brightness(), 100);
}

static void try_to_poll(void) {
    CHECK_STATUS(vfd_poller_poll(&poller, 150, NULL), VFD_ERROR_BUSY);
}

static void a_wake_outlives_polls_that_are_refused_or_fail(void) {
    uint32_t wait_ms = 77;
    start((vfd_poller_config){.off_after_ms = 100});
    poll_at(0);
    poll_at(100);
    CHECK_OK(vfd_poller_wake(&poller));
    interrupt = try_to_poll;
    CHECK_OK(vfd_resync(&device));
    CHECK(vfd_sim_fail_callback(sim, 0, VFD_SIM_FAIL_BEFORE) == VFD_OK);
    CHECK_STATUS(vfd_poller_poll(&poller, 160, &wait_ms), VFD_ERROR_HOST);
    CHECK_EQUAL(wait_ms, 77);
    CHECK_EQUAL(poll_at(170), 90);
    CHECK_EQUAL(brightness(), 100);
}

int main(void) {
    RUN(widgets_draw_where_they_are_told);
    RUN(a_marquee_runs_without_a_poller);
    RUN(a_poller_moves_its_marquees_and_passes_over_zeroed_ones);
    RUN(a_poller_dims_moves_switches_off_and_wakes);
    RUN(a_poller_keeps_to_its_budget_and_heals);
    RUN(a_wake_outlives_polls_that_are_refused_or_fail);
    RUN(a_wake_during_a_poll_asks_for_another_at_once);
    vfd_sim_free(sim);
    return EXIT_SUCCESS;
}
