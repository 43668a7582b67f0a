//! `cargo xtask demo`: a C program draws on a simulated module.

use anyhow::Result;

use crate::process::{Run, command};
use crate::{packages, targets::HOST};

/// Builds and runs `c_examples/hello.c`.
pub fn run() -> Result<()> {
    packages::install(&HOST.packages())?;
    println!("Building libvfd.a, the simulator and c_examples/hello.c");
    let directory = HOST.project()?.build("hello")?;
    command(directory.join("c_examples/hello")).run()
}
