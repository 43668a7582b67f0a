// The parts of the runner. Each prints its own lines of the trace.
#ifndef RUNNER_H
#define RUNNER_H

#include <stdbool.h>
#include <stdint.h>

#include <sim_avr.h>
#include <sim_io.h>

#define CLOCK_HZ 16000000

// A pin map names the outputs of a PCF8574 as this port.
#define EXPANDER_PORT 'X'

_Noreturn void fail(const char *format, ...) __attribute__((format(printf, 1, 2)));
unsigned long long now_ns(const avr_t *avr);
// The first peripheral of a kind, such as "spi", from `io` on.
avr_io_t *find_io(avr_io_t *io, const char *kind);

// Watches a pin, given as `RS=B4`.
void pins_watch(avr_t *avr, const char *mapping);
// Lets a peripheral drive the pins of `port` that are in `mask`, in place of the port's register.
void pins_override(char port, uint8_t mask, uint8_t levels);
void pins_print_changes(avr_t *avr);

void spi_attach(avr_t *avr);
void twi_attach(avr_t *avr, uint8_t expander_address);

void jobs_attach(avr_t *avr, bool profile);
// Runs one instruction and accounts for it. False once the firmware has ended the run.
bool jobs_step(avr_t *avr);

#endif
