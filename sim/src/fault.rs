//! Faults of the module, its cable and the host's callbacks.

use crate::{Pin, Sim};

/// Something that goes wrong with the module or its cable. On the serial bus, a strobe is a frame.
///
/// With two controllers, a stray strobe and a poke have a variant for each. The second's changes
/// nothing in a module that has only one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fault {
    /// Noise makes the module see a write strobe that the host did not send.
    StrayStrobe {
        /// RS at that moment.
        rs: bool,
        /// DB7 to DB0 at that moment. In 4-bit wiring only the high nibble counts.
        data: u8,
    },
    /// The module misses the next strobe.
    LostStrobe,
    /// The module sees RS inverted at the next strobe.
    MisreadRs,
    /// The module alone loses power. It is deaf again for its power-up time.
    PowerCycle,
    /// A line stays at one level, for the module and the host alike, until [`Sim::repair`].
    StuckPin {
        /// The line.
        pin: Pin,
        /// Its level.
        high: bool,
    },
    /// The module is unplugged until [`Sim::repair`]. Reads see the pull-ups.
    Absent,
    /// A byte of DDRAM changes. An address that does not exist changes nothing.
    PokeDdram {
        /// Its address.
        address: u8,
        /// Its new value.
        value: u8,
    },
    /// A byte of CGRAM changes.
    PokeCgram {
        /// Its address, modulo 64.
        address: u8,
        /// Its new value.
        value: u8,
    },
    /// As [`Fault::StrayStrobe`], on E2.
    SecondStrayStrobe {
        /// RS at that moment.
        rs: bool,
        /// DB7 to DB0 at that moment.
        data: u8,
    },
    /// As [`Fault::PokeDdram`], in the second controller.
    SecondPokeDdram {
        /// Its address.
        address: u8,
        /// Its new value.
        value: u8,
    },
    /// As [`Fault::PokeCgram`], in the second controller.
    SecondPokeCgram {
        /// Its address, modulo 64.
        address: u8,
        /// Its new value.
        value: u8,
    },
    /// The SPI peripheral holds SCK low, and enters mode 3 only inside its next write of a byte or
    /// more. If STB is low by then, that frame has 17 clocks and is lost.
    LateSpiMode,
}

/// How much a failing callback does before it reports the failure.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Failure {
    /// Nothing.
    Before,
    /// Half of its bytes or strobes, rounded down; nothing if it moves only pins.
    Midway,
    /// Everything.
    After,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Faults {
    /// Each with the number of strobes still to pass.
    scheduled: Vec<(u64, Fault)>,
    /// With the number of callbacks still to pass.
    failing: Option<(u64, Failure)>,
    loses_strobe: bool,
    misreads_rs: bool,
    pub is_absent: bool,
}

impl Faults {
    /// RS as the module sees it at a strobe, or `None` if it does not see the strobe.
    pub fn distort(&mut self, rs: bool) -> Option<bool> {
        let rs = rs ^ std::mem::take(&mut self.misreads_rs);
        let is_lost = std::mem::take(&mut self.loses_strobe);
        (!is_lost && !self.is_absent).then_some(rs)
    }

    /// Counts a callback, and says whether it fails.
    pub fn next_callback(&mut self) -> Option<Failure> {
        let (left, failure) = self.failing?;
        self.failing = left.checked_sub(1).map(|left| (left, failure));
        (left == 0).then_some(failure)
    }
}

impl Sim {
    /// Makes a fault happen now.
    pub fn inject(&mut self, fault: Fault) {
        self.apply(fault);
        self.settle();
    }

    /// Makes a fault happen just before a later strobe: 0 is the next one.
    pub fn schedule(&mut self, strobe: u64, fault: Fault) {
        self.faults.scheduled.push((strobe, fault));
    }

    /// Makes one later callback fail: 0 is the next one. Delays cannot fail and do not count.
    pub fn fail_callback(&mut self, callback: u64, failure: Failure) {
        self.faults.failing = Some((callback, failure));
    }

    /// Whether a scheduled fault or a callback's failure is still to come.
    pub fn has_pending_fault(&self) -> bool {
        !self.faults.scheduled.is_empty() || self.faults.failing.is_some()
    }

    /// Frees stuck pins, plugs an absent module in (it powers up), and cancels faults to come.
    pub fn repair(&mut self) {
        if std::mem::take(&mut self.faults).is_absent {
            self.restart(Some(self.now));
        }
        (self.lines.stuck, self.lines.stuck_high) = (0, 0);
        self.settle();
    }

    pub(crate) fn count_strobe(&mut self) {
        self.log.counts.strobes += 1;
        if self.faults.scheduled.is_empty() {
            return;
        }
        for (left, fault) in std::mem::take(&mut self.faults.scheduled) {
            match left.checked_sub(1) {
                Some(left) => self.faults.scheduled.push((left, fault)),
                None => self.apply(fault),
            }
        }
    }

    fn apply(&mut self, fault: Fault) {
        self.record_picture();
        let chip = usize::from(matches!(
            fault,
            Fault::SecondStrayStrobe { .. }
                | Fault::SecondPokeDdram { .. }
                | Fault::SecondPokeCgram { .. }
        ));
        match fault {
            _ if chip >= self.chips.len() => {}
            Fault::StrayStrobe { rs, data } | Fault::SecondStrayStrobe { rs, data } => {
                if !self.faults.is_absent {
                    self.take_word(chip, rs, self.on_data_pins(data));
                }
            }
            Fault::LateSpiMode => self.leave_spi_mode_3(),
            Fault::LostStrobe => self.faults.loses_strobe = true,
            Fault::MisreadRs => self.faults.misreads_rs = true,
            Fault::PowerCycle => self.restart(Some(self.now)),
            Fault::StuckPin { pin, high } => {
                let line = pin.mask() & self.lines.wired;
                self.lines.stuck |= line;
                self.lines.stuck_high = self.lines.stuck_high & !line | if high { line } else { 0 };
            }
            Fault::Absent => {
                self.faults.is_absent = true;
                self.restart(Some(self.now));
            }
            Fault::PokeDdram { address, value } | Fault::SecondPokeDdram { address, value } => {
                if let Some(index) = self.chips[chip].controller.index(address) {
                    self.chips[chip].controller.ddram[index] = value;
                }
            }
            Fault::PokeCgram { address, value } | Fault::SecondPokeCgram { address, value } => {
                self.chips[chip].controller.cgram[usize::from(address & 0x3F)] = value;
            }
        }
        self.record_picture();
    }
}
