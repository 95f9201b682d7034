//! Reports as Markdown in GitHub's dialect, with the figures as SVG files.

use super::prose::{Article, Block, Cell, Entry, File, Span, Text, duration, tally};
use super::scene::Part;
use super::{math, svg};
use crate::notation::Math;

/// GitHub breaks lines only between pieces of mathematics, so no piece has more TeX than this.
const PIECE: usize = 90;

pub fn files(article: &Article) -> Vec<File> {
    let summary = &article.summary;
    let sentences = article.sentences.iter().map(|(sentence, is_claim)| {
        if *is_claim { format!("**{}**", text(sentence)) } else { text(sentence) }
    });
    let mut parts = vec![
        format!("# {}", escape(&summary.title)),
        format!("[All theorems](index.md) · {} · {}", escape(&summary.name), escape(&summary.file)),
        sentences.collect::<Vec<_>>().join("\n"),
    ];
    parts.extend(article.glossary.iter().map(|entry| format!("> {}", entry.explanation())));
    let mut files = Vec::new();
    for (place, figure) in article.figures.iter().enumerate() {
        // No stem has a dot, so these names are no other theorem's.
        let name = if place == 0 {
            format!("{}.svg", summary.stem)
        } else {
            format!("{}.{}.svg", summary.stem, place + 1)
        };
        parts.push(format!("![{}]({name})", escape(&summary.title)));
        parts.extend(figure.caption.as_ref().map(text));
        files.push(File { name, content: svg::file(&summary.title, &article.description, &figure.scene) });
    }
    parts.extend([format!("## Verdict: {}", summary.finding()), text(&article.finding)]);
    parts.extend(article.evidence.iter().map(block));
    parts.push("## Working".to_owned());
    for proof in &article.proofs {
        parts.push(format!(
            "<details>\n<summary>{}: {}, {}</summary>",
            proof.method,
            proof.verdict,
            duration(proof.time)
        ));
        parts.extend(proof.blocks.iter().map(block));
        parts.push("</details>".to_owned());
    }
    let source: Vec<String> = article.source.lines().map(|line| format!("    {line}")).collect();
    parts.extend([
        "<details>\n<summary>Source</summary>".to_owned(),
        source.join("\n"),
        "</details>\n".to_owned(),
    ]);
    files.push(File { name: format!("{}.md", summary.stem), content: parts.join("\n\n") });
    files
}

/// `problems` says which inputs could not be read.
pub fn index(entries: &[Entry], problems: &[String]) -> File {
    let row = |Entry { summary, has_figure, .. }: &Entry| {
        let picture = if *has_figure {
            format!(r#"<img src="{}.svg" alt="" height="90">"#, summary.stem)
        } else {
            String::new()
        };
        let verdict = summary.surprise().map_or(summary.verdict_in_words.to_owned(), |surprise| {
            format!("**{}** ({surprise})", summary.verdict_in_words)
        });
        vec![
            picture,
            format!("[{}]({}.md)", escape(&summary.title), summary.stem),
            verdict,
            duration(summary.time),
        ]
    };
    let problems: String = problems.iter().map(|problem| format!("- {}\n", escape(problem))).collect();
    let table = table(&["Figure", "Theorem", "Verdict", "Time"], entries.iter().map(row));
    File {
        name: "index.md".to_owned(),
        content: format!("# Theorems\n\n{}.\n\n{table}\n\n{problems}", tally(entries)).trim_end().to_owned()
            + "\n",
    }
}

fn escape(plain: &str) -> String {
    let mut escaped = String::new();
    for letter in plain.chars() {
        match letter {
            // GitHub looks for mathematics after it has taken backslashes away.
            '$' => escaped += "<span>$</span>",
            '<' => escaped += "&lt;",
            '&' => escaped += "&amp;",
            '\\' | '`' | '*' | '_' | '[' | ']' | '>' | '#' | '|' | '~' | '!' => {
                escaped.extend(['\\', letter])
            }
            _ if letter.is_control() => escaped.push(' '),
            _ => escaped.push(letter),
        }
    }
    escaped
}

fn text(text: &Text) -> String {
    let name = |Part { stem, subscript, primes }: &Part| {
        let subscript = (!subscript.is_empty()).then(|| format!("<sub>{}</sub>", escape(subscript)));
        format!("{}{}{}", escape(stem), "′".repeat(*primes), subscript.unwrap_or_default())
    };
    let span = |span: &Span| match span {
        Span::Plain(plain) => escape(plain),
        Span::Names(names) => names.iter().map(name).collect(),
    };
    text.0.iter().map(span).collect()
}

fn formula(formula: &Math) -> String {
    let mut pieces: Vec<String> = Vec::new();
    for term in math::tex(formula) {
        match pieces.last_mut() {
            Some(piece) if piece.len() + term.len() <= PIECE => *piece += &term,
            Some(_) => pieces.push(format!("{{}}{term}")),
            None => pieces.push(term),
        }
    }
    pieces.iter().map(|piece| format!("$`{}`$", piece.trim())).collect::<Vec<_>>().join(" ")
}

fn table(headings: &[&str], rows: impl Iterator<Item = Vec<String>>) -> String {
    let top = [headings.join(" | "), vec!["---"; headings.len()].join(" | ")];
    top.into_iter()
        .chain(rows.map(|row| row.join(" | ")))
        .map(|row| format!("| {row} |"))
        .collect::<Vec<_>>()
        .join("\n")
}

fn cell(content: &Cell) -> String {
    match content {
        Cell::Text(words) => text(words),
        Cell::Math(math) => formula(math),
        // A bar ends a cell even within code.
        Cell::Code(source) => format!("`{}`", source.replace('|', r"\|")),
        Cell::Lines(lines) => lines.iter().map(cell).collect::<Vec<_>>().join("<br>"),
        Cell::Badge(word) => format!("**{word}**"),
    }
}

fn block(block: &Block) -> String {
    match block {
        Block::Heading(title) => format!("### {}", escape(title)),
        Block::Paragraph(words) => text(words),
        Block::List(items) => {
            items.iter().map(|item| format!("- {}", text(item))).collect::<Vec<_>>().join("\n")
        }
        Block::Table { headings, rows } => {
            table(headings, rows.iter().map(|row| row.iter().map(cell).collect()))
        }
        Block::Working(rows) => {
            let row = |(label, math, remark): &(Math, Math, Text)| {
                vec![formula(label), formula(math), text(remark)]
            };
            table(&["Name", "Formula", "Remark"], rows.iter().map(row))
        }
    }
}
