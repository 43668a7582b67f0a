// The serial interface on hardware SPI.
//
// Set the module's jumpers to serial. Wire SCK to SCK, SIO to MOSI and STB to pin 10.
// To use any three pins instead, include VfdDisplay.h and declare
// VfdSerial vfd(vfd_newhaven_m0220md, stb, sck, sio).

#include <VfdSpi.h>

VfdSpi vfd(vfd_newhaven_m0220md, 10);

void setup() {
    vfd.begin();
    vfd.println(F("Three wires"));
    vfd.print(F("at 2 MHz"));
}

void loop() {}
