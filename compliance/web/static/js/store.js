// The work in hand. It lives in the browser's storage; the server keeps nothing.

import { setup } from "./setup.js";
import { compact, expand, isGroup } from "./shape.js";

const WORK = "compliance.work";
const SAVE_AFTER_MS = 300;

/** `heading` is null until a case is started. A member is `{uid, data, variants}`. */
export const work = { heading: null, members: [], notices: [], nextUid: 1 };
/** Tells of `replaced` work, and of work that is `saved` or `unsaved`. */
export const events = new EventTarget();

let timer = null;
let isSaved = true;
let edits = 0;
let headingEdit = 0;
const memberEdits = new WeakMap();

export function remembered(key) {
  try {
    return localStorage.getItem(key);
  } catch {
    return null;
  }
}

export function remember(key, text) {
  try {
    localStorage.setItem(key, text);
    return true;
  } catch {
    return false;
  }
}

export function restore() {
  try {
    Object.assign(work, JSON.parse(remembered(WORK)));
  } catch {
    // Unreadable storage leaves the page at its start.
  }
}

function flush() {
  if (timer === null) return;
  clearTimeout(timer);
  timer = null;
  isSaved = remember(WORK, JSON.stringify(work));
  events.dispatchEvent(new Event(isSaved ? "saved" : "unsaved"));
}

export function save() {
  timer ??= setTimeout(flush, SAVE_AFTER_MS);
}

/** With no member, it is the heading that changed, and every result is out of date. */
export function edited(member) {
  edits += 1;
  if (member) memberEdits.set(member, edits);
  else headingEdit = edits;
  save();
}

/** No result depends on the title page. */
export function editedTitlePage() {
  edits += 1;
  save();
}

/** A result may be shown only while the stamp that it was asked under is still the member's. */
export function stampOf(member) {
  return `${setup.language} ${headingEdit} ${memberEdits.get(member)}`;
}

export const editCount = () => edits;

export function addMember(data) {
  const member = { uid: work.nextUid++, data: expand(setup.forms.member, isGroup(data) ? data : {}), variants: [] };
  work.members.push(member);
  edited(member);
  return member;
}

export function freeMark() {
  const taken = new Set(work.members.map((member) => member.data.id));
  let number = work.members.length + 1;
  while (taken.has(`B-${number}`)) number += 1;
  return `B-${number}`;
}

/** Each of the file's notices remembers the members that it is about. */
export function addMembers(members, { notices = [], noticeRows, rejectedRows } = {}) {
  const uids = members.map((data) => addMember(data).uid);
  const rejected = new Set(rejectedRows);
  work.notices = work.notices.concat(notices.map((text, index) => {
    const row = noticeRows[index];
    return { text, first: uids[row ?? 0], last: uids.at(row ?? -1), isFault: rejected.has(row) };
  }));
}

export function startCase({ members, ...heading }, reply) {
  Object.assign(work, { heading: expand(setup.forms.heading, heading), members: [], notices: [] });
  addMembers(members, reply);
  edited();
}

export const markOf = (member) => (typeof member.data.id === "string" ? member.data.id.trim() : "");

/** The case as a file would hold it. An empty section and layer are sent, so that each missing size is named. */
export function caseOf(members = work.members.map((member) => member.data)) {
  const written = members.map((data) => {
    const own = compact(setup.forms.member, data) ?? {};
    const hasLayers = [own, ...(Array.isArray(own.sections) ? own.sections : [])].some((part) => part.tension || part.bottom || part.top);
    return { ...own, section: own.section ?? {}, ...(hasLayers ? {} : { tension: {} }) };
  });
  return { format: "1", ...compact(setup.forms.heading, work.heading), members: written };
}

/** What the results of `members` depend on: the case without its title page. */
export const caseToAssess = (members) => ({ ...caseOf(members), project: undefined });

export const ruleSet = () => setup.rules[work.heading.rules];
export const topicTitle = (id) => ruleSet()?.topics[id]?.title ?? id;

addEventListener("pagehide", flush);
document.addEventListener("visibilitychange", flush);
addEventListener("beforeunload", (event) => {
  flush();
  if (!isSaved) event.preventDefault();
});
// Two tabs show one piece of work, so that neither overwrites the other with an old copy.
addEventListener("storage", (event) => {
  if (event.key !== WORK || !event.newValue) return;
  restore();
  headingEdit = ++edits;
  events.dispatchEvent(new Event("replaced"));
});
