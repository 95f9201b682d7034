//! What `prove`, `check` and `convert` print, and their exit statuses.

pub mod common;

use common::{Ran, Scratch};

const ALTITUDES: &str = "theorem altitudes \"The altitudes meet\"
triangle A, B, C
point H = intersect(perpendicular(B, CA), perpendicular(C, AB))
prove perpendicular(AH, BC)
";
const ISOSCELES: &str = "theorem isosceles\ntriangle A, B, C\nprove AB = AC\n";
const HALF_TRUE: &str = "theorem half_true\npoint A, B\npoint P on AB\nprove AP + PB = AB\nexpect partial\n";
const NO_FIGURE: &str = "theorem no_figure
triangle A, B, C
point P = intersect(AB, parallel(C, AB))
prove collinear(A, B, P)
expect inconsistent
";
const MISSPELT: &str = "point A, B\npoint M = midpont(A, B)\nprove AM = MB\n";
const PROBLEMS: &str = "halves\na b c = triangle a b c; m = midpoint m a b ? cong m a m b\n";

fn book() -> Scratch {
    Scratch::with(&[("book.geo", &[ALTITUDES, ISOSCELES, HALF_TRUE, NO_FIGURE].concat())])
}

#[test]
fn each_verdict_comes_with_its_evidence() {
    let book = book();
    book.run("prove book.geo -t altitudes")
        .exits(0)
        .prints("The altitudes meet (altitudes): proved")
        .prints("not collinear");
    book.run("prove book.geo -t isosceles").exits(1).prints("refuted").prints("Counterexample:\n    A = (");
    book.run("prove book.geo -t half_true")
        .exits(0)
        .prints("partial, as expected")
        .prints("holds  ")
        .prints("fails  ");
    book.run("prove book.geo -t no_figure").exits(0).prints("inconsistent").prints("point P = intersect(");
}

#[test]
fn steps_are_shown_only_when_asked_for() {
    let theorem = |options: &str| book().run(&format!("prove book.geo -t altitudes {options}")).exits(0);
    assert!(theorem("--steps").stdout.lines().count() > theorem("").stdout.lines().count() + 8);
    assert!(theorem("--steps -f json").json()["theorems"][0]["steps"][0]["title"].is_string());
}

#[test]
fn json_has_the_fixed_fields() {
    let book = book();
    book.write("bad.geo", MISSPELT);
    let ran = book.run("check bad.geo book.geo --format json").exits(2);
    assert_eq!(ran.each("verdict"), ["proved", "refuted", "partial", "inconsistent"]);
    assert_eq!(ran.each("expected"), ["proved", "proved", "partial", "inconsistent"]);
    let json = ran.json();
    let [proved, refuted, partial] = [0, 1, 2].map(|index| &json["theorems"][index]);
    assert!(json["version"] == 1 && proved["file"] == "book.geo" && proved["method"] == "wu");
    assert!(proved["seconds"].is_f64() && proved["conditions"][0]["polynomial"].is_string());
    assert_eq!(proved.get("counterexample"), Some(&serde_json::Value::Null));
    let at = |name: &str, axis: usize| refuted["counterexample"]["points"][name][axis].as_f64().unwrap();
    let from_a = |name| (at(name, 0) - at("A", 0)).hypot(at(name, 1) - at("A", 1));
    assert!((from_a("B") - from_a("C")).abs() > 1e-6);
    assert!(partial["cases"].as_array().unwrap().iter().any(|case| case["status"] == "fails"));
    let error = &json["errors"][0];
    assert!(error["file"] == "bad.geo" && error["line"] == 2 && error["column"] == 11, "{error}");
}

#[test]
fn check_gives_a_line_a_theorem_and_the_totals() {
    let ran = book().run("check book.geo").exits(1).prints("1 proved, 1 partial, 1 refuted, 1 inconsistent");
    let marks: Vec<_> = ran.stdout.lines().take(4).map(|line| line[..4].trim()).collect();
    assert_eq!(marks, ["ok", "FAIL", "ok", "ok"]);
}

#[test]
fn output_is_the_same_for_any_number_of_jobs() {
    let book = book();
    let timeless = |jobs: usize| {
        let ran = book.run(&format!("prove book.geo book.geo book.geo --steps -f json --jobs {jobs}"));
        ran.stdout.lines().filter(|line| !line.contains("\"seconds\"")).collect::<String>()
    };
    assert_eq!(timeless(1), timeless(5));
}

#[test]
fn shards_part_the_theorems() {
    let shard = |part: &str| book().run(&format!("check book.geo -f json --shard {part}")).each("name");
    assert_eq!(
        ["1/3", "2/3", "3/3"].map(shard),
        [&["altitudes", "no_figure"][..], &["isosceles"], &["half_true"]]
    );
    book().run("check book.geo --shard 9/9").exits(0).prints("0 theorems");
}

