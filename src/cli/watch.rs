//! `--watch`: running again whenever the input changes.

use std::io::{self, IsTerminal};
use std::path::PathBuf;
use std::time::{Duration, SystemTime};

use super::exit::{Exit, Failure};
use super::input::is_stdin;
use super::output::FAINT;
use super::{interrupt, output, search};

/// Looking at the files works with every editor and file system, which notifications do not.
const PAUSE: Duration = Duration::from_millis(100);
const CLEAR_SCREEN: &str = "\x1B[2J\x1B[H";

/// Files, each with the time of its last change and its size if it exists.
type State = Vec<(PathBuf, Option<(SystemTime, u64)>)>;

/// `run` tells which further files it has read.
pub fn repeat(
    paths: &[PathBuf],
    run: impl Fn(&mut dyn FnMut(&[PathBuf])) -> Result<Exit, Failure>,
) -> Result<Exit, Failure> {
    if paths.iter().any(|path| is_stdin(path)) {
        return Err(Failure::Usage("--watch needs files: standard input cannot be read again".into()));
    }
    interrupt::listen();
    let look = |used: &[PathBuf]| [state(search::files(paths).iter().flatten()), state(used)];
    let (mut shown, mut used) = (None, Vec::new());
    let mut before = look(&used);
    while !interrupt::requested() {
        let now = look(&used);
        // A file that changed since the last look may be half saved.
        if now == before && shown.as_ref() != Some(&now) {
            if io::stdout().is_terminal() {
                output::print(CLEAR_SCREEN)?;
            }
            run(&mut |paths| (used, before[1]) = (paths.to_vec(), state(paths)))?;
            output::tell(&format!("\n{FAINT}Waiting for changes; Ctrl-C ends.{FAINT:#}\n"));
            shown = Some(before);
        }
        before = now;
        std::thread::sleep(PAUSE);
    }
    Ok(Exit::Interrupted)
}

fn state<'a>(files: impl IntoIterator<Item = &'a PathBuf>) -> State {
    let stamp = |path: &PathBuf| path.metadata().and_then(|file| Ok((file.modified()?, file.len()))).ok();
    files.into_iter().map(|path| (path.clone(), stamp(path))).collect()
}
