#!/usr/bin/env python3
"""converse.py WORD=ANSWER... -- COMMAND...

Runs a command on a terminal. It must show each word in turn, wait for the answer, and then end well.
"""
from __future__ import annotations

import os
import pty
import re
import select
import sys
import time

PATIENCE = 60.0
# Wine moves the cursor and breaks lines even within a word.
LAYOUT = re.compile(rb"\x1b\[[0-9;?]*[A-Za-z]|[\r\n]")


def read_until(terminal: int, word: bytes) -> bool:
    shown = b""
    deadline = time.monotonic() + PATIENCE
    while word not in shown and select.select([terminal], [], [], max(0.0, deadline - time.monotonic()))[0]:
        try:
            shown = LAYOUT.sub(b"", shown + os.read(terminal, 4096))
        except OSError:  # The command has ended.
            break
    return word in shown


def main(turns: list[str], command: list[str]) -> str | None:
    child, terminal = pty.fork()
    if child == 0:
        os.execvp(command[0], command)
    for turn in turns:
        word, answer = turn.split("=", 1)
        if not read_until(terminal, word.encode()):
            return f"it did not show {word}"
        time.sleep(1)
        if os.waitpid(child, os.WNOHANG)[0]:
            return f"it did not wait after {word}"
        os.write(terminal, answer.encode() + b"\r")
    return "it failed" if os.waitpid(child, 0)[1] else None


if __name__ == "__main__":
    split = sys.argv.index("--")
    sys.exit(main(sys.argv[1:split], sys.argv[split + 1:]))
