fn main() {
    sublists_worker::serve(sublists_problems::Host::with_scripts(sublists_worker::now));
}
