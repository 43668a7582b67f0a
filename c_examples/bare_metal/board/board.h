/* What the examples need from a board. These boards are QEMU's, and their pins go to a trace for
 * the simulator. On real hardware, your vendor's start-up code, GPIO and timers replace them. */
#ifndef BOARD_H
#define BOARD_H

#include <vfd.h>

/* For vfd_host. */
int board_pin_write(void *context, vfd_pin pin, bool high);
void board_spin_ns(void *context, uint32_t ns);

/* Nanoseconds since reset. It wraps round. */
uint32_t board_now_ns(void);

/* Calls `handler` from an interrupt of the lowest priority, every `period_ns`. */
void board_start_timer(uint32_t period_ns, void (*handler)(void));
void board_stop_timer(void);

/* Adds a comment to the trace, from any task or interrupt. */
void board_note(const char *text);

/* Ends the run as a failure, unless `status` is VFD_OK. */
void board_check(vfd_status status);

/* Ends the run. */
_Noreturn void board_exit(bool success);

#endif
