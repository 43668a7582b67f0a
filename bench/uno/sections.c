// Makes a group of calls as one job, to find its longest critical section. All the groups at once
// would not fit an Uno.
#include "host.h"

static vfd_device device;
static const uint8_t rows[8] = {1, 2, 4, 8, 16};

#ifdef DIRECT
static void make_calls(void) {
    CHECK(vfd_define_glyph(&device, 0, rows));
    CHECK(vfd_set_brightness(&device, 50));
    CHECK(vfd_set_cursor_style(&device, true, true));
    CHECK(vfd_shift_display(&device, 3));
    CHECK(vfd_write(&device, rows, 1));
    CHECK(vfd_resync(&device));
    CHECK(vfd_clear(&device));
    CHECK(vfd_print(&device, "The quick brown fox jumps over lazy dogs"));
}
#else
static vfd_screen screen;

static void draw(void) {
#if defined(SCREEN)
    static vfd_console console;
    CHECK(vfd_screen_reserve_slots(&screen, 1));
    CHECK(vfd_screen_write(&screen, 0, 1, rows, sizeof rows));
    CHECK(vfd_screen_print(&screen, 0, 0, "\uE000 БДЖИЛФЦЯЮ 21°C"));
    CHECK(vfd_screen_set_cursor(&screen, 3, 1));
    CHECK(vfd_screen_flush_some(&screen, 20, NULL));
    CHECK(vfd_screen_refresh_step(&screen, NULL));
    CHECK(vfd_screen_refresh(&screen));
    CHECK(vfd_console_init(&console, &screen));
    CHECK(vfd_console_print_n(&console, "one\ntwo\nthree", 13));
#elif defined(WIDGETS)
    CHECK(vfd_screen_draw_field(&screen, 0, 0, 6, VFD_ALIGN_CENTER, "Oven"));
    CHECK(vfd_screen_draw_number(&screen, 0, 1, 6, VFD_ALIGN_RIGHT, -215, 1));
    CHECK(vfd_screen_draw_bar(&screen, 6, 0, 4, 33, 100));
    CHECK(vfd_screen_draw_vertical_bar(&screen, 10, 0, 2, 70, 100));
    CHECK(vfd_screen_draw_big_digits(&screen, 11, 0, 9, VFD_ALIGN_LEFT, "42"));
#elif defined(POLLER)
    static vfd_marquee marquee;
    static vfd_poller poller;
    const vfd_poller_config config = {.marquees = &marquee,
                                      .marquee_count = 1,
                                      .dim_after_ms = 200,
                                      .move_after_ms = 400,
                                      .off_after_ms = 900,
                                      .heal_every_ms = 100};
    CHECK(vfd_marquee_init(&marquee, &screen, 2, 0, 6, 100, 100));
    CHECK(vfd_marquee_set_text(&marquee, "Longer than its cells"));
    CHECK(vfd_poller_init(&poller, &screen, &config));
    for (uint32_t now_ms = 0; now_ms <= 1000; now_ms += 100)
        CHECK(vfd_poller_poll(&poller, now_ms, NULL));
    CHECK(vfd_marquee_stop(&marquee));
    CHECK(vfd_poller_wake(&poller));
    CHECK(vfd_poller_poll(&poller, 1100, NULL));
#endif
}

static void make_calls(void) {
    static uint8_t buffer[VFD_SCREEN_BUFFER_SIZE(20, 2)];
    static vfd_glyph glyph = {.character = 0xE000};
    CHECK(vfd_screen_init_with_font(&screen, &device, buffer, sizeof buffer, vfd_font_cyrillic));
    CHECK(vfd_screen_set_glyphs(&screen, &glyph, 1));
    CHECK(vfd_screen_redefine_glyph(&screen, 0xE000, rows));
    draw();
    CHECK(vfd_screen_flush(&screen));
    CHECK(vfd_screen_clear(&screen));
    CHECK(vfd_screen_print(&screen, 0, 0, "The quick brown fox \njumps over lazy dogs"));
    CHECK(vfd_screen_flush(&screen));
}
#endif

int main(void) {
    board_init();
    JOB_START(1);
    CHECK(vfd_init(&device, &vfd_newhaven_m0220md, &vfd_bus_m68_4bit, &plain_host));
    make_calls();
    JOB_STOP();
    RUN_END();
    return 0;
}
