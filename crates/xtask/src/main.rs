//! `cargo xtask`: every command first installs whatever it needs and cannot find.

mod check;
mod dist;
mod line_length;
mod published;
mod setup;
mod single_file;

use std::env;
use std::path::Path;
use std::process::ExitCode;

use anyhow::{Context, Result, bail};
use xshell::{Shell, cmd};

use crate::check::Depth;

const USAGE: &str = "\
Usage: cargo xtask COMMAND

  serve [ARGS]   Serve the page at http://127.0.0.1:8080/; ARGS go to `trunk serve`
  build          Write the release bundle to dist/
  test [--full]  Run every check; --full adds those with Firefox, WebKit, LaTeX, GHC or outside data
  bench [ARGS]   Run the benchmarks; ARGS go to sublists-bench
  setup          Only install what serve, build and test need";

fn main() -> ExitCode {
    let args: Vec<String> = env::args().skip(1).collect();
    let args: Vec<&str> = args.iter().map(String::as_str).collect();
    match run(&args) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        }
    }
}

fn run(args: &[&str]) -> Result<()> {
    let sh = &Shell::new()?;
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2);
    sh.change_dir(root.context("xtask is not in crates/xtask")?);

    match args {
        ["serve", trunk_args @ ..] => {
            setup::for_serving(sh)?;
            cmd!(sh, "trunk serve {trunk_args...}").run()?;
        }
        ["build"] => {
            setup::for_building(sh)?;
            dist::build(sh)?;
        }
        ["test"] => check::everything(sh, Depth::Plain)?,
        ["test", "--full"] => check::everything(sh, Depth::Full)?,
        ["bench", bench_args @ ..] => {
            setup::for_benchmarks(sh)?;
            cmd!(sh, "cargo run --release --package sublists-bench -- {bench_args...}").run()?;
        }
        ["setup"] => setup::for_testing(sh)?,
        [] | ["help" | "--help" | "-h"] => println!("{USAGE}"),
        _ => bail!("`{}` is not a command\n\n{USAGE}", args.join(" ")),
    }
    Ok(())
}
