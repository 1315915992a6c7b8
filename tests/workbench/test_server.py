"""What the server answers and refuses."""

import re
from pathlib import Path

import pytest
import yaml

from jobun.library import Library
from jobun.workbench import app
from jobun.workbench.case_data import from_page
from jobun.workbench.server import listen
from support.packs import write_pack

EXAMPLES = Path(__file__).parents[2] / "examples"
CASE = yaml.load((EXAMPLES / "stainless-column.yaml").read_text("utf-8"), yaml.BaseLoader)
SYMBOLS = "P: {unit: N, title: Load}"
CHECK = "- {id: '1', title: Check, check: P <= 10 * kN}"


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"host": "workbench.example"}, 403),
        ({"host": "127.0.0.1.example"}, 403),
        ({"origin": "http://workbench.example"}, 403),
        ({"origin": "null"}, 403),
        ({"host": "localhost:81", "origin": "http://localhost:82"}, 403),
        ({"host": "localhost:81", "origin": "http://localhost:81"}, 200),
    ],
)
def test_only_its_own_page_is_answered(ask, client, address, headers, status):
    assert ask("catalogue", headers=headers).status_code == client.get(address, headers=headers).status_code == status


def test_a_request_names_no_path(ask, client, address):
    for name in ("..%2Fapp.py", "%2e%2e", "app.py"):
        assert client.get(f"{address}static/{name}").status_code == 404
    assert "the case is empty" in ask("open", name=str(EXAMPLES / "stainless-column.yaml")).json()["message"]
    answer = ask("check", {"procedure": "../clauses/steel/column"}).json()
    assert "there is no procedure" in answer["problems"][0]["message"]


def test_uploads_are_limited(ask, monkeypatch):
    assert "at most 2 MB" in ask("open", upload=b"#" * 2_000_001).json()["message"]
    monkeypatch.setattr(app, "TABLE_BYTES", 1000)
    assert ask("batch", CASE, upload=b"1\n" * 1000).status_code == 413


@pytest.mark.parametrize(
    "body",
    [b"", b"[]", b"\xff", b"[" * 100_000, b'{"lang": "fr"}', b'{"case": 1}', b'{"case": {"pairs": [[1, 2]]}}'],
    ids=range(7),
)
def test_a_malformed_request_gets_a_message(client, address, body):
    response = client.post(f"{address}api/report", content=body)
    assert response.status_code == 400 and response.json()["message"]


def test_it_listens_on_this_machine_only_and_says_when_the_port_is_taken(command, tmp_path):
    with listen(0) as taken:
        host, port = taken.getsockname()
        status, _, message = command("serve", "--port", port, "--no-browser")
    assert host == "127.0.0.1" and status == 2 and f"port {port} is in use" in message
    assert "there is no port" in command("serve", "--port", 70000)[2]
    assert "pack.yaml" in command("serve", "--pack", tmp_path)[2]


def test_every_faulty_field_is_named_with_its_load(ask):
    loads = CASE["loads"] | {"ultimate": CASE["loads"]["ultimate"] | {"N": "1 m", "M_1": "much"}}
    answer = ask("check", CASE | {"loads": loads}).json()
    assert [(problem["load"], *problem["names"]) for problem in answer["problems"]] == [(1, "N"), (1, "M_1")]
    assert "sheet" not in answer and "verdict" not in answer


def test_a_broken_requirement_is_also_told_in_japanese(ask, serve, tmp_path):
    rule = "\n- {id: r, title: {en: It must push, ja: 圧縮とする}, require: P > 0}"
    at, case = serve(write_pack(tmp_path, SYMBOLS, CHECK + rule)), {"procedure": "p/main", "inputs": {"P": "-1 kN"}}
    (problem,) = ask("check", case, at=at, lang="ja").json()["problems"]
    assert problem["rule"] == "圧縮とする" and problem["names"] == ["P"] and "It must push" in problem["message"]


@pytest.mark.parametrize("broken", ["pack.yaml", "clauses.yaml"])
def test_a_broken_pack_says_why_and_leaves_the_others_working(ask, serve, tmp_path, broken):
    packs = [write_pack(tmp_path, SYMBOLS, CHECK, name=name) for name in ("bad", "good")]
    (packs[0] / broken).write_text("- {id: [")
    at, inputs = serve(*packs), {"inputs": {"P": "5 kN"}}
    assert broken in ask("check", {"procedure": "bad/main"} | inputs, at=at).json()["problems"][0]["message"]
    assert ask("check", {"procedure": "good/main"} | inputs, at=at).json()["ratio"] == "0.500"
    listed = [one["id"] for pack in ask("catalogue", at=at).json()["packs"] for one in pack["procedures"]]
    assert {"good/main", "steel/column"} <= set(listed)


def test_an_amendment_has_the_form_and_the_amended_pages(ask, serve, tmp_path):
    (amendment := tmp_path / "q").mkdir()
    (amendment / "pack.yaml").write_text("{format: 1, id: q, amends: p}")
    (amendment / "changes.yaml").write_text("- {id: '1', amend: replace, title: Stricter, check: P <= 4 * kN}")
    at, case = serve(write_pack(tmp_path, SYMBOLS, CHECK), amendment), {"procedure": "q/main", "inputs": {"P": "5 kN"}}
    assert "q/main" in ask("catalogue", at=at).text
    assert ask("check", case, at=at).json()["ratio"] == "1.250"
    assert "Stricter" in ask("clause", case, at=at, clause="p:1").json()["page"]


@pytest.mark.parametrize("procedure", Library().procedures())
def test_each_procedure_offers_its_examples_and_all_that_a_case_may_give(ask, procedure):
    program = Library().program(procedure)
    examples = ask("examples", {"procedure": procedure}).json()["examples"]
    answer = ask("check", from_page(examples[0]["case"])).json()
    stores = {node.symbol.item_of for node in program.nodes.values()}
    assert {field["name"] for field in answer["form"]["fields"]} == set(program.accepted) - stores
    assert "sheet" in answer and "sheet" in ask("check", from_page(examples[1]["case"])).json()


def test_links_on_a_sheet_lead_to_their_own_values(ask):
    sheet = ask("check", CASE).json()["sheet"]
    for anchor in sorted(set(re.findall(r'href="#((?:s|load\d+)-[^"]+)"', sheet)))[::4]:
        found = ask("chain", CASE, anchor=anchor).json()
        assert found["nodes"][found["symbol"]]["anchor"] == anchor


def test_an_analysis_is_followed_from_one_of_its_outputs(ask):
    case = from_page(ask("start", {"procedure": "frames/p-delta"}).json()["case"])
    found = ask("chain", case, anchor="s-@analysis").json()
    assert found["nodes"][found["tree"][1]["key"]]["kind"] == "analysis"
