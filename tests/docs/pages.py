"""Finds the Python blocks of a Markdown page. As a script, runs those of the page that it is given.

A fence may name what its block needs: `quad`, or `frameworks` for the packages of ci/test-frameworks. The
latter run on their own, if that word follows the page on the command line.
"""

import doctest
import re
import sys
import textwrap
from pathlib import Path

FENCE = re.compile(r"^ *(?P<fence>`{3,})(?P<info>[^`\n]*)\n(?P<code>.*?)^ *(?P=fence) *$", re.M | re.S)
HAS_QUAD = sys.version_info >= (3, 12)


def blocks(page, frameworks=False):
    """(language, number of lines before the code, code) for each block that this Python should run."""
    text, found = page.read_text(encoding="utf-8"), []
    for match in FENCE.finditer(text):
        language, *options = match["info"].split() or [""]
        if language not in ("python", "pycon"):
            continue
        if options not in ([], ["quad"], ["frameworks"]):
            raise ValueError(f"{page}: unknown fence {match['info']!r}")
        if frameworks == (options == ["frameworks"]) and (HAS_QUAD or options != ["quad"]):
            found.append((language, text.count("\n", 0, match.start("code")), textwrap.dedent(match["code"])))
    return found


def run(page, frameworks):
    """Run the blocks in order, in one namespace."""
    namespace = {"__name__": "__main__"}
    for language, line, code in blocks(page, frameworks):
        if language == "python":
            exec(compile("\n" * line + code, page, "exec"), namespace)
        else:
            test = doctest.DocTestParser().get_doctest(code, {}, page.name, str(page), line)
            test.globs = namespace
            failed, attempted = doctest.DocTestRunner(verbose=False).run(test, clear_globs=False)
            if failed or not attempted:
                sys.exit(f"{page}:{line}: {failed} of {attempted} examples failed")


if __name__ == "__main__":
    run(Path(sys.argv[1]), sys.argv[2:] == ["frameworks"])
