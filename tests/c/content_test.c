// Real content through the C API: the terminal, sequences, scripts, slots and an idle picture.
#include "check.h"
#include <vfd_printf.h>
#include <vfd_sim.h>

static vfd_sim *sim;
static vfd_host host;
static vfd_device vfd;
static vfd_screen screen;
static vfd_console console;
static uint8_t cells[VFD_SCREEN_BUFFER_SIZE(20, 2)];

#define CHECK_FLUSHES_TO(text)                                                                     \
    (CHECK_OK(vfd_screen_flush(&screen)), VFD_SIM_ASSERT_TEXT_WITH_FONT(sim, text, vfd_font_all))

static void start(void) {
    vfd_sim_free(sim);
    sim = vfd_sim_new(VFD_SIM_NEWHAVEN_M0220MD, VFD_SIM_M68_4BIT);
    host = vfd_sim_host(sim);
    CHECK_OK(vfd_init(&vfd, &vfd_newhaven_m0220md, &vfd_bus_m68_4bit, &host));
    CHECK_OK(vfd_screen_init(&screen, &vfd, cells, sizeof cells));
}

static void stream(const char *text) {
    for (; *text; text++)
        CHECK_OK(vfd_console_print_n(&console, text, 1));
}

static void dip_power(void) {
    CHECK_OK(vfd_sim_inject(sim, VFD_SIM_FAULT_POWER_CYCLE, 0, 0));
    vfd_sim_advance_ns(sim, 1000000000);
}

static void a_terminal_obeys_what_a_console_drops(void) {
    static const char *const cases[][3] = {
        {"lost\b\b\bist", "list", "lostist"},
        {"\fT=20\fT=21", "T=21", "T=20T=21"},
        {"old text\033[2J\033[2;3Hnew", "\n  new", "old textnew"},
        {"Load 100%\r\033[KLoad 7%", "Load 7%", "Load 7%0%"},
    };
    for (size_t index = 0; index < COUNT_OF(cases); index++) {
        start();
        CHECK_OK(vfd_console_init_terminal(&console, &screen));
        stream(cases[index][0]);
        CHECK_FLUSHES_TO(cases[index][1]);
        start();
        CHECK_OK(vfd_console_init(&console, &screen));
        stream(cases[index][0]);
        CHECK_FLUSHES_TO(cases[index][2]);
    }
    static vfd_screen zeroed;
    CHECK_STATUS(vfd_console_init_terminal(NULL, &screen), VFD_ERROR_NULL);
    CHECK_STATUS(vfd_console_init_terminal(&console, NULL), VFD_ERROR_NULL);
    CHECK_STATUS(vfd_console_init_terminal(&console, &zeroed), VFD_ERROR_NO_INIT);
}

static void every_print_call_shows_the_same(void) {
    static const char *const cases[][2] = {
        {"\033[32mLink up\033[0m", "Link up"},
        {"a\f\033[2J\bb", "ab"},
        {"さくら", "ｻｸﾗ"},
        {"<👨\u200D👩\u200D👧🇨🇿>", "<\?\?>"},
    };
    for (size_t index = 0; index < COUNT_OF(cases); index++) {
        const char *text = cases[index][0], *shown = cases[index][1];
        start();
        CHECK_OK(vfd_print(&vfd, text));
        VFD_SIM_ASSERT_TEXT(sim, shown);
        start();
        CHECK_OK(vfd_printf(&vfd, "%s", text));
        VFD_SIM_ASSERT_TEXT(sim, shown);
        start();
        CHECK_OK(vfd_screen_printf(&screen, 0, 0, "%s", text));
        CHECK_FLUSHES_TO(shown);
        start();
        CHECK_OK(vfd_screen_draw_fieldf(&screen, 0, 0, 7, VFD_ALIGN_LEFT, "%s", text));
        CHECK_FLUSHES_TO(shown);
    }
    start();
    CHECK_OK(vfd_print_basic(&vfd, "\033[32mLink up\033[0m "));
    CHECK_OK(vfd_print(&vfd, "CO₂"));
    VFD_SIM_ASSERT_TEXT(sim, "Link up CO2");
    CHECK_OK(vfd_screen_print(&screen, 0, 0, "CO₂™"));
    CHECK_FLUSHES_TO("CO₂™");
}

