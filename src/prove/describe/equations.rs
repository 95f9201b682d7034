//! The equations that are true in some cases and not in others: of points, and of lengths, angles and numbers.
//!
//! They are too many to try in every sample, so each must first show in one of a few.

use num_integer::Integer;
use rustc_hash::FxHashSet;

use super::property::{Measure, NEGLIGIBLE, Property, Sum, View};
use super::samples::Samples;
use super::subjects::Subjects;
use super::{Finding, cost};
use crate::geometry::ObjectId;
use crate::translate::Predicate;

/// Equations of points are taken over this many, and relations of lengths and angles over fewer.
const POINTS: usize = 12;
const POINTS_OF_MEASURES: usize = 6;
/// Named numbers that are related three at a time.
const NUMBERS_OF_SUMS: usize = 5;
const LARGEST_DENOMINATOR: i64 = 12;
const LARGEST_VALUE: f64 = 1e4;

/// `screens` is the number of holding samples, and of failing ones, that are looked at first.
pub fn find(samples: &Samples, subjects: &Subjects, screens: usize, has_scale: bool) -> Vec<Finding> {
    let views =
        [samples.holding, samples.failing].map(|set| samples.members(set & samples.typical).take(screens));
    let views: Vec<&View> = views.into_iter().flatten().map(|sample| &sample.view).collect();
    let is_telling = |property: &Property| {
        let shows = |view: &&View| view.truth(property) == Some(true);
        views.iter().any(shows) && !views.iter().all(shows)
    };
    let of_points = subjects.vocabulary(POINTS).equations().into_iter().map(Property::Points);
    let mut properties: Vec<Property> = of_points.filter(is_telling).collect();
    let mut seen = FxHashSet::default();
    for view in &views {
        let relations = relations(view, subjects, has_scale).into_iter();
        properties.extend(relations.filter(|property| seen.insert(property.clone())).filter(is_telling));
    }
    let finding = |property: Property| {
        let (truths, mut objects) = (samples.truths(|view| view.truth(&property)), property.objects());
        objects.sort_unstable();
        objects.dedup();
        // What is true where the claim holds is seldom news, and least of all if it speaks of the same objects.
        let staleness = match truths.yes & samples.holding & samples.typical {
            0 => 0,
            _ if objects.iter().all(|&id| subjects.is_claimed(id)) => cost::RESTATING,
            _ => cost::FOLLOWING,
        };
        Finding { cost: own_cost(&property) + subjects.cost(&objects) + staleness, property, truths }
    };
    // A thin figure meets many equations nearly, and alone vouches for none.
    let is_borne_out = |finding: &Finding| {
        let shown = finding.truths.yes & samples.typical;
        let is_all_of_its_case =
            |place: usize| samples.those(|other| other.place == place) & samples.typical == shown;
        shown.count_ones() > 1 || samples.members(shown).any(|sample| is_all_of_its_case(sample.place))
    };
    properties.into_iter().map(finding).filter(is_borne_out).collect()
}

fn own_cost(property: &Property) -> u32 {
    let extra = match property {
        Property::Points(Predicate::Coincide(_)) => 0,
        &Property::Points(Predicate::EqualLengths([a, b, c, d]) | Predicate::Perpendicular([a, b, c, d])) => {
            if [a, b].contains(&c) || [a, b].contains(&d) {
                1
            } else {
                4
            }
        }
        Property::Points(Predicate::Collinear(_) | Predicate::Parallel(_)) => 2,
        Property::Equal(sides) => {
            let term = |&(factor, measure): &(i64, Measure)| match measure {
                Measure::Object(_) => factor as u32,
                Measure::Length(_) | Measure::Angle(_) => 2 + factor as u32,
                Measure::SquaredLength(_) | Measure::SquaredObject(_) => 4 + factor as u32,
            };
            sides.iter().flat_map(|side| &side.terms).map(term).sum()
        }
        _ => 6,
    };
    cost::EQUATION + extra
}

