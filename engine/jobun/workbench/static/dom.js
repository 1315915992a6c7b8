// Building elements. A string child is always text; only `typeset` takes HTML, and only the server's.

export const byId = id => document.getElementById(id);

export function el(tag, attributes = {}, ...children) {
  const [name, ...classes] = tag.split(".");
  const element = document.createElement(name);
  element.classList.add(...classes.filter(Boolean));
  for (const [key, value] of Object.entries(attributes)) {
    if (key.startsWith("on")) element.addEventListener(key.slice(2), value);
    else if (value !== false && value != null) element.setAttribute(key, value === true ? "" : value);
  }
  return fill(element, ...children);
}

export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter(Boolean));
  return element;
}

export function button(content, onclick, attributes = {}) {
  return el("button", { type: "button", onclick, ...attributes }, content);
}

export function iconButton(sign, label, onclick) {
  return button(sign, onclick, { class: "icon", title: label, "aria-label": label });
}

export function typeset(tag, html) {
  const element = el(tag);
  element.innerHTML = html;
  return element;
}

// Calls `settled` after each change, but not while an input method is still composing.
export function onTyped(input, settled, changed = () => {}) {
  input.addEventListener("input", event => {
    changed();
    if (!event.isComposing) settled();
  });
  input.addEventListener("compositionend", () => {
    changed();
    settled();
  });
  return input;
}

export function download(blob, name) {
  const link = el("a", { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
