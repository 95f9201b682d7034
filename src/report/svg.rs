//! Figures as SVG. Each has its own paper, light or dark as the reader prefers, so it reads on any page.

use svg::Node;
use svg::node::Blob;
use svg::node::element::{Circle, Description, Group, Polygon, Polyline, Rectangle, SVG, Style, Text, Title};

use super::prose;
use super::scene::{self, Element, Form, Name, Scene};
use super::style::wrapped;
use crate::budget::Budget;
use crate::figure::drawing::{FigureError, Pair};
use crate::geometry::Theorem;
use crate::prove::Outcome;

const STYLE: &str = include_str!("assets/figure.css");
const CAPTION_LINE: f64 = 17.0;
const CAPTION_LETTER: f64 = 6.6;

/// The figure of a theorem. A refuted claim is drawn on its counterexample, and the cases of a `partial` side by
/// side. Without an outcome, the claims hold in the figure if they do in any that is found.
pub fn figure(
    title: &str,
    theorem: &Theorem,
    outcome: Option<&Outcome>,
    budget: &Budget,
) -> Result<String, FigureError> {
    let scenes = scene::scenes(theorem, outcome, budget)?;
    let description = prose::statement(theorem).paragraph();
    Ok(match &scenes[..] {
        [scene] => file(title, &description, scene),
        _ => panels(title, &description, &scenes).to_string() + "\n",
    })
}

/// One scene as a file of its own.
pub(super) fn file(title: &str, description: &str, scene: &Scene) -> String {
    let description = format!("{description} {}", scene.caption.as_deref().unwrap_or_default());
    document(title, description.trim(), scene.size).add(group(scene, Element::is_visible)).to_string() + "\n"
}

/// One scene within a page, with every element that moving it may bring into view.
pub(super) fn inline(title: &str, description: &str, scene: &Scene) -> String {
    document(title, description, scene.size).add(group(scene, |_| true)).to_string()
}

/// Text that stays text in XML and HTML, within tags and quotes alike.
pub(super) fn escape(text: &str) -> String {
    maud::html! { (printable(text)) }.into_string()
}

/// XML has no way to write most control characters.
fn printable(text: &str) -> String {
    text.replace(
        |letter: char| (letter.is_control() && letter != '\n') || matches!(letter, '\u{fffe}' | '\u{ffff}'),
        " ",
    )
}

pub(super) fn document(title: &str, description: &str, size: Pair) -> SVG {
    let paper =
        Rectangle::new().set("class", "paper").set("width", size.x).set("height", size.y).set("rx", 8);
    SVG::new()
        .set("class", "wugeo")
        .set("role", "img")
        .set("viewBox", (0, 0, size.x, size.y))
        .set("width", size.x)
        .set("height", size.y)
        .add(Title::new(printable(title)))
        .add(Description::new().add(Blob::new(escape(description))))
        .add(Style::new(STYLE.trim()))
        .add(paper)
}

fn panels(title: &str, description: &str, scenes: &[Scene]) -> SVG {
    let columns = if scenes.len() > 4 { 3 } else { 2 };
    let width = scenes.iter().map(|scene| scene.size.x).fold(360.0, f64::max);
    let (mut parts, mut top) = (Group::new(), 0.0);
    for row in scenes.chunks(columns) {
        let height = row.iter().map(|scene| scene.size.y).fold(0.0, f64::max);
        let mut bottom = top + height;
        for (column, scene) in row.iter().enumerate() {
            let middle = (column as f64 + 0.5) * width;
            let panel = SVG::new()
                .set("x", middle - scene.size.x / 2.0)
                .set("y", top + (height - scene.size.y) / 2.0);
            parts.append(
                panel
                    .set("width", scene.size.x)
                    .set("height", scene.size.y)
                    .add(group(scene, Element::is_visible)),
            );
            let mut y = top + height;
            for line in wrapped(
                scene.caption.iter().flat_map(|caption| caption.split_whitespace()),
                ((width - 30.0) / CAPTION_LETTER) as usize,
                "",
            ) {
                y += CAPTION_LINE;
                parts.append(
                    Text::new(printable(&line)).set("class", "caption").set("x", middle).set("y", y - 10.0),
                );
            }
            bottom = bottom.max(y);
        }
        top = bottom + 8.0;
    }
    let captions = scenes.iter().filter_map(|scene| scene.caption.as_deref());
    let description = [description].into_iter().chain(captions).collect::<Vec<_>>().join(" ");
    document(title, &description, Pair { x: columns as f64 * width, y: top }).add(parts)
}

pub(super) fn group(scene: &Scene, is_shown: fn(&Element) -> bool) -> Group {
    let group = Group::new().set("class", if scene.claims_hold { "scene" } else { "scene fails" });
    scene
        .elements
        .iter()
        .filter(|element| is_shown(element))
        .fold(group, |group, element| group.add(node(element)))
}

/// To a tenth of a pixel.
fn rounded(value: f64) -> f64 {
    if value.is_finite() { (value * 10.0).round() / 10.0 + 0.0 } else { 0.0 }
}

fn node(element: &Element) -> Box<dyn Node> {
    let role = element.layer.role.word();
    let points: Vec<Pair> = element.points.iter().map(|point| point.map(rounded)).collect();
    let list = || points.iter().map(|point| format!("{},{}", point.x, point.y)).collect::<Vec<_>>().join(" ");
    let circle = |class: &str, radius: f64| {
        Circle::new()
            .set("class", format!("{class} {role}"))
            .set("cx", points[0].x)
            .set("cy", points[0].y)
            .set("r", radius)
    };
    match &element.form {
        Form::Region => Polygon::new().set("points", list()).into(),
        Form::Stroke => Polyline::new().set("class", role).set("points", list()).into(),
        Form::Mark => Polyline::new().set("class", format!("mark {role}")).set("points", list()).into(),
        Form::Circle => circle("circle", points[1].x).into(),
        Form::Dot { radius } => circle("dot", radius + 0.4).into(),
        // Written whole, as any line break within a text element would be shown as a space.
        Form::Label(name) => Blob::new(format!(
            r#"<text class="{role}" x="{}" y="{}">{}</text>"#,
            points[0].x,
            points[0].y,
            label(name)
        ))
        .into(),
    }
}

fn label(name: &Name) -> String {
    let (mut text, mut is_lowered) = (String::new(), false);
    for (place, part) in name.0.iter().enumerate() {
        if place > 0 {
            text += &format!(
                r#"<tspan class="upright" dy="{}">{}</tspan>"#,
                if is_lowered { -4 } else { 0 },
                Name::SEPARATOR
            );
        }
        text += &(escape(&part.stem) + &"′".repeat(part.primes));
        is_lowered = !part.subscript.is_empty();
        if is_lowered {
            let class = if part.subscript.bytes().all(|byte| byte.is_ascii_digit()) {
                r#" class="upright""#
            } else {
                ""
            };
            text += &format!(r#"<tspan{class} dy="4" font-size="12">{}</tspan>"#, escape(&part.subscript));
        }
    }
    text
}
