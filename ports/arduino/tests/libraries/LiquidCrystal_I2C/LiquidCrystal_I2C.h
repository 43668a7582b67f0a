// Stands in for the usual library of this name. It drives nothing.

#ifndef LiquidCrystal_I2C_h
#define LiquidCrystal_I2C_h

struct LiquidCrystal_I2C {
    static bool isTheUsualOne() { return true; }
};

#endif
