//! The module's pins.

/// A pin of the module. The discriminant is its number in the C API and its bit in a word.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(missing_docs)]
#[rustfmt::skip]
pub enum Pin { Db0, Db1, Db2, Db3, Db4, Db5, Db6, Db7, Rs, Rw, E, Wr, Rd, Stb, Sck, Sio, Rst }

#[rustfmt::skip]
const NAMES: [&str; 17] = [
    "DB0", "DB1", "DB2", "DB3", "DB4", "DB5", "DB6", "DB7",
    "RS", "RW", "E", "WR", "RD", "STB", "SCK", "SIO", "RST",
];

/// cbindgen:ignore
impl Pin {
    /// The enable of a 40x4's second controller. It has the number of STB, as no bus has both.
    pub const E2: Pin = Pin::Stb;

    /// Every pin, in order of number.
    #[rustfmt::skip]
    pub const ALL: [Pin; 17] = {
        use Pin::*;
        [Db0, Db1, Db2, Db3, Db4, Db5, Db6, Db7, Rs, Rw, E, Wr, Rd, Stb, Sck, Sio, Rst]
    };

    /// The pin with this number.
    pub fn from_number(number: u8) -> Option<Pin> {
        Pin::ALL.get(usize::from(number)).copied()
    }

    /// The pin with this name, in either case.
    pub fn from_name(name: &str) -> Option<Pin> {
        let mut names = NAMES.into_iter().zip(Pin::ALL).chain([("E2", Pin::E2)]);
        names.find(|(known, _)| known.eq_ignore_ascii_case(name)).map(|(_, pin)| pin)
    }

    /// The name in traces and waveforms, such as `DB4`.
    pub fn name(self) -> &'static str {
        NAMES[self as usize]
    }

    pub(crate) const fn mask(self) -> u32 {
        1 << self as u8
    }
}
