//! Reads linked firmware back with its toolchain's `objdump`.

use std::fmt;
use std::path::Path;

use anyhow::Result;

use crate::process::{Run, command};
use crate::targets::Toolchain;

/// The code from one symbol to the next.
pub struct Function {
    pub name: String,
    pub address: u64,
    pub instructions: Vec<Instruction>,
}

/// One line of the listing.
pub struct Instruction {
    pub address: u64,
    pub mnemonic: String,
    /// With objdump's comment.
    pub operands: String,
}

impl Function {
    /// Whether one of its instructions is at `address`.
    pub fn contains(&self, address: u64) -> bool {
        self.instructions
            .last()
            .is_some_and(|last| (self.address..=last.address).contains(&address))
    }
}

impl fmt::Display for Instruction {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{:6x}  {:6} {}", self.address, self.mnemonic, self.operands)
    }
}

/// The functions of `elf`, in order of address.
pub fn functions(toolchain: &Toolchain, elf: &Path) -> Result<Vec<Function>> {
    let mut objdump = command(toolchain.program("objdump"));
    let listing = objdump.args(["--disassemble", "--no-show-raw-insn"]).arg(elf).read()?;
    let hexadecimal = |text: &str| u64::from_str_radix(text.trim(), 16).ok();
    let mut functions: Vec<Function> = Vec::new();
    for line in listing.lines() {
        if let Some((address, name)) = line.strip_suffix(">:").and_then(|l| l.split_once(" <"))
            && let Some(address) = hexadecimal(address)
        {
            let name = format!("{:#}", rustc_demangle::demangle(name));
            functions.push(Function { name, address, instructions: Vec::new() });
        } else if let Some((address, text)) = line.split_once(":\t")
            && let Some(address) = hexadecimal(address)
            && let Some(function) = functions.last_mut()
        {
            let mut words = text.split_whitespace();
            let mnemonic = words.next().unwrap_or_default().to_owned();
            let operands = words.map(demangle_label).collect::<Vec<_>>().join(" ");
            function.instructions.push(Instruction { address, mnemonic, operands });
        }
    }
    Ok(functions)
}

/// Demangles the name in `<name>` or `<name+0x10>`.
fn demangle_label(word: &str) -> String {
    let Some(label) = word.strip_prefix('<') else { return word.into() };
    let (name, rest) = label.split_at(label.find(['+', '>']).unwrap_or(0));
    format!("<{:#}{rest}", rustc_demangle::demangle(name))
}
