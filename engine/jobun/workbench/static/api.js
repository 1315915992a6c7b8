// Requests, and the notices that say why one failed.

import { byId, el, iconButton } from "./dom.js";
import { decode, encode, state } from "./state.js";
import { word } from "./words.js";

async function post(action, fields, upload) {
  const body = new Blob([encode({ lang: state.lang, ...fields }), "\n", upload ?? ""]);
  const response = await fetch(`/api/${action}`, { method: "POST", body }).catch(() => {
    throw new Error(word("no server"));
  });
  if (response.ok) return response;
  const refusal = await response.json().catch(() => ({ message: word("server fault") }));
  throw new Error(refusal.message);
}

export const ask = async (action, fields = {}, upload = null) => decode(await (await post(action, fields, upload)).text());
export const askForFile = async (action, fields) => (await post(action, fields)).blob();

// One notice for each topic. No text takes it away.
export function notice(topic, text = "") {
  const shown = byId("notices").querySelector(`[data-topic="${topic}"]`);
  if (shown?.firstChild.textContent === text) return;
  shown?.remove();
  const close = iconButton("×", word("close"), () => notice(topic));
  if (text) byId("notices").append(el("p", { "data-topic": topic }, el("span", {}, text), close));
}

export const noticing =
  action =>
  async (...values) => {
    notice("action");
    try {
      await action(...values);
    } catch (error) {
      notice("action", error.message);
    }
  };
