//! `wugeo report`: a page for each theorem, and an index.

use std::path::{Path, PathBuf};

use super::batch::Jobs;
use super::exit::{Exit, Failure};
use super::load::{Reading, Task};
use super::methods::Proving;
use super::{destination, interrupt, output};
use crate::report::prose::{Article, Entry, File, tally};
use crate::report::{Fault, html, latex, markdown};

const EXAMPLES: &str = "\
Examples:
  wugeo report theorems -o report               then open report/index.html
  wugeo report simson.geo -o out --method all   the proof by each method
  wugeo report theorems -o book -f latex        then run pdflatex index.tex twice in book/";

#[derive(clap::ValueEnum, Clone, Copy, Debug)]
enum Format {
    /// Web pages with figures that move
    Html,
    /// For pdfLaTeX, with TikZ figures
    #[value(alias = "tex")]
    Latex,
    /// For GitHub, with SVG figures
    #[value(alias = "md")]
    Markdown,
}

#[derive(clap::Args, Debug)]
#[command(after_help = EXAMPLES)]
pub struct Arguments {
    /// Files or folders; `-` is standard input
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// The folder to write to; it is made if it is missing
    #[arg(short, long, value_name = "DIR")]
    output: PathBuf,
    /// Form of the pages
    #[arg(short, long, default_value = "html", ignore_case = true)]
    format: Format,
    #[command(flatten)]
    proving: Proving,
    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    jobs: Jobs,
}

impl Format {
    fn files(self, article: &Article) -> Vec<File> {
        match self {
            Format::Html => html::files(article),
            Format::Latex => latex::files(article),
            Format::Markdown => markdown::files(article),
        }
    }

    fn index(self, entries: &[Entry], problems: &[String]) -> File {
        match self {
            Format::Html => html::index(entries, problems),
            Format::Latex => latex::index(entries, problems),
            Format::Markdown => markdown::index(entries, problems),
        }
    }
}

pub fn run(arguments: &Arguments) -> Result<Exit, Failure> {
    let Arguments { output: folder, format, proving, jobs, .. } = arguments;
    if folder == Path::new("-") {
        return Err(Failure::Usage("a report is several files: give a folder with -o".into()));
    }
    let corpus = arguments.reading.load(&arguments.paths, *jobs)?;
    let mut exit = corpus.errors.show();
    if corpus.tasks.is_empty() {
        return Ok(exit);
    }
    output::make_folder(folder)?;
    let write = |file: &File| output::write_file(&folder.join(&file.name), &file.content);
    let pages: Vec<_> = corpus.tasks.iter().zip(stems(&corpus.tasks)).collect();
    let compose = |(task, stem): &(&Task, String)| {
        let record = proving.decide(task, true);
        let mut article = Article::new(&record, stem, &proving.limits.budget());
        if !matches!(format, Format::Html) {
            article.proofs.iter_mut().for_each(|proof| proof.abridge());
        }
        (format.files(&article), article.into_entry(), record.internal_error())
    };
    let (mut entries, mut faults) = (Vec::new(), Vec::new());
    jobs.run(&pages, compose, |(task, _), result| {
        match result {
            Ok((files, entry, internal_error)) => {
                files.iter().try_for_each(write)?;
                entries.push(entry);
                faults.extend(internal_error);
            }
            Err(crash) => faults.push(Fault::in_theorem(&task.file, &task.entry, crash)),
        }
        Ok(())
    })?;
    faults.iter().for_each(output::complain);
    let problems: Vec<String> = corpus.errors.faults.iter().chain(&faults).map(Fault::to_string).collect();
    let index = format.index(&entries, &problems);
    write(&index)?;
    let surprises = entries.iter().filter_map(|Entry { summary, .. }| {
        Some(format!("{}: {}, {}\n", summary.name, summary.verdict, summary.surprise()?))
    });
    let surprises: String = surprises.collect();
    if !surprises.is_empty() || !faults.is_empty() {
        exit = exit.max(Exit::Unexpected);
    }
    output::print_styled(&format!(
        "{surprises}{}\nwrote {}\n",
        tally(&entries),
        folder.join(&index.name).display()
    ))?;
    Ok(if interrupt::requested() { Exit::Interrupted } else { exit })
}

/// In ASCII, which links and TeX's labels take as it is, and never the index's own.
fn stems(tasks: &[Task]) -> Vec<String> {
    let names: Vec<String> =
        tasks.iter().map(|task| task.entry.name.replace(|letter: char| !letter.is_ascii(), "_")).collect();
    destination::distinct_stems(["index"].into_iter().chain(names.iter().map(String::as_str))).split_off(1)
}
