/* Vectors and semihosting for any Cortex-M. Both machines have their timer on interrupt 9. */
#include "cortex_m.h"

#define NVIC_ENABLE REGISTER(0xE000E100)
#define NVIC_CLEAR_PENDING REGISTER(0xE000E280)
#define NVIC_PRIORITIES(irq) REGISTER(0xE000E400 + (irq) / 4 * 4)

enum { TIMER_IRQ = 9 };

extern uint32_t stack_top[];

static void fault(void) {
    board_fault();
}

/* A kernel replaces these. */
void SVC_Handler(void) __attribute__((weak, alias("fault")));
void PendSV_Handler(void) __attribute__((weak, alias("fault")));
void SysTick_Handler(void) __attribute__((weak, alias("fault")));

__attribute__((used, section(".start"))) static const struct {
    uint32_t *stack;
    void (*exceptions[15])(void);
    void (*interrupts[TIMER_IRQ + 1])(void);
} vectors = {
    .stack = stack_top,
    .exceptions = {board_start, fault, fault, [10] = SVC_Handler, [13] = PendSV_Handler,
                   SysTick_Handler},
    .interrupts = {[TIMER_IRQ] = machine_timer_interrupt},
};

void cortex_m_enable_timer_interrupt(void) {
    NVIC_PRIORITIES(TIMER_IRQ) = 0xFFu << TIMER_IRQ % 4 * 8;
    NVIC_ENABLE = 1u << TIMER_IRQ;
}

void cortex_m_cancel_timer_interrupt(void) {
    NVIC_CLEAR_PENDING = 1u << TIMER_IRQ;
}

void machine_semihost(uint32_t operation, const void *argument) {
    register uint32_t r0 __asm("r0") = operation;
    register const void *r1 __asm("r1") = argument;
    __asm volatile("bkpt 0xAB" : "+r"(r0) : "r"(r1) : "memory");
}
