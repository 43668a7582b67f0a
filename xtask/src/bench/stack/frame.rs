//! Reads a function's use of the stack from its instructions.

use anyhow::{Context, Result, bail};

use crate::disassembly::{Function, Instruction};

const AVR_PROLOGUE_INSTRUCTIONS: usize = 9;

/// An instruction set.
#[derive(Clone, Copy, PartialEq)]
pub enum Machine {
    Avr,
    Thumb,
    RiscV,
}

/// How control passes to another function.
#[derive(Clone, Copy, PartialEq)]
pub enum Transfer {
    Call,
    Jump,
    /// A call to instructions that several functions share, which may make the caller's frame.
    Outlined,
}

impl Machine {
    pub fn of(processor: &str) -> Self {
        match processor {
            _ if processor.starts_with("atmega") => Self::Avr,
            _ if processor.starts_with("cortex") => Self::Thumb,
            _ => Self::RiscV,
        }
    }

    /// What a call itself puts on the stack.
    pub fn return_address_bytes(self) -> u64 {
        if self == Self::Avr { 2 } else { 0 }
    }

    /// All the bytes that `function` pushes or reserves, as if it took every branch.
    pub fn frame(self, function: &Function) -> Result<u64> {
        let code = &function.instructions;
        let growths = (0..code.len()).map(|index| {
            let growth = self.growth(&code[index..]);
            growth.with_context(|| format!("in {}: {}", function.name, code[index]))
        });
        growths.sum()
    }

    /// How far the first instruction of `code` grows the stack.
    fn growth(self, code: &[Instruction]) -> Result<u64> {
        let operands = operands(&code[0]);
        Ok(match (self, code[0].mnemonic.as_str(), &operands[..]) {
            (Self::Avr, "push", _) => 1,
            (Self::Avr, "rcall", [".+0"]) => 2,
            (Self::Avr, "in", [low, "0x3d"]) => avr_reservation(low, code)?,
            (Self::Thumb, "push", registers) => 4 * registers.len() as u64,
            (Self::Thumb, "sub", ["sp", bytes]) => number(bytes)?.unsigned_abs(),
            (Self::Thumb | Self::RiscV, "add" | "addi", ["sp", .., bytes]) => {
                number(bytes)?.min(0).unsigned_abs()
            }
            (Self::Thumb, "mov", ["sp", ..]) | (Self::RiscV, "sub" | "mv" | "and", ["sp", ..]) => {
                bail!("the frame's size is not a constant")
            }
            _ => 0,
        })
    }

    /// Where a direct call or branch goes.
    pub fn transfer(self, instruction: &Instruction) -> Option<(Transfer, u64)> {
        let (before_label, _) = instruction.operands.split_once(" <")?;
        let address = before_label.rsplit([' ', ',']).next()?.trim_start_matches("0x");
        let address = u64::from_str_radix(address, 16).ok()?;
        let transfer = match instruction.mnemonic.as_str() {
            "jal" | "jalr" if instruction.operands.starts_with("t0,") => Transfer::Outlined,
            "call" | "rcall" | "bl" | "jal" | "jalr" => Transfer::Call,
            "jmp" | "rjmp" | "j" | "jr" => Transfer::Jump,
            branch if branch.starts_with('b') => Transfer::Jump,
            _ => return None,
        };
        Some((transfer, address))
    }

    /// Whether the code runs on into the next symbol, as libgcc's does at its inner labels.
    pub fn falls_through(self, function: &Function) -> bool {
        let last = function.instructions.last().map_or("ret", |last| &last.mnemonic);
        self == Self::Avr && !matches!(last, "ret" | "jmp" | "rjmp" | "ijmp")
    }
}

fn operands(instruction: &Instruction) -> Vec<&str> {
    let text = instruction.operands.split([';', '@']).next().unwrap_or_default();
    text.split(',').map(str::trim).collect()
}

fn number(text: &str) -> Result<i64> {
    let text = text.trim_start_matches('#');
    let parsed = text.strip_prefix("0x").map_or(text.parse(), |hex| i64::from_str_radix(hex, 16));
    parsed.context("the frame's size is not a constant")
}

/// An AVR copies its stack pointer to a pair of registers, subtracts, and copies it back with
/// interrupts off.
fn avr_reservation(low: &str, code: &[Instruction]) -> Result<u64> {
    let mut subtracted = 0;
    for instruction in code.iter().take(AVR_PROLOGUE_INSTRUCTIONS) {
        match (instruction.mnemonic.as_str(), &operands(instruction)[..]) {
            ("sbiw" | "subi", &[register, bytes]) if register == low => {
                subtracted += number(bytes)?
            }
            ("sbci", &[_, bytes]) => subtracted += number(bytes)? << 8,
            ("out", &["0x3d", register]) if register == low => {
                // Subtracting a negative number gives the bytes back.
                return Ok(if subtracted < 0x8000 { subtracted.unsigned_abs() } else { 0 });
            }
            _ => {}
        }
    }
    bail!("the stack pointer is read and not written back")
}

#[test]
fn frames_too_large_for_one_subtraction_count() -> Result<()> {
    let frame = |machine: Machine, listing: &str| {
        let instructions = listing.split('|').map(|line| {
            let (mnemonic, operands) = line.split_once(' ').unwrap_or((line, ""));
            Instruction { address: 0, mnemonic: mnemonic.into(), operands: operands.into() }
        });
        machine.frame(&Function {
            name: "f".into(),
            address: 0,
            instructions: instructions.collect(),
        })
    };
    let avr = "push r28|in r28, 0x3d ; 61|in r29, 0x3e|subi r28, 0x40 ; 64|sbci r29, 0x01|\
               in r0, 0x3f|cli|out 0x3e, r29|out 0x3f, r0|out 0x3d, r28 ; 61";
    assert_eq!(frame(Machine::Avr, avr)?, 1 + 0x140);
    assert_eq!(
        frame(Machine::Thumb, "push {r4, lr}|sub sp, #508 @ 0x1fc|sub sp, #4|add sp, #4")?,
        520
    );
    assert_eq!(frame(Machine::RiscV, "add sp,sp,-2032|add sp,sp,-16|add sp,sp,16")?, 2048);
    assert!(frame(Machine::Thumb, "add sp, r6").is_err());
    Ok(())
}
