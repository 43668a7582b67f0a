//! Links the installed library for every board, as each build tool would, but with no core.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use walkdir::WalkDir;

use super::boards::{BOARDS, Facts};
use super::drivers::{DRIVERS, Driver};
use super::lookup::Tool;
use super::{DROP_INS, Installation};
use crate::process::{Run, command};
use crate::targets::{self, AVR, ESP32_INSTRUCTIONS, NO_PADDING, Target};
use crate::{elf, packages, paths};

const TESTS: &str = "ports/arduino/tests/arm";

/// Headers of the cores' SDKs. Their names are declared in `cores.h`.
const SDK_HEADERS: [&str; 6] = [
    "cmsis.h",
    "esp_idf_version.h",
    "esp_rom_sys.h",
    "hardware/clocks.h",
    "hardware/sync.h",
    "pinDefinitions.h",
];

/// The files that differ from board to board.
const BOARD_SOURCES: [&str; 4] = ["Board.cpp", "Delay.cpp", "OtherCore.cpp", "Ports.cpp"];

struct Bench {
    src: PathBuf,
    drop_ins: [PathBuf; 3],
    scratch: PathBuf,
}

/// Checks the drivers, their folders, and the code for each core.
pub fn check(library: &Installation) -> Result<()> {
    let bench = Bench {
        src: library.file("src"),
        drop_ins: DROP_INS.map(|name| library.library(name).join("src")),
        scratch: paths::fresh_output("arduino-boards")?,
    };
    for header in SDK_HEADERS {
        paths::write(&bench.scratch.join(header), "#include <cores.h>\n")?;
    }
    let mut found = BTreeSet::new();
    for board in BOARDS {
        found.extend(bench.link(board).context(board.name)?);
        bench.compile(board).context(board.name)?;
    }
    for driver in &DRIVERS {
        let unused = driver.folders.iter().find(|name| !found.contains(&bench.src.join(name)));
        ensure!(unused.is_none(), "no board looks in {unused:?}");
        bench.compare_forms(driver).context(driver.family)?;
    }
    bench.check_float_abi_is_judged()?;
    bench.check_error()?;
    bench.check_delay()?;
    println!("{} boards: linked as arduino-cli and PlatformIO would", BOARDS.len());
    Ok(())
}

fn flags(board: &Facts) -> impl Iterator<Item = &str> {
    let thumb = board.flags.contains("cortex").then_some("-mthumb");
    let esp32 = board.flags.contains("windowed").then_some([ESP32_INSTRUCTIONS, NO_PADDING]);
    let flags = board.flags.split(' ').chain(board.core.macros.split(' '));
    flags.chain(thumb).chain(esp32.into_iter().flatten())
}

impl Bench {
    /// The command that links a program that calls the driver, and the program's path.
    fn probe(&self, target: &Target) -> (Command, PathBuf) {
        let elf = self.scratch.join("probe.elf");
        let mut gcc = target.linker();
        gcc.arg("-I").arg(&self.src).arg(format!("{TESTS}/probe.c")).arg("-o").arg(&elf);
        if target.toolchain.prefix == AVR.prefix {
            // Debian's avr-libc has no start-up code for the newer chips.
            gcc.args(["-nostartfiles", "-nodevicelib", "-Wl,--entry=main"]);
        }
        (gcc, elf)
    }

    /// Returns the folders that the tools found.
    fn link(&self, board: &Facts) -> Result<Vec<PathBuf>> {
        let folder = |tool: Tool| tool.folder(&self.src, &board.names, board.flags);
        ensure!(folder(Tool::OlderCli) == folder(Tool::Cli), "arduino-cli's versions differ");
        let target = Target { name: board.name, toolchain: board.toolchain, flags: &[] };
        let object = self.scratch.join("Driver.o");
        let mut found = Vec::new();
        for tool in [Tool::Cli, Tool::PlatformIo] {
            let is_platformio = tool == Tool::PlatformIo;
            let mut assemble = target.compiler();
            assemble.args(flags(board)).args(is_platformio.then_some("-DPLATFORMIO"));
            assemble.arg("-c").arg(self.src.join("utility/Driver.S")).arg("-o").arg(&object);
            assemble.read()?;

            let (mut gcc, _) = self.probe(&target);
            gcc.args(flags(board)).arg("-Wl,--gc-sections").arg(&object);
            if is_platformio || board.core.links_archives {
                let folder = folder(tool).with_context(|| format!("{tool:?} finds no folder"))?;
                gcc.arg("-L").arg(&folder).arg("-lvfd");
                let has_driver = elf::defines(&folder.join("libvfd.a"), "vfd_init");
                let is_twice = elf::defines(&object, "vfd_init")? && has_driver?;
                ensure!(!is_twice, "{tool:?} assembles the driver, though it has the archive");
                found.push(folder);
            }
            gcc.read().with_context(|| format!("{tool:?}"))?;
        }
        Ok(found)
    }

    /// The C++ compiler, with the stand-in for a core.
    fn cpp(&self, program: &str) -> Command {
        let mut gxx = command(program);
        gxx.args(["-std=gnu++11", "-Os", "-fno-exceptions", "-fno-rtti", "-ffunction-sections"]);
        gxx.args(["-ffreestanding", "-Wall", "-Wextra", "-Werror", "-I", TESTS]);
        gxx.arg("-I").arg(&self.src).arg("-I").arg(&self.scratch);
        gxx.args(self.drop_ins.iter().map(|folder| format!("-I{}", folder.display())));
        gxx
    }

