// An SPI_VFD sketch. Only its include has changed.

#include <VfdSPI_VFD.h>

// SIO, SCK and STB.
SPI_VFD vfd(2, 3, 4);

void setup() {
    vfd.begin(20, 2, VFD_BRIGHTNESS50);
    vfd.print("Three wires");
    vfd.setCursor(0, 1);
    vfd.print("as before");
}

void loop() {}
