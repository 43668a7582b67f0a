//! What comes before the rows of a CSV file: comments, titles and the names of the columns.
//!
//! Saleae writes one row of names. sigrok writes its channels and its rate in comments, and then a
//! row of units, a row of names or neither. A spreadsheet may have quoted or padded any of these.

use super::{MOST_BYTES, Result, check_channel_count, read_line, sampling, too_long};
use std::io::BufRead;

const DELIMITERS: [u8; 3] = *b"\t;,";

/// The unit of the time column.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Unit {
    Nanoseconds(f64),
    Samples,
    /// The label is only `Time`, or there is none.
    Unnamed,
}

#[derive(Debug, Default)]
pub(super) struct Header {
    pub delimiter: u8,
    /// Each channel's column and name.
    pub channels: Vec<(usize, String)>,
    pub time: Option<(usize, Unit)>,
    /// From sigrok's comment.
    pub period_ns: Option<f64>,
    /// The number of lines before `first_row`.
    pub lines: u64,
    pub first_row: String,
}

impl Header {
    pub fn read(text: &mut impl BufRead) -> Result<Self> {
        let mut header = Header::default();
        let (mut commented, mut labels, mut length) = (Vec::new(), String::new(), 0);
        let columns = loop {
            let line = read_line(text)?.ok_or("the CSV file has no rows of samples")?;
            let words = line.trim_matches(is_padding);
            if let Some(names) = words.strip_prefix("Channels (") {
                let names = names.split_once(':').map_or("", |(_, names)| names);
                let names = names.split([',', ';', '\t']).map(|it| it.trim_matches(is_padding));
                commented = names.filter(|name| !name.is_empty()).map(String::from).collect();
            } else if let Some(rate) = words.strip_prefix("Samplerate:") {
                header.period_ns = sampling::parse_period_ns(rate).ok();
            } else if let Some((delimiter, cells)) = as_samples(&line, &commented) {
                (header.delimiter, header.first_row) = (delimiter, line);
                break cells;
            } else if !words.is_empty() && !is_comment(&line) {
                labels.clone_from(&line);
            }
            header.lines += 1;
            length += line.len() as u64;
            if length > MOST_BYTES {
                return Err(too_long("the text before the first row of samples"));
            }
        };
        check_channel_count(columns)?;
        header.name_columns(cells(&labels, header.delimiter), commented, columns);
        Ok(header)
    }

    fn name_columns(&mut self, labels: Vec<String>, commented: Vec<String>, columns: usize) {
        self.time = labels.iter().enumerate().find_map(|(at, label)| Some((at, unit(label)?)));
        let has_labels = labels.iter().filter(|label| !label.is_empty()).count() > 1;
        if !has_labels {
            self.time = (columns == commented.len() + 1).then_some((0, Unit::Unnamed));
        }
        let others = (0..columns).filter(|&column| self.time.is_none_or(|(at, _)| at != column));
        let label = |column: usize| labels.get(column).filter(|label| !label.is_empty());
        self.channels = if has_labels && !labels.iter().any(|label| label == "logic") {
            others.filter_map(|column| Some((column, label(column)?.clone()))).collect()
        } else if commented.is_empty() {
            others.map(|column| (column, format!("column {}", column + 1))).collect()
        } else {
            others.filter(|&column| !has_labels || label(column).is_some()).zip(commented).collect()
        };
    }
}

fn is_padding(character: char) -> bool {
    character.is_whitespace() || matches!(character, ',' | ';' | '#' | '"')
}

fn is_comment(line: &str) -> bool {
    let line = line.trim_start_matches('"');
    line.starts_with("; ") || line.starts_with('#')
}

/// The delimiter and the number of columns, if the line is a row of samples.
fn as_samples(line: &str, commented: &[String]) -> Option<(u8, usize)> {
    let delimiter = DELIMITERS.into_iter().find(|byte| line.as_bytes().contains(byte))?;
    let mut cells = cells(line, delimiter);
    while cells.pop_if(|cell| cell.is_empty()).is_some() {}
    let levels = cells.iter().filter(|cell| super::csv::level(cell.as_bytes()).is_some()).count();
    // Channels may have numbers for names.
    let is_labels = cells == commented || cells.iter().any(|cell| unit(cell).is_some());
    let has_number = cells.iter().any(|cell| sampling::parse_number(cell).is_some());
    (levels > 0 && has_number && cells.len() > 1 && !is_labels && !is_comment(line))
        .then_some((delimiter, cells.len()))
}

fn cells(line: &str, delimiter: u8) -> Vec<String> {
    let mut reader = super::csv::reader(line.as_bytes(), delimiter);
    let record = reader.byte_records().next().and_then(|record| record.ok()).unwrap_or_default();
    let text = |cell| String::from_utf8_lossy(cell).trim().trim_matches('"').to_owned();
    record.iter().map(text).collect()
}

/// The unit that a label such as `Time [s]` or `microseconds` gives, if it is a time column's.
fn unit(label: &str) -> Option<Unit> {
    // A µ that was not saved as UTF-8 has become U+FFFD.
    let label = label.to_lowercase().replace(char::REPLACEMENT_CHARACTER, "µ");
    let label = String::from_iter(label.chars().filter(|it| it.is_alphanumeric()));
    match label.strip_prefix("timestamp").or(label.strip_prefix("time")) {
        Some("") => Some(Unit::Unnamed),
        Some(unit) => sampling::unit_ns(unit).map(Unit::Nanoseconds),
        None if matches!(&*label, "sample" | "samples") => Some(Unit::Samples),
        None if label.ends_with("seconds") => sampling::unit_ns(&label).map(Unit::Nanoseconds),
        None => None,
    }
}
