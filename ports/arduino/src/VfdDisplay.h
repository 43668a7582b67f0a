// Displays on plain pins. Every constructor takes the module first, such as vfd_newhaven_m0220md,
// and keeps it. A pin that does not exist or is named twice makes begin() give VFD_ERROR_RANGE.

#ifndef VFD_DISPLAY_H
#define VFD_DISPLAY_H

#include "utility/HideMacros.h"

#include "VfdBase.h"
#include "utility/Parallel.h"
#include "utility/SerialLines.h"

/// A display on the M68 bus, with LiquidCrystal's constructors. R/W may be 255 if it is tied low.
class VfdDisplay : public vfd_detail::Parallel {
  public:
    VfdDisplay(Module module, uint8_t rs, uint8_t enable, uint8_t db4, uint8_t db5, uint8_t db6,
               uint8_t db7)
        : Parallel(module) {
        lines_.wire(vfd_bus_m68_4bit_bytes, rs, enable, db4, db5, db6, db7);
    }

    VfdDisplay(Module module, uint8_t rs, uint8_t rw, uint8_t enable, uint8_t db4, uint8_t db5,
               uint8_t db6, uint8_t db7)
        : VfdDisplay(module, rs, enable, db4, db5, db6, db7) {
        wireRead(rw);
    }

    VfdDisplay(Module module, uint8_t rs, uint8_t enable, uint8_t db0, uint8_t db1, uint8_t db2,
               uint8_t db3, uint8_t db4, uint8_t db5, uint8_t db6, uint8_t db7)
        : Parallel(module) {
        lines_.wire(vfd_bus_m68_8bit_bytes, rs, enable, db4, db5, db6, db7);
        lines_.wireLowHalf(db0, db1, db2, db3);
    }

    VfdDisplay(Module module, uint8_t rs, uint8_t rw, uint8_t enable, uint8_t db0, uint8_t db1,
               uint8_t db2, uint8_t db3, uint8_t db4, uint8_t db5, uint8_t db6, uint8_t db7)
        : VfdDisplay(module, rs, enable, db0, db1, db2, db3, db4, db5, db6, db7) {
        wireRead(rw);
    }

    /// Names the pin for E2 of a 40x4, whose E1 is the constructor's enable. Call it before
    /// begin().
    void setSecondEnable(uint8_t enable) { lines_.wireSecondStrobe(enable); }

    /// Moves to other pins and begins. With `fourBit`, `d0` to `d3` go to DB4 to DB7.
    vfd_status init(uint8_t fourBit, uint8_t rs, uint8_t rw, uint8_t enable, uint8_t d0, uint8_t d1,
                    uint8_t d2, uint8_t d3, uint8_t d4, uint8_t d5, uint8_t d6, uint8_t d7) {
        return fourBit
                   ? rewire(VfdDisplay(module(), rs, rw, enable, d0, d1, d2, d3))
                   : rewire(VfdDisplay(module(), rs, rw, enable, d0, d1, d2, d3, d4, d5, d6, d7));
    }

  private:
    vfd_status rewire(const VfdDisplay &fresh) {
        *this = fresh;
        return begin();
    }
};

/// A display on the i80 bus. /RD may be 255 if it is tied high.
class VfdI80 : public vfd_detail::Parallel {
  public:
    VfdI80(Module module, uint8_t rs, uint8_t wr, uint8_t db4, uint8_t db5, uint8_t db6,
           uint8_t db7)
        : Parallel(module) {
        lines_.makeStrobesActiveLow();
        lines_.wire(vfd_bus_i80_4bit_bytes, rs, wr, db4, db5, db6, db7);
    }

    VfdI80(Module module, uint8_t rs, uint8_t rd, uint8_t wr, uint8_t db4, uint8_t db5, uint8_t db6,
           uint8_t db7)
        : VfdI80(module, rs, wr, db4, db5, db6, db7) {
        wireRead(rd);
    }

    VfdI80(Module module, uint8_t rs, uint8_t wr, uint8_t db0, uint8_t db1, uint8_t db2,
           uint8_t db3, uint8_t db4, uint8_t db5, uint8_t db6, uint8_t db7)
        : Parallel(module) {
        lines_.makeStrobesActiveLow();
        lines_.wire(vfd_bus_i80_8bit_bytes, rs, wr, db4, db5, db6, db7);
        lines_.wireLowHalf(db0, db1, db2, db3);
    }

    VfdI80(Module module, uint8_t rs, uint8_t rd, uint8_t wr, uint8_t db0, uint8_t db1, uint8_t db2,
           uint8_t db3, uint8_t db4, uint8_t db5, uint8_t db6, uint8_t db7)
        : VfdI80(module, rs, wr, db0, db1, db2, db3, db4, db5, db6, db7) {
        wireRead(rd);
    }
};

/// A display on the 3-wire serial interface, on any pins.
class VfdSerial : public VfdBase {
  public:
    VfdSerial(Module module, uint8_t stb, uint8_t sck, uint8_t sio) : VfdBase(module) {
        setBus(lines_.bus());
        lines_.wire(stb, sck, sio);
        lines_.allowReads(host_);
    }

  private:
    vfd_status startBus(const vfd_module &module) override { return lines_.connect(module, host_); }

    vfd_detail::SerialLines lines_ = {};
};

#include "utility/RestoreMacros.h"

#endif
