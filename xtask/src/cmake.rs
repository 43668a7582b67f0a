//! Configures and builds CMake projects. All of them share Cargo's work, so that `core` and the
//! driver are compiled once for each target.

use std::ffi::{OsStr, OsString};
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::Result;

use crate::paths;
use crate::process::{Run, command};
use crate::targets::Target;

/// A source directory, a build directory and the settings that join them.
pub struct Project {
    configure: Command,
    directory: PathBuf,
    /// Projects for one target share a Cargo directory, so they take turns.
    lock_name: &'static str,
    build_environment: Vec<(&'static str, OsString)>,
}

impl Project {
    /// The project in `source`, built with Ninja for `target` in `target/cmake/<name>`.
    pub fn new(name: &str, source: &Path, target: &Target) -> Result<Self> {
        let directory = paths::output(Path::new("cmake").join(name))?;
        let mut configure = command("cmake");
        configure.env("CMAKE_GENERATOR", "Ninja").arg("--no-warn-unused-cli");
        configure.arg("-S").arg(source).arg("-B").arg(&directory);
        let build_environment = Vec::new();
        let mut project = Self { configure, directory, lock_name: target.name, build_environment };
        project.define("VFD_CARGO_TARGET_DIR", paths::output("cargo")?);
        project.define("CMAKE_INSTALL_LIBDIR", "lib");
        if let Some(prefix) = target.toolchain.prefix {
            let flags = target.flags.join(" ");
            project
                .define("CMAKE_SYSTEM_NAME", "Generic")
                .define("CMAKE_TRY_COMPILE_TARGET_TYPE", "STATIC_LIBRARY")
                .define("CMAKE_C_COMPILER", format!("{prefix}gcc"))
                .define("CMAKE_CXX_COMPILER", format!("{prefix}g++"));
            for language in ["C", "CXX", "ASM"] {
                project.define(&format!("CMAKE_{language}_FLAGS"), &flags);
            }
        }
        Ok(project)
    }

    /// Like [`Project::new`], with nothing left from an earlier run.
    pub fn fresh(name: &str, source: &Path, target: &Target) -> Result<Self> {
        paths::fresh_output(Path::new("cmake").join(name))?;
        Self::new(name, source, target)
    }

    /// Sets a cache variable.
    pub fn define(&mut self, name: &str, value: impl AsRef<OsStr>) -> &mut Self {
        let mut definition = OsString::from(format!("-D{name}="));
        definition.push(value);
        self.configure.arg(definition);
        self
    }

    /// Sets an environment variable for the build.
    pub fn build_with(&mut self, name: &'static str, value: impl AsRef<OsStr>) -> &mut Self {
        self.build_environment.push((name, value.as_ref().to_owned()));
        self
    }

    /// Configures, and returns what CMake printed.
    pub fn configure(&mut self) -> Result<String> {
        let _turn = paths::lock(self.lock_name)?;
        self.configure.read()
    }

    /// Configures, builds `goal` (`all`, or a CMake target), and returns the build directory.
    pub fn build(&mut self, goal: &str) -> Result<PathBuf> {
        self.configure()?;
        self.rebuild(goal)?;
        Ok(self.directory.clone())
    }

    /// Builds `goal` without configuring first, and returns what the build tool printed.
    pub fn rebuild(&self, goal: &str) -> Result<String> {
        let _turn = paths::lock(self.lock_name)?;
        command("cmake")
            .envs(self.build_environment.clone())
            .arg("--build")
            .arg(&self.directory)
            .args(["--parallel", "2", "--target", goal])
            .read()
    }
}
