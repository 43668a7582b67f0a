// Pins and delays. This is no part of the library's interface.

#ifndef VFD_UTILITY_BOARD_H
#define VFD_UTILITY_BOARD_H

#include <Arduino.h>

#include "../vfd.h"
#include "Driver.h"

// On these chips a port is PINx, DDRx and PORTx in a row, and a write to PINx toggles.
#if defined(VFD_CLASSIC_AVR) && !defined(VFD_USE_DIGITAL_WRITE)
#define VFD_USE_PORT_REGISTERS
#endif

namespace vfd_detail {

/// The pin number for a line that is tied or left open.
constexpr uint8_t noPin = 255;

/// Waits at least this long, counted from when the last write reaches its pin.
void delayNs(void *context, uint32_t ns);

/// Gives libvfd a critical section that holds off the other core, where there is one.
void guardAgainstOtherCore();

#ifdef __AVR__
/// Rounds down.
constexpr uint16_t nsOfCycles(uint8_t cycles) {
    return cycles * 1000000000ULL / F_CPU;
}
#endif

#ifdef VFD_USE_PORT_REGISTERS

/// The least time for a `pin_write`: its call, a load, a store and its return.
constexpr uint16_t pinWriteNs = nsOfCycles(11);

struct Pin {
    void assign(uint8_t number) { successor = number + 1; }
    /// Finds its registers. That is not for a constructor, which would pay for a call for each pin.
    void locate();
    bool exists() const { return mask != 0; }
    bool isSame(const Pin &other) const { return port == other.port && mask == other.mask; }
    bool read() const { return port[inputRegister] & mask; }
    bool isSetHigh() const { return port[outputRegister] & mask; }
    void setOutput(bool output) const;

    // A toggle is one store, so it cannot undo what an interrupt does to the port's other pins.
    __attribute__((always_inline)) void toggle() const { port[inputRegister] = mask; }
    __attribute__((always_inline)) void write(bool high) const {
        const uint8_t level = port[outputRegister];
        port[inputRegister] = (high ? ~level : level) & mask;
    }

    /// Makes it an output, with no glitch, and ends any analogWrite().
    void start(bool high) const;

    enum { inputRegister, directionRegister, outputRegister };
    volatile uint8_t *port;
    uint8_t mask;
    /// The number plus one, so that a zeroed pin is absent.
    uint8_t successor;
};

#else

constexpr uint16_t pinWriteNs = 0;

#if defined(__AVR__) || defined(KINETISK) || defined(KINETISL)
using PortWord = uint8_t;
#else
using PortWord = uint32_t;
#endif

/// A write that sets or clears one pin, and so cannot undo what an interrupt does to another.
struct PortStore {
    volatile PortWord *address;
    PortWord value;
};

/// False if the core is known to have no such pin. It fills in `stores`, low first, if it can.
bool findPin(uint8_t number, PortStore stores[2]);

struct Pin {
    void assign(uint8_t number) {
        *this = Pin();
        if (number != noPin && findPin(number, stores)) successor = number + 1;
    }
    void locate() {}
    uint8_t number() const { return successor - 1; }
    bool exists() const { return successor != 0; }
    bool isSame(const Pin &other) const;
    bool read() const { return digitalRead(number()) == HIGH; }
    void setOutput(bool output) const { pinMode(number(), output ? OUTPUT : INPUT_PULLUP); }

    void write(bool high) const {
        const PortStore &store = stores[high];
        if (store.address != nullptr) {
            *store.address = store.value;
        } else {
            digitalWrite(number(), high ? HIGH : LOW);
        }
    }

    /// Makes it an output, and ends any analogWrite().
    void start(bool high) const;

    PortStore stores[2];
    /// The number plus one, so that a zeroed pin is absent.
    uint8_t successor;
};

#endif

/// Makes `count` pins ready for use, and says whether `wired` of them exist, and those all differ.
bool locatePins(Pin *pins, uint8_t count, uint8_t wired);

} // namespace vfd_detail

#endif
