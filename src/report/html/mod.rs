//! Reports as web pages. Each holds its own style, script and figures, so it can be sent on alone.

mod figures;
mod index;

pub use index::index;

use super::math::mathml;
use super::prose::{Article, Block, Cell, File, Text, duration};
use super::svg::{self, escape};
use crate::notation::Math;

const STYLE: &str = include_str!("../assets/page.css");
const SCRIPT: &str = include_str!("../assets/live.js");

/// The page, and its first figure for the index.
pub fn files(article: &Article) -> Vec<File> {
    let stem = &article.summary.stem;
    let thumbnail = article.figures.first().map(|figure| File {
        name: format!("{stem}.svg"),
        content: svg::file(&article.summary.title, &article.description, &figure.scene),
    });
    [File { name: format!("{stem}.html"), content: page(article) }].into_iter().chain(thumbnail).collect()
}

fn document(title: &str, body: &str, script: &str) -> String {
    format!(
        r#"<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<link rel="icon" href="data:,">
<title>{}</title>
<style>
{STYLE}</style>
</head>
<body>
{body}
<script>
{script}</script>
</body>
</html>
"#,
        escape(title)
    )
}

fn page(article: &Article) -> String {
    let summary = &article.summary;
    let sentence = |(sentence, is_claim): &(Text, bool)| {
        format!(
            "<span class=\"{}\">{}</span>\n",
            if *is_claim { "sentence conclusion" } else { "sentence" },
            text(sentence)
        )
    };
    let proofs = article.proofs.iter().map(|proof| {
        let (method, verdict, time) = (proof.method, badge(proof.verdict.word()), duration(proof.time));
        format!(
            "<details>\n<summary>{method} {verdict} <small>{time}</small></summary>\n{}</details>\n",
            blocks(&proof.blocks, 3)
        )
    });
    let body = format!(
        r#"<header>
<nav><a href="index.html">All theorems</a></nav>
<h1>{title}</h1>
<p class="origin">{name} · {file}</p>
</header>
<main>
<div class="theorem">
<section class="statement" aria-label="Statement">
<p>
{sentences}</p>
{glossary}</section>
{figures}<section class="verdict" aria-label="Verdict">
<p class="finding">{verdict} {finding}{surprise}</p>
{evidence}</section>
</div>
<h2>Working</h2>
{proofs}<details>
<summary>Source</summary>
<pre>{source}</pre>
</details>
</main>"#,
        title = escape(&summary.title),
        name = escape(&summary.name),
        file = escape(&summary.file),
        sentences = article.sentences.iter().map(sentence).collect::<String>(),
        glossary = article
            .glossary
            .iter()
            .map(|entry| format!("<p class=\"aside\">{entry}</p>\n"))
            .collect::<String>(),
        figures = figures::section(article),
        verdict = badge(summary.verdict_in_words),
        finding = text(&article.finding),
        surprise =
            summary.surprise().map(|surprise| format!(" <strong>({surprise})</strong>")).unwrap_or_default(),
        evidence = blocks(&article.evidence, 2),
        proofs = proofs.collect::<String>(),
        source = escape(&article.source),
    );
    document(&summary.title, &body, SCRIPT)
}

/// Its first word gives its colour.
fn badge(words: &str) -> String {
    let class = words.split(' ').next().unwrap_or_default();
    format!(r#"<span class="badge {class}">{words}</span>"#)
}

fn text(text: &Text) -> String {
    text.markup(escape, ["<var>", "</var>"])
}

fn cell(content: &Cell) -> String {
    match content {
        Cell::Text(words) => text(words),
        Cell::Math(formula) => format!("<div class=\"formula\">{}</div>", mathml(formula)),
        Cell::Code(source) => format!("<code>{}</code>", escape(source)),
        Cell::Lines(lines) => lines.iter().map(cell).collect::<Vec<_>>().join("<br>"),
        Cell::Badge(word) => badge(word),
    }
}

fn blocks(blocks: &[Block], level: usize) -> String {
    let cell = |content: &Cell| format!("<td>{}</td>", cell(content));
    let block = |block: &Block| match block {
        Block::Heading(title) => format!("<h{level}>{}</h{level}>\n", escape(title)),
        Block::Paragraph(words) => format!("<p>{}</p>\n", text(words)),
        Block::List(items) => format!(
            "<ul>{}</ul>\n",
            items.iter().map(|item| format!("<li>{}</li>", text(item))).collect::<String>()
        ),
        Block::Table { headings, rows } => {
            let subject = headings.first().unwrap_or(&"");
            let headings: String =
                headings.iter().map(|heading| format!("<th scope=\"col\">{heading}</th>")).collect();
            let rows: String = rows
                .iter()
                .map(|row| format!("<tr>{}</tr>\n", row.iter().map(cell).collect::<String>()))
                .collect();
            format!("<table data-of=\"{subject}\">\n<thead><tr>{headings}</tr></thead>\n{rows}</table>\n")
        }
        Block::Working(rows) => {
            let row = |(label, formula, remark): &(Math, Math, Text)| {
                let (label, formula, remark) = (mathml(label), mathml(formula), text(remark));
                format!(
                    "<div><dt>{label}</dt><dd class=\"formula\">{formula}</dd><dd class=\"remark\">{remark}</dd></div>\n"
                )
            };
            format!("<dl class=\"working\">\n{}</dl>\n", rows.iter().map(row).collect::<String>())
        }
    };
    blocks.iter().map(block).collect()
}
