"""`python -m bridge` is the `collavoce` command."""

import sys

from bridge.cli import main

if __name__ == "__main__":
    sys.exit(main())
