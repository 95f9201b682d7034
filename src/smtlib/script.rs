//! An SMT-LIB script as a graph of terms, and its text.

use std::cell::{Cell, RefCell};
use std::fmt::Write;

use num_rational::BigRational;
use num_traits::Signed;
use rustc_hash::FxHashMap;

use super::Unwritable;

/// The most terms and operands of one script.
const MAX_SIZE: usize = 500_000;
/// A longer term gets a `define-fun` of its own, as does one that is used twice.
const MAX_INLINE_BYTES: usize = 100;

/// Terms are numbered as they are made, so each comes after its operands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct TermId(usize);

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Term {
    Truth(bool),
    Numeral(BigRational),
    Variable(String),
    Apply(&'static str, Vec<TermId>),
    /// The formula that the square of the first is the second.
    IsRoot([TermId; 2]),
}

#[derive(Default)]
pub struct Script {
    terms: RefCell<Vec<Term>>,
    ids: RefCell<FxHashMap<Term, TermId>>,
    /// What each variable ranges over. It is never empty, so a variable that nothing uses is left out.
    ranges: RefCell<FxHashMap<TermId, TermId>>,
    /// The squares of the terms that are roots. Each is made before its root.
    squares: RefCell<FxHashMap<TermId, TermId>>,
    /// Each after the comment that says where it comes from.
    assertions: RefCell<Vec<(String, TermId)>>,
    size: Cell<usize>,
    passed_limit: Cell<Option<&'static str>>,
}

impl Script {
    pub fn add(&self, term: Term) -> TermId {
        if let Some(&known) = self.ids.borrow().get(&term) {
            return known;
        }
        self.grow(if let Term::Apply(_, operands) = &term { operands.len() } else { 1 });
        let id = TermId(self.terms.borrow().len());
        self.terms.borrow_mut().push(term.clone());
        self.ids.borrow_mut().insert(term, id);
        id
    }

    pub fn apply(&self, operator: &'static str, operands: impl Into<Vec<TermId>>) -> TermId {
        self.add(Term::Apply(operator, operands.into()))
    }

    pub fn term(&self, id: TermId) -> Term {
        self.terms.borrow()[id.0].clone()
    }

    /// A new variable. The dot keeps its name apart from the words of SMT-LIB and from those of shared terms.
    pub fn variable(&self, owner: &str, part: &str) -> TermId {
        let mut name = format!("{owner}.{part}");
        if self.ids.borrow().contains_key(&Term::Variable(name.clone())) {
            name = format!("{name}.{}", self.terms.borrow().len());
        }
        self.add(Term::Variable(name))
    }

    pub fn set_range(&self, variable: TermId, range: TermId) {
        self.ranges.borrow_mut().insert(variable, range);
    }

    pub fn set_square(&self, root: TermId, square: TermId) {
        self.squares.borrow_mut().insert(root, square);
    }

    pub fn square_of(&self, root: TermId) -> Option<TermId> {
        self.squares.borrow().get(&root).copied()
    }

    pub fn assert(&self, comment: &str, formula: TermId) {
        if self.term(formula) != Term::Truth(true) {
            self.assertions.borrow_mut().push((comment.to_owned(), formula));
        }
    }

    pub fn asserts_false(&self) -> bool {
        self.assertions.borrow().iter().any(|&(_, formula)| self.term(formula) == Term::Truth(false))
    }

    /// Gives another script the assertions and the ranges that are in use, with its own terms for them.
    pub fn copy_statements(&self, other: &Script, counterpart: impl Fn(TermId) -> TermId) {
        for id in self.used_terms() {
            if let Some(&range) = self.ranges.borrow().get(&id) {
                other.set_range(counterpart(id), counterpart(range));
            }
        }
        for (comment, formula) in self.assertions.borrow().iter() {
            other.assert(comment, counterpart(*formula));
        }
    }

    pub fn size(&self) -> usize {
        self.size.get()
    }

    pub fn grow(&self, amount: usize) {
        self.size.set(self.size.get().saturating_add(amount));
        if self.size.get() > MAX_SIZE {
            self.pass_limit("the size of a script");
        }
    }

    /// From here on terms may be wrong, and no text is given.
    pub fn pass_limit(&self, limit: &'static str) {
        self.passed_limit.set(self.passed_limit.get().or(Some(limit)));
    }

    pub fn within_limits(&self) -> Result<(), Unwritable> {
        self.passed_limit.get().map_or(Ok(()), |limit| Err(Unwritable::Limit(limit)))
    }

    /// How often each term is used by the assertions and by the ranges of their variables.
    fn uses(&self) -> Vec<usize> {
        let (terms, ranges) = (self.terms.borrow(), self.ranges.borrow());
        let mut uses = vec![0; terms.len()];
        let mut pending: Vec<_> = self.assertions.borrow().iter().map(|&(_, formula)| formula).collect();
        while let Some(id) = pending.pop() {
            uses[id.0] += 1;
            if uses[id.0] == 1 {
                match &terms[id.0] {
                    Term::Apply(_, operands) => pending.extend(operands),
                    Term::IsRoot(operands) => pending.extend(operands),
                    _ => pending.extend(ranges.get(&id)),
                }
                pending.extend(self.square_of(id));
            }
        }
        uses
    }

    /// In the order in which they were made.
    pub fn used_terms(&self) -> impl Iterator<Item = TermId> {
        self.uses().into_iter().enumerate().filter(|&(_, uses)| uses > 0).map(|(index, _)| TermId(index))
    }

    /// From `set-logic` to `check-sat`.
    pub fn text(&self) -> Result<String, Unwritable> {
        self.within_limits()?;
        let (terms, uses) = (self.terms.borrow(), self.uses());
        let (mut declarations, mut definitions, mut ranges) = (String::new(), String::new(), Vec::new());
        let mut spelled = vec![String::new(); terms.len()];
        for (index, term) in terms.iter().enumerate().filter(|&(index, _)| uses[index] > 0) {
            let mut text = match term {
                Term::Truth(truth) => truth.to_string(),
                Term::Numeral(value) => numeral(value),
                Term::Variable(name) => symbol(name),
                Term::IsRoot([root, square]) => {
                    format!("(= (* {0} {0}) {1})", spelled[root.0], spelled[square.0])
                }
                Term::Apply(operator, operands) => {
                    let operands: Vec<_> = operands.iter().map(|id| spelled[id.0].as_str()).collect();
                    format!("({operator} {})", operands.join(" "))
                }
            };
            let is_shared = uses[index] > 1 && matches!(term, Term::Apply(..));
            if let Term::Variable(_) = term {
                let _ = writeln!(declarations, "(declare-const {text} Real)");
                ranges.extend(self.ranges.borrow().get(&TermId(index)).copied());
            } else if is_shared || text.len() > MAX_INLINE_BYTES {
                let _ = writeln!(definitions, "(define-fun t{index} () {} {text})", sort(term));
                text = format!("t{index}");
            }
            spelled[index] = text;
        }
        let ranges = ranges.into_iter().map(|range| ("what the variables range over", range));
        let assertions = self.assertions.borrow();
        let mut text = format!("(set-logic QF_NRA)\n{declarations}{definitions}");
        let mut last_origin = "";
        for (origin, formula) in ranges.chain(assertions.iter().map(|(origin, id)| (origin.as_str(), *id))) {
            if origin != std::mem::replace(&mut last_origin, origin) {
                text += &comment(origin);
            }
            let _ = writeln!(text, "(assert {})", spelled[formula.0]);
        }
        Ok(text + "(check-sat)\n")
    }
}

/// One line, whatever the text holds.
pub fn comment(text: &str) -> String {
    format!("; {}\n", text.replace(char::is_control, " "))
}

fn sort(term: &Term) -> &'static str {
    match term {
        Term::Numeral(_) | Term::Variable(_) | Term::Apply("+" | "-" | "*" | "ite", _) => "Real",
        Term::Truth(_) | Term::Apply(..) | Term::IsRoot(_) => "Bool",
    }
}

fn numeral(value: &BigRational) -> String {
    let (above, below) = (value.numer().abs(), value.denom());
    let size = if value.is_integer() { above.to_string() } else { format!("(/ {above} {below})") };
    if value.is_negative() { format!("(- {size})") } else { size }
}

/// A name of the language has no `|` and no `\`, so it can always be quoted.
fn symbol(name: &str) -> String {
    let is_simple = name.chars().all(|letter| letter.is_ascii_alphanumeric() || matches!(letter, '_' | '.'));
    if is_simple { name.to_owned() } else { format!("|{name}|") }
}
