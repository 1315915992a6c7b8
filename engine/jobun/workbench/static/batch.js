// A table checked under the form's case. Its results go as soon as the form changes, and are made again when in view.

import { badge } from "./annotate.js";
import { ask, askForFile, noticing } from "./api.js";
import { button, byId, download, el, fill, iconButton, onTyped } from "./dom.js";
import { emit, on, state } from "./state.js";
import { word } from "./words.js";

const MOST_MB = 50; // the server's limit, told before the upload
const PAUSE = 400; // ms without typing before a table is checked again

const panel = byId("batch");
const listing = { start: 0, worst_first: true, search: "" };
let table = null; // {name, content}
let checked = null;
let token = "";
let turn = 0;
let busy = false;
let timer = null;

const stem = () => table.name.replace(/\.[^.]*$/, "");

export const takeTable = noticing(async file => {
  if (file.size > MOST_MB * 1e6) throw new Error(word("too large", file.name, MOST_MB));
  table = { name: file.name, content: await file.arrayBuffer() };
  Object.assign(listing, { start: 0, search: "" });
  outdate();
  emit("tab", "batch");
});

function outdate() {
  [checked, turn] = [null, turn + 1];
  show(table && el("p.quiet", {}, word("pending")));
}

export async function refreshBatch() {
  if (!table) return show();
  if (checked || busy || !panel.offsetParent) return;
  const mine = turn;
  busy = true;
  try {
    const found = await ask("batch", { case: state.case, name: table.name, table: token }, table.content);
    token = found.table;
    if (mine === turn) show(results((checked = found)));
  } catch (error) {
    if (mine === turn) show(el("p.fault", { role: "alert" }, error.message));
    tellColumns();
  }
  busy = false;
  if (mine !== turn) refreshBatch();
}

function show(content) {
  const chooser = el("input", { type: "file", id: "table-file", hidden: true, onchange: () => takeTable(chooser.files[0]) });
  const choose = button(word("choose table"), () => chooser.click());
  const hint = [el("b", {}, word("drop")), el("p", {}, word("batch hint")), el("p", {}, el("code", {}, headings().join(", ")))];
  const zone = table
    ? el("div.toolbar", {}, el("h2", {}, table.name), choose, checked && ["xlsx", "csv"].map(resultsButton))
    : el("div.drop", {}, hint, el("div.links", {}, choose, button(word("template"), template)));
  fill(panel, chooser, zone, content);
  if (checked) tellColumns();
}

function tellColumns() {
  const inView = checked && document.body.dataset.view === "batch";
  emit("columns", inView ? checked.columns.map(column => column.input) : []);
}

// Those of the values that the form holds.
function headings() {
  const loads = state.case?.get("loads");
  const groups = [state.case?.get("inputs"), ...(loads instanceof Map ? loads.values() : [])];
  const isGiven = key => groups.some(group => typeof group?.get?.(key) === "string");
  const fields = state.form?.fields.filter(field => !field.holder && isGiven(field.key)) ?? [];
  return fields.map(({ key, unit }) => (unit ? `${key} [${unit}]` : key));
}

function template() {
  download(new Blob([`\ufeff${[word("member"), ...headings()].join(",")}\r\n`]), "table.csv");
}

function resultsButton(format) {
  const save = noticing(async () => download(await askForFile("results", { table: token, format }), `${stem()}-results.${format}`));
  return button(`↓ ${format.toUpperCase()}`, save, { title: word("download", format), "data-results": format });
}

function results({ counts, notes, columns }) {
  const total = Object.values(counts).reduce((sum, count) => sum + count);
  const tally = Object.entries(counts).filter(([, count]) => count);
  const badges = tally.map(([verdict, count]) => el(`span.badge.${verdict}`, {}, `${word(verdict)} ${count.toLocaleString()}`));
  const named = ({ heading, input, reversed }) =>
    !input || (heading.split(/\s*[[(]/)[0] === input && !reversed) ? heading : `${heading} → ${reversed ? "−" : ""}${input}`;
  const fact = (label, found) => found.length && [el("dt", {}, word(label)), el("dd", {}, found.map(named).join(", "))];
  const [rows, pager] = [el("div.scroller", { tabindex: 0 }), el("span.pager")];
  let latest = 0;

  const list = noticing(async change => {
    const mine = ++latest;
    const page = await ask("rows", { table: token, ...Object.assign(listing, change) });
    if (mine !== latest) return;
    const head = [word("row"), word("verdict"), word("governing"), ...columns.map(column => column.heading)];
    const body = page.rows.map(row => tableRow(row, head.length));
    fill(rows, el("table", {}, el("thead", {}, el("tr", {}, head.map(text => el("th", {}, text)))), body));
    const end = page.start + page.rows.length;
    range.textContent = `${Math.min(page.start + 1, end)}–${end} / ${page.total.toLocaleString()}`;
    [earlier.disabled, later.disabled, size] = [page.start === 0, end >= page.total, page.size];
  });
  let size = 0;
  const range = el("span");
  const earlier = iconButton("‹", word("previous"), () => list({ start: Math.max(listing.start - size, 0) }));
  const later = iconButton("›", word("next"), () => list({ start: listing.start + size }));
  const search = el("input", { type: "search", value: listing.search, placeholder: word("search"), "aria-label": word("search") });
  const orders = ["worst first", "table order"].map((key, at) => el("option", { selected: listing.worst_first === !at }, word(key)));
  const order = el("select", { "aria-label": word("order"), onchange: () => list({ start: 0, worst_first: !order.selectedIndex }) }, orders);
  onTyped(search, () => list({ start: 0, search: search.value.trim() }));
  list({});
  return [
    el("p.counts", {}, el("b", {}, word("rows", total.toLocaleString())), badges),
    el("dl", {}, fact("read from table", columns.filter(({ input }) => input)), fact("passed through", columns.filter(({ input }) => !input))),
    notes.map(note => el("p.quiet", { lang: "en" }, note)),
    el("div.toolbar", {}, search, order, fill(pager, earlier, range, later)),
    rows,
  ];
}

function tableRow(row, width) {
  const open = noticing(async () => {
    const mine = turn;
    const found = await ask("row", { table: token, at: row.at });
    if (mine === turn) emit("row", found);
  });
  const number = el("button.link", { type: "button", "aria-label": word("open row", row.line) }, `${row.line}`);
  const cells = [number, badge(row), [row.governing, row.load && ` (${row.load})`], ...row.cells].map(cell => el("td", {}, cell));
  const message = row.message && el("tr.message", {}, el("td"), el("td", { colspan: width - 1 }, row.message));
  return el("tbody", { onclick: open }, el("tr", {}, cells), message);
}

on("tab shown", tellColumns);
on("case outdated", () => {
  clearTimeout(timer);
  if (table) outdate();
});
on("answered", () => {
  clearTimeout(timer);
  timer = setTimeout(refreshBatch, table ? PAUSE : 0);
});
