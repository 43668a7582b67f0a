/* The main loop and a timer interrupt both draw, and the loop sends what has changed. */
#include "board.h"

static const vfd_host host = {.pin_write = board_pin_write, .delay_ns = board_spin_ns};
static vfd_device vfd;
static vfd_screen screen;
static uint8_t cells[VFD_SCREEN_BUFFER_SIZE(20, 2)];
static volatile uint8_t percent;

/* Drawing moves no pin, so an interrupt may draw even in the middle of a flush. */
static void on_timer(void) {
    const uint8_t next = percent + 1;
    board_check(vfd_screen_draw_number(&screen, 15, 0, 3, VFD_ALIGN_RIGHT, next, 0));
    board_check(vfd_screen_draw_bar(&screen, 0, 1, 20, next, 100));
    if (next == 100) board_stop_timer();
    percent = next;
}

int main(void) {
    board_check(vfd_init(&vfd, &vfd_futaba_m202md33aa, &vfd_bus_m68_4bit, &host));
    board_check(vfd_screen_init(&screen, &vfd, cells, sizeof cells));
    board_check(vfd_screen_print(&screen, 0, 0, "Block            0 %"));

    board_start_timer(5000000, on_timer);
    for (int32_t blocks = 0; percent < 100; blocks++) {
        board_check(vfd_screen_draw_number(&screen, 6, 0, 5, VFD_ALIGN_LEFT, blocks, 0));
        board_check(vfd_screen_flush(&screen));
    }
    board_check(vfd_screen_draw_field(&screen, 0, 0, 14, VFD_ALIGN_LEFT, "Done"));
    board_check(vfd_screen_flush(&screen));
    return 0;
}
