//! Forms: `.geo` text with holes, from which random expressions are made.
//!
//! A capital is a hole for a `P`oint, `O` named point, `L`ine, `K` circle, `C` line or circle, `S`egment, ray or arc,
//! a`R`c, `E` conic, `N`umber, `M`easure, `F`raction, `X` named number or fraction, school `A`ngle, `D`irected angle,
//! `G` constant angle, `T` constant or directed angle, `U` constant or school angle, or `Q` claim. Holes with the same
//! digit get the same part.

use std::sync::OnceLock;

use crate::dice::Dice;
use crate::expression::Expression::{self, Call, Hole, Whole};
use crate::reader;
use crate::script::{Kind, Object};

/// Forms with `;` between them. One that is given twice is drawn twice as often.
pub struct Forms(&'static str, OnceLock<Vec<Expression>>);

impl Forms {
    pub const fn new(text: &'static str) -> Forms {
        Forms(text, OnceLock::new())
    }

    fn all(&self) -> &[Expression] {
        let hole = |word: &str| Some(Hole(word.chars().next()?, word.chars().nth(1)));
        let read = |form: &str| reader::read(form, &hole).unwrap_or_else(|| panic!("`{form}` is no form"));
        self.1.get_or_init(|| self.0.split(';').map(read).collect())
    }
}

pub static POINTS: Forms = Forms::new(
    "midpoint(P, P); midpoint(P, P); midpoint(P, P); foot(P, L); foot(P, L); foot(P, L); intersect(L, L);
    intersect(L, L); intersect(L, L); intersect(S, L); intersect(S, S); intersect(L, K); intersect(K, L); intersect(K, K);
    intersect(K, S); intersect(circle(O1, O), ray(O1, O)); intersect(perpendicular(O, L), K); reflect(P, P); reflect(P, L);
    translate(P, P, P); rotate(P, P, U); dilate(P, P, X); invert(P, K); similar_point(P, P, P, P, P); center(K);
    centroid(P, P, P); circumcenter(P, P, P); circumcenter(P, P, P); orthocenter(P, P, P); orthocenter(P, P, P);
    incenter(P, P, P); excenter(P, P, P); midpoint(R); midpoint(R); intersect(L, E); intersect(E, ray(O, O)); center(E)",
);
pub static LINES: Forms = Forms::new(
    "line(P, P); line(P, P); segment(P, P); ray(P, P); parallel(P, L); parallel(P, L); perpendicular(P, L);
    perpendicular(P, L); line_at(P, L, T); perpendicular_bisector(P, P); perpendicular_bisector(P, P);
    angle_bisector(P, P, P); angle_bisector(P, P, P); external_bisector(P, P, P); trisector(P, P, P); tangent(O, K);
    tangent(O, K); polar(P, K); radical_axis(K, K); reflect(L, P); reflect(L, L); translate(L, P, P); rotate(L, P, U);
    dilate(L, P, X); external_tangents(K, K); internal_tangents(K, K); tangent(O, E); tangent(O, E); polar(P, E)",
);
pub static CIRCLES: Forms = Forms::new(
    "circle(P, P); circle(P, P); circle(P, M); circle(P, X); diameter(P, P); diameter(P, P); circumcircle(P, P, P);
    circumcircle(P, P, P); circumcircle(P, P, P); incircle(P, P, P); excircle(P, P, P); angle_circle(P, P, T);
    apollonius_circle(P, P, X); reflect(K, P); reflect(K, L); translate(K, P, P); rotate(K, P, U); dilate(K, P, X); R",
);
pub static CONICS: Forms = Forms::new(
    "ellipse(O, O, O); ellipse(O, O, O); hyperbola(O, O, O); parabola(O, L); parabola(O, L); parabola(O, L);
    conic(O, O, O, O, O); conic(O1, O2, O3, O4, centroid(O1, O2, O3)); conic(O1, O2, O3, O4, translate(O1, O2, O3))",
);
pub static CLAIMS: Forms = Forms::new(
    "P = P; PP = PP; PP = PP; PP = PP; M = M; N = N; M = F; M = F; M = F * M; PP = F * PP; A = A; A = A; A = G; A = G;
    A = U; D = D; D = G; O1O2 + O2O3 = O1O3; O1O2^2 + O2O3^2 = O1O3^2; PP * PP = PP * PP; abs(N1) = N1;
    collinear(P, P, P); collinear(P, P, P); collinear(P, P, P, P); concyclic(P, P, P, P); concurrent(L, L, L);
    parallel(L, L); parallel(L, L); perpendicular(L, L); perpendicular(L, L); midpoint(P, P, P); P on C; P on C; P on S;
    tangent(C, K); similar(O1, O2, O3, O, O, O); congruent(O1, O2, O3, O, O, O); L = L; K = K; tangent_internally(K, K);
    tangent_externally(K, K); coaxial(K, K, K); equilateral(P, P, P); square(P, P, P, P); rectangle(P, P, P, P);
    rhombus(P, P, P, P); parallelogram(P, P, P, P); P on E; tangent(L, E); center(P, E); parabola(E); circle(E)",
);
static PLAIN_CIRCLES: Forms = Forms::new("circle(P, P); diameter(P, P); circumcircle(P, P, P)");
static PARTS_OF_LINES: Forms = Forms::new("segment(P, P); ray(P, P)");
static ARCS: Forms = Forms::new("arc(P, P, P); other_arc(P, P, P)");
static MEASURES: Forms = Forms::new(
    "dist(P, P); dist(P, P); dist(P, P); dist(P, P); dist(P, L); radius(K); radius(K); area(P, P, P);
    signed_area(P, P, P); ratio(O, O, O, O); ratio(O1, O, O1, O); power(P, K); sin(A); cos(A); cos(A); tan(A); tan(D);
    sin(D); cos(D); perimeter(P, P, P)",
);
static ARITHMETIC: Forms =
    Forms::new("M + M; M + M; M - M; M - M; M * M; F * M; M - F; M / M; M^2; M^3; sqrt(M); abs(M)");
static ANGLE_SUMS: Forms = Forms::new("A + A; A + G; A - A; 2 * A; A / 2");
static DIRECTED_ANGLES: Forms = Forms::new("dangle(P, P, P); dangle(L, L)");
static DIRECTED_SUMS: Forms = Forms::new("D + D; D - T; 2 * D; 3 * D");

/// How often a part is drawn again because it repeats another.
const REDRAWS: usize = 8;

/// Fills forms with parts that are made of the given objects. It gives `None` where there are none to make them of.
pub struct Filler<'a> {
    objects: &'a [Object],
    dice: &'a mut Dice,
    /// The parts for holes with a digit.
    bound: Vec<(Expression, Expression)>,
}

