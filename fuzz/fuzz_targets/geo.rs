#![no_main]

#[path = "../../src/cli/quote.rs"]
mod quote;

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Err(error) = wugeo::parse(text) {
        quote::render("input", text, &error.mistakes, false);
    }
    wugeo::internals::exercise_theorems(text, wugeo::Format::Geo);
});
