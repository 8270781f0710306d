//! An output appears whole or not at all, and never over what the run reads.

use crate::common::{Folder, fixture};

fn with_old_output() -> Folder {
    let folder = Folder::with(&[("in.txt", &fixture("books.txt")), ("KONWER", b"*\n")]);
    folder.bnus("in.txt out.txt");
    folder
}

#[test]
fn no_file_that_is_read_is_written() {
    let folder = with_old_output();
    std::fs::hard_link(folder.path("in.txt"), folder.path("link.txt")).unwrap();
    for arguments in [
        "in.txt ./in.txt",
        "in.txt link.txt",
        "in.txt KONWER",
        "--log in.txt in.txt out.txt",
        "--report link.txt in.txt out.txt",
        "--authorities in.txt in.txt out.txt",
        "--log new.txt in.txt ./new.txt",
    ] {
        let run = folder.bnus(arguments);
        assert!(run.status == 2 && run.errors.contains("are one file"), "{arguments}: {}", run.errors);
    }
    assert_eq!(folder.read("in.txt"), fixture("books.txt"));
}

#[test]
fn a_failed_run_leaves_the_old_output_and_log_and_nothing_else() {
    let folder = with_old_output();
    let before = (folder.names(), folder.read("out.txt"), folder.read("mak.log"));
    for (arguments, input) in [
        ("- out.txt", &b""[..]),
        ("--append - out.txt", b"Notatki\n"),
        ("--marc21 - out.txt", b"<c><record><leader/><b></record></c>"),
    ] {
        assert_eq!(folder.piping(arguments, input).status, 2);
        assert_eq!((folder.names(), folder.read("out.txt"), folder.read("mak.log")), before);
    }
}

#[test]
fn the_number_of_threads_changes_nothing() {
    let folder =
        Folder::with(&[("in.txt", &fixture("books-cp852.txt").repeat(300)), ("KONWER", b"*\n311 599 a a\n")]);
    let results = [1, 2, 7].map(|threads| {
        let run = folder
            .bnus(&format!("--threads {threads} --to iso2709 --report r.html --authorities a.mrk in.txt -"));
        (run.output, run.log, folder.read("r.html"), folder.read("a.mrk"))
    });
    assert_eq!(results[0].0.iter().filter(|&&byte| byte == 0x1d).count(), 1500);
    assert!(results[0] == results[1] && results[0] == results[2]);
}

#[test]
fn a_name_spelt_as_a_folder_never_replaces_or_makes_a_file() {
    for arguments in [
        "in.txt in.txt/",
        "in.txt in.txt/.",
        "in.txt out.txt/",
        "in.txt new/",
        "--log in.txt/. in.txt new.mrc",
        "--report in.txt// in.txt new.mrc",
    ] {
        let folder = with_old_output();
        let state = || (folder.names(), folder.read("in.txt"), folder.read("out.txt"));
        let before = state();
        assert_eq!((folder.bnus(arguments).status, state()), (2, before), "{arguments}");
    }
}

#[cfg(unix)]
mod unix {
    use std::io::{Read, Write};
    use std::os::unix::fs::PermissionsExt;
    use std::process::{Command, Stdio};

    use super::*;
    use crate::common::BNUS;

    #[test]
    fn an_interrupted_run_leaves_no_temporary_file() {
        let folder = with_old_output();
        let before = (folder.names(), folder.read("out.txt"));
        let mut child = folder.command(BNUS, "--append - out.txt").spawn().unwrap();
        // The pipe holds far less than this, so the run is under way when the write returns.
        let mut input = child.stdin.take().unwrap();
        input.write_all(&fixture("books-cp852.txt").repeat(400)).unwrap();
        assert!(folder.names().len() > before.0.len());
        assert!(
            Command::new("sh").args(["-c", &format!("kill -INT {}", child.id())]).status().unwrap().success()
        );
        assert_eq!(child.wait().unwrap().code(), Some(130));
        assert_eq!((folder.names(), folder.read("out.txt")), before);
    }

    #[test]
    fn a_write_that_fails_in_mid_run_is_exit_2() {
        let folder = with_old_output();
        std::fs::write(folder.path("in.txt"), fixture("books-cp852.txt").repeat(200)).unwrap();
        let before = (folder.names(), folder.read("out.txt"));
        let mut shell = Command::new("sh");
        let done = shell
            .args(["-c", "ulimit -f 64; exec \"$0\" --lang en in.txt out.txt", BNUS])
            .current_dir(folder.path(""))
            .output()
            .unwrap();
        assert_eq!(done.status.code(), Some(2));
        assert!(String::from_utf8_lossy(&done.stderr).contains("no space is left"));
        assert_eq!((folder.names(), folder.read("out.txt")), before);
    }

    #[test]
    fn a_closed_pipe_ends_the_run_quietly() {
        let folder = Folder::with(&[("in.txt", &fixture("books-cp852.txt").repeat(200))]);
        let mut child = folder.command(BNUS, "in.txt -").spawn().unwrap();
        child.stdout.take().unwrap().read_exact(&mut [0; 10]).unwrap();
        let done = child.wait_with_output().unwrap();
        assert_eq!((done.status.code(), done.stderr), (Some(0), Vec::new()));
        assert_eq!(folder.names(), ["in.txt"]);
    }

