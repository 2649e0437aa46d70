// Answers the requests of Katex.cs, alike in Node and in Jint: "+" and the HTML, or "-" and what is wrong with the formula.

/** @typedef {{ toMarkup(): string }} Tree */
/** @typedef {{ __renderToDomTree(tex: string, options: object): Tree, ParseError: ErrorConstructor }} Katex */

(
  /**
   * @param {Katex} katex
   * @param {(tree: Tree) => string} toMarkup
   */
  function (katex, toMarkup) {
    /** @type {Record<string, unknown> | undefined} */
    let chemistry;

    /**
     * Gathers mhchem's macros, which would otherwise stay defined for every later formula.
     * @param {string} source
     */
    function macrosOf(source) {
      /** @type {Record<string, unknown>} */
      const macros = {};
      /** @type {(name: string, body: unknown) => void} */
      const __defineMacro = (name, body) => { macros[name] = body; };
      new Function("self", "exports", "define", source)({ katex: { ...katex, __defineMacro } });
      return macros;
    }

    return (/** @type {string} */ request) => {
      const { tex, mhchem, ...options } = JSON.parse(request);
      if (mhchem) options.macros = { ...(chemistry ??= macrosOf(mhchem)), ...options.macros };
      try {
        return "+" + toMarkup(katex.__renderToDomTree(tex, options));
      } catch (error) {
        if (error instanceof katex.ParseError) return "-" + error.message;
        // mhchem throws a pair: a code and a message.
        if (Array.isArray(error)) return "-mhchem: " + error[1];
        throw error;
      }
    };
  }
);
