//! Square roots, absolute values and signs: the numbers whose squares are simpler than they are.

use num_rational::BigRational;
use num_traits::Signed;

use super::formula::Formula;
use super::product::Product;
use super::real::{Factor, Real, Reals};
use super::script::TermId;

impl Reals {
    /// 1 where the formula is true, and −1 elsewhere.
    pub fn sign_of<'s>(&'s self, is_positive: Formula<'s>) -> Real<'s> {
        let (one, minus_one) = (self.integer(1), self.integer(-1));
        let term = self.script.apply("ite", [is_positive.id, one.term(), minus_one.term()]);
        self.root_factor(term, one, false)
    }

    fn root_factor<'s>(&'s self, term: TermId, square: Real<'s>, is_nonnegative: bool) -> Real<'s> {
        let (vanishes, square) = (square.is_zero().id, Some(square.product()));
        self.factor(term, Factor { is_nonnegative, vanishes, square, summands: Vec::new() })
    }

    fn absolute_factor(&self, term: TermId) -> Real<'_> {
        let factor = self.real(Product::of_powers([(term, 1)]));
        if factor.is_plainly_nonnegative() {
            return factor;
        }
        let is_negative = self.compared_with_zero("<", term).id;
        let absolute = self.script.apply("ite", [is_negative, self.script.apply("-", [term]), term]);
        self.root_factor(absolute, factor.squared(), true)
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
        let known = reals.roots.borrow().get(&inside.product()).copied();
        let term = known.unwrap_or_else(|| {
            let range = |root: Self| !root.is_negative() & (root.squared() - inside).is_zero();
            reals.variable_in("square", "root", range).term()
        });
        reals.roots.borrow_mut().insert(inside.product(), term);
        outside.abs() * reals.root_factor(term, inside, true)
    }

    /// Either root, of a number that is required not to be negative. Each call chooses anew.
    pub fn either_root(self, owner: &str) -> Self {
        let (reals, (outside, inside)) = (self.reals, self.split_off_square());
        let root = reals.variable_in(owner, "root", |root| (root.squared() - inside).is_zero());
        outside * reals.root_factor(root.term(), inside, false)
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
