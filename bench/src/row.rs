//! Bus time for an address and a row of text, from a host that takes no time.

use anyhow::{Context, Result};
use vfd_rigs::{MODULES, Path, Rig};
use vfd_sim::{Family, Module, Wiring};

use crate::judged_ns;

/// The rest of [`MODULES`] are families, which have no datasheet of their own.
const REAL_MODULES: usize = 5;
/// STB's setup, 15 clock cycles and a half, STB's hold, and STB high.
const SERIAL_FRAME_NS: u32 = 100 + 15 * 500 + 200 + 500 + 500;

/// The least time for a byte, where a datasheet gives it.
fn byte_limit_ns(module: &Module, wiring: Wiring) -> Option<u32> {
    let i80 = module.i80.filter(|_| module.family != Family::NoritakeCuU);
    match wiring {
        Wiring::M68Bit4 => Some(2 * module.m68?.cycle),
        Wiring::M68Bit8 => Some(module.m68?.cycle),
        Wiring::I80Bit4 => Some(2 * i80?.cycle),
        Wiring::I80Bit8 => Some(i80?.cycle),
        Wiring::Serial | Wiring::Spi | Wiring::SpiChipSelect => Some(SERIAL_FRAME_NS),
        Wiring::I2c(_) => None,
    }
}

fn time_row(rig: &Rig, text: &str) -> Result<u64> {
    let mut device = rig.start();
    // From here the driver cannot leave the address out.
    device.set_cursor(0, 1)?;
    let start_ns = device.port().sim.now_ns();
    device.set_cursor(0, 0)?;
    device.write(text.as_bytes())?;
    judged_ns(&device.port().sim, start_ns, text)
}

/// Prints the module, the wiring, the time of the slowest path, and the limit or 0.
pub fn measure() -> Result<()> {
    for &(name, module, twin) in &MODULES[..REAL_MODULES] {
        let text = &"The quick brown fox."[..twin.geometry.columns.into()];
        for mut rig in Wiring::ALL.into_iter().filter_map(|on| Rig::new(name, module, twin, on)) {
            let mut slowest_ns = 0;
            for path in Path::ALL {
                rig.port.path = path;
                slowest_ns = slowest_ns.max(time_row(&rig, text).context(rig.to_string())?);
            }
            let wiring = rig.port.sim.wiring();
            let limit_ns = byte_limit_ns(&twin, wiring).unwrap_or(0) as usize * (1 + text.len());
            println!("{name}\t{}\t{slowest_ns}\t{limit_ns}", wiring.name());
        }
    }
    Ok(())
}
