use sublists_web_worker::{now, serve};
use sublists_worker::Host;

fn main() {
    serve(Host::new(now));
}