static void a_glyph_in_a_reserved_slot_is_loaded_animated_and_healed(void) {
    static vfd_glyph glyphs[] = {{.character = VFD_GLYPH_IN_SLOT(1), .rows = {1, 2, 3, 4, 5}}};
    static const uint8_t first[8] = {1, 2, 3, 4, 5}, second[8] = {9, 8, 7};
    uint8_t shown[8];
    start();
    CHECK_OK(vfd_screen_reserve_slots(&screen, 2));
    CHECK_OK(vfd_screen_set_glyphs(&screen, glyphs, 1));
    CHECK_OK(vfd_screen_write(&screen, 0, 0, (const uint8_t[]){1}, 1));
    CHECK_OK(vfd_screen_flush(&screen));
    CHECK_OK(vfd_sim_get_dots(sim, 0, 0, shown));
    CHECK(vfd_sim_get_code(sim, 0, 0) == 1 && memcmp(shown, first, 8) == 0);

    CHECK_OK(vfd_screen_redefine_glyph(&screen, VFD_GLYPH_IN_SLOT(1), second));
    CHECK_OK(vfd_screen_flush(&screen));
    CHECK_EQUAL(vfd_sim_get_cgram(sim, 8), 9);
    dip_power();
    CHECK_OK(vfd_screen_refresh(&screen));
    CHECK_OK(vfd_sim_get_dots(sim, 0, 0, shown));
    CHECK(memcmp(shown, second, 8) == 0);

    static vfd_glyph beyond[] = {{.character = VFD_GLYPH_IN_SLOT(8)}};
    CHECK_STATUS(vfd_screen_set_glyphs(&screen, beyond, 1), VFD_ERROR_RANGE);
}

static void a_plain_flush_does_not_wrap_a_moved_picture(void) {
    static vfd_poller poller;
    start();
    CHECK_OK(vfd_poller_init(&poller, &screen, &(vfd_poller_config){.move_after_ms = 100}));
    CHECK_OK(vfd_screen_print(&screen, 0, 0, "Pressure kPa\nFlow"));
    CHECK_OK(vfd_poller_poll(&poller, 0, NULL));
    CHECK_OK(vfd_poller_poll(&poller, 100, NULL));
    CHECK_FLUSHES_TO(" Pressure kPa\n Flow");
    CHECK_OK(vfd_screen_print(&screen, 16, 0, "1234\n 567"));
    CHECK_FLUSHES_TO("Pressure kPa    1234\nFlow             567");
}

static void a_resync_and_a_flush_repair_a_power_dip(void) {
    start();
    CHECK_OK(vfd_screen_print(&screen, 0, 0, "Čas 12:30"));
    CHECK_FLUSHES_TO("Čas 12:30");
    dip_power();
    CHECK_OK(vfd_resync(&vfd));
    CHECK_FLUSHES_TO("Čas 12:30");
}

static void a_marquee_keeps_its_pause_when_the_clock_steps_back(void) {
    static vfd_marquee marquee;
    uint32_t wait_ms;
    start();
    CHECK_OK(vfd_marquee_init(&marquee, &screen, 0, 0, 2, 100, 500));
    CHECK_OK(vfd_marquee_set_text(&marquee, "abcd"));
    CHECK_OK(vfd_marquee_update(&marquee, 1000, NULL));
    CHECK_OK(vfd_marquee_update(&marquee, 999, &wait_ms));
    CHECK_EQUAL(wait_ms, 600);
    CHECK_FLUSHES_TO("ab");
}

int main(void) {
    RUN(a_terminal_obeys_what_a_console_drops);
    RUN(every_print_call_shows_the_same);
    RUN(a_glyph_in_a_reserved_slot_is_loaded_animated_and_healed);
    RUN(a_plain_flush_does_not_wrap_a_moved_picture);
    RUN(a_resync_and_a_flush_repair_a_power_dip);
    RUN(a_marquee_keeps_its_pause_when_the_clock_steps_back);
    vfd_sim_free(sim);
}
