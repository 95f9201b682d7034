//! `wugeo draw`: what the SVG files show, measured on the files themselves.

pub mod common;

use std::fs;

use common::{Scratch, files_under, project};

const SIMSON: &str = "theorem simson \"Simson line\"\ntriangle A, B, C\npoint P on circumcircle(A, B, C)\n\
    point D = foot(P, BC)\npoint E = foot(P, CA)\npoint F = foot(P, AB)\nprove collinear(D, E, F)\n";

type Point = [f64; 2];

/// The rest of each line that opens a tag of this name.
fn tags<'a>(svg: &'a str, name: &str) -> Vec<&'a str> {
    svg.lines().filter_map(|line| line.strip_prefix(&format!("<{name} "))).collect()
}

fn numbers(tag: &str, attribute: &str) -> Vec<f64> {
    let padded = format!(" {tag}");
    let (_, rest) = padded.split_once(&format!(" {attribute}=\"")).unwrap();
    rest.split('"').next().unwrap().split([' ', ',']).map(|number| number.parse().unwrap()).collect()
}

fn dots(svg: &str) -> Vec<Point> {
    let dots = tags(svg, "circle").into_iter().filter(|tag| tag.contains("\"dot "));
    dots.map(|tag| [numbers(tag, "cx")[0], numbers(tag, "cy")[0]]).collect()
}

/// The middle of each label.
fn labels(svg: &str) -> Vec<Point> {
    tags(svg, "text").into_iter().map(|tag| [numbers(tag, "x")[0], numbers(tag, "y")[0] - 5.5]).collect()
}

fn distance(a: Point, b: Point) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

fn distance_to_strokes(svg: &str, at: Point) -> f64 {
    let ends =
        tags(svg, "polyline").into_iter().map(|tag| numbers(tag, "points")).filter(|ends| ends.len() == 4);
    let to_stroke = |ends: Vec<f64>| {
        let [dx, dy] = [ends[2] - ends[0], ends[3] - ends[1]];
        let part = (((at[0] - ends[0]) * dx + (at[1] - ends[1]) * dy) / (dx * dx + dy * dy)).clamp(0.0, 1.0);
        distance(at, [ends[0] + part * dx, ends[1] + part * dy])
    };
    ends.map(to_stroke).fold(f64::INFINITY, f64::min)
}

fn draw(source: &str) -> String {
    Scratch::default().run_on("draw -", source).exits(0).stdout
}

#[test]
fn simsons_figure_stands_on_its_base_with_its_right_angles_and_its_line() {
    let svg = draw(SIMSON);
    assert!(svg.contains("<title>Simson line</title>") && svg.contains("Then D, E, F are collinear."));
    assert!(svg.contains("prefers-color-scheme: dark"));
    assert_eq!((dots(&svg).len(), labels(&svg).len()), (7, 7));
    assert_eq!(svg.matches("<polyline class=\"mark ").count(), 3);
    assert_eq!(svg.matches("<polyline class=\"claim\"").count(), 1);
    let [a, b, c] = [0, 1, 2].map(|corner| dots(&svg)[corner]);
    assert!(b[1] == c[1] && a[1] < b[1] && b[0] < c[0], "{a:?} {b:?} {c:?}");
    assert_eq!(svg, draw(SIMSON));
}

#[test]
fn names_have_subscripts_and_primes_and_unnamed_points_have_no_label() {
    let svg = draw("triangle A', H_a, O1\nprove parallel(line(midpoint(A', H_a), midpoint(A', O1)), H_aO1)");
    assert!([">A′<", ">a</tspan>", ">1</tspan>"].iter().all(|part| svg.contains(part)), "{svg}");
    assert_eq!((dots(&svg).len(), labels(&svg).len()), (5, 3));
}

#[test]
fn a_chain_of_equal_lengths_is_ticked_throughout() {
    let svg = draw("triangle A, B, C\npoint O = circumcenter(A, B, C)\nprove OA = OB = OC");
    assert_eq!(svg.matches("<polyline class=\"mark claim").count(), 3, "{svg}");
}

#[test]
fn points_declared_together_on_a_line_keep_their_order() {
    let places = dots(&draw("line l\npoint A, B, C, D on l\nprove collinear(A, B, C, D)"));
    assert!(places.len() == 4 && places.is_sorted_by(|a, b| a[0] < b[0]), "{places:?}");
}

#[test]
fn a_point_that_only_gives_a_line_its_direction_is_not_drawn() {
    let svg = draw(
        "triangle A, B, C\npoint D = intersect(BC, line(A, rotate(B, A, 20)))\nprove collinear(B, C, D)",
    );
    assert_eq!(dots(&svg).len(), 4);
}

#[test]
fn odd_theorems_are_drawn_on_a_page_of_ordinary_size() {
    let sources = [
        "prove 1 = 1",
        "point A\nprove A = A",
        "line l\nprove parallel(l, l)",
        "circle k\nprove radius(k) = 1",
        "point A = (0, 0)\npoint B = (10^200, 1)\nprove AB = 1",
        "point A = (0, 0)\npoint B = (10^400, 1)\nprove AB = 1",
        "point A, B\nassume AB = 5000\nassume AB = 1\nprove A = B",
        "number t\nassume t^2 = 0 - 1\nprove t = 1",
    ];
    for source in sources {
        let svg = draw(source);
        let frame = numbers(tags(&svg, "svg")[0], "viewBox");
        assert!(frame[2..].iter().all(|side| (100.0..1200.0).contains(side)), "{source}: {frame:?}");
        assert!(!svg.contains("NaN") && !svg.contains("inf"), "{source}");
    }
}

