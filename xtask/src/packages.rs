//! Installs Debian packages, and never removes one.

use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result};

use crate::paths;
use crate::process::{self, Run, command};

const CANNOT_INSTALL: &str = "installing packages without removing any of yours (after `rustup \
                              component add rust-src`, those named *-web are not needed)";

/// Whether Debian's package tools are here.
pub fn on_debian() -> bool {
    process::exists("apt-get") && process::exists("dpkg-query")
}

/// Installs those of `packages` that are missing. Off Debian, lists them.
pub fn install(packages: &[&str]) -> Result<()> {
    let mut packages = packages.to_vec();
    packages.sort_unstable();
    packages.dedup();
    if packages.is_empty() {
        return Ok(());
    }
    if !on_debian() {
        let list = packages.join(" ");
        println!("This needs your system's equivalents of these Debian packages: {list}");
        return Ok(());
    }
    let mut missing = packages;
    missing.retain(|name| !is_installed(name));
    if missing.is_empty() {
        return Ok(());
    }
    let _one_at_a_time = paths::lock("apt")?;
    println!("Installing Debian packages: {}", missing.join(" "));
    update_lists()?;
    let mut install = apt_get_as_root()?;
    install.args(["install", "--yes", "--no-remove", "--no-install-recommends"]);
    install.args(&missing).read().context(CANNOT_INSTALL)?;
    Ok(())
}

/// Installs `package`, unless that would remove another. In that case, unpacks it and what it
/// depends on into `directory`.
pub fn install_or_unpack(package: &str, directory: &Path) -> Result<()> {
    let one_at_a_time = paths::lock("apt")?;
    update_lists()?;
    let mut simulate = command("apt-get");
    simulate.args(["install", "--simulate", "--no-install-recommends", package]);
    let plan = simulate.read()?;
    let planned = |action| {
        let lines = plan.lines().filter_map(move |line| line.strip_prefix(action));
        lines.filter_map(|rest| rest.split(' ').next()).collect::<Vec<_>>()
    };
    let removed = planned("Remv ").join(" ");
    if removed.is_empty() {
        drop(one_at_a_time);
        return install(&[package]);
    }

    println!(
        "Installing {package} would remove {removed}; unpacking it in {}",
        directory.display()
    );
    let downloads = paths::fresh_output("debs")?;
    command("apt-get").arg("download").args(planned("Inst ")).current_dir(&downloads).read()?;
    for file in downloads.read_dir()? {
        command("dpkg").arg("--extract").arg(file?.path()).arg(directory).read()?;
    }
    Ok(std::fs::remove_dir_all(downloads)?)
}

fn is_installed(package: &str) -> bool {
    let mut query = command("dpkg-query");
    query.args(["--show", "--showformat=${db:Status-Status}\n", package]);
    query.read().is_ok_and(|states| states.lines().any(|state| state == "installed"))
}

fn update_lists() -> Result<()> {
    // One unreachable third-party source fails the update, yet the install may well work.
    if let Err(error) = apt_get_as_root()?.arg("update").read() {
        eprintln!("warning: {error:#}");
    }
    Ok(())
}

fn apt_get_as_root() -> Result<Command> {
    let is_root = command("id").arg("-u").read()?.trim() == "0";
    let mut apt_get = command(if is_root { "env" } else { "sudo" });
    if !is_root {
        apt_get.arg("env");
    }
    apt_get.args(["DEBIAN_FRONTEND=noninteractive", "apt-get", "-o", "DPkg::Lock::Timeout=600"]);
    Ok(apt_get)
}
