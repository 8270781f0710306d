#!/usr/bin/env python3
"""Runs a command on a terminal, and fails unless it asks for Enter, waits for it, and then ends well."""
from __future__ import annotations

import os
import pty
import select
import sys
import time

PATIENCE = 60.0


def read_until(terminal: int, word: bytes) -> bool:
    shown, deadline = b"", time.monotonic() + PATIENCE
    while word not in shown and select.select([terminal], [], [], max(0.0, deadline - time.monotonic()))[0]:
        try:
            shown += os.read(terminal, 4096)
        except OSError:  # The command has ended.
            break
    return word in shown


def main(command: list[str]) -> str | None:
    child, terminal = pty.fork()
    if child == 0:
        os.execvp(command[0], command)
    if not read_until(terminal, b"Enter"):
        return "it did not ask for Enter"
    time.sleep(1)
    if os.waitpid(child, os.WNOHANG)[0]:
        return "it did not wait"
    os.write(terminal, b"\r")
    return "it failed" if os.waitpid(child, 0)[1] else None


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
