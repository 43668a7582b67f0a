#include "SerialLines.h"

namespace vfd_detail {

vfd_status SerialLines::connect(const vfd_module &module, vfd_host &host) {
    adopt(host);
    host.pin_write = writePin;
    host.pin_write_ns = pinWriteNs;
    if (!locatePins(pins_, 3, 3)) return VFD_ERROR_RANGE;
    const vfd_status status = vfd_check_bus(&module, &bus(), &host);
    if (status != VFD_OK) return status;
    for (const Pin &pin : pins_) {
        pin.start(true);
    }
    return VFD_OK;
}

const Pin &SerialLines::line(void *context, vfd_pin pin) {
    return static_cast<SerialLines *>(context)->pins_[pin - VFD_PIN_STB];
}

int SerialLines::writePin(void *context, vfd_pin pin, bool high) {
    if (pin != VFD_PIN_RST) line(context, pin).write(high);
    return 0;
}

int SerialLines::readPin(void *context, vfd_pin pin, bool *high) {
    *high = line(context, pin).read();
    return 0;
}

int SerialLines::setDirection(void *context, vfd_pin pin, bool output) {
    line(context, pin).setOutput(output);
    return 0;
}

} // namespace vfd_detail
