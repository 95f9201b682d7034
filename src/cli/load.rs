//! From paths to theorems.

use std::path::{Path, PathBuf};

use wugeo::{Fault, Format, Mistake, Reader, Theorem};

use super::batch::Jobs;
use super::exit::{Exit, Failure};
use super::input::{Decoding, Source, is_stdin, name_of};
use super::used::UsedFiles;
use super::{output, quote, search};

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
    decoding: Decoding,
    #[arg(skip)]
    claims_are_optional: bool,
}

/// A theorem, and the file it stands in.
#[derive(Debug)]
pub struct Task {
    pub file: String,
    pub theorem: Theorem,
}

impl Task {
    pub fn fault(&self, message: impl std::fmt::Display) -> Fault {
        Fault::in_theorem(&self.file, &self.theorem, message)
    }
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
    /// The paths of their `use` lines.
    pub used: Vec<PathBuf>,
    /// The names of the files that have only definitions.
    libraries: Vec<String>,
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
                    corpus.used.append(&mut part.used);
                    corpus.libraries.append(&mut part.libraries);
                    corpus.errors.faults.append(&mut part.errors.faults);
                    corpus.errors.shown += &part.errors.shown;
                }
                Err(fault) => corpus.errors.add(fault),
            }
            Ok(())
        })?;
        if let Some(library) =
            corpus.libraries.first().filter(|_| corpus.tasks.is_empty() && corpus.errors.faults.is_empty())
        {
            corpus.errors.add(Fault::in_file(library, "the file has definitions, but no theorem"));
        }
        self.select(&mut corpus, paths);
        Ok(corpus)
    }

    fn read(&self, path: &Path) -> Result<Corpus, Fault> {
        let source = self.decoding.read(path)?;
        let format = self.format(&source);
        let reader =
            Reader::new(format).default_name(&default_name(path)).needs_claims(!self.claims_are_optional);
        let (mut corpus, mut used) = (Corpus::default(), UsedFiles::new(path, self.decoding));
        let theorems = match reader.read_file(&source.name, &source.text, |user, path| used.read(user, path))
        {
            Ok(theorems) if !theorems.is_empty() => theorems,
            Ok(_) if format != Format::Geo => return Err(no_theorem(&source)),
            Ok(none) => {
                corpus.libraries.push(source.name.clone());
                none
            }
            Err(error) => {
                for mistakes in error.mistakes.chunk_by(|one, other| one.file == other.file) {
                    let file = used.sources.iter().find(|own| mistakes[0].file.as_ref() == Some(&own.name));
                    corpus.errors.add_mistakes(file.unwrap_or(&source), mistakes);
                }
                error.theorems
            }
        };
        let tasks = theorems.into_iter().map(|theorem| Task { file: source.name.clone(), theorem }).collect();
        Ok(Corpus { tasks, used: used.paths, ..corpus })
    }

    fn format(&self, source: &Source) -> Format {
        match self.from {
            Some(Language::Geo) => Format::Geo,
            Some(Language::Alphageometry) => Format::AlphaGeometry,
            Some(Language::Gclc) => Format::Gclc,
            None => Format::detect(Some(&source.name), &source.text),
        }
    }

    /// Keeps the theorems that `--theorem` names. A name that none has is an error.
    fn select(&self, Corpus { tasks, errors, .. }: &mut Corpus, paths: &[PathBuf]) {
        if self.theorems.is_empty() || tasks.is_empty() {
            return;
        }
        let place = paths.iter().map(|path| name_of(path)).collect::<Vec<_>>().join(", ");
        for wanted in
            self.theorems.iter().filter(|&wanted| tasks.iter().all(|task| task.theorem.name() != wanted))
        {
            let mut names: Vec<&str> = tasks.iter().map(|task| task.theorem.name()).collect();
            names.sort_by(|a, b| likeness(wanted, b).total_cmp(&likeness(wanted, a)));
            names.truncate(5);
            let hints = vec![format!("the nearest names are: {}", names.join(", "))];
            errors.add(Fault::in_file(&place, format!("no theorem is named `{wanted}`")).with_hints(hints));
        }
        tasks.retain(|task| self.theorems.iter().any(|wanted| wanted == task.theorem.name()));
    }
}

fn likeness(wanted: &str, name: &str) -> f64 {
    let (wanted, name) = (wanted.to_lowercase(), name.to_lowercase());
    strsim::jaro_winkler(&wanted, &name) + f64::from(name.contains(&wanted))
}

/// The name of a theorem that has none of its own.
fn default_name(path: &Path) -> String {
    if is_stdin(path) {
        "stdin".to_owned()
    } else {
        path.file_stem().unwrap_or_default().to_string_lossy().into()
    }
}

fn no_theorem(source: &Source) -> Fault {
    Fault::in_file(
        &source.name,
        if source.text.trim().is_empty() { "the file is empty" } else { "the file has no theorem" },
    )
}

impl Corpus {
    pub fn names(&self) -> Vec<&str> {
        self.tasks.iter().map(|task| task.theorem.name()).collect()
    }
}

impl Errors {
    pub fn add(&mut self, fault: Fault) {
        self.shown += &output::complaint(&fault);
        self.faults.push(fault);
    }

    pub fn add_mistakes(&mut self, Source { name, text }: &Source, mistakes: &[Mistake]) {
        self.shown += &quote::render(name, text, mistakes, true);
        for mistake in mistakes {
            let mut fault = Fault::in_file(name, &mistake.message).with_hints(mistake.hints.clone());
            fault.place = Some((mistake.line, mistake.column));
            self.faults.push(fault);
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
