// The rows of the form: one for each value, list and item, at any depth.
//
// A group is a mapping in the case: {slot, holder, prefix, load, rows}. `holder` is the list whose symbols it may
// give ("" at the top), `prefix` leads its keys ("storeys.1.") and `load` is its load's position, or SHARED.

import { pick } from "./dialog.js";
import { button, el, iconButton, onTyped, typeset } from "./dom.js";
import { emit, entry, item, remember, state } from "./state.js";
import { word } from "./words.js";

export const SHARED = -1;
const FEW_DEFAULTS = 2; // an item with more optional inputs than this offers them instead of showing them

// Rows that were asked for by name, and so are shown though empty.
export const added = new Set();
export const idOf = (load, key) => `${load}:${key}`;

const withoutItems = key => key.split(".").filter(part => !/^\d+$/.test(part)).join(".");
const fieldsOf = holder => state.form.fields.filter(field => field.holder === holder);
export const fieldNamed = key => state.form.fields.find(field => field.name === withoutItems(key));
export const titleOf = field => field.title + (field.within.length ? ` (${field.within.join(", ")})` : "");

export function groupRows(group) {
  const own = fieldsOf(group.holder);
  const usual = own.filter(field => field.usual);
  const optional = usual.filter(field => field.default);
  const standing = group.holder && optional.length > FEW_DEFAULTS ? usual.filter(field => !field.default) : usual;
  const written = [...(group.slot.get()?.keys() ?? [])].filter(key => key !== "claimed" || group.holder || group.load === SHARED);
  const start = idOf(group.load, group.prefix);
  const asked = [...added].filter(id => id.startsWith(start)).map(id => id.slice(start.length));
  const isOwn = key => own.some(field => field.key === key);
  const keys = [...usual.map(field => field.key), ...written, ...asked.filter(isOwn)];
  const wanted = key => standing.some(field => field.key === key) || written.includes(key) || asked.includes(key);
  return [...new Set(keys)].filter(wanted).map(key => {
    const field = fieldNamed(group.holder ? `${group.holder}.${key}` : key);
    return row(group, key, field, !standing.includes(field) || key !== field.key);
  });
}

function row(group, key, field, removable) {
  const slot = entry(group.slot, key);
  const full = group.prefix + key;
  const id = idOf(group.load, full);
  const note = el("div.note", { id: `note ${id}`.replaceAll(" ", "_") });
  const made = { id, key: full, load: group.load, field, slot, note, top: !group.prefix, removable };
  const remove = iconButton("×", `${word("remove")}: ${full}`, () => {
    remember();
    slot.set(undefined);
    added.delete(id);
    emit("rearranged");
  });
  const value = slot.get();
  const shape = { list: Array.isArray(value), item: value instanceof Map }[field?.kind] ?? typeof value === "string";
  if (value !== undefined && !shape) {
    made.element = el("div.row", {}, el("code.what", {}, key), el("code", {}, flat(value)), remove, note);
  } else if (field?.kind === "list" || field?.kind === "item") {
    const content = (field.kind === "list" ? listContent : itemContent)(group, made);
    const head = el("div.head", {}, el("span", {}, field.title, " ", el("code", {}, key)), content.tools, removable && remove);
    made.element = el("div.nest", { role: "group", "aria-label": field.title }, head, note, content.body);
  } else {
    made.control = control(made);
    const name = field?.math && key === field.key ? typeset("span", field.math) : key !== field?.key && el("code", {}, key);
    const label = el("label", { for: made.control.id, title: key }, el("span.what", {}, field && titleOf(field)), name);
    const help = field?.patterns.length && el("div.help", {}, field.patterns.map(pattern));
    // Within an item there is little room, and emptying a field does the same.
    const offersRemoval = removable && (!group.prefix || !field || value === "");
    made.element = el("div.row", {}, label, made.control, offersRemoval && remove, note, help);
  }
  made.element.dataset.row = id;
  group.rows.set(id, made);
  return made.element;
}

const pattern = text => el("span", {}, text.split(/_([A-Za-z0-9]+)/).map((part, at) => (at % 2 ? el("sub", {}, part) : part)));

function flat(value) {
  if (value instanceof Map) return `{${[...value].map(([key, inner]) => `${key}: ${flat(inner)}`).join(", ")}}`;
  return Array.isArray(value) ? `[${value.map(flat).join(", ")}]` : value;
}

function choicesOf(field) {
  return field?.kind === "boolean" ? ["true", "false"].map(flag => [flag, word(flag)]) : (field?.choices ?? []);
}

