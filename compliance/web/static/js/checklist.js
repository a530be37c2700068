// The review of a strengthening. The rows stay while an answer is assessed, so that typing is not interrupted.

import { badge } from "./badges.js";
import { control } from "./controls.js";
import { button, fill, h } from "./dom.js";
import { strays } from "./fields.js";
import { idOf } from "./form.js";
import { checkRemarks } from "./panel.js";
import { t } from "./setup.js";
import { childOf, isFilled } from "./shape.js";
import { ruleSet } from "./store.js";

const states = () => ({ pass: t("web.item_met"), fail: t("web.item_not_met"), not_checked: t("web.item_open") });

export function checklistTab(form, actions) {
  const answers = childOf(form.field, "checklist");
  const [answerField, noteField] = ["answer", "note"].map((key) => childOf(answers.item, key));
  const slots = new Map();
  let applicable = [];
  let latest;

  function item(id) {
    const path = ["checklist", id];
    const topic = ruleSet().topics[id];
    const input = (field) => {
      const at = [...path, field.key];
      const own = control(field, form.get(at), { id: idOf(at) }, (text) => form.set(at, text));
      return form.place(h("div.field", null, h("label.label", { for: idOf(at) }, field.title), own), at);
    };
    slots.set(id, { state: h("span"), remarks: h("div.remarks") });
    return form.place(h(
      "section.card.question",
      { "data-item": id, "aria-label": topic.title },
      h("div.title", null, h("h3", null, topic.title), slots.get(id).state),
      topic.note && h("p.help", null, topic.note),
      slots.get(id).remarks,
      h("div.fields", null, input(answerField), input(noteField)),
    ), path);
  }

  function showStates() {
    for (const [id, { state, remarks }] of slots) {
      const own = latest?.checklist?.find((found) => found.id === id);
      fill(state, own && badge(own.tone, states()[own.verdict]));
      remarks.classList.toggle("outdated", !latest);
      if (!latest) continue;
      const open = own && { ...own, needs: own.needs.filter(({ field }) => !field.startsWith("checklist")) };
      const why = own?.value && button(t("web.against", own), () => actions.trail({ topic: id }), ".text");
      fill(remarks, own && [h("p.source", null, own.source), why, checkRemarks(open, actions)]);
    }
  }

  return {
    draw() {
      slots.clear();
      const items = Object.keys(ruleSet()?.topics ?? {}).filter((id) => ruleSet().topics[id].kind === "checklist");
      const shown = items.filter((id) => applicable.includes(id) || isFilled(answers.item, form.get(["checklist", id])));
      const unknown = strays(form, { fields: items.map((key) => ({ key })) }, ["checklist"]);
      const content = [
        h("p.card.intro", { id: "checklist" }, shown.length ? t("web.checklist_about") : t("web.checklist_empty")),
        unknown.length > 0 && h("div.card", null, unknown),
        shown.map(item),
      ];
      showStates();
      return content;
    },
    show(outcome) {
      latest = outcome;
      const ids = outcome?.checklist?.map((own) => own.id) ?? applicable;
      const isDifferent = ids.join() !== applicable.join();
      applicable = ids;
      if (isDifferent && form.element.querySelector("#checklist")) form.redraw();
      else showStates();
    },
  };
}
