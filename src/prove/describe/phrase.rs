//! Literals in English, and as claims for `assume`.

use num_rational::BigRational;

use super::property::{Literal, Measure, Property, Sum, ids};
use crate::geometry::{Construction, ObjectId, PointId, source, words};
use crate::translate::Predicate;

/// How the opposite of an order is written.
#[derive(Clone, Copy, PartialEq)]
pub enum Border {
    /// With `not`, which reads best but takes in the border.
    Included,
    Excluded,
}

/// Builds the claims in a copy of the theorem's construction, so that the language itself words and writes them.
pub struct Writer(Construction);

impl Writer {
    pub fn new(construction: &Construction) -> Self {
        Writer(construction.clone())
    }

    pub fn text(&mut self, literals: &[Literal]) -> Option<String> {
        // After other words, the claim only keeps special figures out.
        let own_words = literals.iter().take_while(|literal| !literal.is_claim()).count();
        let literals = if own_words > 0 { &literals[..own_words] } else { literals };
        if let Some(measures) = chain(literals) {
            let measures: Vec<ObjectId> =
                measures.into_iter().map(|own| self.measure(own)).collect::<Option<_>>()?;
            return Some(
                measures.iter().map(|&id| words::mention(&self.0, id)).collect::<Vec<_>>().join(" = "),
            );
        }
        let phrases: Vec<String> =
            literals.iter().map(|literal| self.words(literal)).collect::<Option<_>>()?;
        let is_plain = phrases.len() < 3
            && phrases.iter().all(|phrase| !phrase.contains(" and ") && !phrase.contains(','));
        Some(phrases.join(if is_plain { " and " } else { ", and " }))
    }

    /// `None` if the language cannot say it.
    pub fn assume(&mut self, literals: &[Literal], border: Border) -> Option<Vec<String>> {
        let mut texts: Vec<String> = Vec::new();
        for literal in literals {
            for claim in self.claims(literal, border)? {
                texts.extend(Some(source::write(&self.0, claim)).filter(|text| !texts.contains(text)));
            }
        }
        Some(texts)
    }

    fn words(&mut self, literal: &Literal) -> Option<String> {
        let Literal { property, holds } = literal;
        let wordings = match *property {
            Property::Points(Predicate::Perpendicular([a, b, c, d]))
                if [a, b].contains(&c) || [a, b].contains(&d) =>
            {
                let corner = if [c, d].contains(&a) { a } else { b };
                let end = |[p, q]: [PointId; 2]| if p == corner { q } else { p };
                let wording = if *holds { "{angle 0 1 2} = 90°" } else { "{angle 0 1 2} ≠ 90°" };
                return Some(words::phrase(&self.0, wording, &ids(&[end([a, b]), corner, end([c, d])])));
            }
            Property::Points(predicate) => return Some(predicate.words(&self.0, *holds)),
            Property::Alike([first, second]) => {
                return Some(format!(
                    "{} exactly when {}",
                    first.words(&self.0, true),
                    second.words(&self.0, *holds)
                ));
            }
            Property::SameSide(..) => {
                ["{0} and {1} lie on the same side of {2}", "{0} and {1} lie on opposite sides of {2}"]
            }
            Property::InCircle(..) => ["{0} lies inside {1}", "{0} lies outside {1}"],
            Property::InTriangle(_) => {
                ["{0} lies inside the triangle {corners 1..}", "{0} lies outside the triangle {corners 1..}"]
            }
            Property::Convex(_) => ["{polygon *} is convex", "{polygon *} is not convex"],
            Property::Acute(_) => ["the triangle {corners *} is acute", "the triangle {corners *} is obtuse"],
            Property::Equal(_) | Property::Greater(_) | Property::Claim(_) => {
                let claim = self.claims(literal, Border::Excluded)?[0];
                return Some(words::define(&self.0, claim));
            }
        };
        Some(words::phrase(&self.0, wordings[usize::from(!holds)], &property.objects()))
    }

    fn call(&mut self, name: &str, arguments: &[ObjectId]) -> Option<ObjectId> {
        self.0.call(name, arguments).ok()
    }

