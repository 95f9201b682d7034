//! Declarations: `point`, `line`, `circle`, `number`, `angle` and `triangle`.

use super::names::Split;
use super::statements::Resolver;
use crate::diagnostic::Span;
use crate::geometry::{Act, Definition, Kind, ObjectId, Wanted};
use crate::syntax::tree::{Declaration, Expression, Name, Origin, Shape, Sort};

/// The kind of a free object, and what a named value must be.
fn kinds(sort: Sort) -> (Kind, Wanted) {
    match sort {
        Sort::Point | Sort::Triangle => (Kind::Point, Wanted::Point),
        Sort::Line => (Kind::Line, Wanted::Line),
        Sort::Circle => (Kind::Circle, Wanted::Circle),
        Sort::Number => (Kind::Number, Wanted::Number),
        Sort::Angle => (Kind::Angle, Wanted::DirectedAngle),
    }
}

impl<'s> Resolver<'s> {
    pub fn declare(&mut self, declaration: &'s Declaration, span: Span) {
        let Declaration { sort, names, origin, head, conditions } = declaration;
        let objects = self.objects(declaration).unwrap_or_default();
        for name in names {
            self.names.excuse(&name.text, self.line);
        }
        let points: Vec<_> =
            objects.iter().filter_map(|&id| self.theorem.construction.as_point(id)).collect();
        match (sort, origin, &points[..]) {
            (Sort::Point, Origin::Free, &[point]) if !conditions.is_empty() => {
                let claims = conditions.iter().flat_map(|condition| self.claims(condition));
                let claims = claims.filter_map(|(claim, _)| claim).collect();
                return self.say(Act::SuchThat(point, claims), "", span);
            }
            (Sort::Triangle, _, &[a, b, c]) => self.say(Act::Triangle([a, b, c]), "", *head),
            _ => self.say(Act::Declare(objects), "", *head),
        }
        self.assume(conditions);
    }

    fn objects(&mut self, declaration: &'s Declaration) -> Option<Vec<ObjectId>> {
        let Declaration { sort, names, origin, .. } = declaration;
        let definition = match origin {
            Origin::Free => Definition::Free,
            Origin::On(curve) => Definition::On(self.object(curve, Wanted::Curve)?),
            Origin::Through(point) => Definition::Through(self.point(point)?),
            Origin::Center(point) => Definition::About(self.point(point)?),
            Origin::Value(value) => return self.name_value(*sort, names, value),
        };
        let mut objects = Vec::with_capacity(names.len());
        for name in names {
            let is_angle = *sort == Sort::Number && self.angles.contains(&*name.text);
            let kind = if is_angle { Kind::Angle } else { kinds(*sort).0 };
            let object = self.theorem.construction.add(kind, definition.clone());
            objects.extend(self.bind(name, object));
        }
        Some(objects)
    }

    fn name_value(
        &mut self,
        sort: Sort,
        names: &'s [Name],
        expression: &'s Expression,
    ) -> Option<Vec<ObjectId>> {
        if let (Sort::Angle, Split::Unique(points)) = (sort, self.names.split(&names[0].text, 3)) {
            let message =
                format!("this would name a value `{}`, and say nothing of the points", names[0].text);
            return self.report(
                names[0].span,
                message,
                format!("write `assume angle({}) = …`", points.join(", ")),
            );
        }
        let count_before = self.theorem.construction.len();
        let operand = self.operand(expression);
        let is_angle = sort == Sort::Number
            && !self.fits(operand, Wanted::Number)
            && self.fits(operand, Wanted::DirectedAngle);
        let mut value =
            self.fitted(operand, kinds(if is_angle { Sort::Angle } else { sort }).1, expression)?;
        let construction = &mut self.theorem.construction;
        let is_choice = matches!(expression.shape, Shape::Call(..)) && construction.is_two_valued(value);
        let kind = construction[value].kind;
        if is_choice && value.index() < count_before {
            // Each declaration chooses anew.
            value = construction.add(kind, construction[value].definition.clone());
        }
        match names {
            [name] => Some(vec![self.bind(name, value)?]),
            [first, second] if is_choice => {
                let first = self.bind(first, value)?;
                let twin = self.theorem.construction.add(kind, Definition::Twin(first));
                Some(vec![first, self.bind(second, twin)?])
            }
            _ => {
                let message = format!(
                    "there are {} names for {}",
                    names.len(),
                    if is_choice { "two values" } else { "one value" }
                );
                let hint = "two names take the common points of a circle and a line or circle, or the tangents from a point";
                self.report(names[0].span.to(names[names.len() - 1].span), message, hint)
            }
        }
    }
}
