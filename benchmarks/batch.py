"""Batch speed and memory, each beside its peer in the same run, with the numbers checked to be equal.

    python benchmarks/batch.py [column] [stainless] [thinwall] [scale]

Each figure is the best of several warm runs, except the ten million rows, which are one run of the command.
The peers come with the `bench` extra.
"""

import contextlib
import io
import json
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import Any

import numpy as np
import polars as pl

import jobun
from jobun.cli.main import main as command
from jobun.library import Library

sys.path.insert(0, str(Path(__file__).parent))
import batch_peers

MILLION = 1_000_000
Row = tuple[str, str, str, str]  # work, jobun, peer, comparison

_COLUMN = {"section": "H-400x400x13x21", "F": "235 MPa", "F_u": "235 MPa"}
_STAINLESS = {"grade": "SUS304N2A", "k_c": "1.2", "k_b": "0.55"}
_TUBE = {"b": "100 mm", "c": "40 mm", "R": "1.2 mm", "F": "280 MPa"}
# Run in a child. The parent's rusage would count the memory that the child shared before it started.
_WITH_PEAK = """import sys
from jobun.cli.main import main
main(sys.argv[1:])
print(next(line for line in open("/proc/self/status") if line.startswith("VmHWM")).split()[1])"""


def best(times: int, *works: Callable[[], Any]) -> list[float]:
    """Each work's least wall time. They take turns, so that a busy moment costs all of them."""
    found = [float("inf")] * len(works)
    for _ in range(times):
        for at, work in enumerate(works):
            start = time.perf_counter()
            work()
            found[at] = min(found[at], time.perf_counter() - start)
    return found


def _rate(rows: int, seconds: float) -> str:
    rate = rows / seconds
    return f"{rate / MILLION:.3g} million rows/s" if rate >= MILLION else f"{float(f'{rate:.3g}'):,.0f} rows/s"


def column(folder: Path) -> Iterator[Row]:
    chance = np.random.default_rng(1)
    metres, kilonewtons = chance.uniform(1, 15, MILLION), chance.uniform(100, 5000, MILLION)
    one = jobun.check("steel/column", _COLUMN, l="6 m", P_d="1 kN")
    names = ("A_g", "Q_c", "F", "F_u", "E", "r", "alpha_c", "lambda_c0", "phi_c")
    constants = {name: float(one[name].magnitude) for name in names}

    def ours() -> Any:
        return jobun.batch("steel/column", {"l [m]": metres, "P_d [kN]": kilonewtons}, _COLUMN)

    rows, (ratios, passes) = ours(), batch_peers.by_hand(metres, kilonewtons, constants)
    np.testing.assert_allclose(rows["ratio"].to_numpy(), ratios, rtol=1e-12)
    np.testing.assert_array_equal((rows["verdict"] == "ok").to_numpy(), passes)
    own, hand = best(25, ours, lambda: batch_peers.by_hand(metres, kilonewtons, constants))
    work, speed = "`steel/column`, a million rows of `l` and `P_d`", _rate(MILLION, own)
    yield work, speed, f"whole-array NumPy: {_rate(MILLION, hand)}", f"{hand / own:.2f} × the speed"

    np.save(path := folder / "columns.npy", [metres, kilonewtons])
    arguments = [sys.executable, batch_peers.__file__, str(path), json.dumps(constants)]
    done = subprocess.run(arguments, capture_output=True, text=True, check=False)
    if "ModuleNotFoundError" in done.stderr:
        yield "The same", speed, "OpenFisca: not installed", ""
    else:
        done.check_returncode()
        np.testing.assert_allclose(np.load(path), ratios, rtol=2e-5)  # it computes in 32 bits
        seconds = float(done.stdout)
        yield "The same", speed, f"OpenFisca (float32): {_rate(MILLION, seconds)}", f"{seconds / own:.2f} × the speed"

    try:
        np.testing.assert_allclose(batch_peers.by_efficalc(metres[:500], kilonewtons[:500], constants), ratios[:500])
    except ModuleNotFoundError:
        yield "The same", speed, "efficalc: not installed", ""
        return
    (seconds,) = best(2, lambda: batch_peers.by_efficalc(metres[:2000], kilonewtons[:2000], constants))
    times = float(f"{seconds / 2000 * MILLION / own:.2g}")
    yield "The same", speed, f"efficalc, on 2,000 rows: {_rate(2000, seconds)}", f"{times:,.0f} × the speed"


