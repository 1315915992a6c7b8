"""The pack that a command names: a built-in id or a folder. An amendment stands for its pack as amended."""

import os
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from jobun.base.errors import JobunError, Place, shorten, suggest
from jobun.compiler.pack import CompiledPack
from jobun.compiler.workspace import Workspace
from jobun.library import Library
from jobun.model.folder import HEADER


class Target(NamedTuple):
    library: Library
    name: str  # the pack's or the amendment's id
    base: str  # the pack's id
    workspace: Workspace

    @property
    def compiled(self) -> CompiledPack:
        try:
            return self.workspace.compiled(self.base)
        except RecursionError:
            place = Place(str(self.library.folders[self.name]))
            raise JobunError("its uses nest too deeply to compile. Flatten them.", place) from None

    def owns(self, clause: str) -> bool:
        return clause.startswith(f"{self.base}:")

    def problems(self) -> list[JobunError]:
        return self.workspace.problems(self.compiled.pack.id)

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
        sources: dict[str, set[str]] = {}
        for name in self.library.folders:
            if "amends" not in (pack := self.library.pack(name)).header:
                sources[name] = {record["from"] for record in pack.clauses.values() if "from" in record}
        found = [self.base]
        for used in found:
            found += [name for name in sources if used in sources[name] and name not in found]
        return [self.workspace.compiled(name) for name in found[1:]]


def _folder(written: str) -> str | None:
    folder = (os.path.dirname(written) or ".") if os.path.basename(written) == HEADER else written
    return folder if os.path.isfile(os.path.join(folder, HEADER)) else None


def open_target(written: str, folders: Sequence[str] = ()) -> Target:
    """A folder takes the place of a built-in pack with its id, so that a copy can be edited."""
    if folder := _folder(written):
        library = Library([*folders, folder], replace=True)
        return _target(library, library.own[-1])
    library = Library(folders, replace=True)
    if written not in library.folders:
        hint = suggest(written, library.folders)
        raise JobunError(f"{shorten(written, 200)} is neither a folder with a {HEADER} nor the id of a pack.{hint}")
    return _target(library, written)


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
    return [_target(library, name) for name in dict.fromkeys(library.own or library.folders)]


def _target(library: Library, name: str) -> Target:
    workspace = library.workspace((name,) if "amends" in library.pack(name).header else ())
    return Target(library, name, workspace.base_of(name), workspace)
