//! The pages of a report in a real browser, from `file://`.
#![cfg(unix)]

mod chromium;
#[path = "../common/mod.rs"]
pub mod common;

use chromium::Browser;
use common::Scratch;
use serde_json::json;

const BOOK: &str = r#"
theorem simson "Simson </script> line"
triangle A, B, C
point P on circumcircle(A, B, C)
point D = foot(P, BC)
point E = foot(P, CA)
point F = foot(P, AB)
prove collinear(D, E, F)

theorem isosceles
triangle A, B, C
assume AB = AC
prove angle(A, B, C) = angle(A, C, B)

theorem sum
point A, B
point P on AB
prove AP + PB = AB
expect partial

theorem pascal
point A, B, C, D, E
point F on conic(A, B, C, D, E)
prove collinear(intersect(AB, DE), intersect(BC, EF), intersect(CD, FA))
"#;

type Point = [f64; 2];

fn distance(a: Point, b: Point) -> f64 {
    (a[0] - b[0]).hypot(a[1] - b[1])
}

fn handle(browser: &mut Browser, name: &str) -> Point {
    browser.places(&format!("[aria-label='Move {name}']"))[0]
}

fn shift(browser: &mut Browser, name: &str, by: Point) -> Point {
    let from = handle(browser, name);
    let to = [from[0] + by[0], from[1] + by[1]];
    browser.drag(from, to);
    to
}

fn reading(browser: &mut Browser) -> String {
    browser.evaluate("document.querySelector('figure:not(.away) .reading').textContent")
}

#[test]
#[ignore = "needs chromium"]
fn the_pages_work_in_a_browser() {
    let scratch = Scratch::with(&[("book.geo", BOOK)]);
    scratch.run("report book.geo -o out").exits(0);
    let browser = &mut Browser::start(&scratch);
    let page = |name: &str| scratch.path(format!("out/{name}.html"));
    browser.open(&page("simson"));
    the_feet_follow_and_stay_on_a_line(browser);
    the_construction_goes_step_by_step(browser);
    browser.open(&page("isosceles"));
    a_hypothesis_is_kept_while_dragging(browser);
    browser.open(&page("sum"));
    cases_switch_and_the_claim_fails_outside_its_case(browser);
    browser.open(&page("pascal"));
    a_conic_follows_its_points(browser);
    browser.open(&page("index"));
    the_index_filters_and_searches(browser);

    browser.call(
        "Emulation.setDeviceMetricsOverride",
        json!({"width": 360, "height": 700, "deviceScaleFactor": 1, "mobile": true}),
    );
    browser.call("Emulation.setScriptExecutionDisabled", json!({"value": true}));
    browser.open(&page("simson"));
    assert_eq!(browser.places(".dot").len(), 7, "the figure needs no script");
    assert!(browser.places(".handle, .controls").is_empty());
    browser.evaluate::<bool>("document.querySelector('details').open = true");
    assert_eq!(browser.evaluate::<u32>("document.documentElement.scrollWidth"), 360, "the page fits a phone");
}

fn the_feet_follow_and_stay_on_a_line(browser: &mut Browser) {
    assert_eq!(
        browser.evaluate::<String>("document.querySelector('h1').textContent"),
        "Simson </script> line"
    );
    let first = browser.places(".dot.claim");
    let target = shift(browser, "A", [35.0, 25.0]);
    assert!(distance(handle(browser, "A"), target) < 1.0);
    let before = handle(browser, "P");
    shift(browser, "P", [-40.0, -40.0]);
    let (point, center) = (handle(browser, "P"), browser.places(".circle")[0]);
    assert!(
        distance(point, before) > 3.0 && (distance(point, center) - distance(target, center)).abs() < 0.5
    );
    let feet = browser.places(".dot.claim");
    assert!(feet.iter().zip(&first).all(|(&now, &then)| distance(now, then) > 0.5), "{first:?} {feet:?}");
    let [d, e, f] = [feet[0], feet[1], feet[2]];
    let height = ((e[0] - d[0]) * (f[1] - d[1]) - (e[1] - d[1]) * (f[0] - d[0])) / distance(d, e);
    assert!(height.abs() < 0.1, "{feet:?}");
    assert!(reading(browser).contains('=') && browser.places(".fails").is_empty());
    browser.click(".reset");
    assert_eq!(browser.places(".dot.claim"), first);
}

fn the_construction_goes_step_by_step(browser: &mut Browser) {
    let mut counts = Vec::new();
    for _ in 0..5 {
        browser.click(".back");
        counts.push(browser.places(".dot").len());
    }
    assert_eq!(counts, [7, 6, 5, 4, 3]);
    assert_eq!(
        browser.evaluate::<String>("document.querySelector('.current').textContent"),
        "Let ABC be a triangle."
    );
}

fn a_hypothesis_is_kept_while_dragging(browser: &mut Browser) {
    for name in ["A", "C"] {
        let before = reading(browser);
        shift(browser, name, [30.0, -14.0]);
        let [a, b, c] = ["A", "B", "C"].map(|name| handle(browser, name));
        assert!((distance(a, b) - distance(a, c)).abs() < 0.1);
        assert!(reading(browser) != before && reading(browser).contains('='));
    }
}

fn cases_switch_and_the_claim_fails_outside_its_case(browser: &mut Browser) {
    browser.click(".tabs .fails");
    assert_eq!(browser.places("figure").len(), 1);
    assert!(reading(browser).contains('≠'));
    let [a, b, p] = ["A", "B", "P"].map(|name| handle(browser, name));
    browser.drag(p, [0, 1].map(|k| 0.4 * a[k] + 0.6 * b[k]));
    assert!(reading(browser).contains('=') && browser.places(".scene.fails").is_empty());
    browser.click(".tabs .holds");
    assert!(reading(browser).contains('='));
}

fn a_conic_follows_its_points(browser: &mut Browser) {
    let farthest_from_the_conic = "{
        const curve = [...document.querySelectorAll('polyline')]
            .filter((line) => line.points.length > 30).flatMap((line) => [...line.points]);
        const gap = (dot) => Math.min(...curve.map((at) => Math.hypot(at.x - dot.cx.baseVal.value, at.y - dot.cy.baseVal.value)));
        Math.max(...[...document.querySelectorAll('.handle')].map(gap))
    }";
    for name in ["C", "F"] {
        let before = handle(browser, name);
        shift(browser, name, [14.0, 14.0]);
        assert!(distance(handle(browser, name), before) > 1.0);
        assert!(browser.evaluate::<f64>(farthest_from_the_conic) < 12.0);
        assert!(reading(browser).contains('=') && browser.places(".fails").is_empty());
    }
}

fn the_index_filters_and_searches(browser: &mut Browser) {
    assert_eq!(browser.places(".cards li").len(), 4);
    browser.click("button.proved");
    assert_eq!(browser.places(".cards li").len(), 3);
    browser.click("input");
    browser.call("Input.insertText", json!({"text": "Circumcircle"}));
    assert_eq!(browser.places(".cards li").len(), 1);
}
