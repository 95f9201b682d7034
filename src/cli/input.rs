//! The one place where files and standard input are read.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use encoding_rs::Encoding;
use wugeo::Fault;

use super::decode::{decode, encoding_named};
use super::exit::reason;

/// The most megabytes that a file of theorems or polynomials may have.
const LARGEST_FILE: u64 = 16;

#[derive(clap::Args, Clone, Copy, Debug, Default)]
pub struct Decoding {
    /// Code page of input that is not Unicode, such as windows-1252
    #[arg(long, value_name = "NAME", value_parser = encoding_named, help_heading = "Input")]
    encoding: Option<&'static Encoding>,
}

/// A file as text.
#[derive(Debug)]
pub struct Source {
    /// Its path as given, or `<stdin>`.
    pub name: String,
    /// Every line ends in `\n` alone.
    pub text: String,
}

impl Decoding {
    /// Reads a file, or standard input for `-`.
    pub fn read(self, path: &Path) -> Result<Source, Fault> {
        self.read_up_to(path, LARGEST_FILE)
    }

    pub fn read_up_to(self, path: &Path, megabytes: u64) -> Result<Source, Fault> {
        let name = name_of(path);
        let limit = megabytes << 20;
        let bytes = first_bytes(path, limit + 1).map_err(|error| unreadable(path, &error))?;
        if bytes.len() as u64 > limit {
            return Err(Fault::in_file(
                &name,
                format!("the file is larger than the limit of {megabytes} MB"),
            ));
        }
        match decode(&bytes, self.encoding) {
            Ok(text) => Ok(Source { name, text }),
            Err(error) => {
                let mut fault = Fault::in_file(&name, error.message).with_hints(vec![error.hint]);
                fault.place = error.place;
                Err(fault)
            }
        }
    }
}

pub fn is_stdin(path: &Path) -> bool {
    path == Path::new("-")
}

/// What messages call a file.
pub fn name_of(path: &Path) -> String {
    if is_stdin(path) { "<stdin>".to_owned() } else { path.display().to_string() }
}

pub fn unreadable(path: &Path, error: &io::Error) -> Fault {
    Fault::in_file(&name_of(path), format!("cannot be read: {}", reason(error)))
}

pub fn first_bytes(path: &Path, most: u64) -> io::Result<Vec<u8>> {
    let stream: Box<dyn Read> =
        if is_stdin(path) { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
    let mut bytes = Vec::new();
    stream.take(most).read_to_end(&mut bytes)?;
    Ok(bytes)
}
