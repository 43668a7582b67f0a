//! The wires: who drives each one, and which edges the module sees. Bit n of a mask is pin n.

use crate::wiring::{Bus, is_high};
use crate::{Backpack, Module, Pin, Rule, Sim, Wiring};

/// Undriven lines are pulled up, except that E, E2 and R/W rest at their inactive level. So a
/// host that first makes its strobes idle causes no edge.
const RESTING: u32 = 0x1_FFFF & !(Pin::E.mask() | Pin::Rw.mask());

#[derive(Clone, Debug)]
pub(crate) struct Lines {
    /// Every connected line.
    pub wired: u32,
    /// The lines that the host may use as pins.
    pub host: u32,
    /// The levels of undriven lines.
    pub resting: u32,
    /// The levels that the module sees.
    pub levels: u32,
    /// The host's output register.
    pub latch: u32,
    /// Lines that the host has written or made outputs.
    pub claimed: u32,
    /// Lines that the host has made inputs.
    pub inputs: u32,
    /// The levels come from probes on the wires, which cannot tell who drives them.
    pub is_probed: bool,
    pub stuck: u32,
    pub stuck_high: u32,
    /// What the module drives in a read.
    pub answer: Option<Answer>,
    /// The PCF8574's outputs.
    pub expander: u8,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Answer {
    pub levels: u32,
    pub since: u64,
    pub delay: (Rule, u32),
}

impl Lines {
    pub fn new(module: &Module, wiring: Wiring) -> Self {
        // A PT6314's reset pin is also its SIO; a CU-U's serial connector has both.
        let is_free = wiring.bus() != Bus::Serial || module.family.is_noritake();
        let reset = if module.reset_pulse_ns.is_some() && is_free { Pin::Rst.mask() } else { 0 };
        let e2 = if module.controllers() == 2 { Pin::E2.mask() } else { 0 };
        let (signals, resting) = (wiring.lines() | e2, RESTING & !e2);
        let (host, claimed, levels) = match wiring {
            Wiring::I2c(backpack) => {
                (0, signals, resting & !signals | backpack.levels(0xFF, e2 != 0))
            }
            _ => (wiring.host_lines() | e2, 0, resting),
        };
        Lines {
            wired: signals | reset,
            host: host | reset,
            resting,
            levels,
            latch: levels,
            claimed,
            inputs: 0,
            is_probed: false,
            stuck: 0,
            stuck_high: 0,
            answer: None,
            expander: 0xFF,
        }
    }

    pub fn driven(&self) -> u32 {
        self.claimed & !self.inputs
    }

    pub fn is_high(&self, pin: Pin) -> bool {
        self.levels & pin.mask() != 0
    }

    /// Moves some lines to their levels in `target`, and says whether that makes an edge.
    pub fn move_to(&mut self, lines: u32, target: u32) -> bool {
        let changed = (self.levels ^ target) & lines;
        self.levels ^= changed;
        changed != 0
    }

    fn with_stuck(&self, levels: u32) -> u32 {
        levels & !self.stuck | self.stuck_high
    }
}

impl Sim {
    /// Sets some of the host's outputs at one instant.
    pub(crate) fn drive(&mut self, lines: u32, levels: u32) {
        self.lines.latch = self.lines.latch & !lines | levels & lines;
        self.lines.claimed |= lines;
        self.settle();
    }

    /// Sets the outputs of the backpack's PCF8574.
    pub(crate) fn drive_expander(&mut self, backpack: Backpack, byte: u8) {
        let changed = std::mem::replace(&mut self.lines.expander, byte) ^ byte;
        self.log.counts.backlight_switches += u64::from(is_high(changed, backpack.backlight));
        self.drive(self.lines.wired & !Pin::Rst.mask(), backpack.levels(byte, self.has_e2()));
    }

    /// Lets the module see what has changed on the wires.
    pub(crate) fn settle(&mut self) {
        if self.starts_strobe(self.target()) {
            self.count_strobe();
        }
        // A fault that was due at this strobe may have changed it.
        let target = self.target();
        if target != self.lines.levels {
            self.record_waveform();
            if self.lines.move_to(Pin::Rst.mask(), target) {
                self.reset_edge(self.lines.is_high(Pin::Rst));
            }
            match self.wiring.bus() {
                Bus::Serial => self.serial_edges(target),
                Bus::M68 | Bus::I80 => self.parallel_edges(target),
            }
            self.lines.levels = target;
            self.record_waveform();
        }
        if self.lines.answer.is_some() {
            self.violate_on_lines(Rule::Contention, self.driven_data());
        } else if self.parallel.read_ended.is_some() && self.driven_data() != 0 {
            self.check_read_release();
        }
    }

    /// The levels that the wires are about to have.
    fn target(&self) -> u32 {
        let mut driven = self.lines.driven();
        if self.options.read_line_tied {
            driven &= !(Pin::Rw.mask() | Pin::Rd.mask());
        }
        self.lines.with_stuck(self.lines.latch & driven | self.lines.resting & !driven)
    }

    fn starts_strobe(&self, target: u32) -> bool {
        // Strobes rest at their inactive level, and lines that are not wired never move.
        const STROBES: u32 = Pin::E.mask() | Pin::Wr.mask() | Pin::Rd.mask() | Pin::Stb.mask();
        (target ^ self.lines.levels) & (target ^ self.lines.resting) & STROBES != 0
    }

    /// The data lines on which the host would fight the module.
    fn driven_data(&self) -> u32 {
        if self.lines.is_probed {
            return 0;
        }
        // A PCF8574's high is only a weak pull-up.
        let weak = if matches!(self.wiring, Wiring::I2c(_)) { self.lines.latch } else { 0 };
        self.lines.driven() & self.wiring.data_lines() & !weak
    }

    /// Checks that the host drives the lines that the module is about to sample.
    pub(crate) fn require_driven(&mut self, lines: u32) {
        self.violate_on_lines(Rule::Undriven, lines & !self.lines.driven());
    }

    /// The level that the host reads on a pin.
    pub(crate) fn sample(&mut self, pin: Pin) -> bool {
        self.violate_on_lines(Rule::ReadOfOutput, pin.mask() & self.lines.driven());
        let is_valid =
            self.lines.answer.is_none_or(|Answer { since, delay: (rule, limit), .. }| {
                self.require(rule, Some(since), limit)
            });
        (if is_valid { self.wire_levels() } else { self.lines.levels }) & pin.mask() != 0
    }

    /// What a probe on the wires would show.
    pub(crate) fn wire_levels(&self) -> u32 {
        let data = self.wiring.data_lines();
        // A capture has the real module's answer on its wires already.
        self.lines.answer.filter(|_| !self.lines.is_probed).map_or(self.lines.levels, |answer| {
            self.lines.with_stuck(self.lines.levels & !data | answer.levels & data)
        })
    }

    fn record_waveform(&mut self) {
        if self.options.record_waveform {
            let levels = self.wire_levels();
            if self.log.waveform.last().is_none_or(|&(_, last)| last != levels) {
                self.log.waveform.push((self.now, levels));
            }
        }
    }
}
