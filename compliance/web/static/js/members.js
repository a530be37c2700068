// The list of members. Only one page of rows is drawn, however long the schedule.

import { badge, provisos, stateOf, stateTitle, utilisation, worstFirst } from "./badges.js";
import { notify } from "./dialogs.js";
import { button, fill, h, keepingFocus } from "./dom.js";
import { go, memberLink, tabOf } from "./navigation.js";
import { addFromFile, fileButton, problemList } from "./opening.js";
import { assessTheRest, outcomeOf, repeatedMarks } from "./outcomes.js";
import { basisLine } from "./project.js";
import { explain, setup, t, term } from "./setup.js";
import { childOf, locate } from "./shape.js";
import { addMember, freeMark, markOf, save, topicTitle, work } from "./store.js";

const PAGE = 100;
const byText = new Intl.Collator(undefined, { numeric: true }).compare;
const byUtilisation = (first, second) => (second.outcome?.utilisation ?? -1) - (first.outcome?.utilisation ?? -1);
const ORDERS = {
  mark: (first, second) => byText(markOf(first.member), markOf(second.member)),
  verdict: (first, second) =>
    worstFirst().indexOf(first.state) - worstFirst().indexOf(second.state) || byUtilisation(first, second),
  utilisation: byUtilisation,
};
// It outlives the screen, so that the user comes back from a member to the same rows.
const view = { heading: null };

/** The members to step through from `member`: the list as it was last filtered and sorted, even if some are mended since. */
export function listedWith(member) {
  const isArranged = view.state || view.search || view.order;
  if (!isArranged || !view.listed.includes(member)) return work.members;
  const present = new Set(work.members);
  return view.listed.filter((other) => present.has(other));
}

export function membersScreen(signal) {
  if (view.heading !== work.heading) {
    Object.assign(view, { heading: work.heading, order: null, isReversed: false, state: null, search: "", page: 0 });
  }
  const [notices, counts, table] = [h("section.card.caution"), h("div.counts"), h("div")];
  const change = (changes) => {
    Object.assign(view, { page: 0 }, changes);
    draw();
  };
  const draw = () => keepingFocus(() => {
    const isRepeated = repeatedMarks();
    const rows = work.members.map((member) => {
      const outcome = outcomeOf(member, isRepeated);
      return { member, outcome, state: stateOf(outcome) };
    });
    const shown = chosen(rows);
    view.listed = shown.map((row) => row.member);
    showNotices(notices, rows);
    fill(counts, filters(rows, change));
    fill(table, listing(shown, change));
  });
  draw();
  assessTheRest(signal, draw).catch((failure) => {
    if (!signal.aborted) notify("server", explain(failure), { isError: true, action: [t("web.retry"), () => go(location.hash)] });
  });
  const search = h("input", {
    type: "search", value: view.search, placeholder: t("web.search"), "aria-label": t("web.search"),
    oninput: (event) => change({ search: event.target.value }),
  });
  const add = () => go(memberLink(addMember({ id: freeMark() })));
  return h(
    "div.members",
    null,
    h(
      "div.title",
      null,
      h("div", null, h("h1", null, work.heading.project?.title?.trim?.() || t("web.members")), basisLine()),
      h("div.actions", null, fileButton(t("web.add_from_file"), addFromFile), button(`+ ${t("web.add_member")}`, add, ".primary", { id: "add-member" })),
    ),
    notices.hasChildNodes() && notices,
    h("div.title", null, counts, search),
    table,
  );
}

/** A fault goes once its row is mended. Any notice is out of sight while its rows are deleted, which can be undone. */
function showNotices(element, rows) {
  const mended = new Set(rows.filter((row) => row.outcome?.verdict).map((row) => row.member.uid));
  const left = work.notices.filter(({ isFault, first }) => !(isFault && mended.has(first)));
  if (left.length < work.notices.length) save();
  work.notices = left;
  const hasRows = ({ first, last }) => first === undefined || work.members.some(({ uid }) => first <= uid && uid <= last);
  // Work that an earlier version stored has bare texts.
  const texts = new Set(left.filter(hasRows).map((notice) => notice.text ?? notice));
  if (!texts.size) return element.remove();
  const forget = () => {
    work.notices = [];
    save();
    element.remove();
  };
  const heading = h("div.title", null, h("h2", null, t("web.file_notices")), button(t("web.dismiss"), forget));
  fill(element, heading, problemList([...texts]));
}

