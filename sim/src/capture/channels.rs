//! Which channel of a capture was on which pin.

use super::Result;
use crate::{Pin, Sim};

/// A pin that has no channel rests at its inactive level.
const OPTIONAL: u32 = Pin::Rw.mask() | Pin::Rd.mask() | Pin::Rst.mask();
const MOST_NAMES_SHOWN: usize = 40;

/// Channels that the user has named. An empty name means that the pin has no channel.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Mapping(Vec<(String, String)>);

impl Mapping {
    /// Adds pairs such as `RS=Channel 0,E=Channel 1`.
    pub fn add(&mut self, pairs: &str) -> Result<()> {
        for pair in pairs.split(',') {
            let (pin, channel) =
                pair.split_once('=').ok_or_else(|| format!("`{pair}` is not PIN=CHANNEL"))?;
            self.0.push((pin.trim().into(), channel.trim().into()));
        }
        Ok(())
    }
}

/// The pins that each channel of a capture shows.
pub(super) struct Probes {
    /// A mask for each channel.
    pub pins: Vec<u32>,
    names: Vec<String>,
}

impl Probes {
    pub fn assign(sim: &Sim, names: &[String], mapping: &Mapping) -> Result<Probes> {
        let mut probes = Probes { pins: vec![0; names.len()], names: names.to_vec() };
        let mapped = probes.assign_mapped(sim, mapping)?;
        for pin in pins_in(sim.lines.wired & !mapped) {
            let free = |is_match: &dyn Fn(&str) -> bool| -> Vec<usize> {
                let channels = (0..names.len()).filter(|&channel| probes.pins[channel] == 0);
                channels.filter(|&channel| is_match(&names[channel])).collect()
            };
            let mut found = free(&|name| plain(name) == sim.pin_name(pin));
            if found.is_empty() {
                found = free(&|name| is_name_of(sim, pin, name));
            }
            match found[..] {
                [] => {}
                [channel] => probes.pins[channel] = pin.mask(),
                [one, other, ..] => {
                    let (one, other, pin) = (&names[one], &names[other], sim.pin_name(pin));
                    let cure = format!("choose with --map {pin}=CHANNEL");
                    return Err(format!("both `{one}` and `{other}` could be {pin}: {cure}").into());
                }
            }
        }
        let missing = sim.lines.wired & !OPTIONAL & !probes.lines();
        let Some(first) = pins_in(missing).next() else { return Ok(probes) };
        Err(format!(
            "no channel for {}. The capture has {}. Name each with --map, as in --map {}=CHANNEL",
            pin_names(sim, missing),
            list(names),
            sim.pin_name(first)
        )
        .into())
    }

    /// Returns the pins that the mapping mentions.
    fn assign_mapped(&mut self, sim: &Sim, mapping: &Mapping) -> Result<u32> {
        let mut mapped = 0;
        for (pin_name, channel) in &mapping.0 {
            let pin = pins_in(sim.lines.wired).find(|&pin| is_name_of(sim, pin, pin_name));
            let pin = pin.ok_or_else(|| {
                let pins = pin_names(sim, sim.lines.wired);
                format!("--map: no pin `{pin_name}` in this wiring: choose from {pins}")
            })?;
            if mapped & pin.mask() != 0 {
                return Err(format!("--map: {} is given twice", sim.pin_name(pin)).into());
            }
            mapped |= pin.mask();
            if !channel.is_empty() {
                let channel = self.find(channel)?;
                self.pins[channel] |= pin.mask();
            }
        }
        Ok(mapped)
    }

    fn find(&self, wanted: &str) -> Result<usize> {
        let exact = self.names.iter().position(|name| name == wanted);
        let loose = || self.names.iter().position(|name| letters(name) == letters(wanted));
        exact.or_else(loose).ok_or_else(|| {
            format!("--map: no channel `{wanted}`. The capture has {}", list(&self.names)).into()
        })
    }

    /// The pins that have a channel.
    pub fn lines(&self) -> u32 {
        self.pins.iter().fold(0, |lines, pins| lines | pins)
    }

    /// A sentence that lets the user check the assignment.
    pub fn describe(&self, sim: &Sim) -> String {
        let channels = || self.pins.iter().zip(&self.names);
        let used = channels().flat_map(|(&pins, name)| {
            pins_in(pins).map(move |pin| match sim.pin_name(pin) {
                pin if pin == name => pin.to_owned(),
                pin => format!("{pin}={name}"),
            })
        });
        let used = Vec::from_iter(used).join(", ");
        let ignored = channels().filter(|(pins, _)| **pins == 0).map(|(_, name)| name.clone());
        match &Vec::from_iter(ignored)[..] {
            [] => format!("Channels: {used}."),
            ignored => format!("Channels: {used}. Ignored: {}.", list(ignored)),
        }
    }
}

fn pins_in(mask: u32) -> impl Iterator<Item = Pin> {
    Pin::ALL.into_iter().filter(move |pin| pin.mask() & mask != 0)
}

pub(super) fn pin_names(sim: &Sim, mask: u32) -> String {
    Vec::from_iter(pins_in(mask).map(|pin| sim.pin_name(pin))).join(", ")
}

fn list(names: &[String]) -> String {
    match names.split_at_checked(MOST_NAMES_SHOWN) {
        _ if names.is_empty() => "no logic channels".into(),
        Some((shown, rest @ [_, ..])) => format!("{} and {} more", shown.join(", "), rest.len()),
        _ => names.join(", "),
    }
}

/// A name in capitals, without spaces or signs such as those of `R/W` and `CS#`.
fn letters(name: &str) -> String {
    name.chars().filter(|it| it.is_alphanumeric()).flat_map(char::to_uppercase).collect()
}

fn plain(name: &str) -> String {
    let name = letters(name);
    let bare = ["LCD", "VFD", "SPI"].iter().find_map(|prefix| name.strip_prefix(prefix));
    bare.unwrap_or(&name).to_owned()
}

fn is_name_of(sim: &Sim, pin: Pin, name: &str) -> bool {
    let name = plain(name);
    let others: &[&str] = match pin {
        Pin::Rs => &["DC", "CD"],
        Pin::Rw => &["RNW"],
        Pin::E => &["EN", "ENABLE", "E1", "EN1"],
        Pin::E2 if sim.has_e2() => &["EN2"],
        Pin::Wr => &["NWR", "WRN"],
        Pin::Rd => &["NRD", "RDN"],
        Pin::Stb => &["STROBE", "CS", "NCS", "CSN", "SS", "NSS", "ENABLE"],
        Pin::Sck => &["SCLK", "CLK", "CLOCK"],
        Pin::Sio => &["SI", "SISO", "SDI", "MOSI", "COPI", "DIN", "DATA"],
        Pin::Rst => &["RESET", "NRST", "NRESET"],
        _ => &[&format!("D{}", pin as u8), &format!("DATA{}", pin as u8)],
    };
    name == sim.pin_name(pin) || others.contains(&name.as_str())
}
