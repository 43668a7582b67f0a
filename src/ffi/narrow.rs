//! What `c/linking.h` picks in place of a bus or a function, to link less.

use super::module::describe;
use super::status::report;
use super::{vfd_bus, vfd_module, vfd_module_config, vfd_status};
use crate::Bus;

macro_rules! buses {
    ($($pins:ident, $whole:ident, $burst:ident: $i80:literal, $four_bit:literal;)*) => {$(
        #[unsafe(no_mangle)]
        static $pins: vfd_bus = vfd_bus(Bus::by_pins::<$i80, $four_bit>());
        #[unsafe(no_mangle)]
        static $whole: vfd_bus = vfd_bus(Bus::by_whole_bus::<$i80, $four_bit>());
        #[unsafe(no_mangle)]
        static $burst: vfd_bus = vfd_bus(Bus::by_burst::<$i80, $four_bit>());
    )*};
}

buses! {
    vfd_internal_m68_4bit_pins, vfd_internal_m68_4bit_whole, vfd_internal_m68_4bit_burst: false, true;
    vfd_internal_m68_8bit_pins, vfd_internal_m68_8bit_whole, vfd_internal_m68_8bit_burst: false, false;
    vfd_internal_i80_4bit_pins, vfd_internal_i80_4bit_whole, vfd_internal_i80_4bit_burst: true, true;
    vfd_internal_i80_8bit_pins, vfd_internal_i80_8bit_whole, vfd_internal_i80_8bit_burst: true, false;
}

#[unsafe(no_mangle)]
unsafe extern "C" fn vfd_internal_module_init_without_rom_e(
    module: *mut vfd_module,
    config: *const vfd_module_config,
) -> vfd_status {
    report(|| describe(module, config, None))
}
