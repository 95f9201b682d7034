//! `define` and `use`.

use super::{only_entry, outline};
use crate::resolve::{Read, Settings, read_file};

/// Reads the first of some files.
fn read_among(files: &[(&str, &str)]) -> Read {
    let mut supply = |_: &str, path: &str| {
        let file = files.iter().find(|(name, _)| *name == path).ok_or("no such file")?;
        Ok((file.0.to_owned(), file.1.to_owned()))
    };
    read_file(
        files[0].1,
        Settings { name: files[0].0, default_name: "unnamed", needs_claims: true },
        &mut supply,
    )
}

/// Each as "file:line: message".
fn mistakes_among(files: &[(&str, &str)]) -> Vec<String> {
    let show = |own: &crate::diagnostic::Diagnostic| {
        let file = own.file.as_ref().map_or(files[0].0, |file| &file.name);
        format!("{file}:{}: {}", own.position(files[0].1).0, own.message)
    };
    read_among(files).diagnostics.iter().map(show).collect()
}

#[test]
fn a_call_means_its_body() {
    for (written, meant) in [
        ("define f(B, A) = foot(A, line(B, C))\nprove f(A, B) = A", "=(foot(B line(A C)) A)"),
        (
            "define f(P, Q) = PQ\nprove f(AB) = 1, f(A, B) ∥ BC",
            "=(dist(A B) 1); parallel(line(A B) line(B C))",
        ),
        ("define f(s) = midpoint(s)\nprove f(BC) = A", "=(midpoint(B C) A)"),
        ("define f(P) = ∠P + ∠APB\nprove f(C) = 1", "=(+(angle(A C B) angle(A C B)) 1)"),
        ("define f(x) = x * x\nprove f(1 + AB) = 1", "=(*(+(1 dist(A B)) +(1 dist(A B))) 1)"),
        ("define f() = centroid(ABC)\nprove f() = A", "=(centroid(A B C) A)"),
        ("define f(P, Q, R) = PQ = QR = RP\nprove f(ABC)", "=(dist(A B) dist(B C)); =(dist(B C) dist(C A))"),
        // Parameters hide the theorem's names, and names from below do not count.
        ("point PQ\ndefine f(P, Q) = PQ\nprove f(A, B) = 1", "=(dist(A B) 1)"),
        ("define f(P) = PA\npoint PA\nprove f(B) = 1", "=(dist(B A) 1)"),
        // A built-in is hidden only by name, and only below.
        (
            "define f(x) = abs(x)\ndefine abs(x) = x\nprove f(AB) = abs(AB) + |AB|",
            "=(abs(dist(A B)) +(dist(A B) abs(dist(A B))))",
        ),
    ] {
        let mut found = outline(&format!("triangle ABC\n{written}"));
        found.retain(|sentence| !sentence.is_empty() && !sentence.contains(": Point"));
        assert_eq!(found.join("; "), meant);
    }
}

#[test]
fn a_call_chooses_anew_only_where_its_body_does() {
    let text = "define meet(l, k) = intersect(l, k)\ndefine same(P) = P\nline l\ncircle k\n\
                point P, Q = meet(l, k)\npoint R = same(P)\npoint S = meet(l, k)\nprove P = R";
    assert_eq!(outline(text)[4..7], ["P: intersect(l k), Q: Twin(P)", "R: Alias(P)", "S: intersect(l k)"]);
}

#[test]
fn a_source_holds_just_the_definitions_that_it_needs() {
    let main = "use \"a\"\ndefine idle(P) = P\ndefine g(P, Q) = f( # why\n  P, Q)\n\n# About.\ntheorem t # so\n\
                point A, B\nuse \"b\"\nuse \"a\"\nprove g(AB) = h(A)\n\ntheorem u\npoint A\nprove A = A\n";
    let a = "define f(P, Q) = midpoint(PQ)\ntheorem unread\nnonsense";
    let found = read_among(&[("main", main), ("a", a), ("b", "use \"a\"\ndefine h(P) = f(P, P)")]);
    assert_eq!(found.diagnostics, []);
    let source = "# About.\ntheorem t # so\ndefine f(P, Q) = midpoint(PQ)\ndefine g(P, Q) = f(P, Q)\npoint A, B\n\
                  define h(P) = f(P, P)\n\nprove g(AB) = h(A)\n";
    assert_eq!(
        [&*found.entries[0].source, &found.entries[1].source],
        [source, "theorem u\npoint A\nprove A = A\n"]
    );
    let texts =
        |entry: &super::Entry| entry.theorem.sentences.iter().map(|own| own.text.clone()).collect::<Vec<_>>();
    assert_eq!(texts(&only_entry(source)), texts(&found.entries[0]));
}

#[test]
fn a_file_of_definitions_has_no_theorem_and_no_mistake() {
    let found = read_among(&[("main", "define f(P) = P")]);
    assert_eq!((found.entries.len(), found.diagnostics), (0, vec![]));
}

#[test]
fn mistakes_of_files_are_told_where_they_stand() {
    let main = ("main", "use \"a\"\ntheorem t\npoint A\nprove A = A");
    let told = |others: &[(&str, &str)]| mistakes_among(&[&[main], others].concat());
    assert_eq!(told(&[]), ["main:1: `a` cannot be used: no such file"]);
    assert_eq!(told(&[("a", "\nuse \"b\"")]), ["a:2: `b` cannot be used: no such file"]);
    assert_eq!(told(&[("a", "use \"a\"")]), ["a:1: this file uses itself"]);
    assert_eq!(
        told(&[("a", "use \"b\""), ("b", "\n\nuse \"main\"")]),
        ["b:3: this makes a cycle: main uses a, which uses b, which uses main"]
    );
    assert_eq!(told(&[("a", "\ndefine f(P) = f(P)")]), ["a:2: `f` is defined in terms of itself"]);
    assert_eq!(told(&[("a", "define f(P) = (P")]), ["a:1: this parenthesis is never closed"]);
    assert_eq!(
        told(&[("a", "point A")]),
        ["a:1: a used file has only `define` and `use` lines above its first theorem"]
    );
    assert_eq!(
        told(&[("a", "define f(P) = P\nuse \"b\""), ("b", "define f(P) = P")]),
        ["b:1: `f` is already defined on line 1 of a"]
    );
    assert_eq!(
        told(&[("a", "define abs(x) = x\nuse \"b\""), ("b", "define f(x) = abs(x)")]),
        ["b:1: `abs` is defined on line 1 of a, which this file does not use"]
    );
    let twice = "theorem t\nuse \"a\"\nprove 1 = 1\ntheorem u\nuse \"a\"\nprove 1 = 1";
    let files = [("main", twice), ("a", "define f() = P")];
    assert_eq!((mistakes_among(&files).len(), read_among(&files).entries.len()), (1, 0));
}

#[test]
fn endless_files_are_refused() {
    let mut supply = |user: &str, _: &str| Ok((format!("{user}+"), "use \"next\"".to_owned()));
    let settings = Settings { name: "main", default_name: "unnamed", needs_claims: true };
    assert_eq!(
        read_file("use \"next\"", settings, &mut supply).diagnostics[0].message,
        "this uses more than 100 files"
    );
}
