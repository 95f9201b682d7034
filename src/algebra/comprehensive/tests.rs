//! Every answer is compared with a Gröbner basis computed afresh at single parameter values.
//!
//! A *point* is a maximal ideal of the parameters, so segments without rational values are tried too.

use super::*;
use crate::algebra::groebner::Basis;
use crate::algebra::primes::divides;
use crate::poly::testing::poly;
use crate::random::Random;
use crate::syntax::system::parse;

const SYSTEMS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/systems");

fn read(text: &str) -> Problem {
    Problem::from(&parse(text).unwrap())
}

fn load(name: &str) -> Problem {
    read(&std::fs::read_to_string(format!("{SYSTEMS}/{name}")).unwrap())
}

struct Trial {
    family: Family,
    /// Without the problem's inequations.
    whole: Space,
    budget: Budget,
}

impl Trial {
    fn new(problem: Problem) -> Trial {
        let budget = Budget::unlimited();
        let family = Family::new(problem, &budget).unwrap();
        let whole = Space::new(family.space.order().variables(), &[], &budget).unwrap();
        Trial { family, whole, budget }
    }

    fn segments(&self) -> Vec<Segment> {
        Segments::new(&self.family, &self.budget).unwrap().all(&self.budget).unwrap()
    }

    fn points_at(&self, zero: &[Poly], values: impl Iterator<Item = (Var, i64)>) -> Vec<Prime> {
        let fixed = values.map(|(var, value)| &Poly::var(var) - &Poly::constant(value.into()));
        let mut points =
            self.whole.components(&[zero, &fixed.collect::<Vec<_>>()].concat(), &self.budget).unwrap();
        points.retain(|point| point.dimension() == 0);
        points
    }

    /// A grid around the origin, and a point in each segment.
    fn points(&self, segments: &[Segment]) -> Vec<Prime> {
        let parameters = self.whole.order().variables();
        let side: i64 = [1, 7, 5, 3, 3].get(parameters.len()).copied().unwrap_or(2);
        let mut points = Vec::new();
        for index in 0..side.pow(parameters.len() as u32) {
            let value = |place: usize| index / side.pow(place as u32) % side - side / 2;
            points.extend(
                self.points_at(&[], parameters.iter().enumerate().map(|(place, &var)| (var, value(place)))),
            );
        }
        let mut random = Random::new(3);
        for segment in segments {
            let conditions = segment.conditions(&self.family, &self.budget).unwrap();
            let closure = &segment.piece.closure;
            let inside = (2..40).find_map(|spread| {
                let values =
                    closure.independent_set().iter().map(|&var| (var, random.integer(-spread, spread)));
                self.points_at(closure.generators(), values)
                    .into_iter()
                    .find(|point| self.meets(&conditions, point))
            });
            points.push(inside.expect("a segment is empty"));
        }
        points
    }

    fn vanish(&self, polynomials: &[Poly], point: &Prime) -> bool {
        point.contains_all(polynomials, &self.budget).unwrap()
    }

    fn meets(&self, conditions: &Conditions, point: &Prime) -> bool {
        let by_lists = conditions.nonzero.iter().all(|list| !self.vanish(list, point));
        if !self.vanish(&conditions.zero, point) {
            return false;
        }
        assert_eq!(by_lists, !self.vanish(&conditions.nonzero_products(&self.budget).unwrap(), point));
        by_lists
    }

    fn is_assumed(&self, point: &Prime) -> bool {
        let problem = &self.family.problem;
        self.vanish(&problem.zero, point) && !problem.nonzero.chunks(1).any(|p| self.vanish(p, point))
    }

    fn basis_at(&self, polynomials: &[Poly], point: &Prime) -> Basis {
        let specialised = polynomials.iter().map(|p| point.reduce(p, &self.budget).unwrap());
        let generators: Vec<Poly> = specialised.chain(point.generators().iter().cloned()).collect();
        Basis::compute(&generators, &self.family.ring_order, &self.budget).unwrap()
    }

    /// Those of the specialised polynomials that are not zero.
    fn leading_at(&self, polynomials: &[Poly], point: &Prime) -> Vec<Monomial> {
        let specialised = polynomials.iter().map(|p| point.reduce(p, &self.budget).unwrap());
        specialised.filter(|p| !p.is_zero()).map(|p| self.family.order.leading(&p).0).collect()
    }

    /// `claimed` specialises to a Gröbner basis. The result is the true leading monomials.
    fn assert_basis(&self, claimed: &[Poly], truth: &Basis, point: &Prime) -> Vec<Monomial> {
        assert!(claimed.iter().all(|p| truth.contains(p, &self.budget).unwrap()), "{claimed:?} at {point:?}");
        let (found, needed) = (self.leading_at(claimed, point), self.leading_at(truth.polynomials(), point));
        assert!(needed.iter().all(|monomial| found.contains(monomial)), "{claimed:?} at {point:?}");
        needed
    }

