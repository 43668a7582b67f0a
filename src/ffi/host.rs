//! The host's callbacks.

use core::ffi::{c_int, c_void};

use super::CBool;

/// A pin of the module's connector: one of `VFD_PIN_*`.
pub type vfd_pin = u8;

/// Data bit 0. DB0 to DB3 are for 8-bit buses only.
pub const VFD_PIN_DB0: vfd_pin = 0;
/// Data bit 1.
pub const VFD_PIN_DB1: vfd_pin = 1;
/// Data bit 2.
pub const VFD_PIN_DB2: vfd_pin = 2;
/// Data bit 3.
pub const VFD_PIN_DB3: vfd_pin = 3;
/// Data bit 4.
pub const VFD_PIN_DB4: vfd_pin = 4;
/// Data bit 5.
pub const VFD_PIN_DB5: vfd_pin = 5;
/// Data bit 6.
pub const VFD_PIN_DB6: vfd_pin = 6;
/// Data bit 7.
pub const VFD_PIN_DB7: vfd_pin = 7;
/// Register select: low for an instruction, high for data.
pub const VFD_PIN_RS: vfd_pin = 8;
/// M68 R/W: high to read. It may be tied low.
pub const VFD_PIN_RW: vfd_pin = 9;
/// M68 enable, active high.
pub const VFD_PIN_E: vfd_pin = 10;
/// i80 /WR, active low.
pub const VFD_PIN_WR: vfd_pin = 11;
/// i80 /RD, active low. It may be tied high.
pub const VFD_PIN_RD: vfd_pin = 12;
/// Serial strobe, low during a frame.
pub const VFD_PIN_STB: vfd_pin = 13;
/// The enable of a 40x4's second controller. It shares its number with STB: no bus has both.
pub const VFD_PIN_E2: vfd_pin = 13;
/// Serial clock, idle high.
pub const VFD_PIN_SCK: vfd_pin = 14;
/// Serial data, both ways.
pub const VFD_PIN_SIO: vfd_pin = 15;
/// Reset, active low. Only `vfd_reset` writes it, so start it high yourself. On a Noritake module
/// it must be open-drain: for high, let the pin float.
pub const VFD_PIN_RST: vfd_pin = 16;
/// The length of a table that is indexed by pin.
pub const VFD_PIN_COUNT: vfd_pin = 17;

/// In a `vfd_backpack`, a signal that no output drives.
pub const VFD_BACKPACK_UNUSED: u8 = 0xFF;

/// A PCF8574 backpack: its address, and which of its outputs, 0 to 7, goes to each pin.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct vfd_backpack {
    /// The 7-bit I2C address.
    pub address: u8,
    /// The output that drives RS.
    pub rs: u8,
    /// The output that drives R/W, or `VFD_BACKPACK_UNUSED`. On a 40x4 it drives E2 instead.
    pub rw: u8,
    /// The output that drives E.
    pub e: u8,
    /// The output that lights an LCD's backlight while high, or `VFD_BACKPACK_UNUSED`.
    pub backlight: u8,
    /// The outputs that drive DB4 to DB7.
    pub data: [u8; 4],
}

/// A run of write cycles on a parallel bus.
///
/// Set RS, and R/W low. Then for each word: put it on the data lines, wait `setup_ns`, make E or
/// /WR active, wait `pulse_ns`, make it idle, and wait `hold_ns`.
#[repr(C)]
pub struct vfd_burst {
    /// Levels of DB7 to DB0. On a 4-bit bus each word is one nibble, and its low half is zero.
    pub words: *const u8,
    /// How many words there are: at least one.
    pub count: usize,
    /// The least time from setting the lines to the strobe's start.
    pub setup_ns: u16,
    /// The least length of the strobe.
    pub pulse_ns: u16,
    /// The least time from the strobe's end to the next change of any line.
    pub hold_ns: u16,
    /// The level of RS.
    pub rs: CBool,
    /// It is for the second controller of a 40x4: strobe E2 in place of E.
    pub second: CBool,
}

/// What the bytes given to `bytes_write` are: 0 for instructions, or some of `VFD_BYTES_*`.
pub type vfd_bytes_kind = u8;

/// They are data, sent with RS high.
pub const VFD_BYTES_DATA: vfd_bytes_kind = 1;
/// There is one byte, of which only the high nibble is sent. Only 4-bit buses ask for this.
pub const VFD_BYTES_HIGH_NIBBLE: vfd_bytes_kind = 2;
/// They are for the second controller of a 40x4: strobe E2 in place of E.
pub const VFD_BYTES_SECOND: vfd_bytes_kind = 4;

