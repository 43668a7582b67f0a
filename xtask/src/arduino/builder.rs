//! Builds sketches with Debian's Arduino AVR core and the library from its zip.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};

use super::zip;
use crate::process::command;
use crate::{dist, packages, paths};

/// The Debian packages that building a sketch and running it in simavr need.
pub const PACKAGES: &[&str] =
    &["arduino-builder", "arduino-core-avr", "libsimavr-dev", "libelf-dev"];

/// A board of the AVR core.
pub struct Board {
    id: &'static str,
    /// Its `build.mcu`.
    pub mcu: &'static str,
}

/// The Uno, whose chip the Nano shares.
pub const UNO: Board = Board { id: "uno", mcu: "atmega328p" };
/// The Mega 2560.
pub const MEGA: Board = Board { id: "mega:cpu=atmega2560", mcu: "atmega2560" };
/// The Leonardo.
pub const LEONARDO: Board = Board { id: "leonardo", mcu: "atmega32u4" };

/// A sketchbook with the zips unpacked in it.
pub struct Installation {
    directory: PathBuf,
}

impl Installation {
    /// Makes the zips and unpacks them under `target/<name>`.
    pub fn new(name: &str) -> Result<Self> {
        packages::install(PACKAGES)?;
        let zips = zip::package()?;
        let directory = paths::fresh_output(name)?;
        let libraries = paths::output(directory.join("libraries"))?;
        zips.iter().try_for_each(|zip| dist::unzip(zip, &libraries))?;
        Ok(Self { directory })
    }

    /// A file or folder of the installed library.
    pub fn file(&self, relative: &str) -> PathBuf {
        self.library(zip::NAME).join(relative)
    }

    /// The folder of an installed library.
    pub fn library(&self, name: &str) -> PathBuf {
        self.directory.join("libraries").join(name)
    }

    /// A builder with a folder of its own called `name`, and more `flags` for the C++ compiler.
    pub fn builder<'a>(&'a self, name: &str, board: &'a Board, flags: &'a str) -> Builder<'a> {
        let directory = self.directory.join(name);
        Builder { installation: self, directory, board, flags, more_libraries: None }
    }
}

/// Builds one sketch after another for a board, compiling the core only once.
pub struct Builder<'a> {
    installation: &'a Installation,
    directory: PathBuf,
    board: &'a Board,
    flags: &'a str,
    more_libraries: Option<PathBuf>,
}

impl Builder<'_> {
    /// The same builder, with the libraries in this folder installed too.
    pub fn with_libraries(self, folder: PathBuf) -> Self {
        Self { more_libraries: Some(folder), ..self }
    }

    /// Builds a `.ino` file with the files beside it, and returns the ELF's path. A warning outside
    /// the core is an error.
    pub fn build(&self, sketch: &Path) -> Result<PathBuf> {
        // arduino-builder starts afresh when the sketch's name changes.
        let copy = self.directory.join("Sketch/Sketch.ino");
        paths::fresh_output(self.directory.join("Sketch"))?;
        for entry in sketch.with_file_name("").read_dir()? {
            let entry = entry?;
            let tab = copy.with_file_name(entry.file_name());
            fs::copy(entry.path(), if entry.path() == sketch { &copy } else { &tab })?;
        }
        let build = paths::output(self.directory.join("build"))?;

        let mut builder = command("arduino-builder");
        builder.args(["-compile", "-warnings=all", "-tools=/usr/bin"]);
        builder.args(["-hardware=/usr/share/arduino/hardware"]);
        builder.args(["-hardware=/usr/share/arduino-builder"]);
        builder.arg(format!("-fqbn=arduino:avr:{}", self.board.id));
        builder.arg("-libraries").arg(self.installation.directory.join("libraries"));
        if let Some(folder) = &self.more_libraries {
            builder.arg("-libraries").arg(folder);
        }
        builder.arg("-build-path").arg(&build);
        builder.args(["-prefs", &self.compiler_flags(), "-prefs", &self.linker_flags()?]);
        let output = builder.arg(copy).output().context("starting arduino-builder")?;
        let log = String::from_utf8_lossy(&output.stderr);
        let is_ours = |line: &str| line.contains("warning") && !line.starts_with("/usr/");
        ensure!(
            output.status.success() && !log.lines().any(is_ours),
            "{}:\n{log}",
            sketch.display()
        );

        let name = sketch.file_name().context("a sketch has a name")?;
        let elf = self.directory.join(name).with_extension("elf");
        fs::rename(build.join("Sketch.ino.elf"), &elf)?;
        Ok(elf)
    }

    fn compiler_flags(&self) -> String {
        // Debian's core uses a macro that its avr-gcc lacks.
        format!(
            "compiler.cpp.extra_flags=-DDECIMAL_DIG=__DECIMAL_DIG__ \"-I{}\" \"-I{}\" {}",
            paths::source("tests/avr").display(),
            paths::source("ports/arduino/tests").display(),
            self.flags
        )
    }

    /// Debian's arduino-builder predates `precompiled`, so this does what later ones do with it.
    fn linker_flags(&self) -> Result<String> {
        let properties = paths::read(&self.installation.file("library.properties"))?;
        let property = |key| properties.lines().find_map(|line| line.strip_prefix(key));
        ensure!(property("precompiled=") == Some("true"), "the library is not precompiled");
        let flags = property("ldflags=").context("the library has no ldflags")?;
        let folder = self.installation.file("src").join(self.board.mcu);
        Ok(format!("compiler.libraries.ldflags=\"-L{}\" {flags}", folder.display()))
    }
}
