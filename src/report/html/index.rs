//! The index of a report: a card for each theorem, to be searched and filtered by verdict.

use maud::{Markup, html};

use super::{badge, document};
use crate::report::prose::{Entry, File, counts, duration, tally};

const SCRIPT: &str = include_str!("../assets/index.js");
const SEARCH: &str = "Search titles and statements";

/// `problems` says which inputs could not be read.
pub fn index(entries: &[Entry], problems: &[String]) -> File {
    let body = html! {
        header { h1 { "Theorems" } p.origin { (tally(entries)) "." } }
        main {
            @for problem in problems { p.problem { (problem) } }
            div.filters role="search" hidden {
                input type="search" placeholder=(SEARCH) aria-label=(SEARCH);
                div.tabs role="group" aria-label="Verdict" {
                    button type="button" value="" aria-pressed="true" { "all " (entries.len()) }
                    @for (verdict, count) in counts(entries) {
                        button.(verdict) type="button" value=(verdict) aria-pressed="false" { (verdict) " " (count) }
                    }
                }
            }
            ul.cards { @for entry in entries { (card(entry)) } }
            p.nothing role="status" hidden { "No theorem matches." }
        }
    };
    File { name: "index.html".to_owned(), content: document("Theorems", body, SCRIPT) }
}

fn card(Entry { summary, description, has_figure }: &Entry) -> Markup {
    let words = format!("{} {} {} {description}", summary.title, summary.name, summary.file);
    html! {
        li data-verdict=(summary.verdict.word()) data-words=(words) {
            a href={ (summary.stem) ".html" } {
                span.picture { @if *has_figure { img src={ (summary.stem) ".svg" } alt="" loading="lazy"; } }
                strong { (summary.title) }
                span {
                    (badge(summary.verdict.word(), summary.verdict_in_words)) " "
                    small { (duration(summary.time)) " " (summary.surprise().unwrap_or_default()) }
                }
            }
        }
    }
}
