//! `cargo xtask bench`: speed and size.

pub mod budgets;
mod bus;
mod content;
mod growth;
mod size;
mod stack;
mod table;
mod uno;

use std::sync::OnceLock;

use anyhow::{Context, Result, ensure};

use crate::targets::{self, Target};
use crate::{parallel, paths};
use table::Table;

const PAGE: &str = "docs/performance.md";

/// The targets whose sizes are measured, and their names in the tables.
const PROCESSORS: [(&str, &str); 3] =
    [("atmega328p", "AVR"), ("cortex-m0", "Cortex-M0"), ("rv32imc", "RV32")];

type Measure = fn() -> Result<Vec<Table>>;

const PARTS: &[(&str, Measure)] = &[
    ("uno", uno::measure),
    ("content", content::measure),
    ("arduino", uno::measure_arduino),
    ("bus", bus::measure_rows),
    ("peer", bus::measure_peer),
    ("growth", growth::measure),
    ("sections", growth::measure_sections),
    ("size", size::measure),
    ("stack", stack::measure),
];

/// Prints the tables of the named parts, or of all. With `--write`, puts them in the manual too.
pub fn run(arguments: &[&str]) -> Result<()> {
    let names: Vec<&str> = PARTS.iter().map(|&(name, _)| name).collect();
    let (write, chosen): (Vec<&str>, Vec<&str>) =
        arguments.iter().partition(|&&argument| argument == "--write");
    for name in &chosen {
        ensure!(names.contains(name), "no part `{name}`; there are: {}", names.join(" "));
    }
    for (_, measure) in PARTS.iter().filter(|part| chosen.is_empty() || chosen.contains(&part.0)) {
        for table in measure()? {
            println!("{table}");
            if !write.is_empty() {
                replace_in_page(&table)?;
            }
        }
    }
    println!("The firmware, profiles and call chains are in target/bench.");
    Ok(())
}

/// The results of `job`, in the order of [`PROCESSORS`].
fn on_each_processor<T: Send + Sync>(job: impl Fn(&Target) -> Result<T> + Sync) -> Result<Vec<T>> {
    let results = PROCESSORS.map(|(name, _)| (name, OnceLock::new()));
    parallel::for_each(&results, |(name, result)| {
        let value = job(targets::named(name)?).context(*name)?;
        result.get_or_init(|| value);
        Ok(())
    })?;
    Ok(results.into_iter().filter_map(|(_, result)| result.into_inner()).collect())
}

fn replace_in_page(table: &Table) -> Result<()> {
    let (opening, closing) = (format!("<!-- {} -->\n", table.name), "<!-- end -->");
    let page = paths::read(&paths::source(PAGE))?;
    let missing = || format!("{PAGE} has no place for the table `{}`", table.name);
    let (before, rest) = page.split_once(&opening).with_context(missing)?;
    let (_, after) = rest.split_once(closing).with_context(missing)?;
    paths::write(&paths::source(PAGE), format!("{before}{opening}\n{table}\n{closing}{after}"))
}