/// How the driver reaches your hardware. Most hosts need only `pin_write` and `delay_ns`.
///
/// A callback that returns `int` returns 0 for success. Anything else stops the transfer, and the
/// call gives `VFD_ERROR_HOST`. No callback runs within a critical section.
#[derive(Clone, Copy)]
#[repr(C)]
pub struct vfd_host {
    /// Passed to every callback.
    pub context: *mut c_void,
    /// Sets the electrical level of a pin, which you have made an output. For a pin that is tied,
    /// such as R/W, do nothing and return 0. The SPI, I2C and `_bytes` buses need none.
    pub pin_write:
        Option<unsafe extern "C" fn(context: *mut c_void, pin: vfd_pin, high: CBool) -> c_int>,
    /// Waits at least `ns` nanoseconds. Any longer wait is harmless. Every bus needs it.
    pub delay_ns: Option<unsafe extern "C" fn(context: *mut c_void, ns: u32)>,
    /// Reads a data pin or SIO. Reads need this and `pin_direction`, and R/W or /RD wired.
    pub pin_read:
        Option<unsafe extern "C" fn(context: *mut c_void, pin: vfd_pin, high: *mut CBool) -> c_int>,
    /// Makes a data pin or SIO an output, or an input for the module to drive.
    pub pin_direction:
        Option<unsafe extern "C" fn(context: *mut c_void, pin: vfd_pin, output: CBool) -> c_int>,
    /// For `vfd_bus_spi`: sends one frame in mode 3, most significant bit first, at 2 MHz or less,
    /// and returns when it is out. If there is a `pin_write`, the driver moves STB with it. If not,
    /// hold chip select low from 100 ns before the frame until 500 ns after.
    ///
    /// Put the peripheral in mode 3 before `vfd_init`, so that SCK is high when STB falls. If it
    /// enters the mode only in here, that frame is lost: init survives that, and no other call
    /// does.
    pub spi_write:
        Option<unsafe extern "C" fn(context: *mut c_void, bytes: *const u8, count: usize) -> c_int>,
    /// For `vfd_bus_i2c_backpack`: writes up to 24 bytes to a 7-bit address in one transaction.
    pub i2c_write: Option<
        unsafe extern "C" fn(
            context: *mut c_void,
            address: u8,
            bytes: *const u8,
            count: usize,
        ) -> c_int,
    >,
    /// For `vfd_bus_i2c_backpack`. Null is the common board: address 0x27, with RS, R/W, E and the
    /// backlight on P0 to P3, and DB4 to DB7 on P4 to P7.
    pub backpack: *const vfd_backpack,
    /// Called first by every call that takes the device, so that a second task waits. Non-zero
    /// gives `VFD_ERROR_BUSY`: return that in an interrupt. Set both this and `unlock`, or neither.
    pub lock: Option<unsafe extern "C" fn(context: *mut c_void) -> c_int>,
    /// Called last, once for each `lock` that succeeded.
    pub unlock: Option<unsafe extern "C" fn(context: *mut c_void)>,
    /// A fast path for parallel writes: sets the data lines, RS, R/W and the strobes in one call.
    /// Bit n of `levels` is the level of pin n. Ignore the pins that your bus does not have.
    pub bus_write: Option<unsafe extern "C" fn(context: *mut c_void, levels: u16) -> c_int>,
    /// A faster path for parallel writes: runs a burst, and returns when it has ended.
    pub burst_write:
        Option<unsafe extern "C" fn(context: *mut c_void, burst: *const vfd_burst) -> c_int>,
    /// The least time between the effects of two consecutive `pin_write` or `bus_write` calls. The
    /// driver leaves out the delays that this covers.
    pub pin_write_ns: u16,
    /// For the `_bytes` buses, which are the fastest and smallest, and suit any wiring. Set RS as
    /// `kind` says, then strobe each byte out with the timing that `vfd_get_timing` gives. On a
    /// 4-bit bus, send the high nibble and then the low one.
    ///
    /// With a count of 0, end whatever a failure or a restart cut short: wait a pulse's time,
    /// make every strobe idle (E2 too), wait the hold time, then make R/W low and the data lines
    /// outputs. Do not read `bytes`.
    pub bytes_write: Option<
        unsafe extern "C" fn(
            context: *mut c_void,
            kind: vfd_bytes_kind,
            bytes: *const u8,
            count: usize,
        ) -> c_int,
    >,
}
