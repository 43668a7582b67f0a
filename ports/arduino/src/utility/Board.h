// Pins and delays. This is no part of the library's interface.

#ifndef VFD_UTILITY_BOARD_H
#define VFD_UTILITY_BOARD_H

#include <Arduino.h>

#include "../vfd.h"

// On these chips a port is PINx, DDRx and PORTx in a row, and a write to PINx toggles.
#if !defined(VFD_USE_DIGITAL_WRITE) &&                                                             \
    (defined(__AVR_ATmega328P__) || defined(__AVR_ATmega32U4__) || defined(__AVR_ATmega2560__))
#define VFD_USE_PORT_REGISTERS
#endif

namespace vfd_detail {

/// The pin number for a line that is tied or left open.
constexpr uint8_t NO_PIN = 255;

void delayNs(void *context, uint32_t ns);

/// Gives libvfd a critical section that holds off the other core, where there is one.
void guardAgainstOtherCore();

#ifdef VFD_USE_PORT_REGISTERS

/// Rounds down.
constexpr uint16_t nsOfCycles(uint8_t cycles) {
    return cycles * 1000000000ULL / F_CPU;
}

/// The least time for a `pin_write`: its call, a load, a store and its return.
constexpr uint16_t PIN_WRITE_NS = nsOfCycles(11);

struct Pin {
    void assign(uint8_t number);
    bool exists() const { return mask != 0; }
    bool isSame(const Pin &other) const { return port == other.port && mask == other.mask; }
    bool read() const { return port[INPUT_REGISTER] & mask; }
    bool isSetHigh() const { return port[OUTPUT_REGISTER] & mask; }
    void setOutput(bool output) const;

    // A toggle is one store, so it cannot undo what an interrupt does to the port's other pins.
    __attribute__((always_inline)) void toggle() const { port[INPUT_REGISTER] = mask; }
    __attribute__((always_inline)) void write(bool high) const {
        const uint8_t level = port[OUTPUT_REGISTER];
        port[INPUT_REGISTER] = (high ? ~level : level) & mask;
    }

    /// Makes it an output, with no glitch, and ends any analogWrite().
    void start(bool high) const;

    enum { INPUT_REGISTER, DIRECTION_REGISTER, OUTPUT_REGISTER };
    volatile uint8_t *port;
    uint8_t mask;
};

#else

constexpr uint16_t PIN_WRITE_NS = 0;

struct Pin {
    // Stored plus one, so that a zeroed pin is absent.
    void assign(uint8_t number) { successor = number + 1; }
    uint8_t number() const { return successor - 1; }
    bool exists() const { return successor != 0; }
    bool isSame(const Pin &other) const { return successor == other.successor; }
    bool read() const { return digitalRead(number()) == HIGH; }
    void setOutput(bool output) const { pinMode(number(), output ? OUTPUT : INPUT_PULLUP); }
    void write(bool high) const { digitalWrite(number(), high ? HIGH : LOW); }

    /// Makes it an output. Cores differ on whether a level may be set before that.
    void start(bool high) const {
        write(high);
        setOutput(true);
        write(high);
    }

    uint8_t successor;
};

#endif

/// Whether all `count` pins exist and differ.
bool areUsable(const Pin *pins, uint8_t count);

} // namespace vfd_detail

#endif
