// What `scripts = true` under [theme] adds. Every page works without it.
// It runs in the head, after the stylesheets, so that the chosen scheme is there before anything is drawn.
(() => {
  "use strict";

  const root = document.documentElement;
  const words = document.currentScript?.dataset ?? {};
  const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

  /** @param {string} key */
  function recall(key) {
    try {
      return localStorage.getItem(key);
    } catch {
      return null;
    }
  }

  /**
   * @param {string} key
   * @param {string | null} value
   */
  function remember(key, value) {
    try {
      if (value === null) localStorage.removeItem(key);
      else localStorage.setItem(key, value);
    } catch {
      // Where storage is refused, the choice lasts for this page.
    }
  }

  // The light/dark switch. A site's stylesheets, diagrams and pictures all ask for prefers-color-scheme, so the switch answers
  // that question for them, and none has to know of it.

  const schemeKey = "ten-scheme";
  const schemeQuery = /\(\s*prefers-color-scheme\s*:\s*(dark|light)\s*\)/gi;

  /** @type {WeakMap<object, string>} */
  const writtenQueries = new WeakMap();

  /** Null to follow the system. */
  let chosenScheme = recall(schemeKey);

  /**
   * @param {object} owner
   * @param {string} query
   * @param {string | null} scheme
   */
  function answered(owner, query, scheme) {
    const written = writtenQueries.get(owner) ?? query;
    writtenQueries.set(owner, written);
    if (scheme === null) return written;
    const [always, never] = ["(min-width: 0px)", "(max-width: 0px)"];
    return written.replace(schemeQuery, (_, /** @type {string} */ asked) => (asked.toLowerCase() === scheme ? always : never));
  }

  /**
   * @param {CSSStyleSheet | CSSRule} parent
   * @param {string | null} scheme
   */
  function answerRules(parent, scheme) {
    if (parent instanceof CSSStyleSheet || parent instanceof CSSMediaRule || parent instanceof CSSImportRule) {
      const query = answered(parent, parent.media.mediaText, scheme);
      if (query !== parent.media.mediaText) parent.media.mediaText = query;
    }
    if (parent instanceof CSSImportRule && parent.styleSheet) answerRules(parent.styleSheet, scheme);
    for (const rule of rulesIn(parent)) answerRules(rule, scheme);
  }

  /** @param {CSSStyleSheet | CSSRule} parent */
  function rulesIn(parent) {
    try {
      return "cssRules" in parent ? Array.from(/** @type {CSSRuleList} */ (parent.cssRules)) : [];
    } catch {
      // Another host's stylesheet cannot be read.
      return [];
    }
  }

  /** @param {string | null} scheme */
  function showScheme(scheme) {
    root.style.colorScheme = scheme ?? "";
    for (const sheet of Array.from(document.styleSheets)) answerRules(sheet, scheme);
    for (const source of Array.from(document.querySelectorAll("source"))) {
      const query = answered(source, source.media, scheme);
      if (query !== source.media) source.media = query;
    }
  }

  function showChosenScheme() {
    if (chosenScheme !== null) showScheme(chosenScheme);
  }

  /** Another tab may have chosen since, also while this page lay in the browser's history. */
  function followOtherTabs() {
    const stored = recall(schemeKey);
    if (stored === chosenScheme) return;
    chosenScheme = stored;
    showScheme(chosenScheme);
  }

  /** @param {HTMLElement} button */
  function addSwitch(button) {
    const systemScheme = () => (systemIsDark.matches ? "dark" : "light");
    const isDark = () => (chosenScheme ?? systemScheme()) === "dark";
    const showState = () => button.setAttribute("aria-pressed", String(isDark()));

    button.addEventListener("click", () => {
      const wanted = isDark() ? "light" : "dark";
      chosenScheme = wanted === systemScheme() ? null : wanted;
      remember(schemeKey, chosenScheme);
      showScheme(chosenScheme);
      showState();
    });
    systemIsDark.addEventListener("change", showState);
    addEventListener("storage", showState);
    addEventListener("pageshow", showState);
    showState();
    button.hidden = false;
  }

  // The copy button.

  /** @param {HTMLElement} code */
  async function copy(code) {
    try {
      await navigator.clipboard.writeText((code.textContent ?? "").replace(/\n$/, ""));
      return true;
    } catch {
      // Without HTTPS there is no clipboard, so the reader gets the text selected.
      getSelection()?.selectAllChildren(code);
      return false;
    }
  }

  /** @param {HTMLElement} code */
  function addCopyButton(code) {
    const frame = Object.assign(document.createElement("div"), { className: "ten-copyable" });
    const button = Object.assign(document.createElement("button"), { type: "button", className: "ten-copy", title: words.copy ?? "" });
    const status = Object.assign(document.createElement("span"), { className: "ten-copied", role: "status" });
    button.setAttribute("aria-label", button.title);
    button.addEventListener("click", async () => {
      if (!(await copy(code))) return;
      status.textContent = words.copied ?? "";
      setTimeout(() => (status.textContent = ""), 2000);
    });

    const block = code.parentElement ?? code;
    block.replaceWith(frame);
    frame.append(block, status, button);
  }

  // Tabs that follow one another: choosing "Linux" chooses it in every group, on this page and on the next.

  const tabsKey = "ten-tabs";
  const tabTitles = ".ten-tab > summary";
  const maxRememberedTabs = 20;

  /** The titles that the reader chose, the latest last. */
  const chosenTitles = () => recall(tabsKey)?.split("\n") ?? [];

  /** @param {Element} summary */
  const titleOf = (summary) => (summary.textContent ?? "").trim();

  /** @param {string} title */
  function openTabs(title) {
    for (const summary of all(tabTitles)) {
      if (titleOf(summary) === title) summary.parentElement?.setAttribute("open", "");
    }
  }

  /** @param {HTMLElement} summary */
  function chooseTab(summary) {
    const title = titleOf(summary);
    const top = summary.getBoundingClientRect().top;
    openTabs(title);
    // Groups above this one may have changed their height.
    scrollBy(0, summary.getBoundingClientRect().top - top);
    const earlier = chosenTitles().filter((other) => other !== title);
    remember(tabsKey, [...earlier, title].slice(-maxRememberedTabs).join("\n"));
  }

  /** @param {HTMLElement} summary */
  function addTab(summary) {
    summary.addEventListener("click", (event) => {
      event.preventDefault();
      chooseTab(summary);
    });
    summary.addEventListener("keydown", (event) => {
      const [back, forward] = root.dir === "rtl" ? ["ArrowRight", "ArrowLeft"] : ["ArrowLeft", "ArrowRight"];
      if (event.altKey || event.metaKey || (event.key !== back && event.key !== forward)) return;
      const tab = summary.parentElement;
      const neighbour = (event.key === back ? tab?.previousElementSibling : tab?.nextElementSibling)?.querySelector("summary");
      if (!neighbour) return;
      event.preventDefault();
      neighbour.focus();
      chooseTab(neighbour);
    });
  }

  // A link to a heading inside a tab matters more than an earlier choice.
  function openChosenTabs() {
    for (const title of chosenTitles()) openTabs(title);
    openTargetTabs();
  }

  function openTargetTabs() {
    const target = all("[id]").find((element) => encodeURI(`#${element.id}`) === location.hash);
    for (let tab = target?.closest(".ten-tab"); tab; tab = tab.parentElement?.closest(".ten-tab")) tab.setAttribute("open", "");
  }

  // A menu in the header closes as menus do elsewhere.

  /** @param {Event} event */
  function closeMenus(event) {
    for (const menu of all(".ten-menu > details[open]")) {
      const isInside = event.target instanceof Node && menu.contains(event.target);
      if (isInside && event.type === "click") continue;
      menu.removeAttribute("open");
      if (isInside) menu.querySelector("summary")?.focus();
    }
  }

  // On a phone the open menu covers the page, so it closes when the reader gets there.

  /** @param {Event} event */
  function closeDrawer(event) {
    const [drawer] = all(".ten-drawer[open]");
    const isInPage = event.target instanceof Element && event.target.closest("main, .site-footer");
    if (!drawer || (event.type === "focusin" && !isInPage)) return;
    drawer.removeAttribute("open");
    if (event.type === "keydown") drawer.querySelector("summary")?.focus();
  }

  showChosenScheme();
  document.addEventListener("load", (event) => event.target instanceof HTMLLinkElement && showChosenScheme(), true);
  addEventListener("storage", (event) => (event.key ?? schemeKey) === schemeKey && followOtherTabs());
  addEventListener("pageshow", (event) => event.persisted && followOtherTabs());
  addEventListener("hashchange", openTargetTabs);
  addEventListener("beforeprint", () => showScheme(null));
  addEventListener("afterprint", showChosenScheme);
  document.addEventListener("DOMContentLoaded", () => {
    showChosenScheme();
    for (const button of all(".ten-switch")) addSwitch(button);
    for (const code of all("main pre > code")) addCopyButton(code);
    for (const summary of all(tabTitles)) addTab(summary);
    openChosenTabs();
  });
  document.addEventListener("click", closeMenus);
  document.addEventListener("keydown", (event) => {
    if (event.key !== "Escape") return;
    if (all(".ten-menu > details[open]").length > 0) closeMenus(event);
    else closeDrawer(event);
  });
  document.addEventListener("focusin", closeDrawer);
  addEventListener("pagehide", closeDrawer);

  /** @param {string} selector */
  function all(selector) {
    return Array.from(document.querySelectorAll(selector)).filter((element) => element instanceof HTMLElement);
  }
})();
