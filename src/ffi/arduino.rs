//! What `c/arduino.h` declares, for the Arduino library alone.

use super::arguments::{array, assert_holds};
use super::device::{move_to_host, with_device};
use super::{CBool, VFD_OK, vfd_device, vfd_host, vfd_module, vfd_status, vfd_write};
use crate::device::Stream;
use crate::module::PackedTiming;
use crate::{Module, Text};

const _: () = assert_holds::<[u8; 7], Stream>();

#[unsafe(no_mangle)]
static vfd_internal_either_family: vfd_module = vfd_module::of(Module::EITHER_FAMILY);

#[unsafe(no_mangle)]
extern "C" fn vfd_internal_slow_phase_ns(module: &Module, is_i80: CBool) -> u16 {
    module.phase_beyond(is_i80.into(), const { PackedTiming::from_ns(200, 500, 420) })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn vfd_internal_move_to_host(device: *mut vfd_device, host: &'static vfd_host) {
    move_to_host(device, host);
}

#[unsafe(no_mangle)]
unsafe extern "C" fn vfd_internal_set_cursor(
    device: *mut vfd_device,
    column: u8,
    row: u8,
) -> vfd_status {
    with_device(device, |device| Ok(device.set_cursor_loosely(column, row)?))
}

#[unsafe(no_mangle)]
unsafe extern "C" fn vfd_internal_stream_write(
    stream: &mut Stream,
    device: *mut vfd_device,
    bytes: *const u8,
    count: usize,
    has_lines: CBool,
) -> vfd_status {
    write(stream, device, bytes, count, has_lines, Text::FULL)
}

#[unsafe(no_mangle)]
unsafe extern "C" fn vfd_internal_stream_write_basic(
    stream: &mut Stream,
    device: *mut vfd_device,
    bytes: *const u8,
    count: usize,
    has_lines: CBool,
) -> vfd_status {
    write(stream, device, bytes, count, has_lines, Text::BASIC)
}

unsafe fn write(
    stream: &mut Stream,
    device: *mut vfd_device,
    bytes: *const u8,
    count: usize,
    has_lines: CBool,
    text: Text,
) -> vfd_status {
    with_device(device, |device| {
        Ok(stream.write(device, text, array(bytes, count)?, has_lines.into())?)
    })
}

#[unsafe(no_mangle)]
unsafe extern "C" fn vfd_internal_stream_flush(
    stream: &mut Stream,
    device: *mut vfd_device,
    is_end: CBool,
) -> vfd_status {
    if is_end.into() {
        stream.interrupt();
    }
    let unshown = stream.take_unshown();
    if unshown.is_empty() { VFD_OK } else { vfd_write(device, unshown.as_ptr(), unshown.len()) }
}
