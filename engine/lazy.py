"""Packages that load a module only when one of its names is first used (SPEC 1).

Such a package lists its public names as imports under `if TYPE_CHECKING:`, where readers and type
checkers see them, and calls `attach` in the `else` branch. So QGIS starts without numpy.
"""

from __future__ import annotations

import ast
import inspect
import sys
from functools import cache
from importlib import import_module


def attach(package: str) -> None:
    module = sys.modules[package]

    @cache
    def origins() -> dict[str, tuple[str, str]]:
        return {
            alias.asname or alias.name: (f".{node.module}", alias.name)
            for block in ast.parse(inspect.getsource(module)).body
            if isinstance(block, ast.If)
            for node in block.body
            if isinstance(node, ast.ImportFrom)
            for alias in node.names
        }

    def find(name: str) -> object:
        if name == "__all__":
            return sorted(origins())
        if name.startswith("_") or name not in origins():
            raise AttributeError(f"module {package!r} has no attribute {name!r}")
        source, original = origins()[name]
        return getattr(import_module(source, package), original)

    vars(module).update(__getattr__=find, __dir__=lambda: sorted(origins()))
