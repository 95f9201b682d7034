//! Expressions and claims, and how they are written in `.geo`.

#[derive(Clone, Debug, PartialEq)]
pub enum Expression {
    /// By its place among the objects of the script.
    Object(usize),
    Whole(i64),
    /// A built-in or an operator; also `other than`, the words of a named figure, coordinates, which have the empty
    /// name, and `either`, which is for drawing and has the value of any of its arguments.
    Call(&'static str, Vec<Expression>),
    /// In a form: a sort, and a digit if the part recurs.
    Hole(char, Option<char>),
}

use Expression::{Call, Hole, Object, Whole};

pub const RELATIONS: [&str; 6] = ["<=", ">=", "!=", "=", "<", ">"];

/// Points are now and then written as a run, as in `area(ABC)`.
const TAKE_RUNS: [&str; 8] =
    ["area", "perimeter", "circumcircle", "incenter", "orthocenter", "collinear", "convex", "parallelogram"];

pub fn listed(expressions: &[Expression], names: &[String]) -> String {
    Vec::from_iter(expressions.iter().map(|own| own.written(names))).join(", ")
}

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

    /// What a claim after `prove` assumes, and what it concludes.
    pub fn implication(&self) -> (Option<&Expression>, &Expression) {
        match self {
            Call("implies", sides) => (Some(&sides[0]), &sides[1]),
            _ => (None, self),
        }
    }

    pub fn converse(&self) -> Option<Expression> {
        let (premise, conclusion) = self.implication();
        Some(Call("implies", vec![conclusion.clone(), premise?.clone()]))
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
            Call("and" | "or" | "implies", _) => 0,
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
            match &arguments[place] {
                Call("and", claims) => {
                    let texts = claims.iter().map(|own| format!("({})", own.written(names)));
                    format!("({})", Vec::from_iter(texts).join(" and "))
                }
                // Here `AB` would be a length.
                Call("line", points) if least == 0 => format!("line({})", listed(points, names)),
                argument if argument.precedence() < least => format!("({})", texts[place]),
                _ => texts[place].clone(),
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
            ("not", _) => format!("not {}", operand(0, 1)),
            ("or" | "implies", _) => {
                Vec::from_iter((0..texts.len()).map(|at| operand(at, 1))).join(&format!(" {name} "))
            }
            ("and", _) => texts.join(", "),
            ("other than", _) => format!("intersect({}, {}) other than {}", texts[0], texts[1], texts[2]),
            _ if RELATIONS.contains(&name) => format!("{} {name} {}", operand(0, 0), operand(1, 0)),
            (_, [Object(0), ..])
                if TAKE_RUNS.contains(&name) && arguments.iter().all(|own| matches!(own, Object(_))) =>
            {
                format!("{name}({})", texts.concat())
            }
            _ => format!("{name}({})", texts.join(", ")),
        }
    }
}
