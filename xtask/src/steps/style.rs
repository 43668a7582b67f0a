//! Formatting and lints.

use std::path::PathBuf;
use std::process::Command;

use anyhow::{Result, ensure};

use crate::paths;
use crate::process::{Run, command};

/// Checks the layout of every Rust, C and C++ file.
pub fn format() -> Result<()> {
    let mut rustfmt = command("rustfmt");
    rustfmt.args(["--check", "--color=never", "--edition=2024"]);
    let rust = rustfmt.args(with_extension(&["rs"])?).read();

    let mut clang_format = command("clang-format");
    clang_format.args(["--dry-run", "--Werror"]);
    let c = clang_format.args(with_extension(&["c", "h", "cpp", "hpp", "ino"])?).read();

    let errors = [rust, c].into_iter().filter_map(Result::err);
    let errors: Vec<_> = errors.map(|error| format!("{error:#}")).collect();
    ensure!(errors.is_empty(), "{}", errors.join("\n"));
    Ok(())
}

/// Lints every crate and its tests, and the driver with each set of features.
pub fn lint() -> Result<()> {
    cargo("check --package=libvfd").run()?;
    for selection in [
        "--package=libvfd",
        "--package=libvfd --features=staticlib --profile=firmware",
        "--workspace --all-targets --features=libvfd/ffi",
    ] {
        cargo(&format!("clippy {selection} -- --deny=warnings")).run()?;
    }
    for manifest in with_extension(&["toml"])? {
        let is_nested = manifest.ends_with("Cargo.toml") && manifest.components().count() > 1;
        if is_nested && paths::read(&paths::source(&manifest))?.contains("[workspace]") {
            let mut clippy = cargo("clippy --all-targets --target-dir=target --manifest-path");
            clippy.arg(manifest).args(["--", "--deny=warnings"]).run()?;
        }
    }
    cargo("doc --workspace --no-deps --features=libvfd/ffi")
        .env("RUSTDOCFLAGS", "--deny=warnings")
        .run()
}

fn cargo(arguments: &str) -> Command {
    let mut words = arguments.split(' ');
    let mut cargo = command("cargo");
    cargo.args(words.next()).args(["--locked", "--quiet"]).args(words);
    cargo
}

fn with_extension(extensions: &[&str]) -> Result<Vec<PathBuf>> {
    let mut files = paths::sources()?;
    files.retain(|file| {
        let extension = file.extension().unwrap_or_default();
        extensions.iter().any(|wanted| extension == *wanted)
    });
    Ok(files)
}
