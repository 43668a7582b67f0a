// Frames that are opened at every point of a flush, as an interrupt would, and by threads.
#define _POSIX_C_SOURCE 200809L

#include "check.h"
#include <pthread.h>
#include <stdatomic.h>
#include <time.h>
#include <vfd_sim.h>

#define FIRST "Žůčř 1111\n21 °C"
#define SECOND "Stůj: žár\n7 €"

static vfd_sim *sim;
static vfd_host host;
static vfd_device device;
static vfd_screen screen;
static vfd_poller poller;
static uint8_t cells[VFD_SCREEN_BUFFER_SIZE(20, 2)];

static void (*interrupt)(void);
// Callbacks to let pass before the interrupt, which comes once.
static long countdown = -1;

static void count_down(void) {
    if (countdown >= 0 && countdown-- == 0) interrupt();
}

// The scribble is drawn only within frames, and so must never reach the module.
static bool font(uint16_t character, uint8_t *rows) {
    count_down();
    if (character != 0xE000) return vfd_font_all(character, rows);
    memset(rows, 0x15, 8);
    return true;
}

static void scribble(void) {
    CHECK_OK(vfd_screen_print(&screen, 0, 0, "#\uE000##\uE000#####\n\uE000####"));
}

static void check_no_scribble(void) {
    for (uint8_t cell = 0; cell < 20; cell++) {
        const int16_t code = vfd_sim_get_code(sim, cell % 10, cell / 10);
        CHECK(code != '#');
        // No letter here has these dots in its top row.
        CHECK(code < 0 || code >= 8 || vfd_sim_get_cgram(sim, code * 8) != 0x15);
    }
}

static int bus_write(void *context, uint16_t levels) {
    count_down();
    const int result = vfd_sim_bus_write(context, levels);
    if (!(levels >> VFD_PIN_E & 1)) check_no_scribble();
    return result;
}

static void start(void) {
    vfd_sim_free(sim);
    sim = vfd_sim_new(VFD_SIM_NEWHAVEN_M0220MD, VFD_SIM_M68_8BIT);
    host = vfd_sim_host(sim);
    CHECK_OK(vfd_init(&device, &vfd_newhaven_m0220md, &vfd_bus_m68_8bit, &host));
    CHECK_OK(vfd_screen_init_with_font(&screen, &device, cells, sizeof cells, font));
    CHECK_OK(vfd_poller_init(&poller, &screen, &(vfd_poller_config){.max_bytes = 20}));
}

static void start_watched(void) {
    start();
    host.bus_write = bus_write;
    CHECK_OK(vfd_init(&device, &vfd_newhaven_m0220md, &vfd_bus_m68_8bit, &host));
}

static void open_frame(void) {
    CHECK_OK(vfd_screen_begin_frame(&screen));
    scribble();
}

static void close_frame(void) {
    CHECK_OK(vfd_screen_clear(&screen));
    CHECK_OK(vfd_screen_print(&screen, 0, 0, SECOND));
    CHECK_OK(vfd_screen_end_frame(&screen));
}

static void whole_frame(void) {
    open_frame();
    close_frame();
}

static vfd_status poll_once(vfd_screen *unused) {
    (void)unused;
    return vfd_poller_poll(&poller, 0, NULL);
}

// Says whether the call was long enough to be interrupted at this point.
static bool check_point(vfd_status (*call)(vfd_screen *), void (*with)(void), long point) {
    start_watched();
    CHECK_OK(vfd_screen_print(&screen, 0, 0, FIRST));
    if (with == close_frame) open_frame();
    interrupt = with;
    countdown = point;
    CHECK_OK(call(&screen));
    if (countdown >= 0) {
        countdown = -1;
        return false;
    }
    if (with == open_frame) {
        CHECK_OK(vfd_screen_flush(&screen));
        close_frame();
    }
    CHECK_OK(vfd_screen_flush(&screen));
    VFD_SIM_ASSERT_TEXT_WITH_FONT(sim, SECOND, vfd_font_all);
    VFD_SIM_ASSERT_NO_VIOLATIONS(sim);
    return true;
}

static void check_every_point(vfd_status (*call)(vfd_screen *), void (*with)(void)) {
    long point = 0;
    while (check_point(call, with, point))
        point++;
    CHECK(point > 10);
}

static void a_frame_holds_back_a_flush_that_is_under_way(void) {
    check_every_point(vfd_screen_flush, open_frame);
    check_every_point(vfd_screen_refresh, open_frame);
    check_every_point(poll_once, open_frame);
}

