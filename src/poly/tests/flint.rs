//! Runs `flint.py`, for the differential test and the gcd benchmark.

use std::io::Write;
use std::process::{Command, Stdio};

/// Panics unless FLINT confirms every line; gives its least time in seconds over `runs` runs.
pub fn confirm(lines: &[String], runs: usize) -> f64 {
    let mut python = Command::new("python3")
        .args(["-c", include_str!("flint.py"), &runs.to_string()])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .expect("python3 is installed");
    let written = python.stdin.take().unwrap().write_all(lines.join("\n").as_bytes());
    let output = python.wait_with_output().unwrap();
    assert!(written.is_ok() && output.status.success(), "python-flint is missing or disagrees");
    String::from_utf8_lossy(&output.stdout).trim().parse().unwrap()
}
