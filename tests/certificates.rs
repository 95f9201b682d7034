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
/// Its figures lie on the border of a closed bound.
const DIAMETER: &str =
    "circle k\npoint A, B on k\nassume AB >= 2*radius(k)\nprove midpoint(A, B) = center(k)";
/// It is false only at `x = 0`, which is isolated among the numbers that meet the bound.
const BEYOND_ONE: &str = "number x\nassume x^2*(x - 1) >= 0\nprove abs(x - 1) = x - 1\nexpect partial";
/// It would be false at the origin, which is isolated on the curve.
const ON_A_CUBIC: &str = "number x, y\nassume y^2 = x^2*(x - 1), x != 0\nprove abs(x - 1/2) = x - 1/2";
/// The figure `x = 0` lies where a sign jumps.
const AT_AN_END: &str = "number x
point A = (0, 0)
point B = (1, 0)
point P = (x, 0)
assume not between(A, P, B), x > -1, x < 1
prove abs(x) = -x";
/// The foot is on the nine-point circle, but not by construction.
const NINE_POINTS: &str = "triangle A, B, C
point D = foot(A, BC)
point P = intersect(circumcircle(midpoint(B, C), midpoint(A, B), midpoint(A, C)), BC)
prove PB = PC";
const CONCYCLIC: &str = "triangle A, B, C\nprove concyclic(B, C, foot(B, CA), foot(C, AB))";
/// With all its points given by equations, it is proved by strata.
const SIMSON: &str = "point O, A, B, C, P
assume OA = OB, OA = OC, OA = OP
point D, E, F
assume collinear(B, C, D), perpendicular(PD, BC)
assume collinear(C, A, E), perpendicular(PE, CA)
assume collinear(A, B, F), perpendicular(PF, AB)
prove collinear(D, E, F)";
const FALSE: &str =
    "point A = (0, 0)\nnumber x\nassume x > 0\npoint B = (x, 0)\nprove AB = 1\nexpect refuted";

fn certificate(source: &str) -> Value {
    let scratch = Scratch::default();
    scratch.run_on("prove - --certificate c.json", source).exits(0);
    scratch.run("verify c.json").exits(0).prints("verified");
    serde_json::from_str::<Value>(&scratch.read("c.json")).unwrap()["certificates"][0].take()
}

