//! No two files or folders of one module import each other, directly or through others.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

/// The names from the crate's root to a module or an item.
type Route = Vec<String>;

/// The tokens of each module's file, without comments and tests.
type Modules = BTreeMap<Route, Vec<String>>;

fn read_modules(path: &Path, route: Route, modules: &mut Modules) {
    if path.is_file() {
        let text = fs::read_to_string(path).unwrap();
        let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap();
        modules
            .insert(route, code.lines().flat_map(|line| tokens(line.split("//").next().unwrap())).collect());
        return;
    }
    for entry in fs::read_dir(path).unwrap() {
        let path = entry.unwrap().path();
        match path.file_stem().unwrap().to_str().unwrap() {
            "tests" | "main" => {}
            _ if path.is_file() && path.extension().is_none_or(|extension| extension != "rs") => {}
            "mod" | "lib" => read_modules(&path, route.clone(), modules),
            name => read_modules(&path, [route.clone(), vec![name.to_owned()]].concat(), modules),
        }
    }
}

fn tokens(line: &str) -> Vec<String> {
    let spaced = |letter: char| match letter {
        _ if letter.is_alphanumeric() || letter == '_' || letter == '§' => letter.to_string(),
        _ => format!(" {letter} "),
    };
    let line: String = line.replace("::", " § ").chars().map(spaced).collect();
    line.split_whitespace().map(|token| token.replace('§', "::")).collect()
}

/// Reads `a::{b, c::d}` from the front of `tokens`, and adds each route that it spells, starting from `route`.
fn read_tree(tokens: &mut &[String], mut route: Route, routes: &mut Vec<Route>) {
    match tokens.split_off_first().unwrap().as_str() {
        "{" => {
            while tokens[0] != "}" {
                read_tree(tokens, route.clone(), routes);
                let end = tokens.iter().position(|token| token == "," || token == "}").unwrap();
                *tokens = &tokens[end + usize::from(tokens[end] == ",")..];
            }
            *tokens = &tokens[1..];
            return;
        }
        "crate" => route.clear(),
        "super" => drop(route.pop()),
        "self" => {}
        name => route.push(name.to_owned()),
    }
    match tokens.split_first() {
        Some((first, mut rest)) if first == "::" => {
            read_tree(&mut rest, route, routes);
            *tokens = rest;
        }
        _ => routes.push(route),
    }
}

/// What a module names after `use`, `crate::` or `super::`.
fn imports(module: &Route, mut tokens: &[String]) -> Vec<Route> {
    let mut routes = Vec::new();
    while let [first, second, ..] = tokens {
        match (first.as_str(), second.as_str()) {
            ("crate" | "super", "::") => read_tree(&mut tokens, module.clone(), &mut routes),
            ("use", _) => {
                tokens = &tokens[1..];
                read_tree(&mut tokens, module.clone(), &mut routes);
            }
            _ => tokens = &tokens[1..],
        }
    }
    routes
}

/// The module that defines an item, behind any that pass it on.
fn home(route: &[String], modules: &Modules, imports: &BTreeMap<Route, Vec<Route>>) -> Route {
    let length = (0..=route.len()).rfind(|&length| modules.contains_key(&route[..length])).unwrap();
    let (module, item) = (&route[..length], route.get(length));
    let defines = |pair: &[String]| ["struct", "enum", "fn"].contains(&&*pair[0]) && pair.get(1) == item;
    let passes_it_on = |own: &&Route| {
        let part =
            own.get(..=length).filter(|part| part.starts_with(module)).and_then(|part| modules.get(part));
        part.is_some_and(|tokens| {
            own.last() == item || own.last().unwrap() == "*" && tokens.windows(2).any(defines)
        })
    };
    imports[module].iter().find(passes_it_on).map_or(module.to_vec(), |own| home(own, modules, imports))
}

/// Each module with parts that import each other, and those parts.
fn cycles(modules: &Modules) -> BTreeSet<(String, String)> {
    let imports: BTreeMap<_, _> =
        modules.iter().map(|(route, tokens)| (route.clone(), imports(route, tokens))).collect();
    let mut siblings: BTreeMap<Route, BTreeSet<Route>> = BTreeMap::new();
    for (from, routes) in &imports {
        for to in routes.iter().map(|route| home(route, modules, &imports)) {
            if let Some(fork) = from.iter().zip(&to).position(|(a, b)| a != b) {
                siblings.entry(from[..=fork].to_vec()).or_default().insert(to[..=fork].to_vec());
            }
        }
    }
    let reached = |start: &Route| {
        let (mut found, mut pending) = (BTreeSet::new(), vec![start.clone()]);
        while let Some(route) = pending.pop() {
            pending.extend(
                siblings.get(&route).into_iter().flatten().filter(|&next| found.insert(next)).cloned(),
            );
        }
        found
    };
    let cycle = |start: &Route| {
        let members = reached(start).into_iter().filter(|other| reached(other).contains(start));
        let names: Vec<&str> = members.map(|member| member.last().unwrap().as_str()).collect();
        (!names.is_empty()).then(|| (start[..start.len() - 1].join("::"), names.join(" ")))
    };
    siblings.keys().filter_map(cycle).collect()
}

#[test]
fn no_siblings_import_each_other() {
    let mut modules = BTreeMap::new();
    read_modules(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), Route::new(), &mut modules);
    let cycles = cycles(&modules);
    assert!(cycles.is_empty(), "these parts import each other: {cycles:#?}");
}

#[test]
fn the_command_line_uses_only_the_public_library() {
    let mut modules = BTreeMap::new();
    read_modules(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), Route::new(), &mut modules);
    for (module, tokens) in modules.iter().filter(|(route, _)| route.first().is_some_and(|top| top == "cli"))
    {
        let mut routes = imports(module, tokens);
        for start in (0..tokens.len()).filter(|&start| tokens[start] == "wugeo") {
            read_tree(&mut &tokens[start..], module.clone(), &mut routes);
        }
        for route in routes {
            let from_the_root = route.rsplit(|name| name == "wugeo").next().unwrap();
            let is_private = from_the_root.len() > 1 && modules.contains_key(&from_the_root[..1]);
            assert!(!is_private || from_the_root[0] == "cli", "{module:?} uses {route:?}");
        }
    }
}

#[test]
fn a_cycle_is_found_through_lists_inline_paths_and_what_a_parent_passes_on() {
    let files = [
        ("", "mod m;"),
        ("m", "pub use c::Thing;"),
        ("m a", "use super::{b::{self, One as Two}, d};"),
        ("m b", "fn f() -> super::Thing {}"),
        ("m c", "use crate::m::a::f;"),
        ("m d", "use std::fmt;"),
    ];
    let modules = files.map(|(route, code)| (tokens(route), tokens(code))).into();
    assert_eq!(cycles(&modules), [("m".to_owned(), "a b c".to_owned())].into());
}
