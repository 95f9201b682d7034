//! Runs the examples of README.md and docs/*.md. Write them as you would for a reader; nothing is marked.
//!
//! Each page gets a scratch copy of `theorems`, `tests` and `docs`, and its fenced blocks are taken in order.
//! What *follows* a block is the page up to the next block of the same language.
//!
//! - A `geo` block with a `prove` line is checked. It must get the verdict it expects, unless what follows
//!   names the verdict it gets or runs `discover`. It may have errors only if what follows shows one.
//!   A block without a `prove` line is a fragment, and is left alone.
//! - A `sys` block is read by `wugeo algebra`.
//! - In `sh` and `console` blocks, each line that calls `wugeo` (or `cargo run --`) is run by the shell, without
//!   any pipe into another program. It must end with status 0 or 1, or with 2 if the output shown under it
//!   has an error. Every verdict in the output shown must be in the real output.
//! - An input file named without a folder need not exist. It is the page's block of that language that
//!   declares or is introduced by that name, or else the file of that name in the project, or else the nearest
//!   block of that language, or else a small sample.
//! - Lines with a placeholder (`FILE`, `…`), with `--watch`, or with a path outside the project are not run.
//!
//! The `rust` blocks of docs/library.md are the crate's doc tests.
#![cfg(unix)]

pub mod common;

use std::fs;
use std::path::Path;

use common::{PROGRAM, Ran, Scratch, files_under, project};

const VERDICTS: [&str; 5] = ["proved", "partial", "refuted", "inconsistent", "unknown"];
const PLACEHOLDERS: [&str; 9] = ["FILE", "PATH", "NAME", "DIR", "OUT", "CERTIFICATE", "…", "...", "--watch"];
/// The extension of an input file, the language of its blocks, and a sample.
const INPUTS: [(&str, &str, &str); 4] = [
    (".geo", "geo", "triangle A, B, C\npoint P on AB\nprove collinear(A, B, P)\n"),
    (".sys", "sys", "variables x, y\norder lex\nx^2 + y^2 - 1\nx - y\n"),
    (".txt", "alphageometry", "p\na b c = triangle a b c; m = midpoint m a b ? cong m a m b\n"),
    (".gcl", "gclc", "point A 0 0\npoint B 9 0\nmidpoint M A B\nprove { collinear A B M }\n"),
];

struct Block {
    language: String,
    line: usize,
    text: String,
    /// The prose since the block before.
    introduction: String,
}

fn blocks(page: &str) -> Vec<Block> {
    let mut blocks = Vec::new();
    let mut introduction = String::new();
    let mut lines = page.lines().map(str::trim_start).zip(1..);
    while let Some((text, line)) = lines.next() {
        if let Some(language) = text.strip_prefix("```") {
            let body = lines.by_ref().map(|(text, _)| text).take_while(|text| !text.starts_with("```"));
            let text = body.flat_map(|text| [text, "\n"]).collect();
            let introduction = std::mem::take(&mut introduction);
            blocks.push(Block { language: language.trim().to_owned(), line, text, introduction });
        } else {
            introduction.extend([text, "\n"]);
        }
    }
    blocks.push(Block { language: String::new(), line: 0, text: String::new(), introduction });
    blocks
}

fn has_word(text: &str, word: &str) -> bool {
    text.split(|c: char| !(c.is_alphanumeric() || c == '_')).any(|found| found.eq_ignore_ascii_case(word))
}

struct Page {
    blocks: Vec<Block>,
    scratch: Scratch,
}

impl Page {
    fn new(text: &str) -> Self {
        let scratch = Scratch::default();
        for file in ["theorems", "tests", "docs"].iter().flat_map(|folder| files_under(&project(folder))) {
            scratch.write(file.strip_prefix(project("")).unwrap(), fs::read(&file).unwrap());
        }
        Page { blocks: blocks(text), scratch }
    }

    /// The examples that went wrong, each after its line number.
    fn faults(&self) -> Vec<String> {
        let faults = self.blocks.iter().enumerate().flat_map(|(index, block)| {
            let faults = match block.language.as_str() {
                "geo" => Vec::from_iter(self.check_theorems(index)),
                "sys" => Vec::from_iter(self.read_system(index)),
                "sh" | "bash" | "console" => self.run_commands(index),
                _ => Vec::new(),
            };
            faults.into_iter().map(|fault| format!("{}: {fault}", block.line))
        });
        faults.collect()
    }

    fn following(&self, index: usize) -> String {
        let mut text = String::new();
        for block in &self.blocks[index + 1..] {
            text += &block.introduction;
            if block.language == self.blocks[index].language {
                break;
            }
            text += &block.text;
        }
        text
    }

    fn check_theorems(&self, index: usize) -> Option<String> {
        let text = &self.blocks[index].text;
        text.lines().find(|line| line.starts_with("prove "))?;
        let ran = self.scratch.run_on("check - --from geo --format json", text);
        let following = self.following(index);
        let as_told = |(found, expected): (&String, &String)| {
            found == expected || has_word(&following, found) || following.contains("wugeo discover")
        };
        let fine = match ran.status {
            0 => true,
            1 => {
                ran.json()["errors"][0].is_null()
                    && ran.each("verdict").iter().zip(&ran.each("expected")).all(as_told)
            }
            _ => ran.status == 2 && following.to_lowercase().contains("error:"),
        };
        (!fine).then_some(ran.stdout + &ran.stderr)
    }

