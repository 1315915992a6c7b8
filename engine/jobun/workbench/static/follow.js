// The panel beside the sheet: a value's chain, or a clause's page.

import { ask } from "./api.js";
import { button, byId, el, fill, iconButton, typeset } from "./dom.js";
import { SHARED, fieldNamed } from "./fields.js";
import { goTo } from "./form.js";
import { on, state, subject } from "./state.js";
import { word } from "./words.js";

const VALUE = /^(s|load\d+)-/; // the sheet's anchors of values and checks
const RANKED = 8;

const panel = byId("follow");
let trail = [];
let turn = 0;
let opener = null;

const anchorOf = link => link.getAttribute("href").slice(1);
const onSheet = anchor => byId("sheet").querySelector(`#${CSS.escape(anchor)}`);

export function markFollowable(sheet) {
  const mark = (element, kind, target) => {
    if (!element || !target || !element.textContent.trim()) return;
    element.dataset[kind] = target;
    element.tabIndex = 0;
    element.role = "button";
  };
  for (const step of sheet.querySelectorAll(".step")) {
    const anchor = VALUE.test(step.id) ? step.id : [...step.querySelectorAll("[id]")].find(part => VALUE.test(part.id))?.id;
    mark(step.querySelector(".what"), "chain", anchor);
    const reference = step.querySelector(".ref");
    if (reference?.firstChild?.nodeType === Node.TEXT_NODE) reference.prepend(el("span", {}, reference.firstChild));
    if (!reference?.firstElementChild?.matches("a")) mark(reference?.firstElementChild, "page", step.dataset.clause);
  }
  for (const value of sheet.querySelectorAll(".values > [id], .items > [id], td > [id]")) {
    if (VALUE.test(value.id)) mark(value, "chain", value.id);
  }
  // The summary's rows name their clauses, and link to their checks.
  for (const link of sheet.querySelectorAll("td:nth-child(n + 3) > a[href*='@']")) {
    const cell = link.closest("tr").cells[1];
    if (!cell.children.length) fill(cell, el("span", {}, [...cell.childNodes]));
    mark(cell.firstElementChild, "page", onSheet(anchorOf(link))?.closest("[data-clause]")?.dataset.clause);
  }
}

function follow(event) {
  const link = event.target.closest("a[href^='#']");
  const marked = event.target.closest("[data-chain], [data-page]");
  const step = event.currentTarget !== panel && getSelection().isCollapsed && event.target.closest(".line[id], .step[id]");
  const anchor = link ? anchorOf(link) : (marked?.dataset.chain ?? (step ? step.id : ""));
  if (link) event.preventDefault();
  const fresh = event.currentTarget !== panel;
  if (link && anchor.startsWith("clause:")) visit({ clause: anchor.slice("clause:".length) }, fresh);
  else if (!link && marked?.dataset.page) visit({ clause: marked.dataset.page }, fresh);
  else if (VALUE.test(anchor)) visit({ anchor }, fresh);
  else if (link) reveal(anchor);
}

function reveal(anchor) {
  const target = onSheet(anchor);
  if (!target) return;
  target.scrollIntoView({ block: "center" });
  target.animate([{ background: "#ffe680" }, { background: "transparent" }], 2500);
}

function visit(place, fresh = false) {
  if (fresh) [trail, opener] = [[], document.activeElement];
  trail.push(place);
  show(true);
}

export function closeFollow() {
  const hadFocus = panel.contains(document.activeElement);
  [trail, turn, panel.hidden] = [[], turn + 1, true];
  if (hadFocus) (opener?.isConnected ? opener : byId("result")).focus({ preventScroll: true });
}

function frame(title, ...content) {
  const goBack = () => {
    trail.pop();
    show(true);
  };
  const back = trail.length > 1 && iconButton("←", word("back"), goBack);
  const close = iconButton("×", word("close"), closeFollow);
  fill(panel, el("header", {}, back, el("h2", {}, title), close), el("div.sheet", {}, content));
}

async function show(focus = false) {
  const [place, mine] = [trail.at(-1), ++turn];
  const title = word(place.clause ? "clause" : "chain");
  frame(title, el("p.quiet", {}, word("pending")));
  panel.hidden = false;
  if (focus) panel.focus({ preventScroll: true });
  try {
    const found = await ask(place.clause ? "clause" : "chain", { case: subject(), ...place });
    if (mine !== turn) return;
    if (place.clause) frame(`${title} · ${found.pack}`, typeset("div.page", found.page));
    else frame([title, !found.shared && found.load && ` · ${found.load}`], chain(found));
  } catch (error) {
    if (mine === turn) frame(title, el("p.ng", {}, error.message));
  }
}

