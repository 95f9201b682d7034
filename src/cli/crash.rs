//! A fault of ours in one piece of work is reported for that piece, and the rest goes on.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};

thread_local! {
    static LAST_PANIC: Cell<String> = const { Cell::new(String::new()) };
}

/// A caught panic.
#[derive(Debug, thiserror::Error)]
#[error("internal error, a fault in wugeo and not in the input: {0}")]
pub struct Crash(String);

/// Keeps panic messages for [`catch`] in place of printing them, unless a backtrace is asked for.
pub fn capture_messages() {
    let print = panic::take_hook();
    panic::set_hook(Box::new(move |panic| {
        LAST_PANIC.set(panic.to_string().replace("panicked ", "").replace('\n', " "));
        if std::env::var_os("RUST_BACKTRACE").is_some_and(|level| level != "0") {
            print(panic);
        }
    }));
}

pub fn catch<T>(work: impl FnOnce() -> T) -> Result<T, Crash> {
    panic::catch_unwind(AssertUnwindSafe(work)).map_err(|_| Crash(LAST_PANIC.take()))
}
