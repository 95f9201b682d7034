//! Limits, signals, pipes and watching.
#![cfg(unix)]

pub mod common;

use std::io::{BufRead, BufReader, Read};
use std::process::Child;

use common::{Ran, Scratch, files_under};

const EASY: &str = "theorem easy\npoint A, B\npoint M = midpoint(A, B)\nprove AM = MB\n";

/// A true theorem whose polynomials no machine can hold: inversion, many times over, keeps points concyclic.
fn endless() -> String {
    let mut text = "theorem endless\ncircle k0\npoint P0, Q0, R0, S0 on k0\n".to_owned();
    for step in 1..=12 {
        text += &format!("circle k{step}\n");
        for name in ["P", "Q", "R", "S"] {
            text += &format!("point {name}{step} = invert({name}{}, k{step})\n", step - 1);
        }
    }
    text + "prove concyclic(P12, Q12, R12, S12)\n"
}

fn read_until(stream: &mut impl BufRead, text: &str) {
    assert!(stream.lines().any(|line| line.unwrap().contains(text)), "`{text}` never came");
}

fn press_ctrl_c(child: &Child) {
    Ran::of(std::process::Command::new("sh").args(["-c", &format!("kill -INT {}", child.id())])).exits(0);
}

#[test]
fn a_limit_ends_only_its_theorem() {
    let scratch = Scratch::with(&[("a.geo", &(endless() + EASY))]);
    for (limit, reason) in [("--timeout 0.5", "time"), ("--memory 300K", "memory")] {
        let ran = scratch.run(&format!("check a.geo -f json {limit}")).exits(1);
        assert_eq!(ran.each("verdict"), ["unknown", "proved"]);
        assert!(ran.json()["theorems"][0]["undecided"]["reason"].as_str().unwrap().contains(reason));
    }
}

#[test]
fn ctrl_c_leaves_the_results_so_far() {
    let scratch = Scratch::with(&[("a.geo", &(EASY.to_owned() + &endless()))]);
    let mut child = scratch.command("check a.geo").spawn().unwrap();
    let mut output = BufReader::new(child.stdout.take().unwrap());
    read_until(&mut output, "easy");
    press_ctrl_c(&child);
    let mut rest = String::new();
    output.read_to_string(&mut rest).unwrap();
    assert!(rest.contains("1 proved") && rest.contains("Interrupted, with 1 theorem to go"), "{rest}");
    assert_eq!(child.wait().unwrap().code(), Some(130));
}

#[test]
fn a_closed_pipe_ends_the_work_quietly() {
    let scratch = Scratch::with(&[("a.geo", &(EASY.to_owned() + &endless()))]);
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    assert_eq!(Ran::of(scratch.command("check a.geo -j 2").stdout(writer)).exits(141).stderr, "");
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_an_error() {
    let scratch = Scratch::with(&[("a.geo", EASY)]);
    let full = std::fs::OpenOptions::new().write(true).open("/dev/full").unwrap();
    Ran::of(scratch.command("check a.geo -f json").stdout(full)).exits(2).complains("no space left");
}

#[test]
fn writing_follows_links_respects_read_only_files_and_leaves_no_drafts() {
    let scratch = Scratch::with(&[("p.txt", "p\na b = segment a b ? cong a b b a\n"), ("real.geo", "old")]);
    std::os::unix::fs::symlink("real.geo", scratch.path("link.geo")).unwrap();
    scratch.run("convert p.txt -o link.geo").exits(0);
    assert!(scratch.read("real.geo").contains("theorem p") && scratch.path("link.geo").is_symlink());
    std::fs::set_permissions(scratch.path("real.geo"), std::os::unix::fs::PermissionsExt::from_mode(0o444))
        .unwrap();
    scratch.run("convert p.txt -o real.geo").exits(2).complains("cannot write real.geo: permission denied");
    assert_eq!(files_under(&scratch.path("")).len(), 3);
}

#[test]
fn watching_proves_again_after_a_change() {
    let scratch = Scratch::with(&[("a.geo", EASY)]);
    let mut child = scratch.command("prove a.geo --watch").spawn().unwrap();
    let mut output = BufReader::new(child.stdout.take().unwrap());
    read_until(&mut output, "easy: ");
    scratch.write("a.geo", EASY.replace("easy", "renamed"));
    read_until(&mut output, "renamed: ");
    press_ctrl_c(&child);
    assert_eq!(child.wait().unwrap().code(), Some(130));
}

#[test]
fn watching_follows_used_files() {
    let user = "use \"lib.geo\"\ntheorem user\npoint A, B\nprove f(A, B) = midpoint(AB)\n";
    let scratch = Scratch::with(&[("a.geo", user), ("lib.geo", "define f(P, Q) = P")]);
    let mut child = scratch.command("prove a.geo --watch").spawn().unwrap();
    let mut output = BufReader::new(child.stdout.take().unwrap());
    read_until(&mut output, "user: refuted");
    scratch.write("lib.geo", "define f(P, Q) = midpoint(Q, P)");
    read_until(&mut output, "user: proved");
    press_ctrl_c(&child);
    assert_eq!(child.wait().unwrap().code(), Some(130));
}
