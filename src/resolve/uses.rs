//! Reading the `define` and `use` lines that stand in no theorem.

use super::MAX_DIAGNOSTICS;
use super::definitions::{Definitions, Surroundings};
use super::files::FileId;
use crate::diagnostic::Diagnostic;
use crate::syntax::tree::{Form, Name, Statement};

impl Definitions<'_> {
    /// Reads the `define` and `use` lines of a block that is in no theorem.
    pub fn read_block(
        &mut self,
        file: FileId,
        text: &str,
        block: &[Statement],
        mistakes: &mut Vec<Diagnostic>,
    ) {
        for statement in block {
            match &statement.form {
                _ if mistakes.len() > MAX_DIAGNOSTICS => break,
                Form::Define(define) => mistakes.extend(self.define(
                    define,
                    statement,
                    Surroundings { file, text, block, names: None },
                )),
                Form::Use(path) => self.use_file(file, path, mistakes),
                _ => {}
            }
        }
    }

    /// Puts in force the definitions above the first theorem of a file.
    pub fn use_file(&mut self, user: FileId, path: &Name, mistakes: &mut Vec<Diagnostic>) {
        let (id, unread) = match self.files.find(user, path) {
            Ok(found) => found,
            Err(mistake) => return mistakes.push(mistake),
        };
        if let Some(file) = unread {
            let first = mistakes.len();
            let block = preamble(&file.text, mistakes);
            self.files.open.push(id);
            self.read_block(id, &file.text, &block, mistakes);
            self.files.open.pop();
            for mistake in &mut mistakes[first..] {
                mistake.file.get_or_insert_with(|| file.clone());
            }
        }
        self.files.note_use(user, id);
    }
}

/// The statements of a used file above its first theorem.
fn preamble<'a>(text: &'a str, mistakes: &mut Vec<Diagnostic>) -> Vec<Statement<'a>> {
    let mut block = Vec::new();
    for (statement, mistake) in crate::syntax::statements(text) {
        match statement.form {
            Form::Theorem { .. } => break,
            _ if mistakes.len() > MAX_DIAGNOSTICS => break,
            Form::Define(_) | Form::Use(_) => block.push(statement),
            _ => {
                let message = "a used file has only `define` and `use` lines above its first theorem";
                let stray =
                    Diagnostic::new(statement.span, message).hint("put a `theorem` line above this one");
                mistakes.push(mistake.unwrap_or(stray));
                break;
            }
        }
        mistakes.extend(mistake);
    }
    block
}
