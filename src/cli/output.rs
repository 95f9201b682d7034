//! Standard output, messages, and files that are written whole or not at all.

use std::fmt::Display;
use std::fs;
use std::io::{self, ErrorKind, Write};
use std::path::Path;

use anstream::stream::{AsLockedWrite, RawStream};
use anstream::{AutoStream, ColorChoice};
use anstyle::{AnsiColor, Style};

use super::exit::{Failure, reason};
use super::interrupt;

const BAD: Style = AnsiColor::Red.on_default().bold();
pub const DOUBTFUL: Style = AnsiColor::Yellow.on_default().bold();
pub const FAINT: Style = Style::new().dimmed();

#[derive(clap::ValueEnum, Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Text,
    Json,
}

/// Writes to standard output as it is.
pub fn print(text: impl AsRef<[u8]>) -> Result<(), Failure> {
    send(io::stdout().lock(), text.as_ref())
}

/// Writes to standard output, without the colours unless they are wanted.
pub fn print_styled(text: &str) -> Result<(), Failure> {
    send_styled(io::stdout().lock(), text)
}

fn send_styled(stream: impl RawStream + AsLockedWrite, text: &str) -> Result<(), Failure> {
    if AutoStream::choice(&stream) == ColorChoice::Never {
        // Stripped first, so that it leaves in one piece.
        send(stream, anstream::adapter::strip_str(text).to_string().as_bytes())
    } else {
        send(AutoStream::auto(stream), text.as_bytes())
    }
}

fn send(mut stream: impl Write, bytes: &[u8]) -> Result<(), Failure> {
    stream.write_all(bytes).and_then(|()| stream.flush()).map_err(|error| failure("the output", &error))
}

/// Writes to standard error, without the colours unless they are wanted.
pub fn tell(text: &str) {
    // If this fails there is nowhere left to say so.
    let _ = send_styled(io::stderr().lock(), text);
}

pub fn complain(error: impl Display) {
    tell(&complaint(error));
}

pub fn complaint(error: impl Display) -> String {
    format!("{BAD}error:{BAD:#} {error}\n")
}

/// Writes a file whole, or leaves it as it was. `-` is standard output.
pub fn write_file(path: &Path, contents: impl AsRef<[u8]>) -> Result<(), Failure> {
    if ["-", "/dev/stdout"].map(Path::new).contains(&path) {
        return print(contents);
    }
    let written = match fs::metadata(path) {
        // A device or a pipe must not be replaced by a file.
        Ok(old) if !old.is_file() => fs::write(path, contents),
        Ok(old) if old.permissions().readonly() => Err(ErrorKind::PermissionDenied.into()),
        Ok(old) => {
            fs::canonicalize(path).and_then(|real| replace(&real, contents.as_ref(), Some(old.permissions())))
        }
        Err(_) => replace(path, contents.as_ref(), None),
    };
    written.map_err(|error| failure(path.display(), &error))
}

/// Makes a folder and those above it, unless it is there.
pub fn make_folder(path: &Path) -> Result<(), Failure> {
    fs::create_dir_all(path).map_err(|error| failure(path.display(), &error))
}

fn replace(path: &Path, contents: &[u8], permissions: Option<fs::Permissions>) -> io::Result<()> {
    interrupt::listen();
    let _one_at_a_time = interrupt::pause_writing();
    let draft = path.with_file_name(format!(".wugeo-{}.tmp", std::process::id()));
    let mut file = fs::File::create_new(&draft)?;
    let written = file.write_all(contents);
    drop(file);
    written
        .and_then(|()| permissions.map_or(Ok(()), |kept| fs::set_permissions(&draft, kept)))
        .and_then(|()| fs::rename(&draft, path))
        .inspect_err(|_| drop(fs::remove_file(&draft)))
}

fn failure(target: impl Display, error: &io::Error) -> Failure {
    let reason = match error.kind() {
        ErrorKind::BrokenPipe => return Failure::ClosedPipe,
        ErrorKind::NotFound => "its folder does not exist".to_owned(),
        ErrorKind::AlreadyExists => "a file is in the way".to_owned(),
        _ => reason(error),
    };
    Failure::Output { target: target.to_string(), reason }
}
