// This must not build: the usual header came first.

#include <LiquidCrystal.h>
#include <VfdLiquidCrystal.h>

void setup() {}

void loop() {}