    fn read_system(&self, index: usize) -> Option<String> {
        let text = &self.blocks[index].text;
        let has_parameters = text.lines().any(|line| line.starts_with("parameters"));
        let engine = if has_parameters { "eliminate" } else { "groebner" };
        let ran = self.scratch.run_on(&format!("algebra {engine} - --timeout 1"), text);
        (!matches!(ran.status, 0 | 1)).then_some(ran.stderr)
    }

    fn run_commands(&self, index: usize) -> Vec<String> {
        let text = self.blocks[index].text.replace("\\\n", " ");
        let has_prompts = text.lines().any(|line| line.starts_with("$ "));
        let text = format!("\n{text}");
        let examples = text.split(if has_prompts { "\n$ " } else { "\n" }).skip(1);
        let run = |example: &str| {
            let (line, shown) = example.split_once('\n').unwrap_or((example, ""));
            let command = runnable(line)?;
            let ran = self.run(&command, index);
            let status_fits = matches!(ran.status, 0 | 1) || (ran.status == 2 && has_word(shown, "error"));
            let printed = ran.stdout + &ran.stderr;
            let verdicts_fit = VERDICTS.iter().all(|word| !has_word(shown, word) || has_word(&printed, word));
            let fine = status_fits && verdicts_fit && !printed.contains("internal error");
            (!fine).then(|| format!("`{line}` ended with {}:\n{printed}", ran.status))
        };
        examples.filter_map(run).collect()
    }

    fn run(&self, command: &str, index: usize) -> Ran {
        let words: Vec<_> = command.split_whitespace().collect();
        for pair in words.windows(2).filter(|pair| !["-o", "--output", ">"].contains(&pair[0])) {
            if !pair[1].contains(['/', '*']) && !self.scratch.path(pair[1]).exists() {
                self.input_named(pair[1], index)
                    .into_iter()
                    .for_each(|text| self.scratch.write(pair[1], text));
            }
        }
        let script = format!("wugeo() {{ \"$0\" \"$@\"; }}\n{command}");
        Ran::of(self.scratch.program("sh").args(["-c", &script, PROGRAM]))
    }

    fn input_named(&self, name: &str, index: usize) -> Option<String> {
        let (extension, language, sample) =
            INPUTS.into_iter().find(|(extension, ..)| name.ends_with(extension))?;
        let stem = name.strip_suffix(extension)?;
        let (before, after) = self.blocks.split_at(index);
        let mut nearest = before.iter().rev().chain(after).filter(|block| block.language == language);
        let named = nearest.clone().find(|block| {
            block.introduction.contains(name)
                || block.text.contains(name)
                || block.text.lines().any(|line| line.split_whitespace().take(2).eq(["theorem", stem]))
        });
        let in_project = || {
            let file = files_under(&self.scratch.path("")).into_iter().find(|file| file.ends_with(name))?;
            fs::read_to_string(file).ok()
        };
        let text = |block: &Block| block.text.clone();
        named.map(text).or_else(in_project).or_else(|| nearest.next().map(text)).or(Some(sample.to_owned()))
    }
}

/// The part of a line to give to the shell.
fn runnable(line: &str) -> Option<String> {
    let line = line.split(" #").next()?;
    let line = match line.strip_prefix("cargo run ") {
        Some(rest) => format!("wugeo {}", rest.split_once("-- ")?.1),
        None => line.to_owned(),
    };
    let stages: Vec<_> = line.split(" | ").collect();
    let command = stages[..=stages.iter().rposition(|stage| stage.starts_with("wugeo "))?].join(" | ");
    let is_outside =
        |word: &str| word.starts_with(['/', '~', '$']) || word.contains("../") || word.contains("\"$");
    let skipped = PLACEHOLDERS.iter().any(|it| command.contains(it)) || command.split(' ').any(is_outside);
    (!skipped).then_some(command)
}

#[test]
fn every_example_works() {
    let pages = files_under(&project("docs")).into_iter().chain([project("README.md")]);
    let faults_of = |path: &Path| {
        let faults = Page::new(&fs::read_to_string(path).unwrap()).faults();
        faults.iter().map(|fault| format!("{}:{fault}\n", path.display())).collect::<String>()
    };
    let faults: String =
        pages.filter(|path| path.extension() == Some("md".as_ref())).map(|path| faults_of(&path)).collect();
    assert!(faults.is_empty(), "{faults}");
}

#[test]
fn a_wrong_example_is_caught() {
    let page = "\
```geo
triangle A, B, C
prove AB = AC
```
```sh
wugeo prove mine.geo --no-such-option
wugeo prove theorems/no_such_file.geo | head
wugeo prove FILE --is-not-run
wugeo prove mine.geo   # is fine
```
```console
$ wugeo prove mine.geo
mine: inconsistent
```
";
    let lines: Vec<_> =
        Page::new(page).faults().iter().map(|it| it.split(':').next().unwrap().to_owned()).collect();
    assert_eq!(lines, ["1", "5", "5", "11"]);
}
