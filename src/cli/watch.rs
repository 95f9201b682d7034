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

pub fn repeat(paths: &[PathBuf], run: impl Fn() -> Result<Exit, Failure>) -> Result<Exit, Failure> {
    if paths.iter().any(|path| is_stdin(path)) {
        return Err(Failure::Usage("--watch needs files: standard input cannot be read again".into()));
    }
    interrupt::listen();
    let mut shown = None;
    let mut before = state(paths);
    while !interrupt::requested() {
        let now = state(paths);
        // A file that changed since the last look may be half saved.
        if now == before && shown.as_ref() != Some(&now) {
            if io::stdout().is_terminal() {
                output::print(CLEAR_SCREEN)?;
            }
            run()?;
            output::tell(&format!("\n{FAINT}Waiting for changes; Ctrl-C ends.{FAINT:#}\n"));
            shown = Some(before);
        }
        before = now;
        std::thread::sleep(PAUSE);
    }
    Ok(Exit::Interrupted)
}

fn state(paths: &[PathBuf]) -> Vec<(PathBuf, Option<(SystemTime, u64)>)> {
    let stamped = |path: PathBuf| {
        let stamp = path.metadata().and_then(|file| Ok((file.modified()?, file.len()))).ok();
        (path, stamp)
    };
    search::files(paths).into_iter().flatten().map(stamped).collect()
}
