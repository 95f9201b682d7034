#![no_main]

#[path = "../../src/cli/quote.rs"]
mod quote;

libfuzzer_sys::fuzz_target!(|text: &str| {
    // Every file that it uses is the same text again, under its path.
    let used = |_: &str, path: &str| Ok((path.to_owned(), text.to_owned()));
    if let Err(error) = wugeo::Reader::new(wugeo::Format::Geo).read_file("input", text, used) {
        quote::render("input", text, &error.mistakes, false);
    }
    wugeo::internals::exercise_theorems(text, wugeo::Format::Geo);
});
