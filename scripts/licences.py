#!/usr/bin/env python3
"""Prints the licence texts of the crates that are built into bnus for a target, each text once."""
from __future__ import annotations

import collections
import json
import subprocess
import sys
from pathlib import Path
from typing import Any

STARTS = ("licen", "copying", "copyright", "notice", "unlicense")


def cargo(*arguments: str) -> str:
    return subprocess.run(["cargo", *arguments, "--locked"], check=True, stdout=subprocess.PIPE, text=True).stdout


def built_in(target: str) -> list[dict[str, Any]]:
    tree = cargo("tree", "--target", target, "--edges", "normal,no-proc-macro", "--prefix", "none", "--format", "{p}")
    used = {tuple(line.split()[:2]) for line in tree.splitlines()}
    packages = json.loads(cargo("metadata", "--format-version", "1", "--filter-platform", target))["packages"]
    return [package for package in packages if (package["name"], f"v{package['version']}") in used and package["source"]]


def texts_of(package: dict[str, Any]) -> list[str]:
    folder = Path(package["manifest_path"]).parent
    files = sorted(path for path in folder.iterdir() if path.is_file() and path.name.lower().startswith(STARTS))
    if not files:
        authors = ", ".join(package["authors"]) or f"the authors of {package['name']}"
        return [f"By {authors}, under {package['license']}. The crate ships no text of its own: see {package['repository']}"]
    return [path.read_text(encoding="utf-8", errors="replace").strip() for path in files]


def main(target: str) -> None:
    crates: dict[str, list[str]] = collections.defaultdict(list)
    for package in built_in(target):
        for text in texts_of(package):
            crates[text].append(f"{package['name']} {package['version']} ({package['license']})")
    for text, names in crates.items():
        print("=" * 78, *names, "-" * 78, text, "", sep="\n")


if __name__ == "__main__":
    main(sys.argv[1])
