//! Typesets formulas as MathML and as TeX.
//!
//! A formula is cut into terms, as neither browsers nor GitHub break a line within one piece of mathematics.

use maud::{Markup, html};

use super::scene::Part;
use crate::notation::{Joint, Math, Token, Unary};

/// A longer number is cut, so that a line can break within it.
const MAX_DIGITS: usize = 24;
/// A longer radicand gets no bar over it, for the same reason.
const MAX_RADICAND: usize = 60;

#[derive(Clone, Debug, PartialEq)]
enum Atom {
    Number(String),
    Name(Part),
    /// Set upright: `cos`.
    Word(String),
    /// A sign between two terms.
    Infix(char),
    /// A sign with no space about it: a bracket, or a minus with nothing before it.
    Tight(char),
    Space,
    /// A square root.
    Root(Term),
}

/// An atom with its exponent, which may be empty.
type Term = Vec<(Atom, String)>;

fn terms(formula: &Math) -> Vec<Term> {
    let mut terms: Vec<Term> = Vec::new();
    for token in formula.tokens(has_bar) {
        if let (Token::Exponent(exponent), Some((_, own))) =
            (token, terms.last_mut().and_then(|term| term.last_mut()))
        {
            *own = exponent.to_string();
        }
        for atom in atoms(token) {
            match terms.last_mut() {
                Some(term) if !term.last().is_some_and(|(before, _)| may_break(before, &atom)) => {
                    term.push((atom, String::new()))
                }
                _ => terms.push(vec![(atom, String::new())]),
            }
        }
    }
    terms
}

fn atoms(token: Token) -> Vec<Atom> {
    let word = |word: &str| Atom::Word(word.to_owned());
    match token {
        Token::Start(Math::Nothing | Math::Power(..) | Math::Joined(..)) | Token::Exponent(_) => Vec::new(),
        Token::Start(number @ (Math::Integer(_) | Math::Decimal(_))) => {
            let digits: Vec<char> = number.to_string().chars().collect();
            digits.chunks(MAX_DIGITS).map(|piece| Atom::Number(piece.iter().collect())).collect()
        }
        Token::Start(Math::Name(name)) if reads_as_word(name) => vec![word(name)],
        Token::Start(Math::Name(name)) => vec![Atom::Name(Part::of(name))],
        Token::Start(Math::Words(words)) => {
            words.split(' ').flat_map(|own| [Atom::Space, word(own)]).skip(1).collect()
        }
        Token::Start(Math::Ellipsis) => vec![Atom::Tight('…')],
        Token::Start(root @ Math::Unary(_, part)) if has_bar(root) => vec![Atom::Root(terms(part).concat())],
        Token::Start(Math::Unary(Unary::Root, _)) => vec![word("sqrt"), Atom::Tight('(')],
        Token::Start(Math::Unary(Unary::Cosine, _)) => vec![word("cos"), Atom::Tight('(')],
        Token::Start(Math::Unary(Unary::Brackets, _)) => vec![Atom::Tight('(')],
        Token::Start(Math::Unary(Unary::Minus, _)) => vec![Atom::Tight('−')],
        Token::Between(Joint::Sum, _) => vec![Atom::Infix('+')],
        Token::Between(Joint::Product, factor) => {
            Vec::from_iter(needs_dot(factor).then_some(Atom::Infix('·')))
        }
        Token::Between(Joint::Fraction, _) => vec![Atom::Tight('/')],
        Token::Between(Joint::List, _) => vec![Atom::Tight(',')],
        Token::Between(Joint::Relation(sign), _) => vec![Atom::Infix(sign)],
        Token::Subtract => vec![Atom::Infix('−')],
        Token::ClosingBracket => vec![Atom::Tight(')')],
    }
}

fn may_break(before: &Atom, after: &Atom) -> bool {
    matches!(
        (before, after),
        (_, Atom::Infix(_)) | (Atom::Tight(',') | Atom::Space, _) | (Atom::Number(_), Atom::Number(_))
    )
}

fn has_bar(part: &Math) -> bool {
    matches!(part, Math::Unary(Unary::Root, radicand) if radicand.to_string().len() < MAX_RADICAND)
}

fn reads_as_word(name: &str) -> bool {
    name.len() > 1 && name.is_ascii() && name.bytes().skip(1).all(|byte| byte.is_ascii_lowercase())
}

