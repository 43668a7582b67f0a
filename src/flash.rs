//! Constant tables that stay in flash. On AVR, any other constant is copied into RAM.

/// Bytes in program memory. Only [`in_flash!`] may make one.
#[repr(transparent)]
pub(crate) struct Flash<Bytes: ?Sized = [u8]>(Bytes);

impl<const N: usize> Flash<[u8; N]> {
    /// For [`in_flash!`] alone, which puts the result where [`Flash::get`] looks.
    pub const fn new(bytes: [u8; N]) -> Self {
        Self(bytes)
    }
}

impl Flash {
    pub const fn len(&self) -> usize {
        self.0.len()
    }

    /// The byte at `index`, or 0 past the end.
    pub fn get(&self, index: usize) -> u8 {
        self.0.get(index).map_or(0, read)
    }

    /// The bytes, to walk through.
    pub const fn bytes(&self) -> &[FlashByte] {
        // SAFETY: a `FlashByte` is a byte, and these are in program memory.
        unsafe { core::slice::from_raw_parts(self.0.as_ptr().cast(), self.0.len()) }
    }
}

/// One byte of a [`Flash`]. It cannot be copied, since only its address means anything.
#[repr(transparent)]
pub(crate) struct FlashByte(u8);

impl FlashByte {
    pub fn get(&self) -> u8 {
        read(&self.0)
    }
}

#[cfg(not(target_arch = "avr"))]
fn read(byte: &u8) -> u8 {
    *byte
}

#[cfg(target_arch = "avr")]
fn read(byte: &u8) -> u8 {
    read_at(core::ptr::from_ref(byte).addr())
}

/// The byte at an address of program memory.
#[cfg(target_arch = "avr")]
pub(crate) fn read_at(address: usize) -> u8 {
    let byte;
    // SAFETY: `lpm` only reads program memory. It reaches the first 64 KB, where the linker puts
    // `.progmem.gcc*` ahead of the firmware's own tables.
    unsafe {
        core::arch::asm!(
            "lpm {}, Z",
            out(reg) byte,
            in("Z") address,
            options(pure, nomem, nostack, preserves_flags),
        );
    }
    byte
}

/// `static NAME: [u8; length] = bytes;` in flash, in a section of its own for the linker to drop.
/// The section has its name, so no two may share one.
macro_rules! in_flash {
    ($(#[$attribute:meta])* $visibility:vis static $name:ident: [u8; $length:expr] = $bytes:expr;) => {
        $(#[$attribute])*
        #[cfg_attr(target_arch = "avr", unsafe(link_section = concat!(".progmem.gcc_vfd_", stringify!($name))))]
        $visibility static $name: $crate::flash::Flash<[u8; $length]> =
            $crate::flash::Flash::new($bytes);
    };
}
pub(crate) use in_flash;
