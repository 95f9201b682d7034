//! What `cargo package` ships is enough to build and use the program.

pub mod common;

use std::path::{Path, PathBuf};
use std::process::Command;

use common::{Ran, files_under, project};

/// The files that a source file pulls in with `include_str!` or `include_bytes!`.
fn included_by(source: &Path) -> Vec<PathBuf> {
    let text = std::fs::read_to_string(source).unwrap_or_default();
    let calls = ["include_str!(", "include_bytes!("].into_iter().flat_map(|call| text.split(call).skip(1));
    let names = calls.filter_map(|rest| rest.trim_start().strip_prefix('"')?.split('"').next());
    names.map(|name| source.with_file_name(name)).collect()
}

#[test]
#[ignore = "needs the crate index"]
fn the_package_holds_what_is_needed_and_nothing_else() {
    let mut list = Command::new(env!("CARGO"));
    let listed = Ran::of(list.args(["package", "--list", "--allow-dirty"]).current_dir(project(""))).exits(0);
    let packaged: Vec<_> =
        listed.stdout.lines().filter_map(|name| project(name).canonicalize().ok()).collect();

    let sources = files_under(&project("src"));
    let needed = (sources.iter().flat_map(|source| included_by(source)))
        .chain(["Cargo.lock", "LICENSE", "README.md"].map(project))
        .chain(["src", "docs", "theorems"].into_iter().flat_map(|folder| files_under(&project(folder))));
    for file in needed {
        assert!(packaged.contains(&file.canonicalize().unwrap()), "{} is not packaged", file.display());
    }
    assert!(!listed.stdout.lines().any(|name| name.starts_with(".ci") || name.starts_with("target")));
    let bytes: u64 = packaged.iter().map(|file| file.metadata().unwrap().len()).sum();
    assert!(bytes < 10_000_000, "the package has {bytes} bytes");
}
