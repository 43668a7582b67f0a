// The timed jobs, by the drop-in LiquidCrystal.

#include <VfdLiquidCrystal.h>

// Volatile, so that the compiler cannot know the pins.
volatile uint8_t pins[] = {12, 11, 5, 4, 3, 2};
LiquidCrystal vfd(pins[0], pins[1], pins[2], pins[3], pins[4], pins[5]);

#include <frame_jobs.h>
