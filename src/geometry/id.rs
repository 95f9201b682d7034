//! The numbers by which objects are known.

/// Objects are numbered as they are made, so each comes after all it depends on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ObjectId(pub(super) u32);

/// An object that is known to be a point.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct PointId(pub(super) ObjectId);

impl ObjectId {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

impl From<PointId> for ObjectId {
    fn from(point: PointId) -> Self {
        point.0
    }
}
