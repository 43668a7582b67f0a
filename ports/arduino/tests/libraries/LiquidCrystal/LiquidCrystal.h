// Stands in for the usual library of this name. It drives nothing.

#ifndef LiquidCrystal_h
#define LiquidCrystal_h

struct LiquidCrystal {
    static bool isTheUsualOne() { return true; }
};

#endif
