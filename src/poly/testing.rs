//! Polynomials for tests.

use num_bigint::BigInt;

use super::{Poly, Var};
use crate::budget::Budget;

/// Reads an expression in `+ - * ^` and parentheses. The letters `a` to `z` are `Var(0)` to `Var(25)`.
pub fn poly(text: &str) -> Poly {
    let text = text.replace(char::is_whitespace, "");
    let mut reader = Reader(&text);
    let poly = reader.sum();
    assert_eq!(reader.0, "", "unread text");
    poly
}

struct Reader<'a>(&'a str);

impl<'a> Reader<'a> {
    fn eat(&mut self, symbol: char) -> bool {
        self.0.strip_prefix(symbol).map(|rest| self.0 = rest).is_some()
    }

    fn digits(&mut self) -> &'a str {
        let digits;
        (digits, self.0) = self.0.split_at(self.0.bytes().take_while(u8::is_ascii_digit).count());
        digits
    }

    fn sum(&mut self) -> Poly {
        let mut sum = self.product();
        while self.eat('+') || self.0.starts_with('-') {
            sum = &sum + &self.product();
        }
        sum
    }

    fn product(&mut self) -> Poly {
        let mut product = self.power();
        while self.eat('*') {
            product = product.mul(&self.power(), &Budget::unlimited()).unwrap();
        }
        product
    }

    fn power(&mut self) -> Poly {
        if self.eat('-') {
            return -&self.power();
        }
        let base = self.atom();
        if self.eat('^') {
            base.pow(self.digits().parse().unwrap(), &Budget::unlimited()).unwrap()
        } else {
            base
        }
    }

    fn atom(&mut self) -> Poly {
        if self.eat('(') {
            let sum = self.sum();
            assert!(self.eat(')'), "unclosed parenthesis");
            return sum;
        }
        match ('a'..='z').position(|letter| self.eat(letter)) {
            Some(index) => Poly::var(Var(index as u32)),
            None => Poly::constant(self.digits().parse::<BigInt>().unwrap().into()),
        }
    }
}
