//! The verdict: violations in groups, and what could not be judged.

use super::cures::cure;
use super::sampling::Sampling;
use crate::serial::{SCK_PHASE_NS, STB_HIGH_NS};
use crate::violation::Breach;
use crate::{Rule, Violation};
use std::fmt;

/// How times are shown, so that the user finds them in the file.
#[derive(Clone, Copy, Debug, Default)]
pub(super) enum Clock {
    #[default]
    Trace,
    Capture {
        origin_ns: i64,
    },
}

impl Clock {
    pub fn show(self, time_ns: u64) -> String {
        match self {
            Clock::Trace => format!("{time_ns} ns"),
            Clock::Capture { origin_ns } => {
                format!("{:.9} s", origin_ns.saturating_add_unsigned(time_ns) as f64 / 1e9)
            }
        }
    }
}

/// The breaches of one limit of one rule.
#[derive(Clone, Copy, Debug)]
struct Group {
    first: Violation,
    last: Violation,
    count: u64,
    least_seen: u64,
}

/// What a replay found. Its size does not grow with the capture's.
#[derive(Clone, Debug, Default)]
pub struct Report {
    pub(super) clock: Clock,
    pub(super) sampling: Option<Sampling>,
    pub(super) notes: Vec<String>,
    pub(super) has_gaps: bool,
    /// The shortest strobe or clock pulse that the module takes.
    pub(super) shortest_pulse_ns: u32,
    groups: Vec<Group>,
    doubted: Vec<Rule>,
    /// A pulse that the module takes can fit between two samples, and seems to have done so.
    may_lack_pulses: bool,
    /// Data changed in the same sample as the edge that takes it, and either may have been first.
    pub(super) may_misread_data: bool,
}

impl Report {
    /// Whether no rule is known to be broken.
    pub fn passes(&self) -> bool {
        !self.groups.iter().any(|group| self.is_sure(group))
    }

    /// Says whether the violation is a new one: eight lines that move too early are one mistake.
    pub(super) fn add(&mut self, violation: Violation) -> bool {
        let Violation { rule, seen, limit, .. } = violation;
        // A lost clock makes a frame short, and a lost pulse of STB joins two frames.
        self.may_lack_pulses |= match (rule, seen) {
            (Rule::FrameLength, ..16) => self.period_ns() > SCK_PHASE_NS.into(),
            (Rule::FrameLength, 18..) => self.period_ns() > STB_HIGH_NS.into(),
            _ => false,
        };
        let is_alike = |group: &&mut Group| (group.first.rule, group.first.limit) == (rule, limit);
        match self.groups.iter_mut().find(is_alike) {
            Some(group) if group.last == violation => return false,
            Some(group) => {
                (group.last, group.count) = (violation, group.count + 1);
                group.least_seen = group.least_seen.min(seen);
            }
            None => {
                let (first, last) = (violation, violation);
                self.groups.push(Group { first, last, count: 1, least_seen: seen });
            }
        }
        true
    }

    pub(super) fn add_doubt(&mut self, Violation { rule, seen, limit, .. }: Violation) {
        if !self.doubted.contains(&rule) {
            self.doubted.push(rule);
        }
        let is_one_sample = (seen as f64) < 1.5 * self.period_ns();
        self.may_lack_pulses |= is_pulse(rule) && is_one_sample && self.period_ns() > limit as f64;
    }

    pub(super) fn suspect_joined_strobes(&mut self) {
        self.may_lack_pulses |= self.period_ns() > self.shortest_pulse_ns.into();
    }

    fn period_ns(&self) -> f64 {
        self.sampling.map_or(0.0, |sampling| sampling.period_ns)
    }

    fn is_sure(&self, group: &Group) -> bool {
        let may_misread = self.may_lack_pulses || self.may_misread_data || self.has_gaps;
        !(may_misread && needs_true_decoding(group.first.rule))
    }

    fn write_group(&self, f: &mut fmt::Formatter<'_>, group: &Group) -> fmt::Result {
        let Group { first, last, count, least_seen } = *group;
        writeln!(f, "  at {}: {}", self.clock.show(first.time_ns), Breach(first))?;
        if count > 1 {
            write!(f, "    {count} times, the last at {}", self.clock.show(last.time_ns))?;
            if least_seen < first.seen && first.rule.is_timing() {
                write!(f, "; the shortest was {least_seen} ns")?;
            }
            writeln!(f, ".")?;
        }
        writeln!(f, "    Likely cure: {}", cure(first))
    }

    fn write_doubts(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let rules = Rule::ALL.iter().filter(|rule| self.doubted.contains(rule));
        let rules = Vec::from_iter(rules.map(|rule| rule.name())).join(", ");
        let Some(sampling) = self.sampling else { return Ok(()) };
        let period = (sampling.period_ns * 10.0).round() / 10.0;
        let verb = if sampling.is_estimate { "seem to be" } else { "are" };
        let spacing = format!("the samples {verb} {period} ns apart");
        let pulse = self.shortest_pulse_ns;
        if !rules.is_empty() {
            writeln!(f, "Not always judged, as {spacing}: {rules}.")?;
        } else if sampling.period_ns > pulse.into() {
            writeln!(f, "As {spacing}, a valid pulse of {pulse} ns could pass unseen.")?;
        } else {
            return Ok(());
        }
        if sampling.is_estimate {
            writeln!(f, "The file does not give its sample rate. --sample-rate does.")?;
        }
        Ok(())
    }
}

/// Whole lines, or nothing if there is nothing to say.
impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.notes.iter().try_for_each(|note| writeln!(f, "{note}"))?;
        self.write_doubts(f)?;
        if self.may_lack_pulses {
            writeln!(
                f,
                "Pulses may have fallen between samples. If the text is wrong, sample faster."
            )?;
        }
        if self.may_misread_data {
            writeln!(
                f,
                "Data changed in the same sample as the edge that takes it. If the text is wrong, \
                 sample faster."
            )?;
        }
        if self.has_gaps {
            writeln!(f, "The capture has gaps, so traffic may be missing.")?;
        }
        let (sure, unsure): (Vec<&Group>, Vec<&Group>) =
            self.groups.iter().partition(|group| self.is_sure(group));
        if !unsure.is_empty() {
            writeln!(f, "Not judged, as a flaw in the capture would look the same:")?;
            unsure.iter().try_for_each(|group| self.write_group(f, group))?;
        }
        if !sure.is_empty() {
            writeln!(f, "violations: {}", sure.iter().map(|group| group.count).sum::<u64>())?;
            sure.iter().try_for_each(|group| self.write_group(f, group))?;
        }
        Ok(())
    }
}

fn is_pulse(rule: Rule) -> bool {
    use Rule::*;
    matches!(
        rule,
        M68High
            | M68Low
            | I80WriteLow
            | I80WriteHigh
            | I80ReadLow
            | I80ReadHigh
            | SckHigh
            | SckLow
            | StbHigh
    )
}

/// Whether a pulse that the capture lacks, or a bit that it has wrong, can make a host seem to break the rule.
fn needs_true_decoding(rule: Rule) -> bool {
    use Rule::*;
    let rests_on_decoding = matches!(rule, Busy | M68AddressHold | I80RsHold | SerialReadWait);
    rests_on_decoding || !rule.is_timing()
}