/// The values and small whole relations of measures that are true in one figure.
fn relations(view: &View, subjects: &Subjects, has_scale: bool) -> Vec<Property> {
    let vocabulary = subjects.vocabulary(POINTS_OF_MEASURES);
    let mut found = Relations { view, found: Vec::new() };
    let objects = |ids: &[ObjectId], measure: fn(ObjectId) -> Measure| -> Vec<Measure> {
        ids.iter().map(|&id| measure(id)).collect()
    };

    // Straight and right angles are told as points that are collinear and lines that are perpendicular.
    let is_oblique = |&corner: &Measure| view.value(corner).is_some_and(|degrees| !is_whole(degrees / 90.0));
    let mut angles: Vec<Measure> = vocabulary.corners().map(Measure::Angle).filter(is_oblique).collect();
    angles.extend(objects(&subjects.angles, Measure::Object));
    found.values(&angles, 2);
    found.pairs(&angles, &[(1, 1, 0), (1, 2, 0), (2, 1, 0), (1, -1, 180), (1, 1, 90), (-1, -1, 90)]);

    let segments: Vec<_> = vocabulary.segments().collect();
    let lengths: Vec<Measure> = segments.iter().map(|&ends| Measure::Length(ends)).collect();
    let squares: Vec<Measure> = segments.iter().map(|&ends| Measure::SquaredLength(ends)).collect();
    let multiples = [(1, 2, 0), (2, 1, 0), (1, 3, 0), (3, 1, 0), (2, 3, 0), (3, 2, 0)];
    for measures in [&lengths, &squares] {
        found.pairs(measures, &multiples);
        found.values(measures, if has_scale { LARGEST_DENOMINATOR } else { 0 });
    }
    for [a, b, c] in subjects.theorem.triangles().take(POINTS_OF_MEASURES) {
        for measure in [Measure::Length, Measure::SquaredLength] {
            found.triples(&[[a, b], [a, c], [b, c]].map(measure));
        }
    }

    let numbers = objects(&subjects.numbers, Measure::Object);
    // Where the theorem leaves the scale open, the frame has chosen the values of lengths.
    let is_fixed = |&id: &ObjectId| has_scale || subjects.is_pure_number(id);
    let fixed: Vec<ObjectId> = subjects.numbers.iter().copied().filter(is_fixed).collect();
    for measure in [Measure::Object, Measure::SquaredObject] {
        found.values(&objects(&fixed, measure), LARGEST_DENOMINATOR);
    }
    found.pairs(&numbers, &[(1, 1, 0), (1, -1, 0)]);
    found.pairs(&numbers, &multiples);
    found.triples(&numbers[..numbers.len().min(NUMBERS_OF_SUMS)]);
    found.found
}

fn is_whole(value: f64) -> bool {
    (value - value.round()).abs() <= NEGLIGIBLE
}

struct Relations<'a> {
    view: &'a View,
    found: Vec<Property>,
}

impl Relations<'_> {
    fn measured(&self, measures: &[Measure]) -> Vec<(Measure, f64)> {
        measures.iter().filter_map(|&measure| Some((measure, self.view.value(measure)?))).collect()
    }

    /// Notes that the terms sum to the constant, if they do. Negative terms go to the right side.
    fn try_sum(&mut self, terms: &[(i64, (Measure, f64))], constant: i64) {
        let values = terms.iter().map(|&(factor, (_, value))| factor as f64 * value);
        let (sum, size) = values.fold((0.0, 0.0), |(sum, size), value| (sum + value, size + value.abs()));
        if (sum - constant as f64).abs() < NEGLIGIBLE * size {
            let side = |sign: i64, constant: i64| {
                let own = terms.iter().filter(|(factor, _)| factor.signum() == sign);
                Sum {
                    terms: own.map(|&(factor, (measure, _))| (factor.abs(), measure)).collect(),
                    constant: (constant, 1),
                }
            };
            self.found.push(Property::Equal([side(1, 0), side(-1, constant)]));
        }
    }

    fn values(&mut self, measures: &[Measure], largest_denominator: i64) {
        for (measure, value) in
            self.measured(measures).into_iter().filter(|(_, value)| value.abs() < LARGEST_VALUE)
        {
            if let Some(below) = (1..=largest_denominator).find(|&below| is_whole(value * below as f64)) {
                let above = (value * below as f64).round() as i64;
                self.found.push(Property::Equal([Sum::of(measure), Sum::constant(above, below)]));
            }
        }
    }

    /// Each form `(p, q, c)` stands for `p·x = q·y + c`.
    fn pairs(&mut self, measures: &[Measure], forms: &[(i64, i64, i64)]) {
        let measured = self.measured(measures);
        for (place, &y) in measured.iter().enumerate() {
            for &x in &measured[..place] {
                forms.iter().for_each(|&(p, q, constant)| self.try_sum(&[(p, x), (-q, y)], constant));
            }
        }
    }

    fn triples(&mut self, measures: &[Measure]) {
        let measured = self.measured(measures);
        let forms = (1..=3).flat_map(|p| (1..=3).flat_map(move |q| (-1..=5).map(move |r| (p, q, r))));
        let forms: Vec<(i64, i64, i64)> =
            forms.filter(|&(p, q, r): &(i64, i64, i64)| r != 0 && p.gcd(&q).gcd(&r) == 1).collect();
        for (third, &c) in measured.iter().enumerate() {
            for (second, &b) in measured[..third].iter().enumerate() {
                for [x, y, z] in measured[..second].iter().flat_map(|&a| [[a, b, c], [a, c, b], [b, c, a]]) {
                    forms.iter().for_each(|&(p, q, r)| self.try_sum(&[(p, x), (q, y), (-r, z)], 0));
                }
            }
        }
    }
}
