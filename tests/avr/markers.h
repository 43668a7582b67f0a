// What firmware tells the runner, through a register that nothing else uses.
#ifndef MARKERS_H
#define MARKERS_H

#include <avr/io.h>

// The clobber keeps the compiler from moving work across a marker.
#define MARK(value)                                                                                \
    __asm__ volatile("out %0, %1" ::"I"(_SFR_IO_ADDR(GPIOR0)), "r"(value) : "memory")

// Starts timing job `number`, from 1 to 253.
#define JOB_START(number) MARK((uint8_t)(number))
// Stops timing. Neither marker counts towards the job.
#define JOB_STOP() __asm__ volatile("out %0, __zero_reg__" ::"I"(_SFR_IO_ADDR(GPIOR0)) : "memory")
// Ends the run as a failure.
#define RUN_FAIL() MARK((uint8_t)254)
// Ends the run.
#define RUN_END() MARK((uint8_t)255)

#endif
