//! How many pin writes the simulator takes in a second: `cargo bench -p vfd-sim`.

use std::error::Error;
use std::hint::black_box;
use std::time::Instant;
use vfd_sim::{Module, Pin, Sim, Wiring};

fn main() -> Result<(), Box<dyn Error>> {
    let mut sim = Sim::new(Module::GENERIC_PT6314, Wiring::M68Bit4)?;
    sim.delay_ns(100_000);
    sim.write_burst(false, &[0x20, 0x20, 0x80, 0x00, 0xC0], 80, 230, 230)?;
    sim.write_pin(Pin::Rs, true)?;

    let start = Instant::now();
    for nibble in 0..2_000_000u32 {
        for (bit, pin) in Pin::ALL[4..8].iter().enumerate() {
            sim.write_pin(*pin, black_box(nibble) >> bit & 1 == 1)?;
        }
        for high in [true, false] {
            sim.delay_ns(230);
            sim.write_pin(Pin::E, high)?;
            sim.delay_ns(230);
        }
    }
    let rate = sim.counts().callbacks as f64 / start.elapsed().as_secs_f64();
    sim.assert_no_violations();
    println!("{:.0} million pin writes a second", rate / 1e6);
    Ok(())
}
