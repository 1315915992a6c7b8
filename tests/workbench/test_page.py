"""The workbench in Chromium."""

import json
from pathlib import Path

import pytest
import yaml

from jobun.library import Library
from support.packs import write_pack
from support.workbench import bench_at

EXAMPLES = Path(__file__).parents[2] / "examples"
STAINLESS = EXAMPLES / "stainless-column.yaml"
MARKUP = '<img src=x onerror="throw 1"> & <b>'
KEPT = f"""\
# Checked against the 2nd issue of the drawings.
title: {{en: '{MARKUP}', ja: 柱　C1}}
procedure: stainless/h-column
edition: "1"
inputs:
  section: H-400x400x13x21
  grade: SUS304N2A
  l: 6 m   # between floors
  k_c: 1.2
  k_b: 0.55
  sec.r: 22 mm
  colour: red
  stage: 短期
  M_1: 550 kN*m
  M_2: 400 kN*m
  Q: 158 kN
loads:
  10: {{N: 2500 kN, claimed: {{N_y: 7000 kN}}}}
  2: {{N: 2000 kN}}
  __proto__: {{N: 1000 kN}}
claimed: {{lambda_cx: 0.4490}}
columns: {{Axial: {{symbol: N, sign: -1}}}}
"""
SYMBOLS = """
P: {unit: N, title: Load}
R: {unit: N, default: 100 kN, title: '<i>Strength</i>'}
"""
SIDEWAYS = """() => [...document.querySelectorAll("#bar, #status, #form, #result")]
    .filter(part => part.scrollWidth > part.clientWidth + 1).map(part => part.id)"""
CHECK = "- {{id: '1', title: Strength check, check: {} * P <= R}}"


@pytest.fixture
def bench(browser, address):
    with bench_at(browser, address) as opened:
        yield opened


def read(text):
    return yaml.load(text, yaml.BaseLoader)


def ratio_on(bench):
    return float(bench.verdict.split()[-1])


def test_the_stainless_example_from_an_empty_form_to_the_record_of_the_command(bench, command, tmp_path):
    page = bench.page
    bench.choose("stainless/h-column")
    page.click("#clear")
    bench.settle()
    assert bench.verdict == "No result"
    assert "H-400x400x13x21" in bench.field("section").evaluate("field => [...field.list.options].map(o => o.value)")
    case = read(STAINLESS.read_text("utf-8"))
    bench.give(case["inputs"] | case["loads"]["short-term"])
    assert bench.verdict.startswith("OK") and round(ratio_on(bench), 2) == 0.97  # as the source prints it

    bench.give({"N": "3000 kN"})
    assert bench.verdict.startswith("NG") and ratio_on(bench) > 1
    bench.expect("#sheet .banner", "NG")

    bench.give({"N": "3000 mm", "l": "6"})
    assert "does not fit" in bench.row("N").text_content()
    assert bench.verdict == "No result" and page.is_disabled("[data-format=pdf]")
    bench.row("l").get_by_role("button", name="6 m", exact=True).click()
    bench.give({"N": "２５００ ｋＮ"})
    assert round(ratio_on(bench), 2) == 0.97

    saved = tmp_path / "saved.yaml"
    saved.write_bytes(bench.download("#save"))
    status, record, _ = command("check", saved, "--format", "json")
    assert status == 0 and json.loads(record) == json.loads(bench.download("[data-format=json]"))
    assert bench.download("[data-format=pdf]").startswith(b"%PDF")
    assert bench.download("[data-format=html]").decode() == command("check", saved, "--format", "html")[1]

    page.reload()
    bench.settle()
    assert bench.field("N").input_value() == "２５００ ｋＮ" and round(ratio_on(bench), 2) == 0.97


