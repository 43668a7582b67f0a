// Job 1 is Frame and job 2 is Tick. Job 3 is Frame again, from flash.

#include <VfdDisplay.h>
#include <markers.h>

// Volatile, so that the compiler cannot know the pins.
volatile uint8_t pins[] = {12, 11, 5, 4, 3, 2};
VfdDisplay vfd(vfd_newhaven_m0220md, pins[0], pins[1], pins[2], pins[3], pins[4], pins[5]);

template <typename Text> void show(Text top, Text bottom) {
    vfd.setCursor(0, 0);
    vfd.print(top);
    vfd.setCursor(0, 1);
    vfd.print(bottom);
}

void setup() {
    vfd.begin(20, 2);
    JOB_START(1);
    show("The quick brown fox ", "jumps over lazy dogs");
    JOB_STOP();

    show("Temp 21.5C   Fan 40%", "Time 12:34:56  Ready");
    JOB_START(2);
    show("Temp 21.5C   Fan 40%", "Time 12:34:57  Ready");
    JOB_STOP();

    JOB_START(3);
    show(F("The quick brown fox "), F("jumps over lazy dogs"));
    JOB_STOP();
    RUN_END();
}

void loop() {}
