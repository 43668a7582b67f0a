//! How the host is connected to the module.

use crate::Pin;

/// How the host is connected to the module.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wiring {
    /// RS, R/W, E and DB4 to DB7. R/W is tied low until the host drives it.
    M68Bit4,
    /// RS, R/W, E and DB0 to DB7.
    M68Bit8,
    /// RS, /WR, /RD and DB4 to DB7. /RD is tied high until the host drives it.
    I80Bit4,
    /// RS, /WR, /RD and DB0 to DB7.
    I80Bit8,
    /// STB, SCK and SIO, each a pin of the host.
    Serial,
    /// SCK and SIO from an SPI peripheral in mode 3; STB is a pin of the host.
    Spi,
    /// An SPI peripheral whose chip select is STB: each write is one frame. The peripheral keeps
    /// STB's setup and hold times; the pause between frames is the caller's job.
    SpiChipSelect,
    /// A PCF8574 on I2C in front of a 4-bit M68 bus.
    I2c(Backpack),
}

/// A PCF8574 backpack: its address, and which of P0 to P7 drives each line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C)]
pub struct Backpack {
    /// The 7-bit I2C address.
    pub address: u8,
    /// The output that drives RS.
    pub rs: u8,
    /// The output that drives R/W. Above 7 means that R/W is tied low. With two controllers it
    /// drives E2 instead, and R/W is tied low.
    pub rw: u8,
    /// The output that drives E.
    pub e: u8,
    /// The output that switches the backlight. Above 7 means none.
    pub backlight: u8,
    /// The outputs that drive DB4 to DB7.
    pub data: [u8; 4],
}

impl Backpack {
    /// The common board: address 0x27, P0 RS, P1 R/W, P2 E, P3 backlight, P4 to P7 data.
    /// cbindgen:ignore
    pub const COMMON: Backpack =
        Backpack { address: 0x27, rs: 0, rw: 1, e: 2, backlight: 3, data: [4, 5, 6, 7] };

    pub(crate) fn is_valid(&self, has_e2: bool) -> bool {
        let [db4, db5, db6, db7] = self.data;
        let needed = [self.rs, self.e, db4, db5, db6, db7];
        let used = needed.into_iter().chain([self.rw, self.backlight]).filter(|&output| output < 8);
        let distinct = used.clone().fold(0u8, |set, output| set | 1 << output).count_ones();
        self.address < 0x80
            && (self.rw < 8 || !has_e2)
            && needed.iter().all(|&output| output < 8)
            && distinct as usize == used.count()
    }

    /// The module's pin levels while the expander holds `byte`.
    pub(crate) fn levels(&self, byte: u8, has_e2: bool) -> u32 {
        let rw_or_e2 = if has_e2 { Pin::E2 } else { Pin::Rw };
        let controls = [(Pin::Rs, self.rs), (rw_or_e2, self.rw), (Pin::E, self.e)];
        let data = [Pin::Db4, Pin::Db5, Pin::Db6, Pin::Db7].into_iter().zip(self.data);
        data.chain(controls)
            .filter(|&(_, output)| is_high(byte, output))
            .fold(0, |levels, (pin, _)| levels | pin.mask())
    }
}

pub(crate) fn is_high(byte: u8, output: u8) -> bool {
    output < 8 && byte >> output & 1 == 1
}

/// The protocol that the module's jumpers select.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Bus {
    M68,
    I80,
    Serial,
}

impl Wiring {
    /// Every wiring, with the common backpack.
    pub const ALL: [Wiring; 8] = [
        Wiring::M68Bit4,
        Wiring::M68Bit8,
        Wiring::I80Bit4,
        Wiring::I80Bit8,
        Wiring::Serial,
        Wiring::Spi,
        Wiring::SpiChipSelect,
        Wiring::I2c(Backpack::COMMON),
    ];

    /// The name on the command line, such as `m68-4bit`.
    pub fn name(self) -> &'static str {
        match self {
            Wiring::M68Bit4 => "m68-4bit",
            Wiring::M68Bit8 => "m68-8bit",
            Wiring::I80Bit4 => "i80-4bit",
            Wiring::I80Bit8 => "i80-8bit",
            Wiring::Serial => "serial",
            Wiring::Spi => "spi",
            Wiring::SpiChipSelect => "spi-chip-select",
            Wiring::I2c(_) => "i2c-backpack",
        }
    }

    pub(crate) fn bus(self) -> Bus {
        match self {
            Wiring::M68Bit4 | Wiring::M68Bit8 | Wiring::I2c(_) => Bus::M68,
            Wiring::I80Bit4 | Wiring::I80Bit8 => Bus::I80,
            Wiring::Serial | Wiring::Spi | Wiring::SpiChipSelect => Bus::Serial,
        }
    }

    /// The lines that carry data, and that the module drives in a read.
    pub(crate) fn data_lines(self) -> u32 {
        match self {
            Wiring::M68Bit8 | Wiring::I80Bit8 => 0xFF,
            Wiring::M68Bit4 | Wiring::I80Bit4 | Wiring::I2c(_) => 0xF0,
            Wiring::Serial | Wiring::Spi | Wiring::SpiChipSelect => Pin::Sio.mask(),
        }
    }

    /// Every connected line but reset and E2.
    pub(crate) fn lines(self) -> u32 {
        self.data_lines()
            | match self.bus() {
                Bus::M68 => Pin::Rs.mask() | Pin::Rw.mask() | Pin::E.mask(),
                Bus::I80 => Pin::Rs.mask() | Pin::Wr.mask() | Pin::Rd.mask(),
                Bus::Serial => Pin::Stb.mask() | Pin::Sck.mask(),
            }
    }

    /// The lines that are the host's own pins, rather than a peripheral's.
    pub(crate) fn host_lines(self) -> u32 {
        match self {
            Wiring::Spi => Pin::Stb.mask(),
            Wiring::SpiChipSelect | Wiring::I2c(_) => 0,
            _ => self.lines(),
        }
    }
}
