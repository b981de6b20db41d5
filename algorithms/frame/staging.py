"""Files are written out of sight and moved into place together, so none is ever half-written."""

from __future__ import annotations

import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ...engine.messages import InputError

# Left beside a replaced file, these would describe the old one.
_STALE_ENDINGS = ("-wal", "-shm", ".aux.xml", ".ovr")
_STALE_SHAPEFILE_PARTS = (".qix", ".sbn", ".sbx", ".prj", ".qpj")
_SPARE_BYTES = 256 * 1024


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
                final.parent.mkdir(parents=True, exist_ok=True)
                self._folders[final] = Path(tempfile.mkdtemp(prefix=".pahneh-", dir=final.parent))
        return self._folders[final] / final.name

    def scratch(self, name: str) -> Path:
        """Where to write a file that is needed only during the run."""
        with writing(name):
            self._scratch.append(Path(tempfile.mkdtemp(prefix="pahneh-")))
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
        for final, folder in self._folders.items():
            if not (folder / final.name).exists():
                continue
            stale = [final.with_name(final.name + ending) for ending in _STALE_ENDINGS]
            if final.suffix.lower() == ".shp":
                stale += [final.with_suffix(part) for part in _STALE_SHAPEFILE_PARTS]
            with writing(final):
                # The main file goes first: if it is locked, its companions are still whole.
                (folder / final.name).replace(final)
                for path in stale:
                    path.unlink(missing_ok=True)
                for path in folder.iterdir():
                    path.replace(final.with_name(path.name))

    def discard(self) -> None:
        for folder in (*self._folders.values(), *self._scratch):
            shutil.rmtree(folder, ignore_errors=True)
