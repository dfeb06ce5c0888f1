mod chromium;
mod inputs;
mod runner;
mod suites;

fn main() -> anyhow::Result<()> {
    let mut c = chromium::Chromium::launch()?;
    println!("{}", c.version);
    for a in std::env::args().skip(1) {
        match &*a {
            "race" => suites::race(&mut c)?,
            "others" => suites::others(&mut c)?,
            "small" => suites::small(&mut c)?,
            _ => suites::scaling(&mut c)?,
        }
    }
    Ok(())
}
