"""Writing a case file, with the comments of the file that it was opened from."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any

import yaml

from jobun.base import limits
from jobun.base.errors import JobunError
from jobun.manual.case_text import flow
from jobun.model.yaml_text import load_yaml, place_of, plain

Path = tuple[str | int, ...]

_WIDEST_LINE = 100


def case_file(data: dict[str, Any], source: str = "") -> str:
    """`source` is the text that was opened. If nothing has changed, it is the answer."""
    opened = load_yaml(source, "the opened file")
    if _same(opened, data):
        return source
    writer = _Writer(*_comments(source, opened))
    lines = list(writer.entries(data, (), ""))
    lines += [comment for rest in (writer.above, writer.beside) for held in rest.values() for comment in held]
    text = "\n".join(lines) + "\n"
    if len(text.encode()) > limits.YAML_BYTES:
        raise JobunError(f"a case file holds at most {limits.YAML_BYTES / 1e6:g} MB. Split the case.")
    with suppress(JobunError):
        if _same(load_yaml(text, ""), data):
            return text
    raise JobunError("a name in the case, such as << or a very long one, cannot be written in YAML. Change it.")


def _same(one: Any, other: Any) -> bool:
    return repr(plain(one)) == repr(plain(other))  # unlike ==, this minds the order of keys


def _parts(value: Any) -> list[tuple[Any, Any]]:
    return list(value.items() if isinstance(value, dict) else enumerate(value) if isinstance(value, list) else ())


def _comments(source: str, opened: Any) -> tuple[dict[Path, list[str]], dict[Path, list[str]]]:
    """Those on lines of their own, by the entry below them, and those that end a line, by its entry."""
    starts: dict[int, Path] = {}

    def note(value: Any, path: Path) -> None:
        for key, item in _parts(value):
            starts.setdefault(place_of(key, place_of(item)).line - 1, (*path, key))
            note(item, (*path, key))

    note(opened, ())
    filled: dict[int, int] = {}  # how far each line's tokens reach
    for token in yaml.scan(source, getattr(yaml, "CBaseLoader", yaml.BaseLoader)):
        filled |= dict.fromkeys(range(token.start_mark.line, token.end_mark.line), len(source))
        filled[token.end_mark.line] = token.end_mark.column
    above: dict[Path, list[str]] = {}
    beside: dict[Path, list[str]] = {}
    waiting: list[str] = []
    for at, line in enumerate(source.splitlines()):
        rest = line[filled.get(at, 0) :].strip()
        comment = [rest] if rest.startswith("#") else []
        if at in starts:
            above[starts[at]], beside[starts[at]], waiting = waiting, comment, []
        else:
            waiting += comment
    return above | {(): waiting}, beside


class _Writer:
    """Takes each comment out as it is written, so that those whose entry has gone are left over."""

    def __init__(self, above: dict[Path, list[str]], beside: dict[Path, list[str]]) -> None:
        self.above, self.beside = above, beside
        commented = [path for held in (above, beside) for path, comments in held.items() if comments]
        self.spread = {path[:end] for path in commented for end in range(len(path))}

    def entries(self, value: Any, path: Path, indent: str) -> Iterator[str]:
        for key, item in _parts(value):
            here = (*path, key)
            head = f"{indent}-" if isinstance(key, int) else f"{indent}{_inline(key)}:"
            yield from (indent + comment for comment in self.above.pop(here, ()))
            comment = "".join(f"  {comment}" for comment in self.beside.pop(here, ()))
            line, parts = f"{head} {_inline(item)}", _parts(item)
            nests = any(isinstance(inner, dict | list) for _, inner in parts)
            if not parts or not (nests or not path or here in self.spread or len(line) > _WIDEST_LINE):
                yield line + comment
                continue
            first, *others = self.entries(item, here, indent + "  ")
            if isinstance(key, int) and "#" not in first:
                yield from (f"{head} {first.lstrip()}{comment}", *others)
            else:
                yield from (head + comment, first, *others)


def _inline(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_inline(key)}: {_inline(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return f"[{', '.join(map(_inline, value))}]"
    if value.isprintable():
        return flow(value)
    # Only what must be is escaped, so that Japanese with a full-width space can still be read.
    letters = (
        f"\\{letter}" if letter in '"\\' else letter if letter.isprintable() or letter == "\u3000" else _escape(letter)
        for letter in value
    )
    return f'"{"".join(letters)}"'


def _escape(letter: str) -> str:
    return "\\n" if letter == "\n" else f"\\U{ord(letter):08X}"
