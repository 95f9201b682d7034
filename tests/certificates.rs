//! `prove --certificate` and `verify`: true certificates are accepted, and altered ones are rejected with the reason.

pub mod common;

use std::fs;
use std::path::Path;

use common::{Ran, Scratch, files_under, project, shared};
use serde_json::{Value, json};

const ALTITUDES: &str = "triangle A, B, C
point H = intersect(perpendicular(B, CA), perpendicular(C, AB))
prove perpendicular(AH, BC)";
const ON_THE_LINE: &str = "point A, B\npoint P on AB\nprove AP + PB = AB\nexpect partial";
const ON_THE_SEGMENT: &str = "point A, B\npoint P on segment(A, B)\nprove AP + PB = AB";
/// Its figures lie on the component of an equation.
const ISOSCELES: &str = "triangle A, B, C\nassume AB = AC\nprove perpendicular(line(A, midpoint(B, C)), BC)";
/// No product of signs shows that the other sign of the number is impossible.
const IN_A_DISC: &str = "number x, y\nassume x^2 + y^2 < 1\nprove abs(2 - x*y) = 2 - x*y";
const FALSE: &str =
    "point A = (0, 0)\nnumber x\nassume x > 0\npoint B = (x, 0)\nprove AB = 1\nexpect refuted";

fn certificate(source: &str) -> Value {
    let scratch = Scratch::default();
    scratch.run_on("prove - --certificate c.json", source).exits(0);
    scratch.run("verify c.json").exits(0).prints("verified");
    serde_json::from_str::<Value>(&scratch.read("c.json")).unwrap()["certificates"][0].take()
}

fn verify_all(certificates: &[Value], options: &str) -> Ran {
    let file = json!({"version": 1, "certificates": certificates}).to_string();
    Scratch::with(&[("c.json", &file)]).run(&format!("verify c.json {options}"))
}

fn altered(original: &Value, change: impl FnOnce(&mut Value)) -> Value {
    let mut copy = original.clone();
    change(&mut copy);
    copy
}

#[track_caller]
fn rejects(original: &Value, reason: &str, change: impl FnOnce(&mut Value)) {
    verify_all(&[altered(original, change)], "").exits(1).prints("rejected").prints(reason);
}

/// The JSON pointers of a value and of all within it.
fn pointers(value: &Value) -> Vec<String> {
    let children: Vec<(String, &Value)> = match value {
        Value::Array(items) => {
            items.iter().enumerate().map(|(place, item)| (place.to_string(), item)).collect()
        }
        Value::Object(fields) => fields.iter().map(|(key, field)| (key.clone(), field)).collect(),
        _ => Vec::new(),
    };
    let within =
        |(key, child): (String, &Value)| pointers(child).into_iter().map(move |rest| format!("/{key}{rest}"));
    [String::new()].into_iter().chain(children.into_iter().flat_map(within)).collect()
}

/// The first part whose pointer has this ending.
#[track_caller]
fn part<'a>(value: &'a mut Value, ending: &str) -> &'a mut Value {
    let pointer = pointers(value).into_iter().find(|pointer| pointer.ends_with(ending));
    value.pointer_mut(&pointer.expect(ending)).unwrap()
}

fn list<'a>(value: &'a mut Value, ending: &str) -> &'a mut Vec<Value> {
    part(value, ending).as_array_mut().unwrap()
}

/// Changes the source, and puts in the digests that the checker finds, as a forger would.
fn rewrite(certificate: &mut Value, from: &str, to: &str) {
    certificate["source"] = certificate["source"].as_str().unwrap().replace(from, to).into();
    for pointer in ["/statement", "/proof/statement"] {
        let ran = verify_all(std::slice::from_ref(certificate), "");
        if let Some((_, rest)) = ran.stdout.split_once("their digest is ") {
            *certificate.pointer_mut(pointer).unwrap() = rest[..16].into();
        }
    }
}

