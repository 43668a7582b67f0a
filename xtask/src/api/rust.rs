//! What the libvfd crate promises, read from its source so that any toolchain gives the same text.
//!
//! It takes `pub use` to name an item within a child module, as this crate's all do. It cannot see
//! auto traits, and of a macro's output it sees only the name that the macro is given.

use std::collections::BTreeMap;

use anyhow::{Context, Result, bail};
use quote::{ToTokens, quote};
use syn::{Attribute, Fields, ImplItem, Item, Signature, TraitItem, UseTree, Visibility};

use super::{Promises, Sources};
use crate::headers::words;

/// The items of each module, by a path such as `::hal`.
type Modules = BTreeMap<String, Vec<Item>>;

pub fn promises(sources: &Sources) -> Result<Promises> {
    let mut modules = Modules::new();
    for (file, text) in sources {
        let file = file.strip_prefix("src").and_then(|file| file.strip_suffix(".rs"));
        if let Some(file) = file.filter(|file| !file.starts_with("/ffi")) {
            let path = file.trim_end_matches("/mod").trim_end_matches("/lib").replace('/', "::");
            modules.insert(path, syn::parse_file(text).context(file.to_owned())?.items);
        }
    }
    let mut exports = BTreeMap::new();
    export_module(&modules, "", "vfd", &mut exports)?;

    let mut found = Vec::new();
    for (path, item) in &exports {
        found.extend(describe(item)?.iter().map(|promise| format!("{path}: {promise}")));
    }
    let path_of = |name: &str| exports.keys().find(|path| path.ends_with(&format!("::{name}")));
    let is_internal = |name: &str| {
        let is_it = |item: &Item| matches!(item, Item::Trait(own) if own.ident == name);
        path_of(name).is_none() && modules.values().flatten().any(is_it)
    };
    for item in modules.values().flatten() {
        let Item::Impl(block) = item else { continue };
        let (generics, bounds, own) =
            (&block.generics, &block.generics.where_clause, &block.self_ty);
        let Some(path) = words(&text(own)).next().and_then(path_of) else { continue };
        match &block.trait_ {
            Some((_, name, _)) if words(&text(name)).any(is_internal) => {}
            Some((_, name, _)) => {
                found.push(format!(
                    "{path}: {}",
                    text(quote!(impl #generics #name for #own #bounds))
                ));
            }
            None => {
                let head = text(quote!(impl #generics #own #bounds));
                let members = block.items.iter().flat_map(member);
                found.extend(members.map(|member| format!("{path}: {member} in {head}")));
            }
        }
    }
    Ok(found.into_iter().collect())
}

fn export_module<'a>(
    modules: &'a Modules,
    module: &str,
    public_path: &str,
    exports: &mut BTreeMap<String, &'a Item>,
) -> Result<()> {
    let (module, items) = modules.get_key_value(module).context(format!("no file for {module}"))?;
    for item in items {
        let mut named = Vec::new();
        match item {
            Item::Use(import) if is_public(&import.vis, &import.attrs) => {
                resolve(modules, module, &import.tree, &mut named)?;
            }
            _ => named.extend(public_name(item).map(|name| (module.as_str(), name, item))),
        }
        for (home, name, item) in named {
            let path = format!("{public_path}::{name}");
            if let Item::Mod(_) = item {
                export_module(modules, &format!("{home}::{name}"), &path, exports)?;
            }
            exports.insert(path, item);
        }
    }
    Ok(())
}

/// Finds the module, name and definition of each item that a `use` names.
fn resolve<'a>(
    modules: &'a Modules,
    within: &str,
    tree: &UseTree,
    found: &mut Vec<(&'a str, String, &'a Item)>,
) -> Result<()> {
    match tree {
        UseTree::Path(step) => {
            resolve(modules, &format!("{within}::{}", step.ident), &step.tree, found)
        }
        UseTree::Group(group) => {
            group.items.iter().try_for_each(|tree| resolve(modules, within, tree, found))
        }
        UseTree::Name(leaf) => {
            let name = leaf.ident.to_string();
            let inside = modules.iter().filter(|(path, _)| path.starts_with(within));
            let mut items = inside.flat_map(|(path, items)| items.iter().map(move |i| (path, i)));
            let definition = items.find(|(_, item)| public_name(item).as_ref() == Some(&name));
            let (home, item) = definition.with_context(|| format!("no {name} in {within}"))?;
            found.push((home, name, item));
            Ok(())
        }
        _ => bail!("the baseline cannot follow `pub use {}`", text(tree)),
    }
}

fn public_name(item: &Item) -> Option<String> {
    let (visibility, attributes, name) = match item {
        Item::Const(item) => (&item.vis, &item.attrs, &item.ident),
        Item::Enum(item) => (&item.vis, &item.attrs, &item.ident),
        Item::Fn(item) => (&item.vis, &item.attrs, &item.sig.ident),
        Item::Mod(item) => (&item.vis, &item.attrs, &item.ident),
        Item::Static(item) => (&item.vis, &item.attrs, &item.ident),
        Item::Struct(item) => (&item.vis, &item.attrs, &item.ident),
        Item::Trait(item) => (&item.vis, &item.attrs, &item.ident),
        Item::Type(item) => (&item.vis, &item.attrs, &item.ident),
        Item::Union(item) => (&item.vis, &item.attrs, &item.ident),
        Item::Macro(item) if item.ident.is_none() => {
            // The first name that is passed. Doc comments are in brackets.
            let mut tokens = item.mac.tokens.clone().into_iter().map(|token| token.to_string());
            return tokens.find(|token| token.starts_with(char::is_alphabetic));
        }
        _ => return None,
    };
    is_public(visibility, attributes).then(|| name.to_string())
}

/// Where an addition would break a program, one line lists all that there is.
fn describe(item: &Item) -> Result<Vec<String>> {
    let mut lines = Vec::new();
    match item {
        Item::Mod(_) => lines.push("mod".into()),
        Item::Macro(item) => lines.push(format!("made by {}!", text(&item.mac.path))),
        Item::Const(item) => lines.push(format!("const {}", text(&item.ty))),
        Item::Static(item) => lines.push(format!("static {}", text(&item.ty))),
        Item::Type(item) => {
            lines.push(format!("type{} = {}", text(&item.generics), text(&item.ty)))
        }
        Item::Fn(item) => lines.extend(function(&item.sig)),
        Item::Struct(item) => {
            let fields = public_fields(&item.fields);
            if fields.len() == item.fields.len() && !has(&item.attrs, "non_exhaustive") {
                lines.push(format!("has only {}", fields.join(", ")));
            }
            lines.push(format!(
                "struct{}{}",
                text(&item.generics),
                text(&item.generics.where_clause)
            ));
            lines.extend(fields.iter().map(|field| format!("field {field}")));
            lines.extend(derives(&item.attrs));
        }
        Item::Enum(item) => {
            if !has(&item.attrs, "non_exhaustive") {
                let names: Vec<_> = item.variants.iter().map(|each| text(&each.ident)).collect();
                lines.push(format!("has only {}", names.join(", ")));
            }
            lines.push(format!("enum{}", text(&item.generics)));
            for (place, variant) in item.variants.iter().enumerate() {
                let value = variant.discriminant.as_ref().map(|(_, value)| text(value));
                let (name, value) = (&variant.ident, value.unwrap_or(format!("number {place}")));
                lines.push(format!("variant {name}{} = {value}", text(&variant.fields)));
            }
            lines.extend(derives(&item.attrs));
        }
        Item::Trait(item) => {
            let mut required = Vec::new();
            for member in &item.items {
                let TraitItem::Fn(method) = member else { bail!("not read: {}", text(member)) };
                if method.default.is_none() {
                    required.push(text(&method.sig.ident));
                }
                if !has(&method.attrs, "doc(hidden)") {
                    lines.extend(function(&method.sig));
                }
            }
            required.extend(item.supertraits.iter().map(text));
            required.sort();
            lines.push(format!("trait{} requires {}", text(&item.generics), required.join(", ")));
        }
        _ => bail!("not read: {}", text(item)),
    }
    Ok(lines)
}

fn member(item: &ImplItem) -> Vec<String> {
    match item {
        ImplItem::Fn(item) if is_public(&item.vis, &item.attrs) => function(&item.sig),
        ImplItem::Const(item) if is_public(&item.vis, &item.attrs) => {
            vec![format!("const {}: {}", item.ident, text(&item.ty))]
        }
        _ => Vec::new(),
    }
}

/// Being `const` is a promise of its own, which a function may come to make.
fn function(signature: &Signature) -> Vec<String> {
    let plain = text(Signature { constness: None, ..signature.clone() });
    let plain = plain.replace("(mut ", "(").replace(", mut ", ", ");
    let constness = signature.constness.map(|_| format!("fn {} is const", signature.ident));
    [plain].into_iter().chain(constness).collect()
}

fn public_fields(fields: &Fields) -> Vec<String> {
    let public = fields.iter().enumerate().filter(|(_, field)| is_public(&field.vis, &field.attrs));
    let describe = |(place, field): (usize, &syn::Field)| {
        format!("{}: {}", field.ident.as_ref().map_or(place.to_string(), text), text(&field.ty))
    };
    public.map(describe).collect()
}

fn derives(attributes: &[Attribute]) -> Vec<String> {
    let lists = attributes.iter().filter(|attribute| attribute.path().is_ident("derive"));
    let lists: String = lists.map(text).collect();
    words(&lists).filter(|word| *word != "derive").map(|name| format!("derives {name}")).collect()
}

fn is_public(visibility: &Visibility, attributes: &[Attribute]) -> bool {
    matches!(visibility, Visibility::Public(_)) && !has(attributes, "doc(hidden)")
}

fn has(attributes: &[Attribute], wanted: &str) -> bool {
    attributes.iter().any(|attribute| text(&attribute.meta) == wanted)
}

/// Code on one line, spaced much as rustfmt would.
fn text(code: impl ToTokens) -> String {
    let mut text = code.into_token_stream().to_string();
    for mark in ["::", ":", ",", ";", "<", ">", "("] {
        text = text.replace(&format!(" {mark}"), mark);
    }
    for mark in ["::", "<", "&", "?", "-"] {
        text = text.replace(&format!("{mark} "), mark);
    }
    for mark in ["->", ":", "="] {
        text = text.replace(&format!("{mark}("), &format!("{mark} ("));
    }
    text.replace(",)", ")").replace(",>", ">").trim_end_matches(',').into()
}
