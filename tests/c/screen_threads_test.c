// Threads draw while others flush, heal and make direct calls.
#define _POSIX_C_SOURCE 200809L

#include "check.h"
#include <pthread.h>
#include <stdatomic.h>
#include <time.h>
#include <vfd_sim.h>

enum { DRAWERS = 4, FLUSHERS = 2, ROUNDS = 60, WIDTH = 10 };

static const char *const letters[] = {"a", "ž", "7", "Ж", "€", "°", "λ", " "};

static vfd_sim *sim;
static vfd_host host;
static vfd_device device;
static vfd_screen screen;
static uint8_t cells[VFD_SCREEN_BUFFER_SIZE(20, 2)];

static pthread_barrier_t start_line;
static pthread_mutex_t bus_mutex = PTHREAD_MUTEX_INITIALIZER;
static pthread_mutex_t section_mutex = PTHREAD_MUTEX_INITIALIZER;
static _Thread_local bool is_in_section;
static atomic_uint users_of_bus, drawers_at_work, refusals, sections, overlaps, bursts;
static unsigned round_number;

static size_t enter_section(void) {
    CHECK(!is_in_section);
    CHECK_EQUAL(pthread_mutex_lock(&section_mutex), 0);
    is_in_section = true;
    return ++sections;
}

static void exit_section(size_t state) {
    CHECK(is_in_section && state == sections);
    is_in_section = false;
    CHECK_EQUAL(pthread_mutex_unlock(&section_mutex), 0);
}

static int lock(void *context) {
    (void)context;
    CHECK(!is_in_section);
    return pthread_mutex_lock(&bus_mutex);
}

static void unlock(void *context) {
    (void)context;
    CHECK(!is_in_section);
    CHECK_EQUAL(pthread_mutex_unlock(&bus_mutex), 0);
}

static void pause_briefly(void) {
    nanosleep(&(struct timespec){.tv_nsec = 1000}, NULL);
}

static int burst_write(void *context, const vfd_burst *burst) {
    CHECK(!is_in_section);
    CHECK_EQUAL(users_of_bus++, 0);
    // So that the others get to run within a flush, even on one core.
    if (++bursts % 8 == 0) pause_briefly();
    const int result = vfd_sim_burst_write(context, burst);
    // Only what was drawn may show: a torn symbol would come out as "?" or another letter.
    for (uint8_t cell = 0; cell < 40; cell++) {
        const int16_t code = vfd_sim_get_code(sim, cell % 20, cell / 20);
        CHECK(code < 8 || (code > 0 && strchr("a7 \xDF", code)));
    }
    users_of_bus--;
    return result;
}

static void append_field(char *text, unsigned drawer, unsigned turn) {
    for (unsigned cell = 0; cell < WIDTH; cell++) {
        strcat(text, letters[(drawer + turn * (cell + 1) + round_number) % COUNT_OF(letters)]);
    }
}

// Each owns half a row, and counts down to turn 1.
static void *draw(void *argument) {
    const unsigned drawer = (unsigned)(uintptr_t)argument;
    pthread_barrier_wait(&start_line);
    for (unsigned turn = 200; turn >= 1; turn--) {
        char text[4 * WIDTH] = "";
        append_field(text, drawer, turn);
        CHECK_OK(vfd_screen_print(&screen, drawer % 2 * WIDTH, drawer / 2, text));
        overlaps += users_of_bus;
        if (turn % 20 == 2) pause_briefly();
    }
    drawers_at_work--;
    return NULL;
}

static vfd_status use_bus(unsigned turn) {
    switch (turn % 5) {
    case 0:
        return vfd_screen_flush(&screen);
    case 1:
        return vfd_screen_refresh_step(&screen, NULL);
    case 2:
        return vfd_set_brightness(&device, turn % 2 ? 50 : 100);
    default:
        return vfd_screen_flush_some(&screen, 1 + turn % 23, NULL);
    }
}

static void *flush(void *argument) {
    (void)argument;
    pthread_barrier_wait(&start_line);
    for (unsigned turn = 0; turn < 5 || drawers_at_work > 0; turn++) {
        const vfd_status status = use_bus(turn);
        if (status == VFD_OK) continue;
        CHECK_STATUS(status, VFD_ERROR_BUSY);
        refusals++;
        pause_briefly();
    }
    return NULL;
}

static void run_round(void) {
    pthread_t threads[DRAWERS + FLUSHERS];
    drawers_at_work = DRAWERS;
    for (uintptr_t index = 0; index < COUNT_OF(threads); index++) {
        CHECK_EQUAL(
            pthread_create(&threads[index], NULL, index < DRAWERS ? draw : flush, (void *)index),
            0);
    }
    for (size_t index = 0; index < COUNT_OF(threads); index++) {
        CHECK_EQUAL(pthread_join(threads[index], NULL), 0);
    }

    char expected[DRAWERS * 4 * WIDTH] = "";
    for (unsigned drawer = 0; drawer < DRAWERS; drawer++) {
        if (drawer == 2) strcat(expected, "\n");
        append_field(expected, drawer, 1);
    }
    CHECK_OK(vfd_screen_flush(&screen));
    VFD_SIM_ASSERT_TEXT_WITH_FONT(sim, expected, vfd_font_all);
    VFD_SIM_ASSERT_NO_VIOLATIONS(sim);
    vfd_sim_clear_log(sim);
}

static void stress(bool has_lock) {
    sim = vfd_sim_new(VFD_SIM_NEWHAVEN_M0220MD, VFD_SIM_M68_4BIT);
    host = vfd_sim_host(sim);
    host.burst_write = burst_write;
    host.lock = has_lock ? lock : NULL;
    host.unlock = has_lock ? unlock : NULL;
    CHECK_OK(vfd_init(&device, &vfd_newhaven_m0220md, &vfd_bus_m68_4bit, &host));
    CHECK_OK(vfd_screen_init(&screen, &device, cells, sizeof cells));
    refusals = overlaps = 0;
    for (round_number = 0; round_number < ROUNDS; round_number++)
        run_round();
    CHECK(overlaps > 0);
    vfd_sim_free(sim);
}

static void with_no_lock_a_second_user_is_refused(void) {
    stress(false);
    CHECK(refusals > 0);
}

static void with_a_lock_a_second_user_waits(void) {
    stress(true);
    CHECK_EQUAL(refusals, 0);
}

static void a_replaced_section_is_never_nested_nor_held_in_a_callback(void) {
    static const vfd_critical_section section = {enter_section, exit_section};
    CHECK_OK(vfd_set_critical_section(&section));
    stress(true);
    CHECK(sections > 0);
}

// So a section cannot last longer for longer text.
static void each_cell_that_changes_has_a_section_of_its_own(void) {
    CHECK_OK(vfd_screen_clear(&screen));
    sections = 0;
    CHECK_OK(vfd_screen_print(&screen, 0, 0, "žžžžžžžžžžžžžžžžžžžž"));
    CHECK(sections >= 20);
}

int main(void) {
    CHECK_EQUAL(pthread_barrier_init(&start_line, NULL, DRAWERS + FLUSHERS), 0);
    RUN(with_no_lock_a_second_user_is_refused);
    RUN(with_a_lock_a_second_user_waits);
    RUN(a_replaced_section_is_never_nested_nor_held_in_a_callback);
    RUN(each_cell_that_changes_has_a_section_of_its_own);
}
