//! Imports go only down: no two top-level modules of a crate import each other, however indirectly.
//!
//! Paths are read from tokens, so that those inside macros count too. An item of the crate's root
//! is followed like a module, so that it cannot hide a circle. Test code may import what it likes.

use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::ToTokens;
use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::path::Path;
use syn::Item;

/// For each name in the crate's root, the others that it uses.
type Graph = BTreeMap<String, BTreeSet<String>>;

/// A path as it is written, and the name that it is known by afterwards.
struct Written {
    segments: Vec<String>,
    name: String,
}

fn is_word(token: Option<&TokenTree>, word: &str) -> bool {
    token.is_some_and(|token| !matches!(token, TokenTree::Group(_)) && token.to_string() == word)
}

fn starts_with_colons(tokens: &[TokenTree]) -> bool {
    is_word(tokens.first(), ":") && is_word(tokens.get(1), ":")
}

/// Reads the path that `tokens` start with: one for each leaf of `a::{b, c::d}`. Returns the rest.
fn read_path<'a>(
    tokens: &'a [TokenTree],
    before: &[String],
    found: &mut Vec<Written>,
) -> &'a [TokenTree] {
    let Some((first, rest)) = tokens.split_first() else { return tokens };
    if let TokenTree::Group(group) = first {
        let branches: Vec<TokenTree> = group.stream().into_iter().collect();
        for branch in branches.split(|token| is_word(Some(token), ",")) {
            read_path(branch, before, found);
        }
        return rest;
    }
    let segments = [before, &[first.to_string()]].concat();
    if starts_with_colons(rest) {
        return read_path(&rest[2..], &segments, found);
    }
    let name = match rest {
        [word, alias, ..] if is_word(Some(word), "as") => alias.to_string(),
        _ => segments.iter().rfind(|segment| *segment != "self").cloned().unwrap_or_default(),
    };
    found.push(Written { segments, name });
    rest
}

/// Every path, those of a single word included, but for fields and methods.
fn paths(stream: TokenStream) -> Vec<Written> {
    let all: Vec<TokenTree> = stream.into_iter().collect();
    let mut tokens = &all[..];
    let mut found = Vec::new();
    while let Some((first, rest)) = tokens.split_first() {
        tokens = match first {
            TokenTree::Ident(_) => read_path(tokens, &[], &mut found),
            TokenTree::Group(group) => {
                found.extend(paths(group.stream()));
                rest
            }
            _ if is_word(Some(first), ".")
                && matches!(rest, [TokenTree::Ident(_), ..])
                && !starts_with_colons(&rest[1..]) =>
            {
                &rest[1..]
            }
            _ => rest,
        };
    }
    found
}

/// The name in the crate's root that a path leads through, if it leaves its top-level module.
fn root_name(path: &Written, mut depth: usize) -> Option<&str> {
    for segment in &path.segments {
        match segment.as_str() {
            "crate" => depth = 0,
            "super" => depth = depth.saturating_sub(1),
            "self" => (),
            name => return (depth == 0).then_some(name),
        }
    }
    None
}

fn is_for_tests(item: &Item) -> bool {
    let tokens: Vec<TokenTree> = item.to_token_stream().into_iter().collect();
    let mut attributes = tokens.chunks(2).take_while(|pair| is_word(pair.first(), "#"));
    attributes.any(|pair| {
        matches!(pair, [_, TokenTree::Group(group)]
            if group.delimiter() == Delimiter::Bracket && group.stream().to_string().replace(' ', "") == "cfg(test)")
    })
}

/// The name that an item defines. An `impl` goes by its type.
fn name_of(item: &Item) -> Option<String> {
    let name = match item {
        Item::Const(item) => &item.ident,
        Item::Enum(item) => &item.ident,
        Item::Fn(item) => &item.sig.ident,
        Item::Macro(item) => item.ident.as_ref()?,
        Item::Mod(item) => &item.ident,
        Item::Static(item) => &item.ident,
        Item::Struct(item) => &item.ident,
        Item::Trait(item) => &item.ident,
        Item::Type(item) => &item.ident,
        Item::Impl(item) => {
            return paths(item.self_ty.to_token_stream()).pop().map(|path| path.name);
        }
        _ => return None,
    };
    Some(name.to_string())
}

fn parse(source: &str) -> Vec<Item> {
    syn::parse_file(source).unwrap().items
}

