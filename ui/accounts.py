"""What became of a table's rows, for a user to check against its source."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ..engine.messages import Message
from ..i18n import Decimals


class Account(NamedTuple):
    title: Message
    how: Sequence[Message]
    used: int
    left_out: Mapping[Message, int]
    totals: Mapping[str, float]
    """Over the rows that were used, by field."""

    @property
    def lines(self) -> list[tuple[Message, int | Decimals]]:
        lines: list[tuple[Message, int | Decimals]] = [
            (Message("Rows read"), self.used + sum(self.left_out.values())),
            (Message("Rows used"), self.used),
        ]
        lines += [
            (Message("Left out: {reason}", reason=why), count)
            for why, count in self.left_out.items()
        ]
        for field, total in self.totals.items():
            lines.append(
                (Message("Sum of “{field}”", field=field), Decimals(total, 2 * (total % 1 != 0)))
            )
        return lines
