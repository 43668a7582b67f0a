//! Character ROMs: from a character to its code. Firmware links only the tables that it names.

mod tables;

pub(crate) use tables::BELL;
pub use tables::{cyrillic, international};

/// A character ROM.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rom {
    /// Japanese: PT6314-001, uPD16314-002 and Noritake's G57131.
    J,
    /// European: PT6314-002, uPD16314-001 and the HD44780's A02.
    E,
    /// The HD44780's A00, which is J with nothing at 10H-1FH and 80H-9FH.
    A00,
    /// Any ROM at all. Only 20H to 7AH are used, without the backslash. All else comes from CGRAM
    /// or a look-alike.
    Ascii,
}

/// Gives the code of a character, or 0 if the ROM lacks it. It is not asked for the characters of
/// [`Rom::Ascii`]. Its answer for a character must not change, and one below 10H counts as 0.
pub type RomTable = extern "C" fn(character: u16) -> u8;

/// The table of any ROM but J, which is linked only through this pointer. Most modules have J, and
/// a pointer to that would link it into firmware that prints no text.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub(crate) struct ExtraTable(pub Option<RomTable>);

impl ExtraTable {
    pub const fn of(rom: Rom) -> Self {
        Self(if matches!(rom, Rom::E) { Some(tables::european) } else { None })
    }
}

impl PartialEq for ExtraTable {
    fn eq(&self, other: &Self) -> bool {
        self.0.map(|table| table as usize) == other.0.map(|table| table as usize)
    }
}

impl Eq for ExtraTable {}

/// A ROM and the way to its table.
#[derive(Clone, Copy)]
pub(crate) struct CharacterSet {
    pub table: ExtraTable,
    pub rom: Rom,
}

impl CharacterSet {
    pub const ASCII: Self = Self { table: ExtraTable(None), rom: Rom::Ascii };

    /// The code of a character, if the ROM has it.
    pub fn code(self, character: u16) -> Option<u8> {
        let code = match (plain_code(character), self.table.0) {
            (Some(code), _) => code,
            (None, Some(table)) => table(character),
            (None, None) if self.rom == Rom::Ascii => 0,
            (None, None) => tables::japanese(character),
        };
        let is_blank = self.rom == Rom::A00 && matches!(code, 0x10..=0x1F | 0x80..=0x9F);
        (code >= FIRST_ROM_CODE && !is_blank).then_some(code)
    }
}

/// The codes below this are those of CGRAM.
pub(crate) const FIRST_ROM_CODE: u8 = 0x10;

/// Whether every ROM has this character at its own value.
pub(crate) const fn is_plain(byte: u8) -> bool {
    matches!(byte, b' '..=b'z') && byte != b'\\'
}

/// The code of a character that every ROM has at its own value.
#[inline(always)]
pub(crate) fn plain_code(character: u16) -> Option<u8> {
    u8::try_from(character).ok().filter(|&byte| is_plain(byte))
}
