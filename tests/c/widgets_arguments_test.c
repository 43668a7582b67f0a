// Null, zeroed and out-of-range arguments to every widget, marquee and poller call.
#include "check.h"

#include <vfd_sim.h>

static vfd_sim *sim;
static vfd_device device;
static vfd_screen screen, zeroed_screen;
static uint8_t cells[VFD_SCREEN_BUFFER_SIZE(20, 2)];

// Refused calls have moved no pin and drawn nothing.
static void check_untouched(void) {
    CHECK_OK(vfd_screen_flush(&screen));
    CHECK_EQUAL(vfd_sim_get_counts(sim).callbacks, 0);
    VFD_SIM_ASSERT_TEXT(sim, "abcdefghijklmnopqrst\nABCDEFGHIJKLMNOPQRST");
}

static void check_every_widget(vfd_screen *on, uint8_t column, uint8_t row, uint8_t size,
                               vfd_status expected) {
    static vfd_marquee marquee;
    CHECK_STATUS(vfd_screen_draw_field(on, column, row, size, VFD_ALIGN_LEFT, "1"), expected);
    CHECK_STATUS(vfd_screen_draw_number(on, column, row, size, VFD_ALIGN_LEFT, 1, 0), expected);
    CHECK_STATUS(vfd_screen_draw_bar(on, column, row, size, 1, 1), expected);
    CHECK_STATUS(vfd_screen_draw_vertical_bar(on, column, row, size, 1, 1), expected);
    CHECK_STATUS(vfd_screen_draw_big_digits(on, column, row, size, VFD_ALIGN_LEFT, "1"), expected);
    CHECK_STATUS(vfd_marquee_init(&marquee, on, column, row, size, 1, 0), expected);
    CHECK_STATUS(vfd_marquee_stop(&marquee), VFD_ERROR_NO_INIT);
    check_untouched();
}

static void widgets_refuse_a_null_or_zeroed_screen(void) {
    check_every_widget(NULL, 0, 0, 2, VFD_ERROR_NULL);
    check_every_widget(&zeroed_screen, 0, 0, 2, VFD_ERROR_NO_INIT);
}

static void widgets_refuse_cells_off_the_screen(void) {
    static const uint8_t places[][3] = {
        {0, 0, 0},  {0, 0, 21},  {20, 0, 1},  {0, 2, 1},
        {19, 1, 2}, {1, 1, 255}, {255, 0, 2}, {0, 255, 2},
    };
    for (size_t index = 0; index < COUNT_OF(places); index++) {
        const uint8_t *place = places[index];
        check_every_widget(&screen, place[0], place[1], place[2], VFD_ERROR_RANGE);
    }
    CHECK_STATUS(vfd_screen_draw_big_digits(&screen, 0, 1, 3, VFD_ALIGN_LEFT, "1"),
                 VFD_ERROR_RANGE);
    check_untouched();
}

static void widgets_refuse_bad_values(void) {
    for (unsigned align = VFD_ALIGN_ZEROS + 1; align <= UINT8_MAX; align++) {
        CHECK_STATUS(vfd_screen_draw_field(&screen, 0, 0, 5, align, "1"), VFD_ERROR_RANGE);
        CHECK_STATUS(vfd_screen_draw_number(&screen, 0, 0, 5, align, 1, 0), VFD_ERROR_RANGE);
        CHECK_STATUS(vfd_screen_draw_big_digits(&screen, 0, 0, 5, align, "1"), VFD_ERROR_RANGE);
    }
    CHECK_STATUS(vfd_screen_draw_field(&screen, 0, 0, 5, VFD_ALIGN_LEFT, NULL), VFD_ERROR_NULL);
    CHECK_STATUS(vfd_screen_draw_big_digits(&screen, 0, 0, 5, VFD_ALIGN_LEFT, NULL),
                 VFD_ERROR_NULL);
    CHECK_STATUS(vfd_screen_draw_big_digits(&screen, 0, 0, 9, VFD_ALIGN_LEFT, "1x"),
                 VFD_ERROR_RANGE);
    CHECK_STATUS(vfd_screen_draw_number(&screen, 0, 0, 20, VFD_ALIGN_LEFT, 1, 10), VFD_ERROR_RANGE);
    CHECK_STATUS(vfd_screen_draw_number(&screen, 0, 0, 20, VFD_ALIGN_LEFT, 1, 255),
                 VFD_ERROR_RANGE);
    CHECK_STATUS(vfd_screen_draw_bar(&screen, 0, 0, 5, 0, 0), VFD_ERROR_RANGE);
    CHECK_STATUS(vfd_screen_draw_vertical_bar(&screen, 0, 0, 2, 0, 0), VFD_ERROR_RANGE);
    check_untouched();
}

