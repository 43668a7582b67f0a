// The printf forms: what they show, and where they cut.
#define VFD_PRINTF_BUFFER_SIZE 16
#include "check.h"
#include <vfd_printf.h>
#include <vfd_sim.h>
#include <wchar.h>

static vfd_sim *sim;
static vfd_host host;
static vfd_device vfd;
static vfd_screen screen;
static uint8_t cells[VFD_SCREEN_BUFFER_SIZE(20, 2)];

static void start(void) {
    vfd_sim_free(sim);
    sim = vfd_sim_new(VFD_SIM_NEWHAVEN_M0220MD, VFD_SIM_M68_4BIT);
    host = vfd_sim_host(sim);
    CHECK_OK(vfd_init(&vfd, &vfd_newhaven_m0220md, &vfd_bus_m68_4bit, &host));
    CHECK_OK(vfd_screen_init(&screen, &vfd, cells, sizeof cells));
}

static void each_form_shows_its_arguments(void) {
    start();
    CHECK_OK(vfd_printf(&vfd, "%.1f°C %02d%%", 21.5, 7));
    VFD_SIM_ASSERT_TEXT(sim, "21.5°C 07%");
    CHECK_OK(vfd_screen_printf(&screen, 2, 0, "%s %x", "µ", 255));
    CHECK_OK(vfd_screen_draw_fieldf(&screen, 0, 1, 6, VFD_ALIGN_RIGHT, "%d°", -4));
    CHECK_OK(vfd_screen_flush(&screen));
    VFD_SIM_ASSERT_TEXT(sim, "  µ ff\n   -4°");
    VFD_SIM_ASSERT_NO_VIOLATIONS(sim);
}

// The buffer holds 15 bytes. Each character is tried at every place near its end.
static void long_output_is_cut_between_characters(void) {
    static const char *const characters[][2] = {{"x", "x"}, {"°", "°"}, {"→", "→"}, {"😀", "?"}};
    static const char dots[] = "................";
    for (size_t which = 0; which < 4; which++) {
        for (int lead = 10; lead <= 16; lead++) {
            const char *character = characters[which][0];
            const bool fits = (size_t)lead + strlen(character) <= 15;
            char expected[32];
            snprintf(expected, sizeof expected, "%.*s%s", lead < 15 ? lead : 15, dots,
                     fits ? characters[which][1] : "");
            start();
            CHECK_OK(vfd_printf(&vfd, "%.*s%s", lead, dots, character));
            VFD_SIM_ASSERT_TEXT(sim, expected);
            CHECK_OK(vfd_screen_printf(&screen, 0, 0, "%.*s%s", lead, dots, character));
            CHECK_OK(vfd_screen_flush(&screen));
            VFD_SIM_ASSERT_TEXT(sim, expected);
        }
    }
}

static void bad_arguments_move_no_pin(void) {
    const char *volatile none = NULL;
    start();
    vfd_sim_clear_log(sim);
    CHECK_STATUS(vfd_printf(&vfd, none, 1), VFD_ERROR_NULL);
    CHECK_STATUS(vfd_printf(NULL, "%d", 1), VFD_ERROR_NULL);
    CHECK_STATUS(vfd_screen_printf(&screen, 20, 0, "%d", 1), VFD_ERROR_RANGE);
    CHECK_STATUS(vfd_screen_draw_fieldf(&screen, 0, 0, 4, VFD_ALIGN_LEFT, none, 1), VFD_ERROR_NULL);
#ifndef __PICOLIBC__
    // No locale can encode a lone surrogate, but picolibc's printf does not try.
    CHECK_STATUS(vfd_printf(&vfd, "%lc", (wint_t)0xD800), VFD_ERROR_RANGE);
#endif
    CHECK_EQUAL(vfd_sim_get_counts(sim).callbacks, 0);
}

int main(void) {
    RUN(each_form_shows_its_arguments);
    RUN(long_output_is_cut_between_characters);
    RUN(bad_arguments_move_no_pin);
    vfd_sim_free(sim);
    return 0;
}
