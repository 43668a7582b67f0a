// Updates of a screen that shows the rows TOP and BOTTOM, or else bars. In BOTTOM, `#` stands for
// the digit that changes, which is in column DIGIT_COLUMN.
#include <string.h>

#include "host.h"

enum { COLUMNS = 20, ROWS = 2 };
enum { REDRAW = 1, FLUSH_UNCHANGED, PRINT_DIGIT };

static vfd_device device;
static vfd_screen screen;
static uint8_t buffer[VFD_SCREEN_BUFFER_SIZE(COLUMNS, ROWS)];

#ifdef TOP
static char bottom[] = BOTTOM;

static void prepare(uint8_t step) {
    bottom[strcspn(BOTTOM, "#")] = '6' + step;
}

static void draw(void) {
    CHECK(vfd_screen_print(&screen, 0, 0, TOP));
    CHECK(vfd_screen_print(&screen, 0, 1, bottom));
}
#else
enum { BAR_DOTS = 7 * ROWS };
static uint8_t heights[COLUMNS];

// Every height occurs at every step, so the first step loads all the glyphs.
static void prepare(uint8_t step) {
    for (uint8_t column = 0; column < COLUMNS; column++)
        heights[column] = (column + 5 * step) % (BAR_DOTS + 1);
}

static void draw(void) {
    for (uint8_t column = 0; column < COLUMNS; column++)
        CHECK(vfd_screen_draw_vertical_bar(&screen, column, 0, ROWS, heights[column], BAR_DOTS));
}
#endif

static void flush_and_stop(void) {
    CHECK(vfd_screen_flush(&screen));
    JOB_STOP();
}

int main(void) {
    board_init();
    CHECK(vfd_init(&device, &vfd_newhaven_m0220md, &vfd_bus_m68_4bit, &plain_host));
    CHECK(vfd_screen_init(&screen, &device, buffer, sizeof buffer));
    prepare(0);
    draw();
    CHECK(vfd_screen_flush(&screen));

    prepare(1);
    JOB_START(REDRAW);
    draw();
    flush_and_stop();

    JOB_START(FLUSH_UNCHANGED);
    flush_and_stop();

    JOB_START(PRINT_DIGIT);
    CHECK(vfd_screen_print(&screen, DIGIT_COLUMN, 1, "8"));
    flush_and_stop();

    RUN_END();
    return 0;
}
