//! What the driver needs to know of a bus, besides how it sends.

use crate::module::{Module, feature};

/// The interface that the module must have, and a few facts, in one byte.
#[derive(Clone, Copy)]
pub(crate) struct Wiring(u8);

impl Wiring {
    pub const M68: Self = Self(feature::M68 as u8);
    pub const I80: Self = Self(feature::I80 as u8);
    pub const SERIAL: Self = Self(feature::SERIAL as u8);
    const INTERFACE: u8 = Self::M68.0 | Self::I80.0 | Self::SERIAL.0;
    const FOUR_BIT: u8 = 1 << 3;
    const PERIPHERAL: u8 = 1 << 4;

    pub const fn parallel(i80: bool, four_bit: bool) -> Self {
        let interface = if i80 { Self::I80 } else { Self::M68 };
        Self(interface.0 | if four_bit { Self::FOUR_BIT } else { 0 })
    }

    /// The same through an SPI or I2C peripheral, which cannot read.
    pub const fn by_peripheral(self) -> Self {
        Self(self.0 | Self::PERIPHERAL)
    }

    pub const fn suits(self, module: &Module) -> bool {
        // Only M68 has an enable to give a second controller.
        let usable =
            if module.memory.has_two_controllers() { Self::M68.0 } else { Self::INTERFACE };
        module.has((self.0 & usable) as u16)
    }

    pub const fn is_i80(self) -> bool {
        self.0 & Self::I80.0 != 0
    }

    pub const fn is_serial(self) -> bool {
        self.0 & Self::SERIAL.0 != 0
    }

    pub const fn is_four_bit(self) -> bool {
        self.0 & Self::FOUR_BIT != 0
    }

    pub const fn is_by_peripheral(self) -> bool {
        self.0 & Self::PERIPHERAL != 0
    }
}
