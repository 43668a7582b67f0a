// An I2C bus, as the driver's host. This is no part of the library's interface.
// It is all in the header, so that only the sketches that include it get the Wire library.

#ifndef VFD_UTILITY_WIRE_LINES_H
#define VFD_UTILITY_WIRE_LINES_H

#include <Wire.h>

#include "Board.h"

namespace vfd_detail {

class WireLines {
  public:
    /// RS, R/W, E and the backlight on P0 to P3, and DB4 to DB7 on P4 to P7.
    static vfd_backpack commonBackpack(uint8_t address) {
        return {address, 0, 1, 2, 3, {4, 5, 6, 7}};
    }

    void wire(const vfd_backpack &backpack, TwoWire &twoWire) {
        backpack_ = backpack;
        twoWire_ = &twoWire;
    }

    /// Fills in the host. If the module and the backpack suit, it starts the bus.
    vfd_status connect(const vfd_module &module, vfd_host &host) {
        adopt(host);
        host.i2c_write = writeBytes;
        const vfd_status status = vfd_check_bus(&module, &bus(), &host);
        if (status == VFD_OK) twoWire_->begin();
        return status;
    }

    /// Points a copy of the host at this copy.
    void adopt(vfd_host &host) {
        host.context = this;
        host.backpack = &backpack_;
    }

    static const vfd_bus &bus() { return vfd_bus_i2c_backpack; }

  private:
    static int writeBytes(void *context, uint8_t address, const uint8_t *bytes, size_t count) {
        TwoWire &twoWire = *static_cast<WireLines *>(context)->twoWire_;
        twoWire.beginTransmission(address);
        const bool fits = twoWire.write(bytes, count) == count;
        return twoWire.endTransmission() != 0 || !fits;
    }

    TwoWire *twoWire_;
    vfd_backpack backpack_;
};

} // namespace vfd_detail

#endif
