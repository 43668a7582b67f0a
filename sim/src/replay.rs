//! Replaying a text trace of edges, such as an emulator writes.

use crate::{Pin, Sim};
use std::fmt;

/// A line of a trace that cannot be replayed.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct TraceError {
    /// Its number, from 1.
    pub line: usize,
    reason: String,
}

impl fmt::Display for TraceError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}: {}", self.line, self.reason)
    }
}

impl std::error::Error for TraceError {}

impl Sim {
    /// Replays lines of `<ns> <pin> <0|1>` in order, and returns how many there were. Time counts
    /// from the start of the simulation. A pin is a name or a number. `z` for the level makes the
    /// pin an input until its next level. `#` starts a comment.
    ///
    /// A bad trace changes nothing. If its times are not true, set `options.ignore_timing` first.
    pub fn replay(&mut self, trace: &str) -> Result<usize, TraceError> {
        let mut edges = Vec::new();
        let mut earliest = self.now;
        for (index, line) in trace.lines().enumerate() {
            let edge =
                parse(line, earliest).map_err(|reason| TraceError { line: index + 1, reason })?;
            earliest = edge.map_or(earliest, |edge| edge.time_ns);
            edges.extend(edge);
        }
        edges.iter().for_each(|&edge| self.replay_edge(edge));
        Ok(edges.len())
    }

    /// A trace is taken at the module's connector, so it includes a peripheral's lines.
    pub(crate) fn replay_edge(&mut self, Edge { time_ns, pin, level }: Edge) {
        self.advance_to_ns(time_ns);
        let line = self.usable_line(pin, self.lines.wired);
        self.lines.inputs = self.lines.inputs & !line | if level.is_none() { line } else { 0 };
        self.drive(line, if level == Some(true) { line } else { 0 });
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Edge {
    time_ns: u64,
    pin: Pin,
    level: Option<bool>,
}

pub(crate) fn parse(line: &str, earliest: u64) -> Result<Option<Edge>, String> {
    let content = line.split_once('#').map_or(line, |(content, _)| content);
    let fields: Vec<&str> = content.split_whitespace().collect();
    let [time, pin, level] = fields[..] else {
        return match fields.len() {
            0 => Ok(None),
            _ => Err("expected <ns> <pin> <0|1>".into()),
        };
    };
    let time_ns =
        time.parse().map_err(|_| format!("`{time}` is not a whole number of nanoseconds"))?;
    if time_ns < earliest {
        return Err(format!("time runs backwards, from {earliest} to {time_ns}"));
    }
    let pin = Pin::from_name(pin)
        .or_else(|| Pin::from_number(pin.parse().ok()?))
        .ok_or_else(|| format!("`{pin}` is not one of {}", Pin::ALL.map(Pin::name).join(" ")))?;
    let level = match level {
        "0" => Some(false),
        "1" => Some(true),
        "z" | "Z" => None,
        _ => return Err(format!("`{level}` is not 0, 1 or z")),
    };
    Ok(Some(Edge { time_ns, pin, level }))
}