def test_an_opened_case_is_saved_with_nothing_lost_and_its_text_stays_text(bench, tmp_path):
    (path := tmp_path / "kept.yaml").write_bytes(KEPT.encode("cp932"))
    bench.open(path)
    assert "not an input" in bench.row("colour").text_content()
    assert bench.download("#save").decode() == KEPT
    bench.give({"l": "5 m"})
    bench.page.reload()
    bench.settle()
    saved = bench.download("#save").decode()
    assert repr(read(saved)) == repr(read(KEPT.replace("6 m ", "5 m ")))
    assert "l: 5 m  # between floors" in saved and saved.startswith("# Checked against")

    bench.row("colour").get_by_role("button").click()
    bench.settle()
    assert bench.page.text_content("#sheet h1") == MARKUP and not bench.page.locator("img").count()
    bench.page.click("#undo")
    bench.settle()
    assert bench.field("colour").input_value() == "red"


def test_the_form_asks_for_what_the_path_needs(bench):
    bench.choose("steel/beam")
    assert "h_p" not in bench.shown() and "I_w" not in bench.shown()
    bench.give({"loading": "uniform"})
    assert "Needed" in bench.row("h_p").text_content() and "h_p" in bench.shown()
    bench.give({"h_p": "0 mm"})
    before = ratio_on(bench)
    bench.pick(bench.page.locator("#give"), "M_buz")
    assert "computed" in bench.field("M_buz").get_attribute("placeholder")
    bench.page.keyboard.type("1000 kN*m")
    bench.settle()
    assert ratio_on(bench) < before and "in place of the clause" in bench.row("M_buz").text_content()


def test_loads_and_list_items_are_added_and_removed(bench):
    page = bench.page
    bench.choose("frames/p-delta")
    page.get_by_role("button", name="+ Add: spans").click()
    page.keyboard.type("6 m")
    page.get_by_role("button", name="+ Add: storeys").click()
    bench.give({"storeys.2.h": "4 m", "storeys.2.P": "1 kg"})
    assert "mass" in bench.row("storeys.2.P").text_content()
    bench.give({"storeys.2.P": "500 kN", "column.t_f": ""})
    assert "Needed" in bench.row("column.t_f").text_content()
    bench.give({"column.t_f": "20 mm"})
    page.get_by_role("button", name="Remove: storeys.1").click()
    inputs = read(bench.download("#save"))["inputs"]
    assert inputs["spans"][1:] == ["6 m"] and inputs["storeys"] == [{"h": "4 m", "P": "500 kN"}]

    bench.choose("steel/column")
    bench.give({"P_d": "1000 kN"})
    page.click("#add-load")
    page.keyboard.type("地震")
    bench.give({"P_d": "90000 kN"}, load=1)
    assert bench.verdict.startswith("NG") and "OK" in page.text_content('[data-load="0"] .badge')
    assert read(bench.download("#save"))["loads"] == {"1": {"P_d": "1000 kN"}, "地震": {"P_d": "90000 kN"}}


def test_a_late_answer_is_never_shown_as_current(bench):
    page, held = bench.page, []
    bench.open(STAINLESS)
    page.route("**/api/check", lambda route: held.append(route))
    with page.expect_request("**/api/check"):
        bench.field("N", 0).fill("100 kN")
    bench.field("N", 0).fill("9000 kN")
    with page.expect_request("**/api/check"):
        held[0].continue_()
    assert bench.verdict == "Calculating…" and page.is_disabled("[data-format=json]")
    assert page.evaluate("document.getElementById('sheet').inert") and not page.locator(".load .badge:visible").count()
    held[1].abort()
    bench.expect("#problems", "does not answer")
    assert bench.verdict == "No result"


def test_japanese_is_chosen_from_the_browser_and_composing_is_not_interrupted(browser, address):
    with bench_at(browser, address, locale="ja-JP") as bench:
        page, sent = bench.page, []
        bench.choose("stainless/h-column")
        assert "検定比" in bench.verdict
        page.on("request", lambda request: request.url.endswith("check") and sent.append(request))
        page.click("summary")
        page.focus("#block-member")
        keys = page.context.new_cdp_session(page)
        for text in ("は", "はし", "はしら"):
            keys.send("Input.imeSetComposition", {"text": text, "selectionStart": len(text), "selectionEnd": len(text)})
        assert bench.verdict == "計算中…" and not sent
        keys.send("Input.insertText", {"text": "柱"})
        bench.expect("#sheet .fields", "柱")
        assert page.evaluate("[document.activeElement.id, document.activeElement.value]") == ["block-member", "柱"]
        page.click("#language")
        bench.expect("#sheet", "Verdict")
        assert page.input_value("#block-member") == "柱"


