//! Modes: setting them, and asking for them.

use super::arguments::output;
use super::device::with_device;
use super::status::Failure;
use super::{CBool, vfd_device, vfd_status};
use crate::{CursorStyle, Direction};

/// The way that the cursor moves after each character: one of `VFD_DIRECTION_*`.
pub type vfd_direction = u8;

/// Text runs left to right.
pub const VFD_DIRECTION_RIGHT: vfd_direction = 0;
/// Text runs right to left.
pub const VFD_DIRECTION_LEFT: vfd_direction = 1;

/// Sets the brightness, from 0 to 100, rounded up to 25, 50, 75 or 100, or to 50 or 100 on a CU-UX.
/// At 0 the display is dark. On an LCD it is `VFD_ERROR_UNSUPPORTED`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_set_brightness(device: *mut vfd_device, percent: u8) -> vfd_status {
    with_device(device, |device| Ok(device.set_brightness(percent)?))
}

/// Drives a Noritake CU-UX at 150 or 200 percent, which shortens the life of its tube. The boost
/// lasts until the next `vfd_set_brightness`, init or reset, or until a poller dims the display or
/// switches it off. On any other module it is `VFD_ERROR_UNSUPPORTED`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_boost_brightness(device: *mut vfd_device, percent: u8) -> vfd_status {
    with_device(device, |device| Ok(device.boost_brightness(percent)?))
}

/// Switches the backlight of an I2C backpack, which init switches on. It is `VFD_ERROR_UNSUPPORTED`
/// on any other bus, and `VFD_ERROR_NOT_WIRED` if the backpack has no such output.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_set_backlight(device: *mut vfd_device, on: CBool) -> vfd_status {
    with_device(device, |device| Ok(device.set_backlight(on.into())?))
}

/// Switches the picture on or off. The module's memory is kept.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_set_display(device: *mut vfd_device, on: CBool) -> vfd_status {
    with_device(device, |device| Ok(device.set_display(on.into())?))
}

/// Shows or hides the cursor. An underline on a module with none is `VFD_ERROR_UNSUPPORTED`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_set_cursor_style(
    device: *mut vfd_device,
    underline: CBool,
    blink: CBool,
) -> vfd_status {
    let style = CursorStyle { underline: underline.into(), blink: blink.into() };
    with_device(device, |device| Ok(device.set_cursor_style(style)?))
}

/// Sets which way the cursor moves after each character, and whether the picture shifts the other
/// way so that the cursor seems to stand still. On a 40x4, that shift is `VFD_ERROR_UNSUPPORTED`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_set_entry_mode(
    device: *mut vfd_device,
    direction: vfd_direction,
    auto_shift: CBool,
) -> vfd_status {
    with_device(device, |device| {
        let direction = match direction {
            VFD_DIRECTION_RIGHT => Direction::Right,
            VFD_DIRECTION_LEFT => Direction::Left,
            _ => return Err(Failure::RANGE),
        };
        Ok(device.set_entry_mode(direction, auto_shift.into())?)
    })
}

/// Chooses one line of 80 characters, of which the top row shows a part, or the usual two of 40.
/// A change sends the cursor home and undoes any shift. It is `VFD_ERROR_UNSUPPORTED` if the
/// module has no such mode, or its rows need two lines.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_set_one_line(device: *mut vfd_device, one_line: CBool) -> vfd_status {
    with_device(device, |device| Ok(device.set_one_line(one_line.into())?))
}

/// A device's size and settings.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C)]
pub struct vfd_state {
    /// Visible columns.
    pub columns: u8,
    /// Visible rows.
    pub rows: u8,
    /// The cursor's column. In hidden memory it is past the right edge.
    pub column: u8,
    /// The cursor's row.
    pub row: u8,
    /// The column of memory that shifts have brought to the left edge.
    pub shift: u8,
    /// 0, 25, 50, 75 or 100, or during a boost 150 or 200.
    pub brightness_percent: u8,
    /// As for `vfd_set_entry_mode`.
    pub direction: vfd_direction,
    /// As for `vfd_set_entry_mode`.
    pub auto_shift: CBool,
    /// As for `vfd_set_display`.
    pub display_on: CBool,
    /// As for `vfd_set_cursor_style`.
    pub underline: CBool,
    /// As for `vfd_set_cursor_style`.
    pub blink: CBool,
    /// As for `vfd_set_one_line`.
    pub one_line: CBool,
}

/// Gives the device's size and settings, as the driver tracks them. No pin moves.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_get_state(
    device: *mut vfd_device,
    state: *mut vfd_state,
) -> vfd_status {
    with_device(device, |device| {
        let ((column, row), (direction, auto_shift)) = (device.cursor(), device.entry_mode());
        output(state)?.write(vfd_state {
            columns: device.module().columns(),
            rows: device.module().rows(),
            column,
            row,
            shift: device.display_shift(),
            brightness_percent: device.brightness(),
            direction: match direction {
                Direction::Right => VFD_DIRECTION_RIGHT,
                Direction::Left => VFD_DIRECTION_LEFT,
            },
            auto_shift: auto_shift.into(),
            display_on: device.is_display_on().into(),
            underline: device.cursor_style().underline.into(),
            blink: device.cursor_style().blink.into(),
            one_line: device.is_one_line().into(),
        });
        Ok(())
    })
}
