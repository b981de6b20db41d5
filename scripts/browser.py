"""Chromium, headless and offline, on a file of this computer."""

from __future__ import annotations

import os
import shutil
import subprocess
import tempfile
from pathlib import Path

PROGRAM = shutil.which("chromium") or shutil.which("chromium-browser")
_FLAGS = (
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--hide-scrollbars",
)


def browse(page: Path, *flags: str) -> str:
    """What it prints."""
    # Chromium refuses to start its sandbox as root, as in a container.
    as_root = ["--no-sandbox"] * (hasattr(os, "geteuid") and os.geteuid() == 0)
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile:
        command = [str(PROGRAM), *_FLAGS, *as_root, f"--user-data-dir={profile}", *flags]
        done = subprocess.run(
            [*command, page.resolve().as_uri()], capture_output=True, check=True, timeout=120
        )
    return done.stdout.decode()
