//! Formatting and lints.

use std::ffi::OsStr;
use std::path::PathBuf;
use std::process::Command;

use anyhow::{Result, ensure};

use crate::paths;
use crate::process::command;

/// Checks the layout of every Rust, C and C++ file.
pub fn format() -> Result<()> {
    let mut rustfmt = command("rustfmt");
    rustfmt.args(["--check", "--color=never", "--edition=2024"]).args(with_extension(&["rs"])?);
    let mut clang_format = command("clang-format");
    clang_format.args(["--dry-run", "--Werror"]);
    clang_format.args(with_extension(&["c", "h", "cpp", "hpp", "ino"])?);
    run_all(vec![rustfmt, clang_format])
}

/// Lints every crate and its tests, and the driver with each set of features.
pub fn lint() -> Result<()> {
    let mut commands = vec![cargo("check --package=libvfd")];
    for selection in [
        "--package=libvfd",
        "--package=libvfd --features=staticlib --profile=firmware",
        "--workspace --all-targets --features=libvfd/ffi",
    ] {
        commands.push(cargo(&format!("clippy {selection} -- --deny=warnings")));
    }
    for manifest in with_extension(&["toml"])? {
        let is_nested = manifest.ends_with("Cargo.toml") && manifest.components().count() > 1;
        if is_nested && paths::read(&paths::source(&manifest))?.contains("[workspace]") {
            let mut clippy = cargo("clippy --all-targets --target-dir=target --manifest-path");
            clippy.arg(manifest).args(["--", "--deny=warnings"]);
            commands.push(clippy);
        }
    }
    let mut doc = cargo("doc --workspace --no-deps --features=libvfd/ffi");
    doc.env("RUSTDOCFLAGS", "--deny=warnings");
    commands.push(doc);
    run_all(commands)
}

/// One failure does not hide the next.
fn run_all(commands: Vec<Command>) -> Result<()> {
    let mut failed = Vec::new();
    for mut command in commands {
        if !command.status().is_ok_and(|status| status.success()) {
            let words = std::iter::once(command.get_program()).chain(command.get_args().take(5));
            failed.push(words.map(OsStr::to_string_lossy).collect::<Vec<_>>().join(" "));
        }
    }
    ensure!(failed.is_empty(), "these failed, or are not installed:\n{}", failed.join("\n"));
    Ok(())
}

fn cargo(arguments: &str) -> Command {
    let mut words = arguments.split(' ');
    let mut cargo = command("cargo");
    cargo.args(words.next()).args(["--locked", "--quiet", "--keep-going"]).args(words);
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
