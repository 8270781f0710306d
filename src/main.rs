//! The `bnus` program.

fn main() -> std::process::ExitCode {
    bnus::run_command_line()
}
