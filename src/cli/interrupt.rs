//! Ctrl-C: work stops at its next look at the budget, and the results so far are still printed.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, LazyLock, Mutex, MutexGuard, Once, PoisonError};
use std::time::Duration;

use super::exit::Exit;

/// How long a command has to wind up before the process ends without it.
const GRACE: Duration = Duration::from_secs(2);

static FLAG: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);

/// Catches Ctrl-C from now on. Until this is called, as while waiting for input, it ends the process at once.
pub fn listen() -> Arc<AtomicBool> {
    static HANDLER: Once = Once::new();
    HANDLER.call_once(|| {
        // Without a handler the signal still ends the process, which is no reason to refuse the work.
        let _ = ctrlc::set_handler(|| {
            request();
            std::thread::sleep(GRACE);
            let _no_half_written_file = pause_writing();
            std::process::exit(Exit::Interrupted as i32);
        });
    });
    Arc::clone(&FLAG)
}

pub fn request() {
    FLAG.store(true, Ordering::Relaxed);
}

pub fn requested() -> bool {
    FLAG.load(Ordering::Relaxed)
}

/// Waits for the file being written, and keeps others from starting.
pub fn pause_writing() -> MutexGuard<'static, ()> {
    static WRITING: Mutex<()> = Mutex::new(());
    WRITING.lock().unwrap_or_else(PoisonError::into_inner)
}
