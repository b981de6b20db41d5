"""Checks that the arguments of a public function are of the kinds that its annotations name.

Arrays are left to `arrays.py`, and the limits of a setting to the method that has it.
"""

from __future__ import annotations

import inspect
import math
import reprlib
import sys
from collections.abc import Callable, Collection, Mapping
from functools import reduce, wraps
from numbers import Integral, Real
from typing import Any, TypeVar, cast

import numpy as np

from .messages import InputError, Message

Function = TypeVar("Function", bound=Callable[..., Any])
Limit = float
"""A number that need not be finite."""


def _is_list(value: Any) -> bool:
    return isinstance(value, Collection) and not isinstance(value, (str, bytes, Mapping, set))


_LIST = Message("a list"), _is_list
_KINDS: dict[str, tuple[Message, Callable[[Any], bool]]] = {
    "float": (Message("a finite number"), lambda v: isinstance(v, Real) and math.isfinite(v)),
    "Limit": (Message("a number"), lambda v: isinstance(v, Real)),
    "int": (Message("a whole number"), lambda v: isinstance(v, Integral) and v is not True),
    "bool": (Message("true or false"), lambda v: v is None or isinstance(v, (Integral, np.bool_))),
    "Progress": (Message("a function"), callable),
    "Covariates": (Message("a dictionary of columns"), lambda v: hasattr(v, "items")),
    "Sequence": _LIST,
    "Polygons": _LIST,
}
_UNCHECKED = {"str", "bytes", "Any", "ArrayLike", "Floats", "Integers", "Booleans"}


def checked(function: Function) -> Function:
    """Makes an argument of the wrong kind an `InputError`, as also data that cannot be solved."""
    signature = inspect.signature(function)

    @wraps(function)
    def checking(*arguments: Any, **keywords: Any) -> Any:
        _check_all(function, signature.bind(*arguments, **keywords).arguments)
        try:
            return function(*arguments, **keywords)
        except (np.linalg.LinAlgError, OverflowError) as error:
            raise InputError(
                "The model's equations have no solution for these data and settings. Look for "
                "extreme values, such as a code for missing data, and free any fixed parameter."
            ) from error

    return cast(Function, checking)


def check_fields(settings: Any) -> None:
    """The same for a dataclass, from its `__post_init__`."""
    _check_all(type(settings), vars(settings))


def require_kind(value: Any, name: Any, kind: str) -> None:
    """`kind` is an annotation such as "float"."""
    _check(value, name, [kind], __name__)


def _check_all(owner: Any, values: Mapping[str, Any]) -> None:
    # The annotations are read as text, since Python 3.9 cannot evaluate `float | None`.
    for name, annotation in owner.__annotations__.items():
        if name in values:
            kinds = [kind.partition("[")[0] for kind in annotation.split(" | ")]
            _check(values[name], name, kinds, owner.__module__)


def _check(value: Any, name: Any, kinds: list[str], module: str) -> None:
    if _UNCHECKED.intersection(kinds) or (value is None and "None" in kinds):
        return
    if isinstance(value, np.ndarray) and not value.ndim:
        value = value.item()
    expected = [_test_of(kind, module) for kind in kinds if kind != "None"]
    if not any(fits(value) for _, fits in expected):
        raise InputError(
            "“{setting}” must be {expected}, but is {value}.",
            setting=name,
            expected=expected[0][0],
            value=reprlib.repr(value),
        )


def _test_of(kind: str, module: str) -> tuple[Any, Callable[[Any], bool]]:
    if kind in _KINDS:
        return _KINDS[kind]
    of_class: Any = reduce(getattr, kind.split("."), sys.modules[module])
    return Message("of the type {name}", name=kind), lambda value: isinstance(value, of_class)
