//! `abi-assertions <header> <out.rs> <out.c> <clang argument>...`
//!
//! Reads the header as Clang sees it for one target. `out.rs` compiles, in `xtask/fixtures/abi`,
//! only if the Rust side has the same layouts and signatures; `out.c` only if the C compiler does.
//! This is a program of its own so that xtask starts without building bindgen.

use std::fs;

use anyhow::{Context, Result, bail, ensure};
use proc_macro2::TokenStream;
use quote::quote;
use syn::{ForeignItem, Item, ItemStruct};

fn main() -> Result<()> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [header, rust_file, c_file, clang_arguments @ ..] = &arguments[..] else {
        bail!("usage: abi-assertions <header> <out.rs> <out.c> <clang argument>...");
    };
    let bindings = bindgen::Builder::default()
        .header(header)
        .clang_args(clang_arguments)
        .allowlist_item("vfd_.*")
        // Its Rust name lacks the version.
        .blocklist_function("vfd_header_needs_library_.*")
        // These are private to the crate, and declared by hand in `src/ffi/c`.
        .blocklist_item("vfd_internal_.*")
        .use_core()
        .generate_comments(false)
        .formatter(bindgen::Formatter::None)
        .generate()?
        .to_string();

    // One assertion to a line, so that the compiler's error shows which one failed.
    let mut rust = format!("mod c {{\n{bindings}\n}}\n");
    for item in syn::parse_file(&bindings)?.items {
        let assertions = match item {
            Item::Struct(structure) => for_struct(&structure),
            Item::ForeignMod(block) => block.items.iter().map(for_symbol).collect::<Result<_>>()?,
            Item::Union(union) => bail!("{}: unions are not compared", union.ident),
            _ => Vec::new(),
        };
        rust.extend(assertions.iter().map(|assertion| format!("{assertion}\n")));
    }
    fs::write(rust_file, rust)?;
    Ok(fs::write(c_file, for_c_compiler(&bindings)?)?)
}

fn for_struct(structure: &ItemStruct) -> Vec<TokenStream> {
    let name = &structure.ident;
    let fields = structure.fields.iter().flat_map(|field| &field.ident);
    let mut assertions = vec![quote!(impl Matches<c::#name> for ffi::#name {})];
    // bindgen's stand-in for the body of a struct that is only declared.
    if fields.clone().any(|field| field == "_unused") {
        return assertions;
    }
    assertions.push(quote!(
        const _: () = assert!(size_of::<ffi::#name>() == size_of::<c::#name>());
    ));
    assertions.push(quote!(
        const _: () = assert!(align_of::<ffi::#name>() == align_of::<c::#name>());
    ));
    // Opaque storage is private on the Rust side; only its size and alignment matter.
    for field in fields.filter(|field| !field.to_string().starts_with("opaque")) {
        assertions.push(quote! {
            const _: () = assert!(offset_of!(ffi::#name, #field) == offset_of!(c::#name, #field));
        });
        assertions.push(quote! {
            const _: fn(&ffi::#name, &c::#name) = |rust, c| same(&raw const rust.#field, &raw const c.#field);
        });
    }
    assertions
}

fn for_symbol(symbol: &ForeignItem) -> Result<TokenStream> {
    Ok(match symbol {
        ForeignItem::Fn(function) => {
            let name = &function.sig.ident;
            let arguments = function.sig.inputs.iter().map(|_| quote!(_));
            let pointer = quote!(unsafe extern "C" fn(#(#arguments),*) -> _);
            quote!(const _: fn() = || same(ffi::#name as #pointer, c::#name as #pointer);)
        }
        ForeignItem::Static(object) => {
            let name = &object.ident;
            quote!(const _: fn() = || same(&raw const ffi::#name, &raw const c::#name);)
        }
        _ => bail!("neither a function nor an object: {}", quote!(#symbol)),
    })
}

/// Rewrites bindgen's layout tests, `["Size of T"][size_of::<T>() - 4usize];`, in C.
fn for_c_compiler(bindings: &str) -> Result<String> {
    let mut c = String::new();
    for test in bindings.split("[\"").skip(1) {
        let (label, rest) = test.split_once('"').context("a layout test has a label")?;
        let expression = match label.split([' ', ':']).collect::<Vec<_>>()[..] {
            ["Size", "of", name] => format!("sizeof(struct {name})"),
            ["Alignment", "of", name] => format!("_Alignof(struct {name})"),
            ["Offset", "of", "field", "", name, "", field] => {
                format!("offsetof(struct {name}, {field})")
            }
            _ => bail!("unknown layout test: {label}"),
        };
        let value = rest.split_once("- ").and_then(|(_, rest)| rest.split_once("usize"));
        let value: usize = value.context("a layout test has a value")?.0.parse()?;
        c += &format!("_Static_assert({expression} == {value}, \"{label}\");\n");
    }
    ensure!(!c.is_empty(), "bindgen gave no layout tests");
    Ok(c)
}
