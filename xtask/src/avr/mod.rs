//! Runs AVR firmware cycle by cycle, with the simavr runner in `tests/avr`.

mod calibration;
pub mod profile;
mod recording;

use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use anyhow::{Context, Result};

use crate::process::{Run, command};
use crate::{packages, paths};
pub use calibration::check;
pub use recording::{Job, Recording};

/// The Debian packages that the runner needs.
pub const PACKAGES: &[&str] = &["gcc", "libc6-dev", "libsimavr-dev", "libelf-dev"];

const SOURCES: [&str; 5] = ["main.c", "jobs.c", "pins.c", "spi.c", "twi.c"];

/// Runs `elf` at 16 MHz until `RUN_END()` of `tests/avr/markers.h`.
///
/// Each of `arguments` is a pin, such as `RS=B4`, or an option:
/// - `--stop-ms=N` ends the run then, for firmware that never does.
/// - `--expander=0x3F` moves the PCF8574 from 0x27. Its outputs are the pins `X0` to `X7`.
/// - `--profile` counts cycles at each address of each job.
///
/// The SPI peripheral drives its SCK and MOSI pins, so replay those as the `serial` wiring, and
/// the expander's as `m68-4bit`.
pub fn run(mcu: &str, elf: &Path, arguments: &[&str]) -> Result<Recording> {
    let output = command(runner()?).arg(mcu).arg(elf).args(arguments).read()?;
    Recording::parse(elf, &output).with_context(|| format!("running {}", elf.display()))
}

/// `cargo xtask avr`: prints the trace, and the profiles if there are any.
pub fn print(mcu: &str, elf: &str, arguments: &[&str]) -> Result<()> {
    let recording = run(mcu, &std::path::absolute(elf)?, arguments)?;
    print!("{}", recording.trace);
    for job in recording.jobs.iter().filter(|job| !job.profile.is_empty()) {
        eprintln!("Job {}\n{}", job.number, profile::report(&recording.elf, job)?);
    }
    Ok(())
}

fn runner() -> Result<&'static Path> {
    static RUNNER: OnceLock<PathBuf> = OnceLock::new();
    let _one_at_a_time = paths::lock("avr-runner")?;
    if let Some(runner) = RUNNER.get() {
        return Ok(runner);
    }
    packages::install(PACKAGES)?;
    // Another step may be running the last one, so this takes its place only when whole.
    let directory = paths::output("avr")?;
    let (fresh, runner) = (directory.join("runner.new"), directory.join("runner"));
    let mut cc = command("cc");
    cc.current_dir(paths::source("tests/avr")).args(SOURCES);
    cc.args(["-O2", "-Wall", "-Wextra", "-Werror", "-isystem", "/usr/include/simavr"]);
    cc.args(["-lsimavr", "-o"]).arg(&fresh).read()?;
    std::fs::rename(fresh, &runner)?;
    Ok(RUNNER.get_or_init(|| runner))
}
