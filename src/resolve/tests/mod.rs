mod definitions;
mod limits;
mod meaning;
mod mistakes;
mod reference;
mod spelling;

use super::{Entry, read};
use crate::geometry::{Construction, Definition, ObjectId};

fn only_entry(text: &str) -> Entry {
    let mut found = read(text, "unnamed");
    assert_eq!(found.diagnostics, [], "{text}");
    assert_eq!(found.entries.len(), 1, "{text}");
    found.entries.remove(0)
}

/// An object's definition in prefix form, down to the objects that have names.
fn defined(construction: &Construction, id: ObjectId) -> String {
    let object = &construction[id];
    let head = match &object.definition {
        Definition::Free => return format!("{:?}", object.kind),
        Definition::Constant(value) => return value.to_string(),
        Definition::Call(builtin, _) => builtin.name,
        Definition::On(_) => "On",
        Definition::Through(_) => "Through",
        Definition::CircleThrough(_) => "CircleThrough",
        Definition::About(_) => "About",
        Definition::OtherThan(..) => "OtherThan",
        Definition::Twin(_) => "Twin",
        Definition::Alias(_) => "Alias",
    };
    let mention = |id| construction[id].name.clone().unwrap_or_else(|| defined(construction, id));
    format!("{head}({})", object.definition.inputs().into_iter().map(mention).collect::<Vec<_>>().join(" "))
}

/// The objects of each sentence.
fn outline(text: &str) -> Vec<String> {
    let theorem = only_entry(text).theorem;
    let construction = &theorem.construction;
    let show = |id: ObjectId| match &construction[id].name {
        Some(name) => format!("{name}: {}", defined(construction, id)),
        None => defined(construction, id),
    };
    let objects = theorem.sentences.iter().map(|sentence| sentence.act.objects());
    objects.map(|objects| objects.into_iter().map(show).collect::<Vec<_>>().join(", ")).collect()
}
