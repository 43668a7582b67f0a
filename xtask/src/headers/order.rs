//! Puts a header's items in the order of the Rust source, with a heading for each module.

use std::collections::HashMap;
use std::path::Path;

use anyhow::{Context, Result, bail};

use super::item::{Item, LINE_LENGTH, words};
use crate::paths;

/// A Rust module, which becomes a section if it exports anything.
pub struct Module {
    name: String,
    heading: String,
    /// The C names of its public items, in order.
    items: Vec<String>,
}

/// The modules that a folder's `mod.rs` declares, in order.
pub fn modules(folder: &Path, c_names: &HashMap<String, String>) -> Result<Vec<Module>> {
    let parent = paths::read(&folder.join("mod.rs"))?;
    let names = parent.lines().filter_map(|line| line.strip_prefix("mod ")?.strip_suffix(';'));
    let module = |name: &str| {
        let source = paths::read(&folder.join(format!("{name}.rs")))?;
        let summary = source.strip_prefix("//! ").and_then(|doc| doc.split([':', '.']).next());
        let heading = summary.with_context(|| format!("{name}.rs needs a `//!` line"))?.into();
        let items = source.lines().filter_map(public_name);
        let items = items.map(|name| c_names.get(name).map_or(name, String::as_str).into());
        Ok(Module { name: name.into(), heading, items: items.collect() })
    };
    names.map(module).collect()
}

fn public_name(line: &str) -> Option<&str> {
    let keywords = ["const", "static", "type", "struct", "unsafe", "extern", "C", "fn"];
    words(line.strip_prefix("pub ")?).find(|word| !keywords.contains(word))
}

/// The header's sections. A type comes earlier than its place if another item needs it.
pub fn arrange(modules: &[Module], mut items: Vec<Item>) -> Result<String> {
    let mut text = String::new();
    for module in modules {
        let mut section = Vec::new();
        for name in [&module.name].into_iter().chain(&module.items) {
            place(name, &mut items, &mut section);
        }
        if section.is_empty() {
            continue;
        }
        text += &format!("\n{:-<LINE_LENGTH$}\n", format!("// ---- {} ", module.heading));
        let mut follows_constant = false;
        for item in section {
            text += if follows_constant && item.is_constant() { "" } else { "\n" };
            text += &item.text();
            follows_constant = item.is_constant();
        }
    }
    match items.first() {
        Some(item) => bail!("{} has no place in any section", item.name),
        None => Ok(text),
    }
}

/// Moves an item to the section, between the types that it needs and the C that follows it.
fn place(name: &str, items: &mut Vec<Item>, section: &mut Vec<Item>) {
    if let Some(index) = items.iter().position(|item| item.name == name && item.after.is_none()) {
        let item = items.remove(index);
        while let Some(needed) = items.iter().find(|other| other.is_needed_by(&item)) {
            place(&needed.name.clone(), items, section);
        }
        section.push(item);
    }
    section.extend(items.extract_if(.., |item| item.after.as_deref() == Some(name)));
}
