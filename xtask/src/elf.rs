//! Reads symbols and sizes from objects and archives of any processor. It asks `readelf`, because
//! `nm` skips archive members that carry LLVM bitcode.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use anyhow::{Result, bail};

use crate::process::{Run, command};
use crate::targets::Toolchain;

/// A function, a constant or a reference to one.
pub struct Symbol {
    pub name: String,
    pub is_defined: bool,
    /// Whether other objects can see it: it is global or weak.
    pub is_public: bool,
}

/// The named symbols of `file`.
pub fn symbols(file: &Path) -> Result<Vec<Symbol>> {
    let table = readelf("--syms", file)?;
    let parse = |line: &str| match line.split_whitespace().collect::<Vec<_>>()[..] {
        // Plain numbers, such as the addresses of AVR registers.
        [.., "ABS", _] => None,
        [_, _, _, "FUNC" | "OBJECT" | "NOTYPE" | "TLS", binding, _, section, name] => {
            Some(Symbol {
                name: name.into(),
                is_defined: section != "UND",
                is_public: binding != "LOCAL",
            })
        }
        _ => None,
    };
    Ok(table.lines().filter_map(parse).collect())
}

/// Each variable and constant of a linked `file`, with the address after its last byte.
pub fn objects(file: &Path) -> Result<Vec<(String, u32)>> {
    let table = readelf("--syms", file)?;
    let parse = |line: &str| match line.split_whitespace().collect::<Vec<_>>()[..] {
        [_, start, size, "OBJECT", .., name] => {
            Some((name.into(), u32::from_str_radix(start, 16).ok()? + size.parse::<u32>().ok()?))
        }
        _ => None,
    };
    Ok(table.lines().filter_map(parse).collect())
}

/// The address of each function, and whether it is exported.
pub fn functions(file: &Path) -> Result<BTreeMap<String, (u64, bool)>> {
    let table = readelf("--syms", file)?;
    let parse = |line: &str| match line.split_whitespace().collect::<Vec<_>>()[..] {
        [_, address, _, "FUNC", binding, _, _, name] => {
            // Bit 0 marks Thumb code.
            let address = u64::from_str_radix(address, 16).ok()? & !1;
            Some((name.to_owned(), (address, binding == "GLOBAL" && name.starts_with("vfd_"))))
        }
        _ => None,
    };
    Ok(table.lines().filter_map(parse).collect())
}

/// The bytes of flash and of static RAM that a linked `file` takes.
pub fn flash_and_ram(toolchain: &Toolchain, file: &Path) -> Result<[u64; 2]> {
    let report = command(toolchain.program("size")).arg(file).read()?;
    let numbers: Vec<u64> = report.split_whitespace().filter_map(|n| n.parse().ok()).collect();
    let [text, data, bss, ..] = numbers[..] else { bail!("size printed:\n{report}") };
    Ok([text + data, data + bss])
}

/// Whether `file` defines the symbol `name`.
pub fn defines(file: &Path, name: &str) -> Result<bool> {
    let symbols = symbols(file)?;
    Ok(symbols.iter().any(|symbol| symbol.is_defined && symbol.name == name))
}

/// Each section of `file` that refers to a symbol that `is_wanted`, with that symbol. Every
/// function has a section of its own, so this names callers.
pub fn references(file: &Path, is_wanted: impl Fn(&str) -> bool) -> Result<BTreeSet<String>> {
    let mut found = BTreeSet::new();
    let mut section = "";
    let table = readelf("--relocs", file)?;
    for line in table.lines() {
        if line.starts_with("Relocation section") {
            section = line.split('\'').nth(1).unwrap_or_default();
        } else if let Some(name) = line.split_whitespace().nth(4)
            && is_wanted(name)
            && let Some((_, caller)) = section.split_once(".text.")
        {
            found.insert(format!("{caller} -> {name}"));
        }
    }
    Ok(found)
}

fn readelf(table: &str, file: &Path) -> Result<String> {
    command("readelf").args(["--wide", table]).arg(file).read()
}