fn verify_all(certificates: &[Value], options: &str) -> Ran {
    let file = json!({"version": 2, "certificates": certificates}).to_string();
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

/// The proof of the first part.
fn proof(certificate: &mut Value) -> &mut Value {
    &mut certificate["parts"][0]["proof"]
}

fn claim(certificate: &mut Value, verdict: &str) {
    certificate["verdict"] = verdict.into();
    certificate["parts"][0]["verdict"] = verdict.into();
}

/// Gives a certificate the source and the statements of another, as a forger would.
fn transplant(certificate: &mut Value, other: &Value) {
    for pointer in ["/source", "/parts/0/plain", "/parts/0/proof/statement"] {
        if let Some((own, others)) = certificate.pointer_mut(pointer).zip(other.pointer(pointer)) {
            *own = others.clone();
        }
    }
}

/// Calls a `partial` proved, with another end for each case that fails.
fn overclaim(certificate: &mut Value, end: Value) {
    claim(certificate, "proved");
    certificate["parts"][0]["counterexample"] = Value::Null;
    let cases = proof(certificate)["cases"].as_object_mut().unwrap().values_mut();
    cases.filter(|case| case["end"] == "fails").for_each(|case| case["end"] = end.clone());
}

fn all_verify(path: &Path, options: &str) {
    let scratch = Scratch::default();
    let proved = Ran::of(scratch.command(&format!("prove -f json --certificate c.json {options}")).arg(path));
    assert_eq!(proved.stderr, "");
    let is_certified = |verdict: &&String| ["proved", "partial", "refuted"].contains(&verdict.as_str());
    let count = proved.each("verdict").iter().filter(is_certified).count();
    scratch
        .run(&format!("verify c.json --quiet {options}"))
        .exits(0)
        .prints(&format!("\n{count} of {count} certificates accepted"));
}

#[test]
fn the_collection_verifies() {
    all_verify(&project("theorems"), "--timeout 600");
}

#[test]
fn the_cases_verify() {
    all_verify(&project("tests/cases"), "--timeout 600");
}

#[test]
#[ignore = "needs the corpora in $WUGEO_SHARED"]
fn the_olympiad_and_jgex_corpora_verify() {
    all_verify(&shared("corpora/imo_ag_30.txt"), "--timeout 600");
    all_verify(&shared("corpora/jgex_ag_231.txt"), "--timeout 600");
}

fn verify_file(path: &Path) -> Ran {
    Ran::of(Scratch::default().command("verify").arg(path))
}

#[test]
fn a_stored_file_of_version_1_verifies_by_proving_its_sources_again() {
    let ran = verify_file(&project("tests/certificates/version-1.json")).exits(0);
    assert_eq!(
        ran.stdout.matches("the source was proved again, as the certificate is of version 1").count(),
        3
    );
    ran.prints("verified: proved").prints("verified: partial").prints("verified: refuted");
}

#[test]
fn a_stored_file_of_version_2_verifies() {
    let ran = verify_file(&project("tests/certificates/version-2.json")).exits(0);
    ran.prints("verified: proved").prints("verified: partial").prints("verified: refuted");
}

#[test]
fn version_1_is_held_to_its_verdict_and_shows_the_conditions_that_were_checked() {
    let verify = |source: &str| {
        let old = json!({"name": "old", "source": source, "verdict": "proved", "conditions": ["pigs fly"]});
        let file = json!({"version": 1, "certificates": [old]}).to_string();
        Scratch::with(&[("c.json", &file)]).run("verify c.json")
    };
    verify(ON_THE_LINE).exits(1).prints("rejected").prints("the verdict is partial, not proved");
    verify(ALTITUDES)
        .exits(0)
        .prints("the conditions differ from those stored")
        .prints("Conditions:\n    A, B, C are not collinear")
        .prints("Conditions as stored, not checked:\n    pigs fly");
}

#[test]
#[ignore = "needs the released certificates in $WUGEO_SHARED"]
fn released_certificates_verify_unless_their_theorems_are_false() {
    verify_file(&shared("released/certificates-1.json")).exits(0).prints("177 of 177 certificates accepted");
    let ran = verify_file(&shared("released/false-certificates-1.json")).exits(1);
    assert_eq!(ran.stdout.matches(": rejected: ").count(), 4, "{}", ran.stdout);
}

#[test]
fn a_statement_of_another_translation_is_checked_and_its_source_proved_again() {
    let outdated = altered(&certificate(ALTITUDES), |own| list(own, "/statement/formulas").push("7".into()));
    verify_all(std::slice::from_ref(&outdated), "--quiet").exits(0).prints("the source was proved again");
    rejects(&outdated, "does not satisfy the hypothesis", |own| *part(own, "/linear/0") = "7/5".into());
}

#[test]
fn a_true_statement_does_not_prove_another_source() {
    rejects(&certificate(ALTITUDES), "the verdict is refuted, not proved", |own| {
        own["source"] = ALTITUDES.replace("prove perpendicular", "prove parallel").into();
    });
    rejects(&certificate(ON_THE_SEGMENT), "the verdict is partial, not proved", |own| {
        own["source"] = ON_THE_LINE.into();
    });
}

#[test]
fn a_statement_must_be_well_formed() {
    let original = certificate(ALTITUDES);
    rejects(&original, "operation on earlier formulas", |own| {
        *part(own, "/statement/formulas/0") = "f0+f0".into()
    });
    rejects(&original, "used before its step", |own| *part(own, "/statement/formulas/0") = "v99".into());
    rejects(&original, "too many essential steps", |own| *part(own, "/statement/essential") = 999.into());
    rejects(&original, "a statement has other claims", |own| list(own, "/statement/claims").clear());
    rejects(&original, "from 3 to 1440", |own| *part(own, "/statement/steps/0") = json!({"twice_cosine": 0}));
}

#[test]
fn the_parts_must_cover_the_claims() {
    let original = certificate(ALTITUDES);
    rejects(&original, "a claim is in no part", |own| {
        own["source"] = format!("{ALTITUDES}\nprove A = H").into()
    });
    rejects(&original, "claim 1 is missing", |own| own["parts"][0]["claims"] = json!([1]));
    rejects(&original, "the parts give another", |own| list(own, "/parts").clear());
    rejects(&original, "a claim is in two parts", |own| {
        list(own, "/parts").push(original["parts"][0].clone())
    });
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
    for place in 0..original["parts"][0]["proof"]["polynomials"].as_array().unwrap().len() {
        rejects(&original, "does not satisfy the hypothesis", |own| {
            let poly = &mut proof(own)["polynomials"][place];
            *poly = format!("{} + 7", poly.as_str().unwrap()).into();
        });
    }
    rejects(&original, "`point H = intersect(", |own| *part(own, "/linear/0") = "7/5".into());
}

#[test]
fn a_changed_claim_is_rejected() {
    let original = certificate(ALTITUDES);
    rejects(&original, "does not reduce to zero", |own| {
        *part(own, "/statement/claims/0/0") = part(own, "/statement/points/3/1/0").clone();
    });
    rejects(&original, "there is no counterexample", |own| claim(own, "refuted"));
    rejects(&original, "the evidence does not give the verdict", |own| claim(own, "partial"));
    rejects(&certificate(FALSE), "there is no proof", |own| claim(own, "proved"));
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
        drop(proof(own)["cases"].as_object_mut().unwrap().remove("1"))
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
            json!({"empty": {"facts": [], "contradiction": no_reason, "exceptions": {"nudged": {"separants": [], "bounds": {}}}}}),
            "no fixed sign, or the wrong one",
        ),
        (
            json!({"empty": {"facts": [made_up], "contradiction": no_reason, "exceptions": {"nudged": {"separants": [], "bounds": {}}}}}),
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
    let count = original["parts"][0]["conditions"].as_array().unwrap().len();
    assert!(count > 0);
    for place in 0..count {
        rejects(&original, "needs a condition that is not listed", |own| {
            drop(list(own, "/parts/0/conditions").remove(place))
        });
    }
    rejects(&original, "none of the proof's: pigs fly", |own| {
        let added = json!({"origin": {"step": 0}, "kind": "defined", "claim": null, "text": "pigs fly"});
        list(own, "/parts/0/conditions").push(added)
    });
    rejects(&original, "not of the kind", |own| *part(own, "/conditions/0/kind") = "degenerate".into());
}

#[test]
fn the_words_of_a_condition_are_not_taken_from_the_file() {
    let reworded =
        altered(&certificate(ALTITUDES), |own| *part(own, "/conditions/0/text") = "pigs fly".into());
    verify_all(&[reworded], "")
        .exits(0)
        .prints("the conditions differ from those stored")
        .prints("Conditions:\n    A, B, C are not collinear");
}

#[test]
fn a_condition_that_no_figure_meets_proves_nothing() {
    rejects(&certificate(ON_THE_SEGMENT), "it does not meet a listed condition", |own| {
        // A, B and P are objects 0, 1 and 3: the segment comes between.
        proof(own)["exclusions"] = json!([{"collinear": [0, 1, 3]}]);
        proof(own)["statement"]["excluded"] = json!({"0": part(own, "/statement/points/0/1/1")});
        let cases = proof(own)["cases"].as_object().unwrap();
        let holding =
            cases.iter().find(|(_, case)| case["end"] == "holds").unwrap().0.parse::<usize>().unwrap();
        own["parts"][0]["figures"] =
            json!([{"case": holding, "bits": 256, "parameters": [[1, 3]], "negative": []}]);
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
        proof(own)["covers"][0] = json!({"chain": {"chain": [], "component": 0, "factors": []}});
    });
}

/// The same change at each pointer with this ending.
fn change_all(value: &mut Value, ending: &str, new: Value) {
    let found: Vec<_> = pointers(value).into_iter().filter(|pointer| pointer.ends_with(ending)).collect();
    assert!(!found.is_empty(), "{ending}");
    found.iter().for_each(|pointer| *value.pointer_mut(pointer).unwrap() = new.clone());
}

#[test]
fn a_stratum_cannot_be_left_out() {
    let original = certificate(SIMSON);
    assert_eq!(original["parts"][0]["proof"]["layout"]["equations_last"], true);
    rejects(&original, "do not cover the hypotheses", |own| change_all(own, "/unmet/apart", json!([])));
    rejects(&original, "a factor is left out", |own| change_all(own, "/unmet/factors", json!([])));
    rejects(&original, "a chain is not its component's", |own| change_all(own, "/limits/longest", 0.into()));
    rejects(&original, "are left out", |own| change_all(own, "/limits/nonzero", json!([])));
    rejects(&original, "more generators than it has", |own| change_all(own, "/unmet/kept", 99.into()));
    rejects(&original, "a pair may have a common factor", |own| {
        let pair = list(own, "/coprime/pair");
        pair[1] = pair[0].clone();
    });
    rejects(&original, "a component with no chain is missing", |own| {
        proof(own)["components"][0]["limits"] = json!({"nonzero": [], "longest": 0});
    });
}

#[test]
fn a_cover_cannot_explain_the_zeros_of_an_equation_away() {
    let mut original = certificate(ISOSCELES);
    let factor = part(&mut original, "/unmet/factors/0/polynomial").as_u64().unwrap();
    let (value, other) = (format!("1*p{factor}"), list(&mut original, "/proof/polynomials").len());
    list(&mut original, "/proof/polynomials").push("u1 + 7".into());
    let covers = [
        (json!({"norm": {"value": "1", "kept": 0, "factors": []}}), "does not satisfy"),
        (json!({"norm": {"value": value, "kept": 0, "factors": []}}), "a factor is left out"),
        (json!({"multiple": {"multiple": other, "factors": []}}), "no multiple of a factor"),
        (json!({"multiple": {"multiple": factor, "factors": []}}), "a factor is left out"),
        (json!({"required": {"value": "1", "divisors": []}}), "does not satisfy"),
        (json!({"required": {"value": value, "divisors": []}}), "a factor is left out"),
        (json!({"coprime": {"pair": [factor, other], "factors": []}}), "not known to bind"),
        (json!({"coprime": {"pair": [factor, factor], "factors": []}}), "may have a common factor"),
    ];
    for (cover, reason) in covers {
        rejects(&original, reason, |own| list(own, "/covers").fill(cover));
    }
    rejects(&original, "a chain is not its component's", |own| {
        proof(own)["components"][1]["limits"] = json!({"nonzero": [other], "longest": null});
    });
}

#[test]
fn an_equation_with_an_indicator_is_no_conjugates() {
    let source = "point A, B, C, D
assume concyclic(A, B, C, D), collinear(A, B, C)
prove collinear(A, B, D)
expect partial";
    // As an earlier release wrote it: no equation before `met` has factors.
    let earlier = altered(&certificate(source), |own| {
        let components = list(own, "/components").clone().into_iter();
        let mut pending: Vec<_> =
            components.map(|own| (own["case"].to_string(), own["met"].as_u64())).collect();
        while let Some((id, met)) = pending.pop() {
            let case = &mut proof(own)["cases"][&id];
            let branches = case["end"]["split"].as_array().into_iter().flatten();
            pending.extend(branches.map(|branch| (branch["case"].to_string(), met)));
            if case["end"]["unmet"].is_object() && case["until"].as_u64() < met {
                case["end"]["unmet"]["factors"] = json!([]);
            }
        }
    });
    verify_all(&[earlier], "--quiet")
        .exits(0)
        .prints("proved again, as the certificate passes over an equation");
}

#[test]
fn a_plan_may_not_change_the_theorem() {
    // The objects are O, A, B, P, the circle, the first hypothesis, the line, the second, and the claim's.
    let original = certificate("point O, A, B, P\nassume A on circle(O, B), P on line(P, A)\nprove OA = OB");
    let changes = [
        json!({"placed": {"3": 5}}),
        json!({"placed": {"2": 5}}),
        json!({"placed": {"3": 7}}),
        json!({"placed": {"1": 4}}),
        json!({"placed": {"1": 5}, "cut": true}),
    ];
    let with_layout = |original: &Value, change: Value| {
        let layout = change.as_object().unwrap().clone();
        verify_all(
            &[altered(original, |own| part(own, "/layout").as_object_mut().unwrap().extend(layout))],
            "",
        )
    };
    for change in changes {
        with_layout(&original, change).prints("proved again").prints("does not place its point");
    }
    with_layout(&original, json!({"placed": {"1": 5}, "cut": false}))
        .prints("is not what this release makes");
    // Only two circles have a radical axis. The intersection is object 2.
    let on_a_line = certificate("circle k\nline l\npoint X = intersect(k, l)\nprove X on l");
    with_layout(&on_a_line, json!({"generalised": {"2": 2}})).prints("not constructed in that way");
    let on_circles = certificate("circle k, m\npoint X = intersect(k, m)\nprove X on m");
    with_layout(&on_circles, json!({"generalised": {"2": 2}})).prints("is not what this release makes");
    with_layout(&on_circles, json!({"generalised": {"2": 3}})).prints("not constructed in that way");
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
    rejects(&original, "does not follow from its ground", |own| {
        list(own, "/statement/formulas")
            .iter_mut()
            .filter(|text| *text == "1")
            .for_each(|text| *text = "9".into())
    });
}

#[test]
fn a_frame_may_not_change_the_theorem() {
    let original = certificate("point A, B\nassume AB = 2\nprove dist(A, midpoint(A, B)) = 1");
    let changes = [
        ("/fixes_scale", json!(true), "the theorem depends on size"),
        ("/base", json!({"axis": [0, 0]}), "not distinct free points"),
        ("/generalised", json!({"1": null}), "not constructed in that way"),
    ];
    for (field, value, reason) in changes {
        let forged = altered(&original, |own| *part(own, field) = value);
        verify_all(&[forged], "").prints("the source was proved again").prints(reason);
    }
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
    assert!(certificate(source)["parts"][0]["counterexample"].is_object());
    assert!(
        certificate("number x, y\nassume x^2 + y^2 = 0\nprove x^4 = y^4")["parts"][0]["figures"][0]
            .is_object()
    );
}

#[test]
fn equality_cases_of_inequalities_verify_with_no_further_condition() {
    let sources = [
        DIAMETER,
        "angle t\nassume cos(t) <= -1\nprove sin(t) = 0",
        "point A, B, P\nassume A != B, PA^2 + PB^2 <= AB^2/2\nprove PA = PB",
    ];
    for source in sources {
        let mut own = certificate(source);
        let conditions = list(&mut own, "/parts/0/conditions");
        assert!(conditions.iter().all(|condition| condition["kind"] != "algebraic"), "{source}");
    }
}

#[test]
fn a_dropped_border_is_rejected() {
    let original = certificate(DIAMETER);
    rejects(&original, "the figures on its border are left out", |own| *part(own, "/bounds") = json!({}));
    rejects(&original, "does not satisfy", |own| *part(own, "/covered/value") = "1".into());
    rejects(&original, "a component with no chain is missing", |own| list(own, "/components").truncate(1));
    let on_trust = altered(&original, |own| *part(own, "/zeros") = "trusted".into());
    verify_all(&[on_trust], "").exits(1);

    let original = certificate(AT_AN_END);
    rejects(&original, "the figures on its border are left out", |own| {
        *part(own, "/cases/0/values") = json!({})
    });
    rejects(&original, "a factor is left out", |own| list(own, "/apart/covered/border/factors").clear());
}

#[test]
fn an_isolated_counterexample_cannot_be_hidden() {
    let original = certificate(BEYOND_ONE);
    rejects(&original, "the figures on its border are left out", |own| {
        overclaim(own, json!("holds"));
        *part(own, "/bounds") = json!({});
    });
    let original = certificate(ON_A_CUBIC);
    rejects(&original, "a factor is left out", |own| list(own, "/separants/0/factors").clear());
    rejects(&original, "the figures on its border are left out", |own| {
        *part(own, "/exceptions") = json!({"nudged": {"separants": [], "bounds": {}}})
    });
    let original = certificate("number x\nassume x != 0, x^2*(x - 1) >= 0\nprove abs(x - 1) = x - 1");
    rejects(&original, "a factor is left out", |own| list(own, "/covered/border/divisors").clear());
    rejects(&original, "is said to require what it does not", |own| {
        let step =
            list(own, "/statement/steps").iter_mut().find(|step| step["non_zero"].is_number()).unwrap();
        *step = json!({"known_non_negative": step["non_zero"]});
    });
}

#[test]
fn a_nudge_needs_the_singular_points_of_its_component() {
    let original = certificate("number x, y\nassume x^2 + y^2 = 1\nprove abs(2 - x*y) = 2 - x*y");
    rejects(&original, "the figures on its border are left out", |own| {
        let pointer = pointers(own).into_iter().find(|pointer| pointer.ends_with("/separants/0")).unwrap();
        own.pointer_mut(pointer.trim_end_matches("/0")).unwrap().as_array_mut().unwrap().clear()
    });
    rejects(&original, "a factor is left out", |own| list(own, "/separants/0/factors").clear());
}

#[test]
fn a_proviso_and_a_premise_must_be_listed() {
    let unlisted = |own: &mut Value| {
        list(own, "/exclusions").clear();
        list(own, "/parts/0/conditions").retain(|condition| condition["origin"]["exclusion"].is_null());
        for pointer in pointers(own).iter().filter(|pointer| pointer.ends_with("/excluded")) {
            *own.pointer_mut(pointer).unwrap() = json!({});
        }
    };
    let original = certificate(CONCYCLIC);
    verify_all(std::slice::from_ref(&original), "").prints("are not all on one line");
    rejects(&original, "needs a condition that is not listed", unlisted);
    let original = certificate("point A, B, P\nassume PA = PB\nprove PA^2 + AB^2 = PB^2 + AB^2");
    rejects(&original, "what the frame takes for granted", unlisted);
}

#[test]
fn a_border_that_is_excluded_makes_the_proof_one_in_general_position() {
    let original = certificate("number x\nassume x >= 1\nprove abs(x) = x");
    let excluding = |kind: &str| {
        altered(&original, |own| {
            proof(own)["exclusions"] = json!([{"zero": 0}]);
            let condition = json!({"origin": {"exclusion": 0}, "kind": kind, "claim": null, "text": ""});
            list(own, "/parts/0/conditions").push(condition);
            let cases = proof(own)["cases"].as_object().unwrap();
            let holding: usize =
                cases.iter().find(|(_, case)| case["end"] == "holds").unwrap().0.parse().unwrap();
            own["parts"][0]["figures"] =
                json!([{"case": holding, "bits": 0, "parameters": [[5, 1]], "negative": []}]);
        })
    };
    verify_all(&[excluding("algebraic")], "").exits(0).prints("verified: proved in general position");
    verify_all(&[excluding("degenerate")], "").exits(1).prints("not of the kind");
}

#[test]
fn a_second_point_is_shown_and_its_first_point_is_proved_to_be_common() {
    let original = certificate(NINE_POINTS);
    verify_all(std::slice::from_ref(&original), "").prints("Read as:\n    P is ").prints("BC other than D");
    rejects(&original, "reading 0", |own| *part(own, "/lemma/proof/cases/0/end") = "fails".into());
    for change in [json!({"first": 0}), json!({"lemma": null})] {
        let forged = altered(&original, |own| {
            own["readings"][0].as_object_mut().unwrap().extend(change.as_object().unwrap().clone())
        });
        verify_all(&[forged], "").prints("the source was proved again").prints("BC other than D");
    }
}

#[test]
fn a_reading_that_the_text_does_not_have_proves_nothing() {
    // A certificate that leaves out a reading is about more figures, of which it may take one as a counterexample.
    let line = "point A, B\npoint P = intersect(circle(A, B), AB)\nprove PB = 2*AB";
    rejects(&certificate(line), "the verdict is proved, not refuted", |own| {
        let either = certificate("point A, B\nprove AB = 0\nexpect refuted");
        (own["verdict"], own["parts"], own["readings"]) =
            ("refuted".into(), either["parts"].clone(), json!([]));
    });

    let passing_over = certificate(line);
    let on_the_ray = "point A, B\npoint P = intersect(circle(A, B), ray(A, B))\nprove PB = 2*AB";
    rejects(&passing_over, "the verdict is refuted, not proved", |own| own["source"] = on_the_ray.into());
}

#[test]
fn claims_that_need_different_things_are_parts_of_their_own() {
    let source = "triangle A, B, C
prove intersect(segment(B, C), perpendicular(A, BC)) on BC
prove foot(A, BC) on segment(B, C)
expect partial";
    let original = certificate(source);
    verify_all(std::slice::from_ref(&original), "").prints("Part, proved").prints("Part, partial");
    rejects(&original, "a claim is in no part", |own| {
        list(own, "/parts").pop();
        own["verdict"] = "proved".into();
    });
    rejects(&original, "the verdict is partial, not proved", |own| {
        own["parts"] = json!([own["parts"][0], own["parts"][0]]);
        own["parts"][1]["claims"] = json!([1]);
        own["verdict"] = "proved".into();
    });
}

#[test]
fn a_counterexample_too_large_for_balls_verifies() {
    let source = "point A, B\nnumber x = (((AB^100)^100)^100)^100\nprove x*AB^2 = x\nexpect refuted";
    assert!(certificate(source)["parts"][0]["counterexample"].is_object());
}

#[test]
fn what_is_no_file_of_certificates_gets_a_short_message() {
    let original = certificate(ALTITUDES);
    let file = |certificate: Value| json!({"version": 2, "certificates": [certificate]}).to_string();
    let with_value = |text: String| file(altered(&original, |own| *part(own, "/linear/0") = text.into()));
    let files = [
        ("triangle A, B, C".to_owned(), "not a file of certificates"),
        (r#"{"version": 3, "anything": 1}"#.to_owned(), "of version 3"),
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
    rejects(&original, "passes a limit", |own| proof(own)["polynomials"][0] = "u1^4000000000".into());
    rejects(&original, "over 1000 exclusions", |own| {
        proof(own)["exclusions"] = vec![json!({"zero": 0}); 5000].into()
    });
    rejects(&certificate(ALTITUDES), "is missing", |own| *part(own, "/cases/0/until") = u64::MAX.into());
    rejects(&original, "a case stands for two", |own| *part(own, "/components/1/case") = 0.into());
    rejects(&original, "too deep", |own| {
        let factor = part(own, "/unmet/factors/0").clone();
        let endless = json!({"remainder": {"of": factor["polynomial"], "by": [], "factors": [factor]}});
        list(own, "/covers").fill(endless);
    });
    let vast = altered(&certificate(ALTITUDES), |own| {
        proof(own)["polynomials"][0] = "u1^9999 + 123456789*u1*u2 + u2^9999 + 1".into();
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
        Value::Number(_) if pointer.ends_with("/bits") || pointer.ends_with("/power") => vec![json!(256)],
        Value::Number(number) => vec![json!(0), json!(number.as_u64().unwrap_or(0) + 1), json!(u32::MAX)],
        Value::String(text) if text.contains("*p") => vec![json!("0"), json!("-1*p0^-1"), json!("1*p99")],
        Value::String(text) if text.starts_with('v') => vec![json!("v0"), json!("0")],
        // These have a fixed length, so the file could not be read.
        Value::Array(_) if pointer.contains("/solve") || pointer.contains("/points/") => Vec::new(),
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
    for source in [ALTITUDES, ON_THE_LINE, ISOSCELES, IN_A_DISC, DIAMETER, ON_A_CUBIC] {
        run(&certificate(source));
    }
    let on_the_ray = certificate(&ON_THE_LINE.replace("on AB", "on ray(A, B)"));
    let forged = altered(&certificate(ON_THE_SEGMENT), |own| transplant(own, &on_the_ray));
    run(&forged).prints("\n0 of ");
}

#[test]
fn the_checker_uses_nothing_of_gcd_factoring_or_the_provers() {
    let of_algebra = "algebra::formula algebra::statement algebra::real budget certificate poly random";
    let of_source = format!("{of_algebra} geometry resolve translate");
    let of_real = ["Ball", "Narrow", "Wide", "constant_value", "real_roots"];
    let calls = ["gcd", ".factor(", "square_free", "Tower"];
    let files = files_under(&project("src/certificate"));
    assert!(!files.is_empty());
    for path in files {
        let text = fs::read_to_string(&path).unwrap();
        let is_algebra =
            path.starts_with(project("src/certificate/algebra")) || path.ends_with("statement.rs");
        assert!(!is_algebra || !text.contains("source::"), "{} reads the source", path.display());
        let modules = if is_algebra { of_algebra } else { &of_source };
        for used in text.split("crate::").skip(1).filter_map(|rest| rest.split([';', '(', '`']).next()) {
            let is_allowed = match used.strip_prefix("algebra::real::") {
                Some(names) => names.trim_matches(['{', '}']).split(", ").all(|name| of_real.contains(&name)),
                None => modules.split(' ').any(|module| used.starts_with(&format!("{module}::"))),
            };
            assert!(is_allowed, "{} uses {used}", path.display());
        }
        assert!(!calls.iter().any(|call| text.contains(call)), "{}", path.display());
    }
}