const stated = node => (node.stated ? typeset("span.stated", node.stated) : el("span.stated", {}, node.text));

function summary(node) {
  const source = node.clause
    ? button(node.reference || word("clause"), () => visit({ clause: node.clause }), { class: "link", title: node.clause })
    : el("span.quiet", {}, word(`from ${node.origin ?? "output"}`));
  const mark = node.provenance && node.provenance !== "printed" && el("span.warn", {}, word(node.provenance), " ");
  return [stated(node), el("span.what", {}, node.title), el("span.source", {}, mark, source)];
}

function chain(found) {
  const { tree, nodes } = found;
  const levels = [el("div.chain")];
  for (const { key, depth, shown, hidden } of tree) {
    const node = nodes[key];
    const again = text => button(text, () => visit({ anchor: node.anchor }), { class: "link" });
    if (shown !== "here" || !(node.clause || node.needs.length)) {
      const leaf = el("div.leaf", {}, summary(node));
      if (node.clause) leaf.firstChild.replaceWith(again(stated(node)));
      levels[depth].append(leaf);
      continue;
    }
    levels[depth + 1] = el("div.below", {}, node.work && typeset("div", node.work), hidden && again(word("deeper", hidden)));
    const open = depth === 0 || (levels[depth].parentElement?.open && nodes[tree[0].key].needs.length === 1 && depth === 1);
    levels[depth].append(el("details", { open }, el("summary", {}, summary(node)), levels[depth + 1]));
  }
  return [levels[0], actions(found), influence(found), boundaries(found)];
}

function actions({ root, nodes, position, shared }) {
  const { anchor, kind, origin } = nodes[root];
  const field = !state.row && fieldNamed(root);
  const isOwn = field && !state.form.fields.some(other => other.item_of && root.startsWith(`${other.item_of}.`));
  const then = action => () => {
    closeFollow();
    action();
  };
  const load = shared && kind !== "input" ? SHARED : position;
  return el(
    "div.links",
    {},
    onSheet(anchor) && button(word("on sheet"), then(() => reveal(anchor))),
    isOwn && origin !== "designation" && (!field.holder || kind === "input") &&
      button(word(kind === "input" ? "go to input" : "give this"), then(() => goTo(load, root))),
  );
}

function influence({ influence: ranked, nodes }) {
  const inputs = ranked?.inputs.filter(({ up, down }) => up !== 0 || down !== 0).slice(0, RANKED) ?? [];
  if (!inputs.length) return null;
  const most = Math.max(...inputs.map(({ effect }) => Math.abs(effect ?? 0))) || 1;
  const figure = effect => (effect === null ? word("jump") : `${effect < 0 ? "−" : "+"}${Math.abs(effect).toFixed(3)}`);
  const rows = inputs.map(({ key, effect, up, down }) => {
    const bar = el("span.bar", { style: `--share:${Math.abs(effect ?? 0) / most}` });
    const kink = up !== down && el("div.quiet", {}, word("kink", figure(up), figure(down)));
    const cells = [el("td", {}, stated(nodes[key])), el("td", {}, nodes[key].title, kink), el("td.r", {}, figure(effect))];
    return el("tr", {}, cells, el("td", {}, bar));
  });
  return [el("h3", {}, word("influence")), el("table", {}, el("tbody", {}, rows)), ranked.held?.length !== 0 && ranked.held && el("p.quiet", {}, word("held"))];
}

function boundaries({ boundaries: near }) {
  const line = ({ margin, text, clause }) =>
    el("li", {}, `${(100 * margin).toFixed(1)} %: ${text} `, button(clause, () => visit({ clause }), { class: "link" }));
  return near.length && [el("h3", {}, word("boundaries")), el("ul", {}, near.slice(0, RANKED).map(line))];
}

for (const holder of [byId("sheet"), panel]) holder.addEventListener("click", follow);
byId("sheet").addEventListener("keydown", event => {
  if (!["Enter", " "].includes(event.key) || event.target.role !== "button") return;
  event.preventDefault();
  event.target.click();
});
document.addEventListener("keydown", event => {
  if (event.key === "Escape" && !event.isComposing && !byId("dialog").open) closeFollow();
});
on("outdated", () => {
  turn += 1;
  if (trail.length) frame(word(trail.at(-1).clause ? "clause" : "chain"), el("p.quiet", {}, word("pending")));
});
on("answered", answer => trail.length && (answer.sheet ? show() : frame(word("chain"), el("p.quiet", {}, word("no result")))));
