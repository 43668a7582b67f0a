//! How a PCF8574 I2C port expander is wired to the module.

/// A PCF8574 backpack: its address, and which of its outputs P0 to P7 goes to each pin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Backpack {
    /// The 7-bit I2C address.
    pub address: u8,
    /// The output that drives RS.
    pub rs: u8,
    /// The output that drives R/W, unless that is tied low. On a 40x4 it drives E2 instead.
    pub rw: Option<u8>,
    /// The output that drives E.
    pub e: u8,
    /// The outputs that drive DB4 to DB7.
    pub data: [u8; 4],
    /// The output that lights an LCD's backlight while high. Unnamed outputs are held low.
    pub backlight: Option<u8>,
}

impl Backpack {
    /// The board sold with most LCDs.
    pub const COMMON: Self = Self::common();

    /// Unlike the constant, this takes no RAM on an AVR.
    pub(crate) const fn common() -> Self {
        Self { address: 0x27, rs: 0, rw: Some(1), e: 2, backlight: Some(3), data: [4, 5, 6, 7] }
    }

    pub(super) fn is_valid(&self) -> bool {
        let (mut used, mut valid) = (0, self.address < 0x80);
        let mut claim = |output: u8| {
            valid &= output < 8 && used & mask(output) == 0;
            used |= mask(output);
        };
        [self.rs, self.e].iter().chain(&self.data).copied().for_each(&mut claim);
        self.rw.into_iter().chain(self.backlight).for_each(claim);
        valid
    }

    /// The output of a controller's enable, or 0 if there is none.
    pub(super) fn enable(&self, is_second: bool) -> u8 {
        if is_second { self.rw.map_or(0, mask) } else { mask(self.e) }
    }

    pub(super) fn light(&self, on: bool) -> u8 {
        self.backlight.filter(|_| on).map_or(0, mask)
    }

    /// RS, and the high nibble of `word`.
    pub(super) fn outputs(&self, rs: bool, word: u8) -> u8 {
        let mut outputs = if rs { mask(self.rs) } else { 0 };
        let mut nibble = word >> 4;
        for &output in &self.data {
            if nibble & 1 != 0 {
                outputs |= mask(output);
            }
            nibble >>= 1;
        }
        outputs
    }
}

const fn mask(output: u8) -> u8 {
    1 << (output & 7)
}