    fn of_points(&mut self, name: &str, points: &[PointId]) -> Option<ObjectId> {
        self.call(name, &ids(points))
    }

    fn fraction(&mut self, (above, below): (i64, i64)) -> Option<ObjectId> {
        self.0.constant(BigRational::new(above.into(), below.into())).ok()
    }

    fn measure(&mut self, measure: Measure) -> Option<ObjectId> {
        let base = match measure {
            Measure::Length(ends) => return self.of_points("dist", &ends),
            Measure::Angle(corner) => return self.of_points("angle", &corner),
            Measure::Object(id) => return Some(id),
            Measure::SquaredLength(ends) => self.of_points("dist", &ends)?,
            Measure::SquaredObject(id) => id,
        };
        let two = self.fraction((2, 1))?;
        self.call("^", &[base, two])
    }

    fn sum(&mut self, sum: &Sum) -> Option<ObjectId> {
        let mut terms = Vec::new();
        for &(factor, measure) in &sum.terms {
            let operands = [self.fraction((factor, 1))?, self.measure(measure)?];
            terms.push(if factor == 1 { operands[1] } else { self.call("*", &operands)? });
        }
        if sum.constant.0 != 0 || terms.is_empty() {
            terms.push(self.fraction(sum.constant)?);
        }
        terms[1..].iter().try_fold(terms[0], |total, &term| self.call("+", &[total, term]))
    }

    /// A claim on two objects that are each made from two points.
    fn of_pairs(&mut self, name: &str, maker: &str, [a, b, c, d]: [PointId; 4]) -> Option<ObjectId> {
        let operands = [self.of_points(maker, &[a, b])?, self.of_points(maker, &[c, d])?];
        self.call(name, &operands)
    }

    fn compare(&mut self, value: ObjectId, is_greater: bool, border: i64) -> Option<ObjectId> {
        let border = self.fraction((border, 1))?;
        self.call(if is_greater { ">" } else { "<" }, &[value, border])
    }

    fn product(&mut self, factors: &[ObjectId]) -> Option<ObjectId> {
        factors[1..].iter().try_fold(factors[0], |so_far, &next| self.call("*", &[so_far, next]))
    }

    /// Two signed areas whose product is positive where an order holds, or a cosine that is negative there.
    fn factors(&mut self, order: Predicate) -> Option<Vec<ObjectId>> {
        match order {
            Predicate::SameSide([p, q, a, b]) => {
                [p, q].iter().map(|&own| self.of_points("signed_area", &[a, b, own])).collect()
            }
            Predicate::Between(corner) | Predicate::Obtuse(corner) => {
                let angle = self.of_points("angle", &corner)?;
                Some(vec![self.call("cos", &[angle])?])
            }
            _ => None,
        }
    }

    fn turns(&mut self, first: [PointId; 3], second: [PointId; 3], are_alike: bool) -> Option<ObjectId> {
        let areas = [self.of_points("signed_area", &first)?, self.of_points("signed_area", &second)?];
        let product = self.call("*", &areas)?;
        self.compare(product, are_alike, 0)
    }

