// How this board gets the compiled driver: from an archive, from Driver.S, or not at all. Assembly
// includes this too, so it holds only macros. It is no part of the library's interface.

#ifndef VFD_UTILITY_DRIVER_H
#define VFD_UTILITY_DRIVER_H

#if defined(__AVR_ATmega168__) || defined(__AVR_ATmega168P__) || defined(__AVR_ATmega168PB__) ||   \
    defined(__AVR_ATmega328__) || defined(__AVR_ATmega328P__) || defined(__AVR_ATmega328PB__) ||   \
    defined(__AVR_ATmega32U4__) || defined(__AVR_ATmega644P__) || defined(__AVR_ATmega1280__) ||   \
    defined(__AVR_ATmega1284__) || defined(__AVR_ATmega1284P__)
#define VFD_CLASSIC_AVR
#define VFD_DRIVER_FILE "driver/avr5.inc"
#elif defined(__AVR_ATmega2560__)
#define VFD_CLASSIC_AVR
#define VFD_DRIVER_FILE "driver/avr6.inc"
#elif defined(__AVR_ATmega4809__)
#define VFD_DRIVER_FILE "driver/avrxmega3.inc"
#elif defined(__ARM_ARCH_6M__)
#define VFD_DRIVER_FILE "driver/armv6-m.inc"
#elif defined(__ARM_ARCH_7M__) || defined(__ARM_ARCH_7EM__) || defined(__ARM_ARCH_8M_MAIN__)
#define VFD_DRIVER_FILE "driver/armv7-m.inc"
#elif defined(__riscv) && (defined(ARDUINO_ARCH_ESP32) || defined(ARDUINO_ARCH_RP2040))
#define VFD_DRIVER_FILE "driver/rv32imc.inc"
#elif defined(__XTENSA_WINDOWED_ABI__) && defined(ARDUINO_ARCH_ESP32)
#define VFD_DRIVER_FILE "driver/xtensa-windowed.inc"
#elif defined(__XTENSA__) && defined(ARDUINO_ARCH_ESP8266)
#define VFD_DRIVER_FILE "driver/xtensa-call0.inc"
#else
#define VFD_NO_DRIVER
#endif

// Many cores leave a library's archive out of the link, so only those known to take it are trusted.
#if defined(PLATFORMIO) || defined(ARDUINO_ARCH_SAMD) || defined(ARDUINO_ARCH_STM32) ||            \
    defined(ARDUINO_ARCH_RP2040) || defined(ARDUINO_ARCH_RENESAS) || defined(ARDUINO_ARCH_MBED) || \
    defined(ARDUINO_AVR_UNO) || defined(ARDUINO_AVR_NANO) || defined(ARDUINO_AVR_PRO) ||           \
    defined(ARDUINO_AVR_MEGA) || defined(ARDUINO_AVR_MEGA2560) || defined(ARDUINO_AVR_LEONARDO) || \
    defined(ARDUINO_AVR_MICRO) || defined(ARDUINO_AVR_NANO_EVERY) || defined(ARDUINO_ARCH_ESP8266)
// A RISC-V archive is marked with one float ABI, while assembly takes that of the board.
#if !defined(__riscv) || defined(__riscv_float_abi_soft)
#define VFD_ARCHIVE_IS_LINKED
#endif
#endif

#if defined(VFD_NO_DRIVER) && !defined(VFD_OWN_ARCHIVE) && !defined(__ASSEMBLER__)
// clang-format off
#error "libvfd has no driver for this processor. See libvfd/docs/arduino-boards.md for the boards that it has, or to build your own libvfd.a."
// clang-format on
#endif

#endif