static void a_frame_that_ends_within_a_call_is_not_lost(void) {
    check_every_point(vfd_screen_flush, whole_frame);
    check_every_point(poll_once, whole_frame);
    check_every_point(vfd_screen_refresh, close_frame);
}

static void bad_calls_are_refused_and_init_ends_every_frame(void) {
    static vfd_screen zeroed;
    bool more = true;
    uint32_t wait_ms;
    start();
    CHECK_STATUS(vfd_screen_begin_frame(NULL), VFD_ERROR_NULL);
    CHECK_STATUS(vfd_screen_end_frame(NULL), VFD_ERROR_NULL);
    CHECK_STATUS(vfd_screen_begin_frame(&zeroed), VFD_ERROR_NO_INIT);
    CHECK_STATUS(vfd_screen_end_frame(&zeroed), VFD_ERROR_NO_INIT);
    CHECK_STATUS(vfd_screen_end_frame(&screen), VFD_ERROR_RANGE);
    for (int open = 0; open < 255; open++)
        open_frame();
    CHECK_STATUS(vfd_screen_begin_frame(&screen), VFD_ERROR_RANGE);
    CHECK_OK(vfd_screen_flush_some(&screen, 1, &more));
    CHECK_OK(vfd_poller_poll(&poller, 0, &wait_ms));
    CHECK(!more && wait_ms == 10);

    CHECK_OK(vfd_screen_init(&screen, &device, cells, sizeof cells));
    CHECK_OK(vfd_screen_print(&screen, 0, 0, "again"));
    CHECK_OK(vfd_screen_flush(&screen));
    VFD_SIM_ASSERT_TEXT(sim, "again");
}

enum { ENOUGH = 100 };
static atomic_uint held_polls, shown_polls;

static void pause_briefly(void) {
    nanosleep(&(struct timespec){.tv_nsec = 1000}, NULL);
}

// Each clears its row and draws it again, until the polls have met both open and ended frames.
static void *redraw(void *argument) {
    const uint8_t row = (uint8_t)(uintptr_t)argument;
    for (int32_t count = 0; held_polls < ENOUGH || shown_polls < ENOUGH; count++) {
        CHECK_OK(vfd_screen_begin_frame(&screen));
        CHECK_OK(vfd_screen_draw_field(&screen, 0, row, 20, VFD_ALIGN_LEFT, ""));
        pause_briefly();
        CHECK_OK(vfd_screen_print(&screen, 0, row, "Count"));
        CHECK_OK(vfd_screen_draw_number(&screen, 5, row, 15, VFD_ALIGN_ZEROS, count, 0));
        CHECK_OK(vfd_screen_end_frame(&screen));
        pause_briefly();
    }
    return NULL;
}

static int never_blank_write(void *context, vfd_bytes_kind kind, const uint8_t *bytes,
                             size_t count) {
    CHECK(kind != VFD_BYTES_DATA || !memchr(bytes, ' ', count));
    // So that frames open within a flush, even on one core.
    pause_briefly();
    return vfd_sim_bytes_write(context, kind, bytes, count);
}

static void threads_that_clear_and_redraw_never_blank_the_display(void) {
    pthread_t threads[2];
    start();
    host.bytes_write = never_blank_write;
    CHECK_OK(vfd_init(&device, &vfd_newhaven_m0220md, &vfd_bus_m68_8bit_bytes, &host));
    for (uintptr_t row = 0; row < 2; row++)
        CHECK_EQUAL(pthread_create(&threads[row], NULL, redraw, (void *)row), 0);
    while (held_polls < ENOUGH || shown_polls < ENOUGH) {
        uint32_t wait_ms;
        vfd_sim_clear_log(sim);
        CHECK_OK(vfd_poller_poll(&poller, 0, &wait_ms));
        held_polls += wait_ms == 10;
        shown_polls += vfd_sim_get_counts(sim).transfers != 0;
        pause_briefly();
    }
    for (size_t row = 0; row < 2; row++)
        CHECK_EQUAL(pthread_join(threads[row], NULL), 0);
    CHECK_STATUS(vfd_screen_end_frame(&screen), VFD_ERROR_RANGE);
    CHECK_OK(vfd_screen_flush(&screen));
    CHECK(vfd_sim_get_code(sim, 0, 0) == 'C' && vfd_sim_get_code(sim, 0, 1) == 'C');
}

int main(void) {
    RUN(a_frame_holds_back_a_flush_that_is_under_way);
    RUN(a_frame_that_ends_within_a_call_is_not_lost);
    RUN(bad_calls_are_refused_and_init_ends_every_frame);
    RUN(threads_that_clear_and_redraw_never_blank_the_display);
    vfd_sim_free(sim);
}
