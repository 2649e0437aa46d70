// Answers the requests of MermaidEngine.cs. The answer is the JSON of a MermaidAnswer.

/** @typedef {{ code: string, message: string, path?: string, range?: { start: number, end: number } }} Warning */
/** @typedef {{ svg: string, warnings: Warning[] }} Picture */
/** @typedef {{ theme?: string, darkMode?: boolean, themeVariables?: Record<string, unknown> }} Config */
/** @typedef {Error & { code: string, shortMessage: string, limit?: string, offset?: number, length?: number }} MermaidError */
/**
 * @typedef {object} Mermaid
 * @property {(config: object) => void} initialize
 * @property {(text: string) => string} detectType
 * @property {(text: string, options: object) => Promise<{ config: Config }>} prepare
 * @property {(id: string, text: string, options: object) => Promise<Picture>} render
 */

(
  /**
   * @param {Mermaid} mermaid
   * @param {number} maxSourceLength
   * @param {number} maxElements
   */
  function (mermaid, maxSourceLength, maxElements) {
    mermaid.initialize({
      deterministic: true,
      limits: { maxSourceLength, maxNodes: maxElements, maxEdges: maxElements },
      // A page's column is narrow, and Mermaid would make every node 120 pixels wide, and a Gantt chart 1,200.
      flowchart: { minNodeWidth: 32 },
      state: { minNodeWidth: 32 },
      gantt: { useWidth: 800 },
    });

    /** The day that a Gantt chart takes for today, and another by which to see whether it matters. */
    const [today, anotherDay] = [Date.UTC(2000, 0, 1), Date.UTC(2011, 5, 15)];

    /** In these kinds the palette only tells neighbours apart, so they take the site's accent instead. */
    const plainKinds = ["flowchart-v2", "classDiagram", "er", "sequence", "requirement", "stateDiagram", "block"];
    const noPalette = { borderColorArray: [], bkgColorArray: [] };

    const fixedColour = /(?:fill|stroke|color)(?:="|:)(?!var\(|none|url\(|transparent)/;

    const remoteImage = /<image href="((?!data:)(?:[a-z][\w+.-]*:|[\\/]{2})[^"]*)"[^>]*\/>/gi;

    /**
     * Without the line for today, which would go out of date, and without what a reader would fetch from another host.
     * @param {string} svg
     */
    const tidied = svg => svg.replace(/<g class="today">.*?<\/g>/, "").replace(remoteImage, "");

    /** @param {string} svg @returns {Warning[]} */
    const remoteImagesIn = svg => [...svg.matchAll(remoteImage)].map(([, url]) =>
      ({ code: "REMOTE_IMAGE", message: `The picture "${url}" is left out, since it lies on another host. Copy it into the site.` }));

    /**
     * The background that a diagram needs if its author chose its colours for one scheme; else null.
     * @param {Config} config
     */
    function paperOf({ theme = "auto", darkMode, themeVariables = {} }) {
      const setsInk = Object.keys(themeVariables).some(name => /text(?:color)?$|^(?:line|title|signal)color$|^background$/i.test(name));
      if (theme === "auto" && !setsInk) return null;
      if (typeof themeVariables.background === "string") return themeVariables.background;
      return theme.includes("dark") || darkMode || themeVariables.darkMode ? "#13141f" : "#fff";
    }

    /**
     * @param {string} id
     * @param {string} text
     */
    async function draw(id, text) {
      const kind = mermaid.detectType(text);
      const themeVariables = plainKinds.includes(kind) ? noPalette : {};
      const adaptive = { id, now: today, config: { theme: "auto", themeVariables } };
      const { config } = await mermaid.prepare(text, adaptive);
      const paper = paperOf(config);

      const options = paper === null ? adaptive : { id, now: today, config: {} };
      const { svg, warnings } = await mermaid.render(id, text, options);
      const light = tidied(svg);

      // The theme "auto" turns only variables over. Text on an author's fill, for one, is right in the theme "dark" alone.
      const hasFixedColours = kind === "gantt" || fixedColour.test(light.slice(light.indexOf("</style>") + 1));
      const needsDark = paper === null && hasFixedColours;
      const dark = needsDark ? await mermaid.render(id, text, { ...options, config: { theme: "dark", themeVariables } }) : null;
      const later = kind === "gantt" ? await mermaid.render(id, text, { ...options, now: anotherDay }) : null;
      return {
        svg: light,
        darkSvg: dark && tidied(dark.svg),
        paper,
        ownVariables: Object.keys(config.themeVariables ?? {}),
        readsClock: later !== null && tidied(later.svg) !== light,
        notes: [...warnings, ...remoteImagesIn(svg)].map(({ code, message, path, range }) =>
          ({ code, message, path, start: range?.start, end: range?.end })),
      };
    }

    /** @param {MermaidError} error */
    function refusal({ code = "INTERNAL", shortMessage, message, limit, offset = 0, length = 0 }) {
      return { notes: [{ code: limit ?? code, message: shortMessage ?? message, start: offset, end: offset + length }] };
    }

    return (/** @type {string} */ id, /** @type {string} */ text) => draw(id, text).catch(refusal).then(JSON.stringify);
  }
);
