//! Putting samples on the simulator's pins.

use super::Sample;
use crate::wiring::Bus;
use crate::{Pin, Sim};

#[derive(Clone, Copy, Debug)]
pub(super) struct Player {
    /// The capture's time when the simulator's is 0.
    pub origin_ns: i64,
    /// The pins that have a channel.
    pub probed: u32,
    /// The pins that have changed.
    pub moved: u32,
    /// Whether the record of a pin has broken off.
    pub has_gaps: bool,
    /// Whether the host has moved a line in mid-strobe, as it seems to if a pause was not sampled.
    pub has_moved_in_strobe: bool,
    unknown: u32,
}

/// Part of the answer to a read, as the wires showed it.
#[derive(Clone, Copy, Debug)]
pub(super) struct Bits {
    /// The first bit is bit 7.
    pub levels: u8,
    pub count: u32,
}

impl Player {
    /// Gives the pins their first levels, with no edge.
    pub fn new(sim: &mut Sim, probed: u32, origin_ns: i64, first: Sample) -> Self {
        let lines = &mut sim.lines;
        let driven = probed & !first.floating & !first.unknown;
        lines.levels = first.high & driven | lines.resting & !driven;
        (lines.latch, lines.claimed, lines.inputs) = (lines.levels, probed, first.floating);
        lines.is_probed = true;
        Player {
            origin_ns,
            probed,
            moved: 0,
            has_gaps: false,
            has_moved_in_strobe: false,
            unknown: first.unknown,
        }
    }

    /// Returns the bits that the host reads at this instant, if any.
    pub fn play(&mut self, sim: &mut Sim, sample: Sample) -> Option<Bits> {
        let (before, answer) = (sim.lines.levels, sim.lines.answer);
        let high = sample.high & !sample.unknown | before & sample.unknown;
        self.has_gaps |=
            sample.unknown & !std::mem::replace(&mut self.unknown, sample.unknown) != 0;

        sim.advance_to_ns(sample.time_ns.abs_diff(self.origin_ns));
        sim.lines.inputs = sample.floating;
        let is_serial = sim.wiring.bus() == Bus::Serial;
        let clock_rises = !before & high & Pin::Sck.mask() != 0;
        if is_serial && clock_rises && before & Pin::Stb.mask() != 0 {
            // If STB falls in this sample too, the clock may well have gone idle first.
            sim.drive(Pin::Sck.mask(), high);
        }
        let strobe = sim.parallel.active_since();
        sim.drive(self.probed, high);
        let moved = before ^ sim.lines.levels;
        self.moved |= moved;
        if strobe.is_some() && strobe == sim.parallel.active_since() {
            let written = if answer.is_none() { sim.wiring.data_lines() } else { 0 };
            self.has_moved_in_strobe |= moved & (written | Pin::Rs.mask() | Pin::Rw.mask()) != 0;
        }

        let since = answer?.since;
        if is_serial {
            let levels = u8::from(sim.lines.is_high(Pin::Sio)) << 7;
            return clock_rises.then_some(Bits { levels, count: 1 });
        }
        let data = sim.wiring.data_lines();
        let has_ended = sim.lines.answer.is_none_or(|answer| answer.since != since);
        has_ended
            .then_some(Bits { levels: sim.on_data_pins(before as u8), count: data.count_ones() })
    }
}