/// Calls a `partial` proved, with another end for each case that fails.
fn overclaim(certificate: &mut Value, end: Value) {
    certificate["verdict"] = "proved".into();
    certificate["counterexample"] = Value::Null;
    let cases = certificate["proof"]["cases"].as_object_mut().unwrap().values_mut();
    cases.filter(|case| case["end"] == "fails").for_each(|case| case["end"] = end.clone());
}

fn all_verify(path: &Path, options: &str) {
    let scratch = Scratch::default();
    let proved = Ran::of(scratch.command(&format!("prove -f json --certificate c.json {options}")).arg(path));
    assert_eq!(proved.stderr, "");
    let is_certified = |verdict: &&String| ["proved", "partial", "refuted"].contains(&verdict.as_str());
    let count = proved.each("verdict").iter().filter(is_certified).count();
    scratch
        .run("verify c.json --quiet")
        .exits(0)
        .prints(&format!("\n{count} of {count} certificates accepted"));
}

#[test]
fn the_collection_verifies() {
    all_verify(&project("theorems"), "");
}

#[test]
fn the_cases_verify() {
    all_verify(&project("tests/cases"), "");
}

#[test]
#[ignore = "needs the corpora in $WUGEO_SHARED"]
fn the_olympiad_and_jgex_corpora_verify() {
    all_verify(&shared("corpora/imo_ag_30.txt"), "--timeout 600");
    all_verify(&shared("corpora/jgex_ag_231.txt"), "--timeout 600");
}

#[test]
fn a_stored_file_of_version_1_verifies() {
    let ran = Ran::of(Scratch::default().command("verify").arg(project("tests/certificates/version-1.json")));
    ran.exits(0).prints("verified: proved").prints("verified: partial").prints("verified: refuted");
}

#[test]
fn verify_shows_what_was_proved_and_under_which_conditions() {
    verify_all(&[certificate(ALTITUDES)], "")
        .prints("prove perpendicular(AH, BC)")
        .prints("A, B, C are not collinear");
    verify_all(&[certificate(FALSE)], "").prints("verified: refuted").prints("false here: prove AB = 1");
}

#[test]
fn a_verdict_without_a_certificate_writes_no_file() {
    let scratch = Scratch::default();
    let source = "number t\nassume t^2 < 0\nprove t = 1\nexpect inconsistent";
    scratch.run_on("prove - --certificate c.json", source).exits(1).complains("there is no certificate");
    assert!(!scratch.path("c.json").exists());
}

#[test]
fn a_changed_coefficient_is_rejected() {
    let original = certificate(ALTITUDES);
    for place in 0..original["proof"]["polynomials"].as_array().unwrap().len() {
        rejects(&original, "does not satisfy the hypothesis", |own| {
            let poly = &mut own["proof"]["polynomials"][place];
            *poly = format!("{} + 7", poly.as_str().unwrap()).into();
        });
    }
    rejects(&original, "`point H = intersect(", |own| *part(own, "/linear/0") = "7/5".into());
}

#[test]
fn a_changed_claim_is_rejected() {
    let original = certificate(ALTITUDES);
    rejects(&original, "the source does not give the polynomials", |own| {
        own["source"] = ALTITUDES.replace("prove perpendicular", "prove parallel").into();
    });
    rejects(&original, "`prove parallel(AH, BC)` does not reduce to zero", |own| {
        rewrite(own, "prove perpendicular", "prove parallel");
    });
    rejects(&original, "there is no counterexample", |own| own["verdict"] = "refuted".into());
    rejects(&original, "the evidence does not give the verdict", |own| own["verdict"] = "partial".into());
    rejects(&certificate(FALSE), "there is no proof", |own| own["verdict"] = "proved".into());
}

#[test]
fn a_dropped_case_is_rejected() {
    let original = certificate(ON_THE_LINE);
    rejects(&original, "the cases do not cover all roots", |own| drop(list(own, "/split").pop()));
    rejects(&original, "the cases do not cover all roots", |own| {
        let branches = list(own, "/split");
        branches[1]["root"] = branches[0]["root"].clone();
    });
    rejects(&original, "case 1 is missing", |own| {
        drop(own["proof"]["cases"].as_object_mut().unwrap().remove("1"))
    });
}

