/* QEMU's microbit: an nRF51, which is a Cortex-M0. TIMER0 is the clock, and TIMER1 interrupts. */
#include "cortex_m.h"

#define CLOCK(offset) REGISTER(0x40008000 + (offset))
#define TIMER(offset) REGISTER(0x40009000 + (offset))

enum { START = 0x000, STOP = 0x004, CLEAR = 0x00C, CAPTURE = 0x040, MATCHED = 0x140 };
enum { SHORTS = 0x200, INTENSET = 0x304, BITMODE = 0x508, PRESCALER = 0x510, COMPARE = 0x540 };
enum { WIDTH_32_BITS = 3, RATE_8_MHZ = 1, CLEAR_ON_MATCH = 1, INTERRUPT_ON_MATCH = 1 << 16 };

const uint32_t machine_clock_step_ns = 125;

void machine_init(void) {
    CLOCK(BITMODE) = WIDTH_32_BITS;
    CLOCK(PRESCALER) = RATE_8_MHZ;
    CLOCK(START) = 1;
    /* A real TIMER1 has 16 bits, which this rate makes 8 ms. */
    TIMER(PRESCALER) = RATE_8_MHZ;
    TIMER(SHORTS) = CLEAR_ON_MATCH;
    TIMER(INTENSET) = INTERRUPT_ON_MATCH;
    cortex_m_enable_timer_interrupt();
}

uint32_t board_now_ns(void) {
    CLOCK(CAPTURE) = 1;
    return CLOCK(COMPARE) * machine_clock_step_ns;
}

void machine_start_timer(uint32_t period_ns) {
    TIMER(COMPARE) = period_ns / machine_clock_step_ns;
    TIMER(CLEAR) = 1;
    TIMER(START) = 1;
}

void board_stop_timer(void) {
    TIMER(STOP) = 1;
    TIMER(MATCHED) = 0;
    cortex_m_cancel_timer_interrupt();
}

void machine_timer_interrupt(void) {
    TIMER(MATCHED) = 0;
    board_timer_expired();
}
