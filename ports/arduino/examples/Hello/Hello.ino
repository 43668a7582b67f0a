// Text, a degree sign and a counter, at half brightness.
//
// Set the module's jumpers to M68 (Motorola) and tie R/W to ground.

#include <VfdDisplay.h>

// The module, then the pins for RS, E and DB4 to DB7.
VfdDisplay vfd(vfd_newhaven_m0220md, 12, 11, 5, 4, 3, 2);

void setup() {
    vfd.begin();
    vfd.setBrightness(50);
    vfd.print(F("Hello, it is 21°C"));
}

void loop() {
    vfd.setCursor(0, 1);
    vfd.print(millis() / 1000);
    vfd.print(F(" s"));
    delay(100);
}
