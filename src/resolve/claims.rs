//! `assume` and `prove`, and the connectives between claims.

use super::operand::Operand;
use super::statements::Resolver;
use crate::diagnostic::Span;
use crate::geometry::builtins::logic::{AND, IMPLIES, OR};
use crate::geometry::{Act, Kind, ObjectId, Wanted, source};
use crate::syntax::tree::{Connective, Expression, Relation, Shape};

/// One of the claims that an expression comes to.
pub struct Claim {
    pub object: ObjectId,
    span: Span,
    /// What says it alone, if the span says more.
    text: Option<String>,
}

fn equivalence_in(expression: &Expression) -> Option<Span> {
    match expression.shape {
        Shape::Logic(Connective::Iff, _) => Some(expression.span),
        _ => expression.parts().into_iter().find_map(equivalence_in),
    }
}

impl Resolver<'_, '_> {
    pub fn assume(&mut self, expressions: &[Expression]) {
        for claim in self.claims(expressions) {
            self.say(Act::Assume(claim.object), format!("assume {}", self.text_of(&claim)));
        }
    }

    pub fn prove(&mut self, expressions: &[Expression]) {
        for claim in self.claims(expressions) {
            match self.obstacle(claim.object) {
                None => self.say(Act::Prove(claim.object), format!("prove {}", self.text_of(&claim))),
                Some([message, hint]) => drop(self.report::<()>(claim.span, message, hint)),
            }
        }
    }

    fn text_of(&self, claim: &Claim) -> String {
        claim.text.clone().unwrap_or_else(|| self.quote(claim.span))
    }

    /// Why a claim cannot be proved, and what to do.
    fn obstacle(&self, claim: ObjectId) -> Option<[String; 2]> {
        let construction = &self.theorem.construction;
        let conclusion = construction.as_implication(claim).map_or(claim, |[_, conclusion]| conclusion);
        let parts = construction.parts(conclusion, &[&AND, &OR]);
        let part = parts.into_iter().find(|&part| construction[part].kind == Kind::Restriction)?;
        if construction.as_implication(part).is_some() {
            let hint = "write `X and Y implies Z` for two premises, or `assume` the outer premise";
            return Some(["an implication can be proved only as a whole claim", hint].map(str::to_owned));
        }
        let message = "inequalities, negations and claims of order can be assumed, but not proved";
        let written = source::write(construction, part);
        let hint = if part == claim {
            "`prove` takes equations, and claims such as `collinear` and `on`".to_owned()
        } else if part == conclusion {
            format!("`{written}` can stand before `implies`, but not after it or beside `iff`")
        } else {
            format!("`{written}` can stand before `implies`, but in no conclusion")
        };
        Some([message.to_owned(), hint])
    }

    /// The claims of some expressions, each of which stands alone. Those with a mistake are left out.
    pub fn claims(&mut self, expressions: &[Expression]) -> Vec<Claim> {
        expressions.iter().flat_map(|expression| self.conjuncts(expression)).flatten().collect()
    }

    /// Takes an expression apart at `and`, at the links of a chain, and into the directions of `iff`.
    fn conjuncts(&mut self, expression: &Expression) -> Vec<Option<Claim>> {
        match &expression.shape {
            Shape::Logic(Connective::And, parts) => {
                parts.iter().flat_map(|part| self.conjuncts(part)).collect()
            }
            Shape::Logic(Connective::Iff, sides) => self.equivalences(sides),
            Shape::Comparison(first, others) => self.links(first, others),
            _ => {
                let Some(claim) = self.object(expression, Wanted::Claim) else { return vec![None] };
                // A definition may stand for several.
                let construction = &self.theorem.construction;
                let part = |object| {
                    let text = (object != claim).then(|| source::write(construction, object));
                    Some(Claim { object, span: expression.span, text })
                };
                construction.parts(claim, &[&AND]).into_iter().map(part).collect()
            }
        }
    }

    /// A comparison, or claims with connectives between them, as one claim.
    pub fn one_claim(&mut self, expression: &Expression) -> Option<ObjectId> {
        let (connective, claims) = match &expression.shape {
            Shape::Logic(Connective::Or, parts) => (&OR, self.each_claim(parts)),
            Shape::Logic(Connective::Implies, parts) => (&IMPLIES, self.each_claim(parts)),
            _ => (&AND, self.conjuncts(expression).into_iter().map(|claim| Some(claim?.object)).collect()),
        };
        match claims.into_iter().collect::<Option<Vec<_>>>()? {
            claims if claims.len() == 1 => Some(claims[0]),
            claims => Some(self.theorem.construction.connect(connective, claims)),
        }
    }

    fn each_claim(&mut self, expressions: &[Expression]) -> Vec<Option<ObjectId>> {
        expressions.iter().map(|expression| self.object(expression, Wanted::Claim)).collect()
    }

    /// The two directions of `iff`.
    fn equivalences(&mut self, sides: &[Expression]) -> Vec<Option<Claim>> {
        // Each side stands in both directions, so every further level would double the claim.
        if let Some(inner) = sides.iter().find_map(equivalence_in) {
            return vec![self.report(
                inner,
                "this `iff` is inside another",
                "write it out with `implies` and `and`",
            )];
        }
        let (claims, span) = (self.each_claim(sides), sides[0].span.to(sides[1].span));
        let direction = |[from, to]: [usize; 2]| {
            let object = self.theorem.construction.connect(&IMPLIES, vec![claims[from]?, claims[to]?]);
            let text = format!("{} implies {}", self.quote(sides[from].span), self.quote(sides[to].span));
            Some(Claim { object, span, text: Some(text) })
        };
        [[0, 1], [1, 0]].map(direction).into()
    }

    fn links(&mut self, first: &Expression, others: &[(Relation, Expression)]) -> Vec<Option<Claim>> {
        let mut left = self.operand(first);
        let mut claims = Vec::new();
        for (place, (relation, right)) in others.iter().enumerate() {
            let right = self.operand(right);
            let span = left.span.to(right.span);
            let is_unequal = |relation: &Relation| relation.negated && relation.builtin == "=";
            let mut claim = self.apply(relation.builtin, &[left, right], span);
            if place > 0 && is_unequal(relation) && is_unequal(&others[place - 1].0) {
                claim = self.report(
                    span,
                    "a chain of `!=` does not say whether its ends differ",
                    "write each pair on its own",
                );
            } else if relation.negated {
                claim = self.apply("not", &[Operand::of(claim, span)], span);
            }
            claims.push(claim.map(|object| Claim { object, span, text: None }));
            left = right;
        }
        claims
    }
}
