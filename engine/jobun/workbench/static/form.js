// The form: title block, inputs and loads. Typing never rebuilds it, so that focus and composition are kept.

import { annotate, badge } from "./annotate.js";
import { button, byId, el, fill, iconButton, onTyped } from "./dom.js";
import { SHARED, added, bound, groupRows, idOf, offer } from "./fields.js";
import { emit, entry, on, remember, root, state } from "./state.js";
import { word } from "./words.js";

const BLOCK = ["project", "member", "author", "checker", "date"];
const LOADS_OPEN = 6;

const view = { rows: new Map(), badges: [], more: null, showAll: false, answer: null, paths: [] };
const folded = new Map(); // by load's position, where the user has chosen
let detailsOpen = false;
let composing = false;
let overdue = false;

const loadsSlot = entry(root, "loads");
const loads = () => (loadsSlot.get() instanceof Map ? loadsSlot.get() : new Map());

export function resetForm() {
  Object.assign(view, { answer: null, paths: [], showAll: false });
  added.clear();
  folded.clear();
  state.values = null;
}

export function buildForm(focus) {
  overdue = composing;
  if (composing) return;
  const form = byId("form");
  const active = form.contains(document.activeElement) ? document.activeElement : null;
  const caret = active && [active.selectionStart, active.selectionEnd];
  const scrolled = form.scrollTop;
  Object.assign(view, { rows: new Map(), badges: [], more: null });
  fill(form, details(), state.form && [inputs(), [...loads().keys()].map(loadCard), catalogues()], footer());
  annotate(view);
  form.scrollTop = scrolled;
  const again = active?.id && byId(active.id);
  if (focus) focusRow(focus);
  else if (again) {
    again.focus({ preventScroll: true });
    if (caret[0] != null) again.setSelectionRange(...caret);
  } else if (active) byId("add-load")?.focus({ preventScroll: true });
}

export function showAnswer(answer) {
  view.answer = answer;
  // A fault or a stop cuts the path short. What was shown before then stays, so that rows do not jump about.
  view.paths = answer.loads.map((load, at) => {
    const whole = load.reads && load.verdict !== "out-of-scope";
    return new Set([...(load.reads ?? []), ...(whole ? [] : (view.paths[at] ?? []))]);
  });
  state.values = answer.loads.map(load => load.values);
  if (answer.form) buildForm();
  else annotate(view);
}

function focusRow(id) {
  const row = view.rows.get(id) ?? [...view.rows.values()].find(other => other.id.startsWith(`${id}.`));
  if (!row) return;
  row.element.hidden = false;
  (row.element.querySelector("input, select") ?? row.element.querySelector("button"))?.focus();
}

// Shows the field of an input, or a new one for a computed value, and puts the cursor in it.
export function goTo(load, key) {
  const own = [...([...loads().values()][load]?.keys() ?? [])].some(name => `${key}.`.startsWith(`${name}.`));
  const shared = view.rows.get(idOf(SHARED, key));
  const where = !loads().size || (!own && shared && !shared.element.hidden) ? SHARED : load;
  added.add(idOf(where, key));
  folded.set(where, false);
  emit("tab", "form");
  buildForm(idOf(where, key));
}

function details() {
  const text = (label, slot, name) => {
    const input = el("input", { id: `block-${name}`, name });
    input.value = slot.get() ?? "";
    return el("div.row.wide", {}, el("label", { for: input.id }, el("span.what", {}, label)), bound(input, slot));
  };
  const title = entry(root, "title");
  const titles =
    title.get() instanceof Map
      ? ["en", "ja"].map(lang => text(`${word("title")} (${lang})`, entry(title, lang), `title-${lang}`))
      : text(word("title"), title, "title");
  const ontoggle = event => (detailsOpen = event.target.open);
  const block = BLOCK.map(key => text(word(key), entry(root, key), key));
  return el("details.card", { open: detailsOpen, ontoggle }, el("summary", {}, word("details")), titles, block);
}

function inputs() {
  const group = { slot: entry(root, "inputs"), holder: "", prefix: "", load: SHARED, rows: view.rows };
  if (group.slot.get() === "") group.slot.set(undefined);
  const toggle = () => {
    view.showAll = !view.showAll;
    annotate(view);
  };
  view.more = button("", toggle, { class: "link", id: "show-all" });
  const give = button(word("give"), () => offer(group, word("give")), { class: "link", id: "give" });
  const heading = el("h2", {}, word(loads().size ? "shared inputs" : "inputs"));
  return el("section.card", { "data-load": SHARED }, heading, groupRows(group), el("div.links", {}, view.more, give));
}

