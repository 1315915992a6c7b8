// Lays the server's answer over the form: which rows show, and what stands in and beside each.

import { button, el, fill } from "./dom.js";
import { SHARED, added, fieldNamed, idOf, titled } from "./fields.js";
import { state } from "./state.js";
import { word } from "./words.js";

const BARE_NUMBER = /^[-+−]?[\d.,]+(e[-+]?\d+)?$/i;

const mapOf = value => (value instanceof Map ? value : new Map());
const loadsOf = () => [...mapOf(state.case.get("loads")).values()];
const gives = (values, key) => [...values.keys()].some(name => `${key}.`.startsWith(`${name}.`));

const called = key => (fieldNamed(key)?.math === "" ? fieldNamed(key).title : key);

export function badge(result = null, element = el("span")) {
  element.className = `badge ${result?.verdict ?? ""}`;
  return fill(element, result?.verdict && [result.ratio && `${result.ratio} `, word(result.verdict)]);
}

export function annotate(view) {
  const answers = view.answer?.loads ?? [];
  const loads = loadsOf();
  const byLoad = new Set(loads.flatMap(load => [...load.keys()]));
  const missing = missingRows(answers, loads, byLoad);
  const wanted = new Set([...missing].flatMap(([id, instead]) => [id, ...instead.map(key => id.replace(/:.*/, ":") + key)]));
  let spare = 0;
  for (const row of view.rows.values()) {
    const own = row.load === SHARED ? answers : answers.slice(row.load, row.load + 1);
    if (row.top && !row.removable) {
      const needed = wanted.has(row.id) || added.has(row.id) || row.slot.get() !== undefined || isOnPath(view, row, byLoad);
      const offered = row.load === SHARED && view.showAll;
      row.element.hidden = !needed && !offered && !row.element.contains(document.activeElement);
      spare += row.load === SHARED && !needed;
    }
    if (row.control) showEmpty(row, own);
    const users = row.load === SHARED ? answers.filter((_, at) => !gives(loads[at] ?? new Map(), row.key)) : own;
    const instead = missing.get(row.id);
    const ignores = load => load.verdict && load.verdict !== "out-of-scope" && load.unused.includes(row.key);
    if (state.columns.includes(row.key)) mark(row, "table", word("from table"));
    else if (instead) mark(row, "needed", instead.length ? word("needed or", instead.map(called).join(", ")) : word("needed"));
    else if (own.length && row.slot.get() && users.every(ignores)) mark(row, "remark", word("unused"));
    else if (users.some(load => load.overrides?.includes(row.key))) mark(row, "remark", word("override"));
    else mark(row, "");
  }
  for (const problem of view.answer?.problems ?? []) if (problem.kind !== "missing") showFault(view, problem, loads);
  view.badges.forEach((element, at) => badge(answers[at], element));
  if (view.more) {
    view.more.textContent = view.showAll ? word("show needed") : word("show all", spare);
    view.more.hidden = !spare;
  }
}

// Each missing input is asked for once: among the shared inputs if every load lacks it and none gives it.
function missingRows(answers, loads, byLoad) {
  const found = new Map();
  answers.forEach((answer, at) => {
    for (const [key, instead] of Object.entries(answer.missing ?? {})) {
      const isShared = gives(mapOf(state.case.get("inputs")), key) || answers.every(other => other.missing?.[key]);
      const isOwn = loads.length && (byLoad.has(key) || gives(loads[at] ?? new Map(), key) || !isShared);
      found.set(idOf(isOwn ? at : SHARED, key), instead);
    }
  });
  return found;
}

function isOnPath(view, { load, key, field }, byLoad) {
  if (load === SHARED) return !byLoad.has(key) && !field.computed && view.paths.some(path => path.has(key));
  return byLoad.has(key) && (!view.paths[load] || view.paths[load].has(key) || !view.answer?.loads[load]?.verdict);
}

// What an empty field stands for.
function showEmpty({ control, field, key, load, top }, answers) {
  const shared = load !== SHARED && top && mapOf(state.case.get("inputs")).get(key);
  const values = new Set(answers.map(answer => (Object.hasOwn(answer.values ?? {}, key) ? answer.values[key] : "")));
  const computed = field?.computed && values.size === 1 && [...values][0];
  const text =
    (typeof shared === "string" && word("shared", titled(field, shared))) ||
    (computed && control.value === "" && word("computed", titled(field, computed))) ||
    (field?.default && !field.computed && word("default", titled(field, field.default))) ||
    (field?.unit ? `… ${field.unit}` : "");
  if (control.options) {
    control.options[0].text = text || "—";
    control.title = control.selectedOptions[0].text;
  } else control.placeholder = text;
  control.classList.toggle("empty", control.value === "");
}

function mark(row, style, ...content) {
  row.note.className = `note ${style}`;
  row.element.dataset.mark = style;
  fill(row.note, content);
  row.control?.setAttribute("aria-invalid", style === "fault");
}

// The row of a key, or of the nearest list or item around it.
function rowOf(view, load, key) {
  for (let parts = key.split("."); parts.length; parts.pop()) {
    const row = view.rows.get(idOf(load, parts.join(".")));
    if (row) return row;
  }
  return null;
}

export function messageOf({ message, names }) {
  const lead = `${names.join(", ")}: `;
  const text = message.startsWith(lead) ? message.slice(lead.length) : message;
  return text.replace(/^(the|this|a|an|it) /, start => start[0].toUpperCase() + start.slice(1));
}

function showFault(view, problem, loads) {
  const placeOf = key => (gives(loads[problem.load] ?? new Map(), key) ? problem.load : SHARED);
  const rows = problem.names.map(key => rowOf(view, placeOf(key), key)).filter(Boolean);
  const told = rows.find(row => row.element.contains(document.activeElement)) ?? rows[0];
  for (const row of rows) {
    row.element.hidden = false;
    if (row !== told) mark(row, "fault");
  }
  if (!told) return;
  const typed = told.control?.value.normalize("NFKC").trim() ?? "";
  const lacksUnit = problem.kind === "input" && told.field?.unit && BARE_NUMBER.test(typed) && problem.message.includes("has no unit");
  if (lacksUnit) mark(told, "fault", word("fault unit"), " ", told.field.units.map(unit => remedy(told.control, `${typed} ${unit}`)));
  else {
    // The engine's messages are in English, so in Japanese the field's own rules come first.
    const { units = [], range = "" } = problem.kind === "input" && told.field ? told.field : {};
    const rules = [units.length && word("rule unit", units.join(", ")), range && word("rule range", range)];
    const lead = [problem.rule || word(`fault ${problem.kind}`), ...rules].filter(Boolean).join(" ");
    mark(told, "fault", lead && el("b", {}, lead), el("span", { lang: "en" }, messageOf(problem)));
  }
}

function remedy(control, text) {
  return button(text, () => {
    control.value = text;
    control.focus();
    control.dispatchEvent(new Event("input"));
  });
}
