#include "AddOn.h"

#include "LiquidCrystal.h"
#include <LiquidCrystal_I2C.h>

template <typename Display> static void draw(Display *lcd) {
    uint8_t rows[8] = {0x18, 0x18, 0x18, 0x18, 0x18, 0x18, 0x18, 0};
    void (Display::*const clear)() = &Display::clear;
    (lcd->*clear)();
    lcd->createChar(2, rows);
    lcd->setCursor(0, 1);
    lcd->write(2);
    lcd->write((uint8_t)2);
}

void drawBar(LiquidCrystal *lcd) {
    draw(lcd);
}

void drawBar(LiquidCrystal_I2C *lcd) {
    draw(lcd);
}

size_t sizeOfLiquidCrystal() {
    return sizeof(LiquidCrystal);
}
