// Include this first, in place of LiquidCrystal_I2C.h. The class LiquidCrystal_I2C is then
// libvfd's.

#if defined(LiquidCrystal_I2C_h) && !defined(VFD_DROP_IN_LIQUID_CRYSTAL_I2C_H)
#error                                                                                             \
    "The usual LiquidCrystal_I2C.h has already been included. Put VfdLiquidCrystal_I2C.h before every other #include."
#else
#include "LiquidCrystal_I2C.h"

#ifndef VFD_ASKED_FOR_I2C
#define VFD_ASKED_FOR_I2C
extern "C" __attribute__((weak)) void vfd_needs_the_sketch_to_include_VfdLiquidCrystal_I2C_h() {}
#endif
#endif
