//! What `vfd.h` declares. The simulator does not depend on the driver, so it says it again.

pub type vfd_status = i8;
pub type vfd_pin = u8;
pub type vfd_bytes_kind = u8;
pub type vfd_rom = u8;
pub type vfd_font = Option<unsafe extern "C" fn(character: u16, rows: *mut u8) -> bool>;

pub const VFD_OK: vfd_status = 0;
pub const VFD_ERROR_RANGE: vfd_status = -1;
pub const VFD_ERROR_HOST: vfd_status = -2;
pub const VFD_ERROR_NULL: vfd_status = -11;

pub const VFD_BYTES_DATA: vfd_bytes_kind = 1;
pub const VFD_BYTES_HIGH_NIBBLE: vfd_bytes_kind = 2;
pub const VFD_BYTES_SECOND: vfd_bytes_kind = 4;

#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct vfd_timing {
    pub setup_ns: u16,
    pub pulse_ns: u16,
    pub hold_ns: u16,
}

#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub struct vfd_burst {
    pub words: *const u8,
    pub count: usize,
    pub setup_ns: u16,
    pub pulse_ns: u16,
    pub hold_ns: u16,
    pub rs: bool,
    /// A `bool`, which a program written for one controller may have left unset.
    pub second: std::mem::MaybeUninit<u8>,
}
