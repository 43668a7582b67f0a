//! `cargo package` gives a small crate that builds alone.

use anyhow::{Result, ensure};

use crate::dist::VERSION;
use crate::paths;
use crate::process::{Run, command};

const NEEDED: &[&str] = &["README.md", "LICENSE-APACHE", "LICENSE-MIT", "Cargo.toml"];
const CARGO_ADDS: &[&str] = &[".cargo_vcs_info.json", "Cargo.lock", "Cargo.toml.orig"];
const MOST_BYTES: u64 = 150_000;

/// Packs the crate, which Cargo then unpacks and builds, and checks what it holds.
pub fn check() -> Result<()> {
    let directory = paths::output("crate")?;
    let package = |option: &str| {
        let mut cargo = command("cargo");
        cargo.args(["package", "--locked", "--allow-dirty", "--package=libvfd", option]);
        cargo.arg("--target-dir").arg(&directory).read()
    };
    package("--features=ffi")?;
    let size = directory.join(format!("package/libvfd-{VERSION}.crate")).metadata()?.len();
    ensure!(size <= MOST_BYTES, "the crate has grown to {size} bytes");

    let files = package("--list")?;
    for file in files.lines().filter(|file| !file.starts_with("src/")) {
        ensure!(NEEDED.contains(&file) || CARGO_ADDS.contains(&file), "the crate holds {file}");
    }
    for file in NEEDED {
        ensure!(files.lines().any(|line| line == *file), "the crate lacks {file}");
    }
    Ok(())
}
