// All in the header, so that only the sketches that include it get the Wire library.

#ifndef VFD_WIRE_H
#define VFD_WIRE_H

#include <Wire.h>

#include "VfdBase.h"

/// A display behind a PCF8574 I2C backpack. begin() starts the bus, so set its clock after that.
/// A backpack that does not answer gives `VFD_ERROR_HOST`, and the next call tries again.
class VfdWire : public VfdBase {
  public:
    /// The common board: RS, R/W, E and the backlight on P0 to P3, and DB4 to DB7 on P4 to P7.
    explicit VfdWire(Module module, uint8_t address = 0x27, TwoWire &wire = Wire)
        : VfdWire(module, vfd_backpack{address, 0, 1, 2, 3, {4, 5, 6, 7}}, wire) {}

    VfdWire(Module module, const vfd_backpack &backpack, TwoWire &wire = Wire)
        : VfdBase(module), wire_(&wire), backpack_(backpack) {
        setBus(vfd_bus_i2c_backpack);
        host_.i2c_write = writeBytes;
    }

  private:
    vfd_status startBus(const vfd_module &module) override {
        host_.backpack = &backpack_;
        const vfd_status status = check(module, true);
        if (status == VFD_OK) wire_->begin();
        return status;
    }

    static int writeBytes(void *context, uint8_t address, const uint8_t *bytes, size_t count) {
        TwoWire &wire = *static_cast<VfdWire *>(owner(context))->wire_;
        wire.beginTransmission(address);
        const bool fits = wire.write(bytes, count) == count;
        return wire.endTransmission() != 0 || !fits;
    }

    TwoWire *wire_;
    vfd_backpack backpack_;
};

#endif