    /// Compiles the code for the board's core. The classes need a C library, which ARM's GCC has.
    fn compile(&self, board: &Facts) -> Result<()> {
        // These are built with the real core, and run.
        if board.flags.starts_with("-mmcu=atmega") {
            return Ok(());
        }
        let object = self.scratch.join("classes.o");
        let mut gxx = self.cpp(&board.toolchain.program("g++"));
        gxx.args(flags(board)).args(["-nostdlib", "-r", "-o"]).arg(&object);
        if board.flags.contains("cortex") {
            let files = WalkDir::new(&self.src).into_iter().collect::<Result<Vec<_>, _>>()?;
            let files = files.iter().map(|file| file.path());
            gxx.args(files.filter(|file| file.extension().is_some_and(|kind| kind == "cpp")));
            gxx.arg(format!("{TESTS}/use.cpp"));
        } else {
            gxx.args(BOARD_SOURCES.map(|name| self.src.join("utility").join(name)));
        }
        gxx.read()?;

        let symbols = elf::symbols(&object)?;
        let has_guard = symbols.iter().any(|symbol| symbol.name == "vfd_set_critical_section");
        let needs_guard =
            flags(board).any(|flag| flag.ends_with("RP2040") || flag.ends_with("ESP32"));
        ensure!(has_guard == needs_guard, "it has the wrong critical section");

        let mut missing = symbols;
        missing.retain(|symbol| !symbol.is_defined && symbol.name.to_lowercase().contains("vfd"));
        let driver = elf::symbols(&self.src.join("cortex-m3/libvfd.a"))?;
        missing.retain(|symbol| !driver.iter().any(|export| export.name == symbol.name));
        let missing: Vec<_> = missing.into_iter().map(|symbol| symbol.name).collect();
        ensure!(missing.is_empty(), "nothing defines {}", missing.join(" "));
        Ok(())
    }

    /// The whole driver links to the same bytes from its assembly as from its archive, also when the
    /// linker shortens calls.
    fn compare_forms(&self, driver: &Driver) -> Result<()> {
        let target = driver.target()?;
        let image = |form: &Path, relax: &str| -> Result<Vec<u8>> {
            let (mut gcc, elf) = self.probe(target);
            // An ATmega2560's trampolines come in the order of the linker's hash table.
            gcc.args((driver.family == "avr6").then_some("-Wl,--no-stubs"));
            // ARM's assembler pads a section to its alignment. In this order the linker does too.
            gcc.args(driver.family.starts_with("arm").then_some("-Wl,--sort-section=alignment"));
            gcc.arg(relax).arg(form).read()?;
            let binary = elf.with_extension("bin");
            let mut objcopy = command(target.toolchain.program("objcopy"));
            objcopy.args(["-O", "binary"]).arg(elf).arg(&binary).read()?;
            Ok(fs::read(binary)?)
        };
        let assembly = self.scratch.join("form.S");
        fs::copy(self.src.join(format!("utility/driver/{}.inc", driver.family)), &assembly)?;
        let archive = self.src.join(driver.folders[0]).join("libvfd.a");
        for relax in ["-Wl,--no-relax", "-Wl,--relax"] {
            ensure!(
                image(&assembly, relax)? == image(&archive, relax)?,
                "the forms differ, with {relax}"
            );
        }
        Ok(())
    }

    /// The links above would fail for an archive of the wrong float ABI.
    fn check_float_abi_is_judged(&self) -> Result<()> {
        let (mut gcc, _) = self.probe(targets::named("cortex-m4f")?);
        let error = gcc.arg(targets::named("cortex-m3")?.archive()?).read().err();
        let error = error.context("a soft-float archive linked into hard-float firmware")?;
        ensure!(error.to_string().contains("VFP register arguments"), error);
        Ok(())
    }

    /// A processor with no driver gets one error, unless the user brings an archive.
    fn check_error(&self) -> Result<()> {
        let boards = [
            ("avr-g++", "-mmcu=attiny85 -DF_CPU=8000000 -DARDUINO_ARCH_AVR"),
            ("arm-none-eabi-g++", "-mcpu=cortex-m23 -DARDUINO_ARCH_RENESAS"),
            ("xtensa-lx106-elf-g++", "-DARDUINO_ARCH_ZEPHYR"),
        ];
        for (program, flags) in boards {
            let mut gxx = self.cpp(program);
            gxx.args(flags.split(' ')).arg("-fsyntax-only").arg(format!("{TESTS}/use.cpp"));
            let log = String::from_utf8(gxx.output()?.stderr)?;
            let errors: Vec<_> = log.lines().filter(|line| line.contains("error:")).collect();
            let is_clear = matches!(errors[..], [one] if one.contains("docs/arduino-boards.md"));
            ensure!(is_clear, "with {flags}:\n{log}");
            gxx.args(BOARD_SOURCES.map(|name| self.src.join("utility").join(name)));
            gxx.arg("-DVFD_OWN_ARCHIVE").read()?;
        }
        Ok(())
    }

    fn check_delay(&self) -> Result<()> {
        packages::install(&["g++"])?;
        let program = self.scratch.join("delay");
        self.cpp("g++").arg(format!("{TESTS}/delay.cpp")).arg("-o").arg(&program).read()?;
        command(program).read().map(drop)
    }
}
