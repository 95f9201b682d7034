//! Frames and plans: how they are recorded, and which ones keep the meaning of a theorem.

use crate::certificate::format::{self, Layout};
use crate::certificate::rejection::{Checked, Rejection, ensure};
use crate::geometry::plane::{Coordinates, Invariance};
use crate::geometry::{Construction, Definition, Kind, ObjectId, PointId, Theorem};
use crate::translate::{Base, Frame, Plan};

pub fn number(point: PointId) -> usize {
    ObjectId::from(point).index()
}

pub(super) fn object(construction: &Construction, number: usize) -> Checked<ObjectId> {
    construction.ids().nth(number).ok_or_else(|| Rejection::Missing(format!("object {number}")))
}

pub(super) fn points<const N: usize>(
    construction: &Construction,
    numbers: [usize; N],
) -> Checked<[PointId; N]> {
    let found =
        numbers.iter().filter_map(|&number| construction.as_point(object(construction, number).ok()?));
    found
        .collect::<Vec<_>>()
        .try_into()
        .map_err(|_| Rejection::Malformed("an object that must be a point is none"))
}

fn free_points<const N: usize>(construction: &Construction, numbers: [usize; N]) -> Checked<[PointId; N]> {
    let found = points(construction, numbers)?;
    let is_free = |point: &PointId| matches!(construction[(*point).into()].definition, Definition::Free);
    let differ = (0..N).all(|place| !found[..place].contains(&found[place]));
    ensure(differ && found.iter().all(is_free), Rejection::Frame("its points are not distinct free points"))?;
    Ok(found)
}

fn free_curve(construction: &Construction, number: usize, kind: Kind) -> Checked<ObjectId> {
    let id = object(construction, number)?;
    let is_free = match construction[id].definition {
        Definition::About(center) => matches!(construction[center.into()].definition, Definition::Free),
        ref definition => matches!(definition, Definition::Free),
    };
    ensure(is_free && construction[id].kind == kind, Rejection::Frame("its line or circle is not free"))?;
    Ok(id)
}

impl Layout {
    pub fn of(frame: &Frame, plan: &Plan) -> Layout {
        let base = match frame.base {
            Base::None => format::Base::None,
            Base::Origin(point) => format::Base::Origin(number(point)),
            Base::Axis(ends) => format::Base::Axis(ends.map(number)),
            Base::Diameter(ends) => format::Base::Diameter(ends.map(number)),
            Base::Line(line) => format::Base::Line(line.index()),
            Base::Circle(circle) => format::Base::Circle(circle.index()),
            Base::Circumcircle(corners) => format::Base::Circumcircle(corners.map(number)),
            Base::Incircle(corners) => format::Base::Incircle(corners.map(number)),
            Base::Bisected(corners) => format::Base::Bisected(corners.map(number)),
            Base::Trisected(corners) => format::Base::Trisected(corners.map(number)),
        };
        Layout {
            isotropic: frame.coordinates == Coordinates::Isotropic,
            base,
            squared: frame.squared,
            fixes_scale: frame.fixes_scale,
            fixes_orientation: frame.fixes_orientation,
            cut: plan.cut,
            equations_last: plan.equations_last,
            placed: plan
                .placed
                .pairs()
                .map(|[point, hypothesis]| (point.index(), hypothesis.index()))
                .collect(),
            generalised: plan.generalised.iter().map(|(id, curve)| (id.index(), *curve)).collect(),
        }
    }

    /// A frame may fix only free objects, and only by changes that leave the theorem as it is.
    pub(super) fn frame(&self, construction: &Construction, invariance: Invariance) -> Checked<Frame> {
        let base = match self.base {
            format::Base::None => Base::None,
            format::Base::Origin(point) => Base::Origin(free_points(construction, [point])?[0]),
            format::Base::Axis(ends) => Base::Axis(free_points(construction, ends)?),
            format::Base::Diameter(ends) => Base::Diameter(free_points(construction, ends)?),
            format::Base::Line(line) => Base::Line(free_curve(construction, line, Kind::Line)?),
            format::Base::Circle(circle) => Base::Circle(free_curve(construction, circle, Kind::Circle)?),
            format::Base::Circumcircle(corners) => Base::Circumcircle(free_points(construction, corners)?),
            format::Base::Incircle(corners) => Base::Incircle(free_points(construction, corners)?),
            format::Base::Bisected(corners) => Base::Bisected(free_points(construction, corners)?),
            format::Base::Trisected(corners) => Base::Trisected(free_points(construction, corners)?),
        };
        let Layout { squared, fixes_scale, fixes_orientation, .. } = *self;
        let scales = fixes_scale
            || matches!(
                base,
                Base::Circumcircle(_) | Base::Incircle(_) | Base::Bisected(_) | Base::Trisected(_)
            );
        ensure(
            invariance.position || base == Base::None,
            Rejection::Frame("the theorem depends on position"),
        )?;
        ensure(invariance.scale || !scales, Rejection::Frame("the theorem depends on size"))?;
        ensure(
            invariance.mirror || !fixes_orientation,
            Rejection::Frame("the theorem depends on orientation"),
        )?;
        let coordinates = if self.isotropic { Coordinates::Isotropic } else { Coordinates::Cartesian };
        Ok(Frame { coordinates, base, squared, fixes_scale, fixes_orientation })
    }

    /// A cut and equations that go last only reorder, placing keeps the figures, and generalising only adds some.
    pub(super) fn plan(&self, theorem: &Theorem) -> Checked<Plan> {
        let construction = &theorem.construction;
        let mut plan = Plan { cut: self.cut, equations_last: self.equations_last, ..Plan::default() };
        for (&point, &hypothesis) in &self.placed {
            let is_placed =
                plan.placed.add(theorem, object(construction, point)?, object(construction, hypothesis)?);
            let stands_alone = !self.cut && self.generalised.is_empty();
            ensure(is_placed && stands_alone, Rejection::Plan("a hypothesis does not place its point"))?;
        }
        let call = |id: ObjectId| match construction[id].definition {
            Definition::Twin(first) => construction.original(first),
            _ => id,
        };
        for (&own, &curve) in &self.generalised {
            let id = object(construction, own)?;
            let is_constructed = matches!(construction[id].kind, Kind::Point | Kind::Conic)
                && matches!(construction[id].definition, Definition::Call(..) | Definition::Twin(_));
            let has_curve = curve.is_none_or(|place| plan.curves_of(theorem, id).contains(&place));
            ensure(
                is_constructed && has_curve,
                Rejection::Plan("a generalised point is not constructed in that way"),
            )?;
            plan.generalised.insert(id, curve);
        }
        let is_orphan =
            |id: ObjectId| plan.generalised.contains_key(&call(id)) && !plan.generalised.contains_key(&id);
        ensure(
            !construction.ids().any(is_orphan),
            Rejection::Plan("only the first of two intersections is generalised"),
        )?;
        Ok(plan)
    }
}
