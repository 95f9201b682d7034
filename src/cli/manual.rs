//! `wugeo completions` and `wugeo manual`, both made from the definition of the arguments.

use std::path::PathBuf;

use clap::CommandFactory;
use clap_mangen::Man;

use super::exit::{Exit, Failure};
use super::{Cli, output};

#[derive(clap::Args, Debug)]
#[command(after_help = "\
Examples:
  wugeo completions bash > ~/.local/share/bash-completion/completions/wugeo
  wugeo completions fish > ~/.config/fish/completions/wugeo.fish")]
pub struct Completions {
    /// The shell that will read the script
    #[arg(ignore_case = true)]
    shell: clap_complete::Shell,
}

#[derive(clap::Args, Debug)]
#[command(after_help = "\
Examples:
  wugeo manual | man -l -                       read the main page
  wugeo manual -o ~/.local/share/man/man1       install a page for every command")]
pub struct Manual {
    /// Write a page for every command into this folder [default: print the main page]
    #[arg(short, long, value_name = "DIR")]
    output: Option<PathBuf>,
}

pub fn completions(arguments: &Completions) -> Result<Exit, Failure> {
    let mut script = Vec::new();
    clap_complete::generate(arguments.shell, &mut Cli::command(), "wugeo", &mut script);
    output::print(script).map(|()| Exit::Success)
}

pub fn manual(arguments: &Manual) -> Result<Exit, Failure> {
    let mut command = Cli::command().disable_help_subcommand(true);
    command.build();
    let Some(folder) = &arguments.output else {
        return output::print(page(&command).1).map(|()| Exit::Success);
    };
    output::make_folder(folder)?;
    let mut commands = vec![&command];
    while let Some(command) = commands.pop() {
        let (name, roff) = page(command);
        output::write_file(&folder.join(name), roff)?;
        commands.extend(command.get_subcommands());
    }
    Ok(Exit::Success)
}

/// The file name and the text of a command's page.
fn page(command: &clap::Command) -> (String, Vec<u8>) {
    let page = Man::new(command.clone()).source(concat!("wugeo ", env!("CARGO_PKG_VERSION")));
    let mut roff = Vec::new();
    page.render(&mut roff).expect("writing to memory cannot fail");
    (page.get_filename(), roff)
}
