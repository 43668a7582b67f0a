// Where each core keeps the registers that set and clear a pin.

#include "Board.h"

#ifdef ARDUINO_ARCH_MBED
#include <pinDefinitions.h>
#endif

#ifndef VFD_USE_PORT_REGISTERS

namespace vfd_detail {

/// For a port with a register to set pins and another to clear them.
static inline bool usePair(PortStore stores[2], volatile PortWord *set, volatile PortWord *clear,
                           PortWord mask) {
    stores[false] = {clear, mask};
    stores[true] = {set, mask};
    return true;
}

#if defined(VFD_USE_DIGITAL_WRITE) || defined(VFD_NO_DRIVER)

bool findPin(uint8_t, PortStore[2]) {
    return true;
}

#elif defined(ARDUINO_ARCH_MEGAAVR)

bool findPin(uint8_t number, PortStore stores[2]) {
    if (number >= NUM_TOTAL_PINS) return false;
    PORT_t *const port = digitalPinToPortStruct(number);
    return usePair(stores, &port->OUTSET, &port->OUTCLR, digitalPinToBitMask(number));
}

#elif defined(ARDUINO_ARCH_SAM)

bool findPin(uint8_t number, PortStore stores[2]) {
    if (number >= PINS_COUNT) return false;
    Pio *const port = digitalPinToPort(number);
    return usePair(stores, &port->PIO_SODR, &port->PIO_CODR, digitalPinToBitMask(number));
}

#elif defined(ARDUINO_ARCH_SAMD)

bool findPin(uint8_t number, PortStore stores[2]) {
    // Some variants have more pins than their PINS_COUNT, and digitalWrite() takes those.
    if (number >= PINS_COUNT) return true;
    if (g_APinDescription[number].ulPinType == PIO_NOT_A_PIN) return false;
    PortGroup *const port = digitalPinToPort(number);
    return usePair(stores, &port->OUTSET.reg, &port->OUTCLR.reg, digitalPinToBitMask(number));
}

#elif defined(ARDUINO_ARCH_STM32) || defined(ARDUINO_ARCH_RENESAS)

// One register sets pins with its low half and clears them with its high half.
bool findPin(uint8_t number, PortStore stores[2]) {
#ifdef ARDUINO_ARCH_STM32
    if (!digitalPinIsValid(number)) return false;
    volatile PortWord *const both = &digitalPinToPort(number)->BSRR;
#else
    if (number >= PINS_COUNT) return false;
    volatile PortWord *const both = &(IOPORT_PRV_PORT_ADDRESS(digitalPinToPort(number)))->PCNTR3;
#endif
    usePair(stores, both, both, digitalPinToBitMask(number));
    stores[false].value <<= 16;
    return true;
}

#elif defined(TEENSYDUINO)

bool findPin(uint8_t number, PortStore stores[2]) {
    return number < NUM_DIGITAL_PINS &&
           usePair(stores, portSetRegister(number), portClearRegister(number),
                   digitalPinToBitMask(number));
}

#elif defined(ARDUINO_ARCH_MBED)

bool findPin(uint8_t number, PortStore stores[2]) {
    if (number >= PINS_COUNT || digitalPinToPinName(number) == NC) return false;
    const uint32_t gpio = digitalPinToPinName(number);
#if defined(ARDUINO_ARCH_RP2040)
    return usePair(stores, &sio_hw->gpio_set, &sio_hw->gpio_clr, 1UL << gpio);
#elif defined(NRF52840_XXAA)
    NRF_GPIO_Type *const port = gpio < 32 ? NRF_P0 : NRF_P1;
    return usePair(stores, &port->OUTSET, &port->OUTCLR, 1UL << gpio % 32);
#else
    (void)stores, (void)gpio;
    return true;
#endif
}

#elif defined(ARDUINO_ARCH_RP2040)

// Higher numbers are on an RP2350B's second bank, or on a radio.
bool findPin(uint8_t number, PortStore stores[2]) {
    return number >= 30 || usePair(stores, &sio_hw->gpio_set, &sio_hw->gpio_clr, 1UL << number);
}

#elif defined(ARDUINO_ARCH_ESP32)

bool findPin(uint8_t number, PortStore stores[2]) {
#ifdef BOARD_HAS_PIN_REMAP
    // A Nano ESP32 numbers its pins as a Nano does.
    number = digitalPinToGPIONumber(number);
#endif
    if (number >= SOC_GPIO_PIN_COUNT) return false;
    if ((SOC_GPIO_VALID_OUTPUT_GPIO_MASK & 1ULL << number) == 0) return false;
    return number >= 32 ||
           usePair(stores, reinterpret_cast<volatile PortWord *>(GPIO_OUT_W1TS_REG),
                   reinterpret_cast<volatile PortWord *>(GPIO_OUT_W1TC_REG), 1UL << number);
}

#elif defined(ARDUINO_ARCH_ESP8266)

// Pin 16 belongs to the real-time clock.
bool findPin(uint8_t number, PortStore stores[2]) {
    return number == 16 || (number < 16 && usePair(stores, &GPOS, &GPOC, 1UL << number));
}

#else

bool findPin(uint8_t, PortStore[2]) {
    return true;
}

#endif

} // namespace vfd_detail

#endif
