// Computes for the page on a thread of its own. Only the latest request is answered: a new one
// ends the work on a curve. Each answer carries the number of its request.
"use strict";
importScripts("hfuse.js", "library.js");

const CURVE_POINTS = 49;
const SLICE_MS = 20; // of work between two looks for a new request
const DRAFT_STRIDE = 4; // a draft of a curve has every fourth point
const DRAFT_AFTER_MS = 100; // a curve whose draft takes less than this needs none
const loaded = loadHfuse().then((module) => new Library(module));
let latest = null;

// setTimeout would wait 4 ms each time.
function letRequestsIn() {
  return new Promise((resolve) => {
    const channel = new MessageChannel();
    channel.port1.onmessage = resolve;
    channel.port2.postMessage(null);
  });
}

// Evenly spaced in the logarithm, with few digits, and with the chosen mass if it lies between.
function curveMasses(from, to, chosen) {
  const digits = 3 + Math.max(1, Math.ceil(-Math.log10(to / from - 1)) + 1);
  const masses = new Set([from, to]);
  for (let i = 1; i < CURVE_POINTS - 1; i++) {
    const mass = from * (to / from) ** (i / (CURVE_POINTS - 1));
    masses.add(Number(mass.toPrecision(Math.min(digits, 17))));
  }
  if (chosen > from && chosen < to) masses.add(chosen);
  return [...masses].sort((a, b) => a - b);
}

function curveEnd(library, name, text, otherwise) {
  if (!text) return otherwise;
  try {
    return library.parse("mass", text);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new Refusal(`The plot's range: ${error.message}`, name);
  }
}

function curvePoint(library, mass, keys) {
  try {
    library.set("mass", String(mass));
    const result = library.compute();
    return { mass, result, cells: keys.map((key) => library.get(key)) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { mass, error: error.message, cells: keys.map(() => NaN) };
  }
}

// Null if a new request comes in meanwhile.
async function curvePoints(library, masses, keys, request) {
  const points = [];
  let sliceStart = performance.now();
  for (const mass of masses) {
    points.push(curvePoint(library, mass, keys));
    if (performance.now() - sliceStart < SLICE_MS) continue;
    await letRequestsIn();
    if (request !== latest) return null;
    sliceStart = performance.now();
  }
  return points;
}

const JOBS = {
  catalogue: (library) => library.catalogue(),

  point(library, { settings }) {
    library.configure(settings);
    const result = library.compute();
    return { result, bibtex: library.bibtex(), idle: library.idleOptions() };
  },

  async curve(library, request) {
    library.configure(request.settings);
    const chosen = library.compute();
    const { mass, sqrts } = chosen.inputs;
    const keys = library.mainKeys();
    const highest = Math.min(4 * mass, (mass + sqrts) / 2, chosen.inputs.mass_max ?? Infinity);
    const from = curveEnd(library, "plot-from", request.from, mass / 2);
    const to = curveEnd(library, "plot-to", request.to, highest);
    if (!(from < to))
      throw new Refusal(`The plot must end above its start, ${from} GeV.`, "plot-to");

    const masses = curveMasses(from, to, mass);
    const isInDraft = (m, index) => index % DRAFT_STRIDE === 0 || m === mass || m === to;
    const start = performance.now();
    const draft = await curvePoints(library, masses.filter(isInDraft), keys, request);
    if (!draft) return null;
    if (performance.now() - start > DRAFT_AFTER_MS)
      postMessage({ number: request.number, chosen, keys, points: draft, isDraft: true });
    const others = masses.filter((m, index) => !isInDraft(m, index));
    const rest = await curvePoints(library, others, keys, request);
    return rest && { chosen, keys, points: [...draft, ...rest].sort((a, b) => a.mass - b.mass) };
  },
};

onmessage = async ({ data: request }) => {
  latest = request;
  try {
    const library = await loaded;
    await letRequestsIn();
    if (request !== latest) return;
    const answer = await JOBS[request.job](library, request);
    if (answer) postMessage({ number: request.number, ...answer });
  } catch (error) {
    const message = error instanceof Refusal ? error.message : `The calculator failed: ${error}`;
    postMessage({ number: request.number, error: message, option: error.option });
  }
};
