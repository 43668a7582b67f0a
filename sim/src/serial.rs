//! The 3-wire serial bus: frames and their timing, which all its modules share.

use crate::lines::Answer;
use crate::{Pin, Rule, Sim, Wiring};

pub(crate) const STB_SETUP_NS: u32 = 100;
pub(crate) const STB_HOLD_NS: u32 = 500;
pub(crate) const STB_HIGH_NS: u32 = 500;
const SCK_CYCLE_NS: u32 = 500;
pub(crate) const SCK_PHASE_NS: u32 = 200;
const DATA_SETUP_NS: u32 = 100;
pub(crate) const DATA_HOLD_NS: u32 = 100;
const READ_WAIT_NS: u32 = 1000;
const READ_DELAY_NS: u32 = 150;

const START_READ: u8 = 0x04;
const START_RS: u8 = 0x02;

#[derive(Clone, Debug, Default)]
pub(crate) struct Serial {
    pub frame: Option<Frame>,
    stb_changed: Option<u64>,
    pub sck_rose: Option<u64>,
    sck_fell: Option<u64>,
    sampled: Option<u64>,
    data_changed: Option<u64>,
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Frame {
    clocks: u64,
    /// The last eight bits clocked in, up to the sixteenth.
    shifter: u8,
    /// A valid start byte, once it is in.
    start: Option<u8>,
    reply: Option<u8>,
}

impl Frame {
    fn is_read(&self) -> bool {
        self.start.is_some_and(|start| start & START_READ != 0)
    }
}

impl Serial {
    /// The module loses power: the rest of the frame means nothing to it.
    pub fn abandon_frame(&mut self) {
        self.frame = None;
    }
}

impl Sim {
    pub(crate) fn serial_edges(&mut self, target: u32) {
        if self.lines.is_high(Pin::Stb) && self.lines.move_to(Pin::Stb.mask(), target) {
            self.frame_starts();
        }
        if self.lines.move_to(Pin::Sio.mask(), target) {
            self.require(Rule::SerialDataHold, self.serial.sampled, DATA_HOLD_NS);
            self.serial.data_changed = Some(self.now);
        }
        if self.lines.move_to(Pin::Sck.mask(), target) {
            let rose = self.lines.is_high(Pin::Sck);
            // While STB is high, the clock may be serving another device.
            if let Some(frame) = self.serial.frame {
                self.serial.frame =
                    Some(if rose { self.clock_rises(frame) } else { self.clock_falls(frame) });
            }
            *(if rose { &mut self.serial.sck_rose } else { &mut self.serial.sck_fell }) =
                Some(self.now);
        }
        if self.lines.move_to(Pin::Stb.mask(), target) {
            self.frame_ends();
        }
    }

    fn frame_starts(&mut self) {
        self.require(Rule::StbHigh, self.serial.stb_changed, STB_HIGH_NS);
        if !self.lines.is_high(Pin::Sck) {
            self.violate(Rule::ClockIdle, 0);
        }
        self.serial.stb_changed = Some(self.now);
        self.serial.frame = Some(Frame::default());
    }

    fn clock_falls(&mut self, mut frame: Frame) -> Frame {
        if frame.clocks == 0 {
            self.require(Rule::StbSetup, self.serial.stb_changed, STB_SETUP_NS);
        } else {
            self.require(Rule::SckHigh, self.serial.sck_rose, SCK_PHASE_NS);
            self.require(Rule::SckCycle, self.serial.sck_fell, SCK_CYCLE_NS);
        }
        if frame.clocks == 8 && frame.is_read() {
            self.require(Rule::SerialReadWait, self.serial.sck_rose, READ_WAIT_NS);
            frame.reply = self.read_strobe(0, frame.shifter & START_RS != 0);
        }
        if let (Some(reply), 8..16) = (frame.reply, frame.clocks) {
            let levels = if reply << (frame.clocks - 8) & 0x80 != 0 { Pin::Sio.mask() } else { 0 };
            let delay = (Rule::SerialReadDelay, READ_DELAY_NS);
            self.lines.answer = Some(Answer { levels, since: self.now, delay });
        }
        frame
    }

    fn clock_rises(&mut self, mut frame: Frame) -> Frame {
        self.require(Rule::SckLow, self.serial.sck_fell, SCK_PHASE_NS);
        if !frame.is_read() && frame.clocks < 16 {
            self.require(Rule::SerialDataSetup, self.serial.data_changed, DATA_SETUP_NS);
            self.require_driven(Pin::Sio.mask());
            self.serial.sampled = Some(self.now);
            frame.shifter = frame.shifter << 1 | u8::from(self.lines.is_high(Pin::Sio));
        }
        frame.clocks += 1;
        if frame.clocks == 8 {
            if frame.shifter & !(START_READ | START_RS) == 0xF8 {
                frame.start = Some(frame.shifter);
            } else {
                self.violate(Rule::StartByte, frame.shifter.into());
            }
        }
        frame
    }

    fn frame_ends(&mut self) {
        self.serial.stb_changed = Some(self.now);
        self.lines.answer = None;
        let Some(frame) = self.serial.frame.take().filter(|frame| frame.clocks > 0) else {
            return;
        };
        self.require(Rule::StbHold, self.serial.sck_rose, STB_HOLD_NS);
        if frame.clocks != 16 {
            self.violate(Rule::FrameLength, frame.clocks);
        }
        // NEC's figure 8-3 draws a 17th clock, and a driver that is used on a PT6314 sends one.
        if let (Some(start), false, 16..=17) = (frame.start, frame.is_read(), frame.clocks) {
            let rs = start & START_RS != 0;
            if !rs && frame.shifter >> 4 == 0x2 && self.module.family.is_noritake() {
                self.violate(Rule::SerialWidth, frame.shifter.into());
            }
            self.write_strobe(0, rs, frame.shifter);
        }
    }

    /// An SPI peripheral in mode 0 holds SCK low.
    pub(crate) fn leave_spi_mode_3(&mut self) {
        if matches!(self.wiring, Wiring::Spi | Wiring::SpiChipSelect) {
            self.lines.latch &= !(Pin::Sck.mask() | Pin::Sio.mask());
            self.lines.claimed |= Pin::Sck.mask() | Pin::Sio.mask();
        }
    }

    /// If STB is low already, the module counts this edge as a clock.
    pub(crate) fn enter_spi_mode_3(&mut self) {
        if self.wiring != Wiring::Serial && self.lines.latch & Pin::Sck.mask() == 0 {
            self.drive(Pin::Sck.mask(), u32::MAX);
        }
    }
}
