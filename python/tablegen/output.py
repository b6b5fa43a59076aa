"""The command line: write generated files, or compare them with those on disk."""

import argparse
from collections.abc import Iterable
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def main(command: str, description: str, files: Iterable[tuple[Path, str]]) -> int:
    parser = argparse.ArgumentParser(prog=command, description=description)
    parser.add_argument("--check", action="store_true", help="write nothing; fail if a file would change")
    check = parser.parse_args().check
    stale = []
    for path, text in files:
        if not path.exists() or path.read_text(encoding="utf-8") != text:
            stale.append(path.name)
            if not check:
                path.write_text(text, encoding="utf-8", newline="\n")
    print(("out of date: " if check else "rewrote: ") + ", ".join(stale) if stale else "all are current")
    return int(check and bool(stale))
