//! Modules: the known ones, and siblings of them.

use core::ffi::c_void;
use core::mem::{MaybeUninit, transmute};

use super::arguments::{array, input, offer, output};
use super::status::{Failure, Outcome, report};
use super::{CBool, vfd_status};
use crate::module::check_size;
use crate::rom::{self, ExtraTable, RomTable};
use crate::{Module, Rom};

/// A display module: its size, ROM, features and timing. Use one of the constants, or make one
/// with `vfd_module_resize` or `vfd_module_init`.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct vfd_module {
    opaque_word: MaybeUninit<*const c_void>,
    opaque_bytes: [u8; 23],
}

// SAFETY: the pointer is to a function.
unsafe impl Sync for vfd_module {}

impl vfd_module {
    pub(super) const fn of(module: Module) -> Self {
        // SAFETY: a `Module` is a pointer and then plain integers, with no padding.
        unsafe { transmute(module) }
    }

    pub(super) unsafe fn get(module: *const Self) -> Outcome<&'static Module> {
        let module = input(module.cast::<Module>())?;
        if module.columns() == 0 { Err(Failure::NO_INIT) } else { Ok(module) }
    }
}

/// Newhaven M0220MD-202MDAR1-3: 20x2; M68, i80 and serial.
#[unsafe(no_mangle)]
pub static vfd_newhaven_m0220md: vfd_module = vfd_module::of(Module::NEWHAVEN_M0220MD);
/// Newhaven M0216SD-162SDAR1: 16x2; M68 and i80.
#[unsafe(no_mangle)]
pub static vfd_newhaven_m0216sd: vfd_module = vfd_module::of(Module::NEWHAVEN_M0216SD);
/// Futaba M202MD33AA: 20x2; M68, i80 and serial. It has no one-line mode and no reset pin.
#[unsafe(no_mangle)]
pub static vfd_futaba_m202md33aa: vfd_module = vfd_module::of(Module::FUTABA_M202MD33AA);
/// Sure Electronics DE-VM13111: 20x2; serial only.
#[unsafe(no_mangle)]
pub static vfd_sure_de_vm13111: vfd_module = vfd_module::of(Module::SURE_DE_VM13111);
/// Matrix Orbital MOP-AV204A: 20x4; M68 and i80. Its cursor blinks but has no underline.
#[unsafe(no_mangle)]
pub static vfd_matrix_orbital_av204a: vfd_module = vfd_module::of(Module::MATRIX_ORBITAL_AV204A);
/// Matrix Orbital MOP-AV162A: 16x2; M68 only, with no reset pin.
#[unsafe(no_mangle)]
pub static vfd_matrix_orbital_av162a: vfd_module = vfd_module::of(Module::MATRIX_ORBITAL_AV162A);
/// Matrix Orbital MOP-AV202C: 20x2; M68 only, with no reset pin.
#[unsafe(no_mangle)]
pub static vfd_matrix_orbital_av202c: vfd_module = vfd_module::of(Module::MATRIX_ORBITAL_AV202C);
/// Newhaven M0216MD-162MDBR2-J: 16x2; M68, i80 and serial.
#[unsafe(no_mangle)]
pub static vfd_newhaven_m0216md: vfd_module = vfd_module::of(Module::NEWHAVEN_M0216MD);
/// Samsung 20T202DA2JA: 20x2; serial only.
#[unsafe(no_mangle)]
pub static vfd_samsung_20t202da2ja: vfd_module = vfd_module::of(Module::SAMSUNG_20T202DA2JA);
/// Futaba M202MD15AJ: 20x2 with ROM E; M68, i80 and serial.
#[unsafe(no_mangle)]
pub static vfd_futaba_m202md15aj: vfd_module = vfd_module::of(Module::FUTABA_M202MD15AJ);
/// Futaba M202MD15FA: 20x2; M68, i80 and serial.
#[unsafe(no_mangle)]
pub static vfd_futaba_m202md15fa: vfd_module = vfd_module::of(Module::FUTABA_M202MD15FA);
/// Noritake CU16025-UX6J: 16x2 with brightness boost; M68, i80 and serial.
/// PIN 1 OF ITS SERIAL CONNECTOR IS THE SUPPLY. Drive /RESET open-drain.
#[unsafe(no_mangle)]
pub static vfd_noritake_cu16025_ux6j: vfd_module = vfd_module::of(Module::NORITAKE_CU16025_UX6J);
/// Noritake CU16029-UW1J: 16x2; M68, i80 and serial.
/// PIN 1 OF ITS SERIAL CONNECTOR IS THE SUPPLY. Drive /RESET open-drain.
#[unsafe(no_mangle)]
pub static vfd_noritake_cu16029_uw1j: vfd_module = vfd_module::of(Module::NORITAKE_CU16029_UW1J);
/// Noritake CU20045-UW4J: 20x4, with rows at 00H, 20H, 40H and 60H; M68, i80 and serial. Its
/// font is its own, so it has `VFD_ROM_ASCII`.
/// PIN 1 OF ITS SERIAL CONNECTOR IS THE SUPPLY. Drive /RESET open-drain.
#[unsafe(no_mangle)]
pub static vfd_noritake_cu20045_uw4j: vfd_module = vfd_module::of(Module::NORITAKE_CU20045_UW4J);
/// Noritake CU40045-UW1J: 40x4, with enables E and E2; M68 only.
#[unsafe(no_mangle)]
pub static vfd_noritake_cu40045_uw1j: vfd_module = vfd_module::of(Module::NORITAKE_CU40045_UW1J);
/// Noritake CU16025ECPB-W6J: 16x2; M68 and i80.
#[unsafe(no_mangle)]
pub static vfd_noritake_cu16025ecpb_w6j: vfd_module =
    vfd_module::of(Module::NORITAKE_CU16025ECPB_W6J);
