// All in the header, so that only the sketches that include it get the Wire library.

#ifndef VFD_WIRE_H
#define VFD_WIRE_H

#include "utility/HideMacros.h"

#include "VfdBase.h"
#include "utility/WireLines.h"

/// A display behind a PCF8574 I2C backpack. begin() starts the bus, so set its clock after that.
/// A backpack that does not answer gives `VFD_ERROR_HOST`, and the next call tries again.
class VfdWire : public VfdBase {
  public:
    /// The common board: RS, R/W, E and the backlight on P0 to P3, and DB4 to DB7 on P4 to P7.
    explicit VfdWire(Module module, uint8_t address = 0x27, TwoWire &wire = Wire)
        : VfdWire(module, vfd_detail::WireLines::commonBackpack(address), wire) {}

    VfdWire(Module module, const vfd_backpack &backpack, TwoWire &wire = Wire) : VfdBase(module) {
        setBus(lines_.bus());
        lines_.wire(backpack, wire);
    }

    /// Switches an LCD's backlight, which begin() switches on.
    vfd_status backlight() { return note(vfd_set_backlight(device(), true)); }
    vfd_status noBacklight() { return note(vfd_set_backlight(device(), false)); }

  private:
    vfd_status startBus(const vfd_module &module) override { return lines_.connect(module, host_); }

    vfd_detail::WireLines lines_ = {};
};

#include "utility/RestoreMacros.h"

#endif
