//! The conditions that a proof rests on.

use super::walk::Walk;
use crate::algebra::statement::{Relation, Step};
use crate::geometry::{Condition, words};

impl Walk<'_> {
    /// In words, each once: the frame's, those of the steps, the plan's readings and the exclusions.
    pub fn conditions(&self) -> Vec<String> {
        let (setting, construction) = (self.setting, &self.setting.theorem.construction);
        let holding: Vec<_> = self.leaves.values().filter(|(_, holds)| *holds).collect();
        let mut needed: Vec<(&Condition, &str)> =
            setting.translation.premise.iter().map(|premise| (premise, "")).collect();
        for (index, meaning) in setting.translation.meanings[..self.followed].iter().enumerate() {
            let (&Step::Require(relation, _), Some(condition)) =
                (&setting.statement().steps[index], &meaning.condition)
            else {
                continue;
            };
            let is_void = holding.iter().any(|(state, _)| state.void.contains(&index));
            match relation {
                Relation::Zero if !self.unmet.contains(&index) => {}
                Relation::Proviso if is_void && !self.relied_on.contains(&index) => {
                    needed.extend(
                        self.live
                            .contains(&index)
                            .then_some((condition, ", except in the cases where that is never so")),
                    );
                }
                _ => needed.push((condition, "")),
            }
        }
        let is_implied = |own: &Condition| {
            needed.iter().any(|&(other, limit)| other != own && limit.is_empty() && other.implies(own))
        };
        let of_steps = needed
            .iter()
            .filter(|(own, _)| !is_implied(own))
            .map(|(own, limit)| words::condition(construction, own) + limit);
        let readings = construction
            .ids()
            .filter(|&id| construction.is_two_valued(id) && !setting.plan.loosened.contains_key(&id));
        let readings = readings.filter_map(|id| {
            let rivals = setting.plan.rivals.as_ref()?.get(&id).filter(|rivals| !rivals.is_empty())?;
            let rivals: Vec<String> =
                rivals.iter().map(|&rival| words::mention(construction, rival)).collect();
            Some(format!(
                "where one solution for {} is {}, the other is meant",
                words::mention(construction, id),
                rivals.join(" or ")
            ))
        });
        let mut texts = Vec::new();
        for text in of_steps.chain(readings).chain(setting.added_conditions()) {
            if !texts.contains(&text) {
                texts.push(text);
            }
        }
        texts
    }
}
