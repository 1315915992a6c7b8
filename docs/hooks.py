"""Writes the pages of the packs before each build, so that the site cannot drift from the clauses."""

from pathlib import Path
from typing import Any

from jobun.cli.main import main


def on_pre_build(config: Any) -> None:
    if main(["docs", "-o", str(Path(config.docs_dir, "packs"))]):
        raise SystemExit(1)
