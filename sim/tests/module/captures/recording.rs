//! A logic analyser: it samples a simulation's pins, and saves them as the real ones do.

use super::Rig;
use crate::host::{Host, powered, scratch};
use std::io::{Cursor, Write};
use vfd_sim::{Sim, Wiring};
use zip::write::SimpleFileOptions;

/// What [`greeting`] shows.
pub const GREETING: &str = "Hello\nWorld";

#[derive(Clone)]
pub struct Recording {
    pub names: Vec<String>,
    /// The time and the levels at the start, and at each change. Bit n is channel n.
    pub changes: Vec<(u64, u32)>,
    pub period_ns: u64,
}

/// The exact VCD that the simulator saves of `act`, which starts after the power-up time.
pub fn own_vcd((module, wiring): Rig, act: impl FnOnce(&mut Sim)) -> String {
    let mut sim = powered(module, wiring);
    sim.options.record_waveform = true;
    act(&mut sim);
    let thread = std::thread::current();
    let path = scratch(&format!("{}.vcd", thread.name().unwrap().replace(':', "-")));
    sim.save_vcd(&path).unwrap();
    std::fs::read_to_string(path).unwrap()
}

pub fn initialise(sim: &mut Sim) {
    let takes_nibbles = matches!(sim.wiring(), Wiring::M68Bit4 | Wiring::I80Bit4);
    for &nibble in if takes_nibbles { &[0x30, 0x30, 0x30, 0x20][..] } else { &[] } {
        sim.strobe(false, nibble);
        sim.delay_ns(100_000);
    }
    sim.instructions(&[if takes_nibbles { 0x28 } else { 0x38 }, 0x0C, 0x01]);
}

pub fn greet(sim: &mut Sim) {
    initialise(sim);
    sim.data(b"Hello");
    sim.instructions(&[0xC0]);
    sim.data(b"World");
}

/// A start-up and two words, sampled at 2 MHz.
pub fn greeting(rig: Rig) -> Recording {
    Recording::of(rig, greet).sampled(500, 0)
}

impl Recording {
    /// Exact to the nanosecond. The first edge comes at 10 µs.
    pub fn of(rig: Rig, act: impl FnOnce(&mut Sim)) -> Self {
        let (mut names, mut codes, mut changes) = (Vec::new(), Vec::new(), Vec::new());
        for command in vcd::Parser::new(own_vcd(rig, act).as_bytes()) {
            match command.unwrap() {
                vcd::Command::VarDef(_, _, code, name, _) => {
                    names.push(name);
                    codes.push(code);
                }
                vcd::Command::Timestamp(time) => {
                    changes.push((time, changes.last().map_or(0, |&(_, levels)| levels)));
                }
                vcd::Command::ChangeScalar(code, value) => {
                    let bit = codes.iter().position(|own| *own == code).unwrap();
                    let (_, levels) = changes.last_mut().unwrap();
                    *levels = *levels & !(1 << bit) | u32::from(value == vcd::Value::V1) << bit;
                }
                _ => {}
            }
        }
        let start = changes[1].0 - 10_000;
        changes.iter_mut().for_each(|(time, _)| *time -= start);
        changes[0].0 = 0;
        Recording { names, changes, period_ns: 1 }
    }

    /// What an analyser sees whose first sample is taken at `start_ns`.
    pub fn sampled(&self, period_ns: u64, start_ns: u64) -> Self {
        let mut changes: Vec<(u64, u32)> = Vec::new();
        for &(time, levels) in &self.changes {
            let time = time.saturating_sub(start_ns).next_multiple_of(period_ns);
            changes.pop_if(|(last, _)| *last == time);
            if changes.last().is_none_or(|&(_, last)| last != levels) {
                changes.push((time, levels));
            }
        }
        Recording { names: self.names.clone(), changes, period_ns }
    }

    /// Gives the channels these names, in order.
    pub fn named(self, names: &str) -> Self {
        Recording { names: names.split(',').map(String::from).collect(), ..self }
    }

    fn hertz(&self) -> f64 {
        1e9 / self.period_ns as f64
    }

