//! Statements. One that cannot be read costs its own line and no more.

use nom::combinator::opt;
use nom::sequence::{delimited, preceded, separated_pair, terminated};
use nom::{Err, Parser};

use super::combinators::{Mistake, Parsed, expect, fail, just, list, name, of_class};
use super::expression::{compound, expression};
use super::lexer::{Class, Lexer, Shadowed, Token, Tokens};
use super::polygon::{Phrase, new_names};
use super::spelling::plain;
use super::tree::{Corners, Declaration, Define, Expression, Form, Name, Origin, Sort, Statement};
use super::{MAX_TOKENS, slips};
use crate::diagnostic::{Diagnostic, Span};
use crate::geometry::builtins::MAX_ARGUMENTS;

/// The statements of a text, each with its mistake if it could not be read.
pub fn statements(text: &str) -> impl Iterator<Item = (Statement<'_>, Option<Diagnostic>)> {
    let (mut lexer, mut tokens, mut shadowed) = (Lexer::new(text), Vec::new(), Shadowed::default());
    std::iter::from_fn(move || {
        let line = lexer.statement(&mut tokens)?;
        // A definition reads the same in whichever theorem it is put.
        if !tokens[0].is("define") {
            shadowed.mark(&mut tokens);
        }
        let span = tokens[0].span.to(tokens.last()?.span);
        let (form, mistake) = match whole(text, &tokens) {
            Ok(form) => (form, None),
            Err(mistake) => (salvage(&tokens), Some(mistake)),
        };
        match form {
            Form::Theorem { .. } => shadowed = Shadowed::default(),
            _ => form.declared_names().into_iter().for_each(|name| shadowed.declare(name)),
        }
        Some((Statement { form, span, line }, mistake))
    })
}

fn whole<'a>(text: &'a str, tokens: Tokens<'_, 'a>) -> Result<Form<'a>, Diagnostic> {
    let parsed = match form(text, tokens) {
        Ok(([_end], form)) => Ok(form),
        Ok((rest, form)) => Err(slips::left_over(&form, rest)),
        Err(Err::Failure(Mistake(Some(mistake)))) => Err(*mistake),
        Err(_) => Err(slips::no_keyword(tokens)),
    };
    if tokens.len() <= MAX_TOKENS + 1 {
        return parsed;
    }
    let cut = tokens[MAX_TOKENS].span;
    let message = format!("this statement has more than {MAX_TOKENS} words and signs");
    let earlier = parsed.err().filter(|mistake| mistake.span.end < cut.start);
    Err(earlier.unwrap_or_else(|| Diagnostic::new(cut, message).hint("split it into several")))
}

fn form<'t, 'a>(text: &'a str, tokens: Tokens<'t, 'a>) -> Parsed<'t, 'a, Form<'a>> {
    let (keyword, rest) = (&tokens[0], &tokens[1..]);
    if let Some(sort) = Sort::ALL.into_iter().find(|sort| keyword.is(sort.keyword()) && !rest[0].is("(")) {
        return declaration(sort, tokens).map(|(rest, declaration)| (rest, Form::Declare(declaration)));
    }
    if let Some((phrase, rest)) = Phrase::starting(tokens).filter(|(_, rest)| !rest[0].is("(")) {
        let (rest, words) = names(rest)?;
        let (rest, (head, conditions)) = conditions(tokens, rest)?;
        return Ok((rest, Form::Polygon(Corners { phrase, words, head, conditions })));
    }
    match keyword {
        _ if keyword.is("prove") => claims.map(Form::Prove).parse(rest),
        _ if keyword.is("assume") => claims.map(Form::Assume).parse(rest),
        _ if keyword.is("theorem") => heading(text, rest),
        _ if keyword.is("expect") => {
            expect("a verdict", "write `expect refuted`, say", name).map(Form::Expect).parse(rest)
        }
        _ if keyword.is("hint") => hint(rest),
        _ if keyword.is("define") => define.map(Form::Define).parse(rest),
        _ if keyword.is("use") => {
            let path =
                expect("a path in quotation marks", "write `use \"file.geo\"`", of_class(Class::Title));
            path.map(|path| Form::Use(path.name())).parse(rest)
        }
        _ => Err(Err::Error(Mistake(None))),
    }
}

fn claims<'t, 'a>(tokens: Tokens<'t, 'a>) -> Parsed<'t, 'a, Vec<Expression<'a>>> {
    list(|token| token.is(","), compound)(tokens)
}

/// A theorem's name is all up to the next space, so that it can be that of a file: `2004-p5`.
fn heading<'t, 'a>(text: &'a str, tokens: Tokens<'t, 'a>) -> Parsed<'t, 'a, Form<'a>> {
    let is_part = |token: &Token| {
        matches!(token.class, Class::Word | Class::Number) || token.is("-") || token.text == "."
    };
    let touches = |place: usize| place == 0 || tokens[place - 1].span.end == tokens[place].span.start;
    let count = (0..tokens.len()).take_while(|&place| is_part(&tokens[place]) && touches(place)).count();
    let span = tokens[..count].last().map(|last| tokens[0].span.to(last.span));
    let (rest, title) = opt(of_class(Class::Title)).parse(&tokens[count..])?;
    if span.is_none() && title.is_none() {
        return fail(slips::unexpected(tokens, "a name", slips::HEADING));
    }
    let name = span.map(|span| Name { text: plain(&text[span.range()]), span });
    Ok((rest, Form::Theorem { name, title: title.map(|title| title.text.to_string()) }))
}

fn hint<'t, 'a>(tokens: Tokens<'t, 'a>) -> Parsed<'t, 'a, Form<'a>> {
    const USAGE: &str = "write `hint A at (1.5, -2)`, with plain numbers";
    let sign = |wanted, text| expect(wanted, USAGE, just(text));
    let coordinate = || {
        let digits = of_class(Class::Number)
            .map_opt(|digits| digits.text.parse().ok().filter(|x: &f64| x.is_finite()));
        (opt(just("-")), expect("a number", USAGE, digits)).map(|(minus, size)| minus.map_or(size, |_| -size))
    };
    let place = delimited(
        sign("`(`", "("),
        separated_pair(coordinate(), sign("`,`", ","), coordinate()),
        sign("`)`", ")"),
    );
    let parts = separated_pair(expect("a point", USAGE, name), sign("`at`", "at"), place);
    parts.map(|(point, place)| Form::Hint(point, place.into())).parse(tokens)
}

