"""Every public name of `pahneh.engine`, loaded at once."""

from . import *  # noqa: F403
