#include "VfdDisplay.h"

VfdSerial::VfdSerial(Module module, uint8_t stb, uint8_t sck, uint8_t sio) : VfdBase(module) {
    setBus(vfd_bus_serial);
    pins_[0].assign(stb);
    pins_[1].assign(sck);
    pins_[2].assign(sio);
    host_.pin_write = writePin;
    host_.pin_read = readPin;
    host_.pin_direction = setDirection;
}

vfd_status VfdSerial::startBus(const vfd_module &module) {
    const vfd_status status = check(module, vfd_detail::areUsable(pins_, 3));
    if (status != VFD_OK) return status;
    for (const vfd_detail::Pin &pin : pins_) {
        pin.start(true);
    }
    return VFD_OK;
}

const vfd_detail::Pin &VfdSerial::line(void *context, vfd_pin pin) {
    return static_cast<VfdSerial *>(owner(context))->pins_[pin - VFD_PIN_STB];
}

int VfdSerial::writePin(void *context, vfd_pin pin, bool high) {
    line(context, pin).write(high);
    return 0;
}

int VfdSerial::readPin(void *context, vfd_pin pin, bool *high) {
    *high = line(context, pin).read();
    return 0;
}

int VfdSerial::setDirection(void *context, vfd_pin pin, bool output) {
    line(context, pin).setOutput(output);
    return 0;
}