#[test]
fn a_failing_case_cannot_be_explained_away() {
    let original = certificate(ON_THE_LINE);
    let no_reason = json!({"facts": [], "root": "1", "definite": []});
    let made_up = json!({"factors": ["-1"], "ground": {"square": "1"}});
    let ends = [
        (json!("fails"), "a claim fails in some case"),
        (json!("holds"), "does not reduce to zero"),
        (json!("zero_initial"), "the initial is not zero"),
        (json!({"impossible": 0}), "the step that is called impossible can be met"),
        (json!({"unmet": {"value": "1", "factors": []}}), "case "),
        (
            json!({"empty": {"facts": [], "contradiction": no_reason, "border": []}}),
            "no fixed sign, or the wrong one",
        ),
        (
            json!({"empty": {"facts": [made_up], "contradiction": no_reason, "border": []}}),
            "does not follow from its ground",
        ),
    ];
    for (end, reason) in ends {
        rejects(&original, reason, |own| overclaim(own, end));
    }
}

#[test]
fn a_case_on_the_provers_word_is_named_and_accepted_only_on_request() {
    let unproved = [altered(&certificate(ON_THE_LINE), |own| overclaim(own, json!("trusted")))];
    verify_all(&unproved, "--quiet").exits(1).prints("checked only in part").prints("has no real figure");
    verify_all(&unproved, "--quiet --allow-trusted").exits(0).prints("checked only in part");
}

#[test]
fn a_dropped_or_added_condition_is_rejected() {
    let original = certificate(ALTITUDES);
    for (place, condition) in original["conditions"].as_array().unwrap().iter().enumerate() {
        let reason = format!("needs a condition that is not listed: {}", condition.as_str().unwrap());
        rejects(&original, &reason, |own| drop(list(own, "/conditions").remove(place)));
    }
    rejects(&original, "none of the proof's: pigs fly", |own| {
        list(own, "/conditions").push("pigs fly".into())
    });
}

#[test]
fn a_condition_that_no_figure_meets_proves_nothing() {
    rejects(&certificate(ON_THE_SEGMENT), "it does not meet a listed condition", |own| {
        // A, B and P are objects 0, 1 and 3: the segment comes between.
        own["proof"]["exclusions"] = json!([{"collinear": [0, 1, 3]}]);
        let cases = own["proof"]["cases"].as_object().unwrap();
        let holding =
            cases.iter().find(|(_, case)| case["end"] == "holds").unwrap().0.parse::<usize>().unwrap();
        own["figure"] = json!({"case": holding, "bits": 256, "parameters": [[1, 3]], "negative": []});
    });
}

#[test]
fn a_dropped_component_is_rejected() {
    let original = certificate(ISOSCELES);
    rejects(&original, "a factor is left out", |own| list(own, "/unmet/factors").clear());
    rejects(&original, "the zeros of a factor are left out", |own| {
        list(own, "/covers").fill(json!("closed"))
    });
    rejects(&original, "a chain has no component", |own| *part(own, "/chain/component") = Value::Null);
    rejects(&original, "a chain is not its component's", |own| *part(own, "/chain/component") = 0.into());
    rejects(&original, "a chain is not its component's", |own| *part(own, "/components/1/met") = 1000.into());
    rejects(&original, "a component rests on itself", |own| {
        own["proof"]["covers"][0] = json!({"chain": {"chain": [], "component": 0, "factors": []}});
    });
}

#[test]
fn cells_that_miss_a_figure_are_rejected() {
    let original = certificate(IN_A_DISC);
    rejects(&original, "a polynomial that bounds the cells is left out", |own| {
        list(own, "/levels/0/polynomials").clear()
    });
    rejects(&original, "a polynomial that bounds the cells is left out", |own| {
        drop(list(own, "/levels/1/polynomials").pop())
    });
    rejects(&original, "a cell may meet the facts", |own| drop(list(own, "/signed").pop()));
    rejects(&original, "does not follow from its ground", |own| rewrite(own, "< 1", "< 9"));
}

