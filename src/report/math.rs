//! Typesets the plain formulas of a proof, such as `2*u1^2*x3 - u2`, as MathML and as TeX.
//!
//! A formula is cut into terms, as neither browsers nor GitHub break a line within one piece of mathematics.

use super::scene::Part;
use super::svg::escape;

/// A longer number is cut, so that a line can break within it.
const MAX_DIGITS: usize = 24;
/// A longer radicand gets no bar over it, for the same reason.
const MAX_RADICAND: usize = 60;

#[derive(Clone, Debug, PartialEq)]
enum Atom {
    Number(String),
    Name(Part),
    /// Set upright: `prem`, `sin`.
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

fn take<'a>(rest: &mut &'a str, belongs: impl Fn(char) -> bool) -> &'a str {
    let taken;
    (taken, *rest) = rest.split_at(rest.find(|letter| !belongs(letter)).unwrap_or(rest.len()));
    taken
}

/// What stands in the brackets that the text starts with, if that is short.
fn radicand<'a>(rest: &mut &'a str) -> Option<&'a str> {
    let mut depth = 0;
    let closes = |&(_, letter): &(usize, char)| {
        depth += i32::from(letter == '(') - i32::from(letter == ')');
        depth < 0
    };
    let within = rest.strip_prefix('(')?;
    let (end, _) = within.char_indices().take(MAX_RADICAND).find(closes)?;
    *rest = &within[end + 1..];
    Some(&within[..end])
}

fn terms(formula: &str) -> Vec<Term> {
    let (mut rest, mut terms, mut term) = (formula.trim(), Vec::new(), Term::new());
    let mut follows_value = false;
    while let Some(letter) = rest.chars().next() {
        let is_name = |letter: char| letter != '²' && (letter.is_alphanumeric() || "_'′".contains(letter));
        let atom = if letter.is_ascii_digit() {
            let mut digits = take(&mut rest, |letter| letter.is_ascii_digit() || letter == '.');
            while let Some((head, tail)) =
                digits.split_at_checked(MAX_DIGITS).filter(|(_, tail)| !tail.is_empty())
            {
                term.push((Atom::Number(head.to_owned()), String::new()));
                terms.push(std::mem::take(&mut term));
                digits = tail;
            }
            Atom::Number(digits.to_owned())
        } else if is_name(letter) {
            match take(&mut rest, is_name) {
                "sqrt" => radicand(&mut rest).map_or_else(
                    || Atom::Word("sqrt".to_owned()),
                    |own| Atom::Root(self::terms(own).concat()),
                ),
                word if word.len() > 1
                    && word.bytes().skip(1).all(|byte| byte.is_ascii_lowercase())
                    && word.is_ascii() =>
                {
                    Atom::Word(word.to_owned())
                }
                name => Atom::Name(Part::of(name)),
            }
        } else {
            rest = &rest[letter.len_utf8()..];
            match (letter, term.last_mut()) {
                ('^', Some((_, exponent))) if rest.starts_with(|next: char| next.is_ascii_digit()) => {
                    *exponent = take(&mut rest, |letter| letter.is_ascii_digit()).to_owned();
                    continue;
                }
                ('²', Some((_, exponent))) => {
                    *exponent = "2".to_owned();
                    continue;
                }
                ('*', _)
                    if rest.trim_start().starts_with(|next: char| next.is_ascii_digit() || next == '-') =>
                {
                    Atom::Infix('·')
                }
                ('*', _) => continue,
                _ if letter.is_whitespace() && follows_value && rest.starts_with(is_name) => Atom::Space,
                _ if letter.is_whitespace() => continue,
                ('-' | '−', _) if !follows_value => Atom::Tight('−'),
                ('-', _) => Atom::Infix('−'),
                ('+' | '−' | '=' | '≠' | '≈' | '<' | '>' | '≤' | '≥' | '·' | '→' | '∈' | '≡', _) => {
                    Atom::Infix(letter)
                }
                _ => Atom::Tight(letter),
            }
        };
        follows_value = matches!(
            atom,
            Atom::Number(_)
                | Atom::Name(_)
                | Atom::Word(_)
                | Atom::Root(_)
                | Atom::Tight(')' | ']' | '}' | '…')
        );
        let ends_term = matches!(atom, Atom::Tight(',' | ';') | Atom::Space);
        if matches!(atom, Atom::Infix(_)) && !term.is_empty() {
            terms.push(std::mem::take(&mut term));
        }
        term.push((atom, String::new()));
        if ends_term {
            terms.push(std::mem::take(&mut term));
        }
    }
    terms.extend((!term.is_empty()).then_some(term));
    terms
}

