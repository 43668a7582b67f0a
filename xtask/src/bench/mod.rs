//! `cargo xtask bench`: speed and size, each beside its target.

mod table;
mod uno;

use anyhow::{Context, Result, ensure};

use crate::paths;
use table::Table;

const PAGE: &str = "docs/performance.md";

type Measure = fn() -> Result<Vec<Table>>;

const PARTS: &[(&str, Measure)] = &[("uno", uno::measure)];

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

fn replace_in_page(table: &Table) -> Result<()> {
    let (opening, closing) = (format!("<!-- {} -->\n", table.name), "<!-- end -->");
    let page = paths::read(&paths::source(PAGE))?;
    let missing = || format!("{PAGE} has no place for the table `{}`", table.name);
    let (before, rest) = page.split_once(&opening).with_context(missing)?;
    let (_, after) = rest.split_once(closing).with_context(missing)?;
    paths::write(&paths::source(PAGE), format!("{before}{opening}\n{table}\n{closing}{after}"))
}
