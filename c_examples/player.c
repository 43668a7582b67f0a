/* A music player: a scrolling title in any language, the time played and a progress bar. */
#include <vfd.h>

static vfd_device vfd;
static vfd_screen screen;
static uint8_t cells[VFD_SCREEN_BUFFER_SIZE(20, 2)];
static vfd_marquee title;
static vfd_poller poller;
static uint16_t track_seconds;

/* Your decoder's place in the track. */
static uint16_t decoder_seconds_played(void);

static vfd_status player_setup(const vfd_host *host) {
    /* The budget keeps each poll short, so that the audio never waits long for the display. */
    static const vfd_poller_config config = {
        .marquees = &title, .marquee_count = 1, .max_bytes = 16};
    vfd_status status = vfd_init(&vfd, &vfd_futaba_m202md33aa, &vfd_bus_m68_4bit, host);
    if (status == VFD_OK) status = vfd_screen_init(&screen, &vfd, cells, sizeof cells);
    if (status == VFD_OK) status = vfd_marquee_init(&title, &screen, 2, 0, 18, 250, 1000);
    if (status == VFD_OK) status = vfd_poller_init(&poller, &screen, &config);
    return status;
}

/* The marquee keeps `name`, so it must last until the next track. */
static void player_start_track(const char *name, uint16_t seconds) {
    track_seconds = seconds;
    vfd_marquee_set_text(&title, name);
}

static void draw_time(uint8_t column, uint16_t seconds) {
    vfd_screen_draw_number(&screen, column, 1, 2, VFD_ALIGN_ZEROS, seconds / 60, 0);
    vfd_screen_print(&screen, column + 2, 1, ":");
    vfd_screen_draw_number(&screen, column + 3, 1, 2, VFD_ALIGN_ZEROS, seconds % 60, 0);
}

/* Returns how long the firmware may sleep. */
static uint32_t player_loop(uint32_t now_ms) {
    const uint16_t played = decoder_seconds_played();
    vfd_screen_print(&screen, 0, 0, "♪");
    draw_time(0, played);
    vfd_screen_draw_bar(&screen, 6, 1, 8, played, track_seconds);
    draw_time(15, track_seconds);

    uint32_t wait_ms = 100, poll_in_ms;
    if (vfd_poller_poll(&poller, now_ms, &poll_in_ms) == VFD_OK && poll_in_ms < wait_ms) {
        wait_ms = poll_in_ms;
    }
    return wait_ms;
}

/* The firmware ends here. The rest runs it on the desktop. */
#include "desktop.h"

static uint32_t track_start_ms;

/* Thirty times too fast, so that the bar can be seen to grow. */
static uint16_t decoder_seconds_played(void) {
    return (desktop_now_ms() - track_start_ms) * 30 / 1000;
}

int main(int argc, char **argv) {
    desktop_check(player_setup(desktop_open(argc, argv)));

    desktop_say("A music player, with letters that the module's ROM lacks");
    player_start_track("Antonín Dvořák: Měsíčku na nebi hlubokém", 225);
    desktop_run(player_loop, 3000);
    desktop_expect("player", 100,
                   "♪ Dvořák: Měsíčku na\n"
                   "01:30 ███▏     03:45");
    desktop_run(player_loop, 4500);

    track_start_ms = desktop_now_ms();
    player_start_track("Глинка: Жаворонок", 124);
    desktop_run(player_loop, 3000);
    desktop_expect("player-cyrillic", 100,
                   "♪ Глинка: Жаворонок\n"
                   "01:30 █████▌   02:04");
    return desktop_close();
}
