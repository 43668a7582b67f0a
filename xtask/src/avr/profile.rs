//! Where a job's cycles went.

use std::cmp::Reverse;
use std::fmt::Write;
use std::path::Path;

use anyhow::Result;

use super::recording::Job;
use crate::disassembly::{self, Function};
use crate::targets::AVR;

fn cycles_in(function: &Function, job: &Job) -> u64 {
    let samples = function.instructions.iter().filter_map(|at| job.profile.get(&at.address));
    samples.map(|(cycles, _)| cycles).sum()
}

/// The cycles of each function that ran, the costliest first, and then of each instruction.
pub fn report(elf: &Path, job: &Job) -> Result<String> {
    let mut functions = disassembly::functions(&AVR, elf)?;
    functions.retain(|function| cycles_in(function, job) > 0);
    functions.sort_by_key(|function| Reverse(cycles_in(function, job)));
    Ok(by_function(&functions, job)? + "\n" + &by_address(&functions, job)?)
}

/// The cycles of each function, without those of the functions that it calls.
fn by_function(functions: &[Function], job: &Job) -> Result<String> {
    let mut text = String::from("  cycles      %   calls  function\n");
    let mut masker = String::new();
    for function in functions {
        let cycles = cycles_in(function, job);
        let share = 100.0 * cycles as f64 / job.cycles as f64;
        let calls = job.profile.get(&function.address).map_or(0, |&(_, runs)| runs);
        writeln!(text, "{cycles:8} {share:6.1} {calls:7}  {}", function.name)?;
        if job.masked_cycles > 0 && function.contains(job.masked_from) {
            masker = format!(", from {:#x} in {}", job.masked_from, function.name);
        }
    }
    writeln!(text, "{:8} in all, or {} us", job.cycles, job.microseconds())?;
    writeln!(text, "{:8} at most with interrupts off{masker}", job.masked_cycles)?;
    writeln!(text, "{:8} bytes of stack", job.stack_bytes)?;
    Ok(text)
}

/// Each instruction that ran, with its cycles.
fn by_address(functions: &[Function], job: &Job) -> Result<String> {
    let mut text = String::from("  cycles    runs  address\n");
    for function in functions {
        writeln!(text, "\n{}:", function.name)?;
        for instruction in &function.instructions {
            if let Some((cycles, runs)) = job.profile.get(&instruction.address) {
                writeln!(text, "{cycles:8} {runs:7}  {instruction}")?;
            }
        }
    }
    Ok(text)
}
