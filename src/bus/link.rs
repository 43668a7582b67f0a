//! A module on a bus, as the device sees it: bytes go in, and a failure sticks.

use super::Bus;
use super::port::{BytesKind, Pin, Port};
use super::wiring::Wiring;
use crate::error::{Error, Result, ensure};
use crate::memory::Controllers;
use crate::module::{Module, Ticks};

/// Sends bytes to one controller. Given none, it ends whatever a failure or a restart cut short,
/// and takes the data lines back.
pub(crate) type Transport<P> = fn(&mut Link<'_, P>, BytesKind, &[u8]) -> Result;

/// What is known of the lines. Other devices may share them, so it lasts for one call only.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Lines {
    /// They are as [`Link::data`] says, with RS low where there is one.
    Known,
    KnownWithRsHigh,
    Unknown,
    /// The port failed. Nothing more is sent, so callers need to check only once, at the end.
    Failed,
}

/// A module on a bus.
pub(crate) struct Link<'m, P> {
    pub port: P,
    pub module: &'m Module,
    transport: Transport<P>,
    pub wiring: Wiring,
    pub(super) lines: Lines,
    /// The data lines' levels, while `lines` are known.
    pub(super) data: u8,
    /// For a backpack, which sets its backlight with every byte.
    pub is_backlit: bool,
}

impl<'m, P: Port> Link<'m, P> {
    /// The link starts as failed, since the module may be in any state.
    pub fn new(module: &'m Module, Bus { transport, wiring, .. }: Bus<P>, port: P) -> Self {
        Self { port, module, transport, wiring, lines: Lines::Failed, data: 0, is_backlit: true }
    }

    /// [`Error::Host`] if anything failed since [`Link::restart`].
    pub fn status(&self) -> Result {
        ensure(self.lines != Lines::Failed, Error::Host)
    }

    /// Forgets the lines' levels, and any failure.
    pub fn restart(&mut self) {
        self.lines = Lines::Unknown;
    }

    pub fn fail(&mut self) {
        self.lines = Lines::Failed;
    }

    /// Forgets any failure, and ends whatever was cut short.
    pub fn recover(&mut self) {
        self.restart();
        self.transfer(BytesKind::INSTRUCTION, &[]);
    }

    pub fn send_byte(&mut self, to: Controllers, kind: BytesKind, byte: u8) {
        let bytes = [byte];
        if to != Controllers::Second {
            self.transfer(kind, &bytes);
        }
        if to != Controllers::First {
            self.transfer(kind.for_second(), &bytes);
        }
        self.wait_for_execution();
    }

    pub fn send_data(&mut self, to: Controllers, bytes: &[u8]) {
        if to == Controllers::Both || self.module.is_lcd() {
            bytes.iter().for_each(|&byte| self.send_byte(to, BytesKind::DATA, byte));
        } else if !bytes.is_empty() {
            let is_first = to == Controllers::First;
            let kind = if is_first { BytesKind::DATA } else { BytesKind::DATA.for_second() };
            self.transfer(kind, bytes);
        }
    }

    fn transfer(&mut self, kind: BytesKind, bytes: &[u8]) {
        if self.lines != Lines::Failed && (self.transport)(self, kind, bytes).is_err() {
            self.fail();
        }
    }

    pub(super) fn wait_for_execution(&mut self) {
        if self.module.is_lcd() && self.lines != Lines::Failed {
            self.port.delay_ns(self.module.execute_ns());
        }
    }

    #[inline(never)]
    pub fn wait(&mut self, time: Ticks) {
        if time.0 != 0 {
            self.port.delay_ns(time.ns());
        }
    }

    /// For all but the hottest loops: a call of this is half the size of one to the port.
    pub(super) fn write_pin(&mut self, pin: Pin, high: bool) -> Result {
        self.port.write_pin(pin, high)
    }

    pub(super) fn pause(&mut self, ns: u16) {
        pause(&mut self.port, ns);
    }
}

#[inline(always)]
pub(super) fn pause(port: &mut impl Port, ns: u16) {
    if ns != 0 {
        port.delay_ns(ns.into());
    }
}
