//! Reading.

use super::arguments::output;
use super::device::with_device;
use super::{CBool, vfd_device, vfd_status};

/// Reads the busy flag and the address counter. Like every read, it is `VFD_ERROR_WRITE_ONLY`
/// without `pin_read` and `pin_direction`, and on SPI and I2C.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_read_status(
    device: *mut vfd_device,
    busy: *mut CBool,
    address: *mut u8,
) -> vfd_status {
    with_device(device, |device| {
        let (busy, address) = (output(busy)?, output(address)?);
        let status = device.read_status()?;
        busy.write(status.busy.into());
        address.write(status.address);
        Ok(())
    })
}

/// Polls the busy flag every 10 us until it is clear, or gives `VFD_ERROR_TIMEOUT` after at least
/// `timeout_us`. No other call needs this, since each waits as long as the datasheet asks.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_wait_ready(device: *mut vfd_device, timeout_us: u32) -> vfd_status {
    with_device(device, |device| Ok(device.wait_ready(timeout_us)?))
}

/// Reads the code in a cell of the unshifted picture. The cursor stays where it was.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_read_code(
    device: *mut vfd_device,
    column: u8,
    row: u8,
    code: *mut u8,
) -> vfd_status {
    with_device(device, |device| {
        output(code)?.write(device.read_code(column, row)?);
        Ok(())
    })
}

/// Reads the rows of the glyph in `slot`, 0 to 7. The cursor stays where it was.
///
/// cbindgen:ptrs-as-arrays=[[rows; 8]]
#[unsafe(no_mangle)]
pub unsafe extern "C" fn vfd_read_glyph(
    device: *mut vfd_device,
    slot: u8,
    rows: *mut u8,
) -> vfd_status {
    with_device(device, |device| {
        output(rows.cast::<[u8; 8]>())?.write(device.read_glyph(slot)?);
        Ok(())
    })
}
