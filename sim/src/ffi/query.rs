//! Looking inside.

use super::driver::{VFD_ERROR_NULL, VFD_OK, vfd_pin, vfd_status};
use super::{copy_text, query, query_into};
use crate::{Counts, Dots, Geometry, Modes, Pin, Sim, Transfer, Violation};
use std::ffi::c_char;

/// Nanoseconds of virtual time since the simulation was made.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_get_time_ns(sim: *const Sim) -> u64 {
    // SAFETY: the module's contract.
    unsafe { query(sim, Sim::now_ns) }
}

/// The module's size and row addresses.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_get_geometry(sim: *const Sim) -> Geometry {
    // SAFETY: the module's contract.
    unsafe { query(sim, |sim| sim.module().geometry) }
}

/// The address counter, bus width and modes: of the first controller, if there are two.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_get_modes(sim: *const Sim) -> Modes {
    // SAFETY: the module's contract.
    unsafe { query(sim, Sim::modes) }
}

/// Gives the modes of controller 0, or of 1, which a 40x4 has for rows 2 and 3. Here and in the
/// other calls that end in `_of`, a controller that does not exist is `VFD_ERROR_RANGE`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_get_modes_of(
    sim: *const Sim,
    controller: u8,
    modes: *mut Modes,
) -> vfd_status {
    // SAFETY: the module's contract.
    unsafe { query_into(sim, modes, |sim| sim.modes_of(controller)) }
}

/// The highest brightness at which the display was on, however briefly, since the log was cleared.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_get_peak_brightness_percent(sim: *const Sim) -> u8 {
    // SAFETY: the module's contract.
    unsafe { query(sim, Sim::peak_brightness_percent) }
}

/// For how many nanoseconds the display was on above 100 %, since the log was cleared.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_get_boosted_ns(sim: *const Sim) -> u64 {
    // SAFETY: the module's contract.
    unsafe { query(sim, Sim::boosted_ns) }
}

/// Totals of strobes, callbacks, transfers and violations.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_get_counts(sim: *const Sim) -> Counts {
    // SAFETY: the module's contract.
    unsafe { query(sim, Sim::counts) }
}

/// A query's answer, or a negative status.
unsafe fn byte(sim: *const Sim, ask: impl FnOnce(&Sim) -> Option<u8>) -> i16 {
    let mut byte = 0;
    // SAFETY: the module's contract.
    match unsafe { query_into(sim, &mut byte, ask) } {
        VFD_OK => byte.into(),
        error => error.into(),
    }
}

/// The code that a cell shows, or `VFD_ERROR_RANGE` if there is no such cell or the display is off.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_get_code(sim: *const Sim, column: u8, row: u8) -> i16 {
    // SAFETY: the module's contract.
    unsafe { byte(sim, |sim| sim.code(column, row)) }
}

/// A row's brightness in percent: 0 while it is off, or `VFD_ERROR_RANGE` if there is no such row.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_get_row_brightness_percent(sim: *const Sim, row: u8) -> i16 {
    // SAFETY: the module's contract.
    unsafe {
        byte(sim, |sim| sim.picture().row_brightness_percent().get(usize::from(row)).copied())
    }
}

/// The byte at a DDRAM address, or `VFD_ERROR_RANGE` if there is no such address.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_get_ddram(sim: *const Sim, address: u8) -> i16 {
    // SAFETY: the module's contract.
    unsafe { byte(sim, |sim| sim.ddram(address)) }
}

/// As `vfd_sim_get_ddram`, for controller 0 or 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_get_ddram_of(sim: *const Sim, controller: u8, address: u8) -> i16 {
    // SAFETY: the module's contract.
    unsafe { byte(sim, |sim| sim.ddram_of(controller, address)) }
}

/// The byte at a CGRAM address, or `VFD_ERROR_RANGE` above 63.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_get_cgram(sim: *const Sim, address: u8) -> i16 {
    // SAFETY: the module's contract.
    unsafe { byte(sim, |sim| sim.cgram().get(usize::from(address)).copied()) }
}

/// As `vfd_sim_get_cgram`, for controller 0 or 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_get_cgram_of(sim: *const Sim, controller: u8, address: u8) -> i16 {
    // SAFETY: the module's contract.
    unsafe { byte(sim, |sim| sim.cgram_of(controller)?.get(usize::from(address)).copied()) }
}

/// Fills eight bytes with a cell's lit dots, underline cursor included: rows from the top, bit 4 on
/// the left. It is `VFD_ERROR_RANGE` if there is no such cell.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_get_dots(
    sim: *const Sim,
    column: u8,
    row: u8,
    rows: *mut u8,
) -> vfd_status {
    let dots = |sim: &Sim| {
        let picture = sim.picture();
        (column < picture.columns() && row < picture.rows()).then(|| picture.dots(column, row))
    };
    // SAFETY: the module's contract.
    unsafe { query_into(sim, rows.cast::<Dots>(), dots) }
}

