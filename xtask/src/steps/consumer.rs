//! A user's project takes libvfd from source: by `add_subdirectory` and by `FetchContent`.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use walkdir::WalkDir;

use crate::cmake::Project;
use crate::process::{Run, command};
use crate::targets::HOST;
use crate::{elf, paths};

/// Runs every check of this file, on a copy of the checkout whose path has spaces.
pub fn check() -> Result<()> {
    let checkout = paths::fresh_output("consumer")?.join("a path with spaces");
    paths::copy_sources(&checkout)?;
    check_readme_lines(&checkout).context("the README's lines")?;
    check_subdirectory(&checkout).context("add_subdirectory")?;
    check_fetch_content(&checkout).context("FetchContent")
}

/// In projects that use each form of `target_link_libraries`, and have a library named vfd.
fn check_readme_lines(checkout: &Path) -> Result<()> {
    let readme = paths::read(&checkout.join("README.md"))?;
    let lines = readme.split("```").find_map(|block| block.strip_prefix("cmake\n"));
    let lines = lines.context("the README has no CMake")?;
    // The lines expect the checkout in libvfd/, and here it is elsewhere.
    let lines = lines.replace("(libvfd)", &format!("(\"{}\" libvfd)", checkout.display()));
    let file = checkout.with_file_name("readme.cmake");
    paths::write(&file, lines)?;
    for keyword in ["", "PRIVATE"] {
        let mut project = Project::fresh("readme-lines", &paths::fixture("readme"), &HOST)?;
        let directory = project.define("LINES", &file).define("KEYWORD", keyword).build("all")?;
        for program in ["firmware", "through_library"].map(|name| directory.join(name)) {
            command(&program).run()?;
            ensure!(!elf::defines(&program, "vfd_print")?, "the linker kept what is never used");
        }
    }
    Ok(())
}

fn check_subdirectory(checkout: &Path) -> Result<()> {
    let before = contents(checkout)?;
    let mut projects = Vec::new();
    for generator in ["Ninja", "Unix Makefiles"] {
        let name = format!("consumer with {generator}");
        let mut project = Project::fresh(&name, &paths::fixture("consumer"), &HOST)?;
        project.define("CMAKE_GENERATOR", generator).define("CHECKOUT", checkout);
        // A C user may have no C++ compiler.
        project.define("CMAKE_CXX_COMPILER", "no-such-compiler");
        let directory = project.build("all")?;
        command(directory.join("driver_only")).run()?;
        let simulator = directory.join("vfd/libvfd_sim.a");
        ensure!(!simulator.exists(), "it built the simulator, which nothing linked");
        command(project.build("on_simulator")?.join("on_simulator")).run()?;

        let again = project.rebuild("on_simulator")?;
        ensure!(!again.contains("Compiling"), "it rebuilt with no change:\n{again}");
        check_nothing_added(&directory)?;
        projects.push((project, directory));
    }
    ensure!(contents(checkout)? == before, "the build wrote into the source tree");

    for (file, function) in
        [("src/ffi/mod.rs", "vfd_added"), ("sim/src/ffi/mod.rs", "vfd_sim_added")]
    {
        let file = checkout.join(file);
        let addition = format!("#[unsafe(no_mangle)] extern \"C\" fn {function}() {{}}\n");
        paths::write(&file, paths::read(&file)? + &addition)?;
    }
    for (project, directory) in projects {
        project.rebuild("on_simulator")?;
        let has_driver = elf::defines(&directory.join("on_simulator"), "vfd_added")?;
        let has_simulator = elf::defines(&directory.join("vfd/libvfd_sim.a"), "vfd_sim_added")?;
        ensure!(has_driver && has_simulator, "{} missed a change to the Rust", directory.display());

        project.rebuild("clean")?;
        project.rebuild("all").context("after a clean")?;
    }
    Ok(())
}

/// The parent gains no test and no installed file. Its own CMakeLists.txt checks the targets.
fn check_nothing_added(directory: &Path) -> Result<()> {
    let tests = command("ctest").arg("--show-only").current_dir(directory).read()?;
    ensure!(tests.contains("Total Tests: 0"), "it added tests:\n{tests}");

    let prefix = directory.join("installed");
    let mut install = command("cmake");
    install.arg("--install").arg(directory).arg("--prefix").arg(&prefix).read()?;
    ensure!(!prefix.exists(), "it added install rules");
    Ok(())
}

fn check_fetch_content(checkout: &Path) -> Result<()> {
    let git = |arguments: &[&str]| {
        let mut git = command("git");
        git.args(["-c", "user.name=test", "-c", "user.email=", "-c", "commit.gpgsign=false"]);
        git.args(arguments).current_dir(checkout).read()
    };
    git(&["init", "--initial-branch=main"])?;
    git(&["add", "--all"])?;
    git(&["commit", "--message=Copy libvfd"])?;

    let mut project =
        Project::fresh("consumer with FetchContent", &paths::fixture("consumer"), &HOST)?;
    project.define("GIT_URL", format!("file://{}", checkout.display()));
    // Cargo builds where it does for a user.
    project.define("VFD_CARGO_TARGET_DIR", "");
    let directory = project.build("all")?;
    command(directory.join("driver_only")).run()?;

    let mut status = command("git");
    status.args(["status", "--porcelain", "--ignored"]);
    let changes = status.current_dir(directory.join("_deps/vfd-src")).read()?;
    ensure!(changes.is_empty(), "the build wrote into the source tree:\n{changes}");
    Ok(())
}

/// Every file and directory below `root`, with the files' bytes.
fn contents(root: &Path) -> Result<BTreeMap<PathBuf, Option<Vec<u8>>>> {
    let read = |entry: walkdir::Result<walkdir::DirEntry>| {
        let path = entry?.into_path();
        let bytes = fs::read(&path).ok();
        Ok((path, bytes))
    };
    WalkDir::new(root).into_iter().map(read).collect()
}
