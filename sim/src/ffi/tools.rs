//! Checks, files and the terminal.

use super::driver::{VFD_ERROR_HOST, VFD_ERROR_NULL, VFD_OK, vfd_font, vfd_status};
use super::{copy_text, query};
use crate::{Dots, Sim, Terminal};
use std::ffi::{CStr, c_char, c_int, c_void};
use std::io::{self, Write};
use std::sync::{LazyLock, Mutex, MutexGuard, PoisonError};

unsafe extern "C" {
    fn fflush(stream: *mut c_void) -> c_int;
}

/// Keeps our output in order with what C has printed.
fn flush_c_streams() {
    // SAFETY: a null stream means every stream.
    unsafe { fflush(std::ptr::null_mut()) };
}

/// Runs a check. If it fails, says why on the standard error.
unsafe fn report(sim: *const Sim, check: impl FnOnce(&Sim) -> Result<(), String>) -> bool {
    // SAFETY: the module's contract.
    let result = unsafe { sim.as_ref() }.map_or(Err("the simulation is NULL".into()), check);
    if let Err(message) = &result {
        flush_c_streams();
        // A closed standard error must not hide the result.
        let _ = writeln!(io::stderr(), "vfd_sim: {message}");
    }
    result.is_ok()
}

unsafe fn string<'a>(text: *const c_char, name: &str) -> Result<&'a str, String> {
    if text.is_null() {
        return Err(format!("the {name} is NULL"));
    }
    // SAFETY: the module's contract.
    unsafe { CStr::from_ptr(text) }.to_str().map_err(|_| format!("the {name} is not UTF-8"))
}

unsafe fn save(
    sim: *const Sim,
    path: *const c_char,
    save: fn(&Sim, &str) -> io::Result<()>,
) -> vfd_status {
    if sim.is_null() || path.is_null() {
        return VFD_ERROR_NULL;
    }
    // SAFETY: the module's contract.
    let is_saved = unsafe {
        report(sim, |sim| {
            let path = string(path, "path")?;
            save(sim, path).map_err(|error| format!("cannot save {path}: {error}"))
        })
    };
    if is_saved { VFD_OK } else { VFD_ERROR_HOST }
}

type Draw = fn(&mut Terminal, &Sim, &mut io::Stdout) -> io::Result<()>;

fn terminal() -> MutexGuard<'static, Terminal> {
    static TERMINAL: LazyLock<Mutex<Terminal>> = LazyLock::new(|| Terminal::for_stdout().into());
    TERMINAL.lock().unwrap_or_else(PoisonError::into_inner)
}

unsafe fn draw(sim: *const Sim, draw: Draw) -> vfd_status {
    // SAFETY: the module's contract.
    let Some(sim) = (unsafe { sim.as_ref() }) else { return VFD_ERROR_NULL };
    flush_c_streams();
    draw(&mut terminal(), sim, &mut io::stdout()).map_or(VFD_ERROR_HOST, |()| VFD_OK)
}

/// Copies the visible text as UTF-8, with a newline between rows, and returns its full length, as
/// snprintf does. 324 bytes are enough for 80 cells, and 644 for a 40x4. A CGRAM glyph is U+2592,
/// the medium shade.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_get_text(
    sim: *const Sim,
    buffer: *mut c_char,
    size: usize,
) -> usize {
    // SAFETY: the module's contract.
    unsafe { copy_text(&query(sim, Sim::text), buffer, size) }
}

/// Whether the display shows this UTF-8 text. If not, prints both screens on the standard error.
/// Spaces at the end of a row and blank rows at the bottom may be left out, and look-alikes such as
/// Cyrillic and Latin A are equal. A CGRAM cell matches U+2592, and any character whose dots in
/// `font` it shows. `font` may be null.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_check_text(
    sim: *const Sim,
    expected: *const c_char,
    font: vfd_font,
) -> bool {
    let dots = |character: char| {
        let mut rows = Dots::default();
        // SAFETY: a font writes eight bytes.
        unsafe { font?(u16::try_from(character).ok()?, rows.as_mut_ptr()) }.then_some(rows)
    };
    // SAFETY: the module's contract.
    unsafe {
        report(sim, |sim| {
            let result = sim.check_text_with_font(string(expected, "expected text")?, dots);
            result.map_err(|mismatch| mismatch.to_string())
        })
    }
}

/// Whether no rule has been broken. If any has, prints the first ten on the standard error.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_check_no_violations(sim: *const Sim) -> bool {
    // SAFETY: the module's contract.
    unsafe { report(sim, Sim::check_no_violations) }
}

/// Saves a picture of the glowing glass. On failure it prints why, and is `VFD_ERROR_HOST`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_save_png(sim: *const Sim, path: *const c_char) -> vfd_status {
    // SAFETY: the module's contract.
    unsafe { save(sim, path, |sim, path| sim.save_png(path)) }
}

/// Saves the edges seen while `record_waveform` was set, for PulseView or GTKWave. On failure it
/// prints why, and is `VFD_ERROR_HOST`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_save_vcd(sim: *const Sim, path: *const c_char) -> vfd_status {
    // SAFETY: the module's contract.
    unsafe { save(sim, path, |sim, path| sim.save_vcd(path)) }
}

/// Draws a still frame on the standard output, dot by dot; in colour if that is a terminal.
/// It is `VFD_ERROR_HOST` if it cannot write.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_draw(sim: *const Sim) -> vfd_status {
    // SAFETY: the module's contract.
    unsafe { draw(sim, Terminal::draw) }
}

/// As `vfd_sim_draw`, if the picture has changed since the last live frame. On a terminal it
/// replaces that frame, so print nothing in between.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_sim_draw_live(sim: *const Sim) -> vfd_status {
    // SAFETY: the module's contract.
    unsafe { draw(sim, Terminal::draw_live) }
}

/// Leaves the last live frame where it is: the next one starts wherever the output has got to.
#[unsafe(no_mangle)]
pub extern "C" fn vfd_sim_end_live() {
    terminal().end_live();
}
