// With VFD_BASIC_TEXT, every way to print shows what the ROM, a glyph or the font has, or else `?`.
#define VFD_BASIC_TEXT
#include "check.h"
#include <vfd_sim.h>

// ROM J has the first four. Full text would show the others as e, a dash and the ROM's katakana.
#define SAMPLE "a°µäệ–ア"
#define BASIC "a°µä???"
#define FULL "a°µäe-ｱ"

static vfd_sim *sim;
static vfd_host host;
static vfd_device vfd;
static vfd_screen screen;
static uint8_t cells[VFD_SCREEN_BUFFER_SIZE(20, 2)];

static void start(void) {
    vfd_sim_free(sim);
    sim = vfd_sim_new(VFD_SIM_NEWHAVEN_M0220MD, VFD_SIM_M68_4BIT);
    host = vfd_sim_host(sim);
    CHECK_OK(vfd_init(&vfd, &vfd_newhaven_m0220md, &vfd_bus_m68_4bit_bytes, &host));
}

static void start_screen(vfd_font font) {
    start();
    CHECK_OK(vfd_screen_init_with_font(&screen, &vfd, cells, sizeof cells, font));
}

#define CHECK_FLUSHED(text)                                                                        \
    do {                                                                                           \
        CHECK_OK(vfd_screen_flush(&screen));                                                       \
        VFD_SIM_ASSERT_TEXT_WITH_FONT(sim, text, vfd_font_all);                                    \
        VFD_SIM_ASSERT_NO_VIOLATIONS(sim);                                                         \
    } while (0)

static void direct_calls(void) {
    start();
    CHECK_OK(vfd_print(&vfd, SAMPLE));
    CHECK_OK(vfd_print_n(&vfd, SAMPLE "\r\nleft out", strlen(SAMPLE "\r\n")));
    CHECK_OK(vfd_write_mixed(&vfd, (const uint8_t *)SAMPLE, strlen(SAMPLE)));
    VFD_SIM_ASSERT_TEXT(sim, BASIC BASIC "\n" BASIC);
    VFD_SIM_ASSERT_NO_VIOLATIONS(sim);
}

static void controls_never_become_glyph_codes(void) {
    start();
    CHECK_OK(vfd_print(&vfd, "a\001\007b"));
    VFD_SIM_ASSERT_TEXT(sim, "ab");
}

static void bad_arguments(void) {
    start();
    vfd_sim_clear_log(sim);
    CHECK_STATUS(vfd_print_basic(NULL, "a"), VFD_ERROR_NULL);
    CHECK_STATUS(vfd_print_basic(&vfd, NULL), VFD_ERROR_NULL);
    CHECK_STATUS(vfd_print_n_basic(&vfd, NULL, 1), VFD_ERROR_NULL);
    CHECK_STATUS(vfd_write_mixed_basic(&vfd, NULL, 1), VFD_ERROR_NULL);
    CHECK_STATUS(vfd_screen_init_basic(&screen, &vfd, NULL, sizeof cells), VFD_ERROR_NULL);
    CHECK_STATUS(vfd_screen_init_with_font_basic(&screen, &vfd, cells, 1, NULL),
                 VFD_ERROR_BUFFER_SIZE);
    CHECK_EQUAL(vfd_sim_get_counts(sim).callbacks, 0);
}

static void a_screen(void) {
    start_screen(NULL);
    CHECK_OK(vfd_screen_print(&screen, 0, 0, SAMPLE "Ž"));
    CHECK_FLUSHED(BASIC "?");
}

static void a_font_and_glyphs_still_show(void) {
    static vfd_glyph glyph = {.character = 0xE000, .rows = {0x04, 0x0E, 0x1F}};
    start();
    CHECK_OK(vfd_screen_init_with_font(&screen, &vfd, cells, sizeof cells, vfd_font_all));
    CHECK_OK(vfd_screen_set_glyphs(&screen, &glyph, 1));
    CHECK_OK(vfd_screen_print(&screen, 0, 0, "ŽЖệ\uE000"));
    CHECK_FLUSHED("ŽЖ?▒");
}

static void widgets_follow_their_screen(void) {
    static vfd_marquee marquee;
    start_screen(NULL);
    CHECK_OK(vfd_screen_draw_field(&screen, 0, 0, 9, VFD_ALIGN_RIGHT, SAMPLE));
    CHECK_OK(vfd_screen_draw_number(&screen, 9, 0, 5, VFD_ALIGN_RIGHT, -15, 1));
    CHECK_OK(vfd_screen_draw_bar(&screen, 14, 0, 4, 1, 2));
    CHECK_OK(vfd_marquee_init(&marquee, &screen, 0, 1, 7, 100, 100));
    CHECK_OK(vfd_marquee_set_text(&marquee, SAMPLE " and more"));
    CHECK_OK(vfd_marquee_update(&marquee, 0, NULL));
    CHECK_FLUSHED("  " BASIC " -1.5██\n" BASIC);
}

static void a_console_follows_its_screen(void) {
    static vfd_console console;
    start_screen(NULL);
    CHECK_OK(vfd_console_init(&console, &screen));
    for (const char *byte = "old\n" SAMPLE "\nnew"; *byte; byte++)
        CHECK_OK(vfd_console_print_n(&console, byte, 1));
    CHECK_OK(vfd_console_finish(&console));
    CHECK_FLUSHED(BASIC "\nnew");
}

#undef vfd_print
#undef vfd_screen_init_with_font

static void full_text_works_in_the_same_program(void) {
    start();
    CHECK_OK(vfd_print(&vfd, SAMPLE));
    CHECK_OK(vfd_print_basic(&vfd, SAMPLE));
    VFD_SIM_ASSERT_TEXT(sim, FULL BASIC);
    CHECK_OK(vfd_screen_init_with_font(&screen, &vfd, cells, sizeof cells, NULL));
    CHECK_OK(vfd_screen_print(&screen, 0, 1, SAMPLE));
    CHECK_FLUSHED("\n" FULL);
}

int main(void) {
    RUN(direct_calls);
    RUN(controls_never_become_glyph_codes);
    RUN(bad_arguments);
    RUN(a_screen);
    RUN(a_font_and_glyphs_still_show);
    RUN(widgets_follow_their_screen);
    RUN(a_console_follows_its_screen);
    RUN(full_text_works_in_the_same_program);
    vfd_sim_free(sim);
    return 0;
}