/// Gives the cell that the address counter points at, or `VFD_ERROR_RANGE` if it is not in view.
/// Of two controllers it is the first's, unless only the second has its underline or blink on.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_get_cursor(
    sim: *const Sim,
    column: *mut u8,
    row: *mut u8,
) -> vfd_status {
    // SAFETY: the module's contract.
    unsafe { cell_into(sim, column, row, Sim::cursor) }
}

/// As `vfd_sim_get_cursor`, for controller 0 or 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_get_cursor_of(
    sim: *const Sim,
    controller: u8,
    column: *mut u8,
    row: *mut u8,
) -> vfd_status {
    // SAFETY: the module's contract.
    unsafe { cell_into(sim, column, row, |sim| sim.cursor_of(controller)) }
}

unsafe fn cell_into(
    sim: *const Sim,
    column: *mut u8,
    row: *mut u8,
    ask: impl Fn(&Sim) -> Option<(u8, u8)>,
) -> vfd_status {
    if column.is_null() || row.is_null() {
        return VFD_ERROR_NULL;
    }
    // SAFETY: the module's contract. Both queries give the same status.
    unsafe {
        query_into(sim, column, |sim| Some(ask(sim)?.0));
        query_into(sim, row, |sim| Some(ask(sim)?.1))
    }
}

/// The level that a probe on this pin would show.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_get_level(sim: *const Sim, pin: vfd_pin) -> bool {
    // SAFETY: the module's contract.
    unsafe { query(sim, |sim| Pin::from_number(pin).is_some_and(|pin| sim.level(pin))) }
}

/// Whether a backpack's backlight output is high.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_get_backlight(sim: *const Sim) -> bool {
    // SAFETY: the module's contract.
    unsafe { query(sim, Sim::backlight) }
}

/// Whether the module, or either controller, waits for the second nibble of a byte.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_is_between_nibbles(sim: *const Sim) -> bool {
    // SAFETY: the module's contract.
    unsafe { query(sim, Sim::is_between_nibbles) }
}

/// Whether two displays look the same: dots, brightness and blinking cell.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_is_same_picture(sim: *const Sim, other: *const Sim) -> bool {
    // SAFETY: the module's contract.
    unsafe { query(sim, |sim| query(other, |other| sim.picture() == other.picture())) }
}

/// For how many nanoseconds, with `record_pictures` set, `sim` did not look as `other` does now.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_get_differing_ns(sim: *const Sim, other: *const Sim) -> u64 {
    // SAFETY: the module's contract.
    unsafe { query(sim, |sim| query(other, |other| sim.time_differing_from(&other.picture()))) }
}

/// Gives a logged transfer, counting from 0. Past the last it is `VFD_ERROR_RANGE`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_get_transfer(
    sim: *const Sim,
    index: usize,
    transfer: *mut Transfer,
) -> vfd_status {
    // SAFETY: the module's contract.
    unsafe { query_into(sim, transfer, |sim| sim.transfers().get(index).copied()) }
}

/// One breach of a datasheet's rule.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct ViolationReport {
    /// When it happened.
    pub time_ns: u64,
    /// Nanoseconds for a timing rule. Otherwise the pin number, clock count, byte or address.
    pub seen: u64,
    /// The least nanoseconds allowed; 0 for other rules.
    pub limit: u64,
    /// The datasheet's symbol, such as "tAS", or a short name, such as "contention".
    pub rule: [c_char; 32],
    /// All of this as a sentence.
    pub message: [c_char; 192],
}

impl From<&Violation> for ViolationReport {
    fn from(violation: &Violation) -> Self {
        fn text<const SIZE: usize>(text: &str) -> [c_char; SIZE] {
            let mut buffer = [0; SIZE];
            // SAFETY: the size is the buffer's own.
            unsafe { copy_text(text, buffer.as_mut_ptr(), SIZE) };
            buffer
        }
        let Violation { rule, time_ns, seen, limit } = *violation;
        let (rule, message) = (text(rule.name()), text(&violation.to_string()));
        ViolationReport { time_ns, seen, limit, rule, message }
    }
}

/// Gives one of the first 1,000 violations, counting from 0. Past the last it is `VFD_ERROR_RANGE`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_get_violation(
    sim: *const Sim,
    index: usize,
    violation: *mut ViolationReport,
) -> vfd_status {
    // SAFETY: the module's contract.
    unsafe { query_into(sim, violation, |sim| sim.violations().get(index).map(Into::into)) }
}
