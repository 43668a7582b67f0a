//! The recorded edges as a Value Change Dump.

use crate::{Pin, Sim};
use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::Path;

/// By this name, `vfd-replay` knows that a file's times are exact, unless it gives a sample rate.
/// cbindgen:ignore
pub(crate) const VCD_SCOPE: &str = "vfd";

impl Sim {
    /// Saves the edges seen while `options.record_waveform` was set, for PulseView or GTKWave.
    /// It is an error if there are none.
    pub fn save_vcd(&self, path: impl AsRef<Path>) -> io::Result<()> {
        if self.log.waveform.is_empty() {
            return Err(io::Error::other("no edges were recorded: set record_waveform first"));
        }
        let mut waveform = Waveform::new(BufWriter::new(File::create(path)?));
        waveform.add(self, &self.log.waveform)?;
        waveform.end(self)
    }
}

/// A dump that is written piece by piece.
pub(crate) struct Waveform<W: Write> {
    vcd: vcd::Writer<W>,
    /// Each pin's mask and variable.
    wires: Vec<(u32, vcd::IdCode)>,
    /// The time and the levels that were written last.
    last: Option<(u64, u32)>,
}

impl<W: Write> Waveform<W> {
    pub fn new(out: W) -> Self {
        Waveform { vcd: vcd::Writer::new(out), wires: Vec::new(), last: None }
    }

    /// Writes entries of the log's waveform.
    pub fn add(&mut self, sim: &Sim, entries: &[(u64, u32)]) -> io::Result<()> {
        for &(time, levels) in entries {
            match self.last {
                None => {
                    self.write_header(sim)?;
                    // This is the state before the first edge, which a viewer needs time to show.
                    self.write_change(time.saturating_sub(1), levels, u32::MAX)?;
                }
                Some((_, last)) if last == levels => {}
                Some((_, last)) => self.write_change(time, levels, levels ^ last)?,
            }
        }
        Ok(())
    }

    pub fn end(mut self, sim: &Sim) -> io::Result<()> {
        if self.last.is_none() {
            self.add(sim, &[(sim.now, sim.wire_levels())])?;
        }
        self.vcd.timestamp(sim.now.saturating_add(1))?;
        self.vcd.flush()
    }

    fn write_header(&mut self, sim: &Sim) -> io::Result<()> {
        if let Some(hertz) = 1_000_000_000u64.checked_div(sim.uncertainty_ns) {
            // The copy of a capture is no more exact than the capture. sigrok has the same words.
            self.vcd.comment(&format!("Sampled on all channels at {} Hz", hertz.max(1)))?;
        }
        self.vcd.timescale(1, vcd::TimescaleUnit::NS)?;
        self.vcd.add_module(VCD_SCOPE)?;
        for pin in Pin::ALL.into_iter().filter(|pin| pin.mask() & sim.lines.wired != 0) {
            self.wires.push((pin.mask(), self.vcd.add_wire(1, sim.pin_name(pin))?));
        }
        self.vcd.upscope()?;
        self.vcd.enddefinitions()
    }

    fn write_change(&mut self, time: u64, levels: u32, changed: u32) -> io::Result<()> {
        if self.last.replace((time, levels)).is_none_or(|(last_time, _)| last_time != time) {
            self.vcd.timestamp(time)?;
        }
        let mut wires = self.wires.iter().filter(|(mask, _)| changed & mask != 0);
        wires.try_for_each(|&(mask, wire)| self.vcd.change_scalar(wire, levels & mask != 0))
    }
}
