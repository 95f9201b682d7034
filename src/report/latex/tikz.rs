//! A scene as a TikZ picture. The styles that it names are in the preamble.

use crate::figure::drawing::{Pair, Role};
use crate::report::math::tex_name;
use crate::report::scene::{Element, Form, Name, Scene};

/// TeX's lengths end at 16,384 points, so what reaches farther than this many pixels is cut first.
const FAR: f64 = 4000.0;

pub fn picture(scene: &Scene) -> String {
    let color = if scene.claims_hold { "holds" } else { "fails" };
    let elements = scene.elements.iter().filter(|element| element.is_visible());
    format!(
        "\\begin{{tikzpicture}}[figure]\n\\colorlet{{conclusion}}{{{color}}}\n\\clip (0,0) rectangle {};\n{}\\end{{tikzpicture}}",
        point(scene.size),
        elements.map(|element| command(element, scene.size) + ";\n").collect::<String>(),
    )
}

fn point(at: Pair) -> String {
    format!("({:.1},{:.1})", at.x.clamp(-2.0 * FAR, 2.0 * FAR), at.y.clamp(-2.0 * FAR, 2.0 * FAR))
}

fn path(points: impl IntoIterator<Item = Pair>) -> String {
    points.into_iter().map(point).collect::<Vec<_>>().join(" -- ")
}

fn command(Element { form, layer, points }: &Element, size: Pair) -> String {
    let (style, first) = (layer.role.word(), point(points[0]));
    let ink = if layer.role == Role::Claim { "conclusion" } else { "black" };
    match form {
        Form::Region => format!(r"\fill[conclusion, opacity=.09] {} -- cycle", path(points.iter().copied())),
        Form::Stroke => format!(r"\draw[{style}] {}", path(points.iter().copied())),
        Form::Mark => format!(r"\draw[{style}, mark line] {}", path(points.iter().copied())),
        Form::Circle if points[1].x < FAR => format!(r"\draw[{style}] {first} circle ({:.1})", points[1].x),
        Form::Circle => {
            let (center, radius) = (points[0], points[1].x);
            let spoke = (size * 0.5 - center).unit() * radius;
            let arc = (-16..=16)
                .map(|k| center + spoke.times(Pair::at_angle(f64::from(k) / 16.0 * size.length() / radius)));
            format!(r"\draw[{style}] {}", path(arc))
        }
        Form::Dot { radius } => format!(r"\fill[{ink}] {first} circle ({radius})"),
        Form::Label(name) => {
            let label = name.0.iter().map(tex_name).collect::<Vec<_>>().join(Name::SEPARATOR);
            format!(r"\node[{ink}, anchor=base, inner sep=0, font=\small] at {first} {{${label}$}}")
        }
    }
}
