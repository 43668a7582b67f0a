/* A clock with big digits, which looks after its tube while nobody touches it. */
#include <vfd.h>

static vfd_device vfd;
static vfd_screen screen;
static uint8_t cells[VFD_SCREEN_BUFFER_SIZE(20, 2)];
static vfd_poller poller;

/* Your real-time clock. */
static uint32_t rtc_ms_since_midnight(void);

static vfd_status clock_setup(const vfd_host *host) {
    static const vfd_poller_config care = {
        .dim_after_ms = 60000,
        .move_after_ms = 300000,
        .heal_every_ms = 250,
    };
    vfd_status status = vfd_init(&vfd, &vfd_futaba_m202md33aa, &vfd_bus_m68_4bit, host);
    if (status == VFD_OK) status = vfd_screen_init(&screen, &vfd, cells, sizeof cells);
    if (status == VFD_OK) status = vfd_poller_init(&poller, &screen, &care);
    return status;
}

/* It may be called from the button's interrupt. */
static void clock_button_pressed(void) {
    vfd_poller_wake(&poller);
}

/* Returns how long the firmware may sleep. */
static uint32_t clock_loop(uint32_t now_ms) {
    const uint32_t time_ms = rtc_ms_since_midnight(), seconds = time_ms / 1000;
    const uint8_t hour = seconds / 3600, minute = seconds / 60 % 60;
    const char colon = time_ms % 1000 < 500 ? ':' : ' ';
    const char digits[] = {
        '0' + hour / 10, '0' + hour % 10, colon, '0' + minute / 10, '0' + minute % 10, '\0',
    };

    /* Draw it all each time: only changes are sent. The edges stay blank, for room to move. */
    vfd_screen_draw_big_digits(&screen, 1, 0, 13, VFD_ALIGN_LEFT, digits);
    vfd_screen_draw_number(&screen, 16, 1, 2, VFD_ALIGN_ZEROS, seconds % 60, 0);

    uint32_t wait_ms = 500 - time_ms % 500, poll_in_ms;
    if (vfd_poller_poll(&poller, now_ms, &poll_in_ms) == VFD_OK && poll_in_ms < wait_ms) {
        wait_ms = poll_in_ms;
    }
    return wait_ms;
}

/* The firmware ends here. The rest runs it on the desktop. */
#include "desktop.h"

static uint32_t rtc_ms_since_midnight(void) {
    const uint32_t start_ms = ((20 * 60 + 47) * 60 + 57) * 1000;
    return start_ms + desktop_now_ms();
}

int main(int argc, char **argv) {
    desktop_check(clock_setup(desktop_open(argc, argv)));

    desktop_say("A clock with big digits");
    desktop_run(clock_loop, 5000);
    desktop_expect("clock", 100,
                   " ╞═▍▐▔▍·▐▂▍▐═▍\n"
                   " ▐▂▖▐▂▍·  ▍▐▂▍  02");

    desktop_say("After five idle minutes it has dimmed and moved; then a button wakes it");
    desktop_skip(clock_loop, 300000);
    desktop_run(clock_loop, 2000);
    desktop_expect("clock-idle", 25,
                   "  ╞═▍▐▔▍·▐═╡╞═▍\n"
                   "  ▐▂▖▐▂▍·▗▂▍▗▂▍  04");
    clock_button_pressed();
    desktop_run(clock_loop, 2000);
    desktop_expect("clock-woken", 100,
                   " ╞═▍▐▔▍·▐═╡╞═▍\n"
                   " ▐▂▖▐▂▍·▗▂▍▗▂▍  06");
    return desktop_close();
}
