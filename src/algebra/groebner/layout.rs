//! Monomials packed into words, so that they compare as slices and multiply by addition.
//!
//! A monomial is a row of equal fields, most significant first: the degrees and exponents in the
//! sequence in which the order looks at them. An exponent that counts in reverse is stored as its
//! complement. The top bit of each field is a guard, and is set only by an overflow.

use smallvec::SmallVec;

use super::order::Ordering;
use crate::budget::Stop;

pub type Monomial = SmallVec<[u64; 4]>;

/// A degree did not fit its field.
pub const OVERFLOW: Stop = Stop::Limit("the size of exponents");

/// Runs `job` with ever wider fields, from `bits` on, until none overflows.
pub fn widening<T>(mut bits: u32, mut job: impl FnMut(u32) -> Result<T, Stop>) -> Result<T, Stop> {
    loop {
        match job(bits) {
            Err(OVERFLOW) if bits < 32 => bits *= 2,
            result => return result,
        }
    }
}

/// The narrowest field, in bits.
pub const NARROW: u32 = 8;

#[derive(Clone, Copy, Debug, Default)]
struct Field {
    word: usize,
    shift: u32,
}

/// What a field holds, by the places of the variables.
enum Content {
    Degree(std::ops::Range<usize>),
    Exponent(usize),
    Reversed(usize),
}

#[derive(Clone, Debug)]
pub struct Layout {
    blocks: Vec<(Ordering, usize)>,
    homogenized: bool,
    bits: u32,
    exponents: Vec<Field>,
    degree: Field,
    /// For each variable, the words that a multiplication by it adds.
    steps: Vec<u64>,
    one: Monomial,
    guards: u64,
    /// In each word, the guards of the fields that hold exponents.
    exponent_guards: Monomial,
}

impl Layout {
    pub fn new(blocks: &[(Ordering, usize)], bits: u32) -> Self {
        Self::build(blocks, false, bits)
    }

    /// The layout with one more, last, variable: by total degree first, and then as before.
    pub fn homogenized(&self) -> Self {
        Self::build(&self.blocks, true, self.bits)
    }

    pub fn grevlex(&self) -> Self {
        Self::new(&[(Ordering::GrevLex, self.variables())], self.bits)
    }

    fn build(blocks: &[(Ordering, usize)], homogenized: bool, least_bits: u32) -> Self {
        let (contents, count) = contents(blocks, homogenized);
        let words_at = |bits: u32| contents.len().div_ceil((64 / bits) as usize);
        let words = words_at(least_bits);
        let bits = [32, 16].into_iter().find(|&bits| words_at(bits) == words).unwrap_or(0).max(least_bits);
        let mut layout = Layout {
            blocks: blocks.to_vec(),
            homogenized,
            bits,
            exponents: vec![Field::default(); count],
            degree: Field::default(),
            steps: vec![0; count * words],
            one: Monomial::from_elem(0, words),
            guards: (u64::MAX / ((1 << bits) - 1)) << (bits - 1),
            exponent_guards: Monomial::from_elem(0, words),
        };
        let per_word = (64 / bits) as usize;
        for (index, content) in contents.into_iter().enumerate() {
            let shift = 64 - bits * (1 + index % per_word) as u32;
            layout.assign(Field { word: index / per_word, shift }, content);
        }
        layout
    }

    fn assign(&mut self, field: Field, content: Content) {
        let unit = 1u64 << field.shift;
        let (places, step) = match &content {
            Content::Degree(places) => (places.clone(), unit),
            &Content::Exponent(place) => (place..place + 1, unit),
            &Content::Reversed(place) => {
                self.one[field.word] |= self.greatest() << field.shift;
                (place..place + 1, unit.wrapping_neg())
            }
        };
        if !matches!(content, Content::Degree(_)) {
            self.exponents[places.start] = field;
            self.exponent_guards[field.word] |= unit << (self.bits - 1);
        } else if places.len() == self.variables() {
            self.degree = field;
        }
        for place in places {
            let word = &mut self.steps[place * self.one.len() + field.word];
            *word = word.wrapping_add(step);
        }
    }

    pub fn bits(&self) -> u32 {
        self.bits
    }

    #[inline]
    pub fn words(&self) -> usize {
        self.one.len()
    }

    pub fn variables(&self) -> usize {
        self.exponents.len()
    }

    pub fn is_homogenized(&self) -> bool {
        self.homogenized
    }

    /// Whether the order compares total degrees first.
    pub fn is_graded(&self) -> bool {
        self.homogenized
            || self.variables() <= 1
            || matches!(self.blocks[..], [(Ordering::GrLex | Ordering::GrevLex, _)])
    }

