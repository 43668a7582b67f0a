// Jobs that touch every cell of a screen of COLUMNS and ROWS.
#include <string.h>

#include "host.h"

enum { DRAW_ASCII = 1, FLUSH_UNCHANGED, DRAW_GLYPHS, REFRESH };
enum { PATTERN_CELLS = 8 };

static vfd_module module;
static vfd_device device;
static vfd_screen screen;
static uint8_t buffer[VFD_SCREEN_BUFFER_SIZE(COLUMNS, ROWS)];

static void time_drawing(uint8_t job, const char *pattern) {
    char text[2 * COLUMNS + 1] = "";
    for (uint8_t column = 0; column < COLUMNS; column += PATTERN_CELLS)
        strcat(text, pattern);
    JOB_START(job);
    for (uint8_t row = 0; row < ROWS; row++)
        CHECK(vfd_screen_print(&screen, 0, row, text));
    CHECK(vfd_screen_flush(&screen));
    JOB_STOP();
}

int main(void) {
    board_init();
    const vfd_module_config size = {
        .base = &vfd_newhaven_m0220md, .columns = COLUMNS, .rows = ROWS};
    CHECK(vfd_module_init(&module, &size));
    CHECK(vfd_init(&device, &module, &vfd_bus_m68_4bit, &burst_host));
    CHECK(vfd_screen_init(&screen, &device, buffer, sizeof buffer));
    CHECK(vfd_screen_flush(&screen));

    time_drawing(DRAW_ASCII, "abcdefgh");
    JOB_START(FLUSH_UNCHANGED);
    CHECK(vfd_screen_flush(&screen));
    JOB_STOP();

    time_drawing(DRAW_GLYPHS, "БДЖИЛФЦЯ");
    JOB_START(REFRESH);
    CHECK(vfd_screen_refresh(&screen));
    JOB_STOP();

    RUN_END();
    return 0;
}
