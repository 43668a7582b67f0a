// What the M68 and i80 classes share. This is no part of the library's interface.

#ifndef VFD_UTILITY_PARALLEL_H
#define VFD_UTILITY_PARALLEL_H

#include "../VfdBase.h"

namespace vfd_detail {

class Parallel : public VfdBase {
  protected:
    Parallel(Module module, bool isI80);

    void wire(const vfd_bus &bus, uint8_t rs, uint8_t strobe, uint8_t db4, uint8_t db5, uint8_t db6,
              uint8_t db7) {
        setBus(bus);
        pins_[RS].assign(rs);
        pins_[STROBE].assign(strobe);
        pins_[DB7].assign(db7);
        pins_[DB7 + 1].assign(db6);
        pins_[DB7 + 2].assign(db5);
        pins_[DB7 + 3].assign(db4);
        width_ = 4;
    }

    /// R/W or /RD. It is apart, so that a sketch with no such line links no way to read.
    void wireRead(uint8_t read) {
        if (read == NO_PIN) return;
        pins_[READ].assign(read);
        host_.pin_read = readPin;
        host_.pin_direction = setDirection;
    }

    void wireLowHalf(uint8_t db0, uint8_t db1, uint8_t db2, uint8_t db3) {
        pins_[DB7 + 4].assign(db3);
        pins_[DB7 + 5].assign(db2);
        pins_[DB7 + 6].assign(db1);
        pins_[DB7 + 7].assign(db0);
        width_ = 8;
    }

  private:
    /// Places in `pins_`. The lines that every wiring has are together, and DB0 comes last.
    enum { READ, RS, STROBE, DB7, PIN_COUNT = DB7 + 8 };

    vfd_status startBus(const vfd_module &module) override;
    static Parallel &of(void *context) { return *static_cast<Parallel *>(owner(context)); }
    const Pin &dataPin(vfd_pin pin) const { return pins_[DB7 + VFD_PIN_DB7 - pin]; }
    static int writePin(void *context, vfd_pin pin, bool high);
    static int readPin(void *context, vfd_pin pin, bool *high);
    static int setDirection(void *context, vfd_pin pin, bool output);

    Pin pins_[PIN_COUNT] = {};
    uint8_t width_ = 0;
    bool isI80_;

#ifdef VFD_USE_PORT_REGISTERS
    static int writeBurst(void *context, const vfd_burst *burst);
    void writeOnOnePort(const vfd_burst &burst) const;
    void writeOnAnyPins(const vfd_burst &burst) const;

    /// The mask of DB4 to DB7 if they are the only data lines and share a port, or else 0.
    uint8_t nibbleMask_ = 0;
#endif
};

} // namespace vfd_detail

#endif
