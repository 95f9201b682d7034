//! `wugeo report`: its files in every format, with titles and names that must stay text.

pub mod common;

use common::{Ran, Scratch, files_under};

const BOOK: &str = r#"
theorem thales "Thales' circle"
point A, B
point C on diameter(A, B)
prove dangle(A, C, B) = 90

theorem sum
point A, B
point P on AB
prove AP + PB = AB
expect partial

theorem wrong
triangle A', H_a, ω
prove A'H_a = A'ω
expect refuted

theorem impossible
triangle A, B, C
point P = intersect(parallel(A, BC), BC)
prove P = A
expect inconsistent
"#;

const TITLE: &str = r"<b>&amp; </script> \input{x} $x_1$ a|b [c](d) 100% #1 ~^ é 点";

fn hostile() -> Scratch {
    let theorem = |name: &str| {
        format!("theorem {name} \"{TITLE}\"\npoint A, B\nprove AB = BA # </pre> \\end{{document}}\n")
    };
    let import = "../x\na b = segment a b; m = midpoint m a b ? cong m a m b\n";
    let twice = theorem("same") + &theorem("index");
    Scratch::with(&[
        ("in/a.geo", &twice),
        ("in/b.geo", &theorem("Same")),
        ("in/c.txt", import),
        ("in/book.geo", BOOK),
    ])
}

fn assert_has(page: &str, parts: &[&str]) {
    parts.iter().for_each(|part| assert!(page.contains(part), "no `{part}` in:\n{page}"));
}

