//! The objects of a theorem as a dependency graph.

use num_rational::BigRational;
use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::visit::Dfs;
use rustc_hash::FxHashMap;

use super::builtins::{self, Builtin};
use super::{CallError, Kind, ObjectId, PointId, Wanted, constants};

#[derive(Clone, Debug)]
pub struct Object {
    pub name: Option<String>,
    pub kind: Kind,
    pub definition: Definition,
}

#[derive(Clone, Debug)]
pub enum Definition {
    /// Any point, line, circle, number or angle.
    Free,
    /// Any point of a line, segment, ray or circle.
    On(ObjectId),
    /// Any line through a point.
    Through(PointId),
    /// Any circle through one point, or through two that differ.
    CircleThrough(Vec<PointId>),
    /// Any circle about a point.
    About(PointId),
    /// A common point of two curves that is not the given point.
    OtherThan([ObjectId; 2], PointId),
    /// The second value of a two-valued call (`intersect`, `tangent`), whose first value is the given object.
    Twin(ObjectId),
    /// A further name for an object.
    Alias(ObjectId),
    Constant(BigRational),
    Call(&'static Builtin, Vec<ObjectId>),
}

impl Definition {
    pub fn inputs(&self) -> Vec<ObjectId> {
        match self {
            Definition::Free | Definition::Constant(_) => Vec::new(),
            Definition::On(object) | Definition::Twin(object) | Definition::Alias(object) => vec![*object],
            Definition::Through(point) | Definition::About(point) => vec![point.0],
            Definition::CircleThrough(points) => points.iter().map(|point| point.0).collect(),
            Definition::OtherThan([a, b], point) => vec![*a, *b, point.0],
            Definition::Call(_, arguments) => arguments.clone(),
        }
    }
}

/// Each edge leads from an object to one it is made from.
#[derive(Clone, Debug, Default)]
pub struct Construction {
    graph: DiGraph<Object, ()>,
    calls: FxHashMap<(&'static str, Vec<ObjectId>), ObjectId>,
}

impl std::ops::Index<ObjectId> for Construction {
    type Output = Object;

    fn index(&self, id: ObjectId) -> &Object {
        &self.graph[NodeIndex::new(id.index())]
    }
}

impl Construction {
    pub fn len(&self) -> usize {
        self.graph.node_count()
    }

    pub fn ids(&self) -> impl DoubleEndedIterator<Item = ObjectId> + use<> {
        (0..self.len() as u32).map(ObjectId)
    }

    pub fn as_point(&self, id: ObjectId) -> Option<PointId> {
        (self[id].kind == Kind::Point).then_some(PointId(id))
    }

    /// The built-in that made an object, and its arguments.
    pub fn builtin_of(&self, id: ObjectId) -> Option<(&'static Builtin, &[ObjectId])> {
        match &self[self.original(id)].definition {
            Definition::Call(builtin, arguments) => Some((builtin, arguments)),
            _ => None,
        }
    }

    /// The same by the built-in's name.
    pub fn as_call(&self, id: ObjectId) -> Option<(&'static str, &[ObjectId])> {
        self.builtin_of(id).map(|(builtin, arguments)| (builtin.name, arguments))
    }

    pub fn named_points(&self) -> impl Iterator<Item = (PointId, &str)> {
        self.ids().filter_map(|id| Some((self.as_point(id)?, self[id].name.as_deref()?)))
    }

    /// Adds an object of its own. The caller has checked the kinds of the definition's inputs.
    pub fn add(&mut self, kind: Kind, definition: Definition) -> ObjectId {
        let inputs = definition.inputs();
        let node = self.graph.add_node(Object { name: None, kind, definition });
        for input in inputs {
            self.graph.add_edge(node, NodeIndex::new(input.index()), ());
        }
        ObjectId(node.index() as u32)
    }

    pub fn constant(&mut self, value: BigRational) -> Result<ObjectId, CallError> {
        Ok(self.add(Kind::Number, Definition::Constant(constants::within_limit(value)?)))
    }

    pub fn constant_value(&self, id: ObjectId) -> Option<&BigRational> {
        match &self[self.original(id)].definition {
            Definition::Constant(value) => Some(value),
            _ => None,
        }
    }

    /// The object behind any further names.
    pub fn original(&self, mut id: ObjectId) -> ObjectId {
        while let Definition::Alias(named) = self[id].definition {
            id = named;
        }
        id
    }

    /// The object by which conditions speak of one: itself, unless it has an earlier name.
    pub fn spoken(&self, id: ObjectId) -> ObjectId {
        Some(self.original(id)).filter(|&first| self[first].name.is_some()).unwrap_or(id)
    }

