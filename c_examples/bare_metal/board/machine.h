/* Between the code that all boards share and that of each processor and machine. */
#ifndef MACHINE_H
#define MACHINE_H

#include "board.h"

#define REGISTER(address) (*(volatile uint32_t *)(address))

/* Shared. */
_Noreturn void board_start(void);
_Noreturn void board_fault(void);
void board_timer_expired(void);

/* From the processor. */
void machine_semihost(uint32_t operation, const void *argument);

/* From the machine. */
extern const uint32_t machine_clock_step_ns;
void machine_init(void);
void machine_start_timer(uint32_t period_ns);
void machine_timer_interrupt(void);

#endif
