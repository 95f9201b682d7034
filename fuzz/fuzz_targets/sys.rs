#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| wugeo::internals::exercise_system(text));
