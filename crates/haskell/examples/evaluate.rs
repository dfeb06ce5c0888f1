//! Evaluates each line of the standard input, over the program in a file if one is named.
//!
//! ```sh
//! echo 'up (ch 2 "abcd")' | cargo run --example evaluate
//! ```

use std::error::Error;
use std::{env, fs, io};

use sublists_haskell::Program;

fn main() -> Result<(), Box<dyn Error>> {
    let source = match env::args().nth(1) {
        Some(path) => fs::read_to_string(path)?,
        None => String::new(),
    };
    // `main` prints an error with `Debug`, which would show the struct's fields.
    let program = Program::new(&source).map_err(|error| error.to_string())?;
    for expression in io::stdin().lines() {
        match program.evaluate(&expression?) {
            Ok(value) => println!("{value}"),
            Err(error) => println!("{error}"),
        }
    }
    Ok(())
}
