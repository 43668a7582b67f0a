//! The display as text, and comparing it with the text that a test expects.

use crate::{Dots, Sim};
use std::fmt;

/// Stands for a cell that shows a CGRAM glyph.
const GLYPH: char = '▒';

/// Characters that 5x7 dots cannot tell apart. Each of the first string compares equal to the one
/// at the same place in the second.
const TWINS: [(&str, &str); 6] = [
    ("АВЕКМНОРСТХІЈЅаеорсухіјѕЁёЇїГПФ", "ABEKMHOPCTXIJSaeopcyxijsËëÏïΓΠΦ"),
    ("ΑΒΕΖΗΙΚΜΝΟΡΤΥΧοΪϊμβ", "ABEZHIKMNOPTYXoÏïµß"),
    ("\u{2126}\u{212A}\u{212B}∑Đ\u{A0}\u{202F}\u{3000}−", "\u{3A9}K\u{C5}ΣÐ   -"),
    ("ﾟ゜･・∙►◄▋", "°°···▶◀█"),
    (
        "。「」、ヲァィゥェォャュョッーアイウエオカキクケコサシスセソ",
        "｡｢｣､ｦｧｨｩｪｫｬｭｮｯｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ",
    ),
    (
        "タチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワン゛",
        "ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞ",
    ),
];

/// A code, and the row that tells whose CGRAM it means.
#[derive(Clone, Copy)]
struct Cell {
    code: u8,
    row: u8,
}

fn fold(character: char) -> char {
    let mut pairs = TWINS.iter().flat_map(|(twins, plain)| twins.chars().zip(plain.chars()));
    pairs.find(|&(twin, _)| twin == character).map_or(character, |(_, plain)| plain)
}

/// The display does not show the expected text. Its `Display` shows both screens.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Mismatch {
    /// The column of the first cell that differs.
    pub column: usize,
    /// Its row.
    pub row: usize,
    expected: String,
    visible: String,
    is_off: bool,
}

impl fmt::Display for Mismatch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "the display differs at column {}, row {}", self.column, self.row)?;
        let width = self.visible.lines().next().map_or(0, |line| line.chars().count());
        let visible = if self.is_off { "visible (the display is off)" } else { "visible" };
        for (title, text) in [("expected", &self.expected), (visible, &self.visible)] {
            write!(f, "\n{title}:")?;
            for line in text.split('\n') {
                write!(f, "\n  |{line:width$}|")?;
            }
        }
        Ok(())
    }
}

impl std::error::Error for Mismatch {}

impl Sim {
    /// The visible text, with a newline between rows. A CGRAM glyph is `▒` unless it is blank, and
    /// a ROM shape with no Unicode name is `�`.
    pub fn text(&self) -> String {
        let rows = 0..self.module.geometry.rows;
        let row_text =
            |row| self.row_cells(row).into_iter().map(|cell| self.character(cell)).collect();
        rows.map(row_text).collect::<Vec<String>>().join("\n")
    }

    /// Compares the visible text with `expected`, in which spaces at the end of a row and blank
    /// rows at the bottom may be left out. Look-alikes such as µ and μ are equal.
    pub fn check_text(&self, expected: &str) -> Result<(), Mismatch> {
        self.check_text_with_font(expected, |_| None)
    }

    /// Like [`Sim::check_text`], and a CGRAM cell also matches a character if it shows the dots
    /// that `font` gives for that character.
    pub fn check_text_with_font(
        &self,
        expected: &str,
        font: impl Fn(char) -> Option<Dots>,
    ) -> Result<(), Mismatch> {
        let shows = |cell: Cell, character: char| {
            fold(self.character(cell)) == fold(character)
                || cell.code < 0x10 && self.is_glyph_of(cell, character, &font)
        };
        let lines: Vec<Vec<char>> = expected.lines().map(|line| line.chars().collect()).collect();
        let wanted = |column: usize, row: usize| {
            let character = lines.get(row).and_then(|line| line.get(column));
            character.copied().unwrap_or(' ')
        };
        let rows = 0..self.module.geometry.rows;
        let cells: Vec<Vec<Cell>> = rows.map(|row| self.row_cells(row)).collect();
        let difference = (0..cells.len().max(lines.len())).find_map(|row| {
            let shown = cells.get(row).map_or(&[][..], Vec::as_slice);
            let width = shown.len().max(lines.get(row).map_or(0, Vec::len));
            let matches =
                |at: usize| shown.get(at).is_some_and(|&cell| shows(cell, wanted(at, row)));
            (0..width).find(|&at| !matches(at)).map(|column| (column, row))
        });
        let Some((column, row)) = difference else {
            return Ok(());
        };

        // Cells that are right read as expected, so that only the wrong ones stand out.
        let name = |cell: Cell, wanted: char| match self.character(cell) {
            _ if shows(cell, wanted) => wanted,
            GLYPH => (' '..='\u{FFFF}')
                .find(|&character| self.is_glyph_of(cell, character, &font))
                .unwrap_or(GLYPH),
            character => character,
        };
        let visible = cells.iter().enumerate().map(|(row, shown)| {
            let cells = shown.iter().enumerate();
            cells.map(|(column, &cell)| name(cell, wanted(column, row))).collect()
        });
        Err(Mismatch {
            column,
            row,
            expected: expected.lines().collect::<Vec<_>>().join("\n"),
            visible: visible.collect::<Vec<String>>().join("\n"),
            is_off: self.picture().brightness_percent() == 0,
        })
    }

    fn is_glyph_of(
        &self,
        cell: Cell,
        character: char,
        font: impl Fn(char) -> Option<Dots>,
    ) -> bool {
        font(character)
            .is_some_and(|rows| self.on_glass(rows) == self.shape_in_row(cell.code, cell.row))
    }

    /// Panics, showing both screens, unless [`Sim::check_text`] passes.
    #[track_caller]
    pub fn assert_text(&self, expected: &str) {
        if let Err(mismatch) = self.check_text(expected) {
            panic!("{mismatch}");
        }
    }

    fn row_cells(&self, row: u8) -> Vec<Cell> {
        self.row_codes(row).into_iter().map(|code| Cell { code, row }).collect()
    }

    fn character(&self, cell: Cell) -> char {
        match self.module.rom.character(cell.code) {
            Some(character) => character,
            None if self.shape_in_row(cell.code, cell.row) == Dots::default() => ' ',
            None => GLYPH,
        }
    }
}
