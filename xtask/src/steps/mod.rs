//! `cargo xtask test`: the table of test steps.
//!
//! Two steps run at a time, each in a process of its own. A step keeps its files in its own
//! directory under `target/`, and takes a [`paths::lock`](crate::paths::lock) for anything shared.

mod abi;
mod archives;
mod arduino;
mod avr_port;
mod bare_metal;
mod consumer;
mod cross;
mod freertos;
mod host;
mod installed;
mod offline;
mod package;
mod probe;
mod runner;
mod second_opinion;
mod style;
mod true_time;
mod version;
mod xtensa;

use anyhow::Result;

use crate::headers;
pub use runner::{describe, run, run_here};

/// One named part of the test run.
struct Step {
    name: &'static str,
    about: &'static str,
    /// The names, in [`crate::targets::ALL`], of the targets that it builds for; or "all".
    targets: &'static [&'static str],
    /// The Debian packages that it needs besides those targets' toolchains.
    packages: &'static [&'static str],
    run: fn() -> Result<()>,
}

/// Steps start in this order. Slow ones go early, so that both cores stay busy to the end.
const STEPS: &[Step] = &[
    Step {
        name: "archives",
        about: "libvfd.a, for every target: exports, builtins, panics and linking",
        targets: &["all"],
        packages: &[],
        run: archives::check_all,
    },
    Step {
        name: "format",
        about: "rustfmt and clang-format",
        targets: &[],
        packages: &["clang-format"],
        run: style::format,
    },
    Step {
        name: "lint",
        about: "cargo check, clippy and cargo doc, with warnings denied",
        targets: &[],
        packages: &[],
        run: style::lint,
    },
    Step {
        name: "headers",
        about: "The headers match the Rust sources, and compile as C99, C11 and C++11",
        targets: &["host"],
        packages: &["g++"],
        run: headers::check,
    },
    Step {
        name: "rust",
        about: "cargo test",
        targets: &["host"],
        packages: &[],
        run: host::cargo_test,
    },
    Step {
        name: "ctest",
        about: "The C tests and examples, plain and under ASan and UBSan",
        targets: &["host"],
        packages: &[],
        run: host::ctest,
    },
    Step {
        name: "arduino",
        about: "The Arduino zip: sketches built with the AVR core and run in simavr",
        targets: &["host", "atmega328p", "cortex-m0", "rv32imc", "esp32"],
        packages: crate::arduino::PACKAGES,
        run: arduino::check,
    },
    Step {
        name: "abi",
        about: "bindgen reads vfd.h back: layouts and signatures on 16, 32 and 64 bits",
        targets: &["host", "cortex-m0", "atmega328p"],
        packages: &["libclang-dev"],
        run: abi::check,
    },
    Step {
        name: "freertos",
        about: "The FreeRTOS port and example on the real kernel, in QEMU",
        targets: &["cortex-m0", "cortex-m3", "rv32imc"],
        packages: &[],
        run: freertos::check,
    },
    Step {
        name: "bare-metal",
        about: "The bare-metal example and built-in critical sections, in QEMU",
        targets: &["cortex-m0", "rv32imc"],
        packages: &[],
        run: bare_metal::check,
    },
    Step {
        name: "true-time",
        about: "The SDK ports' bus loop and vfd_spin.h, on a Cortex-M0+ whose cycles are counted",
        targets: &["cortex-m0"],
        packages: &[],
        run: true_time::check,
    },
    Step {
        name: "xtensa",
        about: "The C tests and the critical section on the ESP8266 and ESP32 archives, in QEMU",
        targets: &["host", "esp32"],
        packages: &[],
        run: xtensa::check,
    },
    Step {
        name: "second-opinion",
        about: "simavr's HD44780 part and sigrok's SPI decoder read what the driver sends",
        targets: &["host"],
        packages: &["libsimavr-dev", "libelf-dev", "sigrok-cli"],
        run: second_opinion::check,
    },
    Step {
        name: "consumer",
        about: "The README's CMake lines, add_subdirectory with Make and Ninja, and FetchContent",
        targets: &["host"],
        packages: &["git", "make"],
        run: consumer::check,
    },
    Step {
        name: "offline",
        about: "The source zip builds with no network, and a failed download explains itself",
        targets: &["host", "cortex-m0"],
        packages: &[],
        run: offline::check,
    },
    Step {
        name: "cross",
        about: "CMake's choice of Rust target and toolchain",
        targets: &["all"],
        packages: &[],
        run: cross::check,
    },
    Step {
        name: "installed",
        about: "The release zips, find_package and pkg-config",
        targets: &["all"],
        packages: &["pkg-config"],
        run: installed::check,
    },
    Step {
        name: "sizes",
        about: "Flash, RAM and stack are within bench/budgets.txt",
        targets: &["atmega328p", "cortex-m0", "rv32imc"],
        packages: crate::avr::PACKAGES,
        run: crate::bench::budgets::check,
    },
    Step {
        name: "simavr",
        about: "The AVR runner counts cycles and times edges as the instruction set says",
        targets: &["atmega328p"],
        packages: crate::avr::PACKAGES,
        run: crate::avr::check,
    },
    Step {
        name: "avr-port",
        about: "The AVR example of the byte transport keeps the datasheet's times in simavr",
        targets: &["atmega328p"],
        packages: crate::avr::PACKAGES,
        run: avr_port::check,
    },
    Step {
        name: "probe",
        about: "The Probe sketch fits an Uno, and names a module of each family in simavr",
        targets: &["host", "atmega328p"],
        packages: crate::arduino::PACKAGES,
        run: probe::check,
    },
    Step {
        name: "version",
        about: "A header does not link with an archive of another version",
        targets: &["host", "cortex-m0", "atmega328p"],
        packages: &[],
        run: version::check,
    },
    Step {
        name: "package",
        about: "cargo package gives a small crate that builds alone",
        targets: &[],
        packages: &[],
        run: package::check,
    },
    Step {
        name: "api",
        about: "Nothing recorded in api/ has been removed or changed",
        targets: &[],
        packages: &[],
        run: crate::api::check,
    },
];
