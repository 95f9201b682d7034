//! Where the files go when an option names one output and there may be several theorems.

use std::path::{Path, PathBuf};

use rustc_hash::FxHashSet;

use super::exit::Failure;
use super::output;

/// Leaves room, within the 255 bytes of a file name, for a prefix and an extension.
const LONGEST_STEM: usize = 120;

/// A path for each of `names`, from the `out` that the user gave.
///
/// A folder (one that exists, or is written with a final slash) gets `NAME.extension`. Otherwise a lone
/// theorem gets `out` itself, and several get `STEM-NAME.extension` beside it.
pub fn paths(out: &Path, extension: &str, names: &[&str]) -> Result<Vec<PathBuf>, Failure> {
    let stems = || distinct_stems(names.iter().copied()).into_iter();
    if out.is_dir() || out.to_string_lossy().ends_with(std::path::is_separator) {
        output::make_folder(out)?;
        return Ok(stems().map(|stem| out.join(format!("{stem}.{extension}"))).collect());
    }
    if ["geo", "gcl", "txt"]
        .iter()
        .any(|input| out.extension().is_some_and(|it| it.eq_ignore_ascii_case(input)))
        && out.exists()
    {
        let advice = format!("name a .{extension} file or a folder");
        return Err(Failure::Usage(format!(
            "{} looks like input, and is not overwritten: {advice}",
            out.display()
        )));
    }
    if names.len() == 1 {
        return Ok(vec![out.to_owned()]);
    }
    if out == Path::new("-") {
        return Err(Failure::Usage(
            "only one theorem fits on standard output: choose it with --theorem".into(),
        ));
    }
    let prefix = out.file_stem().unwrap_or_default().to_string_lossy();
    Ok(stems().map(|stem| out.with_file_name(format!("{prefix}-{stem}.{extension}"))).collect())
}

/// Names that are safe as file names on any system, and differ even where letter case does not count.
pub fn distinct_stems<'a>(names: impl IntoIterator<Item = &'a str>) -> Vec<String> {
    let mut taken = FxHashSet::default();
    let distinct = |name| {
        let safe = safe_stem(name);
        let mut stem = safe.clone();
        let mut copy = 1;
        while !taken.insert(stem.to_lowercase()) {
            copy += 1;
            stem = format!("{safe}-{copy}");
        }
        stem
    };
    names.into_iter().map(distinct).collect()
}

fn safe_stem(name: &str) -> String {
    let kept = name.char_indices().take_while(|&(at, _)| at < LONGEST_STEM);
    let stem: String = kept.map(|(_, c)| if c.is_alphanumeric() || c == '-' { c } else { '_' }).collect();
    let lower = stem.to_lowercase();
    let windows_device = matches!(lower.as_str(), "con" | "prn" | "aux" | "nul")
        || matches!(lower.as_bytes(), [b'c', b'o', b'm', b'0'..=b'9'] | [b'l', b'p', b't', b'0'..=b'9']);
    if stem.is_empty() || stem.starts_with('-') || windows_device { format!("_{stem}") } else { stem }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn stems_stay_in_their_folder_and_apart() {
        let stems = distinct_stems(["../a", "Ceva", "ceva", "ceva-2", "", "NUL", "ω'"]);
        assert_eq!(stems, ["___a", "Ceva", "ceva-2", "ceva-2-2", "_", "_NUL", "ω_"]);
    }

    #[test]
    fn several_theorems_are_written_beside_the_named_file() {
        let out = Path::new("out/figure.svg");
        assert_eq!(paths(out, "svg", &["a"]).unwrap(), [out]);
        assert_eq!(
            paths(out, "svg", &["a", "b"]).unwrap(),
            ["out/figure-a.svg", "out/figure-b.svg"].map(Path::new)
        );
    }
}
