//! The FreeRTOS port and its example, on the real kernel in QEMU.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

use crate::emulated::{Board, CORTEX_M0, CORTEX_M3, COUNTED_TIME, RV32};
use crate::process::{Run, command};
use crate::{parallel, paths};

/// A board, a variant in the test firmware's `FreeRTOSConfig.h`, and QEMU's options.
type Case = (&'static Board, &'static str, &'static str);

const CASES: &[Case] = &[
    (&CORTEX_M3, "KERNEL_SECTION", COUNTED_TIME),
    (&RV32, "KERNEL_SECTION", COUNTED_TIME),
    (&CORTEX_M3, "HEAP", COUNTED_TIME),
    (&CORTEX_M0, "STATIC", COUNTED_TIME),
    // Counting instructions would make the cores take turns, so these two run in real time.
    (&RV32, "SMP", "-smp 2 -accel tcg,thread=multi"),
];

/// Runs the example, and then the test firmware in each configuration.
pub fn check() -> Result<()> {
    let kernel = fetch_kernel()?;
    check_example(&kernel).context("the example")?;
    parallel::for_each(CASES, |case @ (board, variant, _)| {
        check_port(&kernel, case).with_context(|| format!("{} {variant}", board.name))
    })
}

/// Has Cargo fetch the crate that carries the kernel, and returns the kernel's directory.
fn fetch_kernel() -> Result<PathBuf> {
    let mut cargo = command("cargo");
    cargo.args(["metadata", "--locked", "--format-version=1", "--manifest-path"]);
    let metadata = cargo.arg(paths::fixture("emulated/kernel/Cargo.toml")).read()?;
    let manifests = metadata.split('"').filter(|text| text.ends_with("/Cargo.toml"));
    let mut kernels = manifests.map(|path| Path::new(path).with_file_name("FreeRTOS-Kernel"));
    kernels.find(|kernel| kernel.is_dir()).context("no fetched crate has FreeRTOS-Kernel")
}

fn check_example(kernel: &Path) -> Result<()> {
    let mut project = CORTEX_M3.project("freertos", &paths::source("c_examples/freertos"))?;
    let firmware = project.define("FREERTOS_KERNEL", kernel).build("all")?.join("example");
    let outcome = CORTEX_M3.run(&firmware, COUNTED_TIME)?;
    outcome.expect_text(&format!("Oven 180°C  Fan 75 %\n{}", "█".repeat(20)))?;
    // Nobody notifies the display task of this: it has to wake when the poller said.
    let brightness = outcome.sim.picture().brightness_percent();
    ensure!(brightness == 25, "the idle display is at {brightness} %");
    let count = outcome.expect_note_mid_byte("interrupt", 1)?;
    println!("example: the interrupt drew {count} times in mid-byte");
    Ok(())
}

fn check_port(kernel: &Path, &(board, variant, options): &Case) -> Result<()> {
    let name = format!("freertos-{}", variant.to_lowercase());
    let mut project = board.project(&name, &paths::fixture("emulated"))?;
    project.define("FREERTOS_KERNEL", kernel).define("VARIANT", variant);
    let outcome = board.run(&project.build("all")?.join("bin/freertos"), options)?;
    outcome.expect_text("A 1100 B 2300 C 3500\nIRQ 500            .")?;
    outcome.expect_note("sleep cut short", 1)?;
    let waits = outcome.expect_note_mid_byte("task waits for lock", 10)?;
    let tasks = outcome.expect_note_mid_byte("task draws", 10)?;
    let interrupts = outcome.expect_note_mid_byte("interrupt", 10)?;
    println!(
        "{} {variant}: in mid-byte, {waits} waits for the lock, {tasks} drawings by tasks and \
         {interrupts} interrupts",
        board.name
    );
    if variant == "KERNEL_SECTION" {
        println!("{} {variant}: {}", board.name, outcome.expect_sweep()?);
    }
    Ok(())
}
