//! Draws every ROM as PNG files, 64 codes to a file, in the present directory.

use std::error::Error;
use vfd_sim::{Module, Rom, Sim, Wiring};

fn main() -> Result<(), Box<dyn Error>> {
    for &(_, rom) in Rom::ALL {
        for first in [0x00, 0x40, 0x80, 0xC0] {
            let module = Module::GENERIC_PT6314.with_size(16, 4).with_rom(rom);
            let mut sim = Sim::new(module, Wiring::M68Bit8)?;
            sim.options.ignore_timing = true;
            sim.write_burst(false, &[0x38, 0x0C], 0, 0, 0)?;
            for (row, address) in (0..).zip(module.geometry.row_addresses) {
                let codes: Vec<u8> = (0..16).map(|column| first + 16 * row + column).collect();
                sim.write_burst(false, &[0x80 | address], 0, 0, 0)?;
                sim.write_burst(true, &codes, 0, 0, 0)?;
            }
            sim.save_png(format!("rom-{rom:?}-{first:02X}.png"))?;
        }
    }
    Ok(())
}
