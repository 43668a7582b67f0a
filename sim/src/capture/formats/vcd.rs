//! Value Change Dumps, from analysers, emulators and this simulator.

use super::{
    Capture, MOST_BYTES, Result, Sample, Sink, check_channel_count, read_line, sampling, too_long,
};
use crate::render::waveform::VCD_SCOPE;
use std::collections::{HashMap, HashSet};
use std::io::{BufRead, Chain, Cursor, Read, Take};
use vcd::{Command, IdCode, Parser, ReferenceIndex, Value};

/// A wider vector is no display's bus.
const MOST_VECTOR_BITS: u32 = 64;
/// Stands for a space within a name, which sigrok writes and the format forbids.
const JOINER: &str = "\u{A0}";

/// The mended header, the rest of the file, and the line end that the parser needs at the end.
type Text<R> = Take<Chain<Chain<Cursor<String>, R>, &'static [u8]>>;

pub(super) struct Dump<R> {
    parser: Parser<Text<R>>,
    names: Vec<String>,
    /// Each channel's variable, and its bit in that, counted from the right.
    wires: Vec<(IdCode, usize)>,
    period_ns: Option<f64>,
    tick_ns: f64,
}

impl<R: BufRead> Dump<R> {
    pub fn open(mut text: R, period_ns: Option<f64>) -> Result<Self> {
        let header = Cursor::new(read_header(&mut text)?);
        let parser = Parser::new(header.chain(text).chain(&b"\n"[..]).take(0));
        let mut dump = Dump { parser, names: vec![], wires: vec![], period_ns, tick_ns: 0.0 };
        // The crate's own reader of headers recurses for each scope, which a file could abuse.
        let (mut scopes, mut owners) = (Vec::new(), Vec::new());
        loop {
            match dump.next()?.ok_or("the VCD ends before $enddefinitions")? {
                Command::Enddefinitions => break,
                Command::Timescale(count, unit) => {
                    dump.tick_ns = f64::from(count) * 1e9 / unit.divisor() as f64;
                }
                Command::Comment(comment) => {
                    dump.period_ns = dump.period_ns.or_else(|| sigrok_period_ns(&comment));
                }
                Command::ScopeDef(_, name) => scopes.push(name),
                Command::Upscope => drop(scopes.pop()),
                Command::VarDef(_, bits @ ..=MOST_VECTOR_BITS, code, name, index) => {
                    dump.add_variable(code, bits, &name.replace(JOINER, " "), index);
                    check_channel_count(dump.names.len())?;
                    let scope = scopes.last().map_or("", String::as_str);
                    owners.resize(dump.names.len(), String::from_iter(scope.chars().take(64)));
                }
                _ => {}
            }
        }
        if dump.tick_ns == 0.0 {
            return Err("the VCD has no $timescale".into());
        }
        if owners.iter().all(|scope| scope == VCD_SCOPE) {
            dump.period_ns = dump.period_ns.or(Some(0.0));
        }
        dump.tell_namesakes_apart(&owners);
        Ok(dump)
    }

    /// A vector such as `DB [7:4]` becomes the channels `DB4` to `DB7`.
    fn add_variable(&mut self, code: IdCode, bits: u32, name: &str, index: Option<ReferenceIndex>) {
        let (name, index) = match name.find('[').map(|at| name.split_at(at)) {
            Some((name, index)) if index.parse::<ReferenceIndex>().is_ok() => {
                (name, index.parse().ok())
            }
            _ => (name, index),
        };
        let name = String::from_iter(name.chars().take(256));
        for bit in 0..bits {
            let number = match index {
                None if bits == 1 => String::new(),
                None => bit.to_string(),
                Some(ReferenceIndex::BitSelect(number)) => number.to_string(),
                Some(ReferenceIndex::Range(left, right)) => {
                    let step = if left < right { -1 } else { 1 };
                    (i64::from(right) + step * i64::from(bit)).to_string()
                }
            };
            self.names.push(format!("{name}{number}"));
            self.wires.push((code, bit as usize));
        }
    }

