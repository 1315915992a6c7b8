"""The pack that a command names: a built-in id or a folder. An amendment stands for its pack as amended."""

import os
import re
from collections.abc import Sequence
from functools import cache
from pathlib import Path

from jobun.base.errors import JobunError, Place, shorten, suggest
from jobun.compiler.pack import CompiledPack
from jobun.library import Library
from jobun.model.folder import HEADER


class Target:
    def __init__(self, library: Library, name: str) -> None:
        self.library = library
        self.name = name  # the pack's or the amendment's id
        self.workspace = library.workspace((name,) if "amends" in library.pack(name).header else ())
        self.base = self.workspace.base_of(name)  # the pack's id
        self.program = cache(self.workspace.program)  # by pack and procedure
        self.problems = cache(lambda: self.workspace.problems(self.compiled.pack.id))

    @property
    def compiled(self) -> CompiledPack:
        try:
            return self.workspace.compiled(self.base)
        except RecursionError:
            place = Place(str(self.library.folders[self.name]))
            raise JobunError("its uses nest too deeply to compile. Flatten them.", place) from None

    def owns(self, clause: str) -> bool:
        return clause.startswith(f"{self.base}:")

    def require_sound(self) -> None:
        """Refuse a pack that does not compile, with all its faults."""
        if problems := self.problems():
            raise JobunError("\n".join([*map(str, problems), f"{self.name} does not compile. Mend it first."]))

    def files(self) -> list[Path]:
        """What no output may replace."""
        names = {self.base, self.name, *self.library.own}
        return [self.library.folders[name] / file for name in names for file in self.library.files(name).contents]

    def users(self) -> list[CompiledPack]:
        """The other loaded packs that use this one's clauses, directly or not."""
        found = [self.base]
        for used in found:
            found += [name for name in self.library.folders if name not in found and self._uses(name, used)]
        return [self.workspace.compiled(name) for name in found[1:]]

    def _uses(self, name: str, used: str) -> bool:
        # Reading a built-in pack takes far longer than seeing that it never names the other.
        naming = re.compile(rb"from\W+" + re.escape(used.encode()))
        if name not in self.library.own and not any(map(naming.search, self.library.files(name).contents.values())):
            return False
        pack = self.library.pack(name)
        return "amends" not in pack.header and any(record.get("from") == used for record in pack.clauses.values())


def _folder(written: str) -> str | None:
    folder = (os.path.dirname(written) or ".") if os.path.basename(written) == HEADER else written
    return folder if os.path.isfile(os.path.join(folder, HEADER)) else None


def open_target(written: str, folders: Sequence[str] = ()) -> Target:
    """A folder takes the place of a built-in pack with its id, so that a copy can be edited."""
    if folder := _folder(written):
        library = Library([*folders, folder], replace=True)
        return Target(library, library.own[-1])
    library = Library(folders, replace=True)
    if written not in library.folders:
        hint = suggest(written, library.folders)
        raise JobunError(f"{shorten(written, 200)} is neither a folder with a {HEADER} nor the id of a pack.{hint}")
    return Target(library, written)


def open_pair(old: str, new: str, folders: Sequence[str] = ()) -> tuple[Target, Target]:
    """Either may be an amendment of the other's folder."""
    own = [_folder(written) for written in (old, new)]
    one, other = (
        open_target(written, [*folders, *([beside] if folder and beside else [])])
        for written, folder, beside in zip((old, new), own, reversed(own), strict=True)
    )
    return one, other


def open_targets(written: str | None, folders: Sequence[str] = ()) -> list[Target]:
    """Without a name: the packs in `folders`, or else all built-in packs."""
    if written:
        return [open_target(written, folders)]
    library = Library(folders, replace=True)
    return [Target(library, name) for name in dict.fromkeys(library.own or library.folders)]
