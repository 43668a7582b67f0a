//! Cycle-exact times on an Arduino Uno.

use anyhow::{Context, Result};

use super::table::{Table, grouped};
use crate::arduino::{self, Installation};
use crate::avr::{self, Job, Recording, profile};
use crate::process::Run;
use crate::{paths, targets};

const MCU: &str = "atmega328p";
/// As in `bench/uno/host.h`.
const PINS: [&str; 6] = ["RS=B4", "E=B3", "DB4=D4", "DB5=D5", "DB6=D6", "DB7=D7"];
const LOW_PINS: [&str; 4] = ["DB0=D0", "DB1=D1", "DB2=D2", "DB3=D3"];
const EIGHT_BIT: &str = "EIGHT_BIT";
/// As in the Arduino library's `Frame.ino`.
const ARDUINO_PINS: [&str; 6] = ["RS=B4", "E=B3", "DB4=D5", "DB5=D4", "DB6=D3", "DB7=D2"];

pub const FRAME: &str = "The quick brown fox \njumps over lazy dogs";
const TICK: &str = "Temp 21.5C   Fan 40%\nTime 12:34:57  Ready";

/// The host tables of `bench/uno/host.h`, and the end of the name of each one's bus.
const HOSTS: [(&str, &str, &str); 7] = [
    ("plain", "4bit", "`pin_write` and `delay_ns` only"),
    ("timed", "4bit", "the same, with `pin_write_ns`"),
    ("whole_bus", "4bit", "`bus_write`, with `pin_write_ns`"),
    ("burst", "4bit", "`burst_write`"),
    ("burst", "8bit", "`burst_write`, on the 8-bit bus"),
    ("bytes", "4bit_bytes", "`bytes_write`"),
    ("bytes", "8bit_bytes", "`bytes_write`, on the 8-bit bus"),
];

/// Builds and runs programs of `bench/uno`.
pub struct Uno {
    archive: std::path::PathBuf,
}

impl Uno {
    pub fn new() -> Result<Self> {
        Ok(Self { archive: targets::named(MCU)?.archive()? })
    }

    /// Runs `source`, built as `target/bench/<name>.elf`.
    pub fn run(&self, name: &str, source: &str, definitions: &[String]) -> Result<Recording> {
        let elf = paths::output("bench")?.join(format!("{name}.elf"));
        let mut gcc = targets::named(MCU)?.compiler();
        gcc.args(["-Os", "-flto", "-Wl,--gc-sections", "-Iinclude", "-Itests/avr"]);
        gcc.args(definitions.iter().map(|definition| format!("-D{definition}")));
        gcc.args(["bench/uno/host.c", &format!("bench/uno/{source}")]).arg(&self.archive);
        gcc.arg("-o").arg(&elf).read()?;
        let is_wide = definitions.iter().any(|definition| definition == EIGHT_BIT);
        let low_pins = if is_wide { &LOW_PINS[..] } else { &[] };
        avr::run(MCU, &elf, &[&PINS[..], low_pins, &["--profile"]].concat())
    }
}

/// A job, if it left `text` on the display and broke no rule. Its profile is saved beside the ELF.
pub fn judged<'a>(recording: &'a Recording, number: u64, text: &str) -> Result<&'a Job> {
    judged_on("m68-4bit", recording, number, text)
}

fn judged_on<'a>(
    wiring: &str,
    recording: &'a Recording,
    number: u64,
    text: &str,
) -> Result<&'a Job> {
    let (job, elf) = (recording.job(number)?, &recording.elf);
    let columns = text.lines().next().unwrap_or_default().chars().count();
    let size = format!("--size={columns}x{}", text.lines().count());
    let arguments = ["newhaven-m0220md", wiring, &size, "--expect", text];
    recording
        .replay(Some(job), &arguments)
        .with_context(|| format!("job {number} of {} does not count", elf.display()))?;
    save_profile(recording, job)?;
    Ok(job)
}

/// Writes the job's profile beside the ELF.
pub fn save_profile(recording: &Recording, job: &Job) -> Result<()> {
    let elf = &recording.elf;
    paths::write(&elf.with_extension(format!("{}.txt", job.number)), profile::report(elf, job)?)
}

/// The row for a program whose job 1 is Frame and whose job 2 is Tick.
fn row(calls: &str, host: &str, wiring: &str, recording: &Recording) -> Result<[String; 4]> {
    let frame = grouped(judged_on(wiring, recording, 1, FRAME)?.microseconds());
    let tick = grouped(judged_on(wiring, recording, 2, TICK)?.microseconds());
    Ok([calls.into(), host.into(), frame, tick])
}

/// Frame and Tick on every path.
pub fn measure() -> Result<Vec<Table>> {
    let uno = Uno::new()?;
    let mut table = Table::new("uno", &["Calls", "Callbacks", "Frame, us", "Tick, us"]);
    for (calls, uses_screen) in [("Direct", false), ("Screen", true)] {
        for (host, bus, description) in HOSTS {
            let name = format!("{}-{host}-{bus}", calls.to_lowercase());
            let mut definitions = vec![
                format!("HOST={host}_host"),
                format!("BUS=vfd_bus_m68_{bus}"),
                format!("SCREEN={uses_screen}"),
            ];
            let is_wide = bus.starts_with("8bit");
            definitions.extend(is_wide.then(|| EIGHT_BIT.into()));
            let recording = uno.run(&name, "jobs.c", &definitions)?;
            let wiring = if is_wide { "m68-8bit" } else { "m68-4bit" };
            table.push(row(calls, description, wiring, &recording)?);
        }
    }
    Ok(vec![table])
}

/// Frame and Tick by the Arduino classes, installed from their zips.
pub fn measure_arduino() -> Result<Vec<Table>> {
    let library = Installation::new("bench/arduino")?;
    let builder = library.builder("frame", &arduino::UNO, "");
    let mut table = Table::new("arduino", &["Class", "Pins", "Frame, us", "Tick, us"]);
    for (class, sketch) in [("`VfdDisplay`", "Frame"), ("Drop-in `LiquidCrystal`", "DropInFrame")] {
        let elf =
            builder.build(&paths::source(format!("ports/arduino/tests/{sketch}/{sketch}.ino")))?;
        let recording = avr::run(MCU, &elf, &[&ARDUINO_PINS[..], &["--profile"]].concat())?;
        table.push(row(class, "Chosen at run time", "m68-4bit", &recording)?);
    }
    Ok(vec![table])
}