    fn claims(&mut self, Literal { property, holds }: &Literal, border: Border) -> Option<Vec<ObjectId>> {
        let (holds, is_strict) = (*holds, !holds && border == Border::Excluded);
        let claim = match *property {
            Property::Points(predicate) => return self.claims_of_points(predicate, holds, is_strict),
            Property::InCircle(point, circle) => {
                let power = self.call("power", &[point.into(), circle])?;
                return Some(vec![self.compare(power, !holds, 0)?]);
            }
            Property::Greater([ref left, ref right]) => {
                let sides = [self.sum(left)?, self.sum(right)?];
                return Some(vec![self.call(if holds { ">" } else { "<" }, &sides)?]);
            }
            Property::Alike([first, second]) => {
                let factors = [self.factors(first)?, self.factors(second)?].concat();
                let product = self.product(&factors)?;
                let is_cosine = |order: Predicate| !matches!(order, Predicate::SameSide(_));
                return Some(vec![self.compare(
                    product,
                    holds == (is_cosine(first) == is_cosine(second)),
                    0,
                )?]);
            }
            Property::Acute(_) if holds => {
                let parts = property
                    .parts()
                    .into_iter()
                    .map(|(part, holds)| self.claims_of_points(part, holds, true));
                return Some(parts.collect::<Option<Vec<_>>>()?.concat());
            }
            Property::SameSide([p, q], line) if is_strict => {
                let image = self.call("reflect", &[q.into(), line])?;
                return Some(vec![self.call("same_side", &[p.into(), image, line])?]);
            }
            Property::Acute(_) => {
                // Only in an obtuse triangle is the product of the cosines negative.
                let cosines = property.parts().into_iter().map(|(obtuse, _)| self.factors(obtuse));
                let cosines = cosines.collect::<Option<Vec<_>>>()?.concat();
                let product = self.product(&cosines)?;
                return Some(vec![self.compare(product, false, 0)?]);
            }
            Property::InTriangle(_) | Property::Convex(_) if is_strict => return None,
            Property::SameSide(..) => self.call("same_side", &property.objects())?,
            Property::InTriangle(points) => self.of_points("inside", &points)?,
            Property::Convex(points) => self.of_points("convex", &points)?,
            Property::Equal([ref left, ref right]) => {
                let sides = [self.sum(left)?, self.sum(right)?];
                self.call("=", &sides)?
            }
            Property::Claim(claim) => claim,
        };
        Some(vec![if holds { claim } else { self.call("not", &[claim])? }])
    }

    fn claims_of_points(
        &mut self,
        predicate: Predicate,
        holds: bool,
        is_strict: bool,
    ) -> Option<Vec<ObjectId>> {
        use Predicate::*;
        let compared = |writer: &mut Self, name: &str, points: &[PointId], border: i64| {
            let value = writer.of_points(name, points)?;
            Some(vec![writer.compare(value, holds, border)?])
        };
        let claims = match predicate {
            Obtuse(corner) => return compared(self, "angle", &corner, 90),
            CounterClockwise(corners) => return compared(self, "signed_area", &corners, 0),
            SameDirection(ends) => return compared(self, "ratio", &ends, 0),
            Longer(ends) => return Some(vec![self.of_pairs(if holds { ">" } else { "<" }, "dist", ends)?]),
            SameOrientation(first, second) => return Some(vec![self.turns(first, second, holds)?]),
            SameSide([p, q, a, b]) if is_strict => {
                return Some(vec![self.turns([a, b, p], [a, b, q], false)?]);
            }
            SameSide([p, q, a, b]) => {
                let line = self.of_points("line", &[a, b])?;
                vec![self.call("same_side", &[p.into(), q.into(), line])?]
            }
            Between(points @ [a, middle, b]) if is_strict => vec![
                self.of_points("between", &points)?,
                self.of_points("=", &[middle, a])?,
                self.of_points("=", &[middle, b])?,
            ],
            Between(points) => vec![self.of_points("between", &points)?],
            Coincide(points) => vec![self.of_points("=", &points)?],
            Collinear(points) => vec![self.of_points("collinear", &points)?],
            Concyclic(points) => vec![self.of_points("concyclic", &points)?],
            EqualLengths(ends) => vec![self.of_pairs("=", "dist", ends)?],
            Parallel(ends) => vec![self.of_pairs("parallel", "line", ends)?],
            Perpendicular(ends) => vec![self.of_pairs("perpendicular", "line", ends)?],
        };
        claims.into_iter().map(|claim| if holds { Some(claim) } else { self.call("not", &[claim]) }).collect()
    }
}

/// The measures, if several literals say no more than that they are all equal.
fn chain(literals: &[Literal]) -> Option<Vec<Measure>> {
    let mut measures = Vec::new();
    for literal in literals {
        for measure in literal.property.equated().filter(|_| literal.holds)? {
            measures.extend(Some(measure).filter(|measure| !measures.contains(measure)));
        }
    }
    (literals.len() > 1 && measures.len() == literals.len() + 1).then_some(measures)
}