def _members(seed: int, count: int = MILLION) -> pl.DataFrame:
    """Fifty sections and three stages in random order, with rows that fail and rows that are out of scope."""
    chance = np.random.default_rng(seed)
    sections = Library().program("stainless/h-column").nodes["section"].symbol.catalogue[:50]
    moments = chance.uniform(1, 300, count).round(1)
    columns = {
        "member": "C" + pl.Series(np.arange(count) // 20 + seed * count).cast(pl.String),
        "section": pl.Series(sections).gather(chance.integers(0, 50, count)),
        "stage": pl.Series(["long-term", "short-term", "ultimate"]).gather(chance.integers(0, 3, count)),
        "l [m]": chance.uniform(2.5, 6, count).round(2),
        "N [kN]": chance.uniform(0, 1500, count).round(1),
        "M_1 [kN*m]": moments,
        "M_2 [kN*m]": (moments * chance.uniform(-0.5, 1, count)).round(1),
        "Q [kN]": chance.uniform(0, 150, count).round(1),
    }
    return pl.DataFrame(columns)


def _case(folder: Path) -> Path:
    path = folder / "case.yaml"
    path.write_text(json.dumps({"procedure": "stainless/h-column", "inputs": _STAINLESS}))
    return path


def _same_as_check(procedure: str, shared: dict[str, str], rows: pl.DataFrame) -> None:
    headings = [heading for heading in rows.columns[: rows.get_column_index("verdict")] if heading != "member"]
    for row in rows.iter_rows(named=True):
        parts = [(*heading.rstrip("]").partition(" [")[::2], row[heading]) for heading in headings]
        alone = jobun.check(procedure, shared | {name: f"{value} {unit}".strip() for name, unit, value in parts})
        np.testing.assert_equal((row["verdict"], row["ratio"]), (alone.verdict, alone.ratio))


def stainless(folder: Path) -> Iterator[Row]:
    source, target = folder / "members.csv", folder / "results.csv"
    _members(0).write_csv(source)

    def ours() -> None:
        with contextlib.redirect_stdout(io.StringIO()):
            command(["batch", str(_case(folder)), str(source), "-o", str(target)])

    ours()
    results = pl.read_csv(target, schema_overrides={"message": pl.String})
    _same_as_check("stainless/h-column", _STAINLESS, results.gather_every(5000))
    own, bare = best(5, ours, lambda: (pl.read_csv(source), results.write_csv(folder / "bare.csv")))
    work = "`stainless/h-column`, a million rows over 50 sections, CSV to CSV"
    yield work, f"{own:.2f} s", f"polars only reading and writing: {bare:.2f} s", f"{own / bare:.2f} × the time"


def thinwall(folder: Path) -> Iterator[Row]:
    chance, count = np.random.default_rng(2), 100_000
    ranges = {"t [mm]": (0.6, 2.3), "N [kN]": (0, 30), "M [kN*m]": (0.05, 2)}
    table = {heading: chance.uniform(*between, count).round(3) for heading, between in ranges.items()}
    sample = jobun.batch("thinwall/rectangle", table, _TUBE).head(200)
    own, loop = best(
        3,
        lambda: jobun.batch("thinwall/rectangle", table, _TUBE),
        lambda: _same_as_check("thinwall/rectangle", _TUBE, sample),
    )
    peer = f"a loop over `jobun.check`, on 200 rows: {_rate(200, loop)}"
    work = "`thinwall/rectangle`, 100,000 rows with a root search"
    yield work, _rate(count, own), peer, f"{loop / 200 / (own / count):.0f} × the speed"


def scale(folder: Path) -> Iterator[Row]:
    for form in ("csv", "parquet"):
        measured = []
        for millions in (1, 10):
            source, target = folder / f"members.{form}", folder / f"results.{form}"
            getattr(pl.concat([_members(0).lazy()] * millions), f"sink_{form}")(source)
            start = time.perf_counter()
            arguments = [sys.executable, "-c", _WITH_PEAK, "batch", str(_case(folder)), str(source), "-o", str(target)]
            peak = subprocess.run(arguments, capture_output=True, text=True, check=True).stdout.split()[-1]
            seconds = time.perf_counter() - start
            verdicts = getattr(pl, f"scan_{form}")(target).group_by("verdict").len().collect(engine="streaming")
            measured.append((seconds, int(peak) / 1024, {word: count / millions for word, count in verdicts.rows()}))
        (one, small, counts), (ten, large, tenfold) = measured
        np.testing.assert_equal(tenfold, counts)
        name = {"csv": "CSV", "parquet": "Parquet"}[form]
        work = f"Ten million such stainless rows, {name} to {name}, whole command"
        yield (
            work,
            f"{ten:.1f} s, {large:.0f} MB",
            f"one million: {one:.2f} s, {small:.0f} MB",
            f"{ten / one:.1f} × the time",
        )


def main(chosen: Sequence[str] = ()) -> None:
    parts = {part.__name__: part for part in (column, stainless, scale, thinwall)}
    print("| Work | jobun | Beside | Result |\n|---|---|---|---|")
    for name in chosen or parts:
        with tempfile.TemporaryDirectory() as folder:
            for row in parts[name](Path(folder)):
                print("| " + " | ".join(row) + " |", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:])
