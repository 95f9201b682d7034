//! What AlphaGeometry's and Newclid's constructions and goals mean, judged by the prover.

pub mod common;

use std::fs;

use common::{Scratch, shared};

/// Clauses that follow a triangle `a b c` and free points `p q`, goals that hold, and a goal that does not.
#[rustfmt::skip]
const AFTER_A_TRIANGLE: &[(&str, &str, &str)] = &[
    ("x = on_aline p q a b c", "eqangle p x p q b a b c", "eqangle p q p x b a b c"),
    ("x = on_aline0 a b a c b p q", "eqangle a b a c b p q x", "eqangle a c a b b p q x"),
    ("x = on_aline2 p q a b c", "eqangle x p x q b a b c", "eqangle x q x p b a b c"),
    ("x = eqangle3 p q a b c", "eqangle x p x q a b a c", "eqangle x q x p a b a c"),
    ("x = eqangle2 a b c", "eqangle a b a x c x c b", "cyclic a b c x"),
    ("x = angle_mirror a b c", "eqangle b a b c b c b x", "coll a b x"),
    ("x = angle_bisector b a c, on_line b c", "lequation 1 b x 1 x c -1 b c 0", "midp x b c"),
    ("x = s_angle a b 30o; y = aconst b x p 1pi/3", "perp a b p y; aconst a b b x 30", "aconst a b b x 150o"),
    ("x = between_bound a b", "lequation 1/1 a x 1/1 x b -1/1 a b 0/1", "lequation 1 a x -1 x b -1 a b 0"),
    ("x = on_opline a b", "lequation 1 x a 1 a b -1 x b 0", "lequation 1 a x 1 x b -1 a b 0"),
    ("x = eqratio a b a c b c p", "eqratio a b a c b c p x", "eqratio a c a b b c p x"),
    ("x = eqratio6 p q a b a c", "eqratio p x q x a b a c", "eqratio q x p x a b a c"),
    ("x = eqratio6 p q a b b a", "cong x p x q", "midp x p q"),
    ("x = rconst a b p x 2/3; y = rconst2 a b 1/2", "rconst a b p x 2 3; r2const y b y a 4", "rconst a b p x 3/2"),
    ("x = r2const a b p x 2/1; y = rconst2 a b 1/1", "r2const p x a b 1/2; cong y a y b", "rconst a b p x 2"),
    ("x = lconst a 3; y = l2const b 9", "cong a x b y; l2const a x 9; lconst b y 3", "lconst a x 9"),
    ("x = shift a b c", "cong x a b c; para x a b c; para x b a c", "para x c a b"),
    ("x = parallelogram a b c", "para a b c x; para a x b c", "para a c b x"),
    ("x = psquare a b; y z = square a b", "para x y a b; cong y b a b; perp a y b z", "midp a x z"),
    ("x = psquare a b; y = nsquare a b; z = s_angle b a 45", "midp a x y; perp a z b x", "perp a z b y"),
    ("x = iso_trapezoid2 a b c", "para x c a b; cong x a b c; cyclic a b c x", "para x a b c"),
    ("x = simtri a b c p q", "simtri a b c p q x; eqangle a b a c p q p x", "simtrir a b c p q x"),
    ("x = simtrir a b c p q", "simtrir a b c p q x; simtri* a b c p q x", "simtri a b c p q x"),
    ("x y = contri a b c p", "contri a b c p x y; cong b c x y", "contrir a b c p x y"),
    ("x y = contrir a b c p", "contrir a b c p x y; contri* a b c p x y", "contri a b c p x y"),
    ("x y z i = incenter2 a b c", "lequation 1 b x 1 a y -1 a b 0; circle i x y z", "midp x b c"),
    ("x y z i = excenter2 a b c", "lequation 2 a y -1 a b -1 b c -1 c a 0", "lequation 1 b x 1 a y -1 a b 0"),
    ("x y z i = centroid a b c", "rconst a i i x 2; coll c i z", "circle i x y z"),
    ("x y z i = ninepoints a b c; f = foot a b c", "cong i f i x", "coll a i x"),
    ("x y = tangent p a b", "cong p x p y; perp p x a x", "coll x a y"),
    ("x y z i = cc_tangent a b p q", "perp x y a x; perp z i p i; cong p y p q; para x z y i", "cong a x p y"),
    ("x y = cc_tangent0 a b p q", "lequation 1 x y * x y 1 a b * a b -2 a b * p q 1 p q * p q -1 a p * a p 0", "para x y a p"),
    ("x y z i = cc_itangent a b p q", "lequation 1 z i * z i 1 a b * a b 2 a b * p q 1 p q * p q -1 a p * a p 0", "para x y a p"),
    ("d = eqdistance p a b; x y z i = cc_tangent a b p d", "para x y a p", "perp x y a p"),
    ("x y = trisegment a b", "midp x a y; midp y x b", "midp x y b"),
    ("x y = trisect a b c", "eqangle b a b x b x b y; eqangle b x b y b y b c", "midp x a y"),
    ("x y z = 3peq a b c", "midp z x y; coll x a b; coll y a c; coll z b c", "midp z b c"),
    ("o = circle a b c", "aequation 2 a b a c -1 o b o c 0", "aequation 1 a b a c -1 o b o c 0"),
    ("x = on_line a b, obtuse_angle a x b", "lequation 1 a x 1 x b -1 a b 0", "midp x a b"),
];