    /// Gives an object a name, and returns the object that bears it.
    pub fn name(&mut self, id: ObjectId, name: &str) -> ObjectId {
        let is_newest = id.index() + 1 == self.len();
        let bearer = if is_newest && self[id].name.is_none() {
            id
        } else {
            self.add(self[id].kind, Definition::Alias(id))
        };
        self.graph[NodeIndex::new(bearer.index())].name = Some(name.to_owned());
        bearer
    }

    pub fn fits(&self, id: ObjectId, wanted: Wanted) -> bool {
        let (kind, constant) = (self[id].kind, self.constant_value(id));
        match wanted {
            Wanted::Point => kind == Kind::Point,
            Wanted::Line => kind.is_straight(),
            Wanted::Circle => kind.is_circular(),
            Wanted::Arc => kind == Kind::Arc,
            Wanted::Conic => kind == Kind::Conic,
            Wanted::Curve => kind.is_straight() || kind.is_circular(),
            Wanted::Locus => kind.is_straight() || kind.is_quadratic(),
            Wanted::Number => kind == Kind::Number,
            Wanted::Constant => constant.is_some(),
            Wanted::Integer => constant.is_some_and(BigRational::is_integer),
            Wanted::Angle => kind == Kind::Angle || constant.is_some(),
            Wanted::DirectedAngle => matches!(kind, Kind::Angle | Kind::DirectedAngle) || constant.is_some(),
            Wanted::Claim => matches!(kind, Kind::Claim | Kind::Restriction),
        }
    }

    fn builtin_for(&self, name: &str, arguments: &[ObjectId]) -> Option<&'static Builtin> {
        builtins::named(name).find(|builtin| {
            builtin.takes(arguments.len())
                && arguments.iter().enumerate().all(|(place, &id)| self.fits(id, builtin.wanted(place)))
                && (!builtin.needs_center || self.passes_through_center(arguments[0], arguments[1]))
        })
    }

    /// Applies the first built-in of this name that the arguments fit. The same call gives the same object,
    /// except that a two-valued call makes a new choice once its last value has a name.
    pub fn call(&mut self, name: &str, arguments: &[ObjectId]) -> Result<ObjectId, CallError> {
        let values: Option<Vec<_>> = arguments.iter().map(|&id| self.constant_value(id)).collect();
        if let Some(value) = values.map(|values| constants::fold(name, &values)).transpose()?.flatten() {
            return self.constant(value);
        }
        if let Some(operand) = arguments.get(1).and_then(|&id| self.constant_value(id)) {
            constants::check_right_operand(name, operand)?;
        }
        let builtin = self.builtin_for(name, arguments).ok_or(CallError::NoMatch)?;
        let mut arguments = arguments.to_vec();
        if builtin.passes_over {
            arguments.extend(self.points_to_pass_over([arguments[0], arguments[1]]));
        }
        let key = (builtin.name, arguments.clone());
        match self.calls.get(&key) {
            Some(&known) if self[known].name.is_none() || !self.is_two_valued(known) => Ok(known),
            _ => {
                let id = self.add(builtin.result, Definition::Call(builtin, arguments));
                self.calls.insert(key, id);
                Ok(id)
            }
        }
    }

    /// A new object for the same call, if that has a form with a result of this other kind.
    pub fn recast(&mut self, id: ObjectId, kind: Kind) -> Option<ObjectId> {
        let (own, arguments) = self.builtin_of(id).filter(|_| self[id].name.is_none())?;
        let is_form = |other: &&Builtin| other.parameters == own.parameters && other.result == kind;
        let other = builtins::named(own.name).find(is_form).filter(|_| own.result != kind)?;
        Some(self.add(kind, Definition::Call(other, arguments.to_vec())))
    }

    /// Whether the object is one of two that its definition allows, so that it can have a [`Definition::Twin`].
    pub fn is_two_valued(&self, id: ObjectId) -> bool {
        matches!(&self[id].definition, Definition::Call(builtin, arguments)
            if builtin.two_values.is_some() && arguments.iter().any(|&argument| self[argument].kind.is_quadratic()))
    }

    /// Whether the object needs an equation to hold, and so may bind a figure that makes no use of it.
    pub fn binds(&self, id: ObjectId) -> bool {
        match &self[id].definition {
            Definition::Call(builtin, _) => builtin.binds,
            Definition::Twin(first) => self.binds(self.original(*first)),
            Definition::OtherThan(curves, _) => {
                self.builtin_for("intersect", curves).is_some_and(|own| own.binds)
            }
            _ => false,
        }
    }

    /// Marks, by index, the given objects and all they are made from.
    pub fn ancestry(&self, objects: impl IntoIterator<Item = ObjectId>) -> Vec<bool> {
        let mut marked = vec![false; self.len()];
        let mut search = Dfs::empty(&self.graph);
        for object in objects {
            search.move_to(NodeIndex::new(object.index()));
            while let Some(node) = search.next(&self.graph) {
                marked[node.index()] = true;
            }
        }
        marked
    }
}
