// Frame and Tick on the host table HOST and the bus BUS, through the screen if SCREEN is 1.
#include "host.h"

enum { COLUMNS = 20, ROWS = 2 };
enum { FRAME = 1, TICK };

static vfd_device device;
static vfd_screen screen;
static uint8_t buffer[VFD_SCREEN_BUFFER_SIZE(COLUMNS, ROWS)];

static void show(const char *top, const char *bottom) {
    if (SCREEN) {
        CHECK(vfd_screen_print(&screen, 0, 0, top));
        CHECK(vfd_screen_print(&screen, 0, 1, bottom));
        CHECK(vfd_screen_flush(&screen));
    } else {
        CHECK(vfd_set_cursor(&device, 0, 0));
        CHECK(vfd_write(&device, (const uint8_t *)top, COLUMNS));
        CHECK(vfd_set_cursor(&device, 0, 1));
        CHECK(vfd_write(&device, (const uint8_t *)bottom, COLUMNS));
    }
}

int main(void) {
    board_init();
    CHECK(vfd_init(&device, &vfd_newhaven_m0220md, &BUS, &HOST));
    if (SCREEN) {
        CHECK(vfd_screen_init(&screen, &device, buffer, sizeof buffer));
        CHECK(vfd_screen_flush(&screen));
    }

    JOB_START(FRAME);
    show("The quick brown fox ", "jumps over lazy dogs");
    JOB_STOP();

    show("Temp 21.5C   Fan 40%", "Time 12:34:56  Ready");
    JOB_START(TICK);
    show("Temp 21.5C   Fan 40%", "Time 12:34:57  Ready");
    JOB_STOP();

    RUN_END();
    return 0;
}
