// This must not build where the usual library is missing: an LCD would get a VFD's timing.

#include <LiquidCrystal.h>

LiquidCrystal lcd(12, 11, 5, 4, 3, 2);

void setup() {}

void loop() {}