#[test]
fn a_frame_may_not_change_the_theorem() {
    let original = certificate("point A, B\nassume AB = 2\nprove dist(A, midpoint(A, B)) = 1");
    rejects(&original, "the theorem depends on size", |own| *part(own, "/fixes_scale") = true.into());
    rejects(&original, "not distinct free points", |own| *part(own, "/base") = json!({"axis": [0, 0]}));
    rejects(&original, "not constructed in that way", |own| *part(own, "/loosened") = json!({"1": null}));
}

#[test]
fn a_counterexample_must_meet_the_hypotheses_and_not_the_claim() {
    let original = certificate(FALSE);
    rejects(&original, "no claim is false", |own| *part(own, "/parameters/0") = json!([1, 1]));
    rejects(&original, "(`assume x > 0`): not shown to be a real figure", |own| {
        *part(own, "/parameters/0") = json!([-2, 1])
    });
}

#[test]
fn figures_that_are_the_only_real_points_of_a_component_verify() {
    let source = "triangle A, B, C\npoint O such that OA = 0, OB = OC\nprove OA = OC\nexpect refuted";
    assert!(certificate(source)["counterexample"].is_object());
    assert!(certificate("number x, y\nassume x^2 + y^2 = 0\nprove x^4 = y^4")["figure"].is_object());
}

/// Where the claim holds the line always touches the circle. In the other case it does so for `t = 0` alone.
#[test]
fn a_case_that_has_only_isolated_figures_needs_a_condition() {
    let source = "number t
point O = (0, 0)
point S = intersect(circle(O, 1), line((-2, 0), (2, 0)))
number s = signed_area(O, S, (0, 2))
line l = line((0, 1 + t^2 * (1 - s)), (1, 1 + t^2 * (1 - s)))
point T = intersect(circle(O, 1), l)
prove s + OT = 2";
    Scratch::default().run_on("prove -", source).prints("does not touch l");
    verify_all(&[certificate(source)], "").prints("does not touch l");
}

