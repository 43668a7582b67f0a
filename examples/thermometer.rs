//! Drives a display through embedded-hal pins: `cargo run --example thermometer`.
//!
//! `show` is the firmware. The rest stands in for a HAL, with a simulated module on its pins.

use std::cell::RefCell;
use std::convert::Infallible;

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{ErrorType, OutputPin};
use vfd::{Bus, Device, Module, Pin, hal::Gpio};
use vfd_sim::{Sim, Wiring};

fn show<P: OutputPin>([stb, sck, sio]: [P; 3], delay: impl DelayNs) -> vfd::Result {
    let port = Gpio::new(delay).with(Pin::Stb, stb).with(Pin::Sck, sck).with(Pin::Sio, sio);
    let mut display = Device::new(&Module::FUTABA_M202MD33AA, Bus::SERIAL, port)?;
    display.init()?;
    display.set_brightness(50)?;
    display.print("Oven\n21.5°C")
}

struct SimPin<'a>(&'a RefCell<Sim>, vfd_sim::Pin);

impl ErrorType for SimPin<'_> {
    type Error = Infallible;
}

impl OutputPin for SimPin<'_> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.0.borrow_mut().write_pin(self.1, false).expect("no failure was asked for");
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.0.borrow_mut().write_pin(self.1, true).expect("no failure was asked for");
        Ok(())
    }
}

struct SimDelay<'a>(&'a RefCell<Sim>);

impl DelayNs for SimDelay<'_> {
    fn delay_ns(&mut self, ns: u32) {
        self.0.borrow_mut().delay_ns(ns);
    }
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    use vfd_sim::Pin::{Sck, Sio, Stb};
    let sim = RefCell::new(Sim::new(vfd_sim::Module::FUTABA_M202MD33AA, Wiring::Serial)?);
    show([Stb, Sck, Sio].map(|pin| SimPin(&sim, pin)), SimDelay(&sim))?;

    let sim = sim.into_inner();
    println!("{}", sim.text());
    sim.assert_text("Oven\n21.5°C");
    Ok(sim.check_no_violations()?)
}