function filters(rows, change) {
  const filter = (state, content) => button(content, () => change({ state }), ".filter", {
    id: `filter-${state ?? "all"}`, "aria-pressed": view.state === state,
  });
  const counted = worstFirst().map((state) => [state, rows.filter((row) => row.state === state).length]);
  return [
    filter(null, `${t("web.all")}: ${rows.length}`),
    counted
      .filter(([state, count]) => count || state === view.state)
      .map(([state, count]) => filter(state, badge(state, `${stateTitle(state)}: ${count}`))),
  ];
}

function chosen(rows) {
  const wanted = view.search.trim().toLowerCase();
  const kept = rows.filter((row) => (!view.state || row.state === view.state) && markOf(row.member).toLowerCase().includes(wanted));
  if (view.order) kept.sort(ORDERS[view.order]);
  return view.isReversed ? kept.reverse() : kept;
}

function listing(rows, change) {
  if (!rows.length) return h("p.card.empty", null, t("web.no_rows"));
  const last = Math.ceil(rows.length / PAGE) - 1;
  const page = Math.min(view.page, last);
  const sortable = (order, title) => {
    const isOwn = view.order === order;
    const direction = view.isReversed === (order === "mark") ? "descending" : "ascending";
    const sort = () => change({ order, isReversed: isOwn && !view.isReversed });
    return h("th", { "aria-sort": isOwn ? direction : "none" }, button(title, sort, ".sort", { id: `sort-${order}` }));
  };
  const head = h(
    "tr",
    null,
    sortable("mark", childOf(setup.forms.member, "id").title),
    sortable("verdict", term("verdict")),
    sortable("utilisation", term("utilisation")),
    h("th", null, term("governing")),
    h("th.number", null, t("web.capacity")),
    h("th.number", null, "β"),
    h("th.spare", null, term("unchecked")),
  );
  const shown = rows.slice(page * PAGE, (page + 1) * PAGE);
  const turn = (label, to, id) => button(label, () => change({ page: to }), "", { id, disabled: to < 0 || to > last });
  const range = t("web.range", { first: page * PAGE + 1, last: page * PAGE + shown.length, count: rows.length });
  return [
    last > 0 && h("div.pages", null, turn(t("web.previous"), page - 1, "page-back"), range, turn(t("web.next"), page + 1, "page-on")),
    h("div.card.table", null, h("table", null, h("thead", null, head), h("tbody", null, shown.map(row)))),
  ];
}

function row({ member, outcome, state }) {
  const error = state === "invalid" ? [...outcome.errors, ...outcome.caseErrors][0] : undefined;
  const { path, titles } = locate(setup.forms.member, member.data, outcome?.errors?.[0]?.field);
  const href = memberLink(member, tabOf(path));
  const link = h("a", { href, id: `member-${member.uid}` }, markOf(member) || t("web.unmarked"));
  const figures = () => [
    h("td", null, utilisation(outcome)),
    h("td", null, outcome?.governing && topicTitle(outcome.governing)),
    h("td.number", null, outcome?.capacity),
    h("td.number", null, outcome?.beta),
    h("td.spare.help", null, outcome?.unchecked.map(topicTitle).join(", ")),
  ];
  return h(
    "tr.link",
    { onclick: () => go(href) },
    h("th", { scope: "row" }, link),
    h("td", null, badge(state), provisos(outcome)),
    state === "invalid" ? h("td.help", { colspan: 5 }, [titles.join(" › "), error?.message].filter(Boolean).join(": ")) : figures(),
  );
}
