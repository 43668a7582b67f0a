//! Times and rates, and how exactly a capture places its edges.

use super::{Result, Sample};

/// Up to here, a 64-bit float still holds every nanosecond.
const MOST_DAYS: f64 = 50.0;
/// The estimate tries this many fractions of the shortest gap, and then settles for the last.
const MOST_DIVISIONS: u32 = 10_000;

/// A decimal number, with a point or a comma.
pub(super) fn parse_number(text: &str) -> Option<f64> {
    let text = text.trim();
    let number = text.parse().or_else(|_| text.replacen(',', ".", 1).parse());
    number.ok().filter(|number: &f64| number.is_finite())
}

/// A number and the letters after it, which are made small.
fn parse_quantity(text: &str) -> Option<(f64, String)> {
    let number = text.trim().trim_end_matches(char::is_alphabetic);
    Some((parse_number(number)?, text.trim()[number.len()..].to_lowercase()))
}

/// The nanoseconds in a unit of time, such as `ms` or `milliseconds`.
pub(super) fn unit_ns(unit: &str) -> Option<f64> {
    Some(match unit {
        "s" | "sec" | "seconds" => 1e9,
        "ms" | "milliseconds" => 1e6,
        "us" | "µs" | "μs" | "microseconds" => 1e3,
        "ns" | "nanoseconds" => 1.0,
        "ps" | "picoseconds" => 1e-3,
        _ => return None,
    })
}

/// The period of a sample rate such as `24 MHz`, `500k` or `1000000`.
pub fn parse_period_ns(rate: &str) -> Result<f64> {
    let hertz = parse_quantity(rate).and_then(|(number, unit)| {
        let power = ["", "k", "m", "g"].iter().position(|it| *it == unit.trim_end_matches("hz"))?;
        Some(number * 1000f64.powi(power as i32))
    });
    let hertz = hertz.filter(|hertz| (1.0..=1e12).contains(hertz));
    Ok(1e9 / hertz.ok_or_else(|| format!("`{rate}` is not a sample rate such as 24MHz"))?)
}

/// A time such as `12.5ms`. A bare number is in seconds.
pub fn parse_time_ns(time: &str) -> Result<i64> {
    let ns = parse_quantity(time).and_then(|(number, unit)| {
        Some(number * unit_ns(if unit.is_empty() { "s" } else { &unit })?)
    });
    whole_ns(ns.ok_or_else(|| format!("`{time}` is not a time such as 12.5ms"))?)
}

pub(super) fn whole_ns(ns: f64) -> Result<i64> {
    if ns.abs() <= MOST_DAYS * 86_400e9 {
        Ok(ns.round() as i64)
    } else {
        Err(format!("a time is past the limit of {MOST_DAYS} days").into())
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Sampling {
    /// 0 for exact times.
    pub period_ns: f64,
    pub is_estimate: bool,
    /// The most by which a span between two edges can be wrong.
    pub uncertainty_ns: u64,
}

impl Sampling {
    /// `tick_ns` is the step to which the file rounds its times.
    pub fn new(stated_period_ns: Option<f64>, tick_ns: f64, samples: &[Sample]) -> Self {
        let period_ns = stated_period_ns.unwrap_or_else(|| estimate_period_ns(samples));
        let tick_ns = tick_ns.max(1.0);
        let rounding_ns = if period_ns % tick_ns == 0.0 { 0.0 } else { tick_ns };
        let uncertainty_ns = (period_ns + rounding_ns).ceil() as u64;
        Sampling { period_ns, is_estimate: stated_period_ns.is_none(), uncertainty_ns }
    }
}

/// The longest period on whose multiples all the edges lie. The true period is that or shorter, so
/// an error here can hide a violation but never invent one.
fn estimate_period_ns(samples: &[Sample]) -> f64 {
    // The first sample is the start of the file, which need not be an edge.
    let pairs = samples.windows(2).skip(1);
    let mut gaps = Vec::from_iter(pairs.map(|pair| pair[1].time_ns - pair[0].time_ns));
    gaps.retain(|&gap| gap > 0);
    gaps.sort_unstable();
    gaps.dedup();
    let Some(&shortest) = gaps.first() else { return 1.0 };
    let fitting = (1..=MOST_DIVISIONS).find_map(|parts| fit_period(&gaps, parts.into()));
    fitting.unwrap_or(shortest as f64 / f64::from(MOST_DIVISIONS))
}

/// A period that goes `parts` times into the first of these ascending gaps, and evenly into the
/// others, if there is one. Each gap may be a nanosecond off, as times are rounded.
fn fit_period(gaps: &[i64], parts: f64) -> Option<f64> {
    let shortest = gaps[0] as f64;
    if gaps.iter().all(|gap| (*gap as f64 * parts) % shortest == 0.0) {
        return Some(shortest / parts);
    }
    let (mut least, mut most) = ((shortest - 1.0) / parts, (shortest + 1.0) / parts);
    for gap in gaps.iter().map(|&gap| gap as f64) {
        let (fewest, greatest) = (((gap - 1.0) / most).ceil(), ((gap + 1.0) / least).floor());
        if fewest > greatest {
            return None;
        } else if fewest < greatest {
            // From here on, the gaps are too long for their periods to be counted.
            break;
        }
        (least, most) = (least.max((gap - 1.0) / fewest), most.min((gap + 1.0) / fewest));
    }
    Some(most)
}
