//! Asking z3, in one process for many questions.

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread;
use std::time::Duration;

/// z3's own count of work, for each millisecond of the time limit. It is roughly what an idle core gets done.
const WORK_PER_MILLISECOND: u128 = 10_000;
/// z3 does not look at its limits while it multiplies polynomials, so after this much more time it is killed.
const GRACE: Duration = Duration::from_millis(500);
const START_UP: Duration = Duration::from_secs(60);
const MEGABYTES: u32 = 1_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Answer {
    Sat,
    Unsat,
    /// A limit was reached.
    Unknown,
}

pub struct Z3 {
    limit: Duration,
    process: Option<Process>,
}

impl Z3 {
    /// With a time limit for each question.
    pub fn new(limit: Duration) -> Self {
        Z3 { limit, process: None }
    }

    /// Runs a script with one `check-sat`. Panics if z3 is missing or finds a mistake in it.
    pub fn ask(&mut self, script: &str) -> Answer {
        let process = self.process.get_or_insert_with(Process::start);
        let (time, work) = (self.limit.as_millis(), self.limit.as_millis() * WORK_PER_MILLISECOND);
        let limits =
            format!("(set-option :timeout {time})\n(set-option :rlimit {})", work.min(u32::MAX.into()));
        match process.answer(format!("(reset)\n{limits}\n{script}\n"), self.limit + GRACE).as_deref() {
            Ok("sat") => Answer::Sat,
            Ok("unsat") => Answer::Unsat,
            Ok("unknown") => Answer::Unknown,
            Ok(line)
                if !["memory", "canceled", "resource limit"].iter().any(|limit| line.contains(limit)) =>
            {
                panic!("z3 says {line} to:\n{script}")
            }
            _ => {
                self.process = None;
                Answer::Unknown
            }
        }
    }
}

/// Threads do the writing and the reading, so that neither can block a test.
struct Process {
    child: Child,
    scripts: Sender<String>,
    lines: Receiver<String>,
}

impl Process {
    fn start() -> Self {
        let mut command = Command::new("z3");
        command.args(["-in", &format!("-memory:{MEGABYTES}")]);
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::null());
        let mut child = command.spawn().expect("z3 must be on the path: `pip install z3-solver`");
        let (mut input, output) = (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()));
        let ((scripts, to_write), (read, lines)) = (mpsc::channel::<String>(), mpsc::channel());
        thread::spawn(move || to_write.iter().try_for_each(|script| input.write_all(script.as_bytes())));
        thread::spawn(move || output.lines().map_while(Result::ok).try_for_each(|line| read.send(line)));
        let process = Process { child, scripts, lines };
        assert_eq!(
            process.answer("(check-sat)\n".to_owned(), START_UP).as_deref(),
            Ok("sat"),
            "z3 did not start"
        );
        process
    }

    fn answer(&self, script: String, limit: Duration) -> Result<String, RecvTimeoutError> {
        self.scripts.send(script).map_err(|_| RecvTimeoutError::Disconnected)?;
        self.lines.recv_timeout(limit)
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        // It may have ended by itself.
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}
