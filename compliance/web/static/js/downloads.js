// The report and the case file. A report is written while the user goes on working.

import { request } from "./api.js";
import { notify, openDialog, dismiss } from "./dialogs.js";
import { button, h, labelled, select } from "./dom.js";
import { memberLink, tabOf } from "./navigation.js";
import { basisLine } from "./project.js";
import { explain, LANGUAGES, setup, t } from "./setup.js";
import { locate } from "./shape.js";
import { caseOf, editCount, markOf, work } from "./store.js";

const options = { layout: "modern", detail: "full" };
let jobs = 0;

function fileName(suffix) {
  const title = work.heading.project?.title?.trim?.() ?? "";
  return `${title.replace(/[^\p{L}\p{N}]+/gu, "-").slice(0, 60).replace(/^-|-$/g, "") || "case"}.${suffix}`;
}

function showErrors(errors, members) {
  const item = (error) => {
    const [, index, field] = /^members\[(\d+)\]\.?(.*)/.exec(error.field ?? "") ?? [];
    const member = members[index];
    const { path, titles } = member ? locate(setup.forms.member, member.data, field) : locate(setup.forms.heading, work.heading, error.field);
    const place = [member ? markOf(member) || t("web.unmarked") : null, ...titles].filter(Boolean).join(" › ");
    return h("li", null, place && [h("a", { href: member ? memberLink(member, tabOf(path)) : "#/project" }, place), ": "], error.message);
  };
  openDialog(t("web.cannot_write"), h("ul.problems", null, errors.map(item)), ".broad");
}

async function download(path, suffix, query) {
  const [kind, name, members, edits] = [`download-${++jobs}`, fileName(suffix), [...work.members], editCount()];
  const job = new AbortController();
  notify(kind, t("web.writing", { name }), { isBusy: true, action: [t("web.cancel"), () => job.abort()] });
  try {
    const content = await (await request(path, { body: caseOf(), query, signal: job.signal })).blob();
    const href = URL.createObjectURL(content);
    h("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    if (edits === editCount()) dismiss(kind);
    else notify(kind, t("web.written_before", { name }), { isError: true });
  } catch (failure) {
    dismiss(kind);
    if (failure.status === 422) showErrors(failure.errors, members);
    else if (!job.signal.aborted) notify(kind, explain(failure), { isError: true });
  }
}

export const saveCase = () => download("case", "yaml");

export function downloadsScreen() {
  const own = work.heading.project?.language;
  const query = { ...options, lang: LANGUAGES.some(([code]) => code === own) ? own : setup.language };
  const option = (key, title, choices) => labelled(title, select(choices, query[key], {
    id: `report-${key}`,
    onchange: ({ target }) => { options[key] = query[key] = target.value; },
  }));
  const format = (suffix, label, style) => button(label, () => download("report", suffix, { ...query, format: suffix }), style, {
    id: `download-${suffix}`,
  });
  const card = (title, about, ...content) => h("section.card.stack", null, h("h2", null, title), h("p.help", null, about), content);
  return h(
    "div.narrow",
    null,
    h("h1", null, t("web.downloads")),
    basisLine(),
    card(
      t("web.report"),
      [t("web.report_text"), " ", h("a", { href: "#/project" }, t("web.report_heading"))],
      h(
        "div.fields",
        null,
        option("lang", t("web.language"), LANGUAGES),
        option("layout", t("web.layout"), [["modern", t("web.layout_modern")], ["framed", t("web.layout_framed")]]),
        option("detail", t("web.detail"), [["full", t("web.detail_full")], ["standard", t("web.detail_standard")], ["brief", t("web.detail_brief")], ["summary", t("web.detail_summary")]]),
      ),
      h("div.actions", null, format("pdf", t("web.get_pdf"), ".primary"), format("docx", t("web.get_docx")), format("xlsx", t("web.get_xlsx"))),
    ),
    card(t("web.case_file"), t("web.case_file_text"), h("div.actions", null, button(t("web.get_case"), saveCase, "", { id: "download-yaml" }))),
  );
}