export const titled = (field, value) => choicesOf(field).find(([choice]) => choice === value)?.[1] ?? value;

function control({ id, key, field, slot, note }) {
  const value = slot.get() ?? "";
  const choices = choicesOf(field);
  const attributes = { id: `field ${id}`.replaceAll(" ", "_"), name: key, "aria-describedby": note.id };
  let input;
  if (choices.length) {
    const foreign = value && !choices.some(([choice]) => choice === value) ? [[value, value]] : [];
    const options = [["", ""], ...choices, ...foreign].map(([choice, title]) => el("option", { value: choice }, title));
    input = el("select", attributes, options);
  } else {
    const list = field?.catalogue.length ? `catalogue-${field.name}` : null;
    input = el("input", { ...attributes, list, spellcheck: "false", autocapitalize: "off", title: field?.range || null });
  }
  input.value = value;
  return bound(input, slot);
}

export function bound(input, slot) {
  const changed = () => {
    slot.set(input.value.trim() || undefined);
    emit("changed");
  };
  return onTyped(input, () => emit("settled"), changed);
}

function inner(group, slot, holder, prefix) {
  const within = { ...group, slot, holder, prefix };
  const offered = fieldsOf(holder).length > 1 && iconButton("＋", word("add input"), () => offer(within, word("add input")));
  return { offered, rows: groupRows(within) };
}

function itemContent(group, { key, field, slot }) {
  const { offered, rows } = inner(group, slot, field.item_of, `${key}.`);
  return { tools: offered, body: el("div.item", {}, el("div.rows", {}, rows)) };
}

function listContent(group, { key, field, slot }) {
  const items = slot.get() ?? [];
  const change = (edit, focus) => () => {
    remember();
    edit();
    slot.set(items.length ? items : undefined);
    for (const id of added) if (id.startsWith(idOf(group.load, `${key}.`))) added.delete(id);
    emit("rearranged", idOf(group.load, focus));
  };
  const body = items.map((value, at) => {
    const name = `${key}.${at + 1}`;
    const remove = iconButton("×", `${word("remove")}: ${name}`, change(() => items.splice(at, 1), key));
    const number = el("span.number", {}, `${at + 1}`);
    if (Array.isArray(value)) return el("div.item", {}, number, el("code.rows", {}, flat(value)), remove);
    const empty = el("p.quiet", {}, word("nothing given"));
    const { offered, rows } = inner(group, item(slot, at, field.first), field.name, `${name}.`);
    return el("div.item", {}, number, el("div.rows", {}, rows.length ? rows : empty), el("span.tools", {}, offered, remove));
  });
  const blank = () => items.push(typeof items.at(-1) === "string" ? "" : new Map());
  const more = button(word("add item"), change(blank, `${key}.${items.length + 1}`), { class: "link" });
  more.ariaLabel = `${word("add item")}: ${key}`;
  return { tools: more, body };
}

// Lets the user choose, from all that the group may give, one more row.
export function offer(group, title) {
  const values = state.values?.[Math.max(group.load, 0)] ?? {};
  const valueOf = field => (Object.hasOwn(values, group.prefix + field.key) ? values[group.prefix + field.key] : "");
  const isShown = field => group.rows.get(idOf(group.load, group.prefix + field.key))?.element.hidden === false;
  const option = field => ({
    name: field.key,
    content: [typeset("span.symbol", field.math), el("span.what", {}, titleOf(field)), el("span", {}, field.kind !== "list" && titled(field, valueOf(field)))],
    choose() {
      const id = idOf(group.load, group.prefix + field.key);
      const slot = entry(group.slot, field.key);
      const shared = group.load !== SHARED && !group.prefix && state.case.get("inputs")?.get?.(field.key);
      added.add(id);
      if (shared && typeof shared !== "string") slot.set(structuredClone(shared));
      else if (field.kind === "list") slot.set(Array.from({ length: Number(valueOf(field)) || 1 }, () => new Map()));
      emit("rearranged", id);
    },
  });
  const fields = fieldsOf(group.holder).filter(field => !isShown(field));
  const isInput = field => (field.usual && !field.computed) || field.kind === "item" || field.kind === "list";
  const groups = [
    ["usual inputs", fields.filter(isInput)],
    ["on the path", fields.filter(field => !isInput(field) && valueOf(field))],
    ["other values", fields.filter(field => !isInput(field) && !valueOf(field))],
  ];
  if (title === word("give")) groups.unshift(groups.splice(1, 1)[0]);
  pick(title, groups.map(([heading, found]) => [word(heading), found.map(option)]));
}
