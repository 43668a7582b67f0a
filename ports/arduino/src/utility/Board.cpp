#include "Board.h"

namespace vfd_detail {

bool areUsable(const Pin *pins, uint8_t count) {
    for (const Pin *pin = pins; count != 0; --count, ++pin) {
        if (!pin->exists()) return false;
        for (const Pin *other = pins; other != pin; ++other) {
            if (pin->isSame(*other)) return false;
        }
    }
    return true;
}

#ifdef VFD_USE_PORT_REGISTERS

void Pin::assign(uint8_t number) {
    mask = 0;
    if (number >= NUM_DIGITAL_PINS) return;
    port = portInputRegister(digitalPinToPort(number));
    mask = digitalPinToBitMask(number);
}

void Pin::setOutput(bool output) const {
    const uint8_t interrupts = SREG;
    cli();
    const uint8_t others = port[DIRECTION_REGISTER] & ~mask;
    port[DIRECTION_REGISTER] = output ? others | mask : others;
    SREG = interrupts;
}

void Pin::start(bool high) const {
    write(high);
    // Only digitalWrite() takes a pin from its timer. A search costs no RAM, as a stored number
    // would, and finds the lowest of a Leonardo's two numbers, which is the one with the timer.
    for (uint8_t number = 0; number < NUM_DIGITAL_PINS; ++number) {
        Pin candidate;
        candidate.assign(number);
        if (isSame(candidate)) {
            digitalWrite(number, high ? HIGH : LOW);
            break;
        }
    }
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
