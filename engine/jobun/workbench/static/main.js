// Ties the page together: each change outdates the result at once, and asks for a new one when typing allows.

import { ask, askForFile, notice, noticing } from "./api.js";
import { refreshBatch, takeTable } from "./batch.js";
import { closeDialog, pick, showDialog } from "./dialog.js";
import { button, byId, download, el, fill } from "./dom.js";
import { closeFollow } from "./follow.js";
import { buildForm, resetForm, showAnswer } from "./form.js";
import { clearSheet, showPending, showResult } from "./result.js";
import { canUndo, emit, keep, on, replaceCase, restore, state, subject, undo } from "./state.js";
import { translatePage, word } from "./words.js";

const WATCH = 1000; // ms between looks at the packs on disk
const narrow = matchMedia("(max-width: 959px)");

let catalogue = { stamp: "", packs: [] };
let revision = 0; // of all that a result depends on
let wanted = -1;
let asking = false;
let answeredAt = ""; // the packs' stamp in the last answer
let lost = false;

function outdate({ sameCase = false } = {}) {
  revision += 1;
  if (!sameCase) {
    state.row = null;
    emit("case outdated");
    keep();
  }
  byId("undo").disabled = !canUndo();
  showPending();
  emit("outdated");
}

// One request at a time. An answer to inputs that have since changed is dropped.
async function check() {
  wanted = revision;
  if (asking || !state.case) return;
  asking = true;
  for (let asked = -1; asked !== wanted && wanted === revision; ) {
    asked = wanted;
    const answer = await ask("check", { case: subject(), form: state.form?.version ?? "" }).catch(failure);
    if (asked === revision) take(answer);
  }
  asking = false;
}

const failure = error => ({ loads: [], problems: [{ message: error.message, kind: "server", names: [] }] });

function take(answer) {
  answeredAt = answer.stamp ?? "";
  if (!state.row) {
    state.form = answer.form ?? state.form;
    showAnswer(answer);
  }
  showResult(answer);
  // With one pane at a time, a fault that stands beside no field would be out of sight.
  const unplaced = document.body.dataset.view === "form" && answer.problems.find(problem => !problem.names.length);
  notice("problem", unplaced ? unplaced.message : "");
  document.title = [state.file, state.form?.title, "jobun"].filter(Boolean).join(" · ");
  emit("answered", answer);
}

function showTab(tab) {
  if (tab === "form" && !narrow.matches) tab = document.body.dataset.view === "batch" ? "batch" : "sheet";
  if (tab !== "sheet") closeFollow();
  document.body.dataset.view = tab;
  for (const each of byId("tabs").children) each.ariaPressed = each.dataset.tab === tab;
  emit("tab shown", tab);
  if (tab === "batch") refreshBatch();
}

function showCase() {
  state.form = null;
  resetForm();
  closeFollow();
  clearSheet();
  buildForm();
  listProcedures();
  showTab(document.body.dataset.view === "batch" ? "batch" : "form");
  outdate();
  check();
}

async function readCatalogue() {
  catalogue = await ask("catalogue");
  notice("packs", catalogue.problems.map(problem => word("pack left out", problem)).join("\n"));
  listProcedures();
}

function listProcedures() {
  const current = state.case?.get("procedure") ?? "";
  const option = ({ id, title }) => el("option", { value: id }, title);
  const isListed = catalogue.packs.some(pack => pack.procedures.some(({ id }) => id === current));
  const groups = catalogue.packs.map(pack => el("optgroup", { label: pack.title }, pack.procedures.map(option)));
  fill(byId("procedure"), !isListed && option({ id: current, title: current || word("choose") }), groups).value = current;

  const link = ({ id, title }) => button([el("span", {}, title), el("code", {}, id)], () => start(id), { value: id });
  const card = pack => el("section.card", {}, el("h2", {}, pack.title, " ", el("small", {}, pack.edition)), pack.procedures.map(link));
  const resume = state.case && el("p", {}, button(word("resume"), () => showTab("form")));
  fill(byId("start"), el("h1", {}, word("choose")), el("p.quiet", {}, word("welcome")), resume, el("div.packs", {}, catalogue.packs.map(card)));
}

let starts = 0;
async function start(procedure) {
  const [empty, mine] = [new Map([["procedure", procedure]]), ++starts];
  document.body.ariaBusy = true;
  outdate();
  // If its pack is at fault, the check of the empty case says how.
  const found = await ask("start", { case: empty }).catch(() => ({ case: empty }));
  if (mine !== starts) return;
  document.body.ariaBusy = false;
  replaceCase(found.case);
}

