// Asks Ten's search and Pagefind the same queries in Chromium. SearchBench.cs runs it on an exported site that has both indexes.
import { execSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { chromium } from "playwright-core";

const site = process.argv[2];
const mostQueries = Number(process.env.TEN_QUERIES ?? 800);
const resultsPage = existsSync(join(site, "search/results")) ? "/search/results/" : "/search/";
const types = { ".html": "text/html; charset=utf-8", ".css": "text/css", ".js": "text/javascript" };

/** For each file that was sent, a function that gives its gzipped size. */
const sent = new Map();

const server = createServer((request, response) => {
  const path = join(site, decodeURIComponent(new URL(request.url, "http://localhost").pathname).replace(/\/$/, "/index.html"));
  if (!existsSync(path)) return response.writeHead(404).end();
  const bytes = readFileSync(path);
  sent.set(path, () => Math.min(bytes.length, gzipSync(bytes).length));
  response.writeHead(200, { "content-type": types[extname(path)] ?? "application/octet-stream" }).end(bytes);
}).listen(0, "127.0.0.1");
await once(server, "listening");
const origin = `http://127.0.0.1:${server.address().port}`;

/** Each runs in the browser, and gives the paths of the first results. */
const engines = {
  async Ten([query, count]) {
    const { search } = await import("/ten/search/engine.js");
    const { results } = await search(globalThis.origin + globalThis.document.forms[0].dataset.index, query, count);
    return results.map(result => result.url.split("#")[0]);
  },
  async Pagefind([query, count]) {
    const { results } = await (await import("/pagefind/pagefind.js")).search(query);
    return Promise.all(results.slice(0, count).map(async result => (await result.data()).url));
  },
};

function textOf(html) {
  const entities = { amp: "&", lt: "<", gt: ">", quot: '"', "#39": "'" };
  return html.replace(/<[^>]*>/g, "").replace(/&(amp|lt|gt|quot|#39);/g, (_, name) => entities[name]);
}

/** The queries come from the HTML of the articles, and from neither index. */
function readArticles() {
  return readdirSync(site, { recursive: true }).filter(path => path.endsWith(".html")).sort().flatMap(path => {
    const html = /<article>(.*)<\/article>/s.exec(readFileSync(join(site, path), "utf8"))?.[1];
    const title = /<h1[^>]*>(.*?)<\/h1>/s.exec(html ?? "")?.[1];
    if (!title) return [];
    const code = [...html.matchAll(/<code>([^<]*)<\/code>/g)].map(match => textOf(match[1]));
    return [{ url: `/${path.replace(/index\.html$/, "")}`, title: textOf(title), code, text: textOf(html).toLowerCase() }];
  });
}

function evenly(items, count) {
  const taken = Math.min(count, items.length);
  return Array.from({ length: taken }, (_, at) => items[Math.floor(at * items.length / taken)]);
}

/** Inline code of a shape, which no other article has as a whole word. */
function namesOfOneArticle(articles, shape) {
  const names = articles.flatMap(({ url, code }) => [...new Set(code)].filter(name => shape.test(name)).map(query => ({ url, query })));
  const isAlone = ({ url, query }) => {
    const [name, whole] = [query.toLowerCase(), new RegExp(`\\b${query.replaceAll(".", "\\.")}\\b`, "i")];
    const having = articles.filter(({ text }) => text.includes(name) && whole.test(text));
    return having.length === 1 && having[0].url === url;
  };
  return evenly(names.filter(isAlone), mostQueries);
}

/** The commonest words, others down to the rarest, short starts of words, and words with a mistake. */
function wordsToDownload(articles) {
  const counts = new Map();
  for (const { text } of evenly(articles, 1000))
    for (const word of new Set(text.match(/\p{L}{3,20}/gu))) counts.set(word, (counts.get(word) ?? 0) + 1);
  const words = [...counts.keys()].sort((a, b) => counts.get(b) - counts.get(a));
  const common = evenly(words.slice(0, 1000), 12);
  const long = common.filter(word => word.length > 5).slice(0, 4);
  const starts = common.slice(0, 4).map((word, at) => word.slice(0, 1 + at % 2));
  return [...new Set([...words.slice(0, 4), ...common, ...evenly(words, 6), ...starts, ...long.map(word => `x${word.slice(1)}`)])];
}

async function measureFinding(browser, label, cases, count) {
  for (const [name, engine] of Object.entries(cases.length > 0 ? engines : {})) {
    const tab = await browser.newPage();
    await tab.goto(origin + resultsPage);
    const missed = [];
    for (const { query, url } of cases)
      if (!(await tab.evaluate(engine, [query, count])).map(decodeURIComponent).includes(url)) missed.push(query);
    await tab.close();

    const share = (100 - 100 * missed.length / cases.length).toFixed(1);
    const examples = name === "Ten" && missed.length > 0 ? `; it missed ${evenly(missed, 12).join(" | ")}` : "";
    console.log(`${name.padEnd(12)} ${share}% of ${cases.length} ${label}${examples}`);
  }
}

/** Each query has an empty cache, and loads the search page and ten results. Pagefind's is without any script to show them. */
async function measureDownloads(browser, words) {
  for (const name of Object.keys(engines)) {
    const sizes = [];
    for (const word of words) {
      const tab = await browser.newPage();
      sent.clear();
      await tab.goto(`${origin}${resultsPage}${name === "Ten" ? `?q=${encodeURIComponent(word)}` : ""}`);
      await tab.evaluate(engines[name], [word, 10]);
      await tab.close();
      const files = [...sent].filter(([path]) => name === "Ten" || !path.includes("/ten/search/"));
      sizes.push({ word, kb: Math.round(files.reduce((sum, [, size]) => sum + size(), 0) / 1000) });
    }
    sizes.sort((a, b) => a.kb - b.kb);
    const [median, most] = [sizes[sizes.length >> 1], sizes.at(-1)];
    const usual = `${median.kb} KB for the median of ${words.length} words`;
    console.log(`${name.padEnd(12)} downloads ${usual}, and ${most.kb} KB for "${most.word}"`);
  }
}

/** The questions on Ten's manual, if the site is that manual. */
function questionsOn(articles) {
  const lines = readFileSync(new URL("questions.tsv", import.meta.url), "utf8").split(/\r?\n/).filter(line => /^[^#]/.test(line));
  const questions = lines.map(line => line.split("\t")).map(([query, page]) => ({ query, url: `/${page}/` }));
  return questions.every(({ url }) => articles.some(article => article.url === url)) ? questions : [];
}

const articles = readArticles();
const executablePath = process.env.CHROME_PATH ?? execSync("command -v chromium", { encoding: "utf8" }).trim();
const browser = await chromium.launch({ executablePath, args: ["--disable-quic", "--disable-gpu"] });
try {
  const titles = evenly(articles, mostQueries).map(({ url, title }) => ({ url, query: title }));
  await measureFinding(browser, "titles in the first three", titles, 3);
  await measureFinding(browser, "snake_case and CamelCase names first", namesOfOneArticle(articles, /^(?=.*(\w_\w|[a-z][A-Z]))\w+$/), 1);
  await measureFinding(browser, "names with - . or :: first", namesOfOneArticle(articles, /^[A-Za-z]\w*((-|\.|::)\w+)+$/), 1);
  await measureFinding(browser, "questions answered in the first three", questionsOn(articles), 3);
  await measureDownloads(browser, wordsToDownload(articles));
} finally {
  await browser.close();
  server.close();
}