pub fn fraction(above: i64, below: i64) -> Expression {
    if above % below == 0 { Whole(above / below) } else { Call("/", vec![Whole(above), Whole(below)]) }
}

impl<'a> Filler<'a> {
    pub fn new(objects: &'a [Object], dice: &'a mut Dice) -> Self {
        Filler { objects, dice, bound: Vec::new() }
    }

    /// Fixes the parts for the holes of a sort, from the digit 1 on.
    pub fn with(mut self, sort: char, parts: impl IntoIterator<Item = Expression>) -> Self {
        self.bound.extend(('1'..='9').map(|digit| Hole(sort, Some(digit))).zip(parts));
        self
    }

    /// One of the forms. With a `depth` its parts may be made by forms too.
    pub fn any(&mut self, forms: &Forms, depth: usize) -> Option<Expression> {
        let form = self.dice.choose(forms.all())?;
        self.fill(form, depth)
    }

    /// The same with holes of its own.
    fn inner(&mut self, forms: &Forms, depth: usize) -> Option<Expression> {
        Filler::new(self.objects, self.dice).any(forms, depth)
    }

    fn fill(&mut self, form: &Expression, depth: usize) -> Option<Expression> {
        match form {
            Hole(sort, None) => self.part(*sort, depth),
            Hole(sort, Some(_)) => {
                if let Some((_, part)) = self.bound.iter().find(|(hole, _)| hole == form) {
                    return Some(part.clone());
                }
                let taken: Vec<Expression> = self.bound.iter().map(|(_, part)| part.clone()).collect();
                let part = self.fresh(*sort, depth, &taken)?;
                self.bound.push((form.clone(), part.clone()));
                Some(part)
            }
            Call(name, holes) => {
                let mut parts = Vec::with_capacity(holes.len());
                for hole in holes {
                    // The second of two triangles may share corners with the first.
                    let taken = if holes.len() == 6 { &parts[parts.len() / 3 * 3..] } else { &parts[..] };
                    let part = match hole {
                        Hole(sort, None) => self.fresh(*sort, depth, taken),
                        _ => self.fill(hole, depth),
                    };
                    parts.push(part?);
                }
                Some(Call(name, parts))
            }
            _ => Some(form.clone()),
        }
    }

