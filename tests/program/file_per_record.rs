//! `--file-per-record`.

use std::collections::BTreeMap;
use std::fs;

use crate::common::Folder;

fn export(ids: &[&str]) -> Vec<u8> {
    let record = |(at, id): (usize, &&str)| format!("001 .. %a{id}\n200 00 %aTitle{at}\n");
    ids.iter().enumerate().map(record).collect::<String>().into_bytes()
}

fn contents(folder: &Folder, name: &str) -> BTreeMap<String, String> {
    let entries = fs::read_dir(folder.path(name)).unwrap().map(Result::unwrap);
    entries
        .map(|entry| {
            (entry.file_name().into_string().unwrap(), fs::read_to_string(entry.path()).unwrap_or_default())
        })
        .collect()
}

#[test]
fn each_record_gets_a_whole_file_under_a_safe_name_of_its_own() {
    let long = "ż".repeat(300);
    let named = [
        ("b1", "b1"),
        ("B1", "B1~2"),
        ("b1", "b1~3"),
        ("b1~2", "b1_2"),
        ("../../x", "_._.._x"),
        ("C:\\x", "C__x"),
        ("a/b", "a_b"),
        ("a?b", "a_b~2"),
        ("nul", "_nul"),
        ("COM1.x", "_COM1.x"),
        ("-rf", "_rf"),
        ("łąka", "łąka"),
        (&long, &long[..100]),
    ];
    let folder = Folder::with(&[("in.txt", &export(&named.map(|(id, _)| id)))]);
    let run = folder.bnus("--file-per-record --to rdf in.txt out/");
    let files = contents(&folder, "out");
    assert_eq!(
        (run.status, files.len(), folder.names()),
        (0, named.len(), ["in.txt", "mak.log", "out"].map(String::from).into())
    );
    for (at, (_, name)) in named.iter().enumerate() {
        let file = &files[&format!("{name}.rdf")];
        assert!(
            file.starts_with("<?xml")
                && file.contains(&format!("Title{at}<"))
                && file.ends_with("</rdf:RDF>\n"),
            "{name}"
        );
    }
    assert!(run.log.contains("001/-: a_b~2.rdf\t[file-name]") && !run.log.contains("łąka.rdf"));
}

#[test]
fn an_old_folder_keeps_every_file_but_those_of_the_same_records() {
    let folder = Folder::with(&[
        ("in.txt", &export(&["b1", "b2", "in", "b3"])),
        ("b1.txt", b"old"),
        ("B2.txt", b"other"),
        ("b1.jpg", b"scan"),
    ]);
    fs::create_dir(folder.path("b3.txt")).unwrap();
    assert_eq!(folder.bnus("--file-per-record in.txt .").status, 0);
    let files = contents(&folder, "");
    assert!(
        files["b1.txt"].contains("Title0")
            && files["b2~2.txt"].contains("Title1")
            && files["in~2.txt"].contains("Title2")
    );
    assert!(files["b3~2.txt"].contains("Title3") && files["in.txt"].contains("Title0"));
    assert_eq!((&*files["B2.txt"], &*files["b1.jpg"], files.len()), ("other", "scan", 9));
    folder.bnus("--file-per-record --append in.txt .");
    assert_eq!(contents(&folder, "").len(), 13);
}

#[test]
fn a_failed_run_leaves_an_old_folder_as_it_was() {
    let folder = Folder::with(&[("in.txt", &export(&["b1", "b2"])), ("file", b"text")]);
    folder.bnus("--file-per-record --to mrk in.txt out");
    fs::write(folder.path("out/b1.mrk"), "edited").unwrap();
    let mut permissions = folder.path("out/b2.mrk").metadata().unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(folder.path("out/b2.mrk"), permissions).unwrap();
    let before = contents(&folder, "out");
    assert_eq!(
        (folder.bnus("--file-per-record --to mrk in.txt out").status, contents(&folder, "out")),
        (2, before)
    );
    assert_eq!((folder.bnus("--file-per-record in.txt file").status, &*folder.text("file")), (2, "text"));
}

#[test]
fn a_volume_and_a_record_with_no_id_get_names_too() {
    let folder = Folder::with(&[
        ("a.txt", b"001  %ab\n224  %xT. 1\n224  %xT. 2\n"),
        ("b.mrk", b"=LDR  00000nam a2200000 i 4500\n=245  00$aLas.\n"),
    ]);
    folder.bnus("--file-per-record --split-volumes a.txt out.xml");
    folder.bnus("--file-per-record --marc21 b.mrk out.xml");
    assert!(contents(&folder, "out.xml").keys().eq(["b-1.xml", "b-2.xml", "bnus00000001.xml"]));
}
