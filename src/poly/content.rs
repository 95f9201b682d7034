//! The integer and the monomial that divide every term.

use super::packing::Packing;
use super::{Int, Poly, Var};

impl Poly {
    /// The gcd of the coefficients, with the sign of the leading one; zero for zero.
    pub fn content(&self) -> Int {
        let mut content = Int::zero();
        for term in self.terms() {
            content = content.gcd(term.coefficient());
            if content.is_one() {
                break;
            }
        }
        if self.leading_coefficient().is_negative() { -&content } else { content }
    }

    /// The quotient by the content. Its leading coefficient is positive.
    pub fn primitive(&self) -> Poly {
        self.div_int(&self.content())
    }

    /// The greatest monomial that divides every term, lowest variable first.
    pub fn monomial_content(&self) -> Vec<(Var, u32)> {
        with_terms!(self, |packing, terms| common_monomial(packing, terms))
    }

    /// The quotient by a monomial. Terms that it does not divide are dropped.
    pub fn div_monomial(&self, powers: &[(Var, u32)]) -> Poly {
        let monomial = Poly::monomial(Int::one(), powers);
        with_aligned!(self, &monomial, |packing, a, b| {
            let mut terms = Vec::with_capacity(a.len());
            terms.extend(
                a.iter().filter_map(|term| Some((packing.quotient(&term.0, &b[0].0)?, term.1.clone()))),
            );
            packing.poly(terms)
        })
    }
}

fn common_monomial<P: Packing>(packing: &P, terms: &[(P::Monomial, Int)]) -> Vec<(Var, u32)> {
    let mut common = terms.last().map(|term| term.0.clone()).unwrap_or_default();
    for term in terms {
        if common == P::Monomial::default() {
            break;
        }
        common = packing.gcd(&common, &term.0);
    }
    packing.unpack(&common).collect()
}
