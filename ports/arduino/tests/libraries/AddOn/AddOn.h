// A library that names the display classes, and knows nothing of libvfd.

#ifndef ADD_ON_H
#define ADD_ON_H

#include <stddef.h>

class LiquidCrystal;
class LiquidCrystal_I2C;

/// Draws two cells of a glyph that it defines, at the start of the second row.
void drawBar(LiquidCrystal *lcd);
void drawBar(LiquidCrystal_I2C *lcd);
size_t sizeOfLiquidCrystal();

#endif
