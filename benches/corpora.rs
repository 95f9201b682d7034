//! Times the binary on the public corpora, with Yuclid beside it.
//!
//! `cargo bench --bench corpora -- CORPORA [--no-yuclid | --yuclid-first COUNT]`
//!
//! Each time is the best of a few whole runs of `wugeo check --jobs 1 --timeout 5`. Yuclid and the falsified goals need
//! Python with `newclid` and `py-yuclid`; peak memory needs GNU `time`.

use std::collections::BTreeMap;
use std::error::Error;
use std::ffi::OsStr;
use std::fmt::Write;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, ExitCode, Stdio};
use std::time::{Duration, Instant};

const WUGEO: &str = env!("CARGO_BIN_EXE_wugeo");
const PROJECT: &str = env!("CARGO_MANIFEST_DIR");
const CORPORA: [(&str, &str); 2] = [("IMO-AG-30", "imo_ag_30.txt"), ("JGEX-AG-231", "jgex_ag_231.txt")];
/// Beside those, or in a folder `cases` next to theirs.
const FURTHER_SETS: [(&str, &str); 4] = [
    ("HAGeo-409, one half", "hageo_half.txt"),
    ("SymbolicData, one half", "symbolicdata.geo"),
    ("problems as stated", "../cases/stated.geo"),
    ("the language", "../cases/language.geo"),
];
const USAGE: &str = "usage: cargo bench --bench corpora -- CORPORA [--no-yuclid | --yuclid-first COUNT]";

type Outcome<T> = Result<T, Box<dyn Error>>;

