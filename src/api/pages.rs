//! A report: a page for each theorem, and an index.

use super::Options;
use crate::report::prose::{Article, Entry, File, tally};
use crate::report::{Fault, Record, html, latex, markdown};

/// What the pages of a report are written in.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Markup {
    /// Web pages with figures that move.
    Html,
    /// For pdfLaTeX, with TikZ figures.
    Latex,
    /// For GitHub, with SVG figures.
    Markdown,
}

/// The page of one theorem, from [`Record::page`].
#[derive(Debug)]
pub struct Page {
    /// The page and its figures, to be kept in one folder.
    pub files: Vec<File>,
    entry: Entry,
}

impl Record<'_> {
    /// Its statement, figure and evidence, and the proof if the outcome has [steps](Options::steps).
    ///
    /// `stem` starts the names of the files, with `_` for all but ASCII letters, digits and `-`. Give each page
    /// of a report its own, and none `index`.
    pub fn page(&self, markup: Markup, stem: &str, options: &Options) -> Page {
        let stem = stem.replace(|letter: char| !letter.is_ascii_alphanumeric() && letter != '-', "_");
        let mut article = Article::new(self, &stem, &options.budget());
        if markup != Markup::Html {
            article.proofs.iter_mut().for_each(|proof| proof.abridge());
        }
        let files = match markup {
            Markup::Html => html::files(&article),
            Markup::Latex => latex::files(&article),
            Markup::Markdown => markdown::files(&article),
        };
        Page { files, entry: article.into_entry() }
    }
}

/// The list of a report's pages.
#[derive(Debug, Default)]
pub struct Index {
    entries: Vec<Entry>,
}

impl Index {
    /// Lists a page, after those added before.
    pub fn add(&mut self, page: Page) {
        self.entries.push(page.entry);
    }

    /// The index itself, in the markup of its pages. It also shows `faults`.
    pub fn file(&self, markup: Markup, faults: &[Fault]) -> File {
        let problems: Vec<String> = faults.iter().map(Fault::to_string).collect();
        match markup {
            Markup::Html => html::index(&self.entries, &problems),
            Markup::Latex => latex::index(&self.entries, &problems),
            Markup::Markdown => markdown::index(&self.entries, &problems),
        }
    }

    /// Such as "3 theorems: 2 proved, 1 refuted, in 12 ms".
    pub fn totals(&self) -> String {
        tally(&self.entries)
    }
}
