// A module behind a PCF8574 I2C backpack, with a check that it answers.
//
// Set the module's jumpers to M68 (Motorola). Leave its pin 3 off the backpack, which has an LCD's
// contrast voltage there.

#include <VfdWire.h>

VfdWire vfd(vfd_newhaven_m0220md, 0x27);

void setup() {
    Serial.begin(9600);
    const vfd_status status = vfd.begin();
    if (status != VFD_OK) Serial.println(vfd_status_name(status));
    vfd.println(F("Two wires"));
    vfd.print(F("through a PCF8574"));
}

void loop() {}
