//! From paths to theorems.

use std::path::{Path, PathBuf};

use super::batch::Jobs;
use super::exit::{Exit, Failure};
use super::input::{Decoding, Source, is_stdin, name_of};
use super::{output, search};
use crate::diagnostic::Diagnostic;
use crate::import::{self, Format};
use crate::report::{self, Fault};
use crate::resolve::{self, Entry};

#[derive(clap::ValueEnum, Clone, Copy, Debug)]
enum Language {
    Geo,
    #[value(alias = "ag", alias = "newclid")]
    Alphageometry,
    #[value(alias = "gcl")]
    Gclc,
}

#[derive(clap::Args, Clone, Debug)]
pub struct Reading {
    /// Only the theorem of this name; may be given several times
    #[arg(short, long = "theorem", value_name = "NAME", help_heading = "Input")]
    theorems: Vec<String>,
    /// Language of the input [default: by extension and content]
    #[arg(long, value_name = "LANGUAGE", ignore_case = true, help_heading = "Input")]
    from: Option<Language>,
    #[command(flatten)]
    pub decoding: Decoding,
    #[arg(skip)]
    claims_are_optional: bool,
}

/// A theorem, and the file it stands in.
#[derive(Debug)]
pub struct Task {
    pub file: String,
    pub entry: Entry,
}

/// What is wrong with the input.
#[derive(Debug, Default)]
pub struct Errors {
    pub faults: Vec<Fault>,
    /// The same for a person, with the source lines.
    shown: String,
}

/// The theorems that could be read, and why the others could not.
#[derive(Debug, Default)]
pub struct Corpus {
    pub tasks: Vec<Task>,
    pub errors: Errors,
}

impl Reading {
    /// Whether a construction with nothing to prove is read too.
    pub fn with_optional_claims(self, claims_are_optional: bool) -> Self {
        Reading { claims_are_optional, ..self }
    }

    /// Reads files, folders and `-`, and keeps the theorems that `--theorem` names.
    pub fn load(&self, paths: &[PathBuf], jobs: Jobs) -> Result<Corpus, Failure> {
        let files = search::files(paths);
        let mut corpus = Corpus::default();
        let read = |file: &Result<PathBuf, Fault>| self.read(file.as_ref().map_err(Fault::clone)?);
        jobs.run_quietly(&files, read, |file, result| {
            let name = || file.as_deref().map(name_of).unwrap_or_default();
            match result.unwrap_or_else(|crash| Err(Fault::in_file(&name(), crash))) {
                Ok(mut part) => {
                    corpus.tasks.append(&mut part.tasks);
                    corpus.errors.faults.append(&mut part.errors.faults);
                    corpus.errors.shown += &part.errors.shown;
                }
                Err(fault) => corpus.errors.add(fault),
            }
            Ok(())
        })?;
        self.select(&mut corpus.tasks, |task| &task.entry.name, paths, &mut corpus.errors);
        Ok(corpus)
    }

    fn read(&self, path: &Path) -> Result<Corpus, Fault> {
        let source = self.decoding.read(path)?;
        let read = match self.format(&source) {
            Format::Geo if self.claims_are_optional => {
                resolve::read_constructions(&source.text, &default_name(path))
            }
            format => import::read(&source.text, format, &default_name(path)),
        };
        let mut errors = Errors::default();
        errors.add_diagnostics(&source, &read.diagnostics);
        if read.entries.is_empty() && errors.faults.is_empty() {
            return Err(no_theorem(&source));
        }
        let tasks = read.entries.into_iter().map(|entry| Task { file: source.name.clone(), entry }).collect();
        Ok(Corpus { tasks, errors })
    }

    pub fn format(&self, source: &Source) -> Format {
        match self.from {
            Some(Language::Geo) => Format::Geo,
            Some(Language::Alphageometry) => Format::AlphaGeometry,
            Some(Language::Gclc) => Format::Gclc,
            None => import::detect(Some(&source.name), &source.text),
        }
    }

    /// Keeps the items that `--theorem` names. A name that none has is an error.
    pub fn select<T>(
        &self,
        items: &mut Vec<T>,
        name: fn(&T) -> &str,
        paths: &[PathBuf],
        errors: &mut Errors,
    ) {
        if self.theorems.is_empty() || items.is_empty() {
            return;
        }
        let place = paths.iter().map(|path| name_of(path)).collect::<Vec<_>>().join(", ");
        for wanted in self.theorems.iter().filter(|&wanted| items.iter().all(|item| name(item) != wanted)) {
            let mut names: Vec<&str> = items.iter().map(name).collect();
            names.sort_by(|a, b| likeness(wanted, b).total_cmp(&likeness(wanted, a)));
            names.truncate(5);
            let hints = vec![format!("the nearest names are: {}", names.join(", "))];
            errors.add(Fault { hints, ..Fault::in_file(&place, format!("no theorem is named `{wanted}`")) });
        }
        items.retain(|item| self.theorems.iter().any(|wanted| wanted == name(item)));
    }
}

fn likeness(wanted: &str, name: &str) -> f64 {
    let (wanted, name) = (wanted.to_lowercase(), name.to_lowercase());
    strsim::jaro_winkler(&wanted, &name) + f64::from(name.contains(&wanted))
}

/// The name of a theorem that has none of its own.
pub fn default_name(path: &Path) -> String {
    if is_stdin(path) {
        "stdin".to_owned()
    } else {
        path.file_stem().unwrap_or_default().to_string_lossy().into()
    }
}

pub fn no_theorem(source: &Source) -> Fault {
    Fault::in_file(
        &source.name,
        if source.text.trim().is_empty() { "the file is empty" } else { "the file has no theorem" },
    )
}

impl Errors {
    pub fn add(&mut self, fault: Fault) {
        self.shown += &output::complaint(&fault);
        self.faults.push(fault);
    }

    pub fn add_diagnostics(&mut self, source: &Source, diagnostics: &[Diagnostic]) {
        if !diagnostics.is_empty() {
            let Source { name, text } = source;
            self.shown += &report::diagnostics::render(name, text, diagnostics, true);
            self.faults.extend(diagnostics.iter().map(|diagnostic| Fault {
                place: Some(diagnostic.position(text)),
                hints: diagnostic.hints.clone(),
                ..Fault::in_file(name, &diagnostic.message)
            }));
        }
    }

    /// Prints them on standard error, and gives the exit status that they call for.
    pub fn show(&self) -> Exit {
        output::tell(&self.shown);
        self.exit()
    }

    pub fn exit(&self) -> Exit {
        if self.faults.is_empty() { Exit::Success } else { Exit::Unusable }
    }
}
