"""A local cluster of processes gives the results of one process."""

from pathlib import Path

import numpy as np
import polars as pl
import pytest

import jobun
from support.packs import write_pack

distributed = pytest.importorskip("distributed")


def test_a_cluster_with_a_users_pack(tmp_path):
    symbols = "N: {unit: N, title: Load}\nA: {unit: mm^2, title: Area, above: 0}"
    pack = write_pack(tmp_path, symbols, "- {id: tie, title: Tie, check: N / A <= 235 * MPa}", name="ties")

    def work(seed, folder=None):
        chance = np.random.default_rng(seed)
        folder = folder or Path(distributed.get_worker().local_directory).parent / "ties"
        forces = chance.normal(300, 200, 2000)
        ties = jobun.batch("ties/main", {"N [kN]": forces}, packs=folder, A="2000 mm^2")
        tubes = jobun.batch(
            "thinwall/rectangle", {"N [N]": forces * 50}, b="100 mm", c="40 mm", t="0.8 mm", F="280 MPa", M="0.5 kN*m"
        )
        return ties, tubes

    here = [work(seed, pack) for seed in range(4)]
    options = {"n_workers": 2, "threads_per_worker": 2, "dashboard_address": None, "host": "127.0.0.1"}
    with distributed.Client(local_directory=str(tmp_path / "cluster"), **options) as client:
        client.register_plugin(distributed.UploadDirectory(str(pack), skip_words=()))
        there = client.gather(client.map(work, range(4)))
        with pytest.raises(jobun.JobunError, match="no procedure"):
            client.submit(jobun.batch, "ties/main", {"N [kN]": [1]}).result()
    for ours, theirs in zip(here, there, strict=True):
        assert [frame.rows() for frame in ours] == [frame.rows() for frame in theirs]
    ties = pl.concat(frames[0] for frames in there)
    assert (ties["verdict"] == "ng").equals(ties["N [kN]"] > 470)
    assert set(ties["verdict"]) == {"ok", "ng", "out-of-scope"}
