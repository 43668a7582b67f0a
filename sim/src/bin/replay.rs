//! `vfd-replay`: shows what a recorded trace does to a module, and judges it.

use std::error::Error;
use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;
use vfd_sim::{Module, Readings, Rom, Sim, Terminal, Wiring};

const USAGE: &str = "\
Usage: vfd-replay [OPTIONS] MODULE WIRING [TRACE]

Replays lines of `<ns> <pin> <0|1>` from TRACE, or from the standard input, and prints the visible
text. Exits with 1 for a violation or the wrong text, and with 2 for bad input.

  --ignore-timing      Judge framing and picture only, for emulators whose time is not true
  --opposite-readings  Take the other reading wherever the datasheets disagree
  --size COLUMNSxROWS  Another size
  --rom ROM            Another character ROM
  --expect TEXT        The text that must be visible, with \\n between rows
  --draw               Print the dots instead of the text
  --png FILE           Save a picture of the glass
  --vcd FILE           Save the waveform";

type Result<T> = std::result::Result<T, Box<dyn Error>>;

#[derive(Default)]
struct Request {
    ignore_timing: bool,
    opposite_readings: bool,
    draw: bool,
    size: Option<(u8, u8)>,
    rom: Option<Rom>,
    expect: Option<String>,
    png: Option<PathBuf>,
    vcd: Option<PathBuf>,
    operands: Vec<String>,
}

fn names<'a, T>(choices: &[(&'a str, T)]) -> Vec<&'a str> {
    choices.iter().map(|&(name, _)| name).collect()
}

fn choose<T: Copy>(what: &str, name: &str, choices: &[(&str, T)]) -> Result<T> {
    let names = names(choices);
    match names.iter().position(|choice| choice.eq_ignore_ascii_case(name)) {
        Some(index) => Ok(choices[index].1),
        None => Err(format!("no {what} `{name}`: choose from {}", names.join(", ")).into()),
    }
}

fn size(text: &str) -> Result<(u8, u8)> {
    text.split_once('x')
        .and_then(|(columns, rows)| columns.parse().ok().zip(rows.parse().ok()))
        .ok_or_else(|| format!("`{text}` is not a size such as 20x2").into())
}

/// `None` asks for help.
fn parse_arguments() -> Result<Option<Request>> {
    use lexopt::prelude::*;
    let (mut request, mut parser) = (Request::default(), lexopt::Parser::from_env());
    while let Some(argument) = parser.next()? {
        match argument {
            Long("ignore-timing") => request.ignore_timing = true,
            Long("opposite-readings") => request.opposite_readings = true,
            Long("draw") => request.draw = true,
            Long("size") => request.size = Some(size(&parser.value()?.string()?)?),
            Long("rom") => request.rom = Some(choose("ROM", &parser.value()?.string()?, Rom::ALL)?),
            Long("expect") => request.expect = Some(parser.value()?.string()?.replace("\\n", "\n")),
            Long("png") => request.png = Some(parser.value()?.into()),
            Long("vcd") => request.vcd = Some(parser.value()?.into()),
            Long("help") | Short('h') => return Ok(None),
            Value(operand) => request.operands.push(operand.string()?),
            _ => return Err(argument.unexpected().into()),
        }
    }
    Ok(Some(request))
}

fn replay(request: &Request) -> Result<Sim> {
    let (module, wiring, path) = match &request.operands[..] {
        [module, wiring] => (module, wiring, None),
        [module, wiring, path] => (module, wiring, Some(path).filter(|&path| path != "-")),
        _ => return Err(format!("expected a module, a wiring and a trace\n\n{USAGE}").into()),
    };
    let mut module = choose("module", module, Module::ALL)?;
    module.rom = request.rom.unwrap_or(module.rom);
    if let Some((columns, rows)) = request.size {
        module = module.with_size(columns, rows);
    }
    let wirings = Wiring::ALL.map(|wiring| (wiring.name(), wiring));
    let mut sim = Sim::new(module, choose("wiring", wiring, &wirings)?)?;
    sim.options.ignore_timing = request.ignore_timing;
    sim.options.record_waveform = request.vcd.is_some();
    if request.opposite_readings {
        sim.readings = Readings::opposite();
    }

    let trace = match path {
        Some(path) => std::fs::read_to_string(path).map_err(|error| format!("{path}: {error}"))?,
        None => io::read_to_string(io::stdin())?,
    };
    if sim.replay(&trace)? == 0 {
        return Err("the trace has no edges".into());
    }
    Ok(sim)
}

/// Says whether the trace passed.
fn run() -> Result<bool> {
    let mut out = io::stdout();
    let Some(request) = parse_arguments()? else {
        let (modules, roms) = (names(Module::ALL).join(" "), names(Rom::ALL).join(" "));
        let wirings = Wiring::ALL.map(Wiring::name).join(" ");
        writeln!(out, "{USAGE}\n\nModules: {modules}\nWirings: {wirings}\nROMs: {roms}")?;
        return Ok(true);
    };
    let sim = replay(&request)?;
    if request.draw {
        Terminal::for_stdout().draw(&sim, &mut out)?;
    } else {
        writeln!(out, "{}", sim.text())?;
    }
    if let Some(path) = &request.png {
        sim.save_png(path).map_err(|error| format!("{}: {error}", path.display()))?;
    }
    if let Some(path) = &request.vcd {
        sim.save_vcd(path).map_err(|error| format!("{}: {error}", path.display()))?;
    }
    let mismatch = request.expect.and_then(|text| sim.check_text(&text).err());
    let mut faults = Vec::from_iter(sim.check_no_violations().err());
    faults.extend(mismatch.map(|mismatch| mismatch.to_string()));
    for fault in &faults {
        eprintln!("{fault}");
    }
    Ok(faults.is_empty())
}

fn main() -> ExitCode {
    match run() {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::FAILURE,
        Err(error) => {
            eprintln!("vfd-replay: {error}");
            ExitCode::from(2)
        }
    }
}