def test_values_and_clause_numbers_are_followed_by_keyboard(bench):
    page = bench.page
    bench.open(STAINLESS)
    step = page.locator('#sheet .step[data-symbol="lambda_cx"]').first
    step.locator("[data-chain]").press("Enter")
    bench.expect("#follow .chain summary", "0.449")  # as the source prints it
    bench.expect("#follow table", "+1.000")  # it is proportional to the length
    page.keyboard.press("Escape")
    page.keyboard.press("Enter")
    page.get_by_role("button", name="Give a value instead", exact=True).click()
    assert page.evaluate("document.activeElement.name") == "lambda_cx"
    step.locator("[data-page]").press("Enter")
    bench.expect("#follow .page", step.get_attribute("data-clause"))
    link = page.locator("#follow .page a").first
    other = link.get_attribute("href").removeprefix("#clause:")
    link.click()
    bench.expect("#follow .page .quiet", other)


def test_a_dropped_table_gives_the_worst_rows_their_sheets_and_the_results(bench, command, tmp_path):
    page, case = bench.page, EXAMPLES / "building.yaml"
    rows = (EXAMPLES / "building-columns.csv").read_text(
        "utf-8"
    ) + "<b>C9</b>,01,G,long-term,H-300x300x10x15,4,-9000,1,1,1\n"
    (table := tmp_path / "forces.csv").write_text(rows, "utf-8")
    bench.open(case)
    page.evaluate(
        """text => {
            const dataTransfer = new DataTransfer();
            dataTransfer.items.add(new File([text], "forces.csv"));
            document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true}));
        }""",
        rows,
    )
    bench.expect(".scroller tbody", "<b>C9</b>")
    bench.expect(".counts", "NG 1")
    assert "from the table" in bench.row("N").text_content()
    command("batch", case, table, "-o", tmp_path / "results.csv")
    assert bench.download("[data-results=csv]") == (tmp_path / "results.csv").read_bytes()
    assert bench.download("[data-results=xlsx]").startswith(b"PK")

    page.fill("#batch [type=search]", "2c-a1")
    bench.expect(".scroller tbody", "2C-A1")
    listed = page.text_content(".scroller .badge").split()[0]
    page.click(".scroller tbody button")
    bench.expect("#verdict", listed)
    bench.expect("#sheet .fields", "2C-A1")
    page.get_by_role("button", name="Back to the table").click()
    bench.field("k_c").fill("")
    assert not page.locator(".scroller").count()
    bench.expect("#batch .fault", "k_c")


def test_a_users_pack_gets_a_form_and_its_edits_are_followed(browser, serve, tmp_path):
    pack = write_pack(tmp_path, SYMBOLS, CHECK.format(1))
    with bench_at(browser, serve(pack)) as bench:
        bench.choose("p/main")
        assert bench.shown() == ["P", "R"] and "<i>Strength</i>" in bench.row("R").text_content()
        bench.give({"P": "80 kN"})
        assert bench.verdict == "OK Ratio 0.800"
        (pack / "clauses.yaml").write_text(CHECK.format(1.5))
        bench.expect("#verdict", "NG Ratio 1.200")
        assert bench.page.evaluate("document.activeElement.name") == "P"
        (pack / "clauses.yaml").write_text(CHECK.format("gamma"))
        bench.expect("#problems", "clauses.yaml:1")
        assert bench.verdict == "No result" and bench.field("P").input_value() == "80 kN"
        (pack / "clauses.yaml").write_text(CHECK.format(0.5))
        bench.expect("#verdict", "OK Ratio 0.400")


def test_every_procedure_fits_an_upright_tablet(browser, address):
    with bench_at(browser, address, locale="ja-JP", width=768, height=1024) as bench:
        for procedure in Library().procedures():
            bench.choose(procedure)
            assert bench.page.get_attribute("body", "data-result") == "current", procedure
            for tab in ("form", "sheet"):
                bench.page.dispatch_event(f"[data-tab={tab}]", "click")
                assert not bench.page.evaluate(SIDEWAYS), procedure