    pub fn guards(&self) -> u64 {
        self.guards
    }

    pub fn one(&self) -> &[u64] {
        &self.one
    }

    fn greatest(&self) -> u64 {
        (1 << (self.bits - 1)) - 1
    }

    #[inline]
    fn read(&self, monomial: &[u64], field: Field) -> u32 {
        (((monomial[field.word] ^ self.one[field.word]) >> field.shift) & self.greatest()) as u32
    }

    #[inline]
    pub fn degree(&self, monomial: &[u64]) -> u32 {
        self.read(monomial, self.degree)
    }

    #[inline]
    pub fn exponent(&self, monomial: &[u64], place: usize) -> u32 {
        self.read(monomial, self.exponents[place])
    }

    /// The places and exponents of the variables that occur.
    pub fn unpack<'a>(&'a self, monomial: &'a [u64]) -> impl Iterator<Item = (usize, u32)> + 'a {
        (0..self.variables()).map(|place| (place, self.exponent(monomial, place))).filter(|&(_, e)| e > 0)
    }

    pub fn pack(&self, powers: impl IntoIterator<Item = (usize, u32)>) -> Result<Monomial, Stop> {
        self.times(&self.one, powers)
    }

    pub fn times(
        &self,
        monomial: &[u64],
        powers: impl IntoIterator<Item = (usize, u32)>,
    ) -> Result<Monomial, Stop> {
        let mut product = Monomial::from_slice(monomial);
        let mut degree = u64::from(self.degree(monomial));
        for (place, exponent) in powers {
            degree += u64::from(exponent);
            for (word, step) in product.iter_mut().zip(&self.steps[place * monomial.len()..]) {
                *word = word.wrapping_add(step.wrapping_mul(exponent.into()));
            }
        }
        if degree > self.greatest() { Err(OVERFLOW) } else { Ok(product) }
    }

    pub fn lcm(&self, a: &[u64], b: &[u64]) -> Result<Monomial, Stop> {
        self.times(a, self.unpack(b).map(|(place, e)| (place, e.saturating_sub(self.exponent(a, place)))))
    }

    #[inline]
    pub fn divides(&self, divisor: &[u64], multiple: &[u64]) -> bool {
        let guards = self.guards;
        (divisor.iter().zip(multiple).zip(&self.one))
            .all(|((d, m), one)| ((m ^ one) | guards).wrapping_sub(d ^ one) & guards == guards)
    }

    /// In each word, the guards of the exponents that are not zero.
    #[inline]
    fn occurring<'a>(&'a self, monomial: &'a [u64]) -> impl Iterator<Item = u64> + 'a {
        let lows = self.guards >> (self.bits - 1);
        (monomial.iter().zip(&self.one).zip(&self.exponent_guards))
            .map(move |((word, one), wanted)| (((word ^ one) | self.guards) - lows) & wanted)
    }

    pub fn coprime(&self, a: &[u64], b: &[u64]) -> bool {
        self.occurring(a).zip(self.occurring(b)).all(|(a, b)| a & b == 0)
    }

    /// A summary of the variables that occur: a divisor's bits are among those of its multiple.
    #[inline]
    pub fn mask(&self, monomial: &[u64]) -> u64 {
        self.occurring(monomial).fold(0, |mask, word| mask.rotate_right(1) | word)
    }
}

/// The words to add to a monomial in order to multiply it by `multiple / divisor`.
#[inline]
pub fn shift_between(divisor: &[u64], multiple: &[u64]) -> Monomial {
    multiple.iter().zip(divisor).map(|(m, d)| m.wrapping_sub(*d)).collect()
}

/// The fields of an order, and its number of variables. One field always holds the total degree.
fn contents(blocks: &[(Ordering, usize)], homogenized: bool) -> (Vec<Content>, usize) {
    let named: usize = blocks.iter().map(|(_, length)| length).sum();
    let mut contents = Vec::with_capacity(named + blocks.len() + 2);
    if homogenized {
        contents.push(Content::Degree(0..named + 1));
    }
    let mut start = 0;
    for &(ordering, length) in blocks {
        let places = start..start + length;
        start += length;
        if ordering != Ordering::Lex {
            contents.push(Content::Degree(places.clone()));
        }
        match ordering {
            Ordering::GrevLex => contents.extend(places.rev().map(Content::Reversed)),
            Ordering::Lex | Ordering::GrLex => contents.extend(places.map(Content::Exponent)),
        }
    }
    if homogenized {
        contents.push(Content::Exponent(named));
    } else if !matches!(blocks, [(Ordering::GrLex | Ordering::GrevLex, _)]) {
        contents.push(Content::Degree(0..named));
    }
    (contents, named + usize::from(homogenized))
}
