//! What the library promises beyond the examples of its manual, and the program does not reach.

use std::panic::{RefUnwindSafe, UnwindSafe};
use std::sync::mpsc;
use std::time::Duration;

use wugeo::*;

const SIMSON: &str = "triangle A, B, C\npoint P on circumcircle(A, B, C)\nprove collinear(foot(P, BC), foot(P, CA), foot(P, AB))";

fn theorem(text: &str) -> Theorem {
    parse(text).unwrap().remove(0)
}

#[test]
fn inputs_can_be_shared_between_threads_and_across_a_panic() {
    fn is_shared<T: Send + Sync + UnwindSafe + RefUnwindSafe>() {}
    is_shared::<(Options, Theorem, System, Certificate)>();
}

#[test]
fn a_proof_ends_alike_within_the_work_that_its_trace_gives() {
    let (sender, events) = mpsc::channel();
    let options = Options::default().trace(move |event| sender.send(event.clone()).unwrap());
    assert_eq!(theorem(SIMSON).prove(&options).verdict, Verdict::Proved);
    let whole = events.try_iter().last().unwrap();
    assert_eq!(whole.ending, Ending::Succeeded);
    assert_eq!(theorem(SIMSON).prove(&options.work(whole.work + 1)).verdict, Verdict::Proved);
    assert_eq!(events.try_iter().last().unwrap().work, whole.work);
}

#[test]
fn every_limit_on_work_gives_the_right_verdict_or_none() {
    let partial = "point A, B\npoint P on AB\nassume PA = 2 * AB\nprove PB = AB";
    let refuted = "triangle A, B, C\nprove AB = AC";
    for (text, verdict) in
        [(SIMSON, Verdict::Proved), (partial, Verdict::Partial), (refuted, Verdict::Refuted)]
    {
        for work in (0..10).map(|power| 4u64.pow(power)) {
            let outcome = theorem(text).prove(&Options::default().work(work));
            assert!([verdict, Verdict::Unknown].contains(&outcome.verdict), "{text} within {work}");
            assert_eq!(outcome.internal_error, None, "{text} within {work}");
        }
    }
}

#[test]
fn every_call_obeys_the_limit_on_work() {
    let (simson, ample, none) = (theorem(SIMSON), Options::default(), Options::default().work(0));
    let outcome = simson.prove(&ample);
    assert!(simson.discover(&none).undecided.is_some());
    assert_eq!(simson.locus("P", &[], &none).unwrap_err(), LocusError::Stopped(Stop::Work));
    assert_eq!(simson.certify(&outcome, &none).unwrap_err(), CertificateError::Stopped(Stop::Work));
    assert_eq!(simson.smtlib(&outcome, &none).omissions.len(), 1);
    let certificate = simson.certify(&outcome, &ample).unwrap().unwrap();
    assert_eq!(certificate.verify(&none).assurance, Assurance::NotChecked);
    let system = System::parse("parameters a\nvariables x, y\na*x^2 = y\nx*y = 1").unwrap();
    let cgs = |system: &System, options: &Options| system.cgs(0, options);
    for question in [
        System::groebner,
        System::charset,
        System::decompose,
        cgs,
        System::cover,
        System::cgb,
        System::eliminate,
    ] {
        assert_eq!(question(&system, &none).unwrap_err(), AlgebraError::Stopped(Stop::Work));
    }
}

#[test]
fn a_construction_without_claims_can_be_given_to_every_call() {
    let reader = Reader::new(Format::Geo).default_name("bare").needs_claims(false);
    let (bare, options) = (reader.read("triangle A, B, C").unwrap().remove(0), Options::default());
    let outcome = bare.prove(&options);
    assert!(outcome.claims.is_empty() && bare.discover(&options).alternatives.is_empty());
    assert!(bare.draw(Some(&outcome), &options).unwrap().contains("<svg"));
    assert!(bare.smtlib(&outcome, &options).scripts.is_empty());
    if let Ok(Some(certificate)) = bare.certify(&outcome, &options) {
        assert_eq!(certificate.name(), "bare");
    }
    let record = Record::new("bare.geo", &bare, outcome, Duration::ZERO);
    let page = record.page(Markup::Markdown, "../b\"", &options);
    assert!(!page.files.is_empty() && page.files.iter().all(|file| file.name.starts_with("___b_")));
}

#[test]
fn text_is_coloured_only_on_request() {
    let simson = theorem(SIMSON);
    let record = Record::new("s.geo", &simson, simson.prove(&Options::default().steps(true)), Duration::ZERO);
    assert!(record.text(Colors::Ansi).contains('\x1b'));
    assert!(!(record.text(Colors::Off) + &record.line(0, Colors::Off)).contains('\x1b'));
}

#[test]
fn a_mistake_gives_the_bytes_that_it_is_about() {
    let text = "point ω, B\nprove ω = midpont(ω, B)";
    assert_eq!(&text[parse(text).unwrap_err().mistakes[0].span.clone()], "midpont");
    let text = "variables x\nx + zz";
    assert_eq!(&text[System::parse(text).unwrap_err().span], "zz");
}