/// Noritake CU16029ECPB-W1J: 16x2; M68 and i80.
#[unsafe(no_mangle)]
pub static vfd_noritake_cu16029ecpb_w1j: vfd_module =
    vfd_module::of(Module::NORITAKE_CU16029ECPB_W1J);
/// Noritake CU20025ECPB-W1J: 20x2; M68 and i80.
#[unsafe(no_mangle)]
pub static vfd_noritake_cu20025ecpb_w1j: vfd_module =
    vfd_module::of(Module::NORITAKE_CU20025ECPB_W1J);
/// Noritake CU20045SCPB-U2J: 20x4; M68 and i80. Its cursor blinks but has no underline.
#[unsafe(no_mangle)]
pub static vfd_noritake_cu20045scpb_u2j: vfd_module =
    vfd_module::of(Module::NORITAKE_CU20045SCPB_U2J);
/// Any 20x2 module built on Princeton's PT6314 or NEC's uPD16314, with ROM J.
#[unsafe(no_mangle)]
pub static vfd_generic_pt6314: vfd_module = vfd_module::of(Module::GENERIC_PT6314);
/// Any 20x2 module of Noritake's CU-U series but a -UX. It is wrong for those, which it would
/// drive at 200 percent: use `vfd_generic_noritake_cux`.
/// PIN 1 OF ITS SERIAL CONNECTOR IS THE SUPPLY. Drive /RESET open-drain.
#[unsafe(no_mangle)]
pub static vfd_generic_noritake_cuu: vfd_module = vfd_module::of(Module::GENERIC_NORITAKE_CUU);
/// Any 20x2 module of Noritake's CU-UX series. Only `vfd_boost_brightness` takes it above its rated
/// brightness.
/// PIN 1 OF ITS SERIAL CONNECTOR IS THE SUPPLY. Drive /RESET open-drain.
#[unsafe(no_mangle)]
pub static vfd_generic_noritake_cux: vfd_module = vfd_module::of(Module::GENERIC_NORITAKE_CUX);
/// A 16x2 LCD built on Hitachi's HD44780 with ROM A00, to prototype on. It cannot dim.
#[unsafe(no_mangle)]
pub static vfd_generic_hd44780: vfd_module = vfd_module::of(Module::GENERIC_HD44780);

