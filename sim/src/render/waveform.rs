//! The recorded edges as a Value Change Dump.

use crate::{Pin, Sim};
use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::Path;

/// By this name, `vfd-replay` knows that a file's times are exact.
/// cbindgen:ignore
pub(crate) const VCD_SCOPE: &str = "vfd";

impl Sim {
    /// Saves the edges seen while `options.record_waveform` was set, for PulseView or GTKWave.
    /// It is an error if there are none.
    pub fn save_vcd(&self, path: impl AsRef<Path>) -> io::Result<()> {
        let Some(&(_, first)) = self.log.waveform.first() else {
            return Err(io::Error::other("no edges were recorded: set record_waveform first"));
        };
        let mut file = BufWriter::new(File::create(path)?);
        let mut vcd = vcd::Writer::new(&mut file);
        vcd.timescale(1, vcd::TimescaleUnit::NS)?;
        vcd.add_module(VCD_SCOPE)?;
        let wired = Pin::ALL.into_iter().filter(|pin| pin.mask() & self.lines.wired != 0);
        let wires = wired.map(|pin| Ok((pin.mask(), vcd.add_wire(1, self.pin_name(pin))?)));
        let wires = wires.collect::<io::Result<Vec<_>>>()?;
        vcd.upscope()?;
        vcd.enddefinitions()?;

        let (mut last_time, mut last) = (None, !first);
        for (index, &(time, levels)) in self.log.waveform.iter().enumerate() {
            // The first entry is the state before the first edge, which a viewer needs time to show.
            let time = if index == 0 { time.saturating_sub(1) } else { time };
            if last_time.replace(time) != Some(time) {
                vcd.timestamp(time)?;
            }
            for &(mask, wire) in wires.iter().filter(|(mask, _)| (levels ^ last) & mask != 0) {
                vcd.change_scalar(wire, levels & mask != 0)?;
            }
            last = levels;
        }
        vcd.timestamp(self.now.saturating_add(1))?;
        file.flush()
    }
}
