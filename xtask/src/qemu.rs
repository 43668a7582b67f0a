//! Finds QEMU. A backported `qemu-utils` conflicts with Debian 12's system emulators, so they may
//! have to run from `target/qemu`. For that reason no step lists them among its packages.

use std::process::{Child, Command};
use std::thread;
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};

use crate::process::{self, Run};
use crate::{packages, paths};

/// A run that takes this long is taken for a deadlock.
const PATIENCE: Duration = Duration::from_secs(180);

/// Waits for QEMU to exit, and says how it failed, if it did.
pub fn wait(mut qemu: Child) -> Result<Option<String>> {
    let start = Instant::now();
    while start.elapsed() < PATIENCE {
        match qemu.try_wait()? {
            Some(status) => return Ok((!status.success()).then(|| status.to_string())),
            None => thread::sleep(Duration::from_millis(20)),
        }
    }
    qemu.kill()?;
    qemu.wait()?;
    Ok(Some("it never ended".into()))
}

/// The command for `qemu-system-<architecture>` (`arm`, `riscv32`, `xtensa`), set up on first use.
pub fn command(architecture: &str) -> Result<Command> {
    let _one_at_a_time = paths::lock("qemu")?;

    let program = format!("qemu-system-{architecture}");
    let package = match architecture {
        "arm" => "qemu-system-arm",
        _ => "qemu-system-misc",
    };
    let unpacked = paths::output("qemu")?;
    let private_copy = unpacked.join("usr/bin").join(&program);
    let finished = unpacked.join(format!("{package}.done"));
    let is_unpacked = finished.exists() && private_copy.exists();
    if !is_unpacked && !process::exists(&program) {
        ensure!(packages::on_debian(), "install {program} (Debian's package is {package})");
        packages::install_or_unpack(package, &unpacked)?;
        paths::write(&finished, "")?;
    }
    if process::exists(&program) {
        return Ok(process::command(program));
    }

    let multiarch = process::command("cc").arg("-print-multiarch").read()?;
    let libraries = ["usr/lib", "lib"].map(|base| unpacked.join(base).join(multiarch.trim()));
    let mut qemu = process::command(private_copy);
    qemu.env("LD_LIBRARY_PATH", std::env::join_paths(libraries)?);
    qemu.arg("-L").arg(unpacked.join("usr/share/qemu"));
    Ok(qemu)
}
