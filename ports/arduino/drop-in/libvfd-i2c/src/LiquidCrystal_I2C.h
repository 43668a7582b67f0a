// The LiquidCrystal_I2C class, on libvfd. A sketch asks for it with VfdLiquidCrystal_I2C.h; this
// file has the usual name so that add-on libraries then find it.

#ifndef VFD_DROP_IN_LIQUID_CRYSTAL_I2C_H
#define VFD_DROP_IN_LIQUID_CRYSTAL_I2C_H

// Add-on libraries test for the usual guard.
#define LiquidCrystal_I2C_h

#include <VfdBase.h>

#include <utility/HideMacros.h>

#include <utility/VfdDropIn.h>
#include <utility/WireLines.h>

#define LCD_BACKLIGHT 0x08
#define LCD_NOBACKLIGHT 0x00

// Where the usual library is not installed, a sketch that did not ask for this one fails to link.
extern "C" void vfd_needs_the_sketch_to_include_VfdLiquidCrystal_I2C_h();

class LiquidCrystal_I2C : public vfd_detail::DropIn<LiquidCrystal_I2C, vfd_detail::WireLines> {
  public:
    LiquidCrystal_I2C(uint8_t address, uint8_t columns, uint8_t rows)
        : DropIn(vfd_internal_either_family), columns_(columns), rows_(rows) {
        vfd_needs_the_sketch_to_include_VfdLiquidCrystal_I2C_h();
        lines().wire(lines().commonBackpack(address), Wire);
    }

    /// Starts Wire and the module. The backlight stays as it was set, which at first is off.
    void init() { begin(columns_, rows_); }
    void oled_init() { init(); }

    /// The third argument is ignored: a VFD has one font size.
    void begin(uint8_t, uint8_t rows, uint8_t = LCD_5x8DOTS) {
        setRowsOfTwenty(rows);
        start(rows);
    }

    void setBacklight(uint8_t isOn) {
        isBacklit_ = isOn != 0;
        note(vfd_set_backlight(device(), isBacklit_));
    }
    void backlight() { setBacklight(true); }
    void noBacklight() { setBacklight(false); }

    using DropIn::createChar;
    /// Rows of `char` are in PROGMEM.
    void createChar(uint8_t slot, const char *rows) {
        createChar_P(slot, reinterpret_cast<const uint8_t *>(rows));
    }

    void blink_on() { blink(); }
    void blink_off() { noBlink(); }
    void cursor_on() { cursor(); }
    void cursor_off() { noCursor(); }
    void load_custom_character(uint8_t slot, const uint8_t *rows) { createChar(slot, rows); }
    void printstr(const char *text) { print(text); }

    /// Names the module, which is kept. Call it before init().
    void setModule(const vfd_module &module) { useModule(module); }

    /// From 0 to 100, rounded up to 25, 50, 75 or 100. It needs setModule().
    void setBrightness(uint8_t percent) { note(vfd_set_brightness(device(), percent)); }
    uint8_t getBrightness() { return brightnessPercent(); }

  private:
    friend DropIn;
    void afterStart(vfd_device *device) { note(vfd_set_backlight(device, isBacklit_)); }

    uint8_t columns_, rows_;
    bool isBacklit_ = false;
};

#include <utility/RestoreMacros.h>

#endif