    fn assert_reduced(&self, basis: &[Poly], leading: &[Monomial]) {
        for term in basis.iter().flat_map(Poly::terms) {
            let mut monomial: Monomial = term.powers().rev().collect();
            monomial.retain(|(var, _)| self.family.order.variables().contains(var));
            assert!(
                leading.iter().all(|lead| !divides(lead, &monomial) || divides(&monomial, lead)),
                "{basis:?}"
            );
        }
    }

    fn check_everything(&self) {
        let (family, budget) = (&self.family, &self.budget);
        let segments = self.segments();
        let conditions: Vec<_> =
            segments.iter().map(|segment| segment.conditions(family, budget).unwrap()).collect();
        let classes = cover(family, budget).unwrap();
        let faithful = faithful_basis(family, budget).unwrap();
        let solvable = projection(family.problem.clone(), &[], budget).unwrap();
        let ideal = Basis::compute(&family.problem.polynomials, &family.ring_order, budget).unwrap();
        assert!(faithful.iter().all(|p| ideal.contains(p, budget).unwrap()));
        for point in &self.points(&segments) {
            let segment: Vec<_> =
                segments.iter().zip(&conditions).filter(|(_, set)| self.meets(set, point)).collect();
            let levels =
                classes.iter().flat_map(|class| class.levels.iter().map(move |level| (class, level)));
            let class: Vec<_> = levels.filter(|(_, level)| self.meets(&level.conditions, point)).collect();
            let projected = solvable.iter().filter(|level| self.meets(&level.conditions, point)).count();
            if !self.is_assumed(point) {
                assert_eq!((segment.len(), class.len(), projected), (0, 0, 0));
                continue;
            }
            let ([(segment, _)], [(class, level)]) = (&segment[..], &class[..]) else {
                panic!("{} segments and {} classes at {point:?}", segment.len(), class.len());
            };
            let truth = self.basis_at(&family.problem.polynomials, point);
            let leading = self.assert_basis(&segment.basis, &truth, point);
            assert_eq!((&segment.leading, &class.leading), (&leading, &leading));
            assert_eq!(segment.dimension, truth.dimension(budget).unwrap());
            assert_eq!(projected, usize::from(!truth.is_unit()));
            self.assert_reduced(&segment.basis, &leading);
            self.assert_reduced(&class.sheaves.concat(), &leading);
            self.assert_basis(&class.sheaves.concat(), &truth, point);
            self.assert_basis(&faithful, &truth, point);
            let within = |prime: &Prime| self.vanish(prime.generators(), point);
            assert!(level.components.iter().any(|(top, _)| within(top)));
            assert!(!level.components.iter().flat_map(|(_, holes)| holes).any(within));
        }
    }
}

#[test]
fn the_systems_of_the_papers_specialise() {
    for entry in std::fs::read_dir(SYSTEMS).unwrap() {
        let name = entry.unwrap().file_name().into_string().unwrap();
        println!("{name}");
        Trial::new(load(&name)).check_everything();
    }
}

fn random_problem(seed: u64) -> Problem {
    let mut random = Random::new(seed);
    let parameters: Vec<Var> = (0..2 + random.below(2) as u32).map(Var).collect();
    let variables = vec![Var(24), Var(23)];
    let coefficient = |random: &mut Random| {
        let parameter = parameters[random.below(parameters.len() as u64) as usize];
        Poly::monomial(random.integer(-2, 2).into(), &[(parameter, random.below(2) as u32)])
    };
    let mut polynomials = vec![Poly::zero(); 2 + random.below(2) as usize];
    for p in &mut polynomials {
        for _ in 0..3 {
            let powers = [(variables[0], random.below(2) as u32), (variables[1], random.below(3) as u32)];
            *p = &*p + &coefficient(&mut random).mul_monomial(&powers);
        }
    }
    let mut condition = |count| (0..count).map(|_| &coefficient(&mut random) + &poly("a*b")).collect();
    let (zero, nonzero) = (condition(u64::from(seed % 5 == 3)), condition(u64::from(seed % 4 == 2)));
    let ordering = [Ordering::Lex, Ordering::GrevLex, Ordering::GrLex][seed as usize % 3];
    Problem { polynomials, blocks: vec![(ordering, variables)], parameters, zero, nonzero }
}

#[test]
fn random_systems_specialise() {
    for seed in 0..30 {
        println!("{:?}", random_problem(seed).polynomials);
        Trial::new(random_problem(seed)).check_everything();
    }
}

#[test]
fn bases_over_the_field_of_rational_functions_specialise() {
    let named = ["dunn-3-1-7.sys", "dunn-3-2-2.sys", "montes-two-linear.sys", "nabeshima-f02.sys"];
    for problem in named.map(load).into_iter().chain((0..8).map(random_problem)) {
        println!("{:?}", problem.polynomials);
        let mut trial = Trial::new(problem);
        trial.family.first_trial = 0;
        trial.check_everything();
    }
}