/// A character ROM: one of `VFD_ROM_*`.
pub type vfd_rom = u8;

/// The Japanese ROM: PT6314-001, uPD16314-002 and Noritake's G57131.
pub const VFD_ROM_J: vfd_rom = 1;
/// The European ROM: PT6314-002, uPD16314-001 and the HD44780's A02.
pub const VFD_ROM_E: vfd_rom = 2;
/// The HD44780's A00, which is J with nothing at 10H-1FH and 80H-9FH.
pub const VFD_ROM_A00: vfd_rom = 3;
/// Any ROM at all. Only 20H to 7AH are used, without the backslash. All else comes from CGRAM or a
/// look-alike.
pub const VFD_ROM_ASCII: vfd_rom = 4;

/// A ROM of your own: it gives the code of a character, or 0 if the ROM lacks it. It is not asked
/// for the characters of `VFD_ROM_ASCII`. Its answer for a character must not change, and one below
/// 0x10 counts as 0.
pub type vfd_rom_table = Option<unsafe extern "C" fn(character: u16) -> u8>;

/// A ROM table: Noritake's International font G57206, in the models whose names end in A.
#[unsafe(no_mangle)]
pub extern "C" fn vfd_rom_international(character: u16) -> u8 {
    rom::international(character)
}

/// A ROM table: the Cyrillic ROM of many LCDs, as in Winstar's WH1602B-YYH-CTK.
#[unsafe(no_mangle)]
pub extern "C" fn vfd_rom_cyrillic(character: u16) -> u8 {
    rom::cyrillic(character)
}

/// Whether a data read on an i80 bus starts with a dummy read: one of `VFD_DUMMY_READ_*`.
pub type vfd_dummy_read = u8;

/// It does, as NEC and Princeton ask.
pub const VFD_DUMMY_READ_ON: vfd_dummy_read = 1;
/// It does not. Choose this if reads return the next cell.
pub const VFD_DUMMY_READ_OFF: vfd_dummy_read = 2;

/// How a module differs from a known one. A field that is zero stays as in `base`.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct vfd_module_config {
    /// The nearest known module or family. It must be set.
    pub base: *const vfd_module,
    /// The DDRAM address of each row's first cell: one for each row, or two for a split row. Each
    /// row must lie within 00H-27H or 40H-67H, unless four rows lie within the 20 cells from 00H,
    /// 20H, 40H and 60H. A new size brings the usual addresses.
    pub row_addresses: *const u8,
    /// 1 to 40. With over two rows it is at most 20, or 40 for a 40x4.
    pub columns: u8,
    /// 1 to 4.
    pub rows: u8,
    /// The one row has its right half at 40H, as on a 16x1 that is wired as 8x2.
    pub split_row: CBool,
    /// The character ROM.
    pub rom: vfd_rom,
    /// It is on for the PT6314 family, and off for the others.
    pub dummy_read: vfd_dummy_read,
    /// The module has long had power, so `vfd_init` need not wait for it.
    pub skip_power_up: CBool,
    /// The wait after power-up and after a reset: up to 4,000.
    pub power_up_ms: u16,
    /// The wait after a clear: up to 16,000.
    pub clear_us: u16,
    /// A wait after every byte, as an LCD needs: up to 255.
    pub execute_us: u16,
    /// Added to every phase of every strobe and clock, for long cables: up to 30,000.
    pub edge_ns: u16,
    /// How long the parallel lines settle before a strobe. Set this and the next two together,
    /// each up to 2,550.
    pub setup_ns: u16,
    /// How long a parallel strobe is active.
    pub pulse_ns: u16,
    /// How long the parallel lines hold after a strobe.
    pub hold_ns: u16,
    /// One of the `vfd_rom_*` functions, or your own. `rom` must then be 0 or `VFD_ROM_ASCII`.
    pub rom_table: vfd_rom_table,
}

