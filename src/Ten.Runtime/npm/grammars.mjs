// Which grammars of tm-grammars Ten may ship, and the names that it adds for them.

const permissive = new Set(["MIT", "ISC", "BSD-3-Clause", "Apache-2.0"]);

// The package's metadata names no licence for these. Its NOTICE file holds a permissive text for the first row;
// the second row is covered by licenceNotes.
const permissiveByText = new Set([
  "apache", "asciidoc", "cue", "elixir", "llvm", "luau", "nim", "nsis", "purescript", "sass", "wolfram",
  "toml", "yaml",
]);

// Under MPL-2.0, whose terms stay with the file itself.
const fileLevelCopyleft = new Set(["hcl", "terraform"]);

export const isRedistributable = ({ name, license }) =>
  permissive.has(license) || permissiveByText.has(name) || fileLevelCopyleft.has(name);

export const licenceNotes = `toml.json (github.com/textmate/toml.tmbundle) and yaml.json (github.com/textmate/yaml.tmbundle)

These come from TextMate bundles, whose licence reads:

  Permission to copy, use, modify, sell and distribute this
  software is granted. This software is provided "as is" without
  express or implied warranty, and with no claim as to its
  suitability for any purpose.

The YAML grammar is Copyright (c) 2015 FichteFoll, under the MIT licence, whose text is given above.

hcl.json and terraform.json are under MPL-2.0; their source is at github.com/hashicorp/syntax.
`;

// What authors write after a fence, beyond the package's own aliases.
export const aliases = {
  apache: ["apacheconf", "htaccess"],
  asm: ["assembly", "nasm", "x86asm"],
  c: ["h"],
  clojure: ["cljs", "edn"],
  cpp: ["cc", "cxx", "hpp"],
  csharp: ["csx"],
  diff: ["patch", "udiff"],
  docker: ["containerfile"],
  dotenv: ["env"],
  elixir: ["ex", "exs"],
  fsharp: ["fsx"],
  go: ["golang"],
  groovy: ["gradle"],
  handlebars: ["mustache"],
  html: ["htm", "xhtml"],
  ini: ["cfg", "conf", "editorconfig", "gitconfig"],
  javascript: ["node"],
  "jinja-html": ["django", "j2", "jinja", "jinja2", "nunjucks", "tera"],
  jsonl: ["ndjson"],
  liquid: ["scriban"],
  make: ["mk"],
  "fortran-free-form": ["fortran"],
  "objective-c": ["objectivec"],
  ocaml: ["ml"],
  perl: ["pl"],
  python: ["py3", "python3"],
  razor: ["cshtml"],
  shellscript: ["ksh"],
  shellsession: ["sh-session", "shell-session"],
  sql: ["mysql", "postgres", "postgresql", "psql", "sqlite", "tsql"],
  "system-verilog": ["systemverilog"],
  vb: ["vbnet", "visualbasic"],
  wasm: ["wat"],
  xml: ["atom", "csproj", "msbuild", "plist", "rss", "svg", "xaml", "xsd"],
  xsl: ["xslt"],
};
