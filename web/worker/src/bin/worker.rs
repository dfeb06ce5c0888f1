fn main() {
    sublists_worker::serve(sublists_problems::Host::new(sublists_worker::now));
}