    fn fresh(&mut self, sort: char, depth: usize, taken: &[Expression]) -> Option<Expression> {
        for _ in 0..REDRAWS {
            let part = self.part(sort, depth)?;
            if !taken.contains(&part) {
                return Some(part);
            }
        }
        self.part(sort, depth).filter(|_| self.dice.one_in(4))
    }

    fn named(&mut self, kind: Kind) -> Option<Expression> {
        let places = (0..self.objects.len()).filter(|&place| self.objects[place].kind == kind);
        places.clone().nth(self.dice.below(places.count().max(1))).map(Expression::Object)
    }

    pub fn part(&mut self, sort: char, depth: usize) -> Option<Expression> {
        let roll = self.dice.below(24);
        let named = match (sort, roll) {
            ('L', ..12) => self.named(Kind::Line),
            ('K', ..20) => self.named(Kind::Circle),
            ('E', ..) => self.named(Kind::Conic),
            ('M', ..8) | ('X', ..20) => self.named(Kind::Number),
            ('A', ..12) => self.named(Kind::Angle),
            _ => None,
        };
        named.or_else(|| match (sort, roll, depth) {
            ('P', 0, 1..) => self.inner(&POINTS, 0),
            ('P' | 'O', ..) => self.named(Kind::Point),
            ('L', 23, 1..) => self.inner(&LINES, 0),
            ('L', ..) => self.fill(&Call("line", vec![Hole('P', None); 2]), depth),
            ('K', 23, 1..) => self.inner(&CIRCLES, 0),
            ('K', ..) => self.inner(&PLAIN_CIRCLES, 0),
            ('C', ..) => self.part(if roll < 12 { 'L' } else { 'K' }, depth),
            ('S', ..18, _) => self.inner(&PARTS_OF_LINES, 0),
            ('S' | 'R', ..) => self.inner(&ARCS, 0),
            // Conics are costly, so most theorems that have not named one go without.
            ('E', ..) => self.inner(&CONICS, 0).filter(|_| roll < 8),
            ('N', ..12, 1..) => self.inner(&ARITHMETIC, 0),
            ('N', ..) => self.part('M', depth),
            ('M', ..) => self.inner(&MEASURES, depth).or_else(|| self.named(Kind::Number)),
            ('F' | 'X', ..) => {
                Some(fraction(self.dice.pick(&[1, 1, 2, 3, -1, 4]), self.dice.pick(&[1, 1, 2, 3])))
            }
            ('A', 19.., 1..) => self.inner(&ANGLE_SUMS, 0),
            ('A', ..) => self.fill(&Call("angle", vec![Hole('P', None); 3]), depth),
            ('D', 18.., 1..) => self.inner(&DIRECTED_SUMS, 0),
            ('D', ..) => self.inner(&DIRECTED_ANGLES, 0),
            ('G', ..) => Some(Whole(
                self.dice.pick(&[90, 90, 90, 90, 60, 60, 60, 45, 45, 30, 120, 135, 180, 180, 72, 20]),
            )),
            ('T', ..) => self.part(if roll < 16 { 'G' } else { 'D' }, depth),
            ('U', ..) => self.part(if roll < 16 { 'G' } else { 'A' }, depth),
            ('Q', ..) => self.inner(&CLAIMS, 0),
            _ => panic!("`{sort}` is no sort"),
        })
    }
}
