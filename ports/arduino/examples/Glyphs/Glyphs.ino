// A glyph of your own, and a line that is longer than the display, scrolled into view.
//
// Wire it as for Hello.

#include <VfdDisplay.h>

// With vfdRaw(), every byte is a ROM code. That leaves out UTF-8, and saves its flash.
VfdDisplay vfd(vfdRaw(vfd_newhaven_m0220md), 12, 11, 5, 4, 3, 2);

const uint8_t tube[8] PROGMEM = {0b01110, 0b10001, 0b10101, 0b10101, 0b10001, 0b11111, 0b01010, 0};

void setup() {
    vfd.begin();
    vfd.createChar(0, tube);
    vfd.print(F("Each row has room for forty characters "));
    vfd.write(byte(0));
    vfd.setCursor(24, 1);
    vfd.print(F("out of sight"));
}

void loop() {
    for (int step = 0; step < 20; step++) {
        delay(150);
        vfd.scrollDisplayLeft();
    }
    delay(2000);
    vfd.home();
}
