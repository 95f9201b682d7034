//! `--timeout` and `--memory`, and the options they give.

use std::sync::OnceLock;
use std::time::Duration;

use wugeo::Options;

use super::interrupt;

const MEGABYTE: f64 = (1 << 20) as f64;

static HELD_BY_THREAD: OnceLock<fn() -> isize> = OnceLock::new();

/// Only a program can choose its allocator, so it passes the count in.
pub fn measure_memory_with(held_by_thread: fn() -> isize) {
    HELD_BY_THREAD.get_or_init(|| held_by_thread);
}

#[derive(clap::Args, Clone, Copy, Debug)]
pub struct Limits {
    /// Time for each theorem or system; `inf` for no limit
    #[arg(long, value_name = "SECONDS", default_value = "60", value_parser = seconds)]
    #[arg(allow_negative_numbers = true, help_heading = "Limits")]
    pub timeout: Duration,
    /// Memory for each theorem or system: megabytes, or with a unit as in 500M and 4G
    #[arg(long, value_name = "SIZE", default_value = "2G", value_parser = bytes)]
    #[arg(allow_negative_numbers = true, help_heading = "Limits")]
    pub memory: usize,
}

impl Limits {
    /// Each call of the library has the whole of both limits.
    pub fn options(&self) -> Options {
        // A tenth is left for the gaps between blocks.
        let memory = self.memory - self.memory / 10;
        Options::default()
            .timeout(self.timeout)
            .memory(memory, HELD_BY_THREAD.get().copied().unwrap_or(|| 0))
            .interrupt(interrupt::listen())
    }
}

fn positive(text: &str) -> Option<f64> {
    text.trim().parse().ok().filter(|&number| number > 0.0)
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = positive(text.strip_suffix('s').unwrap_or(text))
        .ok_or("give a number of seconds above 0, such as 10 or 0.5, or `inf` for no limit")?;
    Ok(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
}

fn bytes(text: &str) -> Result<usize, &'static str> {
    const ADVICE: &str = "give a size above 0, such as 500 (megabytes), 500M or 4G";
    let (number, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
    let unit = match unit.to_lowercase().as_str() {
        "k" | "kb" | "kib" => MEGABYTE / 1024.0,
        "" | "m" | "mb" | "mib" => MEGABYTE,
        "g" | "gb" | "gib" => MEGABYTE * 1024.0,
        _ => return Err(ADVICE),
    };
    Ok((positive(number).ok_or(ADVICE)? * unit) as usize)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sizes_are_megabytes_unless_they_have_a_unit() {
        assert_eq!(bytes("500"), Ok(500 << 20));
        assert_eq!(bytes("1.5 GiB"), Ok(3 << 29));
        assert_eq!(bytes("64k"), Ok(64 << 10));
        assert!(["", "0", "-1", "G", "5 pints"].iter().all(|text| bytes(text).is_err()));
    }

    #[test]
    fn times_are_positive_seconds() {
        assert_eq!(seconds("0.5s"), Ok(Duration::from_millis(500)));
        assert_eq!(seconds("1e300"), Ok(Duration::MAX));
        assert!(["", "0", "-1", "nan", "5ms"].iter().all(|text| seconds(text).is_err()));
    }
}
