//! The tests that run on this machine.

use anyhow::Result;

use crate::cmake::Project;
use crate::paths;
use crate::process::{Run, command};
use crate::targets::HOST;

/// Runs every crate's tests and doctests.
pub fn cargo_test() -> Result<()> {
    // The tools' dependencies are slow to build a second time, in the test profile. So xtask is
    // tested in the profile that it runs in. abi-assertions has no tests.
    command("cargo")
        .args(["test", "--locked", "--workspace", "--features=libvfd/ffi"])
        .args(["--exclude=xtask", "--exclude=abi-assertions"])
        .run()?;
    command("cargo").args(["test", "--locked", "--package=xtask", "--profile=dev"]).run()
}

/// Runs the C tests against `libvfd.a`, then again under the sanitizers.
pub fn ctest() -> Result<()> {
    let mut sanitized = Project::new("host-sanitized", paths::root(), &HOST)?;
    sanitized.define("VFD_SANITIZE", "ON");
    for mut project in [HOST.project()?, sanitized] {
        let mut ctest = command("ctest");
        ctest.args(["--output-on-failure", "--no-tests=error", "--parallel", "2"]);
        ctest.current_dir(project.build("all")?).run()?;
    }
    Ok(())
}
