//! Emptying the simulator's log as it fills, into the outputs and the report.

use super::channels::{Probes, pin_names};
use super::listing::{self, Target};
use super::player::{Bits, Player};
use super::report::{Clock, Report};
use super::{Outputs, Result, Sample, Settings};
use crate::render::waveform::Waveform;
use crate::serial::{DATA_HOLD_NS, SCK_PHASE_NS};
use crate::violation::Breach;
use crate::wiring::Bus;
use crate::{Pin, Rule, Sim, Transfer, Violation};
use std::io::Write;

pub(super) struct Observer<'a> {
    pub report: Report,
    listing: Option<&'a mut dyn Write>,
    waveform: Option<Waveform<&'a mut dyn Write>>,
    /// One for each controller.
    watched: Vec<Watched>,
    read: Option<Read>,
    knows_power_on: bool,
    has_reads: bool,
    /// Data came while the address was still a guess.
    has_unplaced_data: bool,
}

#[derive(Clone, Copy)]
struct Watched {
    /// As it was before the latest edge.
    target: Target,
    address_is_guess: bool,
    display_on_is_guess: bool,
}

/// A read whose answer is still coming over the wires.
struct Read {
    transfer: Transfer,
    target: Target,
    bits: u32,
}

impl<'a> Observer<'a> {
    pub fn new(sim: &Sim, outputs: Outputs<'a>) -> Self {
        Observer {
            report: Report::default(),
            listing: outputs.listing,
            waveform: outputs.waveform.map(Waveform::new),
            watched: watched(sim),
            read: None,
            knows_power_on: true,
            has_reads: false,
            has_unplaced_data: false,
        }
    }

    /// A capture begins, with the simulator in the state that was assumed for it.
    pub fn begin(&mut self, sim: &Sim, clock: Clock, settings: &Settings) {
        self.report.clock = clock;
        self.report.shortest_pulse_ns = match sim.wiring.bus() {
            Bus::Serial => SCK_PHASE_NS,
            Bus::M68 | Bus::I80 => sim.timing().write_pulse,
        };
        self.watched = watched(sim);
        self.knows_power_on = settings.power_on_ns.is_some();
    }

    pub fn watch(&mut self, sim: &mut Sim, player: &mut Player, sample: Sample) -> Result<()> {
        if let Some(bits) = player.play(sim, sample) {
            self.take_answer(sim, bits)?;
        }
        self.collect(sim)
    }

    /// Takes what the latest edge left in the log.
    pub fn collect(&mut self, sim: &mut Sim) -> Result<()> {
        let address_is_guess = self.watched.iter().all(|watched| watched.address_is_guess);
        for transfer in std::mem::take(&mut sim.log.transfers) {
            self.take_transfer(sim, transfer)?;
        }
        for violation in sim.log.violations.drain(..) {
            if violation.rule == Rule::DdramAddress && address_is_guess {
                continue;
            }
            if self.report.add(violation) {
                self.list(violation.time_ns, || format!("! {}", Breach(violation)))?;
            }
        }
        for doubt in &sim.log.doubts {
            self.report.add_doubt(*doubt);
            self.report.may_misread_data |= may_have_wrong_order(sim, doubt);
        }
        sim.log.doubts.clear();
        for (watched, chip) in self.watched.iter_mut().zip(&sim.chips) {
            watched.target = Target::of(&chip.controller);
        }
        if let Some(waveform) = &mut self.waveform {
            waveform.add(sim, &sim.log.waveform)?;
            sim.log.waveform.clear();
        }
        Ok(())
    }

    fn take_transfer(&mut self, sim: &Sim, transfer: Transfer) -> Result<()> {
        let watched = &mut self.watched[usize::from(transfer.second)];
        let target = watched.target;
        match (transfer.rs, transfer.read, transfer.byte) {
            (false, false, 0x01..=0x03 | 0x40..) => watched.address_is_guess = false,
            (false, false, 0x08..=0x0F) => watched.display_on_is_guess = false,
            (true, false, _) if !matches!(target, Target::Brightness) => {
                self.has_unplaced_data |= watched.address_is_guess;
            }
            _ => {}
        }
        if transfer.read && sim.lines.is_probed {
            self.has_reads = true;
            self.read = Some(Read { transfer: Transfer { byte: 0, ..transfer }, target, bits: 0 });
            return Ok(());
        }
        self.list(transfer.time_ns, || listing::describe(&sim.module, transfer, target))
    }

