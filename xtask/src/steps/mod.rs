//! `cargo xtask test`: the table of test steps, and the loop that runs them.

mod host;

use std::time::Instant;

use anyhow::{Context, Result, ensure};

use crate::{headers, packages, targets};

/// One named part of the test run.
struct Step {
    name: &'static str,
    about: &'static str,
    /// The names, in [`targets::ALL`], of the targets that it builds for.
    targets: &'static [&'static str],
    /// The Debian packages that it needs besides those targets' toolchains.
    packages: &'static [&'static str],
    run: fn() -> Result<()>,
}

/// Quick steps come first.
const STEPS: &[Step] = &[
    Step {
        name: "headers",
        about: "The committed headers match the Rust sources",
        targets: &[],
        packages: &[],
        run: headers::check_for_drift,
    },
    Step {
        name: "rust",
        about: "cargo test",
        targets: &["host"],
        packages: &[],
        run: host::cargo_test,
    },
    Step {
        name: "ctest",
        about: "The C tests and examples, plain and under ASan and UBSan",
        targets: &["host"],
        packages: &[],
        run: host::ctest,
    },
];

/// The list of steps, for the help text.
pub fn describe() -> String {
    let lines = STEPS
        .iter()
        .map(|step| format!("\n  {:<12} {}", step.name, step.about));
    format!("test steps:{}", lines.collect::<String>())
}

/// Runs the named steps, or all if none is named. A failure does not stop the later ones.
pub fn run(names: &[&str]) -> Result<()> {
    let steps = select(names)?;
    install_packages(&steps)?;

    let mut summary = String::new();
    let mut failed = Vec::new();
    for step in &steps {
        println!("\n== {}: {}", step.name, step.about);
        let start = Instant::now();
        let mut verdict = "ok";
        if let Err(error) = (step.run)() {
            eprintln!("error: {error:#}");
            failed.push(step.name);
            verdict = "FAILED";
        }
        let seconds = start.elapsed().as_secs_f32();
        summary += &format!("{:<12} {seconds:>6.1} s  {verdict}\n", step.name);
    }
    println!("\n{summary}");
    println!(
        "steps: {} passed, {} failed",
        steps.len() - failed.len(),
        failed.len()
    );
    ensure!(
        failed.is_empty(),
        "to repeat what failed: cargo xtask test {}",
        failed.join(" ")
    );
    Ok(())
}

fn select(names: &[&str]) -> Result<Vec<&'static Step>> {
    if names.is_empty() {
        return Ok(STEPS.iter().collect());
    }
    let find = |name: &&str| {
        let step = STEPS.iter().find(|step| step.name == *name);
        step.with_context(|| format!("no step `{name}`\n\n{}", describe()))
    };
    names.iter().map(find).collect()
}

fn install_packages(steps: &[&Step]) -> Result<()> {
    let mut needed = Vec::new();
    for step in steps {
        needed.extend(step.packages);
        for name in step.targets {
            needed.extend(targets::named(name)?.packages());
        }
    }
    needed.sort_unstable();
    needed.dedup();
    packages::install(&needed)
}
