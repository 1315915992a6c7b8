"""The packs at hand, and their procedures as programs. A cached program needs no compiler."""

import os
from collections.abc import Callable, Iterable
from contextlib import AbstractContextManager, nullcontext
from pathlib import Path
from typing import TYPE_CHECKING, Any

from jobun import cache
from jobun.base.errors import JobunError, Place, shorten, suggest
from jobun.base.files import data_folder
from jobun.model.case import Case
from jobun.model.folder import HEADER, PackFiles, read_folder
from jobun.model.yaml_text import place_of
from jobun.program import Program
from jobun.quantities.units import normalise

if TYPE_CHECKING:
    from jobun.compiler.workspace import Workspace
    from jobun.model.pack import Data, Pack

_PROGRAMS: dict[str, cache.Entry] = {}


class Library:
    """The built-in packs and those in `folders`, as they are when first read.

    With `replace`, a pack in `folders` takes the place of an earlier one with its id. `compiling` wraps the slow path.
    """

    def __init__(
        self,
        folders: Iterable[str | os.PathLike[str]] = (),
        *,
        replace: bool = False,
        compiling: Callable[[str], AbstractContextManager[Any]] = nullcontext,
    ) -> None:
        self.compiling = compiling
        built_in = data_folder("clauses")
        self.folders = {
            name: built_in / name for name in sorted(os.listdir(built_in)) if (built_in / name / HEADER).is_file()
        }
        self.own: list[str] = []  # ids of the packs in `folders`
        self._files: dict[str, PackFiles] = {}
        self._packs: dict[str, Pack] = {}
        self._workspaces: dict[tuple[str, ...], Workspace] = {}
        for folder in folders:
            self._add(read_folder(Path(os.path.realpath(folder))), replace)

    def _add(self, files: PackFiles, replace: bool) -> None:
        from jobun.model.pack import load_header

        name = load_header(files, [])["id"]
        if self.folders.get(name, files.folder) != files.folder and not replace:
            message = f"the id {name} is taken by {Place(str(self.folders[name]))}. Use another, or write an amendment."
            raise JobunError(message, place_of(name), kind="duplicate")
        self.folders[str(name)], self._files[str(name)] = files.folder, files
        self.own.append(str(name))

    def files(self, name: str) -> PackFiles:
        if name not in self.folders:
            hint = suggest(name, self.folders, most=0) or " Load it with --pack, or see `jobun list`."
            raise JobunError(f"there is no pack {shorten(name)}.{hint}", place_of(name), kind="unknown")
        if name not in self._files:
            self._files[name] = read_folder(self.folders[name])
        return self._files[name]

    def header(self, name: str) -> "Data":
        from jobun.model.pack import load_header

        return self._packs[name].header if name in self._packs else load_header(self.files(name), [])

    def pack(self, name: str) -> "Pack":
        """The pack as its own files have it, without amendments."""
        from jobun.model.pack import load_pack

        if name not in self._packs:
            self._packs[name] = load_pack(self.files(name))
        return self._packs[name]

    def workspace(self, amendments: tuple[str, ...] = ()) -> "Workspace":
        from jobun.compiler.workspace import Workspace

        if amendments not in self._workspaces:
            self._workspaces[amendments] = Workspace(self.pack, amendments)
        return self._workspaces[amendments]

    def procedures(self) -> dict[str, "Data"]:
        """Each procedure by its full name. An amendment offers those of its pack under its own id."""
        found: dict[str, Data] = {}
        for name in self.folders:
            procedures: Data = {}
            for header in reversed(self._headers(name)):
                procedures |= header.get("procedures", {})
            found |= {f"{name}/{procedure}": data for procedure, data in procedures.items()}
        return found

    def _headers(self, name: str) -> list["Data"]:
        """The pack's header, then that of each pack that it amends."""
        headers = [self.header(name)]
        while "amends" in headers[-1] and len(headers) <= len(self.folders):
            headers.append(self.header(headers[-1]["amends"]))
        return headers

    def program(self, procedure: str, amendments: Iterable[str] = ()) -> Program:
        """`procedure` is pack/procedure. An amendment's id in place of the pack's applies that amendment."""
        amendments = tuple(amendments)
        key = repr((str(procedure), tuple(map(str, amendments)), list(self.folders.items())))
        for source in (_PROGRAMS.get, cache.read):
            if (entry := source(key)) and all(self.files(name).digest == digest for name, digest in entry[0].items()):
                break
        else:
            with self.compiling(procedure):
                program = self._compile(procedure, amendments)
            entry = {name: self.files(name).digest for name in self._packs}, program
            cache.write(key, entry)
        if len(_PROGRAMS) > 64:
            _PROGRAMS.clear()
        _PROGRAMS[key] = entry
        return entry[1]

    def _compile(self, procedure: str, amendments: tuple[str, ...]) -> Program:
        pack, _, name = normalise(procedure).partition("/")
        if pack not in self.folders or not name:
            hint = suggest(procedure, self.procedures(), most=0) or " See `jobun list`, or load its pack with --pack."
            raise JobunError(f"there is no procedure {shorten(procedure)}.{hint}", place_of(procedure), kind="unknown")
        if "amends" in self.pack(pack).header:
            amendments = (pack, *amendments)
        try:
            workspace = self.workspace(amendments)
            return workspace.program(workspace.base_of(pack), name)
        except JobunError as error:
            error.place = error.place if error.place.file else place_of(procedure)
            raise
        except RecursionError:
            raise JobunError(
                "its uses nest too deeply to compile. Flatten them.", Place(str(self.folders[pack]))
            ) from None

    def program_for(self, case: Case) -> Program:
        """The case's procedure, in the edition and with the amendments that it names."""
        program = self.program(case.procedure, case.amendments)
        base = program.packs[0]
        editions = [pack.edition for pack in program.packs if pack.id in program.amendments] or [base.edition]
        if not case.edition or case.edition in editions:
            return program
        for name in () if program.amendments else self.own:
            headers = self._headers(name)
            if len(headers) > 1 and headers[-1]["id"] == base.id and headers[0].get("edition") == case.edition:
                return self.program(case.procedure, (name,))
        message = (
            f"the case is for edition {shorten(case.edition)} of {base.id}, but {editions[-1] or 'another'} is loaded. "
            "Load that edition with --pack, or change the case."
        )
        raise JobunError(message, place_of(case.edition))