/// One `math` element for each term.
pub fn mathml(formula: &str) -> String {
    terms(formula).iter().map(|term| format!("<math>{}</math>", mathml_of(term))).collect()
}

fn mathml_of(term: &Term) -> String {
    let token = |tag: &str, text: &str| format!("<{tag}>{}</{tag}>", escape(text));
    let operator = |sign: char, before: &str, after: &str| {
        format!(
            r#"<mo lspace="{before}" rspace="{after}" stretchy="false">{}</mo>"#,
            escape(&sign.to_string())
        )
    };
    let atom = |(atom, exponent): &(Atom, String)| {
        let (base, subscript) = match atom {
            Atom::Number(digits) => (token("mn", digits), ""),
            Atom::Word(word) => (token("mi", word), ""),
            Atom::Name(Part { stem, subscript, primes }) => {
                let letters: String = stem.chars().map(|letter| token("mi", &letter.to_string())).collect();
                let primed =
                    if *primes == 0 { letters } else { letters + &token("mtext", &"′".repeat(*primes)) };
                (
                    if primed.matches("</").count() == 1 { primed } else { format!("<mrow>{primed}</mrow>") },
                    subscript.as_str(),
                )
            }
            Atom::Infix(sign) => (operator(*sign, ".22em", ".22em"), ""),
            Atom::Tight(sign @ (',' | ';' | ':')) => (operator(*sign, "0", ".25em"), ""),
            Atom::Tight(sign) => (operator(*sign, "0", "0"), ""),
            Atom::Root(radicand) => (format!("<msqrt>{}</msqrt>", mathml_of(radicand)), ""),
            Atom::Space => (r#"<mspace width=".3em"></mspace>"#.to_owned(), ""),
        };
        let below =
            token(if subscript.bytes().all(|byte| byte.is_ascii_digit()) { "mn" } else { "mi" }, subscript);
        match (subscript.is_empty(), exponent.is_empty()) {
            (true, true) => base,
            (false, true) => format!("<msub>{base}{below}</msub>"),
            (true, false) => format!("<msup>{base}{}</msup>", token("mn", exponent)),
            (false, false) => format!("<msubsup>{base}{below}{}</msubsup>", token("mn", exponent)),
        }
    };
    term.iter().map(atom).collect()
}

/// The TeX of each term, for mathematics mode.
pub fn tex(formula: &str) -> Vec<String> {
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
        ²{}^{2} ³{}^{3} ′{}' ″{}'' <\lt >\gt |\vert {\lbrace }\rbrace \\backslash ~\sim ^\wedge";
    TABLE.split_whitespace().find_map(|entry| entry.strip_prefix(letter))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_polynomial_is_cut_into_terms() {
        assert_eq!(tex("-2*u1^2*x12 - 3*4 + H_a"), [r"- 2u_{1}^{2}x_{12}", "- 3", r"\cdot 4", "+H_{a}"]);
        assert_eq!(tex("prem(g, h1) ≠ 0").concat(), r"\mathrm{prem}(g,h_{1})\neq 0");
        assert_eq!(tex("A'^2").concat(), "{A'}^{2}");
    }

    #[test]
    fn mathml_has_subscripts_and_powers() {
        assert_eq!(mathml("x1^2"), "<math><msubsup><mi>x</mi><mn>1</mn><mn>2</mn></msubsup></math>");
    }

    #[test]
    fn a_root_has_a_bar() {
        assert_eq!(tex("sqrt(2 + sqrt(3)) - 1"), [r"\sqrt{2+\sqrt{3}}", "- 1"]);
        assert_eq!(mathml("sqrt(5)"), "<math><msqrt><mn>5</mn></msqrt></math>");
        assert_eq!(tex("sqrt(5").concat(), r"\mathrm{sqrt}(5");
    }

    #[test]
    fn nothing_in_a_formula_becomes_markup() {
        assert!(!mathml("</script><b>&").contains("<b>"));
        let tex = tex(r"$\input{x}%`").concat();
        assert!(!tex.contains(r"\input") && !tex.contains(['$', '`']), "{tex}");
    }
}
