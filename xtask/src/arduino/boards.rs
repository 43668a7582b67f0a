//! Facts about boards, from each core's `boards.txt` and `platform.txt` and PlatformIO's board files.

use super::lookup::Names;
use crate::targets::{ARM, AVR, RISCV, Toolchain, XTENSA};

/// An Arduino core.
pub struct Core {
    /// The macros that it defines for every board.
    pub macros: &'static str,
    /// Whether its link recipe has `compiler.libraries.ldflags`. If not, no archive is linked.
    pub links_archives: bool,
    has_float_properties: bool,
}

/// A board, as its core builds for it.
pub struct Facts {
    pub name: &'static str,
    pub core: &'static Core,
    pub toolchain: &'static Toolchain,
    /// The processor's flags, and the board's own macros.
    pub flags: &'static str,
    pub names: Names,
}

const fn core(macros: &'static str, links_archives: bool, has_float_properties: bool) -> Core {
    Core { macros, links_archives, has_float_properties }
}

const STOCK_AVR: Core = core("-DARDUINO_ARCH_AVR", true, false);
const MCUDUDE: Core = core("-DARDUINO_ARCH_AVR", false, false);
const MEGAAVR: Core = core("-DARDUINO_ARCH_MEGAAVR", true, false);
const SAM: Core = core("-DARDUINO_ARCH_SAM", false, false);
const SAMD: Core = core("-DARDUINO_ARCH_SAMD", true, false);
const RENESAS: Core = core("-DARDUINO_ARCH_RENESAS", true, true);
const MBED: Core = core("-DARDUINO_ARCH_MBED", true, true);
const PICO: Core = core("-DARDUINO_ARCH_RP2040", true, false);
const STM32: Core = core("-DARDUINO_ARCH_STM32", true, true);
const TEENSY: Core = core("-DARDUINO_ARCH_AVR -DTEENSYDUINO=158", false, false);
/// Whether it links archives is as of its version 2.0.0.
const ESP32: Core = core("-DARDUINO_ARCH_ESP32 -DESP_IDF_VERSION_MAJOR=5", false, false);
const ESP32_VERSION_2: Core = core("-DARDUINO_ARCH_ESP32 -DESP_IDF_VERSION_MAJOR=4", false, false);
const ESP8266: Core = core("-DARDUINO_ARCH_ESP8266", true, false);

