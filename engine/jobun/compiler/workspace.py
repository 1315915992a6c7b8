"""Compiling packs together, each once."""

from collections.abc import Callable

from jobun.base.errors import JobunError, shorten, suggest
from jobun.compiler.link import link
from jobun.compiler.order import cycles
from jobun.compiler.pack import CompiledPack, compile_pack
from jobun.compiler.symbols import gathering
from jobun.model.amend import amend
from jobun.model.pack import Pack
from jobun.model.yaml_text import place_of
from jobun.program import Program
from jobun.quantities.registry import unit_table


class Workspace:
    """`load` gives a pack by its id. `amendments` are laid over their packs, in order."""

    def __init__(self, load: Callable[[str], Pack], amendments: tuple[str, ...] = ()) -> None:
        self.load = load
        self.units = unit_table()
        self.amendments: dict[str, Pack] = {}
        for name in amendments:
            if not (chain := self._chain(name)[1:]):
                raise JobunError(
                    f"{name} is not an amendment, as its pack.yaml has no `amends`. Remove it.", place_of(name)
                )
            self.amendments |= {pack.id: pack for pack in chain}
        self._compiled: dict[str, CompiledPack] = {}
        self._busy: list[str] = []

    def _chain(self, name: str) -> list[Pack]:
        """The pack that `name` finally amends, then each amendment up to `name`."""
        chain = [self.load(name)]
        while amended := chain[0].header.get("amends"):
            if any(pack.id == amended for pack in chain):
                raise JobunError(
                    f"{amended} amends itself, through {chain[0].id}. Break the cycle.", place_of(amended), kind="cycle"
                )
            chain.insert(0, self.load(amended))
        return chain

    def base_of(self, name: str) -> str:
        return self._chain(name)[0].id

    def pack(self, name: str) -> Pack:
        """The pack with its amendments."""
        pack = self.load(name)
        if "amends" in pack.header:
            raise JobunError(
                f"{name} is an amendment. Name the pack that it amends, {self.base_of(name)}.", place_of(name)
            )
        for amendment in self.amendments.values():
            if self.base_of(amendment.id) == name:
                pack = amend(pack, amendment)
        return pack

    def compiled(self, name: str) -> CompiledPack:
        if name in self._busy:
            chain = " -> ".join([*self._busy, name])
            raise JobunError(f"these packs use each other in a cycle: {chain}. Break it.", place_of(name), kind="cycle")
        if name not in self._compiled:
            self._busy.append(name)
            try:
                self._compiled[name] = compile_pack(self.pack(name), self.units, self.compiled)
            finally:
                self._busy.pop()
        return self._compiled[name]

    def problems(self, name: str) -> list[JobunError]:
        """All that stops the pack, or any of its procedures, from running."""
        compiled = self.compiled(name)
        problems = [*compiled.problems, *self._cycles(compiled)]
        # A procedure can be linked only once its uses are written out, and would only repeat a clause's fault.
        for procedure in () if problems else compiled.pack.header.get("procedures", ()):
            with gathering(problems):
                link(compiled, procedure, self.units)
        return list({str(problem): problem for problem in problems}.values())

    def _cycles(self, compiled: CompiledPack) -> list[JobunError]:
        procedures = compiled.pack.header.get("procedures", {}).values()
        # Fixed choices may break a cycle, so such a pack is ordered for each procedure instead.
        return [] if any("sets" in procedure for procedure in procedures) else cycles(compiled.nodes)

    def program(self, name: str, procedure: str) -> Program:
        compiled = self.compiled(name)
        for problem in compiled.problems or self._cycles(compiled):
            raise problem
        procedures = compiled.pack.header.get("procedures", {})
        if procedure not in procedures:
            hint = suggest(f"{name}/{procedure}", [f"{name}/{other}" for other in procedures])
            raise JobunError(f"{name} has no procedure {shorten(procedure)}.{hint}", kind="unknown")
        for amendment in self.amendments:
            if self.base_of(amendment) not in (name, *compiled.used):
                raise JobunError(f"{amendment} amends {self.base_of(amendment)}, which {name} does not use. Remove it.")
        return link(compiled, procedure, self.units, tuple(self.amendments.values()))
