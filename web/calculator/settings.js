// The settings, a Map from an option's name to its text, and their forms: the page's address, the
// command and the Python call.

// Where the page's defaults are not the library's.
export const PAGE_DEFAULTS = new Map([
  ["process", "ggh"],
  ["errors", "scale"],
]);
// Of the options that name a file, a built-in set can serve for these.
export const SET_OPTIONS = ["pdf", "pdf-lo", "pdf-nlo"];
const PLOT_SETTINGS = ["plot-from", "plot-to"];

export function fromAddress(hash) {
  const given = [...new URLSearchParams(hash.replace(/^#/, ""))]
    .map(([name, text]) => [name.replaceAll("_", "-"), text.trim()])
    .filter(([, text]) => text);
  return new Map([...PAGE_DEFAULTS, ...given]);
}

export function toAddress(settings) {
  const given = [...settings].filter(([name, text]) => PAGE_DEFAULTS.get(name) !== text);
  return `#${new URLSearchParams(given)}`.replaceAll("%2F", "/").replaceAll("%2C", ",");
}

// The pairs of name and text that the library gets. The process is the first.
export function forLibrary(settings) {
  return [...settings].filter(([name]) => !PLOT_SETTINGS.includes(name));
}

// A preset takes a real PDF set where one is installed. Naming those that served here makes the
// number the same on any machine.
export function withSetsNamed(pairs, inputs) {
  const given = new Map(pairs);
  if (!given.has("preset")) return pairs;
  const open = SET_OPTIONS.filter((name) => !given.has(name));
  return [...pairs, ...open.map((name) => [name, inputs[name.replaceAll("-", "_")]])];
}

function shellWord(text) {
  return /^[\w./,+=-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

export function asCommand(pairs, options) {
  const [[, process], ...others] = pairs;
  const flags = others.map(([name, text]) => {
    if (options.get(name)?.kind !== "flag") return `${shellWord(`--${name}`)} ${shellWord(text)}`;
    return text === "true" ? `--${name}` : shellWord(`--${name}=${text}`);
  });
  return ["hfuse", shellWord(process), ...flags].join(" ");
}

function pythonValue(text, option) {
  if (option?.kind === "flag" && text === "true") return "True";
  if (option?.kind === "flag" && text === "false") return "False";
  return /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/.test(text) ? text : JSON.stringify(text);
}

export function asPython(pairs, options) {
  const [[, process], ...others] = pairs;
  const keywords = others.map(
    ([name, text]) => `${name.replaceAll("-", "_")}=${pythonValue(text, options.get(name))}`,
  );
  return `import hfuse\nr = hfuse.${process}(${keywords.join(", ")})\nprint(r.sigma_pb)`;
}
