/* QEMU's RV32 virt. The real-time clock's alarm interrupts, which leaves mtimecmp to a kernel. */
#include "machine.h"

#define MTIME REGISTER(0x0200BFF8)
#define RTC(offset) REGISTER(0x00101000 + (offset))
#define PLIC(offset) REGISTER(0x0C000000 + (offset))

enum { TIME_LOW = 0x00, TIME_HIGH = 0x04, ALARM_LOW = 0x08, ALARM_HIGH = 0x0C };
enum { ENABLE_INTERRUPT = 0x10, CLEAR_ALARM = 0x14, CLEAR_INTERRUPT = 0x1C };
enum { RTC_IRQ = 11, PRIORITY = 4 * RTC_IRQ, ENABLE = 0x2000, CLAIM = 0x200004 };
enum { MSTATUS_MIE = 1 << 3, MIE_EXTERNAL = 1 << 11 };

const uint32_t machine_clock_step_ns = 100;

static volatile uint32_t timer_period_ns;

/* Every core starts here. All but the first wait for a kernel's software interrupt, and then jump
 * to the address that it has put in board_second_core. */
void (*volatile board_second_core)(void);

__attribute__((naked, used, section(".start"))) static void reset(void) {
    __asm("   csrr t0, mhartid\n"
          "   bnez t0, 1f\n"
          "   la sp, stack_top\n"
          "   j board_start\n"
          "1: csrsi mie, 8\n"
          "   wfi\n"
          "   lw t0, board_second_core\n"
          "   beqz t0, 1b\n"
          "   jr t0");
}

__attribute__((interrupt("machine"), aligned(4))) static void trap(void) {
    int32_t cause;
    __asm volatile("csrr %0, mcause" : "=r"(cause));
    if (cause >= 0) board_fault();
    machine_timer_interrupt();
}

void machine_init(void) {
    PLIC(PRIORITY) = 1;
    PLIC(ENABLE) = 1u << RTC_IRQ;
    RTC(ENABLE_INTERRUPT) = 1;
    __asm volatile("csrw mtvec, %0" : : "r"(trap));
    __asm volatile("csrs mie, %0" : : "r"(MIE_EXTERNAL));
    __asm volatile("csrs mstatus, %0" : : "r"(MSTATUS_MIE));
}

uint32_t board_now_ns(void) {
    return MTIME * machine_clock_step_ns;
}

void machine_start_timer(uint32_t period_ns) {
    timer_period_ns = period_ns;
    const uint32_t low = RTC(TIME_LOW) + period_ns;
    RTC(ALARM_HIGH) = RTC(TIME_HIGH) + (low < period_ns);
    RTC(ALARM_LOW) = low;
}

void board_stop_timer(void) {
    timer_period_ns = 0;
    RTC(CLEAR_ALARM) = 1;
    RTC(CLEAR_INTERRUPT) = 1;
}

void machine_timer_interrupt(void) {
    const uint32_t source = PLIC(CLAIM);
    RTC(CLEAR_INTERRUPT) = 1;
    if (timer_period_ns != 0) {
        machine_start_timer(timer_period_ns);
        board_timer_expired();
    }
    PLIC(CLAIM) = source;
}

/* QEMU looks for these three instructions, uncompressed and in one page. */
__attribute__((naked, aligned(16))) void machine_semihost(__attribute__((unused))
                                                          uint32_t operation,
                                                          __attribute__((unused))
                                                          const void *argument) {
    __asm(".option push\n"
          ".option norvc\n"
          "slli zero, zero, 31\n"
          "ebreak\n"
          "srai zero, zero, 7\n"
          ".option pop\n"
          "ret");
}
