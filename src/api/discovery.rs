//! Missing hypotheses and loci.

use super::{Options, Theorem};
use crate::discover::{Discovery, Locus, LocusError, discover, locus};
use crate::figure::drawing::FigureError;
use crate::report::discovery::{self, Found};
use crate::report::style::Colors;
use crate::report::{self, Fault};

impl Theorem {
    /// If its claims are false, the further hypotheses that make them true.
    pub fn discover(&self, options: &Options) -> Discovery {
        discover(&self.entry.theorem, &options.budget())
    }

    /// The curves on which `point` lies in the figures where the claims hold too. The objects named in `moving`
    /// move and the others stay; if it is empty, they are the point itself, or else the last that give a curve.
    pub fn locus(&self, point: &str, moving: &[&str], options: &Options) -> Result<Locus, LocusError> {
        let moving: Vec<String> = moving.iter().map(|&name| name.to_owned()).collect();
        locus(&self.entry.theorem, point, &moving, &options.budget())
    }

    /// Its figure as an SVG document, with a locus that [`Theorem::locus`] gave for it.
    pub fn draw_locus(&self, locus: &Locus, options: &Options) -> Result<String, FigureError> {
        report::locus::figure(self.caption(), &self.entry.theorem, locus, &options.budget())
    }
}

/// A theorem with what was discovered about it, to be shown as `wugeo discover` shows it.
#[derive(Debug)]
pub struct Finding<'a> {
    file: &'a str,
    theorem: &'a Theorem,
    found: Found,
}

impl<'a> Finding<'a> {
    /// From [`Theorem::discover`]. `file` is what reports call the theorem's file.
    pub fn of_discovery(file: &'a str, theorem: &'a Theorem, discovery: Discovery) -> Self {
        Finding { file, theorem, found: Found::Condition(Box::new(discovery)) }
    }

    /// From [`Theorem::locus`].
    pub fn of_locus(file: &'a str, theorem: &'a Theorem, locus: Locus) -> Self {
        Finding { file, theorem, found: Found::Locus(Box::new(locus)) }
    }

    /// For a person to read.
    pub fn text(&self, colors: Colors) -> String {
        discovery::text(&self.theorem.entry, &self.found, colors)
    }

    /// The document of `wugeo discover --format json`.
    pub fn json(findings: &[Finding], errors: &[Fault]) -> String {
        let results: Vec<_> = findings.iter().map(|own| (own.file, &own.theorem.entry, &own.found)).collect();
        discovery::json(&results, errors)
    }
}
