/* Threads and interrupts that share a display. */

#include "fixture.h"

#include <zephyr/irq_offload.h>

#define ROUNDS 9

ZTEST_SUITE(threads, NULL, NULL, NULL, NULL, NULL);

static K_THREAD_STACK_DEFINE(stack, 2048);
static struct k_thread rival;

/* Starts a thread that preempts this one, which ztest has made cooperative until now. */
static void start_rival(k_thread_entry_t entry, const void *argument, k_timeout_t delay) {
    k_thread_priority_set(k_current_get(), K_PRIO_PREEMPT(5));
    k_thread_create(&rival, stack, K_THREAD_STACK_SIZEOF(stack), entry, (void *)argument, NULL,
                    NULL, K_PRIO_PREEMPT(1), 0, delay);
}

#define RIVAL(name, type, argument)                                                                \
    static void name##_body(type argument);                                                        \
    static void name(void *first, void *second, void *third) {                                     \
        ARG_UNUSED(second);                                                                        \
        ARG_UNUSED(third);                                                                         \
        name##_body(first);                                                                        \
    }                                                                                              \
    static void name##_body(type argument)

RIVAL(write_second, const struct device *, dev) {
    zexpect_equal(vfd_sim_get_code(vfd_zephyr_sim(dev), 11, 0), ' ',
                  "the first write is under way");
    zexpect_ok(write_text(dev, "2nd"));
}

ZTEST(threads, test_a_second_writer_waits_for_the_first) {
    FOR_EACH_WIRING(dev) {
        start_rival(write_second, dev, K_USEC(10));
        zassert_ok(write_text(dev, "first writer"));
        zassert_ok(k_thread_join(&rival, K_SECONDS(1)));
        ASSERT_TEXT(dev, "first writer2nd");
    }
}

RIVAL(write_often, const struct device *, dev) {
    for (int round = 0; round < ROUNDS; round++) {
        zexpect_ok(write_text(dev, "r"));
        k_usleep(10);
    }
}

static void write_against_a_rival(const struct device *own, const struct device *rivals) {
    zassert_ok(auxdisplay_clear(own));
    zassert_ok(auxdisplay_clear(rivals));
    start_rival(write_often, rivals, K_USEC(10));
    for (int round = 0; round < 4; round++) {
        zassert_ok(write_text(own, "Mine"));
    }
    zassert_ok(k_thread_join(&rival, K_SECONDS(1)));
    ASSERT_TEXT(own, "MineMineMineMine");
    ASSERT_TEXT(rivals, "rrrrrrrrr");
}

ZTEST(threads, test_displays_that_share_pins_take_turns_from_their_start) {
    start_rival(write_often, DISPLAY(left), K_NO_WAIT);
    zassert_ok(device_init(DISPLAY(middle)));
    zassert_ok(k_thread_join(&rival, K_SECONDS(1)));
    ASSERT_TEXT(DISPLAY(left), "rrrrrrrrr");

    write_against_a_rival(DISPLAY(left), DISPLAY(middle));
    write_against_a_rival(DISPLAY(middle), DISPLAY(left));
    write_against_a_rival(DISPLAY(right), DISPLAY(middle));
    write_against_a_rival(DISPLAY(middle), DISPLAY(right));
}

static uint64_t rival_end;

RIVAL(write_during_a_clear, const struct device *, dev) {
    zexpect_ok(write_text(dev, "meanwhile"));
    rival_end = k_cycle_get_64();
}

ZTEST(threads, test_displays_that_share_no_pin_do_not_wait_for_each_other) {
    start_rival(write_during_a_clear, DISPLAY(m68_4bit), K_USEC(100));
    const uint64_t start = k_cycle_get_64();
    zassert_ok(auxdisplay_clear(DISPLAY(m68_8bit)));
    zassert_ok(k_thread_join(&rival, K_SECONDS(1)));
    ASSERT_TEXT(DISPLAY(m68_4bit), "meanwhile");
    zassert_true(k_cyc_to_us_floor64(rival_end - start) < 1000, "a clear takes 2.3 ms");
}

RIVAL(step_right_often, const struct device *, dev) {
    for (int round = 0; round < ROUNDS; round++) {
        zexpect_ok(auxdisplay_cursor_position_set(dev, AUXDISPLAY_POSITION_RELATIVE, 1, 0));
        k_usleep(10);
    }
}

