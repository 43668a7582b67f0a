//! The console.

use core::ffi::{c_char, c_void};

use super::arguments::array;
use super::guarded::Guarded;
use super::screen::canvas_of;
use super::status::{Outcome, report};
use super::{vfd_screen, vfd_status};
use crate::Console;

/// Draws a byte stream on a screen, for printf and the like. It wraps at the
/// right edge and scrolls at the bottom, and the screen's cursor follows it.
///
/// Its calls move no pin. It serves one stream: a call during another gets `VFD_ERROR_BUSY`.
#[repr(C)]
pub struct vfd_console {
    opaque_words: [*mut c_void; 4],
    opaque_bytes: [u8; 14],
}

unsafe fn with_console(
    console: *mut vfd_console,
    body: impl FnOnce(&mut Console<'static>) -> Outcome,
) -> vfd_status {
    report(|| Guarded::at(console)?.with(body))
}

/// Makes a console that starts at the top left of a screen, which is kept.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_console_init(
    console: *mut vfd_console,
    screen: *mut vfd_screen,
) -> vfd_status {
    report(|| Guarded::at(console)?.initialise(Console::new(canvas_of(screen)?)))
}

/// As `vfd_console_init`, for a console that also obeys backspace, form feed, and the ANSI
/// sequences that move the cursor (those that end in `A` to `H`, `d` or `f`) or erase the line or
/// the screen (`K` and `J`). The cursor stops at the edges. Any other sequence is dropped.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_console_init_terminal(
    console: *mut vfd_console,
    screen: *mut vfd_screen,
) -> vfd_status {
    report(|| Guarded::at(console)?.initialise(Console::terminal(canvas_of(screen)?)))
}

/// Prints the next `count` bytes of the stream. A character or a sequence may be split between
/// calls. `\n` starts the next row and `\r` this one again. Other control characters and escape
/// sequences are dropped, unless it is a terminal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_console_print_n(
    console: *mut vfd_console,
    text: *const c_char,
    count: usize,
) -> vfd_status {
    with_console(console, |console| {
        array(text.cast::<u8>(), count).map(|bytes| console.print(bytes))
    })
}

/// Ends the stream. Last bytes that could have started a UTF-8 character show as Windows-1252.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_console_finish(console: *mut vfd_console) -> vfd_status {
    with_console(console, |console| {
        console.finish();
        Ok(())
    })
}

/// Ends the stream, and goes on from another cell.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_console_set_cursor(
    console: *mut vfd_console,
    column: u8,
    row: u8,
) -> vfd_status {
    with_console(console, |console| Ok(console.set_cursor(column, row)?))
}

/// Blanks the screen and starts again at the top left.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_console_clear(console: *mut vfd_console) -> vfd_status {
    with_console(console, |console| {
        console.clear();
        Ok(())
    })
}
