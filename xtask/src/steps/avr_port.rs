//! The AVR example of the byte transport, at true times.

use anyhow::Result;

use crate::process::Run;
use crate::{avr, paths, targets};

const MCU: &str = "atmega328p";
const PINS: [&str; 6] = ["RS=B4", "E=B3", "DB4=D4", "DB5=D5", "DB6=D6", "DB7=D7"];

/// Runs it in simavr, and has the simulator judge its edges under both sets of readings.
pub fn check() -> Result<()> {
    let target = targets::named(MCU)?;
    let elf = paths::output("avr-port")?.join("avr_port.elf");
    let mut gcc = target.compiler();
    // avr-libc's delays are exact only in a hosted build.
    gcc.args(["-fhosted", "-Os", "-Wl,--gc-sections", "-Iinclude", "c_examples/avr_port.c"]);
    gcc.arg(target.archive()?).arg("-o").arg(&elf).read()?;

    let recording = avr::run(MCU, &elf, &[&PINS[..], &["--stop-ms=400"]].concat())?;
    let usual = ["newhaven-m0220md", "m68-4bit", "--expect=Hello from a port!\n21.5°C, 40 µs"];
    recording.replay(None, &usual)?;
    recording.replay(None, &[&usual[..], &["--opposite-readings"]].concat())?;
    Ok(())
}
