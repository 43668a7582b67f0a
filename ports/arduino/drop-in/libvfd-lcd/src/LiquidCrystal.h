// Arduino's LiquidCrystal class, on libvfd. A sketch asks for it with VfdLiquidCrystal.h; this file
// has the usual name so that add-on libraries then find it.

#ifndef VFD_DROP_IN_LIQUID_CRYSTAL_H
#define VFD_DROP_IN_LIQUID_CRYSTAL_H

// Add-on libraries test for the usual guard.
#define LiquidCrystal_h

#include <VfdBase.h>

#include <utility/HideMacros.h>

#include <utility/ParallelLines.h>
#include <utility/VfdDropIn.h>

// Where the usual library is not installed, a sketch that did not ask for this one fails to link.
extern "C" void vfd_needs_the_sketch_to_include_VfdLiquidCrystal_h();

class LiquidCrystal : public vfd_detail::DropIn<LiquidCrystal, vfd_detail::ParallelLines> {
  public:
    LiquidCrystal(uint8_t rs, uint8_t enable, uint8_t db4, uint8_t db5, uint8_t db6, uint8_t db7)
        : LiquidCrystal() {
        lines().wire(vfd_bus_m68_4bit_bytes, rs, enable, db4, db5, db6, db7);
    }

    LiquidCrystal(uint8_t rs, uint8_t rw, uint8_t enable, uint8_t db4, uint8_t db5, uint8_t db6,
                  uint8_t db7)
        : LiquidCrystal(rs, enable, db4, db5, db6, db7) {
        lines().wireRead(rw);
    }

    LiquidCrystal(uint8_t rs, uint8_t enable, uint8_t db0, uint8_t db1, uint8_t db2, uint8_t db3,
                  uint8_t db4, uint8_t db5, uint8_t db6, uint8_t db7)
        : LiquidCrystal() {
        lines().wire(vfd_bus_m68_8bit_bytes, rs, enable, db4, db5, db6, db7);
        lines().wireLowHalf(db0, db1, db2, db3);
    }

    LiquidCrystal(uint8_t rs, uint8_t rw, uint8_t enable, uint8_t db0, uint8_t db1, uint8_t db2,
                  uint8_t db3, uint8_t db4, uint8_t db5, uint8_t db6, uint8_t db7)
        : LiquidCrystal(rs, enable, db0, db1, db2, db3, db4, db5, db6, db7) {
        lines().wireRead(rw);
    }

    /// Moves to other pins and begins. With `fourBit`, `d0` to `d3` go to DB4 to DB7.
    void init(uint8_t fourBit, uint8_t rs, uint8_t rw, uint8_t enable, uint8_t d0, uint8_t d1,
              uint8_t d2, uint8_t d3, uint8_t d4, uint8_t d5, uint8_t d6, uint8_t d7) {
        lines().unwire();
        if (fourBit) {
            lines().wire(vfd_bus_m68_4bit_bytes, rs, enable, d0, d1, d2, d3);
        } else {
            lines().wire(vfd_bus_m68_8bit_bytes, rs, enable, d4, d5, d6, d7);
            lines().wireLowHalf(d0, d1, d2, d3);
        }
        lines().wireRead(rw);
        begin(16, 1);
    }

    /// The third argument is ignored: a VFD has one font size.
    void begin(uint8_t columns, uint8_t rows, uint8_t = LCD_5x8DOTS) {
        setRows(columns, rows - 1);
        start(rows);
    }

    void setRowOffsets(int row0, int row1, int row2, int row3) {
        rowOffsets_[0] = row0;
        rowOffsets_[1] = row1;
        rowOffsets_[2] = row2;
        rowOffsets_[3] = row3;
    }

    /// Names the module, which is kept. Call it before begin(). A 40x4 is `VFD_ERROR_NOT_WIRED`,
    /// and changes nothing.
    void setModule(const vfd_module &module) {
        const vfd_status status = lines().adaptTo(module);
        status == VFD_OK ? useModule(module) : note(status);
    }

    /// From 0 to 100, rounded up to 25, 50, 75 or 100. It needs setModule().
    void setBrightness(uint8_t percent) { note(vfd_set_brightness(device(), percent)); }
    uint8_t getBrightness() { return brightnessPercent(); }

  private:
    LiquidCrystal() : DropIn(vfd_internal_either_family) {
        vfd_needs_the_sketch_to_include_VfdLiquidCrystal_h();
    }
};

#include <utility/RestoreMacros.h>

#endif
