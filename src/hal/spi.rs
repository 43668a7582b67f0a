//! A port on an SPI device.

use embedded_hal::delay::DelayNs;
use embedded_hal::spi::{Operation, SpiDevice};

use crate::bus::{Capability, Port, STROBE_HOLD_NS, STROBE_SETUP_NS};
use crate::error::{Error, Result};

/// A port for [`Bus::SPI`](crate::Bus::SPI). Set the device to mode 3, most significant bit first,
/// at 2 MHz or less, with its chip select on STB.
pub struct Spi<S, D> {
    device: S,
    delay: D,
}

impl<S: SpiDevice, D: DelayNs> Spi<S, D> {
    /// A port on this device.
    pub const fn new(device: S, delay: D) -> Self {
        Self { device, delay }
    }

    /// Gives its parts back.
    pub fn release(self) -> (S, D) {
        (self.device, self.delay)
    }
}

impl<S: SpiDevice, D: DelayNs> Port for Spi<S, D> {
    fn has(&self, capability: Capability) -> bool {
        capability == Capability::Spi
    }

    fn delay_ns(&mut self, ns: u32) {
        self.delay.delay_ns(ns);
    }

    fn write_spi(&mut self, bytes: &[u8]) -> Result {
        let mut frame = [
            Operation::DelayNs(STROBE_SETUP_NS.into()),
            Operation::Write(bytes),
            Operation::DelayNs(STROBE_HOLD_NS.into()),
        ];
        self.device.transaction(&mut frame).map_err(|_| Error::Host)
    }
}