/// Whether a factor starts with a digit or a minus.
fn needs_dot(factor: &Math) -> bool {
    let mut tokens = factor.tokens(|_| false);
    let first = tokens.find(|token| !matches!(token, Token::Start(Math::Power(..) | Math::Joined(..))));
    matches!(first, Some(Token::Start(Math::Integer(_) | Math::Decimal(_) | Math::Unary(Unary::Minus, _))))
}

/// One `math` element for each term.
pub fn mathml(formula: &Math) -> Markup {
    html! { @for term in terms(formula) { math { (mathml_of(&term)) } } }
}

fn mathml_of(term: &Term) -> Markup {
    let operator = |sign: char, [before, after]: [&str; 2]| {
        html! { mo lspace=(before) rspace=(after) stretchy="false" { (sign) } }
    };
    let atom = |(atom, exponent): &(Atom, String)| {
        let base = match atom {
            Atom::Number(digits) => html! { mn { (digits) } },
            Atom::Word(word) => html! { mi { (word) } },
            Atom::Name(Part { stem, primes, .. }) => {
                let letters = html! { @for letter in stem.chars() { mi { (letter) } } };
                let row = html! { (letters) @if *primes > 0 { mtext { ("′".repeat(*primes)) } } };
                if stem.chars().count() == 1 && *primes == 0 {
                    row
                } else {
                    html! { mrow { (row) } }
                }
            }
            Atom::Infix(sign) => operator(*sign, [".22em"; 2]),
            Atom::Tight(',') => operator(',', ["0", ".25em"]),
            Atom::Tight(sign) => operator(*sign, ["0"; 2]),
            Atom::Root(radicand) => html! { msqrt { (mathml_of(radicand)) } },
            Atom::Space => html! { mspace width=".3em" {} },
        };
        let subscript = if let Atom::Name(name) = atom { name.subscript.as_str() } else { "" };
        let is_number = subscript.bytes().all(|byte| byte.is_ascii_digit());
        let below = html! { @if is_number { mn { (subscript) } } @else { mi { (subscript) } } };
        match (subscript.is_empty(), exponent.is_empty()) {
            (true, true) => base,
            (false, true) => html! { msub { (base) (below) } },
            (true, false) => html! { msup { (base) mn { (exponent) } } },
            (false, false) => html! { msubsup { (base) (below) mn { (exponent) } } },
        }
    };
    html! { @for own in term { (atom(own)) } }
}

/// The TeX of each term, for mathematics mode.
pub fn tex(formula: &Math) -> Vec<String> {
    terms(formula).iter().map(tex_of).collect()
}

fn tex_of(term: &Term) -> String {
    let atom = |(atom, exponent): &(Atom, String)| {
        let base = match atom {
            Atom::Number(digits) => digits.clone(),
            Atom::Name(name) if name.primes > 0 && !exponent.is_empty() => format!("{{{}}}", tex_name(name)),
            Atom::Name(name) => tex_name(name),
            Atom::Word(word) => format!(r"\mathrm{{{}}}", word.chars().map(tex_letter).collect::<String>()),
            Atom::Infix(sign) | Atom::Tight(sign) => tex_letter(*sign),
            Atom::Root(radicand) => format!(r"\sqrt{{{}}}", tex_of(radicand)),
            Atom::Space => r"~".to_owned(),
        };
        if exponent.is_empty() { base } else { format!("{base}^{{{exponent}}}") }
    };
    term.iter().map(atom).collect()
}

pub fn tex_name(name: &Part) -> String {
    let letters = |text: &str| text.chars().map(tex_letter).collect::<String>();
    let subscript =
        if name.subscript.is_empty() { String::new() } else { format!("_{{{}}}", letters(&name.subscript)) };
    format!("{}{}{subscript}", letters(&name.stem), "'".repeat(name.primes))
}

/// A character in mathematics mode. One that pdfLaTeX has no glyph for is given by its number.
fn tex_letter(letter: char) -> String {
    match (letter, symbol(letter)) {
        (_, Some(command)) => format!("{command} "),
        ('_' | '%' | '#' | '&', _) => format!(r"\{letter}"),
        _ if letter.is_ascii_alphanumeric() || "+-=()[],.;:/!?*".contains(letter) => letter.to_string(),
        _ if is_latin(letter) => format!(r"\textit{{{letter}}}"),
        _ => format!(r"\text{{[U+{:04X}]}}", u32::from(letter)),
    }
}

/// The accented letters that LaTeX's T1 encoding has.
pub fn is_latin(letter: char) -> bool {
    ('À'..='ž').contains(&letter) && !"×÷ĦħĸĿŀŉŦŧ".contains(letter)
}

