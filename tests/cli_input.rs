//! Files and folders as people have them.

pub mod common;

use common::Scratch;

const THALES: &str =
    "theorem thales \"Théorème\"\npoint A, B\npoint C on diameter(A, B)\nprove angle(A, C, B) = 90°\n";
const PROBLEMS: &str = "halves\na b c = triangle a b c; m = midpoint m a b ? cong m a m b\n";
const GCLC: &str = "point A 0 0\npoint B 9 0\nmidpoint M A B\nprove { collinear A B M }\n";

fn utf16(text: &str, order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(order).collect()
}

#[test]
fn every_language_is_found_and_read_however_it_was_saved() {
    let forms: [fn(&str) -> Vec<u8>; 5] = [
        |text| format!("\u{FEFF}{text}").into(),
        |text| text.trim_end().replace('\n', "\r").into(),
        |text| utf16(&format!("\u{FEFF}{}", text.replace('\n', "\r\n")), u16::to_le_bytes),
        |text| utf16(text, u16::to_le_bytes),
        |text| utf16(text, u16::to_be_bytes),
    ];
    for saved in forms {
        let scratch = Scratch::default();
        for (name, text) in [("A.GEO", THALES), ("B.TXT", PROBLEMS), ("C.Gcl", GCLC)] {
            scratch.write(name, saved(text));
        }
        assert_eq!(scratch.run("check . -f json").exits(0).each("name"), ["thales", "halves", "C"]);
    }
}

#[test]
fn a_code_page_is_asked_for_and_then_used() {
    let latin: Vec<u8> = THALES.chars().map(|c| u8::try_from(c).unwrap()).collect();
    let scratch = Scratch::default();
    scratch.run_on("prove -", &latin).exits(2).complains("<stdin>:1:19").complains("--encoding windows-1252");
    scratch.run_on("prove - --encoding windows-1252", &latin).exits(0).prints("Théorème");
}

#[test]
fn nothing_to_prove_is_an_error() {
    let scratch =
        Scratch::with(&[("empty.geo", ""), ("idle.geo", "# later\n"), ("notes/list.txt", "buy chalk\n")]);
    for command in ["prove", "check", "convert"] {
        for path in ["empty.geo", "idle.geo", "missing.geo"] {
            scratch.run(&format!("{command} {path}")).exits(2).complains(path);
        }
        scratch.run(&format!("{command} notes")).exits(2).complains("no theorems");
        scratch.run(&format!("{command} -")).exits(2).complains("<stdin>");
    }
}

#[test]
fn a_bad_file_does_not_stop_the_rest() {
    let scratch = Scratch::with(&[("a.geo", "point\n"), ("b.geo", "\0\0\x01\x02"), ("c.geo", THALES)]);
    scratch.write("d.geo", vec![b'\n'; 17 << 20]);
    let ran = scratch
        .run("check .")
        .exits(2)
        .complains("a.geo")
        .complains("binary data")
        .complains("limit of 16 MB");
    ran.prints("1 proved");
}

#[test]
#[cfg(unix)]
fn a_folder_is_read_once_in_spite_of_links_and_without_hidden_files() {
    let scratch = Scratch::with(&[("all/sub/a.geo", THALES), ("all/._a.geo", "\0"), ("all/.git/b.geo", "x")]);
    for (target, link) in [("..", "all/sub/up"), ("sub", "all/twin"), ("self", "all/self")] {
        std::os::unix::fs::symlink(target, scratch.path(link)).unwrap();
    }
    assert_eq!(scratch.run("check all -f json").exits(0).each("file"), ["all/sub/a.geo"]);
}
