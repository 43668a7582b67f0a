//! A port of output pins.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{InputPin, OutputPin};

use crate::bus::{Capability, Pin, Port};
use crate::error::{Error, Result};

/// Pins for the M68, i80 and bit-banged serial buses. All have one type: use the HAL's erased pin,
/// or `&mut dyn OutputPin`.
pub struct Gpio<P, D> {
    pins: [Option<P>; Pin::COUNT],
    delay: D,
    read: Option<fn(&mut P) -> Result<bool>>,
}

impl<P: OutputPin, D: DelayNs> Gpio<P, D> {
    /// A port with no pins yet.
    pub fn new(delay: D) -> Self {
        Self { pins: [const { None }; Pin::COUNT], delay, read: None }
    }

    /// The same port with `output` wired to the module's `pin`.
    pub fn with(mut self, pin: Pin, output: P) -> Self {
        self.pins[pin as usize] = Some(output);
        self
    }

    /// The same port, able to read. The data pins, or SIO, must be open-drain with pull-ups, since
    /// embedded-hal cannot change a pin's direction: they are released by being set high.
    pub fn readable(mut self) -> Self
    where
        P: InputPin,
    {
        self.read = Some(|pin| pin.is_high().map_err(|_| Error::Host));
        self
    }

    /// Takes a pin back.
    pub fn take(&mut self, pin: Pin) -> Option<P> {
        self.pins[pin as usize].take()
    }

    fn pin(&mut self, pin: Pin) -> Result<&mut P> {
        self.pins[pin as usize].as_mut().ok_or(Error::NotWired)
    }
}

impl<P: OutputPin, D: DelayNs> Port for Gpio<P, D> {
    fn has(&self, capability: Capability) -> bool {
        match capability {
            Capability::Pin(pin) => self.pins[pin as usize].is_some(),
            Capability::Read => self.read.is_some(),
            _ => false,
        }
    }

    fn delay_ns(&mut self, ns: u32) {
        self.delay.delay_ns(ns);
    }

    fn write_pin(&mut self, pin: Pin, high: bool) -> Result {
        self.pin(pin)?.set_state(high.into()).map_err(|_| Error::Host)
    }

    fn read_pin(&mut self, pin: Pin) -> Result<bool> {
        self.read.ok_or(Error::NotWired)?(self.pin(pin)?)
    }

    fn set_direction(&mut self, pin: Pin, output: bool) -> Result {
        if output { Ok(()) } else { self.write_pin(pin, true) }
    }
}
