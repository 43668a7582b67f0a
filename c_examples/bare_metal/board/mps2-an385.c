/* QEMU's mps2-an385: a Cortex-M3 at 25 MHz. Timer 0 is the clock, and timer 1 interrupts. */
#include "cortex_m.h"

#define CLOCK(offset) REGISTER(0x40000000 + (offset))
#define TIMER(offset) REGISTER(0x40001000 + (offset))

enum { CONTROL = 0x0, VALUE = 0x4, RELOAD = 0x8, CLEAR_INTERRUPT = 0xC };
enum { ENABLE = 1 << 0, ENABLE_INTERRUPT = 1 << 3 };

const uint32_t machine_clock_step_ns = 40;

void machine_init(void) {
    CLOCK(RELOAD) = UINT32_MAX;
    CLOCK(CONTROL) = ENABLE;
    cortex_m_enable_timer_interrupt();
}

uint32_t board_now_ns(void) {
    return (UINT32_MAX - CLOCK(VALUE)) * machine_clock_step_ns;
}

void machine_start_timer(uint32_t period_ns) {
    TIMER(RELOAD) = period_ns / machine_clock_step_ns;
    TIMER(CONTROL) = ENABLE | ENABLE_INTERRUPT;
}

void board_stop_timer(void) {
    TIMER(CONTROL) = 0;
    TIMER(CLEAR_INTERRUPT) = 1;
    cortex_m_cancel_timer_interrupt();
}

void machine_timer_interrupt(void) {
    TIMER(CLEAR_INTERRUPT) = 1;
    board_timer_expired();
}
