// A LiquidCrystal_I2C sketch on a VFD. Only its include has changed.
//
// Set the module's jumpers to M68 (Motorola). Leave its pin 3 off the backpack, which has an LCD's
// contrast voltage there.

#include <VfdLiquidCrystal_I2C.h>

LiquidCrystal_I2C lcd(0x27, 20, 2);

void setup() {
    lcd.init();
    lcd.backlight();
    lcd.print("Two wires");
    lcd.setCursor(0, 1);
    lcd.print("as before");
}

void loop() {}
