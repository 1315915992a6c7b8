"""What the page can ask for. Each action takes a request's JSON and its upload, and gives JSON or a file's bytes."""

import secrets
from collections.abc import Callable
from typing import TYPE_CHECKING, Any, TypeVar

from jobun import report
from jobun.base import limits
from jobun.base.errors import JobunError, Place, shorten
from jobun.base.files import decode
from jobun.base.text import LANGUAGES
from jobun.model.case import Case, case_from, parse_case
from jobun.model.yaml_text import load_yaml
from jobun.program import Program
from jobun.run.record import run_case
from jobun.workbench.answer import answer, problem
from jobun.workbench.case_data import from_page, to_page
from jobun.workbench.case_file import case_file
from jobun.workbench.follow import chain, clause_page
from jobun.workbench.form import examples_of, form_of, starting_data
from jobun.workbench.packs import Packs

if TYPE_CHECKING:
    from jobun.workbench.batch import Batch

Json = dict[str, Any]
Kind = TypeVar("Kind", str, int, bool)

_TABLES_KEPT = 3


class Asked:
    def __init__(self, fields: Json, upload: bytes) -> None:
        self.fields = fields
        self.upload = upload
        self.lang = self.one_of("lang", LANGUAGES)

    def get(self, key: str, default: Kind) -> Kind:
        value = self.fields.get(key, default)
        if not isinstance(value, type(default)):
            raise JobunError(f"the request's {key} is not usable. Reload the page.")
        return value

    def one_of(self, key: str, options: tuple[str, ...]) -> str:
        if (value := self.get(key, options[0])) not in options:
            raise JobunError(f"the request's {key} must be one of: {', '.join(options)}.")
        return value

    @property
    def data(self) -> Any:
        return from_page(self.fields.get("case"))

    @property
    def name(self) -> str:
        """Of the upload. It is only ever printed."""
        return shorten(self.get("name", "upload"), 120)


class Actions:
    def __init__(self, packs: Packs) -> None:
        self.packs = packs
        self.tables: dict[str, Batch] = {}
        self.by_name: dict[str, Callable[[Asked], Json | bytes]] = {
            "catalogue": lambda asked: packs.catalogue(asked.lang),
            "start": self.start,
            "examples": self.examples,
            "check": self.check,
            "chain": self.chain,
            "clause": self.clause,
            "open": self.open,
            "save": self.save,
            "report": self.report,
            "batch": self.batch,
            "rows": self.rows,
            "row": lambda asked: self._table(asked).case_of(asked.get("at", 0)),
            "results": lambda asked: self._table(asked).results(asked.one_of("format", ("csv", "xlsx"))),
        }

    def run(self, name: str, asked: Asked) -> Json | bytes:
        self.packs.refresh()
        return self.by_name[name](asked)

    def _opened(self, asked: Asked) -> tuple[Program, Case]:
        case = case_from(asked.data)
        return self.packs.program_for(case), case

    def start(self, asked: Asked) -> Json:
        program, case = self._opened(asked)
        return {"case": starting_data(self.packs.library, case.procedure, program)}

    def examples(self, asked: Asked) -> Json:
        program, case = self._opened(asked)
        return {"examples": examples_of(self.packs.library, case.procedure, program, asked.lang)}

    def check(self, asked: Asked) -> Json:
        """The form comes too, unless the page says that it has this one."""
        found: Json = {"stamp": self.packs.read_at}
        try:
            program, case = self._opened(asked)
        except JobunError as error:
            return found | {"loads": [], "problems": [problem(error) | {"kind": "pack"}]}
        version = " ".join((self.packs.read_at, asked.lang, program.name, *program.amendments))
        if asked.get("form", "") != version:
            found["form"] = form_of(program, asked.lang) | {"version": version}
        return found | answer(program, case, asked.lang)

    def chain(self, asked: Asked) -> Json:
        return chain(run_case(*self._opened(asked)), asked.get("anchor", ""), asked.lang)

    def clause(self, asked: Asked) -> Json:
        return clause_page(self.packs.library, self._opened(asked)[0], asked.get("clause", ""), asked.lang)

    def open(self, asked: Asked) -> Json:
        if len(asked.upload) > limits.YAML_BYTES:
            raise JobunError(f"a case file holds at most {limits.YAML_BYTES / 1e6:g} MB. Split it.", Place(asked.name))
        parse_case(asked.upload, asked.name)
        source = decode(asked.upload, asked.name)
        return {"case": to_page(load_yaml(source, asked.name)), "source": source}

    def save(self, asked: Asked) -> bytes:
        case_from(asked.data)
        return case_file(asked.data, from_page(asked.get("source", ""))).encode()

    def report(self, asked: Asked) -> bytes:
        return report.render(run_case(*self._opened(asked)), asked.one_of("format", report.FORMATS), asked.lang)

    def batch(self, asked: Asked) -> Json:
        from jobun.workbench.batch import Batch

        batch, token = Batch(*self._opened(asked), asked.upload, asked.name, asked.lang), secrets.token_hex(16)
        self.tables.pop(asked.get("table", ""), None)  # the one that it replaces
        self.tables = dict([*self.tables.items(), (token, batch)][-_TABLES_KEPT:])
        return batch.summary() | {"table": token}

    def rows(self, asked: Asked) -> Json:
        return self._table(asked).page(asked.get("start", 0), asked.get("worst_first", True), asked.get("search", ""))

    def _table(self, asked: Asked) -> "Batch":
        if (batch := self.tables.get(asked.get("table", ""))) is None:
            raise JobunError("the workbench no longer holds this table. Choose it again.")
        return batch
