// Include this first, in place of LiquidCrystal.h. The class LiquidCrystal is then libvfd's.

#if defined(LiquidCrystal_h) && !defined(VFD_DROP_IN_LIQUID_CRYSTAL_H)
#error                                                                                             \
    "The usual LiquidCrystal.h has already been included. Put VfdLiquidCrystal.h before every other #include."
#else
#include "LiquidCrystal.h"

#ifndef VFD_ASKED_FOR_LCD
#define VFD_ASKED_FOR_LCD
extern "C" __attribute__((weak)) void vfd_needs_the_sketch_to_include_VfdLiquidCrystal_h() {}
#endif
#endif
