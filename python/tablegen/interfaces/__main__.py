"""Rewrite only the files that follow from the catalogue, or check that the committed ones are current."""

import sys

from ..output import main
from .files import files

if __name__ == "__main__":
    sys.exit(main("tablegen.interfaces", __doc__, files()))
