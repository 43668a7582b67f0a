//! Rewrites a 32-bit object as assembly: its bytes, labels and relocations.
//!
//! Every Arduino core assembles a library's `.S` files, while many ignore its archives. The text
//! has no instruction in it, so that an old assembler reads it as a new one does.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::fs;
use std::path::Path;

use anyhow::{Context, Result, ensure};

use crate::process::{Run, command};

struct Section<'a> {
    name: &'a str,
    kind: &'a str,
    offset: usize,
    size: usize,
    flags: &'a str,
    /// For relocations, the number of the section that they apply to.
    subject: usize,
    alignment: &'a str,
}

struct Symbol<'a> {
    label: String,
    value: usize,
    size: &'a str,
    kind: &'a str,
    is_public: bool,
    /// A number, `UND` or `ABS`.
    section: &'a str,
}

/// Assembly that links to the same bytes as `object`.
pub fn of(object: &Path) -> Result<String> {
    let readelf = |table| command("readelf").args(["--wide", table]).arg(object).read();
    let header = readelf("--file-header")?;
    let is_arm = header.contains("Version5 EABI");
    // Some cores let the linker shorten calls, and the assembler declares that to be safe.
    ensure!(!header.contains("AVR") || header.contains("link-relax"), "branches lack relocations");

    let (sections, symbols) = (readelf("--sections")?, readelf("--syms")?);
    let sections: BTreeMap<_, _> = sections.lines().filter_map(parse_section).collect();
    let symbols: Vec<_> = symbols.lines().filter_map(|line| parse_symbol(line, is_arm)).collect();
    let relocations = relocations(&readelf("--relocs")?, &sections, &symbols)?;
    let file = fs::read(object)?;

    let mut text = String::from("/* libvfd's compiled driver. Generated: do not edit. */\n");
    if is_arm {
        text += ".syntax unified\n.thumb\n";
    }
    for symbol in symbols.iter().filter(|symbol| symbol.is_public && symbol.section == "UND") {
        writeln!(text, ".global {}", symbol.label)?;
    }
    for (number, section) in sections.iter().filter(|(_, section)| section.flags.contains('A')) {
        let flags: String = section.flags.matches(['A', 'W', 'X']).collect();
        let (flags, kind) = (flags.to_lowercase(), section.kind.to_lowercase());
        writeln!(text, ".section {},\"{flags}\",%{kind}", section.name)?;
        writeln!(text, ".balign {}\n.Lsection{number}:", section.alignment)?;

        let contents = match section.kind {
            "NOBITS" => &vec![0; section.size],
            _ => &file[section.offset..][..section.size],
        };
        let number_text = number.to_string();
        let mut labels: Vec<_> = symbols.iter().filter(|s| s.section == number_text).collect();
        labels.sort_by_key(|symbol| symbol.value);
        let mut done = 0;
        for symbol in labels {
            write_bytes(&mut text, &contents[done..symbol.value])?;
            write_label(&mut text, symbol, is_arm)?;
            done = symbol.value;
        }
        write_bytes(&mut text, &contents[done..])?;
        if is_arm && section.flags.contains('X') {
            // The assembler would pad with `nop`, and the linker pads with zeros.
            writeln!(text, ".balign {}, 0", section.alignment)?;
        }
        text += relocations.get(number).map_or("", String::as_str);
    }
    Ok(text)
}

fn hex(digits: &str) -> Option<usize> {
    usize::from_str_radix(digits.trim_start_matches("0x"), 16).ok()
}

fn parse_section(line: &str) -> Option<(usize, Section<'_>)> {
    let (number, rest) = line.trim_start().strip_prefix('[')?.split_once(']')?;
    let fields: Vec<_> = rest.split_whitespace().collect();
    let [name, kind, _, offset, size, _, flags, _, subject, alignment] = fields[..] else {
        return None;
    };
    let (offset, size, subject) = (hex(offset)?, hex(size)?, subject.parse().ok()?);
    let section = Section { name, kind, offset, size, flags, subject, alignment };
    Some((number.trim().parse().ok()?, section))
}

fn parse_symbol(line: &str, is_arm: bool) -> Option<Symbol<'_>> {
    let fields: Vec<_> = line.split_whitespace().collect();
    let [number, value, size, kind, binding, _, section, ref name @ ..] = fields[..] else {
        return None;
    };
    let number: usize = number.strip_suffix(':')?.parse().ok()?;
    let is_public = binding != "LOCAL";
    let label = if is_public { name.concat() } else { format!("vfd_private_{number}") };
    let thumb_bit = usize::from(is_arm && kind == "FUNC");
    Some(Symbol { label, value: hex(value)? & !thumb_bit, size, kind, is_public, section })
}

/// The `.reloc` lines of each section.
fn relocations(
    table: &str,
    sections: &BTreeMap<usize, Section>,
    symbols: &[Symbol],
) -> Result<BTreeMap<usize, String>> {
    let mut lines = BTreeMap::<usize, String>::new();
    let mut subject = 0;
    for line in table.lines() {
        match line.split_whitespace().collect::<Vec<_>>()[..] {
            ["Relocation", "section", _, "at", "offset", offset, ..] => {
                let is_it =
                    |s: &&Section| s.kind.starts_with("REL") && Some(s.offset) == hex(offset);
                subject = sections.values().find(is_it).context(line.to_owned())?.subject;
            }
            [] | ["Offset", ..] => {}
            ref fields => {
                let directive = relocation(subject, fields, symbols);
                *lines.entry(subject).or_default() += &directive.context(line.to_owned())?;
            }
        }
    }
    Ok(lines)
}

fn relocation(section: usize, fields: &[&str], symbols: &[Symbol]) -> Option<String> {
    let [offset, info, kind, _, _, addend @ ..] = fields else { return None };
    let label = &symbols.get(hex(info)? >> 8)?.label;
    let addend = addend.join("0x");
    Some(format!(".reloc .Lsection{section}+{}, {kind}, {label}{addend}\n", hex(offset)?))
}

fn write_label(text: &mut String, symbol: &Symbol, is_arm: bool) -> Result<()> {
    let Symbol { label, size, .. } = symbol;
    // ARM keeps addends in the bytes, which the assembler would adjust for a local label.
    if symbol.is_public || is_arm {
        writeln!(text, ".global {label}")?;
    }
    if symbol.kind == "FUNC" && is_arm {
        text.push_str(".thumb_func\n");
    }
    if let "FUNC" | "OBJECT" = symbol.kind {
        let kind = if symbol.kind == "FUNC" { "function" } else { "object" };
        writeln!(text, ".type {label},%{kind}\n.size {label},{size}")?;
    }
    Ok(writeln!(text, "{label}:")?)
}

fn write_bytes(text: &mut String, bytes: &[u8]) -> Result<()> {
    for row in bytes.chunks(32) {
        let row: Vec<_> = row.iter().map(u8::to_string).collect();
        writeln!(text, ".byte {}", row.join(","))?;
    }
    Ok(())
}
