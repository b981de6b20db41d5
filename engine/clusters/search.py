"""Passing over every circle and run of periods, for the real map and for the chance ones."""

from __future__ import annotations

from functools import partial
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Floats, Integers
from ..geometry.places import compact_blocks
from ..messages import InputError
from ..progress import Progress, chunks, in_threads, share, span
from .circles import Circles
from .maxima import count_type, raise_maxima
from .null_models import NullModel

_MOST_WORK, _MOST_PLACES = 4e11, 50_000
_STATE, _DISTANCES, _STORED = 100_000, 1_000_000, 100_000_000


class Candidate(NamedTuple):
    llr: float
    centre: int
    places: Integers
    start: int
    stop: int


class Search:
    def __init__(
        self, circles: Circles, windows: list[tuple[int, int]], signs: tuple[int, ...], maps: int
    ) -> None:
        self._circles, self._windows, self._signs, self._maps = circles, windows, signs, maps
        count = circles.about_as_many() if len(circles.centres) else 0
        if (
            count * len(windows) * len(signs) * maps > _MOST_WORK
            or len(circles.places) > _MOST_PLACES
        ):
            raise InputError(
                "This scan of {places} places has {count} circles or cylinders for each of {maps} "
                "chance maps, which is past the limit. Lower “Largest cluster”, “Longest cluster” "
                "or “Chance maps”, set “Largest radius”, or pool the places into at most {most}.",
                places=len(circles.places),
                count=round(count * len(windows)),
                maps=maps,
                most=_MOST_PLACES,
            )

    def candidates(self, null: NullModel, progress: Progress) -> list[Candidate]:
        """Each centre's best circles, best first, less those that overlap a better one."""
        offers, cases, expected, fits = [], null.cases, null.expected, False
        for done, centres in enumerate(batches := self._batches(_STATE)):
            progress(done / len(batches))
            batch = self._circles.about(centres)
            fits = fits or bool(batch.allowed.any())
            best = np.empty((2, len(centres), len(self._windows)))
            for index, (start, stop) in enumerate(self._windows):
                sums = [batch.sums(one[:, start:stop].sum(axis=1)) for one in (cases, expected)]
                ratios = (
                    sum(null.ratio.of(sums[0], sums[1], sign) for sign in self._signs)
                    * batch.allowed
                )
                best[:, :, index] = ratios.max(axis=1), ratios.round(9).argmax(axis=1) + 1
            for centre, ratios, sizes in zip(centres.tolist(), *best):
                offers += [(*one, centre) for one in self._apart(ratios, sizes)]
        if not (batches and fits):
            raise InputError(
                "No circle is small enough. Raise “Largest cluster” or “Largest radius”, and check "
                "that any centres lie among the places."
            )
        return self._without_overlap(offers, np.zeros(cases.shape, dtype=bool), progress)

    def maxima(self, null: NullModel, rng: np.random.Generator, progress: Progress) -> Floats:
        first = min(start for start, _ in self._windows)
        expected, kind = null.expected[:, first:], count_type(null.ratio.total)
        groups = chunks(self._maps, int(np.clip(_STORED // expected.size, 20, 2000)))
        found = np.zeros(self._maps)
        for index, group in enumerate(groups):
            step, best = share(progress, index, len(groups)), found[group]
            running = np.zeros((expected.shape[1] + 1, len(expected), len(best)), kind)
            for column in range(len(best)):
                step(0.1 * column / len(best))
                running[1:, :, column] = np.cumsum(null.simulate(rng)[:, first:].T, axis=0)
            # A few centres first, whose ratios let the others pass over nearly everything.
            batches = self._batches(_STATE // len(best))
            few = [
                np.arange(len(self._circles.centres))[:: max(len(self._circles.centres) // 8, 1)]
            ]
            work = partial(self._raised, best, running, expected, first, null, span(step, 0.1, 0.1))
            for some, part in ((few, (0.1, 0.1)), (batches, (0.1, 1))):
                for raised in in_threads(work, some, span(step, *part)):
                    np.maximum(best, raised, out=best)
        return found

    def _raised(
        self,
        best: Floats,
        running: Any,
        expected: Floats,
        first: int,
        null: NullModel,
        progress: Progress,
        centres: Integers,
    ) -> Floats:
        batch, raised, ratio = self._circles.about(centres), best.copy(), null.ratio
        for start, stop in self._windows:
            counts = (
                running[stop - first] - running[start - first]
                if start > first
                else running[stop - first]
            )
            means = expected[:, start - first : stop - first].sum(axis=1)
            for sign in self._signs:
                raise_maxima(raised, batch, counts, means, ratio, sign, progress)
        return raised

    def _batches(self, most: int) -> list[Integers]:
        """Neighbouring centres, whose circles end at about the same step."""
        size = max(min(most, _DISTANCES // len(self._circles.places)), 1)
        return compact_blocks(self._circles.centres, size) if len(self._circles.centres) else []

    def _apart(self, ratios: Floats, sizes: Floats) -> list[tuple[float, int, int, int]]:
        """A centre's best run of periods, then its best outside that one, and so on."""
        starts, stops = np.transpose(self._windows)
        found, ratios = [], ratios.copy()
        while ratios[(best := int(ratios.round(9).argmax()))] > 0:
            found.append((float(ratios[best]), int(sizes[best]), *self._windows[best]))
            ratios[(starts < stops[best]) & (stops > starts[best])] = 0
        return found

    def _without_overlap(
        self, offers: list[tuple[float, int, int, int, int]], taken: Any, progress: Progress
    ) -> list[Candidate]:
        kept, circles = [], self._circles
        for llr, size, start, stop, centre in sorted(
            offers, key=lambda one: (-round(one[0], 8), one[1:])
        ):
            progress(1)
            distances = np.linalg.norm(circles.places - circles.centres[centre], axis=1)
            blocked = taken[:, start:stop].any(axis=1)
            if blocked.any() and (distances <= distances[blocked].min() * (1 + 1e-9)).sum() <= size:
                continue
            places = circles.about(np.array([centre])).order[0, :size]
            if not blocked[places].any():
                taken[places, start:stop] = True
                kept.append(Candidate(llr, centre, places, start, stop))
        return kept
