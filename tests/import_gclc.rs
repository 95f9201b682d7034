//! What GCLC's commands and conjectures mean, judged by the prover.

pub mod common;

use common::{Scratch, shared};

const START: &str =
    "dim 100 80\npoint A 10 10\npoint B 70 10\npoint C 30 60\nline a B C\nline c A B\ncircle k A B\n";

/// Commands that follow [`START`], a conjecture that holds, and one that does not.
#[rustfmt::skip]
const CASES: &[(&str, &str, &str)] = &[
    ("med m A B mediatrice n B C intersec O m n", "same_length O A O C", "collinear O A B"),
    ("bis s B A C intersection D s a", "equal {angle B A D} {angle D A C}", "equal {angle B A D} {angle C A D}"),
    ("foot F C c", "equal {sum {segment C F} {segment F B}} {segment B C}", "midpoint F A B"),
    ("perp h A a parallel p C c intersec D h p", "equal {pythagoras_difference4 A B D C} 0", "perpendicular A D A B"),
    ("towards D A B 0.25", "equal {ratio {signed_area3 A D C} {signed_area3 A B C}} {0.25}", "equal {sratio A D D B} 0.333333"),
    ("expression t {1/(1 + 2)} towards D A B t", "equal {mult 2 {sratio A D D B}} 1", "midpoint D A B"),
    ("translate D B A C", "equal {signed_area4 A B C D} {mult 2 {signed_area3 A B C}}", "parallel A C B D"),
    ("rotate D A 90 B", "equal {mult 2 {signed_area3 A B D}} {segment A B}", "equal {mult -2 {signed_area3 A B D}} {segment A B}"),
    ("rotate D A 45 B", "equal {angle D A B} 1", "equal {angle B A D} 1"),
    ("distance d A B turtle D A B 180 d", "midpoint B A D", "identical A D"),
    ("sim D B A symmetrical E c C", "same_length D C D E", "identical C E"),
    ("sim D k C", "equal {mult {segment A C} {segment A D}} {mult {segment A B} {segment A B}}", "same_length A D A B"),
    ("getcenter O k set_equal Z O", "identical Z A", "identical Z B"),
    ("oncircle P A B sim D A B", "equal {pythagoras_difference3 B P D} 0", "equal {pythagoras_difference3 P B D} 0"),
    ("oncircle P A B point P 50 50", "same_length A P A B", "same_length A P A C"),
    ("online P A B", "alg_sum_zero3 {segment A P} {segment P B} {segment A B}", "alg_sum_zero3 {segment A P} {segment P C} {segment A C}"),
    ("onsegment P A B distance x A P distance y P B distance z A B", "equal {sum x y} z", "equal x y"),
    ("intersec2 X P k c", "midpoint A P B", "identical P B"),
    ("intersec2 B P c k", "midpoint A P B", "identical P B"),
    ("circle j C B intersection2 P Q k j", "perpendicular P Q A C", "identical P Q"),
    ("towards D A B 0.75 towards E A B 1.5", "harmonic A B D E", "harmonic A D B E"),
    ("midpoint P A B midpoint P P C", "equal {mult 2 {signed_area3 A B P}} {signed_area3 A B C}", "collinear A B P"),
    ("getx x A point L x 5 printat_t L {50\\% {a}}", "equal {mult u {sum v 1}} {sum u {mult v u}}", "equal u v"),
];

#[test]
fn each_command_has_its_properties_and_no_others() {
    let scratch = Scratch::default();
    for (number, (commands, holds, fails)) in CASES.iter().enumerate() {
        for (verdict, conjecture) in [("proved", holds), ("refuted", fails)] {
            let text = format!("{START}{commands}\ndrawsegment A B\nprove {{ {conjecture} }}\n");
            scratch.write(format!("cases/{verdict}_{number}.gcl"), text);
        }
    }
    let ran = scratch.run("check --format json cases");
    assert_eq!(ran.each("name").len(), 2 * CASES.len(), "{}", ran.json()["errors"]);
    let results = ran.each("name").into_iter().zip(ran.each("verdict"));
    let wrong: Vec<_> = results.filter(|(name, verdict)| !name.starts_with(verdict)).collect();
    assert!(wrong.is_empty(), "{wrong:?}");
}

#[test]
#[ignore = "needs the shared corpora"]
fn the_samples_are_proved() {
    let scratch = Scratch::default();
    let ran = common::Ran::of(scratch.command("check --format json").arg(shared("corpora/gclc")));
    assert_eq!(ran.exits(0).each("verdict"), ["proved"; 10]);
}