/// For each class with these leading monomials, the sizes of its sheaves.
fn sheaf_sizes(name: &str, leading: &[&[(u32, u32)]]) -> Vec<Vec<usize>> {
    let trial = Trial::new(load(name));
    let wanted: Vec<Monomial> =
        leading.iter().map(|powers| powers.iter().map(|&(v, e)| (Var(v), e)).collect()).collect();
    let classes =
        cover(&trial.family, &trial.budget).unwrap().into_iter().filter(|class| class.leading == wanted);
    classes.map(|class| class.sheaves.iter().map(Vec::len).collect()).collect()
}

#[test]
fn the_cover_merges_just_what_admits_one_basis() {
    assert_eq!(sheaf_sizes("montes-two-linear.sys", &[&[]]), [[1]]);
    assert_eq!(sheaf_sizes("montes-two-linear.sys", &[&[(4, 1)]]), [[2]]);
    assert_eq!(sheaf_sizes("montes-two-linear.sys", &[]), [[0; 0]]);
    assert_eq!(sheaf_sizes("montes-three-linear.sys", &[&[(6, 1)]]), [[3]]);
    assert_eq!(sheaf_sizes("montes-no-common-basis.sys", &[&[(1, 1)]]), [[1], [1]]);
    assert_eq!(sheaf_sizes("montes-common-basis.sys", &[&[(3, 1)], &[(4, 1)]]), [[1, 1]]);
}

#[test]
fn the_cover_does_not_depend_on_the_way_to_it() {
    for name in ["montes-common-basis.sys", "dunn-3-2-2.sys", "nabeshima-f01.sys"] {
        let [by_ring, by_field] = [u64::MAX, 0].map(|first_trial| {
            let mut trial = Trial::new(load(name));
            trial.family.first_trial = first_trial;
            let classes = cover(&trial.family, &trial.budget).unwrap();
            classes
                .into_iter()
                .flat_map(|class| class.levels)
                .map(|level| level.components)
                .collect::<Vec<_>>()
        });
        assert!(
            by_ring.len() == by_field.len() && by_ring.iter().all(|level| by_field.contains(level)),
            "{name}"
        );
    }
}

#[test]
fn a_dimension_bound_keeps_the_large_solution_sets_exact() {
    for name in ["montes-two-linear.sys", "nabeshima-f04.sys", "nabeshima-f11.sys"] {
        let trial = Trial::new(load(name));
        let (family, budget) = (&trial.family, &trial.budget);
        let bounded = Segments::new(family, budget).unwrap().with_least_dimension(1).all(budget).unwrap();
        assert!(bounded.iter().any(|segment| segment.is_partial), "{name}");
        let conditions: Vec<_> =
            bounded.iter().map(|segment| segment.conditions(family, budget).unwrap()).collect();
        for point in &trial.points(&bounded) {
            let found: Vec<_> =
                bounded.iter().zip(&conditions).filter(|(_, set)| trial.meets(set, point)).collect();
            let [(segment, _)] = found[..] else { panic!("{} segments at {point:?}", found.len()) };
            let truth = trial.basis_at(&family.problem.polynomials, point);
            if segment.is_partial {
                assert!(truth.dimension(budget).unwrap() <= segment.dimension && segment.dimension < Some(1));
            } else {
                trial.assert_basis(&segment.basis, &truth, point);
            }
        }
    }
}

#[test]
fn an_inequation_is_eliminated_with_the_variables() {
    // a*x + b has a root other than zero if a and b are both zero or neither is.
    let problem = read("parameters b, a\nvariables c\na*c + b");
    let sets = projection(problem, &[poly("c")], &Budget::unlimited()).unwrap();
    let conditions: Vec<_> = sets.into_iter().map(|set| set.conditions).collect();
    assert_eq!(
        conditions,
        [
            Conditions { zero: vec![], nonzero: vec![vec![poly("a")], vec![poly("b")]] },
            Conditions { zero: vec![poly("a"), poly("b")], nonzero: vec![] },
        ]
    );
}

#[test]
fn contradictory_assumptions_leave_no_segment() {
    for assumed in ["assume 0 != 0", "assume 1 = 0", "assume a^2 = 0\nassume a != 0"] {
        assert!(
            Trial::new(read(&format!("parameters a\nvariables x\n{assumed}\nx - a"))).segments().is_empty()
        );
    }
}

#[test]
fn a_system_may_lack_parameters_or_polynomials() {
    Trial::new(read("variables x, y\nx^2 - y\nx*y - 1")).check_everything();
    Trial::new(read("parameters a\nvariables x\n0")).check_everything();
    Trial::new(read("parameters a\nvariables x\na^2 - 2")).check_everything();
}
