// Job 1 is Frame and job 2 is Tick. Job 3 is Frame again, from flash. The sketch declares `vfd`.

#include <markers.h>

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