ZTEST(threads, test_no_relative_move_is_lost) {
    const struct device *dev = DISPLAY(serial);

    start_rival(step_right_often, dev, K_USEC(10));
    for (int round = 0; round < ROUNDS; round++) {
        zassert_ok(auxdisplay_cursor_position_set(dev, AUXDISPLAY_POSITION_RELATIVE, 1, 0));
    }
    zassert_ok(k_thread_join(&rival, K_SECONDS(1)));
    zassert_equal(modes_of(dev).address, 2 * ROUNDS);
}

static bool has_woken;

RIVAL(wake, struct k_thread *, sleeper) {
    k_wakeup(sleeper);
    has_woken = true;
}

ZTEST(threads, test_a_wakeup_does_not_shorten_the_wait_after_a_clear) {
    const struct device *dev = DISPLAY(m68_8bit);

    start_rival(wake, k_current_get(), K_USEC(500));
    zassert_ok(auxdisplay_clear(dev));
    zassert_true(has_woken);
    zassert_ok(write_text(dev, "after"));
    ASSERT_TEXT(dev, "after");
    zassert_ok(k_thread_join(&rival, K_SECONDS(1)));
}

/* Ticks in 10 ms, which is four times as long as a clear. */
#define MOST_WAKEUPS (CONFIG_SYS_CLOCK_TICKS_PER_SEC / 100)

static int wakeups;

static void wake_owner(struct k_timer *timer) {
    k_wakeup(k_timer_user_data_get(timer));
    /* Give up in the end, so that a wait with no end fails and does not hang. */
    if (++wakeups == MOST_WAKEUPS) k_timer_stop(timer);
}

ZTEST(threads, test_a_wakeup_at_every_tick_does_not_prolong_a_wait) {
    static struct k_timer timer;
    const struct device *dev = DISPLAY(m68_8bit);

    k_timer_init(&timer, wake_owner, NULL);
    k_timer_user_data_set(&timer, k_current_get());
    k_timer_start(&timer, K_TICKS(1), K_TICKS(1));
    const int error = auxdisplay_clear(dev);
    k_timer_stop(&timer);
    zassert_ok(error);
    zassert_between_inclusive(wakeups, 1, MOST_WAKEUPS - 1, "%d wakeups", wakeups);
    zassert_ok(write_text(dev, "after"));
    ASSERT_TEXT(dev, "after");
}

static void use_from_interrupt(const void *dev) {
    zexpect_equal(write_text(dev, "no"), -EBUSY);
    zexpect_equal(auxdisplay_cursor_set_enabled(dev, true), -EBUSY);
    zexpect_equal(vfd_screen_flush(vfd_zephyr_screen(dev)), VFD_ERROR_BUSY);
    zexpect_ok(vfd_screen_print(vfd_zephyr_screen(dev), 0, 0, "drawn"));
}

ZTEST(threads, test_an_interrupt_may_only_draw) {
    const struct device *dev = DISPLAY(m68_4bit);
    const uint64_t traffic = traffic_of(dev);

    irq_offload(use_from_interrupt, dev);
    zassert_equal(traffic_of(dev), traffic);
    zassert_ok(vfd_screen_flush(vfd_zephyr_screen(dev)));
    ASSERT_TEXT(dev, "drawn");
}

static void draw_late(struct k_timer *timer) {
    const struct device *dev = k_timer_user_data_get(timer);

    zexpect_equal(vfd_sim_get_code(vfd_zephyr_sim(dev), 0, 0), 'e',
                  "the flush has passed this cell");
    zexpect_equal(vfd_sim_get_code(vfd_zephyr_sim(dev), 15, 1), ' ', "and is not over");
    zexpect_ok(vfd_screen_print(vfd_zephyr_screen(dev), 0, 0, "LATER"));
}

ZTEST(threads, test_what_an_interrupt_draws_during_a_flush_is_not_lost) {
    static struct k_timer timer;
    const struct device *dev = DISPLAY(m68_4bit);
    vfd_screen *screen = vfd_zephyr_screen(dev);

    zassert_ok(vfd_screen_flush(screen));
    zassert_ok(vfd_screen_print(screen, 0, 0, "early-in-the-row\nand-a-second-row"));
    k_timer_init(&timer, draw_late, NULL);
    k_timer_user_data_set(&timer, (void *)dev);
    k_timer_start(&timer, K_USEC(50), K_NO_WAIT);
    zassert_ok(vfd_screen_flush(screen));
    zassert_equal(k_timer_status_get(&timer), 1);
    zassert_ok(vfd_screen_flush(screen));
    ASSERT_TEXT(dev, "LATER-in-the-row\nand-a-second-row");
}
