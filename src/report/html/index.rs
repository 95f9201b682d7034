//! The index of a report: a card for each theorem, to be searched and filtered by verdict.

use super::{badge, document};
use crate::geometry::Verdict;
use crate::report::prose::{Entry, File, duration, tally};
use crate::report::svg::escape;

const SCRIPT: &str = include_str!("../assets/index.js");

/// `problems` says which inputs could not be read.
pub fn index(entries: &[Entry], problems: &[String]) -> File {
    let filter = |verdict: &Verdict| {
        let count = entries.iter().filter(|entry| entry.summary.verdict == *verdict).count();
        (count > 0).then(|| format!(r#"<button type="button" class="{verdict}" value="{verdict}" aria-pressed="false">{verdict} {count}</button>"#))
    };
    let problem = |problem: &String| format!("<p class=\"problem\">{}</p>\n", escape(problem));
    let body = format!(
        r#"<header>
<h1>Theorems</h1>
<p class="origin">{tally}.</p>
</header>
<main>
{problems}<div class="filters" role="search" hidden>
<input type="search" placeholder="Search titles and statements" aria-label="Search titles and statements">
<div class="tabs" role="group" aria-label="Verdict"><button type="button" value="" aria-pressed="true">all {count}</button>{filters}</div>
</div>
<ul class="cards">
{cards}</ul>
<p class="nothing" role="status" hidden>No theorem matches.</p>
</main>"#,
        tally = tally(entries),
        problems = problems.iter().map(problem).collect::<String>(),
        count = entries.len(),
        filters = Verdict::ALL.iter().filter_map(filter).collect::<String>(),
        cards = entries.iter().map(card).collect::<String>(),
    );
    File { name: "index.html".to_owned(), content: document("Theorems", &body, SCRIPT) }
}

fn card(Entry { summary, description, has_figure }: &Entry) -> String {
    let stem = &summary.stem;
    let picture =
        if *has_figure { format!(r#"<img src="{stem}.svg" alt="" loading="lazy">"#) } else { String::new() };
    format!(
        "<li data-verdict=\"{verdict}\" data-words=\"{words}\"><a href=\"{stem}.html\"><span class=\"picture\">{picture}</span>\
         <strong>{title}</strong><span>{badge} <small>{time} {surprise}</small></span></a></li>\n",
        verdict = summary.verdict,
        words = escape(&format!("{} {} {} {description}", summary.title, summary.name, summary.file)),
        title = escape(&summary.title),
        badge = badge(summary.verdict_in_words),
        time = duration(summary.time),
        surprise = summary.surprise().unwrap_or_default(),
    )
}
