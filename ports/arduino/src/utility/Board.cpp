#include "Board.h"

namespace vfd_detail {

bool locatePins(Pin *pins, uint8_t count, uint8_t wired) {
    for (Pin *pin = pins; count != 0; --count, ++pin) {
        pin->locate();
        if (!pin->exists()) continue;
        --wired;
        for (const Pin *other = pins; other != pin; ++other) {
            if (pin->isSame(*other)) return false;
        }
    }
    return wired == 0;
}

#ifdef VFD_USE_PORT_REGISTERS

void Pin::locate() {
    const uint8_t number = successor - 1;
    mask = 0;
    if (number >= NUM_DIGITAL_PINS) return;
    port = portInputRegister(digitalPinToPort(number));
    mask = digitalPinToBitMask(number);
}

void Pin::setOutput(bool output) const {
    const uint8_t interrupts = SREG;
    cli();
    const uint8_t others = port[directionRegister] & ~mask;
    port[directionRegister] = output ? others | mask : others;
    SREG = interrupts;
}

void Pin::start(bool high) const {
    // Only digitalWrite() takes a pin from its timer.
    digitalWrite(successor - 1, high ? HIGH : LOW);
    setOutput(true);
}

#else

// Some boards give a pin two numbers, such as an STM32's A0 and PA0.
bool Pin::isSame(const Pin &other) const {
    const PortStore &ours = stores[true], &theirs = other.stores[true];
    if (ours.address == nullptr) return successor == other.successor;
    return ours.address == theirs.address && ours.value == theirs.value;
}

// Cores differ on whether a level may be set before the mode, and some end PWM only in
// digitalWrite().
void Pin::start(bool high) const {
    write(high);
    setOutput(true);
    digitalWrite(number(), high ? HIGH : LOW);
}

#endif

} // namespace vfd_detail
