//! What to say of a statement that cannot be read, and how to mend it.

use super::keywords;
use super::lexer::{Class, Token, Tokens};
use super::polygon::{PHRASES, Phrase};
use super::spelling::{is_quote, standard};
use super::tree::{Declaration, Form, Origin, Sort};
use crate::diagnostic::{Diagnostic, closest};
use crate::geometry::builtins;

pub const HEADING: &str = "write `theorem name \"Title\"`, with no space in the name";
pub const DECIMAL_POINT: &str = "decimals are written with a point, as in `1.5`";

/// A token as it is quoted in a message.
fn quoted(token: &Token) -> String {
    const LONGEST: usize = 40;
    match token.text.chars().next() {
        _ if token.class == Class::Title => "text in quotation marks".to_owned(),
        _ if token.class == Class::Exponent => "an exponent".to_owned(),
        Some(character) if character.is_control() => format!("the character U+{:04X}", u32::from(character)),
        _ => format!("`{}`", token.text.chars().take(LONGEST).collect::<String>()),
    }
}

/// A sign or word of another notation, and what stands for it here.
fn habit(tokens: Tokens) -> Option<String> {
    let token = &tokens[0];
    let hint = match &*standard(&token.text) {
        _ if token.class == Class::Title => return None,
        "==" | "≡" => "equality is written with one `=`",
        "**" => "a power is written with `^`",
        "=" => "`=` stands between two values",
        ":" if tokens[1].is("=") => "write `=` alone",
        ":" => "no colon is needed; a ratio is written with `/`",
        ";" => "write one statement a line, with no semicolon",
        "." => "a statement needs no full stop, and a decimal has digits after its point",
        "/" if tokens[1].is("/") => "a comment starts with `#`, and parallel lines are `parallel(l, m)`",
        "%" => "a comment starts with `#`",
        "[" | "]" | "{" | "}" => "use round brackets; an area is `area(ABC)`",
        ")" => "look for a missing `(`, or for a comma with nothing after it",
        "&" => "write `and` or a comma between claims",
        "→" | "then" => "write `X implies Y`",
        "↔" | "if" | "when" | "only" => "write `X implies Y`, or `X iff Y` for both directions",
        ">" => "an implication is written `X implies Y` or `X iff Y`, and an order `>=` or `<=`",
        "is" | "are" | "lies" => "write `=`, `P on k`, or a call such as `parallel(l, m)` or `acute(ABC)`",
        "!" => "a claim is negated with `not`",
        "~" | "∼" | "≅" => "write `similar(ABC, DEF)` or `congruent(ABC, DEF)`",
        "△" | "∆" => "write `triangle ABC` to declare one, and `area(ABC)` for its area",
        "∩" => "write `intersect(a, b)`",
        "½" | "⅓" | "¼" | "¾" => "write a fraction with `/`",
        "\u{fffd}" | "\0" => "the file may be in another encoding; save it as UTF-8",
        "parallel" | "perpendicular" | "tangent" => {
            return Some(format!("the word comes first: `{}(a, b)`", standard(&token.text)));
        }
        text if text.starts_with(is_quote) => "close the title or path with `\"` on the same line",
        _ => return None,
    };
    Some(hint.to_owned())
}

pub fn unexpected(tokens: Tokens, wanted: &str, hint: &str) -> Diagnostic {
    let token = &tokens[0];
    if token.class == Class::End {
        return Diagnostic::new(token.span, format!("expected {wanted} after this"))
            .hint(hint)
            .hint("a statement goes on to the next line only while a parenthesis is open");
    }
    Diagnostic::new(token.span, format!("expected {wanted}, found {}", quoted(token)))
        .hint(habit(tokens).unwrap_or_else(|| hint.to_owned()))
}

/// A whole statement was read, and the line goes on.
pub fn left_over(form: &Form, rest: Tokens) -> Diagnostic {
    let hint = match form {
        Form::Theorem { .. } => HEADING,
        _ if keywords().any(|keyword| rest[0].is(keyword)) && rest[1].class == Class::Word => {
            "write one statement a line"
        }
        Form::Declare(declaration) => declaration_usage(declaration, &rest[0]),
        Form::Polygon(_) if rest[0].class == Class::Word && !is_clause(&rest[0]) => {
            "put commas between names"
        }
        Form::Polygon(_) => "only its corners follow a figure, and conditions follow `such that`",
        Form::Define(_) => "put `*` between factors, and `and` between claims",
        Form::Assume(_) | Form::Prove(_) => "put `*` between factors, and commas between claims",
        _ => "write one statement a line",
    };
    unexpected(rest, "the end of the statement", hint)
}

fn is_clause(token: &Token) -> bool {
    let words =
        ["on", "through", "center", "centre", "in", "at", "is", "be", "with", "where", "radius", "inscribed"];
    words.iter().any(|word| token.is(word))
}

fn declaration_usage(declaration: &Declaration, next: &Token) -> &'static str {
    match (declaration.sort, &declaration.origin) {
        (_, Origin::Free) if next.class == Class::Word && !is_clause(next) => "put commas between names",
        (_, Origin::Value(_)) if next.is("or") => {
            "`or` stands between claims, as in `point P such that P = A or P = B`"
        }
        (_, Origin::Value(_)) if next.is(",") => "give each value a statement of its own",
        (_, Origin::Value(_)) => "put `*` between factors; further conditions follow `such that`",
        (Sort::Point, _) if next.is("other") => {
            "write `such that P != A`; `other than` follows `intersect(a, b)`"
        }
        (Sort::Point, Origin::On(_)) => "for a point on two curves write `point P = intersect(a, b)`",
        (Sort::Point, _) => "write `point P on X`, `point P = …` or `point P such that …`",
        (Sort::Line, _) => "write `line l through A`, `line l = line(A, B)` or `line l = parallel(A, m)`",
        (Sort::Circle, _) => {
            "write `circle k center O`, `circle k through A, B`, `circle k = circle(O, A)` or `circle k = circumcircle(A, B, C)`"
        }
        (Sort::Conic | Sort::Number | Sort::Angle, _) => {
            "a value follows `=`, and conditions follow `such that`"
        }
    }
}