const openCase = noticing(async file => {
  const found = await ask("open", { name: file.name }, await file.slice(0, 5e6).arrayBuffer());
  replaceCase(found.case, found.source, file.name);
});

function fileName(suffix, data = state.case) {
  const member = data.get("member") || data.get("procedure");
  const stem = (data === state.case && state.file.replace(/\.[^.]*$/, "")) || member.replace(/[\s\\/:*?"<>|]+/g, "-");
  return `${stem}.${suffix}`;
}

const caseFile = () => askForFile("save", { case: state.case, source: state.source });
const save = noticing(async () => download(await caseFile(), fileName("yaml")));

async function editText() {
  const text = el("textarea", { spellcheck: "false", autofocus: true, "aria-label": word("as text") }, await (await caseFile()).text());
  const fault = el("p.fault", { role: "alert" });
  const apply = async () => {
    try {
      const found = await ask("open", { name: fileName("yaml") }, text.value);
      closeDialog();
      replaceCase(found.case, found.source, state.file);
    } catch (error) {
      fault.textContent = error.message;
    }
  };
  showDialog(word("as text"), text, fault, el("div.links", {}, button(word("apply"), apply, { id: "apply" })));
}

async function chooseExample() {
  const { examples } = await ask("examples", { case: state.case });
  const option = example => ({ name: example.name, content: el("span.what", {}, example.title), choose: () => replaceCase(example.case) });
  const from = origin => examples.filter(example => (example.origin ?? "derived") === origin).map(option);
  pick(word("examples"), ["start", "printed", "derived"].map(origin => [word(`origin ${origin}`), from(origin)]));
}

async function watchPacks() {
  try {
    const { stamp } = await (await fetch("/api/stamp")).json();
    notice("server");
    if (state.case && (answeredAt ? answeredAt !== stamp : lost || (catalogue.stamp && catalogue.stamp !== stamp))) {
      answeredAt = stamp;
      outdate();
      check();
    }
    if (stamp !== catalogue.stamp) await readCatalogue();
    lost = false;
  } catch {
    lost = true;
    notice("server", word("no server"));
  }
  setTimeout(watchPacks, WATCH);
}

on("changed", () => outdate());
on("settled", check);
on("rearranged", () => {
  outdate();
  check();
});
on("replaced", showCase);
on("tab", showTab);
on("row", row => {
  state.row = row;
  clearSheet();
  showTab("sheet");
  byId("result").focus();
  outdate({ sameCase: true });
  check();
});
on("clear", () => {
  const kept = [...state.case].filter(([key]) => ["procedure", "edition", "amendments"].includes(key));
  replaceCase(new Map(kept));
});
on("edit text", noticing(editText));
on("unkept", () => notice("storage", word("unkept")));

const click = (id, handler) => byId(id).addEventListener("click", handler);
click("home", () => showTab("start"));
click("examples", noticing(chooseExample));
click("open", () => byId("case-file").click());
click("save", save);
click("undo", undo);
click("language", noticing(async () => {
  state.lang = state.lang === "ja" ? "en" : "ja";
  translatePage();
  outdate();
  check();
  await readCatalogue();
}));
click("tabs", ({ target }) => target.dataset.tab && showTab(target.dataset.tab));
click("reports", noticing(async ({ target }) => {
  const { format } = target.dataset;
  const name = fileName(format, subject());
  if (format) download(await askForFile("report", { case: subject(), format }), name);
}));
// Leaving a row's sheet gives the form its own result back.
on("tab shown", tab => {
  if (tab === "sheet" || !state.row) return;
  state.row = null;
  clearSheet();
  outdate({ sameCase: true });
  check();
});
byId("procedure").addEventListener("change", ({ target }) => start(target.value));
byId("case-file").addEventListener("change", async ({ target }) => {
  if (target.files[0]) await openCase(target.files[0]);
  target.value = "";
});
narrow.addEventListener("change", () => document.body.dataset.view === "form" && showTab("form"));
document.addEventListener("keydown", event => {
  if (event.key !== "s" || !(event.ctrlKey || event.metaKey) || !state.case) return;
  event.preventDefault();
  save();
});
document.addEventListener("dragover", event => event.dataTransfer.types.includes("Files") && event.preventDefault());
document.addEventListener("drop", event => {
  const [file] = event.dataTransfer.files;
  if (!file) return;
  event.preventDefault();
  (/\.ya?ml$/i.test(file.name) || !state.case ? openCase : takeTable)(file);
});

restore();
translatePage();
if (state.case) showCase();
watchPacks();
