//! Builds with no network and an empty Cargo home.

use std::path::Path;

use anyhow::{Context, Result, ensure};

use crate::cmake::Project;
use crate::process::{Run, command};
use crate::targets::{self, HOST, Target};
use crate::{dist, elf, paths};

/// The source zip builds, and a plain checkout says why it cannot.
pub fn check() -> Result<()> {
    let directory = paths::fresh_output("offline/a path with spaces")?;
    let zip = dist::package_source()?;
    dist::unzip(&zip, &directory)?;
    let unpacked = directory.join(zip.file_stem().context("a zip has a name")?);

    let mut host = offline_project(&paths::fixture("consumer"), &HOST)?;
    host.define("CHECKOUT", &unpacked);
    for program in ["driver_only", "on_simulator"] {
        command(host.build(program)?.join(program)).run()?;
    }
    let cross = offline_project(&unpacked, targets::named("cortex-m0")?)?.build("libvfd")?;
    ensure!(elf::defines(&cross.join("libvfd.a"), "vfd_init")?, "the archive has no driver");

    let checkout = directory.join("checkout");
    paths::copy_sources(&checkout)?;
    let failure = offline_project(&checkout, &HOST)?.build("libvfd").err();
    let failure = failure.context("a checkout built with no crates")?.to_string();
    ensure!(failure.contains("libvfd could not download"), "it did not explain:\n{failure}");
    Ok(())
}

fn offline_project(source: &Path, target: &Target) -> Result<Project> {
    // It shares no Cargo directory, so it need not take turns with other steps.
    let target = Target { name: "offline", ..*target };
    let mut project = Project::fresh("offline", source, &target)?;
    project.define("VFD_CARGO_TARGET_DIR", "");
    project.build_with("CARGO_HOME", paths::fresh_output("offline/cargo-home")?);
    project.build_with("CARGO_NET_OFFLINE", "true");
    // The simulator compiles much sooner.
    project.build_with("CARGO_PROFILE_RELEASE_OPT_LEVEL", "0");
    Ok(project)
}
