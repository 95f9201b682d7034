//! Declarations: `point`, `line`, `circle`, `conic`, `number` and `angle`.

use super::names::Split;
use super::operand::Value;
use super::runs::Signature;
use super::statements::Resolver;
use crate::diagnostic::Span;
use crate::geometry::{Act, Definition, Kind, ObjectId, Wanted, builtins};
use crate::syntax::tree::{Declaration, Expression, Name, Origin, Shape, Sort};

/// The kind of a free object, and what a named value must be.
fn kinds(sort: Sort) -> (Kind, Wanted) {
    match sort {
        Sort::Point => (Kind::Point, Wanted::Point),
        Sort::Line => (Kind::Line, Wanted::Line),
        Sort::Circle => (Kind::Circle, Wanted::Circle),
        Sort::Conic => (Kind::Conic, Wanted::Conic),
        Sort::Number => (Kind::Number, Wanted::Number),
        Sort::Angle => (Kind::Angle, Wanted::DirectedAngle),
    }
}

impl Resolver<'_, '_> {
    pub fn declare(&mut self, declaration: &Declaration, span: Span) {
        let Declaration { sort, names, origin, head, conditions } = declaration;
        let objects = self.objects(declaration).unwrap_or_default();
        for name in names {
            self.names.excuse(&name.text, self.line);
        }
        let points: Vec<_> =
            objects.iter().filter_map(|&id| self.theorem.construction.as_point(id)).collect();
        match (sort, origin, &points[..]) {
            (Sort::Point, Origin::Free, &[point]) if !conditions.is_empty() => {
                let claims = self.claims(conditions).iter().map(|claim| claim.object).collect();
                return self.say(Act::SuchThat(point, claims), self.quote(span));
            }
            _ => self.say(Act::Declare(objects), self.quote(*head)),
        }
        self.assume(conditions);
    }

    fn objects(&mut self, declaration: &Declaration) -> Option<Vec<ObjectId>> {
        let Declaration { sort, names, origin, .. } = declaration;
        let definition = match origin {
            Origin::Free if *sort == Sort::Conic => {
                let hint =
                    "write `conic c = conic(A, B, C, D, E)`, or use `ellipse`, `hyperbola` or `parabola`";
                return self.report(declaration.head, "a conic needs a definition", hint);
            }
            Origin::Free => Definition::Free,
            Origin::On(curve) => Definition::On(self.object(curve, Wanted::Locus)?),
            Origin::Through(points) => self.through(*sort, points, names.len())?,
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

    /// The definition of `count` lines or circles through some points.
    fn through(&mut self, sort: Sort, arguments: &[Expression], count: usize) -> Option<Definition> {
        let span = arguments[0].span.to(arguments[arguments.len() - 1].span);
        let operands = self.operands(arguments, &[Signature::Points], span)?;
        let points: Vec<_> =
            operands.iter().map(|&own| self.fitted(own, Wanted::Point, &arguments[0])).collect();
        let points: Vec<ObjectId> = points.into_iter().collect::<Option<_>>()?;
        let construction = &mut self.theorem.construction;
        let mut through = points.iter().filter_map(|&point| construction.as_point(point));
        let (builtin, most) = if sort == Sort::Line { ("line", 2) } else { ("circumcircle", 3) };
        match points.len() {
            1 if sort == Sort::Line => through.next().map(Definition::Through),
            given if given < most => Some(Definition::CircleThrough(through.collect())),
            given if given == most && count == 1 => {
                Some(Definition::Call(builtins::named(builtin).next()?, points))
            }
            _ => {
                let message = format!("{most} points already fix one {}", sort.keyword());
                self.report(span, message, "declare one, and `assume` that further points are `on` it")
            }
        }
    }

    fn name_value(&mut self, sort: Sort, names: &[Name], expression: &Expression) -> Option<Vec<ObjectId>> {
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
        let mut operand = self.operand(expression);
        if let (Sort::Line, Value::Object(id)) = (sort, operand.value) {
            // The inverse of a curve is a line where it is declared as one.
            operand.value = Value::Object(self.theorem.construction.recast(id, Kind::Line).unwrap_or(id));
        }
        let is_angle = sort == Sort::Number
            && !self.fits(operand, Wanted::Number)
            && self.fits(operand, Wanted::DirectedAngle);
        let mut value =
            self.fitted(operand, kinds(if is_angle { Sort::Angle } else { sort }).1, expression)?;
        let construction = &mut self.theorem.construction;
        // A definition may hand back a point that was chosen long ago.
        let is_choice = matches!(expression.shape, Shape::Call(..))
            && construction.is_two_valued(value)
            && construction[value].name.is_none();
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
                let hint = "two names take the common points of two curves, or a pair of tangents";
                self.report(names[0].span.to(names[names.len() - 1].span), message, hint)
            }
        }
    }
}
