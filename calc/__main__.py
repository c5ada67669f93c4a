"""`python3 -m calc`."""

import sys
from pathlib import Path

from calc.cli.main import run

if __name__ == "__main__":
    # In a checkout, sheets and workbooks may use the packages that build.py has installed.
    environment = Path(__file__).resolve().parent.parent / ".venv"
    sys.path += [str(path) for pattern in ("lib/*/site-packages", "Lib/site-packages") for path in environment.glob(pattern)]
    try:
        run()
    except ModuleNotFoundError as error:
        print(f"This needs the package {error.name}. Run `python3 build.py` once, or `pip install .`.", file=sys.stderr)
        sys.exit(2)
