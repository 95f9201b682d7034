//! `wugeo report`: a page for each theorem, and an index.

use std::path::{Path, PathBuf};

use wugeo::{File, Index, Markup};

use super::batch::Jobs;
use super::exit::{Exit, Failure};
use super::load::{Reading, Task};
use super::methods::Proving;
use super::{destination, interrupt, output};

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
    let markup = match format {
        Format::Html => Markup::Html,
        Format::Latex => Markup::Latex,
        Format::Markdown => Markup::Markdown,
    };
    let compose = |(task, stem): &(&Task, String)| {
        let options = proving.limits.options();
        let record = proving.decide(task, options.clone().steps(true));
        (record.page(markup, stem, &options), record.verdict(), record.internal_error())
    };
    let (mut index, mut faults, mut surprises) = (Index::default(), Vec::new(), String::new());
    jobs.run(&pages, compose, |(task, _), result| {
        match result {
            Ok((page, verdict, internal_error)) => {
                page.files.iter().try_for_each(write)?;
                index.add(page);
                faults.extend(internal_error);
                let (name, expected) = (task.theorem.name(), task.theorem.expected());
                if verdict != expected {
                    surprises += &format!("{name}: {verdict}, expected {expected}\n");
                }
            }
            Err(crash) => faults.push(task.fault(crash)),
        }
        Ok(())
    })?;
    faults.iter().for_each(output::complain);
    if !surprises.is_empty() || !faults.is_empty() {
        exit = exit.max(Exit::Unexpected);
    }
    let file = index.file(markup, &[corpus.errors.faults, faults].concat());
    write(&file)?;
    output::print_styled(&format!(
        "{surprises}{}\nwrote {}\n",
        index.totals(),
        folder.join(&file.name).display()
    ))?;
    Ok(if interrupt::requested() { Exit::Interrupted } else { exit })
}

/// In ASCII, which links and TeX's labels take as it is, and never the index's own.
fn stems(tasks: &[Task]) -> Vec<String> {
    let names: Vec<String> = tasks
        .iter()
        .map(|task| task.theorem.name().replace(|letter: char| !letter.is_ascii(), "_"))
        .collect();
    destination::distinct_stems(["index"].into_iter().chain(names.iter().map(String::as_str))).split_off(1)
}
