//! Replaying what logic analysers save. The tests make their own captures, in `recording`.

mod channels;
mod damage;
mod formats;
mod judging;
mod program;
mod recording;

use std::io::Cursor;
use vfd_sim::capture::{self, Outputs, Settings};
use vfd_sim::{Module, Sim, Wiring};

type Rig = (Module, Wiring);

const LCD: Rig = (Module::GENERIC_HD44780, Wiring::M68Bit4);
const SERIAL: Rig = (Module::GENERIC_PT6314, Wiring::Serial);

#[derive(Debug, PartialEq)]
struct Outcome {
    /// Without the spaces at the ends of its rows.
    text: String,
    listing: String,
    waveform: String,
    report: String,
    passes: bool,
}

fn try_replay(rig: Rig, file: impl AsRef<[u8]>, settings: &Settings) -> Result<Outcome, String> {
    let mut sim = Sim::new(rig.0, rig.1).unwrap();
    let (mut listing, mut waveform) = (Vec::new(), Vec::new());
    let outputs = Outputs { listing: Some(&mut listing), waveform: Some(&mut waveform) };
    let report = capture::replay(&mut sim, Cursor::new(file), settings, outputs);
    let report = report.map_err(|error| error.to_string())?;
    Ok(Outcome {
        text: Vec::from_iter(sim.text().lines().map(str::trim_end)).join("\n"),
        listing: String::from_utf8(listing).unwrap(),
        waveform: String::from_utf8(waveform).unwrap(),
        report: report.to_string(),
        passes: report.passes(),
    })
}

#[track_caller]
fn replay(rig: Rig, file: impl AsRef<[u8]>) -> Outcome {
    try_replay(rig, file, &Settings::default()).unwrap()
}

#[track_caller]
fn refusal(rig: Rig, file: impl AsRef<[u8]>) -> String {
    try_replay(rig, file, &Settings::default()).unwrap_err()
}

#[track_caller]
fn assert_says(text: &str, words: &str) {
    assert!(text.contains(words), "`{words}` is not in:\n{text}");
}
