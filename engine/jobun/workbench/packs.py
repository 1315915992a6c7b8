"""The packs as they now are on disk. One that is broken is set aside, so that the others still work."""

import hashlib
import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from jobun.base.errors import JobunError, shorten
from jobun.base.files import data_folder
from jobun.base.text import say
from jobun.library import Library
from jobun.model.case import Case, text_of
from jobun.model.pack import Data
from jobun.program import Program
from jobun.sheet.words import Words

Json = dict[str, Any]


class Packs:
    def __init__(self, folders: Iterable[str | os.PathLike[str]]) -> None:
        self.folders = [Path(os.path.realpath(folder)) for folder in folders]
        self.read_at = ""
        self.library = Library()
        self.unreadable: list[JobunError] = []

    def stamp(self) -> str:
        """Changes whenever a pack's file does."""
        seen = []
        for folder in (data_folder("clauses"), *self.folders):
            for root, inner, files in os.walk(folder):
                inner[:] = [name for name in inner if not name.startswith(".")]
                for name in files:
                    if name.lower().endswith((".yaml", ".yml")):
                        seen.append((root, name, _state(os.path.join(root, name))))
        return hashlib.sha256(ascii(sorted(seen)).encode()).hexdigest()[:16]

    def refresh(self) -> None:
        if (stamp := self.stamp()) == self.read_at:
            return
        self.read_at, self.library, self.unreadable = stamp, Library(), []
        sound: list[Path] = []
        for folder in self.folders:
            try:
                self.library = Library([*sound, folder])
                sound.append(folder)
            except JobunError as error:
                self.unreadable.append(error)

    def program_for(self, case: Case) -> Program:
        wanted = {case.procedure.partition("/")[0], *case.amendments}
        if self.unreadable and not wanted <= self.library.folders.keys():
            raise self.unreadable[0].with_traceback(None)  # says more than that there is no such pack
        return self.library.program_for(case)

    def catalogue(self, lang: str) -> Json:
        """Each pack's procedures, the user's own packs first, and why any pack is left out."""
        packs, problems = [], list(self.unreadable)
        for name in dict.fromkeys((*self.library.own, *self.library.folders)):
            try:
                header, procedures = self.library.header(name), self._procedures(name)
            except JobunError as error:
                problems.append(error)
                continue
            listed = [{"id": f"{name}/{key}", "title": title_of(data, lang) or key} for key, data in procedures.items()]
            about = {"title": title_of(header, lang) or name, "edition": Words(lang).edition(header.get("edition", ""))}
            packs += [about | {"procedures": listed}] if listed else []
        return {"stamp": self.read_at, "packs": packs, "problems": list(dict.fromkeys(map(str, problems)))}

    def _procedures(self, name: str, above: tuple[str, ...] = ()) -> dict[str, Data]:
        if name in above:
            raise JobunError(f"{shorten(name)} amends itself. Break the cycle.")
        header = self.library.header(name)
        inherited = self._procedures(header["amends"], (*above, name)) if "amends" in header else {}
        return inherited | dict(header.get("procedures", {}))


def title_of(record: Data, lang: str) -> str:
    return say(text_of(record.get("title")), lang)


def _state(path: str) -> tuple[int, ...]:
    try:
        found = os.stat(path)
    except OSError:  # an editor is replacing it
        return ()
    return found.st_mtime_ns, found.st_ctime_ns, found.st_size, found.st_ino
