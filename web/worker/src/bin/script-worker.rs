fn main() {
    sublists_worker::serve(sublists_problems::Host::with_everything(sublists_worker::now));
}
