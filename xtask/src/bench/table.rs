//! Tables of figures, in Markdown that also reads well in a terminal.

use std::fmt;

/// A table, and the name of its place in `docs/performance.md`.
pub struct Table {
    pub name: &'static str,
    rows: Vec<Vec<String>>,
}

impl Table {
    pub fn new(name: &'static str, headings: &[&str]) -> Self {
        Self { name, rows: vec![headings.iter().map(|&heading| heading.into()).collect()] }
    }

    /// A table with a column for each processor.
    pub fn by_processor(name: &'static str, heading: &str) -> Self {
        Self::new(name, &[&[heading][..], &super::PROCESSORS.map(|(_, words)| words)].concat())
    }

    pub fn push_labelled(&mut self, label: &str, cells: impl Iterator<Item = String>) {
        self.rows.push([label.to_owned()].into_iter().chain(cells).collect());
    }

    pub fn push(&mut self, cells: impl Into<Vec<String>>) {
        self.rows.push(cells.into());
    }
}

impl fmt::Display for Table {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let widest = |column: usize| self.rows.iter().map(|row| row[column].chars().count()).max();
        let widths: Vec<usize> = (0..self.rows[0].len()).filter_map(widest).collect();
        let rule = widths.iter().map(|&width| "-".repeat(width)).collect();
        for row in [&self.rows[0], &rule].into_iter().chain(&self.rows[1..]) {
            for (cell, width) in row.iter().zip(&widths) {
                write!(formatter, "| {cell:width$} ")?;
            }
            writeln!(formatter, "|")?;
        }
        Ok(())
    }
}

/// A whole number with its thousands set off.
pub fn grouped(number: u64) -> String {
    match number / 1000 {
        0 => number.to_string(),
        thousands => format!("{},{:03}", grouped(thousands), number % 1000),
    }
}
