//! The rows of a CSV file: one for each sample, or one for each change.

use super::csv_header::{Header, Unit};
use super::{Capture, MOST_BYTES, Result, Sample, Sink, sampling, too_long};
use csv::{ByteRecord, Reader, ReaderBuilder};
use std::io::{BufRead, Chain, Cursor, Read, Take};
use std::time::SystemTime;
use vcd::Value;

pub(super) struct Table<R> {
    rows: Reader<Take<Chain<Cursor<String>, R>>>,
    names: Vec<String>,
    columns: Vec<usize>,
    lines_before: u64,
    timeline: Timeline,
}

/// Turns rows into times.
struct Timeline {
    /// `None` if each row is one sample.
    column: Option<usize>,
    /// The nanoseconds in a unit of the column, or from one row to the next.
    unit_ns: f64,
    period_ns: Option<f64>,
    /// The column counts whole units of sigrok's choosing.
    is_sigroks: bool,
    rows: u64,
    /// What the column holds at time 0.
    first_units: f64,
    first_date: Option<SystemTime>,
}

pub(super) fn reader<R: Read>(text: R, delimiter: u8) -> Reader<R> {
    ReaderBuilder::new().delimiter(delimiter).has_headers(false).flexible(true).from_reader(text)
}

pub(super) fn level(cell: &[u8]) -> Option<Value> {
    match cell.trim_ascii() {
        b"0" | b"0.0" | b"0,0" => Some(Value::V0),
        b"1" | b"1.0" | b"1,0" => Some(Value::V1),
        b"x" | b"X" => Some(Value::X),
        b"z" | b"Z" => Some(Value::Z),
        _ => None,
    }
}

impl<R: BufRead> Table<R> {
    pub fn open(mut text: R, period_ns: Option<f64>) -> Result<Self> {
        let header = Header::read(&mut text)?;
        let timeline = Timeline::new(&header, period_ns)?;
        let rows = reader(Cursor::new(header.first_row).chain(text).take(0), header.delimiter);
        let (columns, names) = header.channels.into_iter().unzip();
        Ok(Table { rows, names, columns, lines_before: header.lines, timeline })
    }

    fn sample(&mut self, row: &ByteRecord, used: &[(usize, u32)]) -> Result<Sample> {
        let mut sample = Sample { time_ns: self.timeline.time_ns(row)?, ..Sample::default() };
        for &(channel, pins) in used {
            let name = &self.names[channel];
            let cell =
                row.get(self.columns[channel]).ok_or_else(|| format!("`{name}` is missing"))?;
            let level =
                level(cell).ok_or_else(|| format!("`{name}` is {}, not 0 or 1", quote(cell)));
            sample.set(pins, level?);
        }
        Ok(sample)
    }
}

impl<R: BufRead> Capture for Table<R> {
    fn channels(&self) -> &[String] {
        &self.names
    }

    fn period_ns(&self) -> Option<f64> {
        self.timeline.period_ns
    }

    fn read(&mut self, pins: &[u32], sink: &mut Sink) -> Result<()> {
        let used = Vec::from_iter(pins.iter().copied().enumerate().filter(|(_, pins)| *pins != 0));
        let (mut row, mut last) = (ByteRecord::new(), None::<Sample>);
        loop {
            self.rows.get_mut().set_limit(MOST_BYTES);
            let line = self.lines_before + self.rows.position().line();
            let has_row = self.rows.read_byte_record(&mut row)?;
            if self.rows.get_ref().limit() == 0 {
                return Err(too_long(&format!("line {line}: the row")));
            } else if !has_row {
                return Ok(());
            } else if row.iter().all(|cell| cell.trim_ascii().is_empty()) {
                continue;
            }
            let sample =
                self.sample(&row, &used).map_err(|error| format!("line {line}: {error}"))?;
            if last.is_some_and(|last| sample.time_ns < last.time_ns) {
                return Err(format!("line {line}: time runs backwards").into());
            }
            sample.send_if_changed(&mut last, sink)?;
        }
    }
}

impl Timeline {
    fn new(header: &Header, period_ns: Option<f64>) -> Result<Self> {
        let period_ns = period_ns.or(header.period_ns);
        let (column, unit) = header.time.unzip();
        let unit_ns = match (unit, period_ns) {
            (Some(Unit::Nanoseconds(unit_ns)), _) => unit_ns,
            (None | Some(Unit::Samples), Some(period_ns)) => period_ns,
            (Some(Unit::Unnamed), Some(period_ns)) => sigrok_unit_ns(period_ns),
            (Some(Unit::Unnamed), None) => {
                let cure = "call it `Time [s]` or `Time [us]`, or give sigrok's --sample-rate";
                return Err(format!("the time column has no unit: {cure}").into());
            }
            (None | Some(Unit::Samples), None) => {
                return Err("the CSV file has no times and no rate: give --sample-rate".into());
            }
        };
        let is_sigroks = unit == Some(Unit::Unnamed)
            || header.period_ns.is_some() && matches!(unit, Some(Unit::Nanoseconds(_)));
        Ok(Timeline {
            column,
            unit_ns,
            period_ns,
            is_sigroks,
            rows: 0,
            first_units: 0.0,
            first_date: None,
        })
    }

    fn time_ns(&mut self, row: &ByteRecord) -> Result<i64> {
        self.rows += 1;
        let Some(column) = self.column else {
            return sampling::whole_ns((self.rows - 1) as f64 * self.unit_ns);
        };
        let cell = row.get(column).unwrap_or_default();
        let text = str::from_utf8(cell).unwrap_or_default();
        let Some(units) = sampling::parse_number(text) else {
            let date = humantime::parse_rfc3339(text.trim());
            let date = date.map_err(|_| format!("{} is not a time", quote(cell)))?;
            let since = date.duration_since(*self.first_date.get_or_insert(date));
            return sampling::whole_ns(since.map_err(|_| "time runs backwards")?.as_nanos() as f64);
        };
        if let (true, Some(period_ns)) = (self.is_sigroks, self.period_ns) {
            if units.fract() != 0.0 {
                return Err("the time column has no unit: call it `Time [s]` or the like".into());
            }
            // libsigrok 0.5 counts from one period, which it rounds down: 41 ns at 24 MHz.
            if self.rows == 1 && units > 0.0 && units == (period_ns / self.unit_ns).floor() {
                (self.unit_ns, self.first_units) = (period_ns / units, units);
            }
        }
        sampling::whole_ns((units - self.first_units) * self.unit_ns)
    }
}

/// sigrok counts in the largest unit that is no longer than a sample.
fn sigrok_unit_ns(period_ns: f64) -> f64 {
    [1e9, 1e6, 1e3, 1.0].into_iter().find(|&unit_ns| unit_ns <= period_ns).unwrap_or(1e-3)
}

fn quote(cell: &[u8]) -> String {
    format!("`{}`", String::from_utf8_lossy(&cell[..cell.len().min(40)]).trim().escape_debug())
}
