//! Reports as web pages. Each holds its own style, script and figures, so it can be sent on alone.

mod figures;
mod index;

pub use index::index;
use maud::{DOCTYPE, Markup, PreEscaped, Render, html};

use super::math::mathml;
use super::prose::{Article, Block, Cell, File, Span, Summary, Text, duration};
use super::svg;

const STYLE: &str = include_str!("../assets/page.css");
const SCRIPT: &str = include_str!("../assets/live.js");

/// The page, and its first figure for the index.
pub fn files(article: &Article) -> Vec<File> {
    let Summary { stem, title, .. } = &article.summary;
    let page = File { name: format!("{stem}.html"), content: document(title, page(article), SCRIPT) };
    let thumbnail = article.figures.first().map(|figure| File {
        name: format!("{stem}.svg"),
        content: svg::file(title, &article.description, &figure.scene),
    });
    [page].into_iter().chain(thumbnail).collect()
}

fn document(title: &str, body: Markup, script: &str) -> String {
    let document = html! {
        (DOCTYPE)
        html lang="en" {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                meta name="color-scheme" content="light dark";
                link rel="icon" href="data:,";
                title { (title) }
                style { (PreEscaped(STYLE)) }
            }
            body { (body) script { (PreEscaped(script)) } }
        }
    };
    document.into_string() + "\n"
}

fn page(article: &Article) -> Markup {
    let summary = &article.summary;
    html! {
        header {
            nav { a href="index.html" { "All theorems" } }
            h1 { (summary.title) }
            p.origin { (summary.name) " · " (summary.file) }
        }
        main {
            div.theorem {
                section.statement aria-label="Statement" {
                    p {
                        @for (sentence, is_claim) in &article.sentences {
                            span.sentence.conclusion[*is_claim] { (sentence) } " "
                        }
                    }
                    @for notation in &article.glossary { p.aside { (notation.explanation()) } }
                }
                (figures::section(article))
                section.verdict aria-label="Verdict" {
                    p.finding {
                        (badge(summary.verdict.word(), summary.verdict_in_words)) " " (article.finding)
                        @if let Some(surprise) = summary.surprise() { " " strong { "(" (surprise) ")" } }
                    }
                    @for own in &article.evidence { (block(own, |title| html! { h2 { (title) } })) }
                }
            }
            h2 { "Working" }
            @for proof in &article.proofs {
                @let verdict = proof.verdict.word();
                details {
                    summary { (proof.method) " " (badge(verdict, verdict)) " " small { (duration(proof.time)) } }
                    @for own in &proof.blocks { (block(own, |title| html! { h3 { (title) } })) }
                }
            }
            details { summary { "Source" } pre { (article.source) } }
        }
    }
}

/// The word of a verdict or a status gives it its colour.
fn badge(word: &str, text: &str) -> Markup {
    html! { span.badge.(word) { (text) } }
}

impl Render for Text {
    fn render(&self) -> Markup {
        html! {
            @for span in &self.0 {
                @match span {
                    Span::Plain(plain) => (plain),
                    Span::Names(names) => var {
                        @for name in names {
                            (name.stem) ("′".repeat(name.primes))
                            @if !name.subscript.is_empty() { sub { (name.subscript) } }
                        }
                    },
                }
            }
        }
    }
}

impl Render for Cell {
    fn render(&self) -> Markup {
        match self {
            Cell::Text(text) => text.render(),
            Cell::Math(formula) => html! { div.formula { (mathml(formula)) } },
            Cell::Code(source) => html! { code { (source) } },
            Cell::Lines(lines) => html! {
                @for (place, line) in lines.iter().enumerate() { @if place > 0 { br; } (line) }
            },
            Cell::Badge(word) => badge(word, word),
        }
    }
}

fn block(block: &Block, heading: fn(&str) -> Markup) -> Markup {
    match block {
        Block::Heading(title) => heading(title),
        Block::Paragraph(text) => html! { p { (text) } },
        Block::List(items) => html! { ul { @for item in items { li { (item) } } } },
        Block::Table { headings, rows } => html! {
            table data-of=[headings.first()] {
                thead { tr { @for heading in headings { th scope="col" { (heading) } } } }
                @for row in rows { tr { @for cell in row { td { (cell) } } } }
            }
        },
        Block::Working(rows) => html! {
            dl.working {
                @for (label, formula, remark) in rows {
                    div { dt { (mathml(label)) } dd.formula { (mathml(formula)) } dd.remark { (remark) } }
                }
            }
        },
    }
}