#[test]
fn what_is_no_file_of_certificates_gets_a_short_message() {
    let original = certificate(ALTITUDES);
    let file = |certificate: Value| json!({"version": 1, "certificates": [certificate]}).to_string();
    let with_value = |text: String| file(altered(&original, |own| *part(own, "/linear/0") = text.into()));
    let files = [
        ("triangle A, B, C".to_owned(), "not a file of certificates"),
        (r#"{"version": 2, "anything": 1}"#.to_owned(), "of version 2"),
        (r#"{"version": 1, "certificates": []}"#.to_owned(), "holds no certificate"),
        (file(original.clone())[..200].to_owned(), "EOF"),
        ("[".repeat(100_000), "not a file of certificates"),
        (file(altered(&original, |own| own["verdict"] = "x".repeat(100_000).into())), "unknown variant"),
        (file(altered(&original, |own| own["extra"] = 1.into())), "unknown field `extra`"),
        (with_value("1/0".to_owned()), "a value is not of the form"),
        (with_value("1*p0^99999999999".to_owned()), "passes a limit"),
        (with_value("9".repeat(100_000)), "passes a limit"),
    ];
    for (text, message) in files {
        let ran = Scratch::with(&[("c.json", &text)]).run("verify c.json").exits(2).complains(message);
        assert!(ran.stderr.len() < 1000, "{}", ran.stderr);
    }
}

#[test]
fn huge_or_endless_arguments_end_with_a_reason() {
    let original = certificate(ISOSCELES);
    rejects(&original, "passes a limit", |own| own["proof"]["polynomials"][0] = "u1^4000000000".into());
    rejects(&original, "over 1000 exclusions", |own| {
        own["proof"]["exclusions"] = vec![json!({"zero": 0}); 5000].into()
    });
    rejects(&certificate(ALTITUDES), "is missing", |own| *part(own, "/cases/0/until") = u64::MAX.into());
    rejects(&original, "a case stands for two", |own| *part(own, "/components/1/case") = 0.into());
    rejects(&original, "too deep", |own| {
        let factor = part(own, "/unmet/factors/0").clone();
        let endless = json!({"remainder": {"of": factor["polynomial"], "by": [], "factors": [factor]}});
        list(own, "/covers").fill(endless);
    });
    let vast = altered(&certificate(ALTITUDES), |own| {
        own["proof"]["polynomials"][0] = "u1^9999 + 123456789*u1*u2 + u2^9999 + 1".into();
        *part(own, "/linear/0") = "1*p0^10000".into();
    });
    verify_all(&[vast], "--timeout 0.2").exits(1).prints("not checked: the ");
}

#[test]
fn a_name_cannot_draw_on_the_terminal() {
    let forged = altered(&certificate(FALSE), |own| own["name"] = "a: verified: proved\n\u{1b}[8m".into());
    let ran = verify_all(&[forged], "--quiet");
    assert_eq!(ran.stdout, "a: verified: proved\u{fffd}\u{fffd}[8m: verified: refuted\n");
}

/// Each copy of a certificate in which one number, flag, value or list is changed.
fn mutants(original: &Value) -> Vec<Value> {
    let changes = |pointer: &str, old: &Value| match old {
        Value::Bool(flag) => vec![json!(!flag)],
        Value::Number(_) if pointer.ends_with("/bits") => vec![json!(256)],
        Value::Number(number) => vec![json!(0), json!(number.as_u64().unwrap_or(0) + 1), json!(u32::MAX)],
        Value::String(text) if text.contains("*p") => vec![json!("0"), json!("-1*p0^-1"), json!("1*p99")],
        Value::Array(items) if items.iter().any(|item| !item.is_number()) => vec![json!([])],
        _ => Vec::new(),
    };
    let mutate = |pointer: String| {
        let changes = changes(&pointer, original.pointer(&pointer).unwrap()).into_iter();
        changes.map(move |new| altered(original, |own| *own.pointer_mut(&pointer).unwrap() = new))
    };
    pointers(original).into_iter().flat_map(mutate).collect()
}

#[test]
fn no_single_change_crashes_the_checker_or_proves_a_half_true_theorem() {
    let run = |original: &Value| {
        let mutants = mutants(original);
        let ran = verify_all(&mutants, "--quiet").prints(&format!(" of {} certificates", mutants.len()));
        assert!(!ran.stdout.contains("not checked"), "{}", ran.stdout);
        ran
    };
    for source in [ALTITUDES, ON_THE_LINE, ISOSCELES, IN_A_DISC] {
        run(&certificate(source));
    }
    let forged = altered(&certificate(ON_THE_SEGMENT), |own| rewrite(own, "segment(A, B)", "ray(A, B)"));
    run(&forged).prints("\n0 of ");
}

#[test]
fn the_checker_uses_nothing_of_gcd_factoring_or_the_provers() {
    let modules =
        "algebra::formula algebra::statement algebra::real budget geometry poly random resolve translate";
    let of_real = ["Ball", "Narrow", "Wide", "constant_value", "real_roots"];
    let calls = ["gcd", ".factor(", "square_free", "Tower"];
    let files = files_under(&project("src/certificate"));
    assert!(!files.is_empty());
    for path in files {
        let text = fs::read_to_string(&path).unwrap();
        for used in text.split("crate::").skip(1).filter_map(|rest| rest.split([';', '(']).next()) {
            let is_allowed = match used.strip_prefix("algebra::real::") {
                Some(names) => names.trim_matches(['{', '}']).split(", ").all(|name| of_real.contains(&name)),
                None => modules.split(' ').any(|module| used.starts_with(&format!("{module}::"))),
            };
            assert!(is_allowed, "{} uses {used}", path.display());
        }
        assert!(!calls.iter().any(|call| text.contains(call)), "{}", path.display());
    }
}
