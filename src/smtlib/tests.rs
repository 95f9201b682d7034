use super::{Reading, Sought, Unwritable, write};
use crate::geometry::builtins::{self, Builtin};
use crate::geometry::{Kind, Verdict, Wanted};
use crate::resolve::{self, Entry};
use crate::{Method, Outcome};

const MANUAL: &str = include_str!("../../docs/definitions.md");

fn entry(source: &str) -> Entry {
    let mut read = resolve::read(source, "theorem");
    assert!(read.diagnostics.is_empty(), "{source}\n{:?}", read.diagnostics);
    read.entries.remove(0)
}

fn script(source: &str) -> Result<String, Unwritable> {
    let outcome = Outcome::new(Verdict::Unknown, Method::Wu);
    write(&Reading::with_conditions(&entry(source), &outcome, 0)?, Sought::Counterexample(0))
}

/// A theorem that calls the built-in on free objects.
fn theorem_with(builtin: &Builtin) -> String {
    let argument = |(place, wanted): (usize, &Wanted)| match wanted {
        Wanted::Point => format!("P{place}"),
        Wanted::Line => format!("l{place}"),
        Wanted::Circle | Wanted::Curve | Wanted::Locus => format!("k{place}"),
        Wanted::Arc => "arc(P0, P1, P2)".to_owned(),
        Wanted::Conic => "parabola(P5, l2)".to_owned(),
        Wanted::Number => format!("x{place}"),
        Wanted::Constant | Wanted::Integer => "2".to_owned(),
        Wanted::Angle => format!("t{place}"),
        Wanted::DirectedAngle => format!("dangle(l{place}, l2)"),
        Wanted::Claim => "collinear(P0, P1, P2)".to_owned(),
    };
    let arguments: Vec<_> = builtin.parameters.iter().enumerate().map(argument).collect();
    let call = match (builtin.name, &arguments[..]) {
        ("(,)", [x, y]) => format!("({x}, {y})"),
        (operator, [left, right]) if !operator.starts_with(char::is_alphabetic) => {
            format!("{left} {operator} {right}")
        }
        (name, _) => format!("{name}({})", arguments.join(", ")),
    };
    let statement = match builtin.result {
        Kind::Point => "point made =",
        Kind::Line | Kind::Segment | Kind::Ray => "line made =",
        Kind::Circle | Kind::Arc => "circle made =",
        Kind::Conic => "conic made =",
        Kind::Number => "number made =",
        Kind::Angle | Kind::DirectedAngle => "angle made =",
        Kind::Claim | Kind::Restriction => "assume",
    };
    format!(
        "point P0, P1, P2, P3, P4, P5\nline l0, l1, l2\ncircle k0, k1, k2\nnumber x0, x1, x2\nangle t0, t1, t2\n\
         {statement} {call}\nprove P0 = P1\n"
    )
}

#[test]
fn every_builtin_has_a_definition() {
    for builtin in builtins::all() {
        let source = theorem_with(builtin);
        let construction = entry(&source).theorem.construction;
        let is_called = |id| match construction[id].definition {
            crate::geometry::Definition::Call(called, _) => {
                (called.name, called.parameters) == (builtin.name, builtin.parameters)
            }
            _ => false,
        };
        assert!(construction.ids().any(is_called), "{source}");
        assert_eq!(script(&source).err(), None, "{source}");
    }
}

#[test]
fn every_builtin_has_a_row_in_the_manual() {
    let first_cells: Vec<_> = MANUAL.lines().filter_map(|line| line.split('|').nth(1)).collect();
    for builtin in builtins::all() {
        let spelling = match builtin.name {
            "(,)" => "`(x, y)`".to_owned(),
            "not" => "`not ".to_owned(),
            name if name.starts_with(char::is_alphabetic) => format!("`{name}("),
            operator => format!(" {operator} "),
        };
        assert!(first_cells.iter().any(|cell| cell.contains(&spelling)), "{spelling}");
    }
}

#[test]
fn what_is_too_large_is_refused() {
    let points: Vec<_> = (0..64).map(|place| format!("P{place}")).collect();
    let points = points.join(", ");
    for (source, limit) in [
        ("number x\nprove (x^100)^100 = x".to_owned(), "the size of an exponent"),
        ("number x\nprove (10^2000 * x)^100 = x".to_owned(), "the digits of a number"),
        ("angle t\nprove 1000 * t = 0".to_owned(), "the multiples and parts of an angle"),
        ("angle t\nprove cos(t / 1000) = 0".to_owned(), "the multiples and parts of an angle"),
        ("angle t\nprove t = 0.001".to_owned(), "the multiples and parts of an angle"),
        (format!("point {points}\nprove concyclic({points})"), "the size of a script"),
    ] {
        assert_eq!(script(&source), Err(Unwritable::Limit(limit)), "{source}");
    }
}

#[test]
fn a_long_construction_gives_a_script_in_proportion() {
    let step = |n: usize| format!("point P{n} = foot(P{}, line(P{}, P{}))\n", n - 3, n - 2, n - 1);
    let size = |end: usize| {
        let steps: String = (3..=end).map(step).collect();
        script(&format!("triangle P0, P1, P2\n{steps}prove P{end} = P0\n")).map(|text| text.len())
    };
    assert!(size(8).unwrap() < 20_000);
    assert!(!matches!(size(300), Ok(1_000_000..)));
}

#[test]
fn a_figure_is_moved_and_scaled_only_if_its_text_allows_it() {
    let remark = |claim: &str| script(&format!("triangle A, B, C\nnumber x\nprove {claim}")).unwrap();
    for claim in ["AB^2 - area(A, B, C) = 0", "sqrt(AB * BC) = x * CA", "C on circle(A, 2 * AB)"] {
        assert!(remark(claim).contains("(1, 0)"), "{claim}");
    }
    for claim in ["AB = 1", "AB = x", "AB^2 = BC", "C on circle(A, 1)", "C = dilate(A, B, AB)", "AB^0 = AB"] {
        assert!(remark(claim).contains("onto the x-axis"), "{claim}");
    }
    assert!(remark("A = (0, x)").starts_with("(set-logic"));
}