fn define<'t, 'a>(tokens: Tokens<'t, 'a>) -> Parsed<'t, 'a, Define<'a>> {
    const USAGE: &str = "write `define name(P, Q) = expression`";
    if tokens[0].class == Class::Word && tokens[1].is("=") {
        let hint = format!("{USAGE}; one value is named as in `number r = …` or `point P = …`");
        return fail(Diagnostic::new(tokens[0].span, "this definition has no parameters").hint(hint));
    }
    let sign = |wanted, text| expect(wanted, USAGE, just(text));
    let (rest, name) = terminated(expect("a name", USAGE, name), sign("`(`", "(")).parse(tokens)?;
    let (rest, parameters) = if rest[0].is(")") { (rest, Vec::new()) } else { names(rest)? };
    if tokens[0].is("not") {
        return fail(
            Diagnostic::new(name.span, "`not (…)` is always a negation").hint("choose another name"),
        );
    }
    if let Some(extra) = parameters.get(MAX_ARGUMENTS) {
        let message = format!("a definition has at most {MAX_ARGUMENTS} parameters");
        return fail(Diagnostic::new(extra.span, message).hint("split it into several"));
    }
    let (rest, body) = preceded((sign("`,` or `)`", ")"), sign("`=`", "=")), compound).parse(rest)?;
    Ok((rest, Define { name, parameters, body: Some(body) }))
}

fn names<'t, 'a>(tokens: Tokens<'t, 'a>) -> Parsed<'t, 'a, Vec<Name<'a>>> {
    let one = expect("a name", "a name starts with a letter, as in `A`, `O1` or `H_a`", name);
    list(|token| token.is(","), one)(tokens)
}

/// The span of a statement up to `rest`, and the claims of a `such that` there.
fn conditions<'t, 'a>(
    statement: Tokens<'t, 'a>,
    rest: Tokens<'t, 'a>,
) -> Parsed<'t, 'a, (Span, Vec<Expression<'a>>)> {
    let head = statement[0].span.to(statement[statement.len() - rest.len() - 1].span);
    let that = expect("`that`", "write `such that` and then the claims", just("that"));
    opt(preceded((just("such"), that), claims)).map(|claims| (head, claims.unwrap_or_default())).parse(rest)
}

fn declaration<'t, 'a>(sort: Sort, tokens: Tokens<'t, 'a>) -> Parsed<'t, 'a, Declaration<'a>> {
    let (rest, names) = names(&tokens[1..])?;
    let (rest, origin) = origin(sort, rest)?;
    let (rest, (head, conditions)) = conditions(tokens, rest)?;
    Ok((rest, Declaration { sort, names, origin, head, conditions }))
}

fn origin<'t, 'a>(sort: Sort, tokens: Tokens<'t, 'a>) -> Parsed<'t, 'a, Origin<'a>> {
    let word = &tokens[0];
    let origin = match sort {
        Sort::Point if word.is("on") || word.is("∈") => Origin::On,
        Sort::Line | Sort::Circle if word.is("through") => {
            let points = list(|token| token.is(",") || token.is("and"), expression);
            return points.map(Origin::Through).parse(&tokens[1..]);
        }
        Sort::Circle if word.is("center") || word.is("centre") => Origin::Center,
        _ if word.is("=") => Origin::Value,
        _ => return Ok((tokens, Origin::Free)),
    };
    expression.map(origin).parse(&tokens[1..])
}

/// Keeps what later statements need, so that one mistake is reported once.
fn salvage<'a>(tokens: Tokens<'_, 'a>) -> Form<'a> {
    let first = &tokens[0];
    if first.is("theorem") {
        return Form::Theorem { name: None, title: None };
    }
    if first.is("define") && tokens[1].class == Class::Word && tokens[2].is("(") {
        return Form::Define(Define { name: tokens[1].name(), parameters: Vec::new(), body: None });
    }
    if ["prove", "assume", "expect", "hint", "use"].iter().any(|keyword| first.is(keyword)) {
        return Form::Broken(Vec::new());
    }
    let is_sign = |token: &Token| token.is(",") || matches!(&*token.text, "△" | "∆");
    let head = tokens.iter().take_while(|token| token.class == Class::Word || is_sign(token));
    let mut names: Vec<Name> = head.filter(|token| token.class == Class::Word).map(Token::name).collect();
    // It may be a figure whose corners are run together, unless it declares something else.
    if !Sort::ALL.iter().any(|sort| first.is(sort.keyword())) {
        let runs = names.iter().filter(|word| word.text.starts_with(char::is_uppercase));
        let corners = runs.flat_map(|run| {
            new_names(&run.text).into_iter().map(|name| Name { text: name.to_owned().into(), span: run.span })
        });
        let corners: Vec<Name> = corners.collect();
        names.extend(corners);
    }
    Form::Broken(names)
}
