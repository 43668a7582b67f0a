//! Telling the formats apart by their content, and what their readers share.

mod csv;
mod csv_header;
mod sigrok;
mod vcd;

use super::{Result, Sample, sampling};
use std::io::{self, BufRead, BufReader, Cursor, Read, Seek};

/// The most bytes in a header, a line or a record. It bounds what a damaged file can cost.
const MOST_BYTES: u64 = 1 << 20;
const MOST_CHANNELS: usize = 10_000;
const SNIFFED_BYTES: u64 = 1 << 16;

/// Takes the first sample, and each later one that differs from the one before.
pub(super) type Sink<'a> = dyn FnMut(Sample) -> Result<()> + 'a;

/// A capture whose header has been read.
pub(super) trait Capture {
    fn channels(&self) -> &[String];

    /// The time between samples, if the file gives it. It is 0 if times are exact.
    fn period_ns(&self) -> Option<f64>;

    /// The step to which the file rounds its times.
    fn tick_ns(&self) -> f64 {
        1.0
    }

    /// Reads the rest, in order of time. `pins` has the mask that each channel sets.
    fn read(&mut self, pins: &[u32], sink: &mut Sink) -> Result<()>;
}

pub(super) enum Format<'a> {
    Capture(Box<dyn Capture + 'a>),
    Trace(Box<dyn BufRead + 'a>),
}

/// `period_ns` is the user's, and comes before the file's.
pub(super) fn open<'a>(
    mut input: impl Read + Seek + 'a,
    period_ns: Option<f64>,
) -> Result<Format<'a>> {
    let magic = peek(&mut input, 8)?;
    if !magic.starts_with(b"PK\x03\x04") {
        return open_text(Cursor::new(magic).chain(input), period_ns);
    }
    if input.rewind().is_ok() {
        return Ok(Format::Capture(Box::new(sigrok::Session::open(input, period_ns)?)));
    }
    // A zip's index is at its end, which a pipe cannot come back from.
    let mut copy = tempfile::tempfile()?;
    io::copy(&mut Cursor::new(magic).chain(input), &mut copy)?;
    Ok(Format::Capture(Box::new(sigrok::Session::open(copy, period_ns)?)))
}

fn open_text<'a>(input: impl Read + 'a, mut period_ns: Option<f64>) -> Result<Format<'a>> {
    let mut decoder = encoding_rs_io::DecodeReaderBytesBuilder::new();
    let mut text = decoder.utf8_passthru(true).strip_bom(true).build(input);
    let start = peek(&mut text, SNIFFED_BYTES)?;
    let are_returns = !start.contains(&b'\n');
    let sniffed =
        String::from_utf8_lossy(&start).replace('\r', if are_returns { "\n" } else { "" });
    let text = LineEnds { text: Cursor::new(start).chain(text), are_returns };
    let mut text = BufReader::with_capacity(1 << 16, text);

    let mut sniffed = sniffed.trim_start();
    // sigrok-cli puts this line before a file that it converts.
    if let Some((rate, rest)) =
        sniffed.strip_prefix("META samplerate:").and_then(|rest| rest.split_once('\n'))
    {
        period_ns = period_ns.or(Some(sampling::parse_period_ns(rate)?));
        sniffed = rest.trim_start();
        read_line(&mut text)?;
    }
    Ok(if sniffed.starts_with("<SALEAE>") {
        return Err(SALEAE_BINARY.into());
    } else if sniffed.contains('\0') {
        return Err("this is not a sigrok session, a VCD, a CSV file or a text trace".into());
    } else if sniffed.starts_with('$') {
        Format::Capture(Box::new(vcd::Dump::open(text, period_ns)?))
    } else if is_trace(sniffed) {
        Format::Trace(Box::new(text))
    } else {
        Format::Capture(Box::new(csv::Table::open(text, period_ns)?))
    })
}

/// Text whose lines end with LF, even if a spreadsheet on a Mac has ended them with CR alone.
struct LineEnds<R> {
    text: R,
    are_returns: bool,
}

impl<R: Read> Read for LineEnds<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.text.read(buffer)?;
        if self.are_returns {
            buffer[..count].iter_mut().filter(|byte| **byte == b'\r').for_each(|end| *end = b'\n');
        }
        Ok(count)
    }
}

const SALEAE_BINARY: &str = "this is Saleae's own format: export the raw data as CSV instead";

/// Text that has no columns counts as a trace, so that a faulty trace gets a trace's error.
fn is_trace(text: &str) -> bool {
    let lines = text.lines().map(|line| line.split('#').next().unwrap_or_default().trim());
    let mut lines = lines.filter(|line| !line.is_empty()).peekable();
    let has_columns = |line: &str| line.contains([',', ';']) || line.matches('\t').count() >= 2;
    lines.peek().is_some_and(|line| crate::replay::parse(line, 0).is_ok())
        || !lines.any(has_columns)
}

fn peek(input: &mut impl Read, count: u64) -> io::Result<Vec<u8>> {
    let mut start = Vec::new();
    input.take(count).read_to_end(&mut start)?;
    Ok(start)
}

/// `None` at the end of the file.
pub(super) fn read_line(text: &mut impl BufRead) -> Result<Option<String>> {
    let mut line = Vec::new();
    match text.take(MOST_BYTES).read_until(b'\n', &mut line)? as u64 {
        0 => Ok(None),
        MOST_BYTES => Err(too_long("a line")),
        _ => Ok(Some(String::from_utf8_lossy(&line).into_owned())),
    }
}

fn too_long(what: &str) -> Box<dyn std::error::Error> {
    format!("{what} is past the limit of {} MiB", MOST_BYTES >> 20).into()
}

fn check_channel_count(count: usize) -> Result<()> {
    if count > MOST_CHANNELS {
        return Err(format!("the file is past the limit of {MOST_CHANNELS} channels").into());
    }
    Ok(())
}

impl Sample {
    fn set(&mut self, pins: u32, level: ::vcd::Value) {
        use ::vcd::Value::{V1, X, Z};
        for (mask, own) in [(&mut self.high, V1), (&mut self.floating, Z), (&mut self.unknown, X)] {
            *mask = *mask & !pins | if level == own { pins } else { 0 };
        }
    }

    /// Hands the sample on if its levels differ from those of `last`, which it then replaces.
    fn send_if_changed(self, last: &mut Option<Sample>, sink: &mut Sink) -> Result<()> {
        let is_same = |last: Sample| Sample { time_ns: self.time_ns, ..last } == self;
        if last.replace(self).is_some_and(is_same) { Ok(()) } else { sink(self) }
    }
}