    fn samples(&self) -> impl Iterator<Item = u32> {
        let runs = self.changes.windows(2).map(|pair| (pair[0].1, pair[1].0 - pair[0].0));
        let runs = runs.chain(self.changes.last().map(|&(_, levels)| (levels, self.period_ns)));
        runs.flat_map(|(levels, ns)| std::iter::repeat_n(levels, (ns / self.period_ns) as usize))
    }

    fn cells(&self, levels: u32) -> String {
        let cell = |bit| if levels >> bit & 1 == 1 { "1" } else { "0" };
        Vec::from_iter((0..self.names.len()).map(cell)).join(",")
    }

    pub fn metadata(&self) -> String {
        let probes = (1..).zip(&self.names).map(|(number, name)| format!("probe{number}={name}\n"));
        let (probes, hertz) = (String::from_iter(probes), self.hertz());
        format!("[device 1]\ncapturefile=logic-1\nsamplerate={hertz} Hz\n{probes}unitsize=2\n")
    }

    pub fn raw_samples(&self) -> Vec<u8> {
        self.samples().flat_map(|levels| (levels as u16).to_le_bytes()).collect()
    }

    /// It has more than nine chunks, so that their order is not that of their names.
    pub fn session(&self) -> Vec<u8> {
        let (metadata, samples) = (self.metadata(), self.raw_samples());
        let chunks = Vec::from_iter(samples.chunks(samples.len() / 24 * 2));
        let names = Vec::from_iter((1..=chunks.len()).map(|number| format!("logic-1-{number}")));
        let mut entries = Vec::from_iter(names.iter().map(String::as_str).zip(chunks));
        entries.push(("metadata", metadata.as_bytes()));
        entries.sort();
        zip(&entries)
    }

    pub fn sigrok_vcd(&self) -> String {
        let code = |bit: usize| char::from(b'!' + bit as u8);
        let mut text =
            format!("$comment\n  Acquisition with 8/8 channels at {} Hz\n", self.hertz());
        text += "$end\n$timescale 1 ns $end\n$scope module libsigrok $end\n";
        for (bit, name) in self.names.iter().enumerate() {
            text += &format!("$var wire 1 {} {name} $end\n", code(bit));
        }
        text += "$upscope $end\n$enddefinitions $end\n";
        let mut last = !self.changes[0].1;
        for &(time, levels) in &self.changes {
            let changed = (0..self.names.len()).filter(|bit| (levels ^ last) >> bit & 1 == 1);
            let values = changed.map(|bit| format!(" {}{}", levels >> bit & 1, code(bit)));
            text += &format!("#{time}{}\n", String::from_iter(values));
            last = levels;
        }
        text
    }

    pub fn sigrok_comments(&self) -> String {
        let (names, hertz) = (self.names.join(", "), self.hertz());
        format!(
            "; CSV generated by libsigrok\n; Channels (8/8): {names}\n; Samplerate: {hertz} Hz\n"
        )
    }

    /// A row for each sample, without a time.
    pub fn sample_rows(&self) -> String {
        self.samples().map(|levels| self.cells(levels) + "\n").collect()
    }

    /// A row for each change, which starts with the time as `show` writes it.
    pub fn change_rows(&self, show: impl Fn(u64) -> String) -> String {
        let row = |&(time, levels)| format!("{},{}\n", show(time), self.cells(levels));
        self.changes.iter().map(row).collect()
    }

    pub fn sigrok_csv(&self) -> String {
        let labels = vec!["logic"; self.names.len()].join(",");
        format!("{}{labels}\n{}", self.sigrok_comments(), self.sample_rows())
    }

    pub fn saleae_csv(&self) -> String {
        let rows = self.change_rows(|ns| format!("{:.9}", ns as f64 / 1e9));
        format!("Time [s],{}\n{rows}", self.names.join(","))
    }
}

pub fn zip(entries: &[(&str, &[u8])]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in entries {
        zip.start_file(name, SimpleFileOptions::default()).unwrap();
        zip.write_all(bytes).unwrap();
    }
    zip.finish().unwrap().into_inner()
}
