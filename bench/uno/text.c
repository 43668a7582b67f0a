// Jobs that take text as long as SCREENS screens of 20x2.
#include <string.h>

#include "host.h"

enum { COLUMNS = 20, ROWS = 2 };
enum { PRINT = 1, CONSOLE, SCREEN_PRINT, MARQUEE };

static vfd_device device;
static vfd_screen screen;
static uint8_t buffer[VFD_SCREEN_BUFFER_SIZE(COLUMNS, ROWS)];
static vfd_console console;
static vfd_marquee marquee;
static char text[SCREENS * COLUMNS * ROWS + 1];

static void start_on_blank_screen(uint8_t job) {
    CHECK(vfd_screen_clear(&screen));
    CHECK(vfd_screen_flush(&screen));
    JOB_START(job);
}

static void flush_and_stop(void) {
    CHECK(vfd_screen_flush(&screen));
    JOB_STOP();
}

int main(void) {
    board_init();
    for (uint8_t count = 0; count < SCREENS; count++)
        strcat(text, "The quick brown fox jumps over lazy dogs");
    CHECK(vfd_init(&device, &vfd_newhaven_m0220md, &vfd_bus_m68_4bit, &burst_host));
    CHECK(vfd_screen_init_with_font(&screen, &device, buffer, sizeof buffer, NULL));
    CHECK(vfd_console_init(&console, &screen));
    CHECK(vfd_marquee_init(&marquee, &screen, 0, 0, COLUMNS, 300, 1000));

    JOB_START(PRINT);
    CHECK(vfd_print(&device, text));
    JOB_STOP();

    start_on_blank_screen(CONSOLE);
    CHECK(vfd_console_print_n(&console, text, sizeof text - 1));
    flush_and_stop();

    start_on_blank_screen(SCREEN_PRINT);
    CHECK(vfd_screen_print(&screen, 0, 0, text));
    flush_and_stop();

    start_on_blank_screen(MARQUEE);
    CHECK(vfd_marquee_set_text(&marquee, text));
    CHECK(vfd_marquee_update(&marquee, 0, NULL));
    flush_and_stop();

    RUN_END();
    return 0;
}
