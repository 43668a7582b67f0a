//! A module on a bus, as the device sees it: bytes go in, and a failure sticks.

use super::{Bus, Capability, Framing, Pin, Port, Transfer, parallel_read, serial};
use super::{FOUR_BIT, I80, LONGEST_TRANSFER, M68, PERIPHERAL, SERIAL};
use crate::error::{Error, Result, ensure};
use crate::module::{Module, Ticks};

/// What is known of the lines. Other devices may share them, so it lasts for one call only.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Lines {
    RsLow,
    RsHigh,
    Unknown,
    /// The port failed. Nothing more is sent, so callers need to check only once, at the end.
    Failed,
}

impl Lines {
    pub const fn known(rs: bool) -> Self {
        if rs { Self::RsHigh } else { Self::RsLow }
    }
}

/// A module on a bus.
// With a single byte first, an AVR would keep the address in a register that takes no offsets.
#[repr(C)]
pub(crate) struct Link<'m, P> {
    pub port: P,
    pub module: &'m Module,
    framing: Framing<P>,
    traits: u8,
    pub(super) lines: Lines,
    /// The data lines' levels, while `lines` are known.
    pub(super) data: u8,
}

impl<'m, P: Port> Link<'m, P> {
    /// Fails unless the module and the port both have the bus. No pin moves, and the link starts
    /// as failed, since the module may be in any state.
    #[inline(always)]
    pub fn new(module: &'m Module, Bus { connect, traits }: Bus<P>, port: P) -> Result<Self> {
        ensure(module.has((traits & (M68 | I80 | SERIAL)).into()), Error::UnsupportedBus)?;
        let framing = connect(&port)?;
        Ok(Self { port, module, framing, traits, lines: Lines::Failed, data: 0 })
    }

    pub const fn is_four_bit(&self) -> bool {
        self.traits & FOUR_BIT != 0
    }

    pub const fn is_serial(&self) -> bool {
        self.traits & SERIAL != 0
    }

    pub const fn is_i80(&self) -> bool {
        self.traits & I80 != 0
    }

    /// [`Error::Host`] if anything failed since [`Link::restart`].
    #[inline(always)]
    pub fn status(&self) -> Result {
        ensure(self.lines != Lines::Failed, Error::Host)
    }

    /// Forgets the lines' levels, and any failure.
    #[inline(always)]
    pub fn restart(&mut self) {
        self.lines = Lines::Unknown;
    }

    pub fn fail(&mut self) {
        self.lines = Lines::Failed;
    }

    /// Forgets any failure, and ends whatever was cut short.
    #[inline(always)]
    pub fn recover(&mut self) {
        self.restart();
        self.frame(Transfer::Idle, &[]);
    }

    #[inline(never)]
    pub fn send_data(&mut self, mut bytes: &[u8]) {
        if self.module.is_lcd() {
            for &byte in bytes {
                self.send_byte(byte, Transfer::Data);
            }
            return;
        }
        while !bytes.is_empty() {
            let piece;
            (piece, bytes) = bytes.split_at(bytes.len().min(LONGEST_TRANSFER));
            self.frame(Transfer::Data, piece);
        }
    }

    #[inline(never)]
    pub fn send_byte(&mut self, byte: u8, transfer: Transfer) {
        if self.lines != Lines::Failed {
            self.frame(transfer, &[byte]);
            self.wait_for_execution();
        }
    }

    #[inline(always)]
    fn frame(&mut self, transfer: Transfer, bytes: &[u8]) {
        if self.lines != Lines::Failed && (self.framing)(self, transfer, bytes).is_err() {
            self.fail();
        }
    }

    #[inline(always)]
    fn wait_for_execution(&mut self) {
        if self.module.is_lcd() {
            // A little over 1,000 ns each, with no multiplication.
            self.port.delay_ns(u32::from(self.module.execute_us) << 10);
        }
    }

    #[inline(never)]
    pub fn wait(&mut self, time: Ticks) {
        if time.0 != 0 {
            self.port.delay_ns(time.ns());
        }
    }

    pub fn require_reads(&self) -> Result {
        let turns_round = match self.traits & (M68 | I80 | PERIPHERAL) {
            M68 => self.port.has(Capability::Pin(Pin::Rw)),
            I80 => self.port.has(Capability::Pin(Pin::Rd)),
            other => other & PERIPHERAL == 0,
        };
        ensure(turns_round && self.port.has(Capability::Read), Error::WriteOnly)
    }

    /// Reads data, or else the busy flag and address. Gives 0 once the link has failed.
    pub fn read(&mut self, data: bool) -> u8 {
        if self.status().is_err() {
            return 0;
        }
        let byte = if self.is_serial() {
            serial::read(self, data)
        } else {
            parallel_read::read(self, data)
        };
        self.lines = if byte.is_ok() { Lines::Unknown } else { Lines::Failed };
        if data {
            self.wait_for_execution();
        }
        byte.unwrap_or(0)
    }

    #[inline(always)]
    pub(super) fn pause(&mut self, ns: u16) {
        if ns != 0 {
            self.port.delay_ns(ns.into());
        }
    }
}
