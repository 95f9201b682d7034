use super::*;
use crate::poly::testing::poly;
use crate::random::Random;

/// With these declarations each name is the `Var` that `poly` gives it.
const HEAD: &str = "parameters b, a\nvariables d, c\n";

fn body(text: &str) -> System {
    parse(&format!("{HEAD}{text}")).unwrap()
}

#[test]
fn every_kind_of_line_is_read() {
    let system =
        body("ORDER GrevLex # note é\r\nAssume a ≠ 0, -b = 1\r\nmodulus 7\nc*d = a\nc != d\n(c +\n 1)^2,");
    assert_eq!(system.names, ["a", "b", "c", "d"]);
    assert_eq!((system.parameters, system.variables), (vec![Var(1), Var(0)], vec![Var(3), Var(2)]));
    assert_eq!(system.blocks, [(Ordering::GrevLex, vec![Var(3), Var(2)])]);
    assert_eq!(system.modulus.map(Modulus::get), Some(7));
    assert_eq!((system.nonzero, system.zero), (vec![poly("a")], vec![poly("0 - b - 1")]));
    assert_eq!(system.polynomials, [poly("c*d - a"), poly("c^2 + 2*c + 1")]);
    assert_eq!(system.inequations, [poly("c - d")]);
}

#[test]
fn expressions_have_their_usual_values() {
    for (text, value) in [
        ("c/2 + 1/3", "3*c + 2"),
        ("0.25*c − .5", "c - 2"),
        ("-c^2 - -d", "d - c^2"),
        ("c²·d**3 / -2", "0 - c^2*d^3"),
        ("2/3/4*c^(2) - 1", "c^2 - 6"),
        ("(c/2)^0 + 0^2", "1"),
    ] {
        assert_eq!(body(text).polynomials, [poly(value)], "{text}");
    }
}

#[test]
fn blocks_set_the_sequence_of_the_variables() {
    let system = parse("variables x y order\norder lex(order), grevlex(y, x)\norder^2 - x").unwrap();
    assert_eq!(system.names, ["x", "y", "order"]);
    assert_eq!(system.blocks, [(Ordering::Lex, vec![Var(2)]), (Ordering::GrevLex, vec![Var(1), Var(0)])]);
    assert_eq!(system.polynomials, [poly("c^2 - a")]);
}

#[test]
fn errors_point_at_their_cause() {
    let deep = "(".repeat(100_000);
    for (text, culprit, message) in [
        ("# é\nc + zz", "zz", "not declared"),
        ("2c", "c", "expected an operator"),
        ("c +", "", "the end of the line"),
        ("c * (d + 1\nc", "(", "never closed"),
        ("c)", ")", "found `)`"),
        ("c^-1", "-", "whole exponent"),
        ("c^1.5", "1", "whole exponent"),
        ("c/(1 - 1)", "(1 - 1)", "division by zero"),
        ("c/a", "a", "only a number"),
        ("assume a != 0, c != 0", "c != 0", "`c` is a variable"),
        ("variables a", "a", "twice"),
        ("order revlex", "revlex", "not a monomial order"),
        ("order lex\nOrder lex", "Order", "already"),
        ("order lex(c)", "order", "`d` is in no block"),
        ("order lex(c, d, a)", "a", "not a variable"),
        ("modulus 91", "91", "prime"),
        ("modulus 3\nc/6", "c/6", "multiple of the modulus"),
        ("c^99999999999", "c^99999999999", "degree"),
        ("(c^1000)^1000", "(c^1000)^1000", "degree"),
        ("(9^9999)^9999", "(9^9999)^9999", "digits"),
        ("(a + b + c + d + 1)^5000", "(a + b + c + d + 1)^5000", "too large"),
        (&deep, "(", "nested"),
    ] {
        let text = format!("{HEAD}{text}");
        let error = parse(&text).unwrap_err();
        assert_eq!(&text[error.span.clone()], culprit, "{error}");
        assert!(error.to_string().contains(message), "{error}");
    }
    assert_eq!(parse("").unwrap_err().problem, Problem::NoVariables);
}

#[test]
fn any_text_gives_a_system_or_a_span_within_it() {
    let pieces = [
        "c", "a", "(", ")", "^", "²", "2", ".", "/", "−", "=", ",", "\n", " ", "#", "é", "order ", "lex",
        "assume ",
    ];
    let mut random = Random::new(5);
    for _ in 0..3000 {
        let tail: String =
            (0..random.below(9)).map(|_| pieces[random.below(pieces.len() as u64) as usize]).collect();
        let text = format!("{HEAD}{tail}");
        assert!(parse(&text).err().is_none_or(|error| text.get(error.span).is_some()), "{text}");
    }
}
