// The search box: its keys, its list of results and its place in the history. The engine loads only when a reader searches.

/** @import { Answer, Result } from "./engine.js" */

const pageSize = 10;
const longestQuery = 300;
const margin = 12;

/** Names the note in sessionStorage by which a result tells its page what it quoted. */
const openedKey = "ten-search-opened";

/** Milliseconds: the pause in typing that starts a search, and the wait after which the box says that it is busy. */
const delay = { typing: 80, busy: 400 };

/** @template {keyof HTMLElementTagNameMap} Tag @param {Tag} tag @param {string} name @param {(Node | string)[]} children */
function element(tag, name, ...children) {
  const made = document.createElement(tag);
  if (name) made.className = `ten-search-${name}`;
  made.append(...children);
  return made;
}

/** @param {string[]} pieces Every second one is marked. */
const withMarks = pieces => pieces.map((piece, at) => at % 2 ? element("mark", "", piece) : piece);

/** @param {Result} result */
function itemOf({ url, section, date, title, heading, passage }) {
  const link = element("a", "", element("span", "title", ...withMarks(title)));
  link.href = url;
  if (heading.join("")) link.append(" ", element("span", "heading", ...withMarks(heading)));

  const place = [section, date].filter(Boolean).join(" · ");
  const item = element("li", "", link);
  if (place) item.append(element("p", "section", place));
  if (passage.join("")) item.append(element("p", "passage", ...withMarks(passage)));
  return item;
}

/** @param {Result} result */
function noteOpened({ url, passage, isByTitle }) {
  try {
    if (!isByTitle) sessionStorage.setItem(openedKey, JSON.stringify({ url, passage }));
  } catch {
    // Where storage is refused, the reader gets to the heading.
  }
}

async function revealOpened() {
  try {
    const opened = JSON.parse(sessionStorage.getItem(openedKey) ?? "null");
    sessionStorage.removeItem(openedKey);
    if (opened?.url === location.pathname + location.hash) (await import("./reveal.js")).reveal(opened.passage);
  } catch {
    // The same holds where the script cannot be loaded.
  }
}

/** @param {{ query: string, shown: number, opened: number } | undefined} search What the box shows when the reader comes back. */
const keepInHistory = search => history.replaceState({ ...history.state, tenSearch: search }, "");

class Box {
  /** Counts the searches, so that a slow answer can tell that it is too late. */
  #newest = 0;
  #shown = pageSize;
  #timer = 0;

  /** @type {Result[]} */
  #results = [];

