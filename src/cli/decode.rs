//! Bytes to text, for every kind of input: what a file marks is believed, and a code page is never guessed.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// Why some bytes are not text.
#[derive(Debug, PartialEq, Eq)]
pub struct Undecodable {
    /// Line and column, from 1.
    pub place: Option<(usize, usize)>,
    pub message: String,
    pub hint: String,
}

/// How documents start that people mistake for text.
const DOCUMENTS: [(&[u8], &str); 5] = [
    (b"PK\x03\x04", "a zip archive or an office document"),
    (b"\xD0\xCF\x11\xE0", "an office document"),
    (b"%PDF-", "a PDF document"),
    (b"{\\rtf", "a rich-text document"),
    (b"\x1F\x8B", "a compressed archive"),
];

/// The text of `bytes`, with `\n` for every line end. A byte-order mark overrules `declared`.
pub fn decode(bytes: &[u8], declared: Option<&'static Encoding>) -> Result<String, Undecodable> {
    if let Some((_, kind)) = DOCUMENTS.iter().find(|(start, _)| bytes.starts_with(start)) {
        return Err(not_text(kind));
    }
    let text = if let Some(text) = utf32(bytes) {
        text
    } else if let Some(encoding) = Encoding::for_bom(bytes).map(|(marked, _)| marked).or_else(|| utf16(bytes))
    {
        read_as(encoding, bytes)?
    } else {
        // An option given for a folder must not spoil the files in it that are UTF-8.
        let is_utf8 = std::str::from_utf8(bytes).is_ok();
        read_as(declared.filter(|_| !is_utf8).unwrap_or(UTF_8), bytes)?
    };
    let text = tidy(text);
    if text.contains('\0') { Err(not_text("binary data")) } else { Ok(text) }
}

/// The encoding of a name such as `windows-1252`, `latin1` or `cp932`.
pub fn encoding_named(name: &str) -> Result<&'static Encoding, &'static str> {
    let name = name.to_lowercase();
    let label = match name.as_str() {
        "cp932" => "shift_jis",
        "cp936" => "gbk",
        "cp949" => "euc-kr",
        "cp950" => "big5",
        "latin-1" => "latin1",
        "mac-roman" | "macroman" => "macintosh",
        other => other,
    };
    Encoding::for_label_no_replacement(label.as_bytes())
        .ok_or("known encodings include windows-1250 to windows-1258, iso-8859-2, koi8-r, shift_jis and gbk")
}

fn not_text(kind: &str) -> Undecodable {
    let hint = "save it as plain text (UTF-8)".to_owned();
    Undecodable { place: None, message: format!("this is {kind}, not plain text"), hint }
}

fn utf32(bytes: &[u8]) -> Option<String> {
    let unit = match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [1..=255, 0, 0, 0, ..] => u32::from_le_bytes,
        [0, 0, 0xFE, 0xFF, ..] | [0, 0, 0, 1..=255, ..] => u32::from_be_bytes,
        _ => return None,
    };
    bytes.chunks(4).map(|chunk| char::from_u32(unit(chunk.try_into().ok()?))).collect()
}

/// Text in any other encoding has no zero bytes; in UTF-16 every ASCII character has one, on the same side.
fn utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let zeros = |side: usize| bytes.iter().skip(side).step_by(2).filter(|&&byte| byte == 0).count();
    let (even, odd) = (zeros(0), zeros(1));
    let one_sided = even.max(odd) > (4 * even.min(odd)).max(bytes.len() / 20);
    one_sided.then_some(if odd > even { UTF_16LE } else { UTF_16BE })
}

/// Bytes without a meaning do no harm in a comment, and are an error anywhere else.
fn read_as(encoding: &'static Encoding, bytes: &[u8]) -> Result<String, Undecodable> {
    let (text, damaged) = encoding.decode_without_bom_handling(bytes);
    if !damaged {
        return Ok(text.into_owned());
    }
    let text = tidy(text.into_owned());
    if text.contains('\0') {
        return Err(not_text("binary data"));
    }
    let mut lines = text.lines().zip(1..);
    let Some(place) = lines.find_map(|(line, number)| Some((number, first_damage(line)?))) else {
        return Ok(text);
    };
    let (message, hint) = if encoding == UTF_8 {
        let western = tidy(WINDOWS_1252.decode_without_bom_handling(bytes).0.into_owned());
        let line = western.lines().nth(place.0 - 1).unwrap_or_default();
        let sample: String = line.chars().skip(place.1.saturating_sub(30)).take(60).collect();
        (
            "the file is not UTF-8, and does not say which encoding it has".to_owned(),
            format!(
                "save it as UTF-8, or name the encoding: `--encoding windows-1252` reads `{}`",
                sample.trim()
            ),
        )
    } else {
        (
            format!("this is not valid in the encoding {}", encoding.name()),
            "the file is damaged or has another encoding: save it as UTF-8".to_owned(),
        )
    };
    Err(Undecodable { place: Some(place), message, hint })
}

/// The column of the first replacement character before any comment.
fn first_damage(line: &str) -> Option<usize> {
    let mut quoted = false;
    for (character, column) in line.chars().zip(1..) {
        match character {
            '"' => quoted = !quoted,
            '#' | '%' if !quoted => break,
            char::REPLACEMENT_CHARACTER => return Some(column),
            _ => {}
        }
    }
    None
}

/// Joined files have byte-order marks inside, and old ones end in Ctrl-Z or padding.
fn tidy(mut text: String) -> String {
    text.truncate(text.trim_end_matches(['\x1A', '\0']).len());
    for (odd, plain) in [("\u{FEFF}", ""), ("\r\r\n", "\n"), ("\r\n", "\n"), ("\r", "\n")] {
        if text.contains(odd) {
            text = text.replace(odd, plain);
        }
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    const TEXT: &str = "# 三角形\nprove ∠ABC = 60°\n";

    #[test]
    fn unicode_is_read_in_every_form_with_or_without_a_mark() {
        for text in [TEXT.to_owned(), format!("\u{FEFF}{TEXT}"), TEXT.replace('\n', "\r\n")] {
            let forms: [Vec<u8>; 5] = [
                text.bytes().collect(),
                text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
                text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
                text.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(),
                text.chars().flat_map(|c| u32::from(c).to_be_bytes()).collect(),
            ];
            for bytes in forms {
                assert_eq!(decode(&bytes, None).as_deref(), Ok(TEXT));
                assert_eq!(decode(&bytes, Some(WINDOWS_1252)).as_deref(), Ok(TEXT));
            }
        }
    }

    #[test]
    fn a_code_page_must_be_named_unless_only_comments_need_it() {
        let bytes = b"# Thal\xE8s\rprove x = 60\xB0\r";
        let error = decode(bytes, None).unwrap_err();
        assert_eq!(error.place, Some((2, 13)));
        assert!(error.hint.contains("`prove x = 60°`"), "{}", error.hint);
        assert_eq!(decode(bytes, encoding_named("CP1252").ok()).as_deref(), Ok("# Thalès\nprove x = 60°\n"));
        assert_eq!(decode(b"# Thal\xE8s\npoint A", None).as_deref(), Ok("# Thal\u{FFFD}s\npoint A"));
        assert!(decode(b"theorem t \"#1 Thal\xE8s\"", None).is_err());
    }

    #[test]
    fn documents_and_binary_data_are_named() {
        assert!(decode(b"{\\rtf1 point A}", None).unwrap_err().message.contains("rich-text"));
        assert!(decode(b"\x7FELF\x02\0\0\0\0\0\x80\x01", None).unwrap_err().message.contains("binary"));
    }
}
