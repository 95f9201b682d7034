//! What the script of a report page needs to move a figure.

use serde::Serialize;

use super::{Element, Reading};
use crate::figure::drawing::{Dot, Drawing, Number, Program, ROUNDING, Spot};

#[derive(Serialize)]
pub struct Live {
    /// Its outputs are the points of the elements, then the sides of the readings, then the points of the handles.
    program: Program,
    rounding: f64,
    parameters: Vec<f64>,
    /// For each parameter, a change that moves its object across the figure; zero for a choice.
    strides: Vec<f64>,
    /// For each parameter, whether it is the first to give way to an equation.
    yields: Vec<bool>,
    /// For each element, how many points it has and the step that brings it in.
    elements: Vec<[usize; 2]>,
    handles: Vec<Handle>,
}

/// A point that can be dragged.
#[derive(Serialize)]
struct Handle {
    name: String,
    step: usize,
    parameters: Vec<usize>,
}

impl Live {
    pub fn new<'t: 'a, 'a>(
        drawing: &'t Drawing,
        elements: &[Element<Number<'t>>],
        readings: &[Reading<Number<'t>>],
        dots: impl Iterator<Item = (Spot<'t>, &'a Dot<'t>)>,
    ) -> Live {
        let (model, figure) = (&drawing.model, &drawing.figure);
        let strides: Vec<f64> =
            model.parameters.iter().map(|parameter| parameter.stride(figure.size)).collect();
        let handle = |(at, dot): (Spot<'t>, &Dot)| {
            let id = *dot.objects.first()?;
            let parameters: Vec<usize> =
                model.parameters_of(id).filter(|&place| strides[place] > 0.0).collect();
            let name = drawing.theorem.construction[id].name.clone().filter(|_| !parameters.is_empty())?;
            Some((at, Handle { name, step: dot.layer.step, parameters }))
        };
        let (places, handles): (Vec<Spot>, Vec<Handle>) = dots.filter_map(handle).unzip();
        let outputs = (elements.iter().flat_map(|element| &element.points).flat_map(|point| point.parts()))
            .chain(readings.iter().flat_map(|reading| reading.sides.iter().map(|(_, value)| *value)))
            .chain(places.iter().flat_map(|at| at.parts()));
        Live {
            program: drawing.program(outputs),
            rounding: ROUNDING,
            parameters: figure.parameters.clone(),
            strides,
            yields: model.parameters.iter().map(|parameter| parameter.yields).collect(),
            elements: elements.iter().map(|element| [element.points.len(), element.layer.step]).collect(),
            handles,
        }
    }
}
