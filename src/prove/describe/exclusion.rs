//! Shows in algebra that no generic figure of a case meets some literals.

use super::property::{Literal, Measure, Property, Sum};
use crate::algebra::cases::{Case, Reducer};
use crate::algebra::formula::{Formula, Formulas};
use crate::allowance;
use crate::budget::Stop;
use crate::geometry::PointId;
use crate::geometry::plane::{Sheet, Term};
use crate::translate::{Shape, Translation};

/// What literals ask of a figure, as far as the statement's formulas can say it.
pub struct Demands {
    formulas: Formulas,
    positive: Vec<Formula>,
    nonzero: Vec<Formula>,
}

impl Demands {
    /// `None` if one is an equation: that has figures of its own, which are not generic ones of any case.
    pub fn of(literals: &[Literal], translation: &Translation) -> Option<Demands> {
        let sheet = translation.sheet();
        let (mut positive, mut nonzero) = (Vec::new(), Vec::new());
        for Literal { property, holds } in literals {
            let parts = property.parts().into_iter().filter(|_| *holds);
            let parts = parts.map(|(part, holds)| (Property::Points(part), holds));
            for (property, holds) in parts.chain([(property.clone(), *holds)]) {
                let value = value(&property, translation, &sheet);
                match (property.is_equation(), holds) {
                    (true, true) => return None,
                    (true, false) => nonzero.extend(value.map(|value| value.formula)),
                    (false, _) => {
                        positive.extend(value.map(|value| if holds { value } else { -value }.formula))
                    }
                }
            }
        }
        Some(Demands { formulas: sheet.into_formulas(), positive, nonzero })
    }

    pub fn exclude<R: Reducer>(&self, case: &Case<R>) -> Result<bool, Stop> {
        let shown = case.tower.budget.attempt(2 * allowance::SIGNS_FOR_WORDS, || {
            for &formula in &self.nonzero {
                if case.reducer.clone().vanishes(formula, &self.formulas, &case.tower)? {
                    return Ok(true);
                }
            }
            Ok(!self.positive.is_empty()
                && case.excludes(&self.positive, &self.formulas, allowance::SIGNS_FOR_WORDS)?)
        })?;
        Ok(shown == Some(true))
    }
}

/// A term that is positive where an order holds, and zero where an equation does.
fn value<'s>(property: &Property, translation: &Translation, sheet: &'s Sheet) -> Option<Term<'s>> {
    let at = |point: PointId| sheet.vector(translation.point(point));
    match *property {
        Property::Points(predicate) => Some(predicate.value(at)),
        Property::Alike([first, second]) => Some(first.value(at) * second.value(at)),
        Property::Acute(_) => property
            .parts()
            .into_iter()
            .map(|(obtuse, _)| -obtuse.value(at))
            .reduce(|product, next| product * next),
        Property::SameSide(points, line) => {
            let Shape::Line { anchor, direction } = translation.shapes[line.index()] else { return None };
            let [p, q] = points.map(|point| sheet.vector(direction).cross(at(point) - sheet.vector(anchor)));
            Some(p * q)
        }
        Property::InCircle(point, circle) => {
            let Shape::Circle { center, squared_radius } = translation.shapes[circle.index()] else {
                return None;
            };
            let [squared_radius, _] = sheet.vector([squared_radius; 2]).0;
            Some(squared_radius - at(point).squared_distance(sheet.vector(center)))
        }
        Property::Greater([ref left, ref right]) if *right == Sum::constant(0, 1) => {
            let [(_, Measure::Object(number))] = left.terms[..] else { return None };
            let Shape::Number { signs, .. } = translation.shapes[number.index()] else { return None };
            let [above, below] = sheet.vector(signs).0;
            Some(above * below)
        }
        _ => None,
    }
}
