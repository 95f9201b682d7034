//! A name as it is typeset: `H_a` and `O1` have subscripts, `A'` has a prime.

/// Longer names are cut short in a figure.
const MAX_LETTERS: usize = 16;

/// Several parts stand for points that coincide.
#[derive(Clone, Debug, PartialEq)]
pub struct Name(pub Vec<Part>);

#[derive(Clone, Debug, PartialEq)]
pub struct Part {
    pub stem: String,
    pub subscript: String,
    pub primes: usize,
}

impl Part {
    pub fn of(name: &str) -> Part {
        let prime_count = |letter: char| match letter {
            '\'' | '′' | '’' => 1,
            '″' => 2,
            '‴' => 3,
            _ => 0,
        };
        let mut bare: String = name.chars().filter(|&letter| prime_count(letter) == 0).collect();
        if let Some((end, _)) = bare.char_indices().nth(MAX_LETTERS) {
            bare.replace_range(end.., "…");
        }
        let before_digits = bare.trim_end_matches(|letter: char| letter.is_ascii_digit());
        let split = bare.split_once('_').unwrap_or_else(|| bare.split_at(before_digits.len()));
        let (stem, subscript) =
            if split.0.is_empty() || split.1.is_empty() { (bare.as_str(), "") } else { split };
        Part {
            stem: stem.to_owned(),
            subscript: subscript.to_owned(),
            primes: name.chars().map(prime_count).sum::<usize>().min(5),
        }
    }
}

impl Name {
    pub const SEPARATOR: &str = " = ";
    /// In pixels.
    pub const FONT_SIZE: f64 = 17.0;

    pub fn of<'a>(names: impl IntoIterator<Item = &'a str>) -> Name {
        Name(names.into_iter().take(4).map(Part::of).collect())
    }

    /// About how wide it is in an italic serif face.
    pub fn width(&self) -> f64 {
        let ems = |text: &str| -> f64 {
            let em = |letter: char| match letter {
                'I' | 'J' | 'i' | 'j' | 'l' | 'f' | 't' | 'r' => 0.42,
                'M' | 'W' | 'm' | 'w' => 0.88,
                _ if letter >= '\u{2e80}' => 1.0,
                _ if letter.is_uppercase() => 0.72,
                _ => 0.54,
            };
            text.chars().map(em).sum()
        };
        let parts = self
            .0
            .iter()
            .map(|part| ems(&part.stem) + 0.7 * ems(&part.subscript) + 0.27 * part.primes as f64);
        Name::FONT_SIZE * (parts.sum::<f64>() + 1.2 * (self.0.len() as f64 - 1.0))
    }

    /// How far it goes above and below its baseline.
    pub fn rise_and_drop(&self) -> [f64; 2] {
        let hangs = self.0.iter().any(|part| {
            !part.subscript.is_empty() || part.stem.contains(['Q', 'f', 'g', 'j', 'p', 'q', 'y'])
        });
        [0.7 * Name::FONT_SIZE, if hangs { 0.22 * Name::FONT_SIZE } else { 0.0 }]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_split_into_stem_subscript_and_primes() {
        let cases = [
            ("A", "A", "", 0),
            ("H_a", "H", "a", 0),
            ("O12'", "O", "12", 1),
            ("A″", "A", "", 2),
            ("_x", "_x", "", 0),
            ("ω_", "ω_", "", 0),
        ];
        for (name, stem, subscript, primes) in cases {
            assert_eq!(Part::of(name), Part { stem: stem.into(), subscript: subscript.into(), primes });
        }
    }
}
