//! What a Rust crate promises. `public-api` lists its items from rustdoc's JSON, and this file
//! words them so that a line is lost exactly when a program could break.

use std::collections::HashMap;
use std::path::Path;
use std::process::Command;

use anyhow::Result;
use public_api::PublicItem;
use public_api::tokens::Token;
use rustdoc_types::{Attribute, Crate, Id, Impl, Item, ItemEnum, StructKind, VariantKind};

use super::Promises;
use crate::paths;
use crate::process::{Run, command};

const JSON_OUTPUT: [&str; 2] = ["-Zunstable-options", "--output-format=json"];
/// The others are unstable, and come and go with the compiler.
const STABLE_AUTO_TRAITS: [&str; 5] = ["Send", "Sync", "Unpin", "UnwindSafe", "RefUnwindSafe"];

/// The promises of a package of the workspace, whose library is called `library`.
pub fn of_package(package: &str, library: &str) -> Result<Promises> {
    // Build scripts watch RUSTC_BOOTSTRAP, so a shared directory would be built twice.
    let directory = paths::output("api")?;
    let mut cargo = unstable("cargo");
    cargo.args(["rustdoc", "--locked", "--lib", "--package", package, "--target-dir"]);
    cargo.arg(&directory).arg("--").args(JSON_OUTPUT).read()?;
    promises(&directory.join(format!("doc/{library}.json")))
}

/// The promises of a crate called `trial` that consists of `source`.
pub fn of_source(source: &str) -> Result<Promises> {
    let directory = paths::output("api")?;
    let file = directory.join("trial.rs");
    paths::write(&file, source)?;
    let mut rustdoc = unstable("rustdoc");
    rustdoc.arg("--edition=2024").args(JSON_OUTPUT).arg(file).arg("-o").arg(&directory).read()?;
    promises(&directory.join("trial.json"))
}

/// A stable rustdoc writes JSON only if it is told to act as a nightly one.
fn unstable(program: &str) -> Command {
    let mut command = command(program);
    command.env("RUSTC_BOOTSTRAP", "1");
    command
}

fn promises(json: &Path) -> Result<Promises> {
    let listed = public_api::Builder::from_rustdoc_json(json).omit_blanket_impls(true).build()?;
    let listing = Listing {
        docs: serde_json::from_str(&paths::read(json)?)?,
        lines: listed.items().map(|item| (item.id(), item.to_string())).collect(),
    };
    Ok(listed.items().flat_map(|item| listing.promises(item)).collect())
}

struct Listing {
    docs: Crate,
    lines: HashMap<Id, String>,
}

impl Listing {
    fn promises(&self, listed: &PublicItem) -> Vec<String> {
        let item = &self.docs.index[&listed.id()];
        let parent = listed.parent_id().map(|id| &self.docs.index[&id]);
        let (attributes, mut line) = split_attributes(listed);
        // These may be added, but not taken away.
        let mut extras = attributes;

        match &item.inner {
            ItemEnum::Impl(block) if !is_promise(block) => return Vec::new(),
            ItemEnum::Function(function) if function.header.is_const => {
                line = line.replacen("const fn", "fn", 1);
                extras.push("const".into());
            }
            // A tuple's public fields have lines of their own, and its private ones are free.
            ItemEnum::Struct(_) => line.truncate(line.find('(').unwrap_or(line.len())),
            ItemEnum::Variant(_) => {
                line.truncate(line.find(" = ").unwrap_or(line.len()));
                extras.extend(parent.and_then(|parent| self.discriminant(parent, item)));
            }
            _ => {}
        }
        if let Some(Item { id, inner: ItemEnum::Impl(block), .. }) = parent {
            match (&block.trait_, &item.inner) {
                (None, _) => line = format!("{line} in {}", self.lines[id]),
                (Some(_), ItemEnum::AssocType { .. }) => {}
                // The trait has promised it already.
                (Some(_), _) => return Vec::new(),
            }
        }
        extras.extend(self.closed_list(item));
        extras.iter().map(|extra| format!("{line}: {extra}")).chain([line.clone()]).collect()
    }

    /// Where a further member would break a program, one line names all that there are.
    fn closed_list(&self, item: &Item) -> Option<String> {
        if item.attrs.contains(&Attribute::NonExhaustive) {
            return None;
        }
        let all_public = |fields: &[Option<Id>]| fields.iter().copied().collect::<Option<_>>();
        let (words, members): (_, Vec<Id>) = match &item.inner {
            ItemEnum::Enum(it) => ("has only", it.variants.clone()),
            ItemEnum::Struct(it) => match &it.kind {
                StructKind::Unit => ("has only", Vec::new()),
                StructKind::Tuple(fields) => ("has only", all_public(fields)?),
                StructKind::Plain { has_stripped_fields: true, .. } => return None,
                StructKind::Plain { fields, .. } => ("has only", fields.clone()),
            },
            ItemEnum::Variant(it) => match &it.kind {
                VariantKind::Struct { fields, .. } => ("has only", fields.clone()),
                _ => return None,
            },
            ItemEnum::Trait(it) => {
                let required = it.items.iter().filter(|id| is_required(&self.docs.index[id]));
                ("requires", required.copied().collect())
            }
            _ => return None,
        };
        let mut names: Vec<_> =
            members.iter().filter_map(|id| self.docs.index[id].name.as_deref()).collect();
        names.sort_unstable();
        Some(format!("{words} [{}]", names.join(", ")))
    }

    /// What `as` makes of a variant, if no variant of its enum has fields.
    fn discriminant(&self, parent: &Item, wanted: &Item) -> Option<String> {
        let ItemEnum::Enum(owner) = &parent.inner else { return None };
        let (mut next, mut found) = (0_i128, None);
        for id in &owner.variants {
            let ItemEnum::Variant(variant) = &self.docs.index[id].inner else { return None };
            if variant.kind != VariantKind::Plain {
                return None;
            }
            let stated = variant.discriminant.as_ref().and_then(|it| it.value.parse().ok());
            let value = stated.unwrap_or(next);
            found = found.or((*id == wanted.id).then_some(value));
            next = value + 1;
        }
        found.map(|value| format!("is {value}"))
    }
}

/// An item's attributes and the rest of its line. Being `non_exhaustive` promises nothing.
fn split_attributes(item: &PublicItem) -> (Vec<String>, String) {
    let (attributes, rest): (Vec<_>, Vec<_>) =
        item.tokens().partition(|token| matches!(token, Token::Annotation(_)));
    let attributes = attributes.iter().map(|token| token.text().to_owned());
    let line: String = rest.iter().map(|token| token.text()).collect();
    (attributes.filter(|text| text != "#[non_exhaustive]").collect(), line.trim().to_owned())
}

fn is_promise(block: &Impl) -> bool {
    block.trait_.as_ref().is_some_and(|implemented| {
        let is_stable = !block.is_synthetic || STABLE_AUTO_TRAITS.contains(&&*implemented.path);
        is_stable && !block.is_negative
    })
}

fn is_required(member: &Item) -> bool {
    match &member.inner {
        ItemEnum::Function(function) => !function.has_body,
        ItemEnum::AssocConst { value, .. } => value.is_none(),
        ItemEnum::AssocType { type_, .. } => type_.is_none(),
        _ => false,
    }
}