fn main() -> ExitCode {
    run().map_or_else(
        |error| {
            eprintln!("{error}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}

fn run() -> Outcome<()> {
    let arguments: Vec<_> = std::env::args().skip(1).filter(|argument| argument != "--bench").collect();
    let shared = std::env::var("WUGEO_SHARED").unwrap_or_else(|_| format!("{PROJECT}/../shared"));
    let (folder, yuclid_count) = match &arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        [] => (Path::new(&shared).join("corpora"), usize::MAX),
        [folder] => (folder.into(), usize::MAX),
        [folder, "--no-yuclid"] => (folder.into(), 0),
        [folder, "--yuclid-first", count] => (folder.into(), count.parse()?),
        _ => return Err(USAGE.into()),
    };
    if let Some((_, missing)) = CORPORA.iter().find(|(_, file)| !folder.join(file).is_file()) {
        return Err(format!("{} has no {missing}\n{USAGE}", folder.display()).into());
    }
    let scratch = tempfile::tempdir()?;
    let write = |name: &str, text: String| -> Outcome<PathBuf> {
        let path = scratch.path().join(name);
        fs::write(&path, text)?;
        Ok(path)
    };

    println!("{:<28}{:>10}{:>9}  verdicts", "input", "seconds", "peak MB");
    for (title, file) in CORPORA {
        let corpus = folder.join(file);
        let ours = measure(title, &corpus)?;
        if yuclid_count > 0 {
            compare_with_yuclid(&corpus, yuclid_count, &ours)
                .unwrap_or_else(|error| println!("  no Yuclid: {error}"));
        }
        let falsified = scratch.path().join(file);
        match peer(&["falsify".as_ref(), corpus.as_ref(), falsified.as_ref()]) {
            Ok(_) => _ = measure("  falsified", &falsified)?,
            Err(error) => println!("  not falsified: {error}"),
        }
        let tenfold = write("tenfold.txt", copies(&fs::read_to_string(&corpus)?, 10))?;
        report_growth(&ours, &measure("  ten times as large", &tenfold)?);
    }
    for (title, file) in FURTHER_SETS {
        match folder.join(file) {
            set if set.is_file() => _ = measure(title, &set)?,
            _ => println!("{title:<28}  not found: {file}"),
        }
    }
    let [short, long] = [20, 200].map(|steps| {
        // One chain takes less time than starting the process, so each file holds a hundred.
        let chains = (0..100).map(|copy| format!("theorem chain{copy}\n{}", chain(steps))).collect();
        measure(&format!("100 chains of {steps} steps"), &write("chains.geo", chains)?)
    });
    report_growth(&short?, &long?);
    measure("constructive.geo", &Path::new(PROJECT).join("tests/cases/constructive.geo"))?;
    Ok(())
}

struct Measurement {
    seconds: f64,
    problems: usize,
}

/// Prints one row of the table.
fn measure(title: &str, input: &Path) -> Outcome<Measurement> {
    let check =
        ["check", "--jobs", "1", "--timeout", "5"].map(OsStr::new).into_iter().chain([input.as_os_str()]);
    let check: Vec<_> = check.collect();
    let (started, mut times) = (Instant::now(), Vec::new());
    while times.len() < 10 && started.elapsed() < Duration::from_secs(3) {
        let start = Instant::now();
        Command::new(WUGEO).args(&check).stdout(Stdio::null()).stderr(Stdio::null()).status()?;
        times.push(start.elapsed().as_secs_f64());
    }
    let seconds = times.into_iter().fold(f64::INFINITY, f64::min);

    let as_json = |mut command: Command| command.args(&check).args(["--format", "json"]).output();
    let mut timed = Command::new("/usr/bin/time");
    timed.args(["-f", "%M", WUGEO]);
    let output = as_json(timed).ok().filter(|output| !output.stdout.is_empty());
    let output = output.map_or_else(|| as_json(Command::new(WUGEO)), Ok)?;
    let kilobytes =
        String::from_utf8_lossy(&output.stderr).lines().last().and_then(|line| line.parse::<f64>().ok());
    let memory = kilobytes.map_or("?".to_owned(), |kilobytes| format!("{:.0}", kilobytes / 1024.0));

    let document: serde_json::Value = serde_json::from_slice(&output.stdout)?;
    let items = |key: &str| document[key].as_array().map_or(&[][..], Vec::as_slice);
    let mut counts = BTreeMap::new();
    let verdicts = items("theorems").iter().map(|theorem| theorem["verdict"].as_str().unwrap_or("?"));
    for verdict in verdicts.chain(items("errors").iter().map(|_| "unreadable")) {
        *counts.entry(verdict).or_insert(0) += 1;
    }
    let counts: Vec<_> = counts.iter().map(|(verdict, count)| format!("{count} {verdict}")).collect();
    println!("{title:<28}{seconds:>10.4}{memory:>9}  {}", counts.join(", "));
    let theorems = items("theorems").iter().filter(|theorem| theorem["verdict"] != "unknown");
    let decided: f64 = theorems.filter_map(|theorem| theorem["seconds"].as_f64()).sum();
    if let Some(unknown) = items("theorems").iter().find(|theorem| theorem["verdict"] == "unknown") {
        println!("  the decided ones take {decided:.2} s; the first unknown is {}", unknown["name"]);
    }
    Ok(Measurement { seconds, problems: items("theorems").len() })
}

fn report_growth(small: &Measurement, large: &Measurement) {
    println!("  growth: {:.1} times the time for ten times the input", large.seconds / small.seconds);
}

fn compare_with_yuclid(corpus: &Path, count: usize, ours: &Measurement) -> Outcome<()> {
    let answer = peer(&["yuclid".as_ref(), corpus.as_ref(), count.to_string().as_ref()])?;
    let [solved, tried, seconds] = answer.split_whitespace().collect::<Vec<_>>()[..] else {
        return Err(format!("unexpected answer: {answer}").into());
    };
    let seconds: f64 = seconds.parse()?;
    print!("{:<28}{seconds:>10.4}{:>9}  {solved} of {tried} solved", "  Yuclid, all tables", "");
    if tried.parse::<usize>()? == ours.problems {
        print!(", in {:.0} times our time", seconds / ours.seconds);
    }
    println!();
    Ok(())
}

fn peer(arguments: &[&OsStr]) -> Outcome<String> {
    let output =
        Command::new("python3").arg(Path::new(PROJECT).join("benches/peer.py")).args(arguments).output()?;
    let complaints = String::from_utf8_lossy(&output.stderr);
    if !output.status.success() {
        return Err(complaints.lines().last().unwrap_or("Python failed").into());
    }
    eprint!("{complaints}");
    Ok(String::from_utf8(output.stdout)?)
}

/// The corpus several times over, each problem under a name of its own.
fn copies(corpus: &str, times: usize) -> String {
    let lines: Vec<_> = corpus.lines().filter(|line| !line.trim().is_empty()).collect();
    let mut text = String::new();
    for copy in 0..times {
        for problem in lines.chunks_exact(2) {
            let _ = writeln!(text, "{}_{copy}\n{}", problem[0], problem[1]);
        }
    }
    text
}

/// Two points go through the same midpoints and point reflections, so the line through them keeps its direction.
fn chain(steps: usize) -> String {
    let mut text = "triangle A, B, C\npoint P0, Q0\n".to_owned();
    let links = steps / 2;
    for link in 0..links {
        let (operation, corner) = (["midpoint", "reflect"][link % 2], ["A", "B", "C"][link % 3]);
        for point in ["P", "Q"] {
            let _ = writeln!(text, "point {point}{} = {operation}({point}{link}, {corner})", link + 1);
        }
    }
    text + &format!("prove parallel(line(P0, Q0), line(P{links}, Q{links}))\n")
}
