//! Reads `.geo` claims and expressions, with none of wugeo's code.

use crate::expression::Expression::{self, Call, Whole};
use crate::expression::RELATIONS;

const BUILTINS: &str = "midpoint foot intersect reflect translate rotate dilate invert similar_point center centroid \
    circumcenter orthocenter incenter excenter line segment ray parallel perpendicular line_at perpendicular_bisector \
    angle_bisector external_bisector trisector tangent polar radical_axis circle diameter circumcircle incircle \
    excircle angle_circle apollonius_circle sqrt abs dist radius area signed_area ratio power sin cos tan angle \
    dangle collinear concyclic concurrent on similar congruent between same_side inside convex arc other_arc \
    external_tangents internal_tangents conic ellipse hyperbola parabola perimeter acute equilateral square rectangle \
    rhombus parallelogram tangent_internally tangent_externally coaxial opposite_sides outside";
/// `AB`, until its place tells whether it is a line or a distance.
const PAIR: &str = "pair";

struct Reader<'a> {
    rest: &'a str,
    meaning: &'a dyn Fn(&str) -> Option<Expression>,
}

/// A comma list is one call of `and`. `meaning` knows the names; in a run of names each starts with a capital.
pub fn read(text: &str, meaning: &dyn Fn(&str) -> Option<Expression>) -> Option<Expression> {
    let mut reader = Reader { rest: text, meaning };
    let whole = conjunction(reader.list()?);
    reader.rest.trim().is_empty().then_some(whole)
}

fn conjunction(mut claims: Vec<Expression>) -> Expression {
    if claims.len() == 1 { claims.remove(0) } else { Call("and", claims) }
}

fn call(name: &'static str, mut arguments: Vec<Expression>) -> Expression {
    for (place, argument) in arguments.iter_mut().enumerate() {
        if let Call(pair @ PAIR, _) = argument {
            let is_number = !name.starts_with(char::is_alphabetic)
                || matches!(
                    (name, place),
                    ("sqrt" | "abs" | "circle", _) | ("dilate" | "apollonius_circle", 2)
                );
            *pair = if is_number { "dist" } else { "line" };
        }
    }
    Call(name, arguments)
}

impl<'a> Reader<'a> {
    fn sign(&mut self, signs: &[&'static str]) -> Option<&'static str> {
        let rest = self.rest.trim_start();
        let sign = signs.iter().find(|sign| rest.starts_with(**sign))?;
        self.rest = &rest[sign.len()..];
        Some(sign)
    }

    fn run(&mut self, belongs: fn(char) -> bool) -> &'a str {
        let rest = self.rest.trim_start();
        let run;
        (run, self.rest) = rest.split_at(rest.find(|own| !belongs(own)).unwrap_or(rest.len()));
        run
    }

    fn word(&mut self) -> &'a str {
        self.run(|own| own.is_ascii_alphanumeric() || own == '_')
    }

    fn list(&mut self) -> Option<Vec<Expression>> {
        let mut members = vec![self.implication()?];
        while self.sign(&[","]).is_some() {
            members.push(self.implication()?);
        }
        Some(members)
    }

    fn implication(&mut self) -> Option<Expression> {
        self.operands(&["implies"], |reader| {
            reader.operands(&["or"], |reader| reader.operands(&["and"], Self::claim))
        })
    }

    fn claim(&mut self) -> Option<Expression> {
        if self.sign(&["not "]).is_some() {
            return Some(call("not", vec![self.claim()?]));
        }
        let (mut left, mut links) = (self.sum()?, Vec::new());
        while let Some(sign) = self.sign(&RELATIONS).or_else(|| self.sign(&["on ", "⟂", "∥"])) {
            let name = match sign {
                "⟂" => "perpendicular",
                "∥" => "parallel",
                _ => sign.trim_end(),
            };
            let right = self.sum()?;
            links.push(call(name, vec![left, right.clone()]));
            left = right;
        }
        Some(if links.is_empty() { left } else { conjunction(links) })
    }

    fn operands(
        &mut self,
        signs: &[&'static str],
        operand: fn(&mut Self) -> Option<Expression>,
    ) -> Option<Expression> {
        let mut left = operand(self)?;
        while let Some(sign) = self.sign(signs) {
            left = call(sign, vec![left, operand(self)?]);
        }
        Some(left)
    }

    fn sum(&mut self) -> Option<Expression> {
        self.operands(&["+", "-"], |reader| reader.operands(&["*", "/"], Self::signed))
    }

    fn signed(&mut self) -> Option<Expression> {
        if self.sign(&["-"]).is_some() {
            return Some(call("-", vec![self.signed()?]));
        }
        let base = self.atom()?;
        Some(if self.sign(&["^"]).is_some() { call("^", vec![base, self.signed()?]) } else { base })
    }

    fn atom(&mut self) -> Option<Expression> {
        if let Some(sign) = self.sign(&["∠", "∡"]) {
            let word = self.word();
            return Some(call(if sign == "∠" { "angle" } else { "dangle" }, self.names(word)?));
        }
        if self.rest.trim_start().starts_with(|own: char| own.is_ascii_digit()) {
            return self.numeral();
        }
        let word = self.word();
        if self.sign(&["("]).is_none() {
            let mut names = self.names(word)?;
            return if names.len() == 2 {
                Some(Call(PAIR, names))
            } else {
                names.pop().filter(|_| names.is_empty())
            };
        }
        let mut arguments = self.run_of_points().or_else(|| self.list())?;
        self.sign(&[")"])?;
        match word {
            "" if arguments.len() == 1 => arguments.pop(),
            "" => Some(call("", arguments)),
            "intersect" if self.sign(&["other than "]).is_some() => {
                arguments.push(self.atom()?);
                Some(call("other than", arguments))
            }
            "either" => Some(call("either", arguments)),
            _ => Some(call(BUILTINS.split(' ').find(|name| *name == word)?, arguments)),
        }
    }

    /// Three or more names without commas, as in `area(ABC)`. It reads nothing if there are none.
    fn run_of_points(&mut self) -> Option<Vec<Expression>> {
        let mut ahead = Reader { rest: self.rest, meaning: self.meaning };
        let points =
            self.names(ahead.word()).filter(|points| points.len() > 2 && ahead.rest.starts_with(')'))?;
        self.rest = ahead.rest;
        Some(points)
    }

    fn numeral(&mut self) -> Option<Expression> {
        let numeral = self.run(|own| own.is_ascii_digit() || own == '.');
        self.sign(&["°"]);
        let (digits, decimals) =
            (numeral.replace('.', ""), numeral.split_once('.').map_or(0, |(_, end)| end.len()));
        let ten_to = |exponent: usize| Call("^", vec![Whole(10), Whole(exponent as i64)]);
        // A float holds fifteen digits exactly.
        let mut whole = Whole(digits[..digits.len().min(15)].parse().ok()?);
        for start in (15..digits.len()).step_by(15) {
            let group = &digits[start..digits.len().min(start + 15)];
            whole = Call("+", vec![Call("*", vec![whole, ten_to(group.len())]), Whole(group.parse().ok()?)]);
        }
        Some(if decimals == 0 { whole } else { Call("/", vec![whole, ten_to(decimals)]) })
    }

    fn names(&self, word: &str) -> Option<Vec<Expression>> {
        let starts: Vec<usize> = word
            .char_indices()
            .filter(|&(at, own)| at == 0 || own.is_uppercase())
            .map(|(at, _)| at)
            .collect();
        let ends = starts.iter().copied().skip(1).chain([word.len()]);
        starts.iter().zip(ends).map(|(&start, end)| (self.meaning)(&word[start..end])).collect()
    }
}
