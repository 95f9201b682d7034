//! Singular's `grobcov.lib` on the benchmark systems F1 to F11.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

pub fn benchmark_system(number: u32) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("tests/systems/nabeshima-f{number:02}.sys"))
}

/// The output of `script`, in which `F` is the system and `timer` counts milliseconds of processor time.
///
/// F7 gets its parameters in reverse: as written, Singular takes over a minute.
pub fn singular(number: u32, script: &str) -> String {
    let text = std::fs::read_to_string(benchmark_system(number)).unwrap();
    let lines: Vec<&str> = text.lines().collect();
    let names = |line: usize| lines[line].split([' ', ',']).filter(|name| !name.is_empty()).skip(1);
    let mut parameters: Vec<&str> = names(0).collect();
    if number == 7 {
        parameters.reverse();
    }
    let (parameters, variables) = (parameters.join(","), names(1).collect::<Vec<_>>().join(","));
    let polynomials = lines[3..].join(",");
    let input = format!(
        "LIB \"grobcov.lib\"; system(\"--ticks-per-sec\", 1000); ring R = (0, {parameters}), ({variables}), lp;
         short = 0; ideal F = {polynomials}; {script} quit;"
    );
    let mut command = Command::new("Singular");
    let mut child =
        command.arg("-q").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().expect("needs Singular");
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    String::from_utf8(child.wait_with_output().unwrap().stdout).unwrap()
}
