// The one modal dialog, and a searchable list in it.

import { button, byId, el, fill, iconButton, onTyped } from "./dom.js";
import { word } from "./words.js";

export const closeDialog = () => byId("dialog").close();

export function showDialog(title, ...content) {
  const dialog = byId("dialog");
  dialog.ariaLabel = title;
  fill(dialog, el("header", {}, el("h2", {}, title), iconButton("×", word("close"), closeDialog)), content);
  dialog.showModal();
}

const loose = text => text.normalize("NFKC").toLowerCase();

// `groups` are [heading, options]; an option is {content, name, choose}. The search prefers an exact name.
export function pick(title, groups) {
  const list = el("div.options");
  const search = el("input", { type: "search", placeholder: word("search"), "aria-label": word("search"), autofocus: true });
  const made = groups.map(([heading, options]) => [heading, options.map(optionButton)]);

  function filter() {
    const wanted = loose(search.value).split(/\s+/);
    const fits = option => wanted.every(part => loose(option.textContent).includes(part));
    const found = made.map(([heading, options]) => [heading, options.filter(fits)]).filter(([, options]) => options.length);
    fill(list, found.length ? found.map(([heading, options]) => [el("h3", {}, heading), options]) : el("p", {}, word("no match")));
  }

  function move(event) {
    if (event.isComposing) return;
    const options = [...list.querySelectorAll("button")];
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) (options[options.indexOf(event.target) + step] ?? search).focus();
    else if (event.key === "Enter" && event.target === search) {
      (options.find(option => option.value === search.value.trim()) ?? options[0])?.click();
    } else return;
    event.preventDefault();
  }

  filter();
  showDialog(title, el("div.picker", { onkeydown: move }, onTyped(search, filter), list));
}

function optionButton({ content, name, choose }) {
  const chosen = () => {
    closeDialog();
    choose();
  };
  return button([content, el("code", {}, name)], chosen, { value: name });
}
