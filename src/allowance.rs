//! How much work each part of a proof may take, and why.
//!
//! A unit is about one product of two terms; a core does some 100 million a second. No allowance can make a verdict
//! wrong: each entry says what is lost when it runs out.

// Choosing how to try a theorem.

/// The first turn of a frame in the race: enough for the theorems of school books, so they get Cartesian coordinates.
pub const FIRST_TURN: u64 = 40_000;
/// The same for each step, if that is more: a long construction need not be a hard one.
pub const FIRST_TURN_OF_A_STEP: u64 = 400;
/// After a tenth of a second, looking for a more general theorem costs little beside what has been spent.
pub const BEFORE_GENERALISING: u64 = 10_000_000;
/// Each choice of an intersection doubles the cases, so with many there is less to hope for.
pub const BEFORE_GENERALISING_MANY_CHOICES: u64 = 2_000_000;
/// A general theorem that takes longer is no easier. The theorem as written then goes on.
pub const GENERAL_THEOREM: u64 = 200_000_000;
/// A second frame that may close an open case, or find a hidden one. Without it the first frame's verdict stands.
pub const OTHER_FRAME_FOR_THE_VERDICT: u64 = 20 * SIGNS;
/// A second frame that may only spare an algebraic condition.
pub const OTHER_FRAME_FOR_A_CONDITION: u64 = SIGNS;
/// One witness for claims that were decided apart, beside twice their work. Without it, that of one claim is given.
pub const JOINT_WITNESS: u64 = 1_000_000;

// Following the cases.

/// After this a case is saved at its next step, so that a turn that ends loses little.
pub const BETWEEN_SAVES: u64 = 10_000;
/// After this a case is costly enough for its image modulo a prime to pay.
pub const BEFORE_A_MODULAR_IMAGE: u64 = 30_000;
/// Rabinowitsch's test only repeats what the normal form says, so it is given up early.
pub const RADICAL_MEMBERSHIP: u64 = 100_000;
/// All strata that a condition on free points could exclude, of which each may take an eighth of what is left. For
/// the rest the condition is listed.
pub const DEGENERATE_STRATA: u64 = 30_000_000;
/// Finding the polynomials that are zero in no figure, which spares borders some components.
pub const NONZERO_FOR_BORDERS: u64 = 200_000;

// Telling which cases are real.

/// One argument about the signs of a case whose equation is still to be met. Without it, that has a stratum more.
pub const SIGNS_BEFORE_AN_EQUATION: u64 = SIGNS / 20;
/// One argument about the signs of a case. Cylindrical decompositions that take longer seldom end at all, and the
/// case stays open.
pub const SIGNS: u64 = 3_000_000;
/// The same for a case beside one that is already known to fail: it can change no verdict.
pub const SIGNS_OF_A_FURTHER_CASE: u64 = SIGNS / 50;
/// Taking in what follows from the steps may need remainders that nothing else does, and always gets this much.
pub const LEAST_FOR_FACTS: u64 = 300_000;
/// One search for a figure of a case, at one precision. Wide balls are a hundred times as costly as narrow ones.
pub const SEARCH_FOR_A_FIGURE: u64 = 30 * SIGNS;
/// All borders of empty cases, of which each may take half of what is left. What takes more becomes an algebraic
/// condition. An isolated figure, such as the equilateral triangle of `R <= 2r`, needs a good part of it.
pub const BORDERS: u64 = 40_000_000;
/// One border when that is used up: most take far less.
pub const LEAST_FOR_A_BORDER: u64 = 2_000_000;

// Evidence. Running out here only makes the output longer or less exact.

/// Showing that one condition follows from the others. It is done for every proof, so it must cost next to nothing.
pub const ONE_CONSEQUENCE: u64 = 2_000;
/// The same for all conditions of a proof.
pub const ALL_CONSEQUENCES: u64 = 100_000;
/// Following the steps once more without their equations, for that purpose.
pub const CASES_WITHOUT_EQUATIONS: u64 = 200_000;
/// The exact coordinates of a figure; longer ones would not be read. They are then given as decimals.
pub const EXACT_COORDINATES: u64 = 300_000;
/// Multiplying out one formula for display; a larger one is shown as it was written.
pub const EXPANSION: u64 = 40_000;
/// Dividing one multiplied-out conclusion for display; after that only the last remainder is shown.
pub const DIVISION_FOR_DISPLAY: u64 = 400_000;
/// Deciding the first lines of an inconsistent theorem, to blame an earlier one than the last.
pub const FIRST_LINES: u64 = 5_000_000;
/// Fitting a figure to the picture that a file gives: some hundred draws.
pub const PICTURE: u64 = 4_000_000;
/// One argument about signs for the words of a case.
pub const SIGNS_FOR_WORDS: u64 = 150_000;
/// Checking the words of one case in algebra, beside a part of the work of the proof.
pub const CHECKING_WORDS: u64 = 600_000;
/// Proving again with the `assume` line of one case, beside twice the first proof. Without it the case has no line.
pub const CONFIRMING_WORDS: u64 = 3_000_000;
/// A proof of more work than this is not repeated for a nicer line alone.
pub const CHEAP_PROOF: u64 = 400_000;

// What is asked for beside the verdict.

/// All special segments of `--method cgs`: a second or two. The rest are "not examined".
pub const ALL_SEGMENTS: u64 = 150_000_000;
/// One segment, at its first and its second attempt, so that the easy ones come first.
pub const ONE_SEGMENT: [u64; 2] = [1_000_000, 25_000_000];
/// Proving a theorem with one discovered hypothesis; several are tried.
pub const DISCOVERED_HYPOTHESIS: u64 = 200_000_000;

// Writing a certificate.

/// All of one certificate, with its check: about a minute. A proof that takes more gets none.
pub const CERTIFICATE: u64 = 6_000_000_000;
/// Factoring one value. Factors spare the checker work, but it does not need them.
pub const FACTORING_A_VALUE: u64 = 300_000;
/// The zeros of one polynomial of a border, with all their cases and their own borders; each link of the chain that
/// they lie on divides it by four. What takes more becomes a further condition.
pub const CERTIFIED_BORDER: u64 = 128_000_000;
/// The same on a long chain.
pub const LEAST_FOR_A_CERTIFIED_BORDER: u64 = 4_000_000;
