// Takes a reader who opened a result to the words that it quoted, which may lie far beneath its heading or in a closed tab.

/** @import { Marked } from "./passage.js" */

/** How many characters on each side of a marked word tell one use of it from another, from the most exact try to the least. */
const contexts = [24, 8, 0];

/** A passage has its own spaces, and dots between the items of a list. */
const ignored = /[\s·…\u00ad]/;

/** @param {string} text */
const squeezed = text => text.split(ignored).join("");

/** The page's text from a heading on, and where each of its characters lies. @param {Element} main @param {Element | null} heading */
function lettersOf(main, heading) {
  const walker = document.createTreeWalker(main, NodeFilter.SHOW_TEXT);
  if (heading && main.contains(heading)) walker.currentNode = heading;

  /** @type {{ node: Text, offset: number }[]} */
  const places = [];
  for (let node = walker.nextNode(); node instanceof Text; node = walker.nextNode()) {
    if (node.parentElement?.closest("nav, script, style, svg, rt, .ten-search, [data-search=false]")) continue;
    for (let offset = 0; offset < node.length; offset++) if (!ignored.test(node.data[offset])) places.push({ node, offset });
  }
  return { text: places.map(({ node, offset }) => node.data[offset]).join(""), places };
}

/** @param {Marked} passage @param {Element} main @param {Element | null} heading */
function rangeOf(passage, main, heading) {
  const [before, word, after] = [passage[0], passage[1] ?? "", passage.slice(2).join("")].map(squeezed);
  if (word === "") return null;

  const { text, places } = lettersOf(main, heading);
  for (const context of contexts) {
    const lead = before.slice(Math.max(0, before.length - context));
    const at = text.indexOf(lead + word + after.slice(0, context));
    if (at < 0) continue;
    const [first, last] = [places[at + lead.length], places[at + lead.length + word.length - 1]];
    const range = new Range();
    range.setStart(first.node, first.offset);
    range.setEnd(last.node, last.offset + 1);
    return range;
  }
  return null;
}

/** @param {Marked} passage */
export function reveal(passage) {
  const heading = document.getElementById(decodeURIComponent(location.hash.slice(1)));
  const range = rangeOf(passage, document.querySelector("main") ?? document.body, heading);
  const holder = range?.startContainer.parentElement;
  if (!range || !holder) return;

  for (let fold = holder.closest("details"); fold; fold = fold.parentElement?.closest("details") ?? null) fold.open = true;
  if ("highlights" in CSS) CSS.highlights.set("ten-search", new Highlight(range));

  // If the words are already in view, so is their heading, which says more.
  const { top, bottom } = range.getBoundingClientRect();
  if (top < 0 || bottom > innerHeight * 0.8) scrollBy({ top: top - innerHeight / 3, behavior: "instant" });
}