    #[test]
    fn an_output_keeps_its_link_and_permissions() {
        let folder = with_old_output();
        std::fs::set_permissions(folder.path("out.txt"), PermissionsExt::from_mode(0o640)).unwrap();
        std::os::unix::fs::symlink("out.txt", folder.path("link.txt")).unwrap();
        assert_eq!(folder.bnus("--log /dev/null --copies 923 in.txt link.txt").status, 0);
        assert!(folder.path("link.txt").is_symlink() && folder.text("out.txt").contains("\n923 "));
        assert_eq!(folder.path("out.txt").metadata().unwrap().permissions().mode() & 0o777, 0o640);
    }

    /// Runs a shell command in which `$0` is the program.
    fn shell(folder: &Folder, script: &str) -> crate::common::Run {
        let mut command = Command::new("sh");
        command.args(["-c", script, BNUS]).current_dir(folder.path("")).env("LC_ALL", "C");
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        folder.finish(command, b"")
    }

    #[test]
    fn a_stream_that_the_shell_appends_to_a_file_keeps_what_was_there() {
        for arguments in [
            "in.txt /dev/stdout >>all",
            "--append in.txt /dev/fd/1 >>all",
            "in.txt /dev/fd/3 3>>all",
            "in.txt link >>all",
            "--log /dev/stderr in.txt new.mrc 2>>all",
            "--log /dev/stderr in.txt - >>all 2>&1",
        ] {
            let folder = Folder::with(&[("in.txt", b"001  %ab1\n890  %a300\n"), ("all", b"old\n")]);
            std::os::unix::fs::symlink("/dev/stdout", folder.path("link")).unwrap();
            assert_eq!(shell(&folder, &format!("\"$0\" {arguments}")).status, 0, "{arguments}");
            let all = folder.text("all");
            assert!(
                all.starts_with("old\n") && all.matches("old").count() == 1 && all.contains("b1"),
                "{arguments}: {all}"
            );
        }
    }

    #[test]
    fn a_stream_that_leads_to_the_input_is_refused() {
        let folder = with_old_output();
        let before = folder.read("in.txt");
        assert_eq!(shell(&folder, "\"$0\" in.txt /dev/stdout >>in.txt").status, 2);
        assert_eq!(folder.read("in.txt"), before);
    }

    #[test]
    fn a_closed_pipe_on_the_log_is_no_success() {
        let folder = Folder::with(&[("in.txt", &b"001  %ab1\n890  %a300\n".repeat(20_000))]);
        let mut child = folder.command(BNUS, "--log /dev/stdout in.txt out.mrc").spawn().unwrap();
        drop(child.stdout.take());
        assert_eq!(child.wait().unwrap().code(), Some(2));
        assert_eq!(folder.names(), ["in.txt"]);
    }

    #[test]
    fn a_hang_up_that_was_ignored_at_the_start_stays_ignored() {
        let folder = Folder::with(&[]);
        let mut command = Command::new("sh");
        command.args(["-c", "trap '' HUP; exec \"$0\" --quiet - out.mrc", BNUS]).current_dir(folder.path(""));
        let mut child = command.stdin(Stdio::piped()).spawn().unwrap();
        let (mut pipe, records) = (child.stdin.take().unwrap(), b"001  %ab1\n200  %aLas\n".repeat(20_000));
        // More than the pipe holds, so the program is reading when the write returns.
        pipe.write_all(&records).unwrap();
        Command::new("sh").args(["-c", &format!("kill -HUP {}", child.id())]).status().unwrap();
        pipe.write_all(&records).unwrap();
        drop(pipe);
        assert_eq!(child.wait().unwrap().code(), Some(0));
        assert_eq!(folder.read("out.mrc").iter().filter(|&&byte| byte == 0x1d).count(), 40_000);
    }

    #[test]
    fn a_replaced_file_keeps_its_owner_where_the_system_allows() {
        use std::os::unix::fs::MetadataExt;
        let folder = with_old_output();
        // Only the administrator can give the file away; for others it stays their own.
        let _ = std::os::unix::fs::chown(folder.path("out.txt"), Some(1234), Some(1234));
        let owner = || folder.path("out.txt").metadata().map(|file| (file.uid(), file.gid())).unwrap();
        let before = owner();
        assert_eq!((folder.bnus("in.txt out.txt").status, owner()), (0, before));
    }
}

#[test]
fn a_failed_run_leaves_no_new_folder_and_no_log() {
    let folder = Folder::with(&[("a.txt", b"no record")]);
    assert_eq!(folder.bnus("--out-dir new/deeper a.txt").status, 2);
    assert_eq!(folder.names(), ["a.txt"]);
}

#[cfg(unix)]
#[test]
fn a_loop_of_links_is_refused_and_stays() {
    let folder = Folder::with(&[("in.txt", &fixture("books.txt"))]);
    std::os::unix::fs::symlink("b", folder.path("a")).unwrap();
    std::os::unix::fs::symlink("a", folder.path("b")).unwrap();
    for arguments in ["in.txt a", "--log a in.txt out.mrc", "--file-per-record in.txt a"] {
        let run = folder.bnus(arguments);
        assert!(run.status == 2 && run.errors.contains("lead in a circle"), "{arguments}: {}", run.errors);
        assert_eq!(folder.names(), ["a", "b", "in.txt"]);
        assert!(folder.path("a").is_symlink() && folder.path("b").is_symlink());
    }
}
