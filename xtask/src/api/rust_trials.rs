//! Edits to a small crate that the Rust baselines must refuse or allow.
//!
//! Each edit gets a module of its own, so that two runs of rustdoc judge them all.

use anyhow::{Result, ensure};

use super::{Promises, rust};

const ORIGINAL: &str = "
    pub use inner::Moved;
    mod inner { pub struct Moved; }
    #[derive(Clone)] pub enum Closed { Left, Right }
    #[non_exhaustive] pub enum Open { First, Second }
    #[non_exhaustive] pub enum Fault { Stuck { pin: u8 } }
    pub struct Plain { pub one: u8 }
    pub struct Opaque { hidden: u8 }
    pub struct Wrapper(u8);
    pub struct Local(*const u8);
    pub trait Port { fn delay(&self); fn write(&self) {} }
    impl Default for Plain { fn default() -> Self { Self::new() } }
    impl Plain { pub const fn new() -> Self { loop {} } }
    pub struct Device<P>(P);
    impl<P> Device<P> { pub fn home(&self, percent: u8) {} }
";

/// A text in [`ORIGINAL`], and what replaces it.
type Edit = (&'static str, &'static str);

const BREAKING: &[Edit] = &[
    ("pub fn home", "pub(crate) fn home"),
    ("percent: u8", "percent: u16"),
    ("impl<P> Device", "impl<P: Port> Device"),
    ("pub const fn new", "pub fn new"),
    ("pub use inner::Moved;", ""),
    ("Left, Right", "Left, Right, Up"),
    ("First, Second", "First, Between, Second"),
    ("pin: u8", "pin: u8, high: bool"),
    ("pub enum Closed", "#[non_exhaustive] pub enum Closed"),
    ("pub one: u8", "pub one: u8, pub two: u8"),
    ("pub one: u8", "pub one: u8, two: u8"),
    ("fn delay(&self);", "fn delay(&self); fn more(&self);"),
    ("fn write(&self) {}", "fn write(&self);"),
    ("pub trait Port", "pub trait Port: Send"),
    ("#[derive(Clone)]", ""),
    ("impl Default for Plain", "impl Plain"),
    // Neither `Send` nor `Sync` any longer.
    ("hidden: u8", "hidden: *const u8"),
];

const HARMLESS: &[Edit] = &[
    ("pub fn home", "pub const fn home"),
    ("percent: u8", "level: u8"),
    ("inner", "elsewhere"),
    ("First, Second", "First, Second, Third"),
    ("First, Second", "Second = 1, First = 0"),
    ("#[non_exhaustive] pub enum Open", "#[repr(u8)] pub enum Open"),
    ("hidden: u8", "hidden: u16, pub shown: u8"),
    ("Wrapper(u8);", "Wrapper { byte: u8 }"),
    ("Local(*const u8)", "Local(u8)"),
    ("fn write(&self) {}", "fn write(&self) {} fn more(&self) {}"),
];

pub fn run() -> Result<()> {
    let edits = [BREAKING, HARMLESS].concat();
    let (mut original, mut edited) = (String::new(), String::new());
    for (index, (old, new)) in edits.iter().enumerate() {
        ensure!(ORIGINAL.contains(old), "the trial crate has no {old:?}");
        original += &format!("pub mod edit{index} {{ {ORIGINAL} }}\n");
        edited += &format!("pub mod edit{index} {{ {} }}\n", ORIGINAL.replace(old, new));
    }
    let (before, after) = (rust::of_source(&original)?, rust::of_source(&edited)?);
    for (index, (old, new)) in edits.iter().enumerate() {
        let module = format!("::edit{index}::");
        let lost: Promises =
            before.difference(&after).filter(|line| line.contains(&module)).cloned().collect();
        let should_pass = index >= BREAKING.len();
        ensure!(lost.is_empty() == should_pass, "{old:?} to {new:?} lost {lost:?}");
    }
    Ok(())
}
