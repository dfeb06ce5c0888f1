//! Prints the tables of `docs/performance.md`.

mod chromium;
mod inputs;
mod runner;
mod suites;
mod table;

use std::env;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};

use crate::chromium::Chromium;

const USAGE: &str = "\
Usage: cargo xtask bench [SUITE]... [--tsplib FOLDER] [--large] [--against FOLDER]

Suites (all of them, if none is named):
  closures  A caller's own step, against a table with the same step
  permanent Against Ryser's formula
  race      22 cities and 24 rows, against the bitmask table
  others    Every baseline, at 20 cities and 20 rows
  scaling   Time per lattice edge, from 18 elements to 24
  small     Inputs of 8 to 16 elements
  tsplib    gr24 and fri26
  solves    The built page: window.sublists.solve on each kind of problem
  pictures  The built page: a step in each view, and memory

Options:
  --tsplib FOLDER   Where the .tsp files are (default: $SUBLISTS_DATA/tsplib or ../shared/tsplib)
  --large           Also bayg29 and bays29, which take up to 750 MiB
  --against FOLDER  Another bundle, such as a release's, to compare the built page with";

type Suite = fn(&mut Chromium, &Options) -> Result<()>;

const SUITES: [(&str, Suite); 9] = [
    ("closures", |chromium, _| suites::closures(chromium)),
    ("permanent", |chromium, _| suites::permanent(chromium)),
    ("race", |chromium, _| suites::race(chromium)),
    ("others", |chromium, _| suites::others(chromium)),
    ("scaling", |chromium, _| suites::scaling(chromium)),
    ("small", |chromium, _| suites::small(chromium)),
    ("tsplib", tsplib),
    ("solves", |_, options| suites::bundle("solves.mjs", options.against.as_deref())),
    ("pictures", |_, options| suites::bundle("pictures.mjs", options.against.as_deref())),
];

#[derive(Default)]
struct Options {
    help: bool,
    suites: Vec<String>,
    tsplib: Option<PathBuf>,
    large: bool,
    against: Option<PathBuf>,
}

impl Options {
    fn parse(mut args: impl Iterator<Item = String>) -> Result<Self> {
        let mut options = Self::default();
        while let Some(arg) = args.next() {
            match arg.as_str() {
                "--help" | "-h" => {
                    options.help = true;
                    break;
                }
                "--large" => options.large = true,
                "--against" => {
                    let folder = args.next().context("--against needs a folder")?;
                    options.against = Some(folder.into());
                }
                "--tsplib" => {
                    let folder = args.next().context("--tsplib needs a folder")?;
                    options.tsplib = Some(folder.into());
                }
                _ if SUITES.iter().any(|&(name, _)| name == arg) => options.suites.push(arg),
                _ => bail!("`{arg}` is not a suite or an option\n\n{USAGE}"),
            }
        }
        Ok(options)
    }

    fn includes(&self, suite: &str) -> bool {
        self.suites.is_empty() || self.suites.iter().any(|chosen| chosen == suite)
    }

    fn tsplib_folder(&self) -> PathBuf {
        if let Some(folder) = &self.tsplib {
            return folder.clone();
        }
        let data = env::var_os("SUBLISTS_DATA").unwrap_or("../shared".into());
        Path::new(&data).join("tsplib")
    }
}

fn main() -> Result<()> {
    let options = Options::parse(env::args().skip(1))?;
    if options.help {
        println!("{USAGE}");
        return Ok(());
    }

    // The column "Two threads" must mean two, however many cores the machine has.
    rayon::ThreadPoolBuilder::new().num_threads(2).build_global()?;
    let mut chromium = Chromium::launch()?;
    println!("Chromium {}, and native code for {}.", chromium.version, env::consts::ARCH);
    for (name, suite) in SUITES {
        if options.includes(name) {
            suite(&mut chromium, &options)?;
        }
    }
    Ok(())
}

fn tsplib(chromium: &mut Chromium, options: &Options) -> Result<()> {
    // The files are not in the repository. Their absence is an error only if they were asked for.
    let folder = options.tsplib_folder();
    let was_asked_for = options.tsplib.is_some() || options.large || !options.suites.is_empty();
    if !was_asked_for && !folder.is_dir() {
        println!("\nTSPLIB is skipped: there is no {}. See --help.", folder.display());
        return Ok(());
    }
    suites::tsplib(chromium, &folder, options.large)
}
