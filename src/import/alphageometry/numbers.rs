//! Numbers and angles in the spellings of both dialects.

use num_rational::Ratio;

use crate::import::source::{Error, Fault, Piece, is_decimal};

/// `3`, `1.5` or `3/4`, as one operand of a `.geo` expression.
pub fn number(word: Piece) -> Result<String, Error> {
    match word.text.split_once('/') {
        None if is_decimal(word.text) => Ok(word.text.to_owned()),
        Some((above, "1")) if is_decimal(above) => Ok(above.to_owned()),
        Some((above, below)) if is_decimal(above) && is_decimal(below) => Ok(format!("({above}/{below})")),
        _ => Err(word.fault(Fault::expected("a number such as 3 or 3/4"))),
    }
}

/// `60`, `60o` or `1pi/3`, in degrees.
pub fn degrees(word: Piece) -> Result<String, Error> {
    let text = word.text.to_ascii_lowercase();
    let value = match text.split_once("pi") {
        Some((times, over)) => part_of_half_turn(times, over),
        None => Some(text.trim_end_matches(['o', '°'])).filter(|plain| is_decimal(plain)).map(str::to_owned),
    };
    value.ok_or_else(|| word.fault(Fault::expected("an angle such as 60, 60o or 1pi/3")))
}

fn part_of_half_turn(times: &str, over: &str) -> Option<String> {
    let times: i32 =
        if matches!(times, "" | "-") { format!("{times}1").parse() } else { times.parse() }.ok()?;
    let over: i32 = if over.is_empty() { 1 } else { over.strip_prefix('/')?.parse().ok()? };
    (over != 0).then(|| Ratio::new(180 * i64::from(times), i64::from(over)).to_string())
}

#[cfg(test)]
mod tests {
    use super::{Piece, degrees};

    #[test]
    fn angles_come_out_in_degrees() {
        let read = |text| degrees(Piece::whole(text)).ok();
        for spelling in ["60", "60o", "60°", "1pi/3", "pi/3", "2PI/6"] {
            assert_eq!(read(spelling).as_deref(), Some("60"), "{spelling}");
        }
        assert_eq!(read("-2pi/7").as_deref(), Some("-360/7"));
        for wrong in ["1pi/0", "o", "1/3", "pi3", "99999999999pi/2"] {
            assert_eq!(read(wrong), None, "{wrong}");
        }
    }
}
