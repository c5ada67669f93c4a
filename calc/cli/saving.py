"""Writing a user's file."""

import argparse
import os
import stat
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from calc.cli import options
from calc.language.errors import RefusalError

# Of all commands. Any other argument that is a `Path` is an input.
_OUTPUTS = ("output", "report", "installation", "step", "dxf", "reply", "enquiries")
_FILE_OR_TEXT = ("train", "text")


def refuse_overwriting(arguments: argparse.Namespace) -> None:
    """Before anything is written: no output may be an input, another output, or read-only."""
    flags: dict[str, str] = {}
    for name in _OUTPUTS:
        path, flag = getattr(arguments, name, None), f"--{name}"
        if not path:
            continue
        first = flags.setdefault(os.path.realpath(path), flag)
        if first != flag:
            raise RefusalError("cli.same_output", first=first, second=flag, file=str(path))
        if any(_is_same_file(path, each) for each in _inputs(arguments)):
            raise RefusalError("cli.replaces_input", flag=flag, file=str(path))
        with writing(path):
            _refuse_read_only(path)


def _is_same_file(output: Path, other: Path | str) -> bool:
    try:
        return output.is_file() and output.samefile(other)
    except (OSError, ValueError):  # no such file, or a text in place of a name
        return False


def _inputs(arguments: argparse.Namespace) -> Iterator[Path | str]:
    for name, value in vars(arguments).items():
        if value and name not in _OUTPUTS and (isinstance(value, Path) or name in _FILE_OR_TEXT):
            yield "/dev/stdin" if value == "-" else value
    for folder in map(Path, arguments.translations):
        yield from folder.glob("*.toml")
    for family in options.catalog_of(arguments).families.values():
        if family.is_own:
            yield from Path(family.folder).glob("*.toml")
            yield from (table.file for table in family.tables.values())


def _refuse_read_only(path: Path) -> None:
    """Replacing a file asks only for its folder's permission, and the superuser may write to any file."""
    if path.is_file() and not (path.stat().st_mode & stat.S_IWUSR and os.access(path, os.W_OK)):
        raise RefusalError("cli.read_only", file=str(path))


@contextmanager
def writing(path: Path) -> Iterator[None]:
    """Whatever the system refuses meanwhile is reported with this file's name."""
    try:
        yield
    except OSError as error:
        sys.unraisablehook = lambda _: None  # a half-written workbook fails again when it is dropped
        raise RefusalError("file.unwritable", file=str(path), cause=error.strerror) from None


def write_whole(path: Path, data: bytes) -> None:
    """Replace a file only once its successor is complete."""
    with writing(path):
        _refuse_read_only(path)
        if _is_same_file(path, "/dev/stdout"):
            sys.stdout.flush()
            sys.stdout.buffer.write(data)  # replacing the file would lose all else that goes there
        elif path.exists() and not path.is_file():
            path.write_bytes(data)  # a pipe or a device must stay one
        else:
            _replace(path.resolve(), data)


def _replace(target: Path, data: bytes) -> None:
    # Not from `tempfile`: on Windows, what is made in its folders stays closed to everybody else.
    draft = target.parent / f".coupling-{os.urandom(8).hex()}"
    try:
        with draft.open("xb") as file:
            if target.is_file():
                draft.chmod(target.stat().st_mode)
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(target)
    finally:
        draft.unlink(missing_ok=True)