/// Adds what the items of `module` import to the graph. `folder` has the files of its own modules.
fn read_module(items: Vec<Item>, module: &[String], folder: &Path, graph: &mut Graph) {
    let mut words = BTreeSet::new();
    let mut imports_the_whole_root = false;
    for item in items.into_iter().filter(|item| !is_for_tests(item)) {
        let name = name_of(&item);
        if let Item::Mod(inner) = item {
            let folder = folder.join(inner.ident.to_string());
            let items = inner.content.map(|(_, items)| items).unwrap_or_else(|| {
                let source = std::fs::read_to_string(folder.with_extension("rs"))
                    .or_else(|_| std::fs::read_to_string(folder.join("mod.rs")));
                parse(&source.unwrap())
            });
            read_module(items, &[module, &[inner.ident.to_string()]].concat(), &folder, graph);
            continue;
        }
        // An exported macro is named in the root, wherever it is defined.
        if let (Item::Macro(definition), Some(name), Some(top)) = (&item, &name, module.first())
            && definition.attrs.iter().any(|attribute| attribute.path().is_ident("macro_export"))
        {
            graph.entry(name.clone()).or_default().insert(top.clone());
        }
        for path in paths(item.to_token_stream()) {
            words.insert(path.segments[0].clone());
            let Some(target) = root_name(&path, module.len()) else { continue };
            let user = match (module.first(), &item) {
                (Some(top), _) => Some(top),
                (None, Item::Use(_)) => Some(&path.name),
                // In the root, a lone word in lower case is a variable and not a module.
                _ if path.segments.len() == 1 && target.starts_with(char::is_lowercase) => None,
                _ => name.as_ref(),
            };
            assert!(path.name != "*" || !module.is_empty(), "name what is taken from `{target}`");
            imports_the_whole_root |= target == "*";
            if let Some(user) = user.filter(|user| *user != target) {
                graph.entry(user.clone()).or_default().insert(target.to_owned());
            }
        }
    }
    if imports_the_whole_root {
        graph.entry(module[0].clone()).or_default().extend(words);
    }
}

/// A shortest way from `start` through another of the `modules` and back.
fn circle(graph: &Graph, modules: &[String], start: &str) -> Option<String> {
    let mut seen = BTreeSet::new();
    let mut ways = VecDeque::from([vec![start]]);
    while let Some(way) = ways.pop_front() {
        let has_left = way[1..].iter().any(|name| modules.iter().any(|module| module == name));
        for next in graph.get(way[way.len() - 1]).into_iter().flatten() {
            let longer = [&way[..], &[next.as_str()]].concat();
            if next == start && has_left {
                return Some(longer.join(" → "));
            }
            if next != start && seen.insert((next, has_left)) {
                ways.push_back(longer);
            }
        }
    }
    None
}

fn circles(root: &str, folder: &Path) -> Vec<String> {
    let items = parse(root);
    let modules: Vec<String> =
        items.iter().filter(|item| matches!(item, Item::Mod(_))).filter_map(name_of).collect();
    let mut graph = Graph::new();
    read_module(items, &[], folder, &mut graph);
    modules.iter().filter_map(|module| circle(&graph, &modules, module)).collect()
}

#[test]
fn no_two_top_level_modules_of_a_crate_import_each_other() {
    let app = Path::new(env!("CARGO_MANIFEST_DIR"));
    let crates = app.join("crates").read_dir().unwrap().map(|entry| entry.unwrap().path());
    let mut found = Vec::new();
    let mut roots = 0;
    for folder in crates.chain([app.to_owned()]).map(|package| package.join("src")) {
        for root in ["lib.rs", "main.rs"].map(|name| folder.join(name)) {
            let Ok(source) = std::fs::read_to_string(&root) else { continue };
            let named = |circle| format!("{}: {circle}\n", root.display());
            found.extend(circles(&source, &folder).into_iter().map(named));
            roots += 1;
        }
    }
    assert!(roots >= 7);
    assert!(found.is_empty(), "\n{}", found.concat());
}

#[test]
fn a_circle_is_found_however_it_is_written() {
    let has_circle = |in_a: &str| {
        let root = format!(
            "mod a {{ {in_a} }}
             mod b {{ use crate::a::A; #[macro_export] macro_rules! said {{ () => {{}} }} }}
             mod c {{ use super::b; }}
             mod d {{}}
             pub use b::{{B, inner::Other as Renamed}};
             pub struct InTheRoot(b::B);"
        );
        !circles(&root, Path::new("")).is_empty()
    };
    for import in [
        "use crate::b::B;",
        "use crate::{d, b::{B, C}};",
        "use super::b;",
        "mod inner { use super::super::b::B; }",
        "use crate::c::C;",
        "use crate::B;",
        "use crate::{Renamed as Again};",
        "use crate::InTheRoot;",
        "use crate::said;",
        "use super::*; fn f(_: B) {}",
        "fn f() { view! { <p>{crate::b::text()}</p> } }",
        "fn f() { for _ in 0..crate::b::COUNT {} }",
    ] {
        assert!(has_circle(import), "{import}");
    }
    for import in [
        "use crate::d::b;",
        "mod inner { use super::b; }",
        "#[cfg(test)] mod tests { use crate::b::B; }",
        "/// See [`crate::b`].\npub(crate) fn b() {}",
    ] {
        assert!(!has_circle(import), "{import}");
    }
}