    /// The real module's answer replaces the simulator's.
    fn take_answer(&mut self, sim: &mut Sim, Bits { levels, count }: Bits) -> Result<()> {
        let Some(mut read) = self.read.take() else { return Ok(()) };
        let chip = &mut sim.chips[usize::from(read.transfer.second)];
        let is_whole = chip.controller.modes.eight_bit && sim.wiring.bus() != Bus::Serial;
        let count = if is_whole { 8 } else { count.min(4) };
        read.transfer.byte |= (levels & 0xFF << (8 - count)) >> read.bits;
        read.bits += count;
        if !read.transfer.rs && read.transfer.byte & 0x80 == 0 {
            // Modules are quicker than their datasheets, and this one has said that it is ready.
            chip.busy_since = None;
        }
        if read.bits < 8 {
            self.read = Some(read);
            return Ok(());
        }
        let Read { transfer, target, .. } = read;
        self.list(transfer.time_ns, || listing::describe(&sim.module, transfer, target))
    }

    fn list(&mut self, time_ns: u64, words: impl FnOnce() -> String) -> Result<()> {
        if let Some(listing) = &mut self.listing {
            writeln!(listing, "{:>15}  {}", self.report.clock.show(time_ns), words())?;
        }
        Ok(())
    }

    /// Adds what the user should know about a capture that has ended.
    pub fn add_notes(&mut self, sim: &Sim, player: &Player, probes: &Probes) -> Result<()> {
        let channels = probes.describe(sim);
        let still = pin_names(sim, player.probed & !player.moved & !Pin::Rst.mask());
        if sim.counts().strobes + sim.counts().transfers == 0 {
            let hint = if still.is_empty() { still } else { format!(" No change on {still}.") };
            return Err(format!("the capture has no strobe. {channels}{hint}").into());
        }
        let still_data = player.probed & !player.moved & (sim.wiring.data_lines() | Pin::Rs.mask());
        self.report.has_gaps = player.has_gaps;
        if player.has_moved_in_strobe {
            self.report.suspect_joined_strobes();
        }
        self.report.notes.push(channels);
        if still_data != 0 {
            let pins = pin_names(sim, still_data);
            let advice = "If the text is wrong, check the wire and the probe.";
            self.report.notes.push(format!("No change on {pins}. {advice}"));
        }
        let remarks = [
            (sim.picture().brightness_percent() == 0, "The display is off at the end."),
            (
                self.watched.iter().any(|watched| watched.display_on_is_guess),
                "The capture never turns the display on, so it is taken to be on already. If the \
                 capture holds the whole start-up, that missing instruction keeps the display dark.",
            ),
            (
                self.has_unplaced_data,
                "Data came before any address, so it is shown from the first cell.",
            ),
            (
                !self.knows_power_on && !sim.options.ignore_timing,
                "Not judged without --power-on: the wait after power-up (tIRSTD), and whether a \
                 function set came first.",
            ),
            (
                self.has_reads,
                "Not judged, as probes cannot tell who drives a line or when the host looks at it: \
                 contention, and the delay and hold times of reads.",
            ),
        ];
        let remarks = remarks.into_iter().filter(|(applies, _)| *applies);
        self.report.notes.extend(remarks.map(|(_, remark)| remark.to_owned()));
        Ok(())
    }

    pub fn end(self, sim: &Sim) -> Result<Report> {
        self.waveform.map(|waveform| waveform.end(sim)).transpose()?;
        Ok(self.report)
    }
}

/// Data that changes with the edge that takes it is read as held on a parallel bus, and as set up on
/// the serial one. The other order is as lawful if its own limit fits between two samples.
fn may_have_wrong_order(sim: &Sim, doubt: &Violation) -> bool {
    let other_limit = match doubt.rule {
        Rule::M68DataHold | Rule::I80DataHold => sim.timing().data_setup,
        Rule::SerialDataSetup => DATA_HOLD_NS,
        _ => return false,
    };
    doubt.seen == 0 && sim.uncertainty_ns > other_limit.into()
}

/// Only an assumption can have turned a display on this early.
fn watched(sim: &Sim) -> Vec<Watched> {
    let controllers = sim.chips.iter().map(|chip| &chip.controller);
    Vec::from_iter(controllers.map(|controller| Watched {
        target: Target::of(controller),
        address_is_guess: controller.modes.display_on,
        display_on_is_guess: controller.modes.display_on,
    }))
}
