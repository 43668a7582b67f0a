// The timed jobs, by VfdDisplay.

#include <VfdDisplay.h>

// Volatile, so that the compiler cannot know the pins.
volatile uint8_t pins[] = {12, 11, 5, 4, 3, 2};
VfdDisplay vfd(vfd_newhaven_m0220md, pins[0], pins[1], pins[2], pins[3], pins[4], pins[5]);

#include <frame_jobs.h>