#[test]
fn the_classical_theorems_have_their_points_apart_and_their_labels_clear() {
    let scratch = Scratch::default();
    let mut command = scratch.command("draw -o figures/");
    let names =
        "simson pappus pascal butterfly ceva euler_line feuerbach napoleon square_45 two_circles".split(' ');
    command.args(names.flat_map(|name| ["--theorem", name]));
    common::Ran::of(command.arg(project("tests/cases/constructive.geo"))).exits(0);
    let files = files_under(&scratch.path("figures"));
    assert_eq!(files.len(), 10);
    for file in files {
        let (svg, name) = (fs::read_to_string(&file).unwrap(), file.display());
        let frame = numbers(tags(&svg, "svg")[0], "viewBox");
        for (points, least) in [(dots(&svg), 10.0), (labels(&svg), 13.0)] {
            for (place, &at) in points.iter().enumerate() {
                assert!(
                    (0..2).all(|k| (6.0..frame[2 + k] - 6.0).contains(&at[k])),
                    "{name}: {at:?} is off the page"
                );
                assert!(
                    points[..place].iter().all(|&other| distance(at, other) > least),
                    "{name}: crowded at {at:?}"
                );
            }
        }
        for at in labels(&svg) {
            assert!(distance_to_strokes(&svg, at) > 5.0, "{name}: a stroke runs through the label at {at:?}");
        }
    }
}

/// The polylines of arcs and conics.
fn curves(svg: &str) -> Vec<Vec<Point>> {
    let polylines = tags(svg, "polyline").into_iter().map(|tag| numbers(tag, "points"));
    polylines.map(|parts| parts.as_chunks().0.to_vec()).filter(|points| points.len() > 30).collect()
}

#[test]
fn a_conic_is_drawn_as_its_foci_define_it() {
    for (conic, sign) in [("ellipse", 1.0), ("hyperbola", -1.0)] {
        let svg = draw(&format!("point F, G, P\nconic c = {conic}(F, G, P)\npoint Q on c\nprove Q = Q"));
        let ([f, g, p], branches) = ([0, 1, 2].map(|place| dots(&svg)[place]), curves(&svg));
        let measure = |at: Point| (distance(at, f) + sign * distance(at, g)).abs();
        assert!(f[1] == g[1] && branches.len() == 2 && branches[0] != branches[1], "{svg}");
        assert!(branches.concat().into_iter().all(|at| (measure(at) - measure(p)).abs() < 0.5), "{svg}");
        assert!(svg.contains(">c</text>"));
    }
}

#[test]
fn a_parabola_runs_off_the_page() {
    let svg = draw("point F, A, B\npoint P on parabola(F, AB)\nprove PF = dist(P, AB)");
    let ([f, a, b], points) = ([0, 1, 2].map(|place| dots(&svg)[place]), curves(&svg).remove(0));
    let height =
        |at: Point| ((b[0] - a[0]) * (at[1] - a[1]) - (b[1] - a[1]) * (at[0] - a[0])).abs() / distance(a, b);
    assert!(points.iter().all(|&at| (distance(at, f) / height(at) - 1.0).abs() < 0.01), "{svg}");
    let frame = numbers(tags(&svg, "svg")[0], "viewBox");
    for end in [points[0], points[points.len() - 1]] {
        assert!((0..2).any(|k| !(0.0..frame[2 + k]).contains(&end[k])), "{end:?}");
    }
}

#[test]
fn an_arc_runs_between_its_ends_through_its_midpoint() {
    for arc in ["arc", "other_arc"] {
        let svg = draw(&format!("triangle A, B, C\npoint M = midpoint({arc}(B, A, C))\nprove MB = MC"));
        let (dots, points) = (dots(&svg), curves(&svg).remove(0));
        for (dot, place) in [(1, 0), (3, points.len() / 2), (2, points.len() - 1)] {
            assert!(distance(dots[dot], points[place]) < 0.3, "{svg}");
        }
    }
}

#[test]
fn a_named_figure_shows_no_curve_that_only_places_a_corner() {
    let circles = |source: &str| draw(source).matches("<circle class=\"circle ").count();
    assert_eq!(circles("rhombus ABCD\nprove AC ⟂ BD"), 0);
    assert_eq!(circles("point A, C\nrectangle ABCD\nprove AC = BD"), 0);
    assert_eq!(circles("rhombus ABCD\npoint P on circle(B, A)\nprove BP = BC"), 1);
    assert_eq!(circles("cyclic quadrilateral ABCD\nprove ∠ABD = ∠ACD"), 1);
}

#[test]
fn a_named_figure_has_its_sides_and_its_marks() {
    for (figure, marks) in [("parallelogram", 0), ("rectangle", 1), ("rhombus", 4), ("square", 5)] {
        let svg = draw(&format!("{figure} ABCD\nprove A = A"));
        assert_eq!(
            (tags(&svg, "polyline").len(), svg.matches("\"mark ").count()),
            (4 + marks, marks),
            "{svg}"
        );
    }
}
