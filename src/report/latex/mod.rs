//! Reports as LaTeX for pdfLaTeX. Each theorem's file compiles alone, and the index takes them all in.

mod tikz;

use super::math;
use super::prose::{Article, Block, Cell, Entry, File, Span, Text, duration, tally};
use crate::notation::Math;

const PREAMBLE: &str = include_str!("../assets/preamble.tex");

pub fn files(article: &Article) -> Vec<File> {
    let summary = &article.summary;
    let sentences = article.sentences.iter().map(|(sentence, is_claim)| {
        if *is_claim { format!(r"\emph{{{}}}", text(sentence)) } else { text(sentence) }
    });
    let mut parts = vec![
        format!("\\ifdefined\\wugeoindex\\else\n{PREAMBLE}\\begin{{document}}\n\\fi"),
        format!(r"\section{{{}}}\label{{theorem:{}}}", escape(&summary.title), summary.stem),
        sentences.collect::<Vec<_>>().join("\n"),
    ];
    parts.extend(
        article.glossary.iter().map(|entry| format!(r"{{\small {}\par}}", escape(entry.explanation()))),
    );
    for figure in &article.figures {
        let caption = figure
            .caption
            .as_ref()
            .map(|caption| format!("\\\\*\n{{\\small {}}}", text(caption)))
            .unwrap_or_default();
        parts.push(format!("\\begin{{center}}\n{}{caption}\n\\end{{center}}", tikz::picture(&figure.scene)));
    }
    parts.extend([format!(r"\subsection*{{Verdict: {}}}", summary.finding()), text(&article.finding)]);
    parts.extend(article.evidence.iter().map(block));
    for proof in &article.proofs {
        parts.push(format!(r"\room{{12}}\subsection*{{{}: {}}}", escape(proof.method), proof.verdict));
        parts.extend(proof.blocks.iter().map(block));
    }
    let source: Vec<String> = article.source.lines().map(|line| escape(line) + r"\par").collect();
    parts.push(format!(
        "\\subsection*{{Source}}\n{{\\ttfamily\\small\\raggedright\\parskip=0pt\n{}}}",
        source.join("\n")
    ));
    parts.push("\\ifdefined\\wugeoindex\\expandafter\\endinput\\fi\n\\end{document}\n".to_owned());
    vec![File { name: format!("{}.tex", summary.stem), content: parts.join("\n\n") }]
}

/// `problems` says which inputs could not be read.
pub fn index(entries: &[Entry], problems: &[String]) -> File {
    let row = |Entry { summary, .. }: &Entry| {
        vec![
            escape(&summary.title),
            summary.finding(),
            duration(summary.time),
            format!(r"\pageref{{theorem:{}}}", summary.stem),
        ]
    };
    let mut parts = vec![
        format!(
            "{PREAMBLE}\\def\\wugeoindex{{}}\n\\begin{{document}}\n\\section{{Theorems}}\n{}.",
            tally(entries)
        ),
        table(&[0.56, 0.22, 0.13, 0.09], &["Theorem", "Verdict", "Time", "Page"], entries.iter().map(row)),
    ];
    parts.extend(problems.iter().map(|problem| escape(problem)));
    parts.extend(entries.iter().map(|entry| format!(r"\clearpage\input{{./{}.tex}}", entry.summary.stem)));
    File { name: "index.tex".to_owned(), content: parts.join("\n\n") + "\n\n\\end{document}\n" }
}

/// A character that pdfLaTeX has no glyph for is given by its number.
fn escape(plain: &str) -> String {
    let letter = |letter: char| match (letter, math::symbol(letter)) {
        ('\\', _) => r"\textbackslash{}".to_owned(),
        ('~', _) => r"\textasciitilde{}".to_owned(),
        ('^', _) => r"\textasciicircum{}".to_owned(),
        ('`', _) => r"\textasciigrave{}".to_owned(),
        ('{' | '}' | '$' | '&' | '#' | '_' | '%', _) => format!(r"\{letter}"),
        // Braces keep these from forming ligatures, and from being read as options of a line break.
        ('<' | '>' | '[' | ']' | '*' | '-', _) => format!("{{{letter}}}"),
        _ if letter.is_control() || letter.is_whitespace() => " ".to_owned(),
        _ if letter.is_ascii() || math::is_latin(letter) || "‘’“”–—…«»§¡¿".contains(letter) => {
            letter.to_string()
        }
        (_, Some(command)) => format!("${command}$"),
        _ => format!("{{[}}U+{:04X}{{]}}", u32::from(letter)),
    };
    plain.chars().map(letter).collect()
}

fn text(text: &Text) -> String {
    let span = |span: &Span| match span {
        Span::Plain(plain) => escape(plain),
        Span::Names(names) => format!("${}$", names.iter().map(math::tex_name).collect::<String>()),
    };
    text.0.iter().map(span).collect()
}

/// Each term on a line of the source, as TeX reads only so long a line.
fn formula(formula: &Math) -> String {
    let terms = math::tex(formula);
    if terms.is_empty() { String::new() } else { format!("${}$", terms.join("\\allowbreak\n")) }
}

/// The widths are parts of the line.
fn table(widths: &[f64], headings: &[&str], rows: impl Iterator<Item = Vec<String>>) -> String {
    let columns: String = widths.iter().map(|width| format!("P{{{width}}}")).collect();
    let head = if headings.is_empty() {
        String::new()
    } else {
        format!("{}\\\\\\hline\\endhead\n", headings.join(" & "))
    };
    let rows: Vec<String> = rows.map(|row| row.join(" & ")).collect();
    format!("\\begin{{longtable}}{{{columns}}}\n{head}{}\n\\end{{longtable}}", rows.join("\\\\\\relax\n"))
}

fn cell(content: &Cell) -> String {
    match content {
        Cell::Text(words) => text(words),
        Cell::Math(math) => formula(math),
        Cell::Code(source) => format!(r"\texttt{{{}}}", escape(source)),
        Cell::Lines(lines) => lines.iter().map(cell).collect::<Vec<_>>().join(r"\newline "),
        Cell::Badge(word) => format!(r"\textbf{{{word}}}"),
    }
}

fn block(block: &Block) -> String {
    match block {
        Block::Heading(title) => format!(r"\room{{6}}\subsubsection*{{{}}}", escape(title)),
        Block::Paragraph(words) => text(words),
        Block::List(items) => {
            let items: String = items.iter().map(|item| format!("\\item {}\n", text(item))).collect();
            format!("\\begin{{itemize}}\n{items}\\end{{itemize}}")
        }
        Block::Table { headings, rows } => {
            let cells: Vec<Vec<String>> = rows.iter().map(|row| row.iter().map(cell).collect()).collect();
            let need = |column: usize| {
                cells.iter().map(|row| row[column].len()).max().unwrap_or(0).clamp(12, 60) as f64
            };
            let total: f64 = (0..headings.len()).map(need).sum();
            let widths: Vec<f64> =
                (0..headings.len()).map(|column| (100.0 * need(column) / total).floor() / 100.0).collect();
            table(&widths, headings, cells.into_iter())
        }
        Block::Working(rows) => {
            let row = |(label, math, remark): &(Math, Math, Text)| {
                if *math == Math::Nothing {
                    vec![formula(label), text(remark)]
                } else {
                    vec![formula(label), formula(math), format!(r"\footnotesize {}", text(remark))]
                }
            };
            table(&[0.1, 0.58, 0.32], &[], rows.iter().map(row))
        }
    }
}
