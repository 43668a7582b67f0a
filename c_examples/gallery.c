/* Still pictures for the documentation. */
#include "desktop.h"

static vfd_device vfd;
static vfd_screen screen;
static uint8_t cells[VFD_SCREEN_BUFFER_SIZE(20, 2)];

static void show_clock_radio(void) {
    desktop_check(vfd_screen_draw_big_digits(&screen, 0, 0, 13, VFD_ALIGN_LEFT, "20:48"));
    desktop_check(vfd_screen_draw_field(&screen, 14, 0, 6, VFD_ALIGN_RIGHT, "Dvořák"));
    for (uint8_t band = 0; band < 6; band++) {
        static const uint8_t levels[] = {5, 7, 5, 2, 5, 2};
        desktop_check(vfd_screen_draw_vertical_bar(&screen, 14 + band, 1, 1, levels[band], 7));
    }
    desktop_check(vfd_screen_flush(&screen));
    desktop_expect("hero", 100,
                   "╞═▍▐▔▍·▐▂▍▐═▍ Dvořák\n"
                   "▐▂▖▐▂▍·  ▍▐▂▍ ▅█▅▂▅▂");
}

static void show_test_pattern(void) {
    desktop_check(vfd_show_test_pattern(&vfd));
    desktop_expect("test-pattern", 100,
                   "1ABDHP°890123456789<\n"
                   "2234567890123456789<");
}

static void show_big_digits(const char *name, const char *digits, const char *expected) {
    desktop_check(vfd_screen_draw_big_digits(&screen, 0, 0, 20, VFD_ALIGN_CENTER, digits));
    desktop_check(vfd_screen_flush(&screen));
    desktop_expect(name, 100, expected);
}

int main(int argc, char **argv) {
    const vfd_host *host = desktop_open(argc, argv);
    desktop_check(vfd_init(&vfd, &vfd_futaba_m202md33aa, &vfd_bus_m68_4bit, host));
    desktop_check(vfd_screen_init(&screen, &vfd, cells, sizeof cells));

    desktop_say("A clock radio");
    show_clock_radio();
    desktop_say("Big digits from 0 to 4");
    show_big_digits("digits-0-4", "01:234",
                    "  ▐▔▍  ▍·╞═▍╞═▍▐▂▍\n"
                    "  ▐▂▍  ▍·▐▂▖▗▂▍  ▍");
    desktop_say("And from 5 to 9");
    show_big_digits("digits-5-9", "-567.89",
                    " ▂▐═╡▐═╡▔▔▍ ▐═▍▐═▍\n"
                    "  ▗▂▍▐▂▍  ▍.▐▂▍▗▂▍");
    desktop_say("The test pattern");
    show_test_pattern();
    return desktop_close();
}
