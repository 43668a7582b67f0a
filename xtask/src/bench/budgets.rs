//! Keeps flash, RAM and stack from growing unnoticed.

use std::collections::BTreeMap;
use std::fmt::Write;

use anyhow::{Context, Result, ensure};

use super::stack::{self, Firmware};
use super::{PROCESSORS, on_each_processor, size};
use crate::paths;
use crate::process::{Run, command};
use crate::targets::Target;

const FILE: &str = "bench/budgets.txt";
/// How far a figure may pass its budget, so that nobody bends code to save a few bytes.
const SLACK_PERCENT: u64 = 2;
const REMEDY: &str = "If that is meant, run `cargo xtask budgets` and commit the result.";

/// The bytes of each figure on each of [`PROCESSORS`], and the compilers that gave them.
struct Sizes {
    compilers: String,
    figures: BTreeMap<String, Vec<u64>>,
}

/// Says which compilers build for a processor.
fn compilers(target: &Target) -> Result<String> {
    let notes = command("readelf").arg("--string-dump=.comment").arg(target.archive()?).read()?;
    let rust = notes.split("rustc version ").nth(1).and_then(|rest| rest.split(' ').next());
    let rust = rust.context("libvfd.a does not name its compiler")?;
    let gcc = target.compiler().arg("-dumpversion").read()?;
    Ok(format!("{}: rustc {rust}, gcc {}", target.name, gcc.trim()))
}

impl Sizes {
    fn measure() -> Result<Self> {
        let _one_at_a_time = paths::lock("bench")?;
        let measured = on_each_processor(|target| {
            let mut figures = size::figures(target)?;
            for (name, firmware) in
                [("stack.deepest", Firmware::Everything), ("stack.bytes", Firmware::MinimalOnBytes)]
            {
                figures.insert(name.into(), stack::deepest(&stack::depths(target, firmware)?));
            }
            Ok(figures)
        })?;
        let mut figures: BTreeMap<String, Vec<u64>> = BTreeMap::new();
        for (name, bytes) in measured.into_iter().flatten() {
            figures.entry(name).or_default().push(bytes);
        }
        Ok(Self { compilers: on_each_processor(compilers)?.join("; "), figures })
    }

    fn parse(text: &str) -> Result<Self> {
        let mut lines = text.lines().filter(|line| !line.starts_with('#'));
        let compilers = lines.next().context("it is empty")?.to_owned();
        let mut figures = BTreeMap::new();
        for line in lines {
            let (name, numbers) = line.split_once(' ').unwrap_or_default();
            let bytes: Vec<u64> =
                numbers.split_whitespace().map_while(|n| n.parse().ok()).collect();
            ensure!(bytes.len() == PROCESSORS.len(), "`{line}` needs a number for each processor");
            figures.insert(name.to_owned(), bytes);
        }
        Ok(Self { compilers, figures })
    }

    /// A line for each figure that is too far over its budget, or has none.
    fn excesses(&self, budgets: &Self) -> Vec<String> {
        let mut excesses = Vec::new();
        for (name, figures) in &self.figures {
            let Some(budgets) = budgets.figures.get(name) else {
                excesses.push(format!("{name} has no budget"));
                continue;
            };
            for (((processor, _), bytes), budget) in PROCESSORS.iter().zip(figures).zip(budgets) {
                if 100 * bytes > (100 + SLACK_PERCENT) * budget {
                    excesses.push(format!("{name} on {processor} grew from {budget} to {bytes}"));
                }
            }
        }
        excesses
    }
}

/// Records today's sizes as the budgets.
pub fn write() -> Result<()> {
    let sizes = Sizes::measure()?;
    let mut text = String::from(
        "# Written by `cargo xtask budgets`: the compilers, then bytes on each processor.\n",
    );
    writeln!(text, "{}", sizes.compilers)?;
    for (name, figures) in &sizes.figures {
        let columns: String = figures.iter().map(|bytes| format!("{bytes:7}")).collect();
        writeln!(text, "{name:20}{columns}")?;
    }
    println!("Wrote {FILE}");
    paths::write(&paths::source(FILE), text)
}

/// Fails if a size is more than [`SLACK_PERCENT`] over its budget.
pub fn check() -> Result<()> {
    let budgets = Sizes::parse(&paths::read(&paths::source(FILE))?).context(FILE)?;
    let sizes = Sizes::measure()?;
    if sizes.compilers != budgets.compilers {
        println!("Other compilers give other sizes, and these are not those of {FILE}.");
        println!("  recorded: {}\n  in use:   {}", budgets.compilers, sizes.compilers);
    }
    let excesses = sizes.excesses(&budgets);
    ensure!(excesses.is_empty(), "{}\n{REMEDY}", excesses.join("\n"));
    Ok(())
}

#[test]
fn more_than_two_percent_over_or_a_missing_budget_is_an_excess() -> Result<()> {
    let budgets = Sizes::parse("# comment\ncompilers\nflash.a 1000 1000 1000\nram.a 0 0 50")?;
    let sizes = Sizes::parse("compilers\nflash.a 900 1021 1020\nram.a 0 1 51\nram.b 0 0 0")?;
    let expected = [
        "flash.a on cortex-m0 grew from 1000 to 1021",
        "ram.a on cortex-m0 grew from 0 to 1",
        "ram.b has no budget",
    ];
    assert_eq!(sizes.excesses(&budgets), expected);
    assert!(Sizes::parse("compilers\nflash.a 10 twenty 30").is_err());
    Ok(())
}
