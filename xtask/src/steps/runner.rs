//! Runs test steps side by side, and reports each one's output and time.

use std::fs::{self, File};
use std::process::Stdio;
use std::sync::Mutex;
use std::time::Instant;

use anyhow::{Context, Result, ensure};

use super::{STEPS, Step};
use crate::process::command;
use crate::targets::{self, Target};
use crate::{packages, parallel, paths};

struct Outcome {
    name: &'static str,
    seconds: f32,
    passed: bool,
}

/// The list of steps, for the help text.
pub fn describe() -> String {
    let lines = STEPS.iter().map(|step| format!("\n  {:<12} {}", step.name, step.about));
    format!("test steps:{}", lines.collect::<String>())
}

/// Runs the named steps, or all if none is named. A failure does not stop the others.
pub fn run(names: &[&str]) -> Result<()> {
    let start = Instant::now();
    let steps = match names {
        [] => STEPS.iter().collect(),
        _ => names.iter().copied().map(find).collect::<Result<Vec<_>>>()?,
    };
    install_packages(&steps)?;
    let set_up = start.elapsed().as_secs_f32();

    let outcomes = Mutex::new(Vec::new());
    parallel::for_each(&steps, |step| {
        let outcome = run_in_child(step, steps.len() == 1)?;
        outcomes.lock().expect("a push").push(outcome);
        Ok(())
    })?;
    let outcomes = outcomes.into_inner()?;

    println!("\n{:<12} {set_up:>6.1} s", "(set-up)");
    for Outcome { name, seconds, passed } in &outcomes {
        let verdict = if *passed { "ok" } else { "FAILED" };
        println!("{name:<12} {seconds:>6.1} s  {verdict}");
    }
    let failed = outcomes.iter().filter(|outcome| !outcome.passed);
    let failed: Vec<_> = failed.map(|outcome| outcome.name).collect();
    println!(
        "\nsteps: {} passed, {} failed, in {:.0} s",
        steps.len() - failed.len(),
        failed.len(),
        start.elapsed().as_secs_f32()
    );
    ensure!(failed.is_empty(), "to repeat what failed: cargo xtask test {}", failed.join(" "));
    Ok(())
}

/// Runs one step in this process. This is what the children of [`run`] do.
pub fn run_here(name: &str) -> Result<()> {
    (find(name)?.run)()
}

/// Unless the step is `alone`, its output is held back until it ends, so that none is interleaved.
fn run_in_child(step: &Step, alone: bool) -> Result<Outcome> {
    let heading = format!("\n== {}: {}", step.name, step.about);
    let log = paths::output("logs")?.join(format!("{}.log", step.name));
    let mut child = command(std::env::current_exe()?);
    child.args(["step", step.name]).stdin(Stdio::null());
    if alone {
        println!("{heading}");
    } else {
        println!("Starting {}", step.name);
        let file = File::create(&log)?;
        child.stdout(file.try_clone()?).stderr(file);
    }

    let start = Instant::now();
    let passed = child.status()?.success();
    if !alone {
        println!("{heading}\n{}", String::from_utf8_lossy(&fs::read(log)?));
    }
    Ok(Outcome { name: step.name, seconds: start.elapsed().as_secs_f32(), passed })
}

fn find(name: &str) -> Result<&'static Step> {
    let step = STEPS.iter().find(|step| step.name == name);
    step.with_context(|| format!("no step `{name}`\n\n{}", describe()))
}

fn install_packages(steps: &[&Step]) -> Result<()> {
    let mut needed = Vec::new();
    for step in steps {
        needed.extend(step.packages);
        for name in step.targets {
            match *name {
                "all" => needed.extend(targets::ALL.iter().flat_map(Target::packages)),
                _ => needed.extend(targets::named(name)?.packages()),
            }
        }
    }
    packages::install(&needed)
}
