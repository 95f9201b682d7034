//! The figures of a page: static pictures, with the programs and hidden controls that the script brings to life.

use super::text;
use crate::report::prose::{Article, Illustration, Text};
use crate::report::scene::Reading;
use crate::report::svg;

pub fn section(article: &Article) -> String {
    if article.figures.is_empty() {
        return String::new();
    }
    let tab = |figure: &Illustration| {
        let status = if figure.scene.claims_hold { "holds" } else { "fails" };
        Some(format!(
            r#"<button type="button" class="{status}">Case {}: {status}</button>"#,
            figure.scene.case? + 1
        ))
    };
    let tabs: String = article.figures.iter().filter(|_| article.figures.len() > 1).filter_map(tab).collect();
    let tabs = if tabs.is_empty() {
        tabs
    } else {
        format!("<div class=\"tabs\" role=\"group\" aria-label=\"Cases\" hidden>{tabs}</div>\n")
    };
    let figures: String = article.figures.iter().map(|figure| self::figure(article, figure)).collect();
    format!("<section class=\"figures\" aria-label=\"Figure\">\n{tabs}{figures}</section>\n")
}

fn figure(article: &Article, Illustration { scene, caption, measures }: &Illustration) -> String {
    // Within a script element, `</script>` in a name would end it.
    let program = serde_json::to_string(&scene.live).unwrap_or_default().replace('<', "\\u003c");
    let mut sides = scene.readings.iter().flat_map(|reading| &reading.sides);
    let is_unexplained = sides.any(|(words, _)| words.contains('∡')) && !article.description.contains('∡');
    let notation =
        if is_unexplained { "∡ is the angle from one line to another, modulo 180°. " } else { "" };
    format!(
        r#"<figure>
{picture}
<script type="application/json">{program}</script>
<div class="controls" hidden>
<button type="button" class="back" aria-label="Previous step">‹</button>
<input type="range" min="1" max="{steps}" value="{steps}" aria-label="Step of the construction">
<button type="button" class="next" aria-label="Next step">›</button>
<button type="button" class="reset">Reset</button>
</div>
<div class="readings">
{readings}</div>
<figcaption><span class="caption">{caption}</span> {notation}<span class="hint" hidden>Drag a highlighted point.</span></figcaption>
</figure>
"#,
        picture = svg::inline(&article.summary.title, &article.description, scene),
        steps = article.sentences.len().max(1),
        readings = scene.readings.iter().zip(measures).map(reading).collect::<String>(),
        caption = caption.as_ref().map(text).unwrap_or_default(),
    )
}

fn reading((reading, measures): (&Reading, &[Text; 2])) -> String {
    let (unit, decimals) = if reading.is_angle { ("°", 2) } else { ("", 4) };
    let side = |place: usize| {
        let (words, value) = &reading.sides[place];
        let value = format!("{:.decimals$}", if value.abs() < 1e-9 { 0.0 } else { *value }).replace('-', "−");
        let words = if words.is_empty() {
            String::new()
        } else {
            format!("<small>{}</small>", text(&measures[place]))
        };
        format!(r#"<span class="side"><span><span class="value">{value}</span>{unit}</span>{words}</span>"#)
    };
    let relation = if reading.agrees() { "=" } else { "≠" };
    format!("<p class=\"reading\" data-decimals=\"{decimals}\">{}<b>{relation}</b>{}</p>\n", side(0), side(1))
}
