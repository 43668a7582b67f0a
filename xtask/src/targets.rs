//! The machines that libvfd is tested and shipped for.

use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};

use crate::cmake::Project;
use crate::process::{Run, command};
use crate::{packages, paths};

/// A C toolchain.
pub struct Toolchain {
    /// What its programs' names start with. The host's have no prefix.
    pub prefix: Option<&'static str>,
    /// The Debian packages that provide it.
    pub packages: &'static [&'static str],
    /// What it needs to link a program that has no board support and is never run.
    link_flags: &'static [&'static str],
}

impl Toolchain {
    /// The name of one of its programs, such as `gcc`.
    pub fn program(&self, name: &str) -> String {
        format!("{}{name}", self.prefix.unwrap_or_default())
    }
}

/// A C toolchain with the flags that select one kind of processor.
pub struct Target {
    pub name: &'static str,
    pub toolchain: &'static Toolchain,
    pub flags: &'static [&'static str],
}

const NATIVE: Toolchain =
    Toolchain { prefix: None, packages: &["gcc", "libc6-dev"], link_flags: &[] };
/// GCC for Cortex-M.
pub const ARM: Toolchain = Toolchain {
    prefix: Some("arm-none-eabi-"),
    packages: &["gcc-arm-none-eabi", "libnewlib-arm-none-eabi"],
    link_flags: &["--specs=nosys.specs"],
};
/// GCC for RISC-V. It has no C library.
pub const RISCV: Toolchain = Toolchain {
    prefix: Some("riscv64-unknown-elf-"),
    packages: &["gcc-riscv64-unknown-elf"],
    link_flags: &[
        "-nostdlib",
        "-Wl,--entry=main",
        "-Wl,--no-warn-rwx-segments",
        "xtask/fixtures/firmware/freestanding.c",
    ],
};
/// GCC for AVR.
pub const AVR: Toolchain = Toolchain {
    prefix: Some("avr-"),
    packages: &["gcc-avr", "avr-libc"],
    // Room for every function at once, which no real firmware needs.
    link_flags: &["-Wl,--defsym=__TEXT_REGION_LENGTH__=128K"],
};

/// GCC for the ESP8266, the only one that Debian has for Xtensa.
pub const XTENSA: Toolchain = Toolchain {
    prefix: Some("xtensa-lx106-elf-"),
    packages: &["gcc-xtensa-lx106", "picolibc-xtensa-lx106-elf"],
    link_flags: &["-nostartfiles", "-Wl,--entry=main", "tests/xtensa/rom.c"],
};

/// The machine that runs xtask.
pub const HOST: Target = Target { name: "host", toolchain: &NATIVE, flags: &[] };

const fn target(
    name: &'static str,
    toolchain: &'static Toolchain,
    flags: &'static [&'static str],
) -> Target {
    Target { name, toolchain, flags }
}

/// One target for each archive.
#[rustfmt::skip]
pub const ALL: &[Target] = &[
    HOST,
    target("cortex-m0",     &ARM,   &["-mthumb", "-mcpu=cortex-m0"]),
    target("cortex-m3",     &ARM,   &["-mthumb", "-mcpu=cortex-m3"]),
    target("cortex-m4",     &ARM,   &["-mthumb", "-mcpu=cortex-m4", "-mfloat-abi=soft"]),
    target("cortex-m4f",    &ARM,   &["-mthumb", "-mcpu=cortex-m4", "-mfloat-abi=hard", "-mfpu=fpv4-sp-d16"]),
    target("cortex-m23",    &ARM,   &["-mthumb", "-mcpu=cortex-m23"]),
    target("cortex-m33",    &ARM,   &["-mthumb", "-mcpu=cortex-m33", "-mfloat-abi=soft"]),
    target("cortex-m33f",   &ARM,   &["-mthumb", "-mcpu=cortex-m33", "-mfloat-abi=hard", "-mfpu=fpv5-sp-d16"]),
    target("rv32imc",       &RISCV, &["-march=rv32imc", "-mabi=ilp32"]),
    target("rv32imac",      &RISCV, &["-march=rv32imac", "-mabi=ilp32"]),
    target("rv32imafc",     &RISCV, &["-march=rv32imafc", "-mabi=ilp32f"]),
    target("atmega328p",    &AVR,   &["-mmcu=atmega328p"]),
    target("atmega32u4",    &AVR,   &["-mmcu=atmega32u4"]),
    target("atmega2560",    &AVR,   &["-mmcu=atmega2560"]),
];

