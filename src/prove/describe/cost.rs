//! How much each kind of property asks of a reader. Cases get the words that cost least; the objects named add to it.

pub const BETWEEN: u32 = 10;
pub const NUMBERS: u32 = 12;
pub const ACUTE: u32 = 12;
pub const CONVEX: u32 = 13;
pub const SIDE: u32 = 14;
pub const EQUATION: u32 = 15;
pub const INSIDE: u32 = 15;
pub const ANGLE: u32 = 20;
pub const TURN: u32 = 22;
pub const DIRECTION: u32 = 24;
pub const TURNS: u32 = 26;
pub const LENGTHS: u32 = 28;

/// More for "exactly when", beside its two parts.
pub const ALIKE: u32 = 22;
/// More for "is not convex" and its like, which say little.
pub const NOT_A_SHAPE: u32 = 12;
/// More for an equation that is true where the claim holds, and for one that is also of the claim's own objects.
pub const FOLLOWING: u32 = 40;
pub const RESTATING: u32 = 55;
/// More for an order between components, or an equation between the choices within one.
pub const OUT_OF_PLACE: u32 = 22;
/// Less for the opposite of what tells the holding case.
pub const OPPOSITE: u32 = 12;
/// More for each case.
pub const CASE: u32 = 8;
/// One order that tells all ends the search, if it costs no more than this.
pub const GOOD_ENOUGH: u32 = 48;
/// An equation that is only added to others must cost less than this.
pub const PLAIN: u32 = 24;
/// Words that cost more than this are no better than the claim itself.
pub const MOST: u32 = 190;
