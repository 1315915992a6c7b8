// The case on the screen. Mappings are Maps, which keep their order whatever their keys.

const KEY = "jobun.workbench";
const UNDONE = 50;

export const encode = value => JSON.stringify(value, (_, item) => (item instanceof Map ? { pairs: [...item] } : item));
export const decode = text =>
  JSON.parse(text, (_, item) => (Array.isArray(item?.pairs) && item.pairs.every(Array.isArray) ? new Map(item.pairs) : item));

export const state = {
  lang: navigator.languages.find(tag => /^(ja|en)/.test(tag))?.slice(0, 2) ?? "en",
  case: null,
  source: "", // the text of the opened file, for its comments
  file: "",
  row: null, // a table's row, while its sheet stands in for the form's
  form: null, // the procedure's fields, from the server
  values: null, // of the last result, for each load
  columns: [], // the inputs that the table in view gives
};

export const subject = () => state.row?.case ?? state.case;

const events = new EventTarget();
export const on = (name, handler) => events.addEventListener(name, event => handler(event.detail));
export const emit = (name, detail) => events.dispatchEvent(new CustomEvent(name, { detail }));

const snapshot = () => encode({ case: state.case, source: state.source, file: state.file });

// Each tab keeps its own form. A new tab starts from the one that was changed last.
export function keep() {
  const kept = encode({ lang: state.lang, case: state.case, source: state.source, file: state.file });
  for (const store of ["sessionStorage", "localStorage"]) {
    try {
      window[store].setItem(KEY, kept);
    } catch {
      if (store === "sessionStorage") emit("unkept");
    }
  }
}

export function restore() {
  try {
    const kept = decode(sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY));
    if (["en", "ja"].includes(kept.lang)) state.lang = kept.lang;
    if (kept.case instanceof Map) Object.assign(state, { case: kept.case, source: kept.source, file: kept.file });
  } catch {
    // Nothing is kept, or storage is turned off.
  }
}

const history = [];
export const canUndo = () => history.length > 0;

// To be called before anything that throws typed values away.
export function remember() {
  if (state.case) history.push(snapshot());
  history.splice(0, history.length - UNDONE);
}

export function undo() {
  Object.assign(state, decode(history.pop()));
  emit("replaced");
}

export function replaceCase(data, source = "", file = "") {
  remember();
  Object.assign(state, { case: data, source, file });
  emit("replaced");
}

// A slot is a place in the case that may not exist yet. Setting undefined empties it.
export const root = { get: () => state.case, set() {} };

export function entry(parent, key, { keepEmpty = false } = {}) {
  return {
    get: () => (parent.get() instanceof Map ? parent.get().get(key) : undefined),
    set(value) {
      const map = parent.get() instanceof Map ? parent.get() : new Map();
      if (value === undefined || (value instanceof Map && !value.size && !keepEmpty)) map.delete(key);
      else map.set(key, value);
      parent.set(map);
    },
  };
}

// An item of a list. One that was written as a single value, for the symbol `first`, stays so while it can.
export function item(list, at, first) {
  return {
    get() {
      const value = list.get()[at];
      return typeof value === "string" ? new Map(value ? [[first, value]] : []) : value;
    },
    set(map) {
      const single = typeof list.get()[at] === "string" && [...map.keys()].every(key => key === first);
      list.get()[at] = single && typeof (map.get(first) ?? "") === "string" ? (map.get(first) ?? "") : map;
    },
  };
}
