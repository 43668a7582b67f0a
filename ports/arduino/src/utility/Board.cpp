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

// delayMicroseconds() would need a division, and returns early for the shortest waits.
void delayNs(void *, uint32_t ns) {
    asm volatile("1: subi %A0, lo8(%1)\n"
                 "   sbci %B0, hi8(%1)\n"
                 "   sbci %C0, 0\n"
                 "   sbci %D0, 0\n"
                 "   brcc 1b"
                 : "+d"(ns)
                 : "n"(nsOfCycles(6)));
}

#else

// delay() would let other code run in the middle of a call, and hangs in an interrupt.
void delayNs(void *, uint32_t ns) {
    const uint32_t longestUs = 10000;
    // One more to round up, and another for cores that count the ticks of a 1 MHz timer.
    uint32_t us = ns / 1000 + 2;
    for (; us > longestUs; us -= longestUs - 1) {
        delayMicroseconds(longestUs);
    }
    delayMicroseconds(us);
}

#endif

#if defined(ARDUINO_ARCH_RP2040) && defined(__ARM_ARCH_6M__)

// SIO's SPINLOCK23, the last of those that the Pico SDK shares out for short sections. A read
// claims it, or gives 0 if it is taken. A write frees it.
static volatile uint32_t &spinLock() {
    return reinterpret_cast<volatile uint32_t *>(0xD0000100)[23];
}

static size_t enterSection() {
    size_t primask;
    asm volatile("mrs %0, PRIMASK\n cpsid i" : "=r"(primask) : : "memory");
    while (spinLock() == 0) {
    }
    asm volatile("dmb" : : : "memory");
    return primask;
}

static void exitSection(size_t primask) {
    asm volatile("dmb" : : : "memory");
    spinLock() = 0;
    asm volatile("msr PRIMASK, %0" : : "r"(primask) : "memory");
}

void guardAgainstOtherCore() {
    static const vfd_critical_section section = {enterSection, exitSection};
    vfd_set_critical_section(&section);
}

#else

void guardAgainstOtherCore() {}

#endif

} // namespace vfd_detail
