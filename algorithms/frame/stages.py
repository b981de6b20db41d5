"""The stages of a run, and the part of the progress bar that each covers."""

from __future__ import annotations

from typing import NamedTuple

from ...engine.messages import Message


class Stage(NamedTuple):
    start: float
    stop: float
    title: Message | None = None

    def until(self, following: Stage) -> Stage:
        return self._replace(stop=following.start)

    def after(self, earlier: Stage) -> Stage:
        return self._replace(start=earlier.stop)


READING_LAYER = Stage(0, 5, Message("Reading the layer"))
LOCATING = Stage(5, 10)
READING_TABLE = Stage(5, 50, Message("Reading the table"))
FINDING_NEIGHBOURS = Stage(5, 15, Message("Finding the neighbours"))
PLACING_PEOPLE = Stage(10, 20, Message("Placing the people of each area"))
FITTING_VARIOGRAM = Stage(10, 80, Message("Fitting the variogram"))
FITTING_MODEL = Stage(15, 80, Message("Fitting the model"))
KRIGING = Stage(20, 80, Message("Fitting the variogram and kriging"))
SIMULATING = Stage(20, 80, Message("Simulating"))
PERMUTING = Stage(20, 80)
COMPARING = Stage(15, 75, Message("Fitting and scoring the methods"))
SCANNING = Stage(15, 85, Message("Comparing the map with chance maps"))
MATCHING_KEYS = Stage(50, 60)
TYPING_COLUMNS = Stage(60, 70)
PREDICTING_CELLS = Stage(45, 78, Message("Predicting the cells of the grid"))
TRACING_CONTOURS = Stage(78, 80, Message("Tracing the contours"))
PREDICTING_TARGETS = Stage(80, 83, Message("Predicting at the target places"))
AVERAGING_DISTRICTS = Stage(80, 85, Message("Averaging over the districts"))
PREDICTING_INPUT = Stage(83, 85)
WRITING_LAYERS = Stage(85, 90)
CHECKING_MODEL = Stage(90, 93, Message("Checking the model"))
WRITING_REPORT = Stage(93, 99, Message("Writing the report"))
DRAWING_PAGE = Stage(0, 95, Message("Drawing the page"))
COPYING = Stage(0, 99)
COMMITTING = Stage(99, 100)
