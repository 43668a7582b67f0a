/* Start-up, time and the end of a run. */
#include "machine.h"

enum { SYS_EXIT = 0x18, EXIT_NORMAL = 0x20026, EXIT_ERROR = 0x20023 };

extern uint32_t data_image[], data_start[], data_end[], bss_start[], bss_end[];
int main(void);

static void (*volatile timer_handler)(void);

void board_start(void) {
    const uint32_t *from = data_image;
    for (uint32_t *to = data_start; to < data_end; to++) {
        *to = *from++;
    }
    for (uint32_t *to = bss_start; to < bss_end; to++) {
        *to = 0;
    }
    machine_init();
    board_exit(main() == 0);
}

void board_spin_ns(void *context, uint32_t ns) {
    (void)context;
    /* The clock may be about to step, so one step does not count. */
    const uint32_t start = board_now_ns();
    while (board_now_ns() - start < ns + machine_clock_step_ns) {
    }
}

void board_start_timer(uint32_t period_ns, void (*handler)(void)) {
    timer_handler = handler;
    machine_start_timer(period_ns);
}

void board_timer_expired(void) {
    board_note("interrupt");
    timer_handler();
}

void board_check(vfd_status status) {
    if (status == VFD_OK) return;
    board_note(vfd_status_name(status));
    board_exit(false);
}

void board_fault(void) {
    board_note("processor fault");
    board_exit(false);
}

void board_exit(bool success) {
    machine_semihost(SYS_EXIT, (const void *)(success ? EXIT_NORMAL : EXIT_ERROR));
    for (;;) {
    }
}
