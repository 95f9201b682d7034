//! GCLC text as words and blocks in braces.

use crate::import::source::{Error, Fault, Piece, is_blank, is_decimal};

#[derive(Clone, Copy)]
pub struct Token<'a> {
    /// For a block, what stands between its braces.
    pub piece: Piece<'a>,
    pub is_block: bool,
    pub starts_line: bool,
}

impl<'a> Token<'a> {
    pub fn word(piece: Piece<'a>) -> Self {
        Token { piece, is_block: false, starts_line: false }
    }
}

/// The tokens of a file or a block, which are taken from the front.
pub struct Tokens<'a> {
    rest: std::vec::IntoIter<Token<'a>>,
    end: Piece<'a>,
}

impl<'a> Tokens<'a> {
    pub fn new(source: Piece<'a>) -> Result<Self, Error> {
        let (mut tokens, mut rest, mut starts_line) = (Vec::new(), source.text, true);
        while let Some(first) = rest.chars().next() {
            let length = match first {
                '%' => rest.find(['\n', '\r']).unwrap_or(rest.len()),
                _ if is_blank(first) => {
                    starts_line |= matches!(first, '\n' | '\r');
                    first.len_utf8()
                }
                _ => {
                    let is_block = first == '{';
                    let length = if is_block { block_length(rest) } else { word_length(rest) };
                    let length = length
                        .ok_or_else(|| source.part(&rest[..first.len_utf8()]).fault(|_| Fault::Brace))?;
                    let piece = source.part(if is_block { &rest[1..length - 1] } else { &rest[..length] });
                    tokens.push(Token { piece, is_block, starts_line: std::mem::take(&mut starts_line) });
                    length
                }
            };
            rest = &rest[length..];
        }
        Ok(Tokens { end: tokens.last().map_or(source, |last| last.piece), rest: tokens.into_iter() })
    }

    pub fn ahead(&self) -> &[Token<'a>] {
        self.rest.as_slice()
    }

    pub fn expect(&mut self, wanted: &'static str) -> Result<Token<'a>, Error> {
        self.next().ok_or_else(|| self.end.fault(|after| Fault::Missing { wanted, after }))
    }
}

impl<'a> Iterator for Tokens<'a> {
    type Item = Token<'a>;

    fn next(&mut self) -> Option<Token<'a>> {
        self.rest.next()
    }
}

/// The length of the block that the text starts with, if it is closed.
fn block_length(text: &str) -> Option<usize> {
    let mut depth = 0;
    let closes = |byte| {
        depth += isize::from(byte == b'{') - isize::from(byte == b'}');
        depth == 0
    };
    text.bytes().position(closes).map(|last| last + 1)
}

/// A name may hold braces as in TeX: `A_{12}`.
fn word_length(text: &str) -> Option<usize> {
    let mut length = 0;
    loop {
        let rest = &text[length..];
        length += rest.find(|letter| is_blank(letter) || "{}%".contains(letter)).unwrap_or(rest.len());
        if !(text[..length].ends_with(['_', '^']) && text[length..].starts_with('{')) {
            return (length > 0).then_some(length);
        }
        length += block_length(&text[length..])?;
    }
}

/// A number as `.geo` writes it, if the word is one.
pub fn decimal(word: &str) -> Option<String> {
    if is_decimal(word) {
        return Some(word.to_owned());
    }
    word.parse::<f64>().ok().filter(|value| value.is_finite()).map(|value| value.to_string())
}
