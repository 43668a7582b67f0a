//! The compiled drivers in the zip: one for each instruction set, as archives and as assembly.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};

use super::assembly;
use crate::process::{Run, command};
use crate::targets::{self, Target};
use crate::{parallel, paths};

/// The driver for every chip that runs one instruction set.
pub struct Driver {
    /// Its name in `utility/Driver.h`.
    pub family: &'static str,
    target: &'static str,
    /// The folders of `src` that get its archive. See [`super::lookup`].
    pub folders: &'static [&'static str],
}

/// Each later processor of a family runs the code of the first.
#[rustfmt::skip]
pub const DRIVERS: [Driver; 8] = [
    // With up to 128 KB of flash, code addresses are 16 bits, in pointers and on the stack.
    Driver { family: "avr5", target: "atmega328p", folders: &[
        "atmega168", "atmega168p", "atmega168pb", "atmega328", "atmega328p", "atmega328pb",
        "atmega32u4", "atmega644p", "atmega1280", "atmega1284", "atmega1284p",
    ] },
    Driver { family: "avr6",      target: "atmega2560", folders: &["atmega2560"] },
    Driver { family: "avrxmega3", target: "atmega4809", folders: &["atmega4809"] },
    Driver { family: "armv6-m",   target: "cortex-m0",  folders: &["cortex-m0", "cortex-m0plus"] },
    Driver { family: "armv7-m",   target: "cortex-m3",  folders: &[
        "cortex-m3", "cortex-m4", "cortex-m7", "cortex-m33",
    ] },
    Driver { family: "rv32imc", target: "rv32imc", folders: &[
        "rv32imac", "rp2350-riscv", "esp32c2", "esp32c3", "esp32c5", "esp32c6", "esp32c61", "esp32h2",
    ] },
    // The S2 has the fewest instructions. `OtherCore.cpp` gives the others their lock between cores.
    Driver { family: "xtensa-windowed", target: "esp32s2", folders: &["esp32", "esp32s2", "esp32s3"] },
    Driver { family: "xtensa-call0",    target: "esp8266", folders: &["esp8266"] },
];

/// This board's float ABI makes it assemble the driver, but PlatformIO still asks for `-lvfd`.
const EMPTY_ARCHIVE: (&str, &str) = ("esp32p4/libvfd.a", "!<arch>\n");

/// An archive's one member. The ESP8266's core puts code in flash only if its file's name ends like
/// this, and otherwise in the 32 KB of instruction RAM.
const OBJECT: &str = "libvfd.c.o";

/// Puts every driver in the library's `src` folder.
pub fn install(src: &Path) -> Result<()> {
    let header = paths::read(&paths::source("include/vfd.h"))?;
    ensure!(!passes_floats(&header), "vfd.h has a float, so each float ABI needs its own driver");
    paths::write(&src.join(EMPTY_ARCHIVE.0), EMPTY_ARCHIVE.1)?;
    parallel::for_each(&DRIVERS, |driver| {
        let (object, archive) = driver.build()?;
        let text = assembly::of(&object)?;
        paths::write(&src.join(format!("utility/driver/{}.inc", driver.family)), text)?;
        let archive = fs::read(archive)?;
        let place = |folder| src.join(folder).join("libvfd.a");
        driver.folders.iter().try_for_each(|folder| paths::write(&place(folder), &archive))
    })
}

fn passes_floats(header: &str) -> bool {
    let code = header.lines().filter_map(|line| line.split("//").next());
    let code = code.filter(|line| !line.trim_start().starts_with(['*', '/']));
    let mut words = code.flat_map(|line| line.split(|c: char| !c.is_alphanumeric() && c != '_'));
    words.any(|word| word == "float" || word == "double")
}

impl Driver {
    /// The toolchain and flags that it is built with.
    pub fn target(&self) -> Result<&'static Target> {
        targets::named(self.target)
    }

    /// Returns the paths of its one object, and of an archive of that.
    fn build(&self) -> Result<(PathBuf, PathBuf)> {
        let target = self.target()?;
        let directory = paths::fresh_output(format!("staging/arduino-drivers/{}", self.family))?;
        let tool = |name: &str| {
            let mut tool = command(target.toolchain.program(name));
            tool.current_dir(&directory);
            tool
        };
        let archive = target.archive()?;
        let member = tool("ar").arg("t").arg(&archive).read()?;
        tool("ar").arg("x").arg(archive).read()?;
        fs::rename(directory.join(member.trim()), directory.join(OBJECT))?;
        if self.family.starts_with("arm") {
            // No float crosses the API and the code uses no FPU register, so it suits every float
            // ABI. This tells the linker so. The unwinding tables say only "cannot unwind".
            let attributes = format!(
                ".arch {}\n.eabi_attribute Tag_ABI_align_needed, 1\n\
                 .eabi_attribute Tag_ABI_align_preserved, 1\n.eabi_attribute Tag_ABI_VFP_args, 3\n",
                self.family
            );
            paths::write(&directory.join("attributes.s"), attributes)?;
            tool("as").args(["attributes.s", "-o", "attributes.o"]).read()?;
            let section = ".ARM.attributes=attributes.bin";
            tool("objcopy").args(["--dump-section", section, "attributes.o"]).read()?;
            let mut objcopy = tool("objcopy");
            objcopy.args(["--update-section", section, "-R", "*.ARM.exidx*", OBJECT]).read()?;
        } else if self.family.starts_with("rv32") {
            // The attributes name extensions that older linkers do not know. GCC writes no such note.
            let unwanted = ["-R", ".riscv.attributes", "-R", ".note.GNU-stack"];
            tool("objcopy").args(unwanted).arg(OBJECT).read()?;
        } else if self.family.starts_with("xtensa") {
            // These are for rewriting instructions, which the linker has no need to do.
            tool("objcopy").args(["-R", ".xt.*", "-R", ".xtensa.info", OBJECT]).read()?;
        }
        tool("ar").args(["rcsD", "libvfd.a", OBJECT]).read()?;
        Ok((directory.join(OBJECT), directory.join("libvfd.a")))
    }
}

#[cfg(test)]
mod tests {
    use super::passes_floats;

    #[test]
    fn a_float_counts_in_code_and_not_in_a_comment_or_a_name() {
        assert!(passes_floats("int vfd_show(vfd_device *device,\n    double value);"));
        assert!(passes_floats("struct s {\n  float *scale;\n};"));
        assert!(!passes_floats("/**\n * Pins float.\n */\nint vfd_double_height(void); // float"));
    }
}