    /// A wire that has one name in several scopes is one channel. Other namesakes get their scopes.
    fn tell_namesakes_apart(&mut self, scopes: &[String]) {
        let mut seen = HashSet::new();
        let mut channels = Vec::from_iter(self.names.iter().zip(&self.wires).zip(scopes));
        channels.retain(|(channel, _)| seen.insert(*channel));
        let mut uses: HashMap<&String, usize> = HashMap::new();
        channels.iter().for_each(|((name, _), _)| *uses.entry(name).or_default() += 1);
        let named = channels.into_iter().map(|((name, &wire), scope)| match uses[name] {
            1 => (name.clone(), wire),
            _ => (format!("{scope}.{name}"), wire),
        });
        (self.names, self.wires) = named.unzip();
    }

    fn next(&mut self) -> Result<Option<Command>> {
        self.parser.reader().set_limit(MOST_BYTES);
        let command = self.parser.next().transpose();
        if self.parser.reader().limit() == 0 {
            return Err(too_long(&format!("line {}: a command", self.parser.line())));
        }
        Ok(command.map_err(|error| format!("the VCD is damaged: {error}"))?)
    }
}

/// The lines up to `$enddefinitions`, in a form that the parser takes.
fn read_header(text: &mut impl BufRead) -> Result<String> {
    let mut header = String::new();
    while let Some(line) = read_line(text)? {
        match &Vec::from_iter(line.split_whitespace())[..] {
            ["$var", kind, bits, code, name @ .., "$end"] if !name.contains(&"$end") => {
                header += &format!("$var {kind} {bits} {code} {} $end\n", name.join(JOINER));
            }
            _ => header += &line,
        }
        if header.len() as u64 > MOST_BYTES {
            return Err(too_long("the header"));
        }
        if line.contains("$enddefinitions") {
            break;
        }
    }
    Ok(header.replace(&format!("{JOINER}["), "["))
}

/// From a comment such as `Acquisition with 6/8 channels at 500 kHz`.
fn sigrok_period_ns(comment: &str) -> Option<f64> {
    sampling::parse_period_ns(comment.split_once("channels at ")?.1).ok()
}

/// A vector may leave out its first bits: they are 0, or x or z if the first one given is.
fn bit_of(vector: &vcd::Vector, bit: usize) -> Value {
    let given = vector.len().checked_sub(bit + 1).and_then(|index| vector.get(index));
    given.or(vector.get(0).filter(|&first| first != Value::V1)).unwrap_or(Value::V0)
}

impl<R: BufRead> Capture for Dump<R> {
    fn channels(&self) -> &[String] {
        &self.names
    }

    fn period_ns(&self) -> Option<f64> {
        self.period_ns
    }

    fn tick_ns(&self) -> f64 {
        self.tick_ns
    }

    fn read(&mut self, pins: &[u32], sink: &mut Sink) -> Result<()> {
        let used = self.wires.iter().copied().zip(pins.iter().copied());
        let used = Vec::from_iter(used.filter(|(_, pins)| *pins != 0));
        let unknown = pins.iter().fold(0, |all, pins| all | pins);
        let (mut sample, mut last) = (Sample { unknown, ..Sample::default() }, None);
        // The pins that have a value in `sample` which the sink has yet to get.
        let mut pending = 0;
        while let Some(command) = self.next()? {
            let (code, vector) = match command {
                Command::ChangeScalar(code, value) => (code, vec![value].into()),
                Command::ChangeVector(code, vector) => (code, vector),
                Command::Timestamp(ticks) => {
                    let time_ns = sampling::whole_ns(ticks as f64 * self.tick_ns)?;
                    if time_ns < sample.time_ns {
                        let line = self.parser.line();
                        return Err(format!("line {line}: time runs backwards").into());
                    }
                    if std::mem::take(&mut pending) != 0 {
                        sample.send_if_changed(&mut last, sink)?;
                    }
                    sample.time_ns = time_ns;
                    continue;
                }
                _ => continue,
            };
            for &((_, bit), pins) in used.iter().filter(|((own, _), _)| *own == code) {
                // A pulse of no length, from an emulator that keeps no time, is still a pulse.
                if pending & pins != 0 {
                    sample.send_if_changed(&mut last, sink)?;
                    pending = 0;
                }
                sample.set(pins, bit_of(&vector, bit));
                pending |= pins;
            }
        }
        if pending == 0 { Ok(()) } else { sample.send_if_changed(&mut last, sink) }
    }
}
