//! Square roots, absolute values and signs: the numbers whose squares are simpler than they are.

use num_rational::BigRational;
use num_traits::Signed;

use super::formula::Formula;
use super::product::Product;
use super::real::{Factor, Real, Reals};
use super::script::{Term, TermId};

impl Reals {
    /// 1 where the formula is true, and −1 elsewhere.
    pub fn sign_of<'s>(&'s self, is_positive: Formula<'s>) -> Real<'s> {
        let (one, minus_one) = (self.integer(1), self.integer(-1));
        self.root_factor(one, false, |_| {
            self.script.apply("ite", [is_positive.id, one.term(), minus_one.term()])
        })
    }

    /// `root` is given the term of the square, and makes that of the root.
    fn root_factor<'s>(
        &'s self,
        square: Real<'s>,
        is_nonnegative: bool,
        root: impl FnOnce(TermId) -> TermId,
    ) -> Real<'s> {
        let term = root(square.term());
        self.script.set_square(term, square.term());
        let (vanishes, square) = (square.is_zero().id, Some(square.product()));
        self.factor(term, Factor { is_nonnegative, vanishes, square, summands: Vec::new() })
    }

    /// A new variable for a root of the term.
    fn root_variable(&self, owner: &str, square: TermId, is_nonnegative: bool) -> TermId {
        let root = self.variable_in(owner, "root", |root| {
            let is_root = Formula::new(&self.script, self.script.add(Term::IsRoot([root.term(), square])));
            is_root & self.truth(is_nonnegative).implies(!self.compared_with_zero("<", root.term()))
        });
        root.term()
    }

    fn absolute_factor(&self, term: TermId) -> Real<'_> {
        let factor = self.real(Product::of_powers([(term, 1)]));
        if factor.is_plainly_nonnegative() {
            return factor;
        }
        let (is_negative, negated) = (self.compared_with_zero("<", term).id, self.script.apply("-", [term]));
        self.root_factor(factor.squared(), true, |_| self.script.apply("ite", [is_negative, negated, term]))
    }
}

impl<'s> Real<'s> {
    pub fn abs(self) -> Self {
        let (reals, product) = (self.reals, self.product());
        product.powers.iter().fold(
            reals.constant(product.coefficient.abs()),
            |absolute, (&term, &exponent)| {
                let power = reals.absolute_factor(term).power(exponent.unsigned_abs());
                if exponent > 0 { absolute * power } else { absolute / power }
            },
        )
    }

    /// The root that is not negative, of a number that is required not to be negative.
    pub fn sqrt(self) -> Self {
        let (reals, (outside, inside)) = (self.reals, self.split_off_square());
        if let Some(root) = inside.rational_root() {
            return outside.abs() * root;
        }
        let (radicand, mut roots) = (inside.product(), reals.roots.borrow_mut());
        let root =
            |square| *roots.entry(radicand).or_insert_with(|| reals.root_variable("square", square, true));
        outside.abs() * reals.root_factor(inside, true, root)
    }

    /// Either root, of a number that is required not to be negative. Each call chooses anew.
    pub fn either_root(self, owner: &str) -> Self {
        let (reals, (outside, inside)) = (self.reals, self.split_off_square());
        outside * reals.root_factor(inside, false, |square| reals.root_variable(owner, square, false))
    }

    /// As `outside² · inside`, where `inside` has no denominator and is not negative if the number is not.
    fn split_off_square(self) -> (Self, Self) {
        // A square that may be zero would hide the sign of the other factors.
        let may_leave = |exponent: i32| exponent < 0 || self.is_plainly_nonnegative();
        let powers = self.product().powers.into_iter().filter(|&(_, exponent)| may_leave(exponent));
        let halves = Product::of_powers(powers.map(|(term, exponent)| (term, exponent.div_euclid(2))));
        let inside = self.product().times(&halves.times(&halves).reciprocal());
        let scale = self.reals.constant(inside.coefficient.abs()).rational_root();
        let (outside, inside) = (self.reals.real(halves), self.reals.real(inside));
        match scale {
            Some(scale) => (outside * scale, inside / scale.squared()),
            None => (outside, inside),
        }
    }

    fn rational_root(self) -> Option<Self> {
        let Product { coefficient, powers } = self.product();
        let root = BigRational::new(coefficient.numer().abs().sqrt(), coefficient.denom().sqrt());
        (powers.is_empty() && &root * &root == coefficient).then(|| self.reals.constant(root))
    }
}
