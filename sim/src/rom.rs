//! The character ROMs: which character each code shows.

use crate::{Dots, font};
use std::sync::LazyLock;

/// A character ROM.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rom {
    /// PT6314-001, uPD16314-002 and Noritake G57131: A00 with bars, symbols and Nordic letters.
    J,
    /// PT6314-002, uPD16314-001 and HD44780 A02: Latin-1, with some Cyrillic and Greek.
    E,
    /// HD44780 A00: ASCII, katakana and some Greek.
    A00,
    /// An unknown ROM. Only 0x20 to 0x7D are sure to be ASCII, and of those not 0x5C, which is
    /// often a yen sign.
    Ascii,
    /// Noritake's International font G57206: accented Latin letters, Greek and Cyrillic capitals.
    International,
    /// The Cyrillic ROM of Winstar's WH1602B-CTK. It has no braces, bar or backslash.
    Cyrillic,
}

// Shapes with no sure Unicode name are private-use characters: U+E000 plus the code in ROM J, or
// U+E100 plus the code in ROM E. The letters with tails in ROM J are their mathematical twins.
const J_10: &str = "▏▎▍▌█\u{E015}\u{E016}▐▕♪℃℉▼▶◀▲";
const J_80: &str = "Ä\u{E081}Åáå\u{E085}ÖöØøÜü\\≠~§Ææ£\u{E093}●○◆◇¦Ç\u{E09A}≤≥↵↑↓";
const J_E0: &str = "αäβεµσρ𝗀√\u{E0E9}𝗃ˣ¢\u{E0ED}ñö𝗉𝗊θ∞ΩüΣπ\u{E0F8}𝗒千万円÷ █";
const E_10: &str = "▶◀“”⏫⏬●↵↑↓→←≤≥▲▼";
const E_80: &str = "БДЖЗИЙЛПУЦЧШЩЪЫЭα♪ΓπΣσ♬τ🔔ΘΩδ∞♥ε∩";
// Where one shape serves both cases of a letter, as for ć and ó, it is named as the small one.
const INTERNATIONAL_80: &str = "\
    ΓΔΘΛΞΠΣΦΨΩБДЖЗИЛЦЧШЩЪЫЬЭЮЯЙЃЉЊЌЏíïãáàúùéèćłĎýžőòÍÏÃÁÀÚÙÉÈčŁđÝøæó\
    îåąâűůêėęçřĐÿńÆõÎÅĄÂŰŮÊĖĘśŘ´ŸŃÑôìäβ�ûÜěëğšŢ¿źňñöÌÄăĂÛüĚËĞşŤþżŇ€█";
const CYRILLIC_A0: &str = "\
    БГЁЖЗИЙЛПУФЧШЪЫЭЮЯбвгёжзийклмнптчшъыьэюя«»„”№¿ƒ£\
    ���������↑↓����·ДЦЩдфцщ´¨~éçĳ🔔�○¼⅓½¾���������§¶█";

const UNNAMED: char = char::REPLACEMENT_CHARACTER;

/// Stands for a shape that has no name and no drawing: a hatch around the bits of its code.
fn placeholder(code: u8) -> Dots {
    [0x15, 0x0A, 0x10 | code >> 4, 0x0A, 0x10 | code & 0x0F, 0x0A, 0x15, 0]
}

/// cbindgen:ignore
impl Rom {
    /// Every ROM, by name.
    pub const ALL: &[(&str, Rom)] = &[
        ("j", Rom::J),
        ("e", Rom::E),
        ("a00", Rom::A00),
        ("ascii", Rom::Ascii),
        ("international", Rom::International),
        ("cyrillic", Rom::Cyrillic),
    ];

    /// The character that a code shows: U+FFFD if the shape has no sure Unicode name, and `None`
    /// for the CGRAM codes, 0x00 to 0x0F.
    pub fn character(self, code: u8) -> Option<char> {
        Some(match self.drawing(code)? {
            '\u{E000}'..='\u{E1FF}' => UNNAMED,
            tailed @ '𝖺'..='𝗓' => {
                char::from(b'a' + (u32::from(tailed) - u32::from('𝖺')) as u8)
            }
            character => character,
        })
    }

    /// The label of a code's drawing in `fonts/`.
    fn drawing(self, code: u8) -> Option<char> {
        let from = |row: &str, first: u8| row.chars().nth(usize::from(code - first));
        match (self, code) {
            (_, 0x00..=0x0F) => None,
            (Rom::Ascii, 0x10..=0x1F | 0x5C | 0x7E..) => Some(UNNAMED),
            (Rom::International, 0x10..=0x1F) => Some(' '),
            (Rom::International, 0x5C) => Some('\\'),
            (Rom::International, 0x80..) => from(INTERNATIONAL_80, 0x80),
            (Rom::Cyrillic, 0x10..=0x1F | 0x80..=0x9F) => Some(' '),
            (Rom::Cyrillic, 0x7B..=0x7D | 0x7F) => Some(UNNAMED),
            (Rom::Cyrillic, 0x7E) => Some('↵'),
            (Rom::Cyrillic, 0xA0..) => from(CYRILLIC_A0, 0xA0),
            (Rom::E, 0x10..=0x1F) => from(E_10, 0x10),
            (Rom::E, 0x7F) => Some('⌂'),
            (Rom::E, 0x80..=0x9F) => from(E_80, 0x80),
            (Rom::E, 0xA0) => Some('‖'),
            (Rom::E, 0xA8) => Some('ƒ'),
            (Rom::E, 0xAC) => Some('Ю'),
            (Rom::E, 0xAD) => Some('Я'),
            (Rom::E, 0xAF) => Some('\u{E1AF}'),
            (Rom::E, 0xB4) => Some('\u{E093}'),
            (Rom::E, 0xB8) => Some('ω'),
            (Rom::E, _) => Some(code.into()),
            (Rom::A00, 0x10..=0x1F | 0x80..=0x9F) | (_, 0xA0) => Some(' '),
            (_, 0x10..=0x1F) => from(J_10, 0x10),
            (_, 0x5C) => Some('¥'),
            (_, 0x7E) => Some('→'),
            (_, 0x7F) => Some('←'),
            (_, 0x20..=0x7D) => Some(code.into()),
            (_, 0x80..=0x9F) => from(J_80, 0x80),
            (_, 0xA5) => Some('·'),
            (_, 0xDF) => Some('°'),
            (_, 0xA1..=0xDE) => char::from_u32(0xFF61 + u32::from(code - 0xA1)),
            (_, 0xE0..=0xFF) => from(J_E0, 0xE0),
        }
    }

    /// The dots of a code, as this simulator draws them. Blank for the CGRAM codes.
    pub fn dots(self, code: u8) -> Dots {
        static TABLES: LazyLock<Vec<[Dots; 256]>> = LazyLock::new(|| {
            let shapes = font::shapes();
            let table = |&(_, rom): &(&str, Rom)| {
                let mut table = std::array::from_fn(|code| match rom.drawing(code as u8) {
                    None => [0; 8],
                    Some(UNNAMED) => placeholder(code as u8),
                    Some(label) => shapes[&label],
                });
                // Only an LCD's full block covers the cursor's row too.
                if matches!(rom, Rom::A00 | Rom::Cyrillic) {
                    table[0xFF][7] = 0x1F;
                }
                table
            };
            Rom::ALL.iter().map(table).collect()
        });
        TABLES[self as usize][usize::from(code)]
    }
}