const fn board(
    name: &'static str,
    core: &'static Core,
    toolchain: &'static Toolchain,
    [mcu, platformio_mcu, platformio_cpu]: [&'static str; 3],
    flags: &'static str,
) -> Facts {
    let (has_float_properties, platformio) =
        (core.has_float_properties, [platformio_mcu, platformio_cpu]);
    Facts { name, core, toolchain, flags, names: Names { mcu, has_float_properties, platformio } }
}

/// A board whose chip has one name in every tool.
const fn chip(
    name: &'static str,
    core: &'static Core,
    toolchain: &'static Toolchain,
    mcu: &'static str,
    flags: &'static str,
) -> Facts {
    board(name, core, toolchain, [mcu, mcu, ""], flags)
}

/// At least one board for each folder of the zip, and for each float ABI that shares a folder.
#[rustfmt::skip]
pub const BOARDS: &[Facts] = &[
    chip("Uno",         &STOCK_AVR, &AVR, "atmega328p",  "-mmcu=atmega328p -DARDUINO_AVR_UNO"),
    chip("Nano 168",    &STOCK_AVR, &AVR, "atmega168",   "-mmcu=atmega168 -DARDUINO_AVR_NANO"),
    chip("Micro",       &STOCK_AVR, &AVR, "atmega32u4",  "-mmcu=atmega32u4 -DARDUINO_AVR_MICRO"),
    chip("Mega",        &STOCK_AVR, &AVR, "atmega1280",  "-mmcu=atmega1280 -DARDUINO_AVR_MEGA"),
    chip("Mega 2560",   &STOCK_AVR, &AVR, "atmega2560",  "-mmcu=atmega2560 -DARDUINO_AVR_MEGA2560"),
    chip("ATmega168P",  &MCUDUDE,   &AVR, "atmega168p",  "-mmcu=atmega168p"),
    chip("ATmega168PB", &MCUDUDE,   &AVR, "atmega168pb", "-mmcu=atmega168pb"),
    chip("ATmega328",   &MCUDUDE,   &AVR, "atmega328",   "-mmcu=atmega328"),
    chip("ATmega328P",  &MCUDUDE,   &AVR, "atmega328p",  "-mmcu=atmega328p"),
    chip("ATmega328PB", &MCUDUDE,   &AVR, "atmega328pb", "-mmcu=atmega328pb"),
    chip("ATmega644P",  &MCUDUDE,   &AVR, "atmega644p",  "-mmcu=atmega644p"),
    chip("ATmega1284",  &MCUDUDE,   &AVR, "atmega1284",  "-mmcu=atmega1284"),
    chip("ATmega1284P", &MCUDUDE,   &AVR, "atmega1284p", "-mmcu=atmega1284p"),
    chip("Teensy 2.0",  &TEENSY,    &AVR, "atmega32u4",  "-mmcu=atmega32u4"),
    // Debian's avr-gcc knows this chip's family and not its name.
    chip("Nano Every",  &MEGAAVR,   &AVR, "atmega4809",
        "-mmcu=avrxmega3 -D__AVR_ATmega4809__ -DARDUINO_AVR_NANO_EVERY"),

    board("Due",      &SAM,  &ARM, ["cortex-m3", "at91sam3x8e", "cortex-m3"], "-mcpu=cortex-m3"),
    board("Zero",     &SAMD, &ARM, ["cortex-m0plus", "samd21g18a", "cortex-m0plus"], "-mcpu=cortex-m0plus"),
    board("Metro M4", &SAMD, &ARM, ["cortex-m4", "samd51j19a", "cortex-m4"],
        "-mcpu=cortex-m4 -mfloat-abi=hard -mfpu=fpv4-sp-d16"),
    board("Uno R4", &RENESAS, &ARM, ["cortex-m4", "ra4m1", "cortex-m4"],
        "-mcpu=cortex-m4 -mfloat-abi=hard -mfpu=fpv4-sp-d16"),
    board("Portenta C33", &RENESAS, &ARM, ["cortex-m33", "r7fa6m5bh2cbg", "cortex-m33"],
        "-mcpu=cortex-m33 -mfloat-abi=hard -mfpu=fpv5-sp-d16"),
    board("Nano 33 BLE", &MBED, &ARM, ["cortex-m4", "nrf52840", "cortex-m4"],
        "-mcpu=cortex-m4 -mfloat-abi=softfp -mfpu=fpv4-sp-d16 -DNRF52840_XXAA"),
    board("Giga", &MBED, &ARM, ["cortex-m7", "stm32h747xih6", "cortex-m7"],
        "-mcpu=cortex-m7 -mfloat-abi=softfp -mfpu=fpv5-d16"),
    board("Pico on Mbed", &MBED, &ARM, ["cortex-m0plus", "rp2040", "cortex-m0plus"],
        "-mcpu=cortex-m0plus -DARDUINO_ARCH_RP2040"),
    board("Pico",   &PICO, &ARM, ["cortex-m0plus", "rp2040", "cortex-m0plus"], "-mcpu=cortex-m0plus"),
    board("Pico 2", &PICO, &ARM, ["cortex-m33", "rp2350", "cortex-m33"],
        "-mcpu=cortex-m33 -march=armv8-m.main+fp+dsp -mfloat-abi=softfp"),
    board("STM32F0", &STM32, &ARM, ["cortex-m0", "stm32f072rbt6", "cortex-m0"], "-mcpu=cortex-m0"),
    board("STM32F1", &STM32, &ARM, ["cortex-m3", "stm32f103c8t6", "cortex-m3"], "-mcpu=cortex-m3"),
    board("STM32F4", &STM32, &ARM, ["cortex-m4", "stm32f411ceu6", "cortex-m4"],
        "-mcpu=cortex-m4 -mfloat-abi=hard -mfpu=fpv4-sp-d16"),
    board("STM32H7", &STM32, &ARM, ["cortex-m7", "stm32h743zit6", "cortex-m7"],
        "-mcpu=cortex-m7 -mfloat-abi=hard -mfpu=fpv4-sp-d16"),
    board("Teensy LC",  &TEENSY, &ARM, ["mkl26z64", "mkl26z64", "cortex-m0plus"], "-mcpu=cortex-m0plus"),
    board("Teensy 3.2", &TEENSY, &ARM, ["mk20dx256", "mk20dx256", "cortex-m4"], "-mcpu=cortex-m4"),
    board("Teensy 4.1", &TEENSY, &ARM, ["imxrt1062", "imxrt1062", "cortex-m7"],
        "-mcpu=cortex-m7 -mfloat-abi=hard -mfpu=fpv5-d16 -D__IMXRT1062__"),

    board("Pico 2 as RISC-V", &PICO, &RISCV, ["rv32imac", "rp2350-riscv", "cortex-m33"], "-march=rv32imac -mabi=ilp32"),
    chip("ESP32-C2",  &ESP32, &RISCV, "esp32c2",  "-march=rv32imc -mabi=ilp32"),
    chip("ESP32-C3",  &ESP32_VERSION_2, &RISCV, "esp32c3",  "-march=rv32imc -mabi=ilp32"),
    chip("ESP32-C5",  &ESP32, &RISCV, "esp32c5",  "-march=rv32imac -mabi=ilp32"),
    chip("ESP32-C6",  &ESP32, &RISCV, "esp32c6",  "-march=rv32imac -mabi=ilp32"),
    chip("ESP32-C61", &ESP32, &RISCV, "esp32c61", "-march=rv32imac -mabi=ilp32"),
    chip("ESP32-H2",  &ESP32, &RISCV, "esp32h2",  "-march=rv32imac -mabi=ilp32"),
    chip("ESP32-P4",  &ESP32, &RISCV, "esp32p4",  "-march=rv32imafc -mabi=ilp32f"),

    chip("ESP32",      &ESP32,           &XTENSA, "esp32",   "-mabi=windowed"),
    chip("ESP32-S2",   &ESP32,           &XTENSA, "esp32s2", "-mabi=windowed"),
    chip("Nano ESP32", &ESP32_VERSION_2, &XTENSA, "esp32s3", "-mabi=windowed -DBOARD_HAS_PIN_REMAP"),
    chip("ESP8266",    &ESP8266,         &XTENSA, "esp8266", "-mabi=call0"),
];
