//! Any file gives `vfd-replay` a verdict or an error, and a byte order mark changes neither.
//!
//! The first byte picks the module and the wiring, and the second the settings and what surrounds
//! the rest, so that a run with no corpus gets past the headers and a zip's checksums.
#![no_main]

use libfuzzer_sys::fuzz_target;
use std::io::{Cursor, Write, sink};
use vfd_sim::capture::{self, Outputs, Settings};
use vfd_sim::{Module, Sim, Wiring};
use zip::write::SimpleFileOptions;

const MODULES: [Module; 4] = [
    Module::GENERIC_PT6314,
    Module::GENERIC_NORITAKE_CUU,
    Module::GENERIC_HD44780,
    Module::NORITAKE_CU40045_UW1J,
];
const CHANNELS: [&str; 14] =
    ["RS", "E", "D4", "D5", "D6", "D7", "RW", "WR", "RD", "CS", "CLK", "SI", "E2", "RST"];

fn vcd_header() -> String {
    let wires =
        ('a'..).zip(CHANNELS).map(|(code, name)| format!("$var wire 1 {code} {name} $end\n"));
    let wires = String::from_iter(wires);
    format!("$timescale 1 us $end\n{wires}$var wire 4 z D [3:0] $end\n$enddefinitions $end\n")
}

/// What comes before the first zero byte is added to the metadata, and the rest are the samples.
fn session(bytes: &[u8]) -> Vec<u8> {
    let (keys, samples) = bytes.split_at(bytes.iter().position(|&byte| byte == 0).unwrap_or(0));
    let probes = (1..).zip(CHANNELS).map(|(number, name)| format!("probe{number}={name}\n"));
    let metadata = String::from_iter(probes) + "capturefile=logic\nunitsize=2\nsamplerate=1 MHz\n";
    let metadata = [metadata.as_bytes(), keys].concat();
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let options = SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored);
    for (name, bytes) in [("metadata", &metadata[..]), ("logic-1", samples)] {
        zip.start_file(name, options).unwrap();
        zip.write_all(bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

fn verdict(mut sim: Sim, file: &[u8], settings: &Settings) -> String {
    let outputs = Outputs { listing: Some(&mut sink()), waveform: Some(&mut sink()) };
    match capture::replay(&mut sim, Cursor::new(file), settings, outputs) {
        Ok(report) => format!("{}\n{report}", sim.text()),
        Err(error) => error.to_string(),
    }
}

fuzz_target!(|input: &[u8]| {
    let &[rig, form, ref bytes @ ..] = input else { return };
    let wiring = Wiring::ALL[usize::from(rig >> 2) % Wiring::ALL.len()];
    let Ok(sim) = Sim::new(MODULES[usize::from(rig & 3)], wiring) else { return };
    let settings = Settings {
        period_ns: (form & 4 != 0).then_some(1e9 / 24e6),
        power_on_ns: (form & 8 != 0).then_some(if form & 16 != 0 { -300_000_000 } else { 5000 }),
        ..Settings::default()
    };
    let file = match form & 3 {
        0 => bytes.to_vec(),
        1 => [vcd_header().as_bytes(), bytes].concat(),
        2 => [format!("Time [us],{}\n", CHANNELS.join(",")).as_bytes(), bytes].concat(),
        _ => session(bytes),
    };
    let plain = verdict(sim.clone(), &file, &settings);
    if file.is_ascii() && !file.starts_with(b"PK") {
        assert_eq!(verdict(sim, &["\u{FEFF}".as_bytes(), &file].concat(), &settings), plain);
    }
});
