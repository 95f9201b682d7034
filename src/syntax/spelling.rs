//! The many ways in which keyboards and word processors spell the same thing.

use std::borrow::Cow;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::diagnostic::ends_line;

/// Zero-width spaces and joiners, direction marks, soft hyphens and byte-order marks count for nothing.
pub fn is_invisible(character: char) -> bool {
    matches!(character, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{feff}')
}

pub fn is_blank(character: char) -> bool {
    (character.is_whitespace() && !ends_line(character)) || is_invisible(character)
}

pub fn is_quote(character: char) -> bool {
    matches!(character, '"' | '“' | '”' | '„' | '‟' | '«' | '»')
}

/// How many primes a character stands for.
fn primes(character: char) -> usize {
    match character {
        '\'' | '’' | '‘' | '′' | '´' | 'ʹ' | 'ʼ' => 1,
        '″' | 'ʺ' | '”' => 2,
        '‴' => 3,
        _ => 0,
    }
}

/// The digit that a superscript stands for.
pub fn lowered(character: char) -> Option<char> {
    "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().zip('0'..='9').find(|&(raised, _)| raised == character).map(|(_, digit)| digit)
}

pub fn starts_name(character: char) -> bool {
    character == '_' || (character.is_alphabetic() && character != 'º' && primes(character) == 0)
}

pub fn continues_name(character: char) -> bool {
    if character.is_ascii() {
        return character.is_ascii_alphanumeric() || matches!(character, '_' | '\'');
    }
    let is_letter = character.is_alphanumeric() && character != 'º' && lowered(character).is_none();
    is_letter || primes(character) > 0 || is_combining_mark(character) || is_invisible(character)
}

/// The one spelling of a sign that the parser knows.
pub fn symbol(character: char) -> Option<&'static str> {
    Some(match character {
        '(' | '（' => "(",
        ')' | '）' => ")",
        ',' | '，' => ",",
        '+' | '＋' => "+",
        '-' | '−' | '‐'..='―' | '－' => "-",
        '*' | '·' | '⋅' | '∙' | '•' | '×' | '∗' => "*",
        '/' | '÷' | '∕' | '⁄' => "/",
        '^' => "^",
        '=' | '＝' => "=",
        '≠' => "!=",
        '<' => "<",
        '>' => ">",
        '≤' | '⩽' => "<=",
        '≥' | '⩾' => ">=",
        '⟂' | '⊥' => "⟂",
        '∥' | '‖' => "∥",
        '∦' => "∦",
        '∈' => "∈",
        '∉' => "∉",
        '¬' => "¬",
        '∧' => "and",
        '∨' => "or",
        '⇒' | '⟹' => "implies",
        '⇔' | '⟺' => "iff",
        '∠' => "∠",
        '∡' => "∡",
        '°' | 'º' | '˚' => "°",
        '√' => "√",
        '|' => "|",
        _ => return None,
    })
}

/// With accents composed, primes as apostrophes and nothing invisible.
pub fn plain(text: &str) -> Cow<'_, str> {
    if text.is_ascii() {
        return text.into();
    }
    let spelled = |character| match primes(character) {
        0 => std::iter::repeat_n(character, 1),
        count => std::iter::repeat_n('\'', count),
    };
    text.chars().filter(|&character| !is_invisible(character)).nfc().flat_map(spelled).collect()
}

/// Part of a statement as it is quoted: on one line, without comments, with single spaces.
pub fn one_line(text: &str) -> String {
    let text = plain(text);
    let mut line = String::with_capacity(text.len());
    let code = text.split(ends_line).flat_map(|line| line.split('#').next());
    for word in code.flat_map(str::split_whitespace) {
        if !(line.is_empty() || line.ends_with('(') || word.starts_with(')')) {
            line.push(' ');
        }
        line += word;
    }
    line
}

/// A keyword or a built-in's name in lower case and American spelling.
pub fn standard(word: &str) -> Cow<'_, str> {
    if word.bytes().any(|byte| byte.is_ascii_uppercase()) || word.ends_with("centre") {
        word.to_ascii_lowercase().replace("centre", "center").into()
    } else {
        word.into()
    }
}
