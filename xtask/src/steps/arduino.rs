//! The Arduino library, from its zip: sketches in simavr, and a link for each board.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

use crate::arduino::{Board, Builder, Installation, LEONARDO, MEGA, UNO, check_boards};
use crate::process::{Run, command};
use crate::targets::AVR;
use crate::{avr, elf, parallel, paths};

/// Pins 12, 11, 5, 4, 3 and 2, from each board's schematic.
const UNO_PINS: &str = "RS=B4 E=B3 DB4=D5 DB5=D4 DB6=D3 DB7=D2";
const MEGA_PINS: &str = "RS=B6 E=B5 DB4=E3 DB5=G5 DB6=E5 DB7=E4";
const LEONARDO_PINS: &str = "RS=D6 E=B7 DB4=C6 DB5=D4 DB6=D0 DB7=D1";
const BACKPACK_PINS: &str = "RS=X0 RW=X1 E=X2 DB4=X4 DB5=X5 DB6=X6 DB7=X7";

/// An example, and what it shows after some time.
struct Example {
    name: &'static str,
    wiring: &'static str,
    pins: &'static str,
    after_ms: u32,
    text: &'static str,
}

const HELLO: Example = Example {
    name: "Hello",
    wiring: "m68-4bit",
    pins: UNO_PINS,
    after_ms: 1200,
    text: "Hello, it is 21°C\n1 s",
};

const EXAMPLES: [Example; 5] = [
    HELLO,
    Example {
        name: "Glyphs",
        after_ms: 3200,
        text: "r forty characters ▒\n    out of sight",
        ..HELLO
    },
    Example { name: "Dashboard", after_ms: 500, text: "Krak▒w 21.5°C\n 0", ..HELLO },
    Example {
        name: "Spi",
        wiring: "serial",
        pins: "STB=B2 SCK=B5 SIO=B3",
        after_ms: 100,
        text: "Three wires\nat 2 MHz",
    },
    Example {
        name: "Backpack",
        pins: BACKPACK_PINS,
        after_ms: 200,
        text: "Two wires\nthrough a PCF8574",
        ..HELLO
    },
];

/// Checks everything in the zip that can be checked without a board.
pub fn check() -> Result<()> {
    let library = Installation::new("arduino")?;
    let parts: [fn(&Installation) -> Result<()>; 5] =
        [check_tests, check_examples, check_digital_write, check_other_avr_boards, check_boards];
    parallel::for_each(&parts, |part| part(&library))
}

fn test_sketch(name: &str) -> PathBuf {
    paths::source(format!("ports/arduino/tests/{name}/{name}.ino"))
}

fn check_tests(library: &Installation) -> Result<()> {
    let builder = library.builder("tests", &UNO, "");
    ["Methods", "Text", "Buses"].iter().try_for_each(|name| judge(&builder, name, "registers"))?;
    check_frame(&builder)
}

/// The code for cores that the library does not know, run on the one core that there is.
fn check_digital_write(library: &Installation) -> Result<()> {
    let builder = library.builder("digital-write", &UNO, "-DVFD_USE_DIGITAL_WRITE");
    judge(&builder, "Buses", "digitalWrite")
}

fn judge(builder: &Builder, name: &str, variant: &str) -> Result<()> {
    let elf = builder.build(&test_sketch(name))?;
    let ports = [('B', 0..6), ('C', 0..4), ('D', 2..8), ('X', 0..8)].into_iter();
    let pins =
        ports.flat_map(|(port, bits)| bits.map(move |bit| format!("{port}{bit}={port}{bit}")));
    let pins: Vec<String> = pins.collect();
    let recording = avr::run(UNO.mcu, &elf, &pins.iter().map(String::as_str).collect::<Vec<_>>())?;
    let trace = elf.with_extension("trace");
    paths::write(&trace, recording.trace)?;
    let mut judge = command("cargo");
    judge.env("RUST_BACKTRACE", "0");
    judge.args(["run", "--locked", "--quiet", "--package=arduino-judge", "--"]).arg(trace);
    print!("{name}, through {variant}: {}", judge.read()?);
    Ok(())
}

fn check_frame(builder: &Builder) -> Result<()> {
    const FRAME: &str = "The quick brown fox \njumps over lazy dogs";
    const TICK: &str = "Temp 21.5C   Fan 40%\nTime 12:34:57  Ready";
    let elf = builder.build(&test_sketch("Frame"))?;
    let recording = avr::run(UNO.mcu, &elf, &UNO_PINS.split(' ').collect::<Vec<_>>())?;
    for (number, name, text) in [(1, "Frame", FRAME), (2, "Tick", TICK), (3, "F() Frame", FRAME)] {
        let job = recording.job(number)?;
        recording.replay(Some(job), &["newhaven-m0220md", "m68-4bit", "--expect", text])?;
        println!("{name}: {} us", job.microseconds());
    }
    Ok(())
}

fn check_examples(library: &Installation) -> Result<()> {
    let count = library.file("examples").read_dir()?.count();
    // The other one, Probe, has a step of its own.
    ensure!(count == EXAMPLES.len() + 1, "the zip has {count} examples, and not all are tested");
    let builder = library.builder("examples", &UNO, "");
    for example in &EXAMPLES {
        let elf = run_example(library, &builder, &UNO, example)?;
        if example.name == "Glyphs" {
            check_nothing_unused(&elf)?;
        }
    }
    Ok(())
}

fn check_other_avr_boards(library: &Installation) -> Result<()> {
    for (board, pins) in [(&MEGA, MEGA_PINS), (&LEONARDO, LEONARDO_PINS)] {
        let builder = library.builder(board.mcu, board, "");
        run_example(library, &builder, board, &Example { pins, ..HELLO })?;
    }
    Ok(())
}

fn run_example(
    library: &Installation,
    builder: &Builder,
    board: &Board,
    &Example { name, wiring, pins, after_ms, text }: &Example,
) -> Result<PathBuf> {
    let elf = builder.build(&library.file(&format!("examples/{name}/{name}.ino")))?;
    let stop = format!("--stop-ms={after_ms}");
    let arguments: Vec<&str> = pins.split(' ').chain([stop.as_str()]).collect();
    let recording = avr::run(board.mcu, &elf, &arguments)?;
    let verdict = recording.replay(None, &["newhaven-m0220md", wiring, "--expect", text]);
    verdict.with_context(|| format!("{name} on an {}", board.mcu))?;

    let [flash, ram] = elf::flash_and_ram(&AVR, &elf)?;
    println!("{name} on an {}: {flash} bytes of flash, {ram} of RAM", board.mcu);
    Ok(elf)
}

/// A raw sketch on one bus pays for no other, nor for UTF-8, reading or the screen.
fn check_nothing_unused(elf: &Path) -> Result<()> {
    const UNUSED: &str = "m68_8bit bus_i80 bus_serial bus_spi bus_i2c SPIClass TwoWire VfdSerial \
        readPin vfd_write_mixed vfd_print vfd_module_init vfd_screen vfd_font";
    ensure!(elf::defines(elf, "vfd_bus_m68_4bit")?, "the sketch has no symbol for its own bus");
    for symbol in elf::symbols(elf)? {
        let is_unused = UNUSED.split(' ').any(|part| symbol.name.contains(part));
        ensure!(!is_unused, "{} links {}", elf.display(), symbol.name);
    }
    Ok(())
}