function loadCard(first, at) {
  let name = first;
  const named = () => entry(loadsSlot, name, { keepEmpty: true });
  const slot = { get: () => named().get(), set: value => named().set(value) };
  const group = { slot, holder: "", prefix: "", load: at, rows: view.rows };
  const warning = el("div.note.fault");
  const input = el("input.name", { id: `load-name-${at}`, "aria-label": word("load name") });
  input.value = name;

  function rename() {
    const wanted = input.value.trim();
    const taken = !wanted || (wanted !== name && loads().has(wanted));
    warning.textContent = taken ? word("name taken", name) : "";
    if (taken) return;
    loadsSlot.set(new Map([...loads()].map(([other, values]) => [other === name ? wanted : other, values])));
    name = wanted;
    emit("changed");
  }
  onTyped(input, () => emit("settled"), rename).addEventListener("blur", () => {
    input.value = name;
    warning.textContent = "";
  });

  const isFolded = folded.get(at) ?? at >= LOADS_OPEN;
  const fold = iconButton(isFolded ? "▸" : "▾", word("fold"), () => {
    folded.set(at, !isFolded);
    buildForm();
  });
  Object.assign(fold, { id: `load-fold-${at}`, ariaExpanded: !isFolded });
  const copy = button(word("copy"), () => addLoad(slot.get()), { class: "link" });
  const remove = iconButton("×", `${word("remove")}: ${word("load")} ${at + 1}`, () => removeLoad(name));
  view.badges[at] = badge();
  const head = el("div.head", {}, fold, el("h2", {}, word("load")), input, view.badges[at], copy, remove);
  const more = button(word("add input"), () => offer(group, word("add input")), { class: "link" });
  return el("section.card.load", { "data-load": at }, head, warning, !isFolded && [groupRows(group), el("div.links", {}, more)]);
}

function addLoad(values = new Map()) {
  remember();
  const all = loads();
  const freeName = () => {
    let number = all.size + 1;
    while (all.has(`${number}`)) number += 1;
    return `${number}`;
  };
  if (!all.size) {
    // What was the only load becomes the first.
    const first = new Map();
    for (const { key } of state.form.fields.filter(field => field.by_load && !field.holder)) {
      const slot = entry(entry(root, "inputs"), key);
      if (slot.get() !== undefined) first.set(key, slot.get());
      slot.set(undefined);
    }
    all.set(freeName(), first);
  }
  const copied = structuredClone(values);
  copied.delete("claimed");
  loadsSlot.set(all.set(freeName(), copied));
  folded.set(all.size - 1, false);
  emit("rearranged");
  byId(`load-name-${all.size - 1}`).select();
  byId(`load-name-${all.size - 1}`).focus();
}

function removeLoad(name) {
  remember();
  entry(loadsSlot, name).set(undefined);
  resetForm();
  emit("rearranged");
}

function catalogues() {
  return state.form.fields
    .filter(field => field.catalogue.length)
    .map(field => el("datalist", { id: `catalogue-${field.name}` }, field.catalogue.map(value => el("option", { value }))));
}

function footer() {
  const known = ["format", "title", "procedure", "inputs", "loads", ...BLOCK];
  const others = new Set([...state.case.keys()].filter(key => !known.includes(key)));
  if ([...loads().values()].some(load => load.has("claimed"))) others.add("claimed");
  return [
    el(
      "div.links",
      {},
      state.form && button(word("add load"), () => addLoad(), { id: "add-load" }),
      button(word("as text"), () => emit("edit text"), { class: "link", id: "as-text" }),
      state.form && button(word("clear"), () => emit("clear"), { class: "link", id: "clear" }),
    ),
    others.size && el("p.quiet", {}, word("also kept", [...others].join(", "))),
  ];
}

byId("form").addEventListener("submit", event => event.preventDefault());
byId("form").addEventListener("compositionstart", () => (composing = true));
byId("form").addEventListener("compositionend", () => {
  composing = false;
  if (overdue) buildForm();
});
// Enter moves on, as in a spreadsheet. The Enter that confirms a composition does not.
byId("form").addEventListener("keydown", event => {
  if (event.key !== "Enter" || event.isComposing || event.keyCode === 229 || !event.target.matches("input")) return;
  event.preventDefault();
  const controls = [...byId("form").querySelectorAll("input, select")].filter(control => control.offsetParent);
  controls[controls.indexOf(event.target) + (event.shiftKey ? -1 : 1)]?.focus();
});
on("columns", columns => {
  state.columns = columns;
  annotate(view);
});
on("rearranged", focus => {
  view.answer = null;
  buildForm(focus);
});