/// Makes `module` the same as `base` but for its size, with the usual row addresses. The limits are
/// those of `vfd_module_config`. A 40x4 has two controllers, with enables E and E2, and only the
/// M68 buses. Rows that are 20H apart stay so if the size is the same. No device may be using
/// `module` meanwhile.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_module_resize(
    module: *mut vfd_module,
    base: *const vfd_module,
    columns: u8,
    rows: u8,
) -> vfd_status {
    report(|| {
        let base = *vfd_module::get(base)?;
        check_size(columns, rows)?;
        output(module.cast::<Module>())?.write(base).set_size(columns, rows);
        Ok(())
    })
}

/// Gives a module's size, in cells. Either output may be null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_module_get_size(
    module: *const vfd_module,
    columns: *mut u8,
    rows: *mut u8,
) -> vfd_status {
    report(|| {
        let module = vfd_module::get(module)?;
        offer(columns, module.columns());
        offer(rows, module.rows());
        Ok(())
    })
}

/// Describes a module that has no constant, or overrides the timing of one that has. No device
/// may be using `module` meanwhile.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_module_init(
    module: *mut vfd_module,
    config: *const vfd_module_config,
) -> vfd_status {
    report(|| describe(module, config, ExtraTable::of(Rom::E).0))
}

/// The table of ROM E is given, so that a caller who knows better need not link it.
pub(super) unsafe fn describe(
    module: *mut vfd_module,
    config: *const vfd_module_config,
    rom_e: Option<RomTable>,
) -> Outcome {
    let config = input(config)?;
    let mut described = *vfd_module::get(config.base)?;
    change_size(&mut described, config)?;
    change_row_addresses(&mut described, config)?;
    change_controller(&mut described, config, rom_e)?;
    change_timing(&mut described, config)?;
    output(module)?.write(vfd_module::of(described));
    Ok(())
}

fn change_size(module: &mut Module, config: &vfd_module_config) -> Outcome {
    if config.columns != 0 || config.rows != 0 {
        let or = |given, kept| if given == 0 { kept } else { given };
        *module = module
            .with_size(or(config.columns, module.columns()), or(config.rows, module.rows()))?;
    }
    if config.split_row.into() {
        *module = module.with_split_row()?;
    }
    Ok(())
}

unsafe fn change_row_addresses(module: &mut Module, config: &vfd_module_config) -> Outcome {
    if !config.row_addresses.is_null() {
        *module =
            module.with_row_addresses(array(config.row_addresses, module.segments().into())?)?;
    }
    Ok(())
}

unsafe fn change_controller(
    module: &mut Module,
    config: &vfd_module_config,
    rom_e: Option<RomTable>,
) -> Outcome {
    match (config.rom, transmute::<vfd_rom_table, Option<RomTable>>(config.rom_table)) {
        (0, None) => {}
        (VFD_ROM_J, None) => module.set_rom(Rom::J, None),
        (VFD_ROM_E, None) => module.set_rom(Rom::E, rom_e),
        (VFD_ROM_A00, None) => module.set_rom(Rom::A00, None),
        (0 | VFD_ROM_ASCII, table) => module.set_rom(Rom::Ascii, table),
        _ => return Err(Failure::RANGE),
    }
    match config.dummy_read {
        0 => {}
        VFD_DUMMY_READ_ON => *module = module.with_dummy_read(true),
        VFD_DUMMY_READ_OFF => *module = module.with_dummy_read(false),
        _ => return Err(Failure::RANGE),
    }
    Ok(())
}

fn change_timing(module: &mut Module, config: &vfd_module_config) -> Outcome {
    if config.skip_power_up.into() {
        *module = module.without_power_up_wait();
    }
    if config.power_up_ms != 0 {
        *module = module.with_power_up_ms(config.power_up_ms)?;
    }
    if config.clear_us != 0 {
        *module = module.with_clear_us(config.clear_us)?;
    }
    if config.execute_us != 0 {
        *module = module.with_execute_us(config.execute_us)?;
    }
    if config.edge_ns != 0 {
        *module = module.with_edge_ns(config.edge_ns)?;
    }
    if config.setup_ns | config.pulse_ns | config.hold_ns != 0 {
        *module = module.with_cycle_ns(config.setup_ns, config.pulse_ns, config.hold_ns)?;
    }
    Ok(())
}
