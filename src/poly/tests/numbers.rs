use num_bigint::BigInt;
use num_integer::Integer;
use num_rational::BigRational;

use super::integer;
use crate::poly::primes::is_prime;
use crate::poly::{Crt, Int, PrimeField, primes, rational_reconstruction};
use crate::random::Random;

fn samples() -> Vec<Int> {
    let mut random = Random::new(2);
    let mut samples: Vec<Int> = [0, 1, -1, 6, i64::MAX, i64::MIN, i64::MIN + 1].map(Int::from).into();
    samples.push(-&Int::from(i64::MIN));
    samples.extend(
        [5, 31, 32, 33, 62, 63, 64, 65, 127, 128, 129, 200, 700, 701].map(|bits| integer(&mut random, bits)),
    );
    samples
}

#[test]
fn integers_agree_with_big_integers_across_the_word_boundary() {
    for a in &samples() {
        let x = a.to_big();
        assert_eq!((-a, a.bits(), a.pow(3)), ((-&x).into(), x.bits(), x.pow(3).into()));
        assert_eq!((a * a).sqrt(), Some(a.abs()));
        assert_eq!((&(a * a) + &Int::from(2)).sqrt(), None);
        for b in &samples() {
            let y = b.to_big();
            assert_eq!([a + b, a - b, a * b], [&x + &y, &x - &y, &x * &y].map(Int::from));
            assert_eq!(a.cmp(b), x.cmp(&y));
            let mut sum = a.clone();
            sum += b;
            assert_eq!(sum, a + b);
            sum.add_product(b, a);
            assert_eq!(sum, (&x + &y + &x * &y).into());
            for c in &[Int::one(), integer(&mut Random::new(4), 300)] {
                assert_eq!((a * c).gcd(&(b * c)), &Int::from(x.gcd(&y)) * &c.abs());
            }
            if !b.is_zero() {
                assert_eq!((a * b).div_exact(b), *a);
                assert_eq!(a.checked_div(b), x.is_multiple_of(&y).then(|| (&x / &y).into()));
            }
        }
    }
}

#[test]
fn field_operations_agree_with_integers() {
    for field in
        [2, 3, 65_537, (1 << 31) - 1, (1 << 63) - 25].map(PrimeField::new).into_iter().chain(primes().take(2))
    {
        let prime = BigInt::from(field.prime());
        for a in &samples() {
            let x = field.reduce(a);
            assert_eq!(BigInt::from(x), a.to_big().mod_floor(&prime));
            assert_eq!(field.reduce(&field.lift(x)), x);
            assert_eq!(field.mul(x, field.inv(x)), u64::from(x != 0));
            assert_eq!(field.pow(x, field.prime()), x);
            for b in &samples() {
                let y = field.reduce(b);
                let expected =
                    [a + b, a - b, a * b, &(a * b) * &Int::from(50)].map(|value| field.reduce(&value));
                let dot = field.dot(std::iter::repeat_n((x, y), 50));
                assert_eq!([field.add(x, y), field.sub(x, y), field.mul(x, y), dot], expected);
            }
        }
    }
}

#[test]
fn primality_agrees_with_trial_division() {
    for number in 0..5000u64 {
        assert_eq!(is_prime(number), number > 1 && (2..=number.isqrt()).all(|divisor| number % divisor != 0));
    }
    assert!(!is_prime(3_825_123_056_546_413_051), "a strong pseudoprime to the bases up to 23");
    assert!(primes().take(3).all(|field| is_prime(field.prime())));
}

#[test]
fn a_fraction_comes_back_from_enough_residues() {
    let mut random = Random::new(3);
    let (top, bottom) = (integer(&mut random, 100), integer(&mut random, 90));
    let fraction = Some(BigRational::new(top.to_big(), bottom.to_big()));
    let (mut value, mut modulus) = (Int::zero(), Int::one());
    for (field, enough) in primes().zip([false, false, false, true]) {
        let crt = Crt::new(&modulus, &field);
        value = crt.combine(&value, field.mul(field.reduce(&top), field.inv(field.reduce(&bottom))));
        modulus = crt.product();
        assert_eq!(rational_reconstruction(&value, &modulus) == fraction, enough);
    }
}
