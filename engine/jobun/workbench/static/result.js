// The verdict and the sheet. They count as current only from an answer to the very inputs on the screen.

import { badge, messageOf } from "./annotate.js";
import { button, byId, el, fill } from "./dom.js";
import { fieldNamed } from "./fields.js";
import { markFollowable } from "./follow.js";
import { goTo } from "./form.js";
import { emit, replaceCase, state } from "./state.js";
import { word } from "./words.js";

function setResult(result) {
  document.body.dataset.result = result;
  byId("sheet").inert = result !== "current";
  for (const report of byId("reports").children) report.disabled = result !== "current";
}

export function showPending() {
  setResult("pending");
  fill(byId("verdict"), el("span.badge", {}, word("pending")));
  const { row } = state;
  byId("row-banner").hidden = !row;
  if (!row) return;
  const back = button(word("to table"), () => emit("tab", "batch"));
  fill(byId("row-banner"), el("span", {}, word("row shown", row.label)), back, button(word("to form"), () => replaceCase(row.case)));
}

export function clearSheet() {
  fill(byId("sheet"));
  byId("problems").hidden = true;
  byId("result").scrollTop = 0;
}

export function showResult(answer) {
  byId("problems").hidden = Boolean(answer.sheet);
  if (!answer.sheet) {
    setResult("none");
    fill(byId("verdict"), el("span.badge.none", {}, word("no result")));
    showProblems(answer);
    return;
  }
  byId("sheet").innerHTML = answer.sheet;
  markFollowable(byId("sheet"));
  setResult("current");
  const ratio = answer.ratio && el("span.ratio", {}, el("small", {}, word("ratio")), " ", answer.ratio);
  const gauge = answer.ratio && el(`span.gauge.${answer.verdict}`, { style: `--ratio:${Number(answer.ratio) || 2}` });
  fill(byId("verdict"), badge({ verdict: answer.verdict }), " ", ratio, gauge, state.row && el("small.quiet", {}, state.row.label));
}

function showProblems({ problems, loads }) {
  const distinct = new Map();
  for (const problem of problems) {
    const id = problem.kind === "missing" ? problem.names.join() : problem.message;
    distinct.set(id, [...(distinct.get(id) ?? []), problem]);
  }
  const items = [...distinct.values()].map(alike => {
    const [problem] = alike;
    const where = loads.length > 1 && alike.length < loads.length && alike.map(({ load }) => loads[load]?.name).join(", ");
    const links = problem.names.map(key => {
      const label = [state.form && fieldNamed(key)?.title, " ", el("code", {}, key)];
      return button(label, () => goTo(problem.load, key), { class: "link", disabled: Boolean(state.row) });
    });
    const why = [problem.rule && el("div", {}, problem.rule), el("div", { lang: "en" }, messageOf(problem))];
    const text = problem.kind === "missing" ? [word("missing"), links] : [links, why];
    return el("li", {}, where && el("b", {}, `${where} `), text);
  });
  const heading = word(problems.some(problem => problem.names.length) ? "mend inputs" : "mend pack");
  fill(byId("problems"), el("h2", {}, heading), el("ul", {}, items));
}
