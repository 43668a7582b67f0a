//! The Probe sketch, from the Arduino zip, on a simulated Uno with a simulated module.

use std::path::PathBuf;

use anyhow::{Result, ensure};

use crate::arduino::{Installation, UNO};
use crate::process::{Run, command};
use crate::targets::{AVR, HOST};
use crate::{elf, parallel, paths};

/// An Uno's flash, less its bootloader.
const FLASH_BYTES: u64 = 32_256;
/// Half of its RAM, which leaves the rest to the stack.
const RAM_BYTES: u64 = 1024;

/// A module's number in `vfd_sim.h`, the answers to the questions, and parts of the report.
const CASES: [(&str, &[&str], &[&str]); 3] = [
    ("23", &["2", "20", "y", "2"], &["Controller: PT6314", "config.rom = VFD_ROM_E;"]),
    ("9", &["2", "16", "y", "1", "y", "y"], &["Controller: Noritake", "generic_noritake_cux;"]),
    ("27", &["2", "16", "y", "1", "n"], &["Controller: HD44780 or a clone", "config.execute_us"]),
];

/// Builds the sketch, and runs it on a module of each family.
pub fn check() -> Result<()> {
    let library = Installation::new("probe")?;
    let sketch =
        library.builder("uno", &UNO, "").build(&library.file("examples/Probe/Probe.ino"))?;
    let [flash, ram] = elf::flash_and_ram(&AVR, &sketch)?;
    println!("Probe on an Uno: {flash} bytes of flash, {ram} of RAM");
    ensure!(flash <= FLASH_BYTES && ram <= RAM_BYTES, "the sketch does not fit");

    let uno = build_uno()?;
    parallel::for_each(&CASES, |&(module, answers, parts)| {
        let report = command(&uno).arg(&sketch).args([module, ""]).args(answers).read()?;
        let is_right = parts.iter().all(|part| report.contains(part));
        ensure!(is_right, "module {module} should give {parts:?}:\n{report}");
        Ok(())
    })
}

fn build_uno() -> Result<PathBuf> {
    let simulator = HOST.project()?.build("libvfd_sim_cargo")?.join("libvfd_sim.a");
    let program = paths::output("probe")?.join("simulated-uno");
    let mut compiler = HOST.linker();
    compiler.args(["-fhosted", "-std=gnu11", "-Iinclude", "-Itests/c"]);
    compiler.args(["-isystem/usr/include/simavr", "-o"]).arg(&program);
    compiler.arg(paths::fixture("probe/uno.c")).arg(simulator);
    compiler.args(["-lsimavr", "-lpthread", "-lm", "-ldl"]).read()?;
    Ok(program)
}
