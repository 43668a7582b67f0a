//! `vfd-replay`: shows what a capture or a trace does to a module, and judges it.

mod input;

use input::Input;
use std::fs::File;
use std::io::{self, BufWriter, IsTerminal, Seek, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use vfd_sim::capture::{self, Outputs, Report, Result, Settings};
use vfd_sim::{Module, Readings, Rom, Sim, Terminal, Wiring};

const USAGE: &str = "\
Usage: vfd-replay [OPTIONS] MODULE WIRING [FILE]

Replays FILE, or the standard input, and prints the visible text. FILE is a logic analyser's capture
(a sigrok session, VCD or CSV) or a text trace, with lines of `<ns> <pin> <0|1>`.
Exits with 1 for a violation or the wrong text, and with 2 for bad input.

  --list               List each instruction and character, with its time
  --ignore-timing      Judge framing and picture only, for emulators whose time is not true
  --opposite-readings  Take the other reading wherever the datasheets disagree
  --size COLUMNSxROWS  Another size
  --rom ROM            Another character ROM
  --expect TEXT        The text that must be visible, with \\n between rows
  --draw               Print the dots instead of the text
  --png FILE           Save a picture of the glass
  --vcd FILE           Save the waveform

For captures:
  --map PIN=CHANNEL,...  Channels with unusual names, such as RS=D0,E=D1
  --sample-rate RATE     The analyser's rate, such as 24MHz, if the file does not give it
  --power-on TIME        When the module got its supply, such as 0 or 12.5ms; by default, long ago";

#[derive(Default)]
struct Request {
    ignore_timing: bool,
    opposite_readings: bool,
    draw: bool,
    list: bool,
    settings: Settings,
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
            Long("list") => request.list = true,
            Long("map") => request.settings.mapping.add(&parser.value()?.string()?)?,
            Long("sample-rate") => {
                let rate = parser.value()?.string()?;
                request.settings.period_ns = Some(capture::parse_period_ns(&rate)?);
            }
            Long("power-on") => {
                let time = parser.value()?.string()?;
                request.settings.power_on_ns = Some(capture::parse_time_ns(&time)?);
            }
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

fn replay(request: &Request) -> Result<(Sim, Report)> {
    let (module, wiring, path) = match &request.operands[..] {
        [module, wiring] => (module, wiring, None),
        [module, wiring, path] => (module, wiring, Some(path.as_str()).filter(|&path| path != "-")),
        _ => return Err(format!("expected a module, a wiring and a file\n\n{USAGE}").into()),
    };
    let mut module = choose("module", module, Module::ALL)?;
    module.rom = request.rom.unwrap_or(module.rom);
    if let Some((columns, rows)) = request.size {
        module = module.with_size(columns, rows);
    }
    let wirings = Wiring::ALL.map(|wiring| (wiring.name(), wiring));
    let mut sim = Sim::new(module, choose("wiring", wiring, &wirings)?)?;
    sim.options.ignore_timing = request.ignore_timing;
    if request.opposite_readings {
        sim.readings = Readings::opposite();
    }

    // A listing on the terminal shows progress enough.
    let shows_progress = !(request.list && io::stdout().is_terminal());
    let mut out = BufWriter::new(io::stdout());
    // The file that --vcd names stays as it is until the input has proved good.
    let mut draft = request.vcd.is_some().then(tempfile::tempfile).transpose()?.map(BufWriter::new);
    let outputs = Outputs {
        listing: request.list.then_some(&mut out),
        waveform: draft.as_mut().map(|draft| draft as &mut dyn Write),
    };
    let report = Input::open(path, shows_progress)
        .map_err(Into::into)
        .and_then(|input| capture::replay(&mut sim, input, &request.settings, outputs))
        .map_err(|error| match path {
            Some(path) if !is_closed_pipe(&*error) => format!("{path}: {error}").into(),
            _ => error,
        })?;
    out.flush()?;
    if let (Some(draft), Some(path)) = (&mut draft, &request.vcd) {
        save(draft.get_mut(), path).map_err(|error| format!("{}: {error}", path.display()))?;
    }
    Ok((sim, report))
}

fn save(draft: &mut File, path: &Path) -> io::Result<u64> {
    draft.rewind()?;
    io::copy(draft, &mut File::create(path)?)
}

/// The reader of the output, such as `head`, has seen enough.
fn is_closed_pipe(error: &(dyn std::error::Error + 'static)) -> bool {
    error.downcast_ref::<io::Error>().is_some_and(|error| error.kind() == io::ErrorKind::BrokenPipe)
}

/// Says whether the file passed.
fn run() -> Result<bool> {
    let mut out = io::stdout();
    let Some(request) = parse_arguments()? else {
        let (modules, roms) = (names(Module::ALL).join(" "), names(Rom::ALL).join(" "));
        let wirings = Wiring::ALL.map(Wiring::name).join(" ");
        writeln!(out, "{USAGE}\n\nModules: {modules}\nWirings: {wirings}\nROMs: {roms}")?;
        return Ok(true);
    };
    let (sim, report) = replay(&request)?;
    if request.draw {
        Terminal::for_stdout().draw(&sim, &mut out)?;
    } else {
        writeln!(out, "{}", sim.text())?;
    }
    if let Some(path) = &request.png {
        sim.save_png(path).map_err(|error| format!("{}: {error}", path.display()))?;
    }
    let mismatch = request.expect.and_then(|text| sim.check_text(&text).err());
    eprint!("{report}");
    if let Some(mismatch) = &mismatch {
        eprintln!("{mismatch}");
    }
    Ok(report.passes() && mismatch.is_none())
}

fn main() -> ExitCode {
    match run() {
        Ok(true) => ExitCode::SUCCESS,
        Ok(false) => ExitCode::FAILURE,
        Err(error) if is_closed_pipe(&*error) => ExitCode::from(2),
        Err(error) => {
            eprintln!("vfd-replay: {error}");
            ExitCode::from(2)
        }
    }
}