/// With this flag and the next two, the ESP8266's GCC writes code for an ESP32.
const WINDOWED: &str = "-mabi=windowed";
/// Defines the instructions that the ESP8266 lacks.
pub const ESP32_INSTRUCTIONS: &str =
    concat!("-Wa,", env!("CARGO_MANIFEST_DIR"), "/src/xtensa/esp32.s");
/// The assembler takes those for data, so it must not pad around them.
pub const NO_PADDING: &str = "-mno-target-align";
/// What Espressif's GCC defines for the chips with two cores.
const HAS_S32C1I: &str = "-D__GCC_HAVE_SYNC_COMPARE_AND_SWAP_4";

/// These have zips too, but Debian cannot link them as it does [`ALL`]. The ESP32's suits the S3.
#[rustfmt::skip]
pub const XTENSA_CHIPS: &[Target] = &[
    target("esp32",   &XTENSA, &[WINDOWED, ESP32_INSTRUCTIONS, NO_PADDING, HAS_S32C1I]),
    target("esp8266", &XTENSA, &[]),
    target("esp32s2", &XTENSA, &[WINDOWED, ESP32_INSTRUCTIONS, NO_PADDING]),
];

/// Built only for the Arduino zip. Debian's avr-gcc knows this chip's family and not its name.
const ATMEGA4809: Target =
    target("atmega4809", &AVR, &["-mmcu=avrxmega3", "-D__AVR_DEVICE_NAME__=atmega4809"]);

/// Debian's Rust, which can build `core` for any target where rustup has not installed it.
const RUST_SOURCE_PACKAGES: &[&str] = &["rustc-web", "cargo-web", "rust-web-src"];

/// Whether the default toolchain has rustup's `rust-src`, which makes Debian's Rust needless.
fn has_rust_source() -> bool {
    let sysroot = command("rustc").args(["--print", "sysroot"]).read();
    sysroot.is_ok_and(|sysroot| {
        let sysroot = Path::new(sysroot.trim());
        sysroot.join("lib/rustlib/src/rust/library/core").exists()
    })
}

/// Every target that has a zip.
pub fn shipped() -> impl Iterator<Item = &'static Target> {
    ALL.iter().chain(XTENSA_CHIPS)
}

/// Looks a target up in [`shipped`], and among those that only the Arduino zip has.
pub fn named(name: &str) -> Result<&'static Target> {
    shipped().chain([&ATMEGA4809]).find(|target| target.name == name).with_context(|| {
        let names: Vec<_> = shipped().map(|target| target.name).collect();
        format!("no target `{name}`; there are: {}", names.join(" "))
    })
}

impl Target {
    /// The Debian packages that building for this target needs.
    pub fn packages(&self) -> Vec<&'static str> {
        let mut packages = [&["cmake", "ninja-build"], self.toolchain.packages].concat();
        if self.toolchain.prefix.is_some() && !has_rust_source() {
            packages.extend(RUST_SOURCE_PACKAGES);
        }
        packages
    }

    /// Whether it is an Xtensa whose calls rotate a window of registers. The other ABI is "call0".
    pub fn is_windowed(&self) -> bool {
        self.flags.contains(&WINDOWED)
    }

    /// The top-level CMake project, set up for this target.
    pub fn project(&self) -> Result<Project> {
        Project::new(self.name, paths::root(), self)
    }

    /// Builds `libvfd.a` with the CMake code that users get, and returns its path.
    pub fn archive(&self) -> Result<PathBuf> {
        packages::install(&self.packages())?;
        Ok(self.project()?.build("libvfd")?.join("libvfd.a"))
    }

    /// Builds a crate of the workspace as a plain Rust static library, and returns its path.
    pub fn build_crate(&self, package: &str) -> Result<PathBuf> {
        let name = format!("{package}-{}", self.name);
        let mut project = Project::new(&name, &paths::fixture("crates"), self)?;
        Ok(project.define("PACKAGE", package).build("crate")?.join("crate.a"))
    }

    /// The C compiler, set for this processor and with warnings as errors.
    pub fn compiler(&self) -> Command {
        let mut gcc = command(self.toolchain.program("gcc"));
        gcc.args(self.flags);
        gcc.args(["-std=c11", "-ffreestanding", "-Wall", "-Wextra", "-Werror"]);
        gcc
    }

    /// The C compiler, set to link a program that is inspected but never run on a board.
    pub fn linker(&self) -> Command {
        let mut gcc = self.compiler();
        gcc.args(self.toolchain.link_flags);
        gcc
    }
}
