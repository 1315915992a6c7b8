"""An outcome in each format."""

from pathlib import Path

from jobun.base.errors import JobunError, Place
from jobun.base.text import LANGUAGES
from jobun.run.record import Outcome

FORMATS = ("text", "json", "html", "md", "pdf")
_SUFFIXES = {".txt": "text", ".json": "json", ".html": "html", ".htm": "html", ".md": "md", ".pdf": "pdf"}


def format_of(path: Path) -> str:
    if path.suffix.lower() not in _SUFFIXES:
        raise JobunError(f"the suffix names no format. End it in one of {', '.join(_SUFFIXES)}.", Place(str(path)))
    return _SUFFIXES[path.suffix.lower()]


def render(outcome: Outcome, form: str, lang: str = "en") -> bytes:
    if form not in FORMATS or lang not in LANGUAGES:
        raise JobunError(f"the format must be one of {', '.join(FORMATS)}, and the language {' or '.join(LANGUAGES)}.")
    record = outcome.record
    if form == "json":
        import json

        return json.dumps(record, ensure_ascii=False, allow_nan=False).encode("utf-8", "replace") + b"\n"
    if form == "text":
        from jobun.summary import summary

        return summary(outcome, lang).encode("utf-8", "replace")
    from jobun import sheet
    from jobun.figures import draw

    return sheet.render(record, form, lang, outcome.program.units, [draw(run, lang) for run in outcome.runs])
