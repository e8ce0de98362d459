//! The `triadica` command. It is a library too, so that the Python package can bring it along.

fn main() -> std::process::ExitCode {
    triadica::main(std::env::args_os().collect()).into()
}