#[rustfmt::skip]
const FIGURES: &[(&str, &str, &str)] = &[
    ("c a b = between", "lequation 1 a c 1 c b -1 a b 0", "midp c a b"),
    ("a b c = acute_triangle; f = foot a b c", "lequation 1 b f 1 f c -1 b c 0", "midp f b c"),
    ("a b c = r_triangle", "pythagorean_premises a b c; pythagorean_conclusions a b c", "perp a b b c"),
    ("a b c = iso_triangle0", "cong a b a c", "cong a b b c"),
    ("a b c = triangle12", "rconst a b a c 1/2", "rconst a b a c 2/1"),
    ("a b c = risos", "r2const b c a b 2", "cong a b b c"),
    ("a b c d = r_trapezoid", "para a b c d; perp a b a d", "perp a b b c"),
    ("a b c d = iso_trapezoid", "para a b c d; cong a c b d", "para a d b c"),
    ("a b c d = rectangle", "cong a c b d; perp a d d c", "perp a c b d"),
    ("a b c d = isquare", "perp a c b d; cong a d d c", "cong a b a c"),
];

fn verdicts(problems: &[String]) -> Vec<String> {
    let text: String =
        problems.iter().enumerate().map(|(number, problem)| format!("p{number}\n{problem}\n")).collect();
    let ran = Scratch::default().run_on("check --format json --timeout 600 -", text);
    assert_eq!(ran.json()["errors"], serde_json::json!([]));
    ran.each("verdict")
}

#[track_caller]
fn assert_all(verdict: &str, problems: &[String]) {
    let wrong: Vec<_> =
        verdicts(problems).into_iter().zip(problems).filter(|(found, _)| found != verdict).collect();
    assert!(wrong.is_empty(), "not {verdict}: {wrong:#?}");
}

#[test]
fn each_construction_has_its_properties_and_no_others() {
    for (start, table) in [("a b c = triangle; p q = segment; ", AFTER_A_TRIANGLE), ("", FIGURES)] {
        let (true_ones, false_ones): (Vec<_>, Vec<_>) = (table.iter())
            .map(|(clauses, holds, fails)| {
                (format!("{start}{clauses} ? {holds}"), format!("{start}{clauses} ? {fails}"))
            })
            .unzip();
        assert_all("proved", &true_ones);
        assert_all("refuted", &false_ones);
    }
}

#[test]
fn an_open_choice_stays_open() {
    let problems = [
        "a b = segment; c = eq_triangle a b ? aconst a b a c 60o",
        "a b c d = isquare ? aconst a b a c 45o",
        "a b c = triangle; d = on_line a b, eqdistance a a c; e = angle_bisector b a c ? perp a e c d",
    ];
    assert_all("partial", &problems.map(String::from));
}

/// Each definition is five lines: the call, its dependencies, `inputs = requirements`, its predicates, its sketch.
#[test]
#[ignore = "needs the shared corpora"]
fn each_construction_has_the_properties_that_alphageometry_defines_it_by() {
    let definitions = fs::read_to_string(shared("corpora/alphageometry_defs.txt")).unwrap();
    let mut problems = Vec::new();
    for definition in definitions.lines().collect::<Vec<_>>().chunks(6) {
        let (call, inputs) = (definition[0], definition[2].split('=').next().unwrap());
        let givens = match call.split(' ').next().unwrap() {
            "s_angle" => continue,
            "2l1c" => "a b d = triangle; o = circle a b d; c = foot a b d; ".to_owned(),
            "e5128" => "b c = segment; a = on_tline b b c; d = on_circle c b; ".to_owned(),
            _ => inputs.split_whitespace().map(|point| format!("{point} = free; ")).collect(),
        };
        let new: Vec<_> = call.split_whitespace().skip(1).filter(|point| !inputs.contains(point)).collect();
        let goals = definition[3].split([';', ',']).map(|part| part.rsplit(':').next().unwrap().trim());
        problems.extend(
            goals
                .filter(|goal| !goal.is_empty())
                .map(|goal| format!("{givens}{} = {call} ? {goal}", new.join(" "))),
        );
    }
    assert!(problems.len() > 150);
    assert_all("proved", &problems);
}

#[test]
#[ignore = "needs the shared corpora"]
fn the_corpora_are_decided_and_their_conversions_alike() {
    for (file, count) in [("imo_ag_30.txt", 30), ("jgex_ag_231.txt", 231)] {
        let (scratch, text) = (Scratch::default(), fs::read(shared(&format!("corpora/{file}"))).unwrap());
        let direct = scratch.run_on("check --format json -", &text).each("verdict");
        assert_eq!(
            direct.iter().filter(|verdict| ["proved", "partial"].contains(&verdict.as_str())).count(),
            count
        );
        let converted = scratch.run_on("convert -", &text).exits(0).stdout;
        assert_eq!(scratch.run_on("check --format json -", converted).each("verdict"), direct);
    }
}

#[test]
#[ignore = "needs the shared corpora"]
fn every_newclid_problem_is_decided_unless_a_goal_is_no_equation() {
    for file in ["newclid_examples.txt", "newclid_rules.txt"] {
        let text = fs::read_to_string(shared(&format!("corpora/{file}"))).unwrap();
        let ran = Scratch::default().run_on("check --format json -", &text);
        let (verdicts, errors) = (ran.each("verdict"), ran.json()["errors"].as_array().unwrap().clone());
        assert_eq!(verdicts.len() + errors.len(), text.matches('?').count());
        assert!(!verdicts.contains(&"unknown".to_owned()), "{file}");
        assert!(
            errors.iter().all(|error| error["message"].as_str().unwrap().contains("only equations")),
            "{errors:?}"
        );
    }
}
