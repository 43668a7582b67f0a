//! What `vfd-replay` does with a file. It is public only for that program and its fuzz target.
//!
//! A reader in `formats` turns the file into samples, the `player` puts them on the simulator's
//! pins, and the `observer` turns what the simulator logs into a listing and a report.

mod channels;
mod cures;
mod formats;
mod listing;
mod observer;
mod player;
mod report;
mod sampling;
mod start;

pub use channels::Mapping;
pub use report::Report;
pub use sampling::{parse_period_ns, parse_time_ns};

use crate::Sim;
use channels::Probes;
use formats::{Capture, Format};
use observer::Observer;
use player::Player;
use report::Clock;
use sampling::Sampling;
use std::io::{BufRead, Read, Seek, Write};

/// An error is a sentence for the user.
pub type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

/// The sampling period and the nibble phase are worked out from this many changes.
const LOOK_AHEAD: usize = 1 << 16;

/// What a capture may not say about itself.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Settings {
    /// The channels whose names are not the usual ones.
    pub mapping: Mapping,
    /// The time between samples.
    pub period_ns: Option<f64>,
    /// When the module got its supply, on the capture's time axis. `None` means long before.
    pub power_on_ns: Option<i64>,
}

/// What is written while the replay runs, so that none of it is kept in memory.
#[derive(Default)]
pub struct Outputs<'a> {
    /// Gets a line for each transfer and each violation.
    pub listing: Option<&'a mut dyn Write>,
    /// Gets the pins as a VCD.
    pub waveform: Option<&'a mut dyn Write>,
}

/// The pins from one instant on. Bit n of a mask is pin n.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
struct Sample {
    time_ns: i64,
    high: u32,
    /// Pins that nothing drives.
    floating: u32,
    /// Pins of which the capture has no record.
    unknown: u32,
}

/// Replays a capture or a text trace, whichever `input` holds, on a module that is just switched
/// on. An `input` that cannot seek will do.
pub fn replay(
    sim: &mut Sim,
    input: impl Read + Seek,
    settings: &Settings,
    outputs: Outputs,
) -> Result<Report> {
    sim.options.record_transfers = true;
    sim.options.record_waveform = outputs.waveform.is_some();
    let observer = Observer::new(sim, outputs);
    match formats::open(input, settings.period_ns)? {
        Format::Capture(capture) => replay_capture(sim, capture, settings, observer),
        Format::Trace(lines) if *settings == Settings::default() => {
            replay_trace(sim, lines, observer)
        }
        Format::Trace(_) => {
            Err("--map, --sample-rate and --power-on are for captures, not text traces".into())
        }
    }
}

fn replay_trace(sim: &mut Sim, mut lines: impl BufRead, mut observer: Observer) -> Result<Report> {
    let mut has_edges = false;
    for number in 1u64.. {
        let Some(line) = formats::read_line(&mut lines)? else { break };
        let edge = crate::replay::parse(&line, sim.now);
        if let Some(edge) = edge.map_err(|reason| format!("line {number}: {reason}"))? {
            has_edges = true;
            sim.replay_edge(edge);
            observer.collect(sim)?;
        }
    }
    if has_edges { observer.end(sim) } else { Err("the file has no edges".into()) }
}

fn replay_capture(
    sim: &mut Sim,
    mut capture: Box<dyn Capture + '_>,
    settings: &Settings,
    mut observer: Observer,
) -> Result<Report> {
    let probes = Probes::assign(sim, capture.channels(), &settings.mapping)?;
    let stated = settings.period_ns.or(capture.period_ns());
    let tick_ns = capture.tick_ns();

    let begin = |sim: &mut Sim, observer: &mut Observer, first: &[Sample]| -> Result<Player> {
        let sampling = Sampling::new(stated, tick_ns, first);
        let mut player = start::join(sim, probes.lines(), sampling, settings.power_on_ns, first)?;
        observer.begin(sim, Clock::Capture { origin_ns: player.origin_ns }, settings);
        observer.report.sampling = Some(sampling);
        first[1..].iter().try_for_each(|&sample| observer.watch(sim, &mut player, sample))?;
        Ok(player)
    };
    let (mut first, mut player) = (Vec::new(), None);
    capture.read(&probes.pins, &mut |sample| {
        if let Some(player) = &mut player {
            return observer.watch(sim, player, sample);
        }
        if settings.power_on_ns.is_some_and(|power_on| sample.time_ns <= power_on) {
            first.clear();
        }
        first.push(sample);
        if first.len() == LOOK_AHEAD {
            player = Some(begin(sim, &mut observer, &first)?);
        }
        Ok(())
    })?;
    let player = player.map_or_else(|| begin(sim, &mut observer, &first), Ok)?;
    observer.add_notes(sim, &player, &probes)?;
    observer.end(sim)
}
