"""Files are written out of sight and moved into place together, so none is ever half-written."""

from __future__ import annotations

import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import gettempdir
from typing import NamedTuple
from uuid import uuid4

from ...engine.messages import InputError

# Left beside a replaced file, these would describe the old one.
_COMPANION_ENDINGS = ("-wal", "-shm", "-journal", ".aux.xml", ".ovr", ".msk")
_COMPANION_SUFFIXES = {
    ".shp": (".shx", ".dbf", ".cpg", ".qix", ".sbn", ".sbx", ".prj", ".qpj", ".idm", ".ind"),
    ".csv": (".csvt",),
    ".gml": (".gfs",),
}
_SPARE_BYTES = 256 * 1024
_EARLIER = "earlier"


class _Move(NamedTuple):
    output: Path
    source: Path
    target: Path


def unwritable(path: Path | str, reason: str) -> InputError:
    return InputError(
        "“{path}” could not be written ({reason}). Check that the disk has room, that the folder "
        "can be written to, and that no other program has the file open.",
        path=str(path),
        reason=reason,
    )


@contextmanager
def writing(path: Path | str) -> Iterator[None]:
    """Turn the system's failure to write `path` into a message."""
    try:
        yield
    except OSError as error:
        raise unwritable(path, error.strerror or str(error)) from None


def try_moving(final: Path) -> None:
    """Raises OSError where Windows would not let an earlier file go, as a program has it open."""
    for path in _earlier_files(final):
        path.rename(path)


class Staging:
    def __init__(self) -> None:
        self._folders: dict[Path, Path] = {}
        self._scratch: list[Path] = []

    def reserve(self, final: Path) -> Path:
        """Where to write the file meant for `final`: on the same disk, so it moves in one step."""
        if final not in self._folders:
            with writing(final):
                if final.is_dir():
                    raise IsADirectoryError(0, "Is a directory")
                try_moving(final)
                final.parent.mkdir(parents=True, exist_ok=True)
                self._folders[final] = _new_folder(final.parent)
        return self._folders[final] / final.name

    def scratch(self, name: str) -> Path:
        """Where to write a file that is needed only during the run."""
        with writing(name):
            self._scratch.append(_new_folder(Path(gettempdir()), mode=0o700))
        return self._scratch[-1] / name

    def check(self) -> None:
        """Refuse files that can grow no more, as drivers lose their last bytes without a word.

        The room that this asks for also holds the style, which is saved after the move.
        """
        for final, folder in self._folders.items():
            for path in filter(Path.is_file, folder.iterdir()):
                with writing(final), path.open("ab") as file:
                    size = file.tell()
                    file.write(bytes(_SPARE_BYTES))
                    file.truncate(size)

    def commit(self) -> None:
        """Move every file into place, or else none."""
        done: list[_Move] = []
        try:
            for final, folder in self._folders.items():
                with writing(final):
                    for move in _moves(final, folder):
                        move.source.replace(move.target)
                        done.append(move)
        except BaseException:
            self._undo(done)
            raise

    def discard(self) -> None:
        for folder in (*self._folders.values(), *self._scratch):
            shutil.rmtree(folder, ignore_errors=True)

    def _undo(self, done: list[_Move]) -> None:
        stranded: dict[Path, Path] = {}
        for move in reversed(done):
            try:
                move.target.replace(move.source)
            except OSError:
                if move.target.parent.name == _EARLIER:
                    stranded[move.output] = move.target.parent
        for output in stranded:
            del self._folders[output]  # so that it is not discarded
        if stranded:
            raise InputError(
                "The outputs could not all be moved into place, nor the earlier files put back. "
                "Close the programs that use them, and copy them back from {folders}.",
                folders=[str(folder) for folder in stranded.values()],
            )


def _new_folder(parent: Path, mode: int = 0o777) -> Path:
    # On Windows, files moved out of a folder from `tempfile` can be read by their owner alone.
    folder = parent / f".pahneh-{uuid4().hex[:12]}"
    folder.mkdir(mode)
    return folder


def _earlier_files(final: Path) -> list[Path]:
    paths = [final.with_name(final.name + ending) for ending in ("", *_COMPANION_ENDINGS)]
    paths += map(final.with_suffix, _COMPANION_SUFFIXES.get(final.suffix.lower(), ()))
    return [path for path in paths if path.is_file()]


def _moves(final: Path, folder: Path) -> list[_Move]:
    """The earlier files go aside before the new ones come, so that they can be put back."""
    if not (folder / final.name).exists():
        return []
    new = {path: final.with_name(path.name) for path in sorted(folder.iterdir())}
    earlier = dict.fromkeys([*_earlier_files(final), *filter(Path.is_file, new.values())])
    (folder / _EARLIER).mkdir()
    aside = [_Move(final, path, folder / _EARLIER / path.name) for path in earlier]
    return aside + [_Move(final, *pair) for pair in new.items()]
