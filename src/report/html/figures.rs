//! The figures of a page: static pictures, with the programs and hidden controls that the script brings to life.

use maud::{Markup, PreEscaped, html};

use crate::report::prose::{Article, Illustration, Notation, Text};
use crate::report::scene::Reading;
use crate::report::svg;

pub fn section(article: &Article) -> Markup {
    let tab = |Illustration { scene, .. }: &Illustration| {
        let status = if scene.claims_hold { "holds" } else { "fails" };
        Some(html! { button.(status) type="button" { "Case " (scene.case? + 1) ": " (status) } })
    };
    let tabs: Vec<Markup> = article.figures.iter().filter_map(tab).collect();
    html! {
        @if !article.figures.is_empty() {
            section.figures aria-label="Figure" {
                @if tabs.len() > 1 { div.tabs role="group" aria-label="Cases" hidden { @for tab in tabs { (tab) } } }
                @for own in &article.figures { (figure(article, own)) }
            }
        }
    }
}

fn figure(article: &Article, Illustration { scene, caption, measures }: &Illustration) -> Markup {
    // Within a script element, `</script>` in a name would end it.
    let program = serde_json::to_string(&scene.live).unwrap_or_default().replace('<', "\\u003c");
    let is_unexplained = scene.readings.iter().any(|reading| reading.is_directed)
        && !article.glossary.contains(&Notation::DirectedAngle);
    let steps = article.sentences.len().max(1);
    html! {
        figure {
            (PreEscaped(svg::inline(&article.summary.title, &article.description, scene)))
            script type="application/json" { (PreEscaped(program)) }
            div.controls hidden {
                button.back type="button" aria-label="Previous step" { "‹" }
                input type="range" min="1" max=(steps) value=(steps) aria-label="Step of the construction";
                button.next type="button" aria-label="Next step" { "›" }
                button.reset type="button" { "Reset" }
            }
            div.readings { @for (own, measures) in scene.readings.iter().zip(measures) { (reading(own, measures)) } }
            figcaption {
                span.caption { @if let Some(caption) = caption { (caption) } } " "
                @if is_unexplained { "An angle (∡) is taken from one line to another, modulo 180°. " }
                span.hint hidden { "Drag a highlighted point." }
            }
        }
    }
}

fn reading(reading: &Reading, measures: &[Text; 2]) -> Markup {
    let (unit, decimals) = if reading.is_angle { ("°", 2) } else { ("", 4) };
    let side = |place: usize| {
        let (words, value) = &reading.sides[place];
        html! {
            span.side {
                span { span.value { @if *value <= -1e-9 { "−" } (format!("{:.decimals$}", value.abs())) } (unit) }
                @if !words.is_empty() { small { (measures[place]) } }
            }
        }
    };
    let relation = if reading.agrees() { "=" } else { "≠" };
    html! { p.reading data-decimals=(decimals) { (side(0)) b { (relation) } (side(1)) } }
}