static void check_every_marquee_call(vfd_marquee *marquee, vfd_status expected) {
    uint32_t wait_ms = 77;
    CHECK_STATUS(vfd_marquee_set_text(marquee, "text"), expected);
    CHECK_STATUS(vfd_marquee_update(marquee, 0, &wait_ms), expected);
    CHECK_STATUS(vfd_marquee_stop(marquee), expected);
    CHECK_EQUAL(wait_ms, 77);
}

static void marquees_refuse_bad_arguments(void) {
    static vfd_marquee marquee;
    CHECK_STATUS(vfd_marquee_init(NULL, &screen, 0, 0, 5, 1, 0), VFD_ERROR_NULL);
    CHECK_STATUS(vfd_marquee_init(&marquee, &screen, 0, 0, 5, 0, 0), VFD_ERROR_RANGE);
    check_every_marquee_call(NULL, VFD_ERROR_NULL);
    check_every_marquee_call(&marquee, VFD_ERROR_NO_INIT);

    CHECK_OK(vfd_marquee_init(&marquee, &screen, 0, 0, 5, 1, 0));
    CHECK_STATUS(vfd_marquee_set_text(&marquee, NULL), VFD_ERROR_NULL);
    CHECK_OK(vfd_marquee_update(&marquee, 0, NULL));
    check_untouched();
}

static void check_every_poller_call(vfd_poller *poller, vfd_status expected) {
    uint32_t wait_ms = 77;
    CHECK_STATUS(vfd_poller_poll(poller, 0, &wait_ms), expected);
    CHECK_STATUS(vfd_poller_wake(poller), expected);
    CHECK_EQUAL(wait_ms, 77);
}

static void pollers_refuse_bad_arguments(void) {
    static vfd_poller poller;
    static vfd_marquee marquee;
    const vfd_poller_config zeroed = {0}, too_bright = {.dim_percent = 101};
    const vfd_poller_config no_array = {.marquee_count = 1};
    const vfd_poller_config too_many = {.marquees = &marquee, .marquee_count = SIZE_MAX};
    CHECK_STATUS(vfd_poller_init(NULL, &screen, &zeroed), VFD_ERROR_NULL);
    CHECK_STATUS(vfd_poller_init(&poller, NULL, &zeroed), VFD_ERROR_NULL);
    CHECK_STATUS(vfd_poller_init(&poller, &screen, NULL), VFD_ERROR_NULL);
    CHECK_STATUS(vfd_poller_init(&poller, &zeroed_screen, &zeroed), VFD_ERROR_NO_INIT);
    CHECK_STATUS(vfd_poller_init(&poller, &screen, &too_bright), VFD_ERROR_RANGE);
    CHECK_STATUS(vfd_poller_init(&poller, &screen, &no_array), VFD_ERROR_NULL);
    CHECK_STATUS(vfd_poller_init(&poller, &screen, &too_many), VFD_ERROR_RANGE);
    check_every_poller_call(NULL, VFD_ERROR_NULL);
    check_every_poller_call(&poller, VFD_ERROR_NO_INIT);

    CHECK_OK(vfd_poller_init(&poller, &screen, &zeroed));
    CHECK_OK(vfd_poller_poll(&poller, 0, NULL));
    check_untouched();
}

int main(void) {
    sim = vfd_sim_new(VFD_SIM_FUTABA_M202MD33AA, VFD_SIM_M68_4BIT);
    const vfd_host host = vfd_sim_host(sim);
    CHECK_OK(vfd_init(&device, &vfd_futaba_m202md33aa, &vfd_bus_m68_4bit, &host));
    CHECK_OK(vfd_screen_init(&screen, &device, cells, sizeof cells));
    CHECK_OK(vfd_screen_print(&screen, 0, 0, "abcdefghijklmnopqrst\nABCDEFGHIJKLMNOPQRST"));
    CHECK_OK(vfd_screen_flush(&screen));
    vfd_sim_clear_log(sim);

    RUN(widgets_refuse_a_null_or_zeroed_screen);
    RUN(widgets_refuse_cells_off_the_screen);
    RUN(widgets_refuse_bad_values);
    RUN(marquees_refuse_bad_arguments);
    RUN(pollers_refuse_bad_arguments);
    vfd_sim_free(sim);
    return EXIT_SUCCESS;
}