#[test]
fn all_methods_stand_side_by_side() {
    book()
        .run("prove book.geo -t altitudes --method all")
        .exits(0)
        .prints("wu        proved")
        .prints("groebner  proved");
    let ran = book().run("check book.geo -t isosceles --method all -f json").exits(1);
    assert_eq!((ran.each("verdict"), ran.each("method")), (vec!["refuted".into()], vec!["all".into()]));
    let theorem = &ran.json()["theorems"][0];
    assert_eq!([0, 1, 2].map(|index| theorem["methods"][index]["method"].clone()), ["wu", "groebner", "cgs"]);
    assert!(theorem["counterexample"]["points"].is_object());
}

#[test]
fn junit_counts_failures_and_errors_and_escapes_names() {
    let book = book();
    book.write("a&b.geo", MISSPELT);
    let ran = book.run("check . --format junit").exits(2).prints("a&amp;b.geo");
    ran.prints(r#"<testsuites name="wugeo" tests="5" failures="1" errors="1""#)
        .prints("expected proved, found refuted");
}

#[test]
fn a_wrong_call_says_what_is_right() {
    let book = book();
    book.run("prove book.geo --theorem altitude").exits(2).complains("nearest names are: altitudes");
    book.run("check book.geo --shard 0/2").exits(2).complains("from 1 to N");
    book.run("check book.geo --timeout -1").exits(2).complains("above 0");
    book.run("check book.geo --memory lots").exits(2).complains("500M");
    book.run("check book.geo --jobs 0").exits(2).complains("--jobs");
    book.run("prove - --watch").exits(2).complains("needs files");
}

#[test]
fn converted_problems_get_the_same_verdict() {
    let scratch = Scratch::with(&[("problems.txt", PROBLEMS)]);
    let converted = scratch.run("convert problems.txt").exits(0).prints("theorem halves");
    scratch.run_on("prove -", &converted.stdout).exits(0).prints("halves: proved");
    scratch.run("convert problems.txt -o out.geo").exits(0);
    assert_eq!(scratch.read("out.geo"), converted.stdout);
    scratch.run("convert problems.txt -o ./problems.txt").exits(2).complains("not overwritten");
    scratch.run("prove problems.txt --from geo").exits(2);
}

#[test]
fn figures_get_a_file_each() {
    let book = book();
    book.run("prove book.geo -t altitudes --svg one.svg").exits(0);
    book.run("prove book.geo --svg all.svg").exits(1);
    book.run("prove book.geo -t isosceles --svg figures/").exits(1);
    for name in ["one.svg", "all-altitudes.svg", "all-half_true.svg", "figures/isosceles.svg"] {
        assert!(book.read(name).trim_end().ends_with("</svg>"));
    }
    book.run("prove book.geo -t altitudes --svg nowhere/a.svg")
        .exits(2)
        .prints("proved")
        .complains("cannot write");
    book.run("prove --svg book.geo book.geo").exits(2).complains("not overwritten");
}

#[test]
fn colour_is_used_only_where_it_is_wanted() {
    let book = book();
    book.write("bad.geo", MISSPELT);
    let coloured = |options: &str, variables: &[&str]| {
        let mut command = book.command(&format!("prove . {options}"));
        let ran = Ran::of(command.envs(variables.iter().map(|name| (name, "1"))));
        [ran.stdout, ran.stderr].map(|text| text.contains('\x1B'))
    };
    assert_eq!(coloured("", &[]), [false; 2]);
    assert_eq!(coloured("", &["CLICOLOR_FORCE"]), [true; 2]);
    assert_eq!(coloured("", &["CLICOLOR_FORCE", "NO_COLOR"]), [false; 2]);
    assert_eq!(coloured("--color always", &["NO_COLOR"]), [true; 2]);
}

#[test]
fn help_completions_and_manual_know_the_options() {
    let scratch = Scratch::default();
    let help = scratch.run("--help").exits(0).prints("Examples:");
    let sample =
        help.stdout.split("simson.geo:\n").nth(1).and_then(|rest| rest.split("\n\n").next()).unwrap();
    scratch.run_on("prove -", sample).exits(0);
    for shell in ["bash", "zsh", "fish", "powershell"] {
        scratch.run(&format!("completions {shell}")).exits(0).prints("shard");
    }
    scratch.run("manual").exits(0).prints(".TH wugeo 1");
    scratch.run("manual -o man1").exits(0);
    assert!(scratch.read("man1/wugeo-check.1").contains("shard"));
}

#[test]
fn the_trace_goes_to_standard_error_and_only_on_request() {
    let book = book();
    for command in ["prove", "check"] {
        let traced = book.run(&format!("{command} book.geo -t altitudes -v")).exits(0);
        assert!(traced.stderr.contains("altitudes: whole proof (wu, proved): succeeded, work "));
        assert!(!traced.stdout.contains("whole proof"));
        assert_eq!(book.run(&format!("{command} book.geo -t altitudes")).exits(0).stderr, "");
    }
}
