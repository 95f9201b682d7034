//! Tests run on stacks of 2 MB, which is all that the limits need.

use super::{only_entry, read};

fn refusal(statements: &str) -> String {
    let found = read(&format!("point A, B\nnumber x\n{statements}\nprove A = A"), "large");
    assert!(found.entries.is_empty());
    found.diagnostics.last().unwrap().message.clone()
}

#[test]
fn nesting() {
    for opening in ["(", "-", "√", "|", "not ", "sqrt(", "2^", "intersect(AB, AB) other than "] {
        assert!(
            refusal(&format!("assume {}x", opening.repeat(2_000))).contains("nested more than 100"),
            "{opening}"
        );
    }
    only_entry(&format!("number x\nprove {}x{} = 1", "1 + 2 * abs(".repeat(100), ")".repeat(100)));
}

#[test]
fn lengths() {
    only_entry(&format!("number x\nprove x{} = 1", " + x".repeat(1_999)));
    assert!(refusal(&format!("prove x{} = 1", " + x".repeat(2_000))).contains("more than 2000 terms"));
    assert!(refusal(&format!("prove A = A{}", ", A = A".repeat(25_000))).contains("100000 words and signs"));
    assert!(refusal(&format!("prove x = {}", "9".repeat(10_000))).contains("more than 3000 digits"));
    assert!(refusal(&format!("point {}", "P".repeat(10_000))).contains("more than 100 characters"));
    assert!(refusal(&format!("prove collinear(A{})", ", B".repeat(64))).contains("3 to 64 arguments"));
}

#[test]
fn objects() {
    let chain = |count| {
        (0..count).map(|step| format!("point P{} = midpoint(P{step}, A)\n", step + 1)).collect::<String>()
    };
    assert!(
        only_entry(&format!("point A, P0\n{}prove A = A", chain(20_000))).theorem.construction.len() > 20_000
    );
    let sums = "assume x = 2^9000\n".repeat(1_500);
    assert!(refusal(&sums).contains("more than 200000 objects"));
}

#[test]
fn expansion() {
    let tower = |first: &str, next: &str, count| {
        let next = (0..count)
            .map(|level| format!("define f{}(y) = {}\n", level + 1, next.replace('f', &format!("f{level}"))));
        format!("define f0(y) = {first}\n{}assume f{count}(x) = 1", next.collect::<String>())
    };
    // Calls that double, and values that do.
    assert!(refusal(&tower("y", "f(y) + f(y)", 40)).contains("more than 100000 characters and parts"));
    assert!(refusal(&tower("y * y", "f(y * y)", 40)).contains("more than 100000 characters and parts"));
    assert!(refusal(&tower("y", "f(y)", 1_000)).contains("nested more than 100"));
    let deep = format!("{}y{}", "1 + 2 * abs(".repeat(100), ")".repeat(100));
    only_entry(&format!("number x\n{}\nprove x = x", tower(&deep, "f(y)", 95)));
}

#[test]
fn mistakes() {
    assert!(refusal(&"nonsense\n".repeat(10_000)).contains("only the first 100"));
    let found = read(
        &format!("{}theorem last\npoint A\nprove A = A", "theorem bad\nprove X = Y\n".repeat(500)),
        "many",
    );
    assert_eq!((found.diagnostics.len(), found.entries.len()), (101, 1));
}
