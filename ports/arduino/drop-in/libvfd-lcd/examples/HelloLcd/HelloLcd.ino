// A LiquidCrystal sketch on a VFD. Only its include has changed.
//
// Set the module's jumpers to M68 (Motorola), tie R/W to ground, and leave pin 3 open.

#include <VfdLiquidCrystal.h>

// RS, E and DB4 to DB7.
LiquidCrystal lcd(12, 11, 5, 4, 3, 2);

void setup() {
    // To dim the display, name its module here, and call lcd.setBrightness(50) after begin():
    // lcd.setModule(vfd_newhaven_m0220md);
    lcd.begin(20, 2);
    lcd.print("Seconds so far");
}

void loop() {
    lcd.setCursor(0, 1);
    lcd.print(millis() / 1000);
}
