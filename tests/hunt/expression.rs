//! Expressions and claims, and how they are written in `.geo`.

#[derive(Clone, Debug, PartialEq)]
pub enum Expression {
    /// By its place among the objects of the script.
    Object(usize),
    Whole(i64),
    /// A built-in or an operator; also `and`, `other than`, and coordinates, which have the empty name.
    Call(&'static str, Vec<Expression>),
    /// In a form: a sort, and a digit if the part recurs.
    Hole(char, Option<char>),
}

use Expression::{Call, Hole, Object, Whole};

pub const RELATIONS: [&str; 6] = ["<=", ">=", "!=", "=", "<", ">"];

impl Expression {
    /// The expression and all that is within it.
    pub fn parts(&self) -> Vec<&Expression> {
        let (mut parts, mut next) = (vec![self], 0);
        while let Some(&part) = parts.get(next) {
            parts.extend(part.arguments());
            next += 1;
        }
        parts
    }

    pub fn arguments(&self) -> &[Expression] {
        if let Call(_, arguments) = self { arguments } else { &[] }
    }

    pub fn objects(&self) -> Vec<usize> {
        self.parts()
            .iter()
            .filter_map(|part| if let Object(place) = part { Some(*place) } else { None })
            .collect()
    }

    /// The claims of a list or chain, or else the expression itself.
    pub fn members(&self) -> Vec<Expression> {
        match self {
            Call("and", claims) => claims.iter().flat_map(Expression::members).collect(),
            _ => vec![self.clone()],
        }
    }

    pub fn replace(&mut self, part: &Expression, by: &Expression) {
        if self == part {
            *self = by.clone();
        } else if let Call(_, arguments) = self {
            arguments.iter_mut().for_each(|own| own.replace(part, by));
        }
    }

    /// Higher for what binds tighter.
    fn precedence(&self) -> usize {
        match self {
            Call("+" | "-", _) | Whole(..0) => 1,
            Call("*" | "/", _) => 2,
            Call("^", _) => 3,
            _ => 4,
        }
    }

    pub fn written(&self, names: &[String]) -> String {
        let (name, arguments) = match self {
            Object(place) => return names[*place].clone(),
            Whole(whole) => return whole.to_string(),
            Hole(sort, _) => return sort.to_string(),
            Call(name, arguments) => (*name, &arguments[..]),
        };
        let texts: Vec<String> = arguments.iter().map(|own| own.written(names)).collect();
        let operand = |place: usize, least: usize| {
            if arguments[place].precedence() < least {
                format!("({})", texts[place])
            } else {
                texts[place].clone()
            }
        };
        match (name, arguments) {
            ("line" | "dist", [Object(_), Object(_)]) if !texts[1].starts_with('l') => texts.concat(),
            ("angle", [Object(_), Object(_), Object(_)]) => format!("∠{}", texts.concat()),
            ("dangle", [Object(_), Object(_), Object(_)]) => format!("∡{}", texts.concat()),
            ("-", [_]) => format!("-{}", operand(0, 4)),
            ("^", _) => format!("{}^{}", operand(0, 4), operand(1, 4)),
            ("+" | "-" | "*" | "/", _) => {
                format!("{} {name} {}", operand(0, self.precedence()), operand(1, self.precedence() + 1))
            }
            ("not", _) if texts[0].starts_with('-') => format!("not ({})", texts[0]),
            ("not", _) => format!("not {}", texts[0]),
            ("and", _) => texts.join(", "),
            ("other than", _) => format!("intersect({}, {}) other than {}", texts[0], texts[1], texts[2]),
            _ if RELATIONS.contains(&name) => texts.join(&format!(" {name} ")),
            _ => format!("{name}({})", texts.join(", ")),
        }
    }
}
