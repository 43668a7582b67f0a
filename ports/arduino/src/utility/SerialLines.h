// The pins of the serial interface, as the driver's host. This is no part of the library's
// interface.

#ifndef VFD_UTILITY_SERIAL_LINES_H
#define VFD_UTILITY_SERIAL_LINES_H

#include "Board.h"

namespace vfd_detail {

class SerialLines {
  public:
    void wire(uint8_t stb, uint8_t sck, uint8_t sio) {
        pins_[0].assign(stb);
        pins_[1].assign(sck);
        pins_[2].assign(sio);
    }

    /// It is apart, so that a sketch that cannot read links no way to.
    static void allowReads(vfd_host &host) {
        host.pin_read = readPin;
        host.pin_direction = setDirection;
    }

    /// Fills in the host. If the module and the pins suit, it makes those outputs.
    vfd_status connect(const vfd_module &module, vfd_host &host);
    /// Points a copy of the host at this copy.
    void adopt(vfd_host &host) { host.context = this; }
    static const vfd_bus &bus() { return vfd_bus_serial; }

  private:
    static const Pin &line(void *context, vfd_pin pin);
    static int writePin(void *context, vfd_pin pin, bool high);
    static int readPin(void *context, vfd_pin pin, bool *high);
    static int setDirection(void *context, vfd_pin pin, bool output);

    /// STB, SCK and SIO, in the order of their `VFD_PIN_*`.
    Pin pins_[3];
};

} // namespace vfd_detail

#endif
