// QEMU's Xtensa `sim` machine, as one of the boards of c_examples/bare_metal.
#include <string.h>

#include "machine.h"
#include "simcall.h"

enum { SYS_WRITE0 = 0x04, EXIT_NORMAL = 0x20026 };
enum { TIMER_INTERRUPT = 1 << 6, CAUSE_IS_INTERRUPT = 4 };

#define READ_SPECIAL(name, value) __asm__ volatile("rsr." name " %0" : "=a"(value))
#define WRITE_SPECIAL(name, value)                                                                 \
    __asm__ volatile("wsr." name " %0\n rsync" : : "a"(value) : "memory")

// QEMU counts cycles at 40 MHz.
const uint32_t machine_clock_step_ns = 25;

static volatile uint32_t timer_period;

static uint32_t cycles(void) {
    uint32_t count;
    READ_SPECIAL("ccount", count);
    return count;
}

void machine_init(void) {}

uint32_t board_now_ns(void) {
    return cycles() * machine_clock_step_ns;
}

static void restart_timer(void) {
    WRITE_SPECIAL("ccompare0", cycles() + timer_period);
}

// The division may outlast the period, so it comes before the count is read.
void machine_start_timer(uint32_t period_ns) {
    timer_period = period_ns / machine_clock_step_ns;
    restart_timer();
    WRITE_SPECIAL("intenable", TIMER_INTERRUPT);
}

void board_stop_timer(void) {
    WRITE_SPECIAL("intenable", 0);
}

void machine_exception(void) {
    uint32_t cause;
    READ_SPECIAL("exccause", cause);
    if (cause != CAUSE_IS_INTERRUPT) board_fault();
    restart_timer();
    board_timer_expired();
}

void machine_semihost(uint32_t operation, const void *argument) {
    if (operation == SYS_WRITE0) {
        simcall(SIMCALL_WRITE, STANDARD_ERROR, argument, strlen(argument));
    } else {
        simcall(SIMCALL_EXIT, argument != (const void *)EXIT_NORMAL, NULL, 0);
    }
}
