//! Reduced grevlex bases of the Katsura and Cyclic systems, beside Singular, on one thread.
//!
//! `cargo bench --bench groebner [-- NAME…]` takes names such as `katsura-8`. It needs `Singular`,
//! `timeout` and Linux, as it compares processor time. `WUGEO_BENCH_LIMIT` is the seconds that one run
//! of Singular may take; a run that is stopped counts with the time it had used.
//!
//! wugeo is timed as a whole process that also prints the basis. Singular prints only the size, and its
//! start-up is subtracted. Over Q wugeo's basis is proved, and so is that of `std`. `modStd` checks that
//! its result is a basis and holds the input, but not that it lies in the ideal.

use std::fs;
use std::io::Write;
use std::process::{Command, Stdio};
use std::time::Instant;

const PRIME: u32 = 32003;
/// Short runs are repeated for this long, as the system counts processor time in hundredths.
const LEAST_SECONDS: f64 = 0.5;

struct Ideal {
    name: String,
    variables: String,
    polynomials: Vec<String>,
}

fn joined(parts: impl Iterator<Item = String>, separator: &str) -> String {
    parts.collect::<Vec<_>>().join(separator)
}

/// In `n + 1` variables, with `2^n` zeros.
fn katsura(n: i32) -> Ideal {
    let x = |i: i32| format!("x{}", i.abs());
    let quadric = |m| format!("{}-x{m}", joined((m - n..=n).map(|i| format!("{}*{}", x(i), x(m - i))), "+"));
    let polynomials = (0..n).map(quadric).chain([joined((-n..=n).map(x), "+") + "-1"]).collect();
    Ideal { name: format!("katsura-{n}"), variables: joined((0..=n).map(x), ","), polynomials }
}

fn cyclic(n: i32) -> Ideal {
    let x = |i: i32| format!("x{}", i % n);
    let product = |start: i32, length| joined((start..start + length).map(x), "*");
    let sum = |length| joined((0..n).map(|start| product(start, length)), "+");
    let polynomials = (1..n).map(sum).chain([product(0, n) + "-1"]).collect();
    Ideal { name: format!("cyclic-{n}"), variables: joined((0..n).map(x), ","), polynomials }
}

/// The processor time of the children that have ended.
fn children_seconds() -> f64 {
    let stat = fs::read_to_string("/proc/self/stat").expect("this benchmark needs Linux");
    let fields = stat.rsplit(')').next().unwrap().split_whitespace();
    fields.skip(13).take(2).map(|ticks| ticks.parse::<f64>().unwrap() / 100.0).sum()
}

struct Timing {
    seconds: f64,
    elapsed: f64,
    /// `None` if the run was stopped.
    output: Option<String>,
}

fn time(command: &mut Command, input: &str) -> Timing {
    let (before, start) = (children_seconds(), Instant::now());
    let mut runs = 0.0;
    loop {
        let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().expect("cannot start");
        child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
        let ended = child.wait_with_output().unwrap();
        assert!(matches!(ended.status.code(), Some(0) | None), "{command:?} failed");
        runs += 1.0;
        // A run that was killed is not counted among the children.
        let seconds =
            if ended.status.success() { children_seconds() - before } else { start.elapsed().as_secs_f64() };
        if seconds >= LEAST_SECONDS || !ended.status.success() {
            let output = ended.status.success().then(|| String::from_utf8_lossy(&ended.stdout).into_owned());
            return Timing { seconds: seconds / runs, elapsed: start.elapsed().as_secs_f64() / runs, output };
        }
    }
}

fn wugeo(ideal: &Ideal, characteristic: u32) -> Timing {
    let modulus = if characteristic == 0 { String::new() } else { format!("modulus {characteristic}") };
    let text =
        format!("variables {}\norder grevlex\n{modulus}\n{}", ideal.variables, ideal.polynomials.join("\n"));
    time(
        Command::new(env!("CARGO_BIN_EXE_wugeo")).args(["algebra", "groebner", "--timeout", "inf", "-"]),
        &text,
    )
}

fn singular(ideal: &Ideal, characteristic: u32, function: &str, limit: f64) -> Timing {
    let library = if function == "modStd" { "LIB \"modstd.lib\";" } else { "" };
    let (variables, polynomials) = (&ideal.variables, ideal.polynomials.join(","));
    let setup = format!(
        "{library} ring r = {characteristic}, ({variables}), dp; option(redSB); ideal i = {polynomials};"
    );
    let run = |limit: f64, script: String| {
        // On a milder signal, the workers of `modStd` can hang and keep the output open.
        time(
            Command::new("timeout")
                .args(["--signal", "KILL", &limit.to_string()])
                .args(["Singular", "-q", "--cpus=1"]),
            &script,
        )
    };
    let start_up = run(60.0, format!("{setup} quit;\n"));
    let whole = run(limit + start_up.elapsed, format!("{setup} size({function}(i)); quit;\n"));
    Timing { seconds: (whole.seconds - start_up.seconds).max(0.001), ..whole }
}

/// The better of `std` and `modStd`. The second gets only as long as the first took.
fn best_of_singular(ideal: &Ideal, characteristic: u32, limit: f64) -> (&'static str, Timing) {
    let plain = singular(ideal, characteristic, "std", limit);
    let modular = (characteristic == 0).then(|| singular(ideal, 0, "modStd", plain.elapsed));
    match modular {
        Some(modular) if modular.output.is_some() && modular.seconds < plain.seconds => ("modStd", modular),
        _ => ("std", plain),
    }
}

fn main() {
    let wanted: Vec<String> = std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    let limit =
        std::env::var("WUGEO_BENCH_LIMIT").map_or(300.0, |text| text.parse().expect("a number of seconds"));
    let mut ideals = vec![katsura(7), katsura(8), katsura(9), cyclic(6), cyclic(7)];
    ideals.retain(|ideal| wanted.is_empty() || wanted.contains(&ideal.name));
    println!(
        "{:<10} {:>6} {:>5} {:>9} {:>17} {:>8}",
        "system", "field", "size", "wugeo/s", "Singular/s", "ratio"
    );
    for characteristic in [PRIME, 0] {
        let field = if characteristic == 0 { "Q".to_owned() } else { characteristic.to_string() };
        let mut logarithms = 0.0;
        for ideal in &ideals {
            let ours = wugeo(ideal, characteristic);
            let size = ours.output.expect("wugeo has no time limit").lines().count();
            let (function, theirs) = best_of_singular(ideal, characteristic, limit);
            if let Some(output) = &theirs.output {
                assert_eq!(output.trim(), size.to_string(), "the bases of {} differ", ideal.name);
            }
            let (ratio, bound) =
                (theirs.seconds / ours.seconds, if theirs.output.is_some() { ' ' } else { '>' });
            logarithms += ratio.ln();
            println!(
                "{:<10} {field:>6} {size:>5} {:>9.3} {function:>7} {bound}{:>8.3} {bound}{ratio:>7.1}",
                ideal.name, ours.seconds, theirs.seconds
            );
        }
        println!(
            "geometric mean of Singular's time over wugeo's: {:.1}",
            (logarithms / ideals.len() as f64).exp()
        );
    }
}
