//! Writing directly: text, glyphs, the cursor and shifts.

use core::ffi::c_char;

use super::arguments::{array, input, string};
use super::device::with_device;
use super::{vfd_device, vfd_status};

/// Blanks the display, undoes any shift and moves the cursor to the top left. Glyphs stay.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_clear(device: *mut vfd_device) -> vfd_status {
    with_device(device, |device| Ok(device.clear()?))
}

/// Undoes any shift and moves the cursor to the top left.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_home(device: *mut vfd_device) -> vfd_status {
    with_device(device, |device| Ok(device.home()?))
}

/// Moves the cursor to a cell of the unshifted picture.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_set_cursor(
    device: *mut vfd_device,
    column: u8,
    row: u8,
) -> vfd_status {
    with_device(device, |device| Ok(device.set_cursor(column, row)?))
}

/// As `vfd_set_cursor`, but the column may lie in the memory past the right edge, which shifting
/// the display brings into view. A line of memory has 40 cells, or 80 in one-line mode.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_set_cursor_unclipped(
    device: *mut vfd_device,
    column: u8,
    row: u8,
) -> vfd_status {
    with_device(device, |device| Ok(device.set_cursor_unclipped(column, row)?))
}

/// Moves the cursor to a DDRAM address, as LCD libraries do. An address in the gap after a line
/// means the start of the next. On a 40x4, add 0x80 for the lower two rows. On any other module,
/// 0x80 and above are `VFD_ERROR_RANGE`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_set_address(device: *mut vfd_device, address: u8) -> vfd_status {
    with_device(device, |device| Ok(device.set_address(address)?))
}

/// Moves the cursor through memory: right if `columns` is positive, else left.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_shift_cursor(device: *mut vfd_device, columns: i8) -> vfd_status {
    with_device(device, |device| Ok(device.shift_cursor(columns)?))
}

/// Moves the whole picture: right if `columns` is positive, else left. Each line of memory is a
/// ring, and the cursor stays with its character.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_shift_display(device: *mut vfd_device, columns: i8) -> vfd_status {
    with_device(device, |device| Ok(device.shift_display(columns)?))
}

/// Prints text at the cursor. A character that the ROM lacks shows as a look-alike, or as `?`; a
/// screen can show its true shape.
///
/// Text wraps to the next row, and from the last row to the first. `\n` starts the next row and
/// `\r` this one again; straight after a full row, neither skips a row. Other control characters
/// and escape sequences are dropped. With auto-shift on, text does not wrap.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_print(device: *mut vfd_device, text: *const c_char) -> vfd_status {
    with_device(device, |device| Ok(device.print(string(text)?)?))
}

/// As `vfd_print`, for `count` bytes of text that need not end with a zero.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_print_n(
    device: *mut vfd_device,
    text: *const c_char,
    count: usize,
) -> vfd_status {
    with_device(device, |device| Ok(device.print(array(text.cast::<u8>(), count)?)?))
}

/// Writes ROM codes at the cursor, untranslated. Codes 0 to 7 are the glyphs. The cursor runs
/// through display memory, and so does not wrap at the visible edge.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_write(
    device: *mut vfd_device,
    codes: *const u8,
    count: usize,
) -> vfd_status {
    with_device(device, |device| Ok(device.write(array(codes, count)?)?))
}

/// As `vfd_write`, but it wraps from row to row as `vfd_print` does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_write_wrapped(
    device: *mut vfd_device,
    codes: *const u8,
    count: usize,
) -> vfd_status {
    with_device(device, |device| Ok(device.write_wrapped(array(codes, count)?)?))
}

/// As `vfd_write`, but valid multi-byte UTF-8 is translated as `vfd_print` does. It suits text
/// written for LCD libraries, in which any other byte is a ROM code.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_write_mixed(
    device: *mut vfd_device,
    bytes: *const u8,
    count: usize,
) -> vfd_status {
    with_device(device, |device| Ok(device.write_mixed(array(bytes, count)?)?))
}

/// Defines the glyph of code `slot`, 0 to 7. The cursor stays where it was.
///
/// Each row, from the top, has five dots, with bit 4 on the left. The eighth is five dots, an
/// underline lit by bit 4, or not shown, as the module has it.
///
/// cbindgen:ptrs-as-arrays=[[rows; 8]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_define_glyph(
    device: *mut vfd_device,
    slot: u8,
    rows: *const u8,
) -> vfd_status {
    with_device(device, |device| Ok(device.define_glyph(slot, input(rows.cast())?)?))
}

/// Sends an instruction byte and tracks its effect, with the waits and follow-ups that the named
/// call would add. After a CGRAM address, `vfd_write` writes glyph rows until an address is set.
///
/// A function set of the wrong bus width, or an address that does not exist, is `VFD_ERROR_RANGE`.
/// On a 40x4, a DDRAM address is one of the upper two rows.
///
/// Two kinds of bit are replaced. In a function set for a module without brightness bits, the low
/// two are sent as 0, and a CU-U then gets its brightness byte. At brightness 0, the display bit of
/// a display control is sent as 0. `vfd_send_raw` replaces nothing.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_send_instruction(
    device: *mut vfd_device,
    instruction: u8,
) -> vfd_status {
    with_device(device, |device| Ok(device.send_instruction(instruction)?))
}

/// Sends an instruction and then `count` bytes of data, exactly as given, for a maker's own
/// commands. With a count of 0, `data` may be null. Nothing is sent between two of these calls
/// unless one fails. On a 40x4, both controllers get every byte.
///
/// Afterwards the next write sets its address, and a screen sends its text and glyphs again. Modes
/// are not tracked: whatever the bytes changed lasts until a call sets that mode, as `vfd_resync`
/// and a refresh do for all of them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_send_raw(
    device: *mut vfd_device,
    instruction: u8,
    data: *const u8,
    count: usize,
) -> vfd_status {
    with_device(device, |device| {
        Ok(device.send_raw(instruction, if count == 0 { &[] } else { array(data, count)? })?)
    })
}
