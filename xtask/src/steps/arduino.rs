//! The Arduino library, from its zip: sketches in simavr, and a link for each board.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

use crate::arduino::{
    Board, Builder, DROP_INS, Installation, LEONARDO, MEGA, UNO, check_boards, check_names,
};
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
    library: &'static str,
    name: &'static str,
    wiring: &'static str,
    pins: &'static str,
    after_ms: u32,
    text: &'static str,
}

const HELLO: Example = Example {
    library: "libvfd",
    name: "Hello",
    wiring: "m68-4bit",
    pins: UNO_PINS,
    after_ms: 1200,
    text: "Hello, it is 21°C\n1 s",
};

const EXAMPLES: [Example; 8] = [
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
        ..HELLO
    },
    Example {
        name: "Backpack",
        pins: BACKPACK_PINS,
        after_ms: 200,
        text: "Two wires\nthrough a PCF8574",
        ..HELLO
    },
    Example { library: "libvfd-lcd", name: "HelloLcd", text: "Seconds so far\n1", ..HELLO },
    Example {
        library: "libvfd-i2c",
        name: "HelloI2c",
        pins: BACKPACK_PINS,
        after_ms: 400,
        text: "Two wires\nas before",
        ..HELLO
    },
    Example {
        library: "libvfd-spi",
        name: "HelloSpi",
        wiring: "serial",
        pins: "SIO=D2 SCK=D3 STB=D4",
        after_ms: 200,
        text: "Three wires\nas before",
    },
];

/// Checks everything in the zip that can be checked without a board.
pub fn check() -> Result<()> {
    check_names()?;
    let library = Installation::new("arduino")?;
    let parts: [fn(&Installation) -> Result<()>; 6] = [
        check_classes,
        check_drop_ins,
        check_examples,
        check_digital_write,
        check_other_avr_boards,
        check_boards,
    ];
    parallel::for_each(&parts, |part| part(&library))
}

fn test_sketch(name: &str) -> PathBuf {
    paths::source(format!("ports/arduino/tests/{name}/{name}.ino"))
}

/// It has add-on libraries, and stand-ins for those that the drop-ins replace.
fn test_builder<'a>(library: &'a Installation, name: &str) -> Builder<'a> {
    library.builder(name, &UNO, "").with_libraries(paths::source("ports/arduino/tests/libraries"))
}

fn check_classes(library: &Installation) -> Result<()> {
    let builder = test_builder(library, "classes");
    for name in ["Methods", "Text", "Screen", "Flash", "Buses", "Modules", "Beside"] {
        judge(&builder, name, "registers")?;
    }
    check_frame(&builder, "Frame")
}

fn check_drop_ins(library: &Installation) -> Result<()> {
    let builder = test_builder(library, "drop-ins");
    ["DropIn", "DropInBuses"].iter().try_for_each(|name| judge(&builder, name, "registers"))?;
    check_frame(&builder, "DropInFrame")?;
    check_refused(&builder, "TooLate", "Put VfdLiquidCrystal.h before every other #include")
}

fn check_refused(builder: &Builder, name: &str, reason: &str) -> Result<()> {
    let error = builder.build(&test_sketch(name)).err();
    let error = error.with_context(|| format!("{name} should not build"))?;
    ensure!(error.to_string().contains(reason), error);
    Ok(())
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

fn check_frame(builder: &Builder, sketch: &str) -> Result<()> {
    const FRAME: &str = "The quick brown fox \njumps over lazy dogs";
    const TICK: &str = "Temp 21.5C   Fan 40%\nTime 12:34:57  Ready";
    let elf = builder.build(&test_sketch(sketch))?;
    let recording = avr::run(UNO.mcu, &elf, &UNO_PINS.split(' ').collect::<Vec<_>>())?;
    for (number, name, text) in [(1, "Frame", FRAME), (2, "Tick", TICK), (3, "F() Frame", FRAME)] {
        let job = recording.job(number)?;
        recording.replay(Some(job), &["newhaven-m0220md", "m68-4bit", "--expect", text])?;
        println!("{sketch}, job {name}: {} us", job.microseconds());
    }
    Ok(())
}

fn check_examples(library: &Installation) -> Result<()> {
    let mut count = 0;
    for name in DROP_INS.iter().chain(&[HELLO.library]) {
        count += library.library(name).join("examples").read_dir()?.count();
    }
    // The other one, Probe, has a step of its own.
    ensure!(count == EXAMPLES.len() + 1, "the zips have {count} examples, and not all are tested");
    let builder = library.builder("examples", &UNO, "");
    for example in &EXAMPLES {
        let elf = run_example(library, &builder, &UNO, example)?;
        if ["Glyphs", "HelloLcd"].contains(&example.name) {
            check_nothing_unused(&elf)?;
        }
    }
    check_smaller_hellos(library, &builder)?;
    check_refused(&builder, "Unasked", "vfd_needs_the_sketch_to_include_VfdLiquidCrystal_h")
}

/// Hello, with each of the smaller kinds of text.
fn check_smaller_hellos(library: &Installation, builder: &Builder) -> Result<()> {
    const MODULE: &str = "vfd_newhaven_m0220md";
    let hello = paths::read(&library.file("examples/Hello/Hello.ino"))?;
    for kind in ["vfdBasic", "vfdRaw"] {
        let sketch = paths::output(format!("arduino/{kind}"))?.join(format!("{kind}.ino"));
        paths::write(&sketch, hello.replace(MODULE, &format!("{kind}({MODULE})")))?;
        let elf = builder.build(&sketch)?;
        ensure!(!elf::defines(&elf, "vfd_internal_stream_write")?, "{kind} links all of UTF-8");
        let [flash, ram] = elf::flash_and_ram(&AVR, &elf)?;
        println!("Hello with {kind}: {flash} bytes of flash, {ram} of RAM");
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
    &Example { library: folder, name, wiring, pins, after_ms, text }: &Example,
) -> Result<PathBuf> {
    let elf =
        builder.build(&library.library(folder).join(format!("examples/{name}/{name}.ino")))?;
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
    const UNUSED: &str = "m68_8bit bus_i80 bus_serial bus_spi bus_i2c SPIClass TwoWire SerialLines \
        readPin stream_write vfd_print vfd_send_ vfd_module_init vfd_screen vfd_font";
    ensure!(
        elf::defines(elf, "vfd_bus_m68_4bit_bytes")?,
        "the sketch has no symbol for its own bus"
    );
    for symbol in elf::symbols(elf)? {
        let is_unused = UNUSED.split(' ').any(|part| symbol.name.contains(part));
        ensure!(!is_unused, "{} links {}", elf.display(), symbol.name);
    }
    Ok(())
}