#[test]
fn a_page_has_the_statement_figure_verdict_and_proof() {
    let scratch = Scratch::with(&[("book.geo", BOOK)]);
    scratch
        .run("report book.geo -o out")
        .exits(0)
        .prints("4 theorems: 1 proved, 1 partial, 1 refuted, 1 inconsistent");
    let thales = scratch.read("out/thales.html");
    assert_has(
        &thales,
        &["Let <var>A</var> and <var>B</var> be any points.", "is a directed angle", "<svg", "<msub>"],
    );
    assert_has(&thales, &["badge proved", "<summary>Wu’s method", "<h2>Conditions</h2>"]);
    assert!(!thales.contains("src=") && !thales.contains("https:"), "a page needs no other file");
    let sum = scratch.read("out/sum.html");
    assert_has(
        &sum,
        &["<h2>Cases</h2>", "badge holds", "badge fails", r#"class="scene""#, r#"class="scene fails""#],
    );
    assert!(!sum.contains("is a directed angle"));
    assert_has(&scratch.read("out/wrong.html"), &["<h2>Counterexample</h2>", "H<sub>a</sub>", "scene fails"]);
    assert_has(&scratch.read("out/impossible.html"), &["cannot be met", "<svg"]);
    assert_has(&scratch.read("out/index.html"), &[r#"href="sum.html""#, r#"src="sum.svg""#, "partial 1"]);
}

#[test]
fn a_name_keeps_its_case_and_every_exponent_is_raised() {
    let source =
        "number a, b\nassume a*(a - b) = 0\nprove (a + b)^2 = 4*b^2\nprove a = b\nprove a^10*b^-1 = a^9";
    let scratch = Scratch::with(&[("small.geo", source)]);
    scratch.run("report small.geo -o .");
    let page = scratch.read("small.html");
    assert_has(&page, &["<td><var>a</var> = <var>b</var>", "<var>b</var>)² =", "<var>a</var>¹⁰", "⁻¹"]);
}

#[test]
fn a_counterexample_gives_its_free_lines_and_circles() {
    let source = "point A = (0, 0)\ncircle k center A\nassume radius(k) = 2\nline l\nprove tangent(l, k)";
    let scratch = Scratch::with(&[("free.geo", source)]);
    scratch.run("prove free.geo").prints("k ≈ circle((0, 0), 2)").prints("l ≈ line((");
    scratch.run("report free.geo -o .");
    assert_has(&scratch.read("free.html"), &["<code>circle((0, 0), 2)</code>"]);
}

#[test]
fn a_polynomial_is_shown_only_with_its_variables() {
    let scratch = Scratch::with(&[(
        "midline.geo",
        "triangle A, B, C\nprove line(midpoint(A, B), midpoint(A, C)) ∥ BC",
    )]);
    assert!(!scratch.run("prove midline.geo").prints("not collinear").stdout.contains("≠ 0"));
    scratch.run("prove midline.geo --steps").prints("≠ 0\n").prints("Coordinates");
    scratch.run("report midline.geo -o . -f markdown").exits(0);
    let page = scratch.read("midline.md");
    assert!(page.find("### Coordinates").unwrap() < page.find(r"\neq 0").unwrap(), "{page}");
}

#[test]
fn a_condition_of_one_claim_stands_under_it() {
    let source = "point A, B, C, D\nprove intersect(AB, CD) on AB\nprove AB = BA";
    let scratch = Scratch::with(&[("own.geo", source)]);
    let printed = scratch.run("prove own.geo").exits(0).stdout;
    assert!(
        printed.find("provided that AB is not parallel to CD").unwrap() < printed.find("✓ AB = BA").unwrap()
    );
    scratch.run("report own.geo -o . -f markdown").exits(0);
    assert_has(&scratch.read("own.md"), &["lies on AB<br>provided that"]);
}

#[test]
fn a_counterexample_is_drawn_where_another_claim_has_no_meaning() {
    let source =
        "point A, B\nprove dist(A, intersect(circle(A, 1), circle(B, 1))) = 1\nprove abs(2 - AB) = 2 - AB";
    let scratch = Scratch::with(&[("far.geo", source)]);
    scratch.run("report far.geo -o .");
    assert_has(&scratch.read("far.html"), &["The claim fails when", "<b>≠</b>"]);
}

#[test]
fn a_figure_that_no_search_would_hit_is_drawn_from_the_witness() {
    let source = "point A, B\npoint P on AB\nassume AP >= AB, AP <= AB, P != B\nprove collinear(A, B, P)";
    let scratch = Scratch::with(&[("thin.geo", source)]);
    scratch.run("report thin.geo -o .").exits(0);
    assert!(!scratch.read("thin.html").contains("no figure was found"));
}

#[test]
fn every_method_asked_for_has_its_proof() {
    let scratch = Scratch::with(&[("book.geo", BOOK)]);
    scratch.run("report book.geo -o out --method all --theorem thales").exits(0).prints("1 theorem");
    assert_has(
        &scratch.read("out/thales.html"),
        &[
            "<summary>Wu",
            "<summary>Gröbner",
            "<summary>Comprehensive",
            ">Without it</th>",
            "<h3>Segments</h3>",
        ],
    );
}

#[test]
fn a_long_proof_is_abridged_on_paper_only() {
    let scratch = Scratch::default();
    for format in ["html", "latex"] {
        let mut command = scratch.command(&format!("report -o out -t morley -f {format}"));
        Ran::of(command.arg(common::project("theorems"))).exits(0);
    }
    assert!(scratch.read("out/morley.tex").contains("This proof is abridged"));
    assert!(!scratch.read("out/morley.html").contains("This proof is abridged"));
}

#[test]
fn surprises_and_unreadable_files_show_in_the_index_and_the_exit_status() {
    let scratch =
        Scratch::with(&[("false.geo", "triangle A, B, C\nprove AB = AC"), ("bad.geo", "point A = ")]);
    scratch.run("report false.geo -o out").exits(1).prints("false: refuted, expected proved");
    scratch.run("report false.geo bad.geo -o out").exits(2);
    assert_has(&scratch.read("out/index.html"), &["expected proved", "bad.geo"]);
    scratch.run("report false.geo -o bad.geo").exits(2).complains("cannot write");
}

#[test]
fn names_neither_leave_the_folder_nor_overwrite_each_other() {
    for (format, extension) in [("html", "html"), ("latex", "tex"), ("markdown", "md")] {
        let scratch = hostile();
        scratch.run(&format!("report in -o deep/out -f {format}")).exits(0).prints("8 theorems");
        let files = files_under(&scratch.path("deep"));
        assert!(files.iter().all(|file| file.parent() == Some(&scratch.path("deep/out"))), "{files:?}");
        let pages = files.iter().filter(|file| file.extension().unwrap() == extension);
        let names: std::collections::BTreeSet<_> =
            pages.map(|file| file.to_string_lossy().to_lowercase()).collect();
        assert_eq!(names.len(), 9, "{names:?}");
        assert_has(&scratch.read(&format!("deep/out/index.{extension}")), &["8 theorems"]);
    }
}

#[test]
fn titles_stay_text() {
    let scratch = hostile();
    for format in ["html", "latex", "markdown"] {
        scratch.run(&format!("report in/a.geo -o out -f {format}")).exits(0);
    }
    for file in ["same.html", "index.html", "same.svg"] {
        let page = scratch.read(&format!("out/{file}"));
        assert_has(&page, &["&lt;b&gt;&amp;amp; &lt;/script&gt;"]);
        assert_eq!(page.matches("<script").count(), page.matches("</script>").count(), "{file}");
        assert_eq!(page.matches("<pre>").count(), page.matches("</pre>").count(), "{file}");
    }
    for file in ["same.tex", "index.tex"] {
        let page = scratch.read(&format!("out/{file}"));
        assert_has(&page, &[r"\&amp;", r"\textbackslash{}input\{x\} \$x\_1\$", r"100\% \#1", "U+70B9"]);
        assert_eq!(page.matches(r"\end{document}").count(), 1);
    }
    for file in ["same.md", "index.md"] {
        assert_has(
            &scratch.read(&format!("out/{file}")),
            &[r"&lt;b\>&amp;amp;", r"\\input", r"x\_1", r"a\|b \[c\](d)"],
        );
    }
}

#[test]
fn markdown_has_a_figure_for_each_case_and_typeset_mathematics() {
    let scratch = Scratch::with(&[("book.geo", BOOK)]);
    scratch.run("report book.geo -o out -f markdown").exits(0);
    assert_has(&scratch.read("out/sum.md"), &["](sum.svg)", "](sum.2.svg)", "$`", "## Verdict: partial"]);
    assert_ne!(scratch.read("out/sum.svg"), scratch.read("out/sum.2.svg"));
}

#[test]
#[ignore = "needs pdflatex with TikZ"]
fn the_latex_compiles_as_a_book_and_page_by_page() {
    let scratch = hostile();
    scratch.run("report in -o . -f latex").exits(0);
    for stem in ["index", "same"] {
        let options = ["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", stem];
        let ran = Ran::of(scratch.program("pdflatex").args(options).env("max_print_line", "1000"));
        ran.exits(0).prints(&format!("Output written on {stem}.pdf"));
    }
}
