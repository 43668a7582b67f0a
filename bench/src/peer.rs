//! Frame and Tick by libvfd and by the hd44780-driver crate, on the same simulated host.

use std::cell::RefCell;

use anyhow::{Context, Result, anyhow};
use embedded_hal::blocking::delay::{DelayMs, DelayUs};
use embedded_hal::digital::v2::OutputPin;
use hd44780_driver::HD44780;
use vfd_rigs::Rig;
use vfd_sim::{HostError, Pin, Sim, Wiring};

use crate::judged_ns;

/// Frame, the picture before Tick, and Tick.
const PICTURES: [[&str; 2]; 3] = [
    ["The quick brown fox ", "jumps over lazy dogs"],
    ["Temp 21.5C   Fan 40%", "Time 12:34:56  Ready"],
    ["Temp 21.5C   Fan 40%", "Time 12:34:57  Ready"],
];
/// An Uno's `sbi`. The crate counts on its pins for the setup time, so they cannot take none.
const PIN_WRITE_NS: u32 = 125;

struct SimPin<'a>(&'a RefCell<Sim>, Pin);

impl OutputPin for SimPin<'_> {
    type Error = HostError;

    fn set_low(&mut self) -> Result<(), HostError> {
        self.0.borrow_mut().write_pin(self.1, false)
    }

    fn set_high(&mut self) -> Result<(), HostError> {
        self.0.borrow_mut().write_pin(self.1, true)
    }
}

struct SimDelay<'a>(&'a RefCell<Sim>);

impl DelayUs<u16> for SimDelay<'_> {
    fn delay_us(&mut self, us: u16) {
        self.0.borrow_mut().delay_ns(u32::from(us) * 1000);
    }
}

impl DelayMs<u8> for SimDelay<'_> {
    fn delay_ms(&mut self, ms: u8) {
        self.0.borrow_mut().delay_ns(u32::from(ms) * 1_000_000);
    }
}

fn time_peer(rig: &Rig) -> Result<Vec<u64>> {
    let sim = RefCell::new(rig.port.sim.clone());
    let failed = |error| anyhow!("{error:?}");
    let [rs, e, db4, db5, db6, db7] =
        [Pin::Rs, Pin::E, Pin::Db4, Pin::Db5, Pin::Db6, Pin::Db7].map(|pin| SimPin(&sim, pin));
    let delay = &mut SimDelay(&sim);
    let mut display = HD44780::new_4bit(rs, e, db4, db5, db6, db7, delay).map_err(failed)?;
    let show = |rows: &[&str; 2]| {
        let start_ns = sim.borrow().now_ns();
        for (address, text) in [0x00, 0x40].into_iter().zip(rows) {
            display.set_cursor_pos(address, delay).map_err(failed)?;
            display.write_str(text, delay).map_err(failed)?;
        }
        judged_ns(&sim.borrow(), start_ns, &rows.join("\n"))
    };
    PICTURES.iter().map(show).collect()
}

fn time_libvfd(rig: &Rig) -> Result<Vec<u64>> {
    let mut device = rig.start();
    let show = |rows: &[&str; 2]| {
        let start_ns = device.port().sim.now_ns();
        for (row, text) in (0..).zip(rows) {
            device.set_cursor(0, row)?;
            device.write(text.as_bytes())?;
        }
        judged_ns(&device.port().sim, start_ns, &rows.join("\n"))
    };
    PICTURES.iter().map(show).collect()
}

/// Prints each driver, and its times for Frame and Tick.
pub fn measure() -> Result<()> {
    let mut rig = Rig::named("M0220MD", Wiring::M68Bit4);
    rig.port.sim.options.pin_write_ns = PIN_WRITE_NS;
    rig.port.sim.options.read_line_tied = true;
    for (driver, times) in
        [("libvfd, direct calls", time_libvfd(&rig)), ("hd44780-driver 0.4.0", time_peer(&rig))]
    {
        let times = times.context(driver)?;
        println!("{driver}\t{}\t{}", times[0], times[2]);
    }
    Ok(())
}
