//! A port on an I2C bus.

use embedded_hal::delay::DelayNs;
use embedded_hal::i2c;

use crate::bus::{Backpack, Capability, Port};
use crate::error::{Error, Result};

/// A port for [`Bus::I2C_BACKPACK`](crate::Bus::I2C_BACKPACK).
pub struct I2c<I, D> {
    bus: I,
    delay: D,
    backpack: Backpack,
}

impl<I: i2c::I2c, D: DelayNs> I2c<I, D> {
    /// A port for a backpack on this bus.
    pub const fn new(bus: I, delay: D, backpack: Backpack) -> Self {
        Self { bus, delay, backpack }
    }

    /// Gives its parts back.
    pub fn release(self) -> (I, D) {
        (self.bus, self.delay)
    }
}

impl<I: i2c::I2c, D: DelayNs> Port for I2c<I, D> {
    fn has(&self, capability: Capability) -> bool {
        capability == Capability::I2c
    }

    fn delay_ns(&mut self, ns: u32) {
        self.delay.delay_ns(ns);
    }

    fn write_i2c(&mut self, address: u8, bytes: &[u8]) -> Result {
        self.bus.write(address, bytes).map_err(|_| Error::Host)
    }

    fn backpack(&self) -> Backpack {
        self.backpack
    }
}