/// The statement starts with something else than a keyword.
pub fn no_keyword(tokens: Tokens) -> Diagnostic {
    let (first, second) = (&tokens[0], &tokens[1]);
    let word = standard(&first.text);
    let as_claim = "a claim follows `prove` or `assume`".to_owned();
    let hint = match &*word {
        _ if first.is("∠") || second.is("(") => match Phrase::starting(tokens) {
            Some((phrase, _)) => format!("to declare one write `{}`; {as_claim}", phrase.example()),
            None => as_claim,
        },
        _ if first.class == Class::Word && (second.is("=") || second.is(",") || second.is("on")) => {
            format!(
                "to declare it write `{} {}` first; {as_claim}",
                sort_of_value(tokens).keyword(),
                first.text
            )
        }
        "segment" | "ray" => format!("write `line s = {word}(A, B)`"),
        "let" => "start with what it is, as in `triangle ABC` or `point M = midpoint(BC)`".to_owned(),
        "def" | "function" | "macro" => "write `define name(P, Q) = expression`".to_owned(),
        "import" | "include" => "write `use \"file.geo\"`".to_owned(),
        "show" | "claim" | "goal" | "then" => "did you mean `prove`?".to_owned(),
        "given" | "suppose" | "if" => "did you mean `assume`?".to_owned(),
        "lemma" | "problem" => "did you mean `theorem`?".to_owned(),
        "such" => {
            "`such that` stands on the line of its point; on a line of its own write `assume`".to_owned()
        }
        "isosceles" => "write `triangle ABC such that AB = AC`".to_owned(),
        "right" => "write `triangle ABC such that ∠C = 90`".to_owned(),
        "obtuse" => "write `triangle ABC such that ∠C > 90`".to_owned(),
        "trapezium" => "write `trapezoid ABCD`, which has AB ∥ CD".to_owned(),
        "polygon" | "pentagon" | "hexagon" => {
            "write `regular polygon ABCDE`, or declare the points and `assume convex(ABCDE)`".to_owned()
        }
        _ => match closest(&word, keywords()) {
            Some(keyword) => format!("did you mean `{}`?", completed(keyword)),
            None => {
                "a statement starts with a word such as `theorem`, `triangle`, `point`, `line`, `circle`, \
                     `number`, `assume` or `prove`"
                    .to_owned()
            }
        },
    };
    unexpected(tokens, "a statement", &hint)
}

/// A keyword with the words that it needs after it.
fn completed(keyword: &'static str) -> &'static str {
    PHRASES.iter().find(|phrase| phrase.first_word() == keyword).map_or(keyword, |phrase| phrase.words)
}

/// The keyword that `X = …` lacks.
fn sort_of_value(tokens: Tokens) -> Sort {
    let value = tokens.iter().skip_while(|token| !token.is("=")).nth(1);
    let result = |token: &Token| builtins::named(&standard(&token.text)).next().map(|builtin| builtin.result);
    match value {
        Some(token) if token.class == Class::Number => Sort::Number,
        _ => value.and_then(result).and_then(Sort::declaring).unwrap_or(Sort::Point),
    }
}

/// A word with another right after it: `if A = B`, `midpoint A B` and `midpoint of A and B`.
pub fn word_before_words(tokens: Tokens) -> Option<Diagnostic> {
    let is_argument = |token: &Token| matches!(token.class, Class::Word | Class::Number);
    if !is_argument(&tokens[1]) || tokens[1].is_connective() || tokens[1].is("degrees") {
        return None;
    }
    let builtin = match &*standard(&tokens[0].text) {
        "if" => return Some(unexpected(tokens, "a claim", "write `X implies Y`")),
        "either" => return Some(unexpected(tokens, "a claim", "write `X or Y`")),
        "that" => return Some(unexpected(tokens, "a claim", "leave out `that`")),
        word => builtins::named(word).next()?.name,
    };
    let words = tokens[1..].iter().take_while(|token| is_argument(token) || token.is(","));
    let arguments = words.filter(|token| ![",", "of", "and"].iter().any(|filler| token.is(filler)));
    let arguments: Vec<&str> = arguments.map(|token| &*token.text).take(builtins::MAX_ARGUMENTS).collect();
    let message = format!("`{builtin}` takes its arguments in parentheses");
    Some(
        Diagnostic::new(tokens[0].span, message).hint(format!("write `{builtin}({})`", arguments.join(", "))),
    )
}

/// Digits on both sides of a comma, with no space.
pub fn is_decimal_comma(tokens: Tokens) -> bool {
    matches!(tokens, [whole, comma, fraction, ..]
        if comma.is(",") && fraction.class == Class::Number && whole.span.end + 1 == fraction.span.start)
}

pub fn chain_of_implications(tokens: Tokens) -> Diagnostic {
    Diagnostic::new(tokens[0].span, "a chain of implications is not one claim")
        .hint("write each on its own, or `X and Y implies Z` for two premises")
}

pub fn decimal_comma(tokens: Tokens) -> Diagnostic {
    Diagnostic::new(tokens[0].span.to(tokens[2].span), "this number has a comma in it").hint(DECIMAL_POINT)
}