  /** @param {HTMLFormElement} form */
  constructor(form) {
    const find = (/** @type {string} */ selector) => /** @type {HTMLElement} */ (form.querySelector(selector));
    this.form = form;
    this.input = /** @type {HTMLInputElement} */ (find("input"));
    this.panel = find(".ten-search-panel");
    this.status = find("[role=status]");
    this.list = find("ol");
    this.more = find(".ten-search-more");

    /** On the search page the results stay; elsewhere they drop down from the box. */
    this.isPage = form.classList.contains("ten-search-page");

    this.input.addEventListener("input", () => this.#searchSoon());
    this.input.addEventListener("focus", () => this.panel.hidden && this.input.value && this.search(this.#shown));
    this.more.addEventListener("click", () => this.search(this.#shown + pageSize, this.#shown));
    this.list.addEventListener("click", event => this.#leave(event));
    form.addEventListener("click", ({ target }) => {
      // The form itself is the target of a tap on the veil beneath the results.
      const isClosing = target === form || (target instanceof Element && target.closest(".ten-search-close"));
      if (isClosing && !this.isPage) this.#dismiss();
    });
    form.addEventListener("keydown", event => this.#press(event));
    form.addEventListener("submit", event => this.#submit(event));
    for (const type of ["pointerdown", "focusin"])
      document.addEventListener(type, ({ target }) => target instanceof Node && !form.contains(target) && this.#close());
  }

  /** Shows the search that the reader left this page by, or else the one that the URL names. */
  restore() {
    /** @type {{ query: string, shown: number, opened: number } | undefined} */
    const left = history.state?.tenSearch;
    const isTarget = this.isPage || new URL(this.form.action).pathname === location.pathname;
    const query = left?.query ?? (isTarget ? new URLSearchParams(location.search).get("q") : null);
    if (query === null && !this.isPage) return;

    this.input.value = query ?? this.input.value;
    if (!left && this.isPage) this.input.focus();
    this.search(left?.shown ?? pageSize, left?.opened);
  }

  /** @param {number} count How many results to show. @param {number} [focus] The one to move to. */
  async search(count, focus) {
    const turn = ++this.#newest;
    const query = this.input.value.trim();
    clearTimeout(this.#timer);
    if (this.isPage) this.#putInUrl(query.length > longestQuery ? "" : query);
    if (query === "") return this.#show(this.#word("hint"));
    if (query.length > longestQuery) return this.#show(this.#word("tooLong"));

    this.#timer = window.setTimeout(() => this.#say(this.#word("busy")), delay.busy);
    const manifest = new URL(this.form.dataset.index ?? "", location.href).href;
    const answer = await import("./engine.js").then(engine => engine.search(manifest, query, count)).catch(console.warn);
    if (turn !== this.#newest) return;

    clearTimeout(this.#timer);
    this.#shown = count;
    this.#show(answer ? this.#summary(answer) : this.#word("failed"), answer ?? undefined);
    if (focus === undefined) this.panel.scrollTop = 0;
    else this.#links()[focus]?.focus();
  }

  #searchSoon() {
    // What is listed answers the previous query, so neither the keys nor a tap may open it.
    this.list.inert = this.more.inert = true;
    if (history.state?.tenSearch) keepInHistory(undefined);
    this.#cancel();
    this.#timer = window.setTimeout(() => this.search(pageSize), delay.typing);
  }

  #cancel() {
    this.#newest++;
    clearTimeout(this.#timer);
  }

  #close() {
    if (this.isPage) return;
    if (!this.panel.hidden && history.state?.tenSearch) keepInHistory(undefined);
    this.hide();
  }

  hide() {
    if (this.isPage) return;
    this.#cancel();
    this.panel.hidden = true;
  }

  /** Closes the results, and lets go of the focus, so that a phone puts its keyboard away. */
  #dismiss() {
    this.#close();
    if (document.activeElement instanceof HTMLElement) document.activeElement.blur();
  }

  #links() {
    return [...this.list.querySelectorAll("a")];
  }

  /** @param {string} name */
  #word(name) {
    return this.status.dataset[name] ?? "";
  }

  /** @param {Answer} answer */
  #summary({ total, correction, isPartial }) {
    const kind = total === 0 ? "none" : isPartial ? "partial" : correction ? "corrected" : "count";

    // A site's copy of the form may be older than the word for partial results.
    const pattern = this.#word(kind) || this.#word("count");
    return pattern.replace(/\{count\}|\{query\}/g, name => name === "{count}" ? `${total}` : correction ?? "");
  }

  /** @param {string} message */
  #say(message) {
    this.panel.hidden = false;
    this.status.textContent = message;

    // The results hang from the box, wherever a layout puts it, and have to stay inside the window.
    this.panel.style.removeProperty("--search-shift");
    const { left, right } = this.panel.getBoundingClientRect();
    const shift = Math.max(0, margin - left) - Math.max(0, right + margin - document.documentElement.clientWidth);
    this.panel.style.setProperty("--search-shift", `${shift}px`);
  }

  /** @param {string} message @param {Answer} answer */
  #show(message, { total, results } = { total: 0, results: [] }) {
    const hadFocus = this.list.contains(document.activeElement);
    this.#say(message);
    this.#results = results;
    this.list.inert = this.more.inert = false;
    this.list.replaceChildren(...results.map(itemOf));
    this.more.hidden = results.length === total;
    if (hadFocus) (this.#links()[0] ?? this.input).focus();
  }

  /** @param {string} query */
  #putInUrl(query) {
    const url = new URL(location.href);
    if (query) url.searchParams.set("q", query);
    else url.searchParams.delete("q");
    if (url.href !== location.href) history.replaceState(history.state, "", url);
  }

  /** @param {SubmitEvent} event */
  #submit(event) {
    // A server would refuse the URL of a very long query.
    if (!this.isPage && this.input.value.length <= longestQuery) return;
    event.preventDefault();
    this.search(pageSize);
  }

  /** @param {MouseEvent} event */
  #leave({ target, ctrlKey, metaKey, shiftKey }) {
    const link = target instanceof Element ? target.closest("a") : null;
    if (!link || ctrlKey || metaKey || shiftKey) return;
    const opened = this.#links().indexOf(link);
    keepInHistory({ query: this.input.value, shown: this.#shown, opened });
    noteOpened(this.#results[opened]);
    if (link.pathname !== location.pathname) return;

    // With an anchor, the page stays, and the browser scrolls to the heading first.
    this.hide();
    if (link.hash) setTimeout(revealOpened);
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    if (event.isComposing || event.ctrlKey || event.metaKey || event.altKey) return;
    const stops = this.panel.hidden ? [this.input] : [this.input, ...this.#links(), ...(this.more.hidden ? [] : [this.more])];
    const at = stops.findIndex(stop => stop === event.target);
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      if (this.panel.hidden || this.list.inert) this.search(pageSize, 0);
      else stops[at + (event.key === "ArrowDown" ? 1 : -1)]?.focus();
    } else if (event.key === "Escape" && (at > 0 || (!this.panel.hidden && !this.isPage))) {
      event.preventDefault();
      this.input.focus();
      this.#close();
    } else if (at > 0 && (/^\S$/u.test(event.key) || event.key === "Backspace")) {
      this.input.focus();
    }
  }
}

/** @param {KeyboardEvent} event */
function isShortcut(event) {
  if (event.defaultPrevented) return false;
  if (event.ctrlKey !== event.metaKey && !event.altKey) return event.key?.toLowerCase() === "k" && !event.shiftKey;
  const [target] = event.composedPath();
  const isTyping = target instanceof HTMLElement && (target.isContentEditable || target.matches("input, textarea, select"));
  return event.key === "/" && !isTyping;
}

const boxes = [...document.forms].filter(form => form.matches(".ten-search[data-index]")).map(form => new Box(form));

/** A layout may have one box for wide windows and one for narrow. */
const visibleBox = () => boxes.find(box => box.input.getClientRects().length > 0);

document.addEventListener("keydown", event => {
  const box = isShortcut(event) ? visibleBox() : undefined;
  if (!box) return;
  event.preventDefault();
  box.input.focus();
  box.input.select();
});
window.addEventListener("pageshow", event => event.persisted ? visibleBox()?.restore() : revealOpened());
window.addEventListener("popstate", () => history.state?.tenSearch ? visibleBox()?.restore() : visibleBox()?.hide());
visibleBox()?.restore();