/// The command for a character in mathematics mode.
pub fn symbol(letter: char) -> Option<&'static str> {
    const TABLE: &str = r"α\alpha β\beta γ\gamma δ\delta ε\varepsilon ζ\zeta η\eta θ\theta ι\iota κ\kappa λ\lambda μ\mu
        ν\nu ξ\xi οo π\pi ρ\rho ς\varsigma σ\sigma τ\tau υ\upsilon φ\varphi ϕ\phi χ\chi ψ\psi ω\omega Γ\Gamma Δ\Delta
        Θ\Theta Λ\Lambda Ξ\Xi Π\Pi Σ\Sigma Υ\Upsilon Φ\Phi Ψ\Psi Ω\Omega ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX ℓ\ell
        −- ·\cdot ×\times ÷\div ±\pm ≠\neq ≈\approx ≡\equiv ≤\leq ≥\geq →\to ∈\in √\surd …\dots ∠\angle ∡\measuredangle
        ⟂\perp ⊥\perp ∥\parallel △\triangle ∞\infty ∅\emptyset ⟨\langle ⟩\rangle ∪\cup ∩\cap ∖\setminus °{}^{\circ}
        ⁰{}^{0} ¹{}^{1} ²{}^{2} ³{}^{3} ⁴{}^{4} ⁵{}^{5} ⁶{}^{6} ⁷{}^{7} ⁸{}^{8} ⁹{}^{9} ⁻{}^{-}
        ′{}' ″{}'' <\lt >\gt |\vert {\lbrace }\rbrace \\backslash ~\sim ^\wedge";
    TABLE.split_whitespace().find_map(|entry| entry.strip_prefix(letter))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sum<const N: usize>(terms: [Math; N]) -> Math {
        Math::joined(Joint::Sum, terms)
    }

    #[test]
    fn a_polynomial_is_cut_into_terms() {
        let minus = |factors: Vec<Math>| Math::joined(Joint::Product, factors).under(Unary::Minus);
        let first = minus(vec![Math::integer(2), Math::name("u1").power(2), Math::name("x12")]);
        let formula = sum([first, minus(vec![Math::integer(3), Math::integer(4)]), Math::name("H_a")]);
        assert_eq!(tex(&formula), [r"- 2u_{1}^{2}x_{12}", "- 3", r"\cdot 4", "+H_{a}"]);
        let pair = Math::pair(["apex", "h1"].map(Math::name));
        assert_eq!(tex(&pair.against_zero('≠')), [r"(\mathrm{apex},", "h_{1})", r"\neq 0"]);
        assert_eq!(tex(&Math::name("A'").power(2)), ["{A'}^{2}"]);
    }

    #[test]
    fn a_long_number_can_break() {
        assert_eq!(tex(&Math::Decimal(1e25)), [format!("1{}", "0".repeat(23)), "00".to_owned()]);
    }

    #[test]
    fn mathml_has_subscripts_and_powers() {
        let expected = "<math><msubsup><mi>x</mi><mn>1</mn><mn>2</mn></msubsup></math>";
        assert_eq!(mathml(&Math::name("x1").power(2)).0, expected);
    }

    #[test]
    fn a_short_root_has_a_bar() {
        let root = |value: i64| Math::integer(value).under(Unary::Root);
        let nested = sum([Math::integer(2), root(3)]).under(Unary::Root);
        assert_eq!(tex(&sum([nested, Math::integer(-1)])), [r"\sqrt{2+\sqrt{3}}", "- 1"]);
        assert_eq!(mathml(&root(5)).0, "<math><msqrt><mn>5</mn></msqrt></math>");
        assert_eq!(tex(&sum([5; 20].map(Math::integer)).under(Unary::Root))[0], r"\mathrm{sqrt}(5");
    }

    #[test]
    fn the_deepest_formula_fits_a_small_stack() {
        let deepen = |inner, _| sum([inner, Math::name("u1")]).under(Unary::Brackets);
        let deep = (0..1600).fold(Math::Ellipsis, deepen);
        assert_eq!((tex(&deep).len(), deep.to_string().matches('+').count()), (1601, 1600));
        assert!(deep.has_letters());
    }

    #[test]
    fn nothing_in_a_formula_becomes_markup() {
        for kind in [Math::Name, Math::Words] {
            assert!(!mathml(&kind("</script><b>&".into())).0.contains("<b>"));
            let tex = tex(&kind(r"$\input{x}%`".into())).concat();
            assert!(!tex.contains(r"\input") && !tex.contains(['$', '`']), "{tex}");
        }
    }
}
