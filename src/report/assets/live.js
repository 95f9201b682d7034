"use strict";
// Moves the figures. There is no geometry here: each figure comes with a straight-line program that computes
// every stroke from a few parameters. This runs it, and solves for the parameters that follow the pointer.

const FINE_ROUNDING = 1e-14;
const PROBE = 1e-7;
const settled = (sum, term, rounding) => (Math.abs(sum) < rounding * Math.abs(term) ? 0 : sum);
const OPERATORS = {
  add: (a, b, rounding) => settled(a + b, a, rounding),
  sub: (a, b, rounding) => settled(a - b, a, rounding),
  mul: (a, b) => a * b,
  div: (a, b) => a / b,
  min: (a, b) => Math.min(a, b),
  max: (a, b) => Math.max(a, b),
  root: (a) => Math.sqrt(Math.max(a, 0)),
  atan2: Math.atan2,
  sign: Math.sign,
  cos: Math.cos,
  sin: Math.sin,
};
const TESTS = {
  equation: (value) => value === 0,
  zero: (value) => value === 0,
  nonZero: (value) => Math.abs(value) > 0,
  positive: (value) => value > 0,
  notNegative: (value) => value >= 0,
  claim: () => true,
};

function run(program, parameters, rounding) {
  const registers = new Float64Array(program.instructions.length);
  program.instructions.forEach((step, place) => {
    if (Array.isArray(step)) registers[place] = OPERATORS[step[0]](registers[step[1]], registers[step[2]], rounding);
    else registers[place] = typeof step === "number" ? step : parameters[step?.parameter];
  });
  return registers;
}

const dot = (a, b) => a.reduce((sum, entry, place) => sum + entry * b[place], 0);

// The shortest step that meets linear equations; each row ends in its right side.
function leastStep(rows) {
  const step = rows[0].slice(1).fill(0);
  rows = rows.map((row) => row.map((entry) => entry / (Math.hypot(...row.slice(0, -1)) || Infinity)));
  while (rows.length) {
    const row = rows.pop();
    const slopes = row.slice(0, -1);
    const square = dot(slopes, slopes) + 1e-12;
    rows = rows.map((other) => other.map((entry, place) => entry - (row[place] * dot(slopes, other)) / square));
    slopes.forEach((slope, place) => (step[place] += (slope * row.at(-1)) / square));
  }
  return step;
}

// Gauss–Newton: moves the parameters that have a stride, to zeros of the residuals or as near as they get.
function solve(parameters, strides, residuals, nearest) {
  const moving = [...strides.keys()].filter((place) => strides[place] > 0);
  for (let round = 0; round < 20; round++) {
    const errors = residuals(parameters);
    if (errors.every((error) => error === 0)) break;
    const columns = moving.map((place) => {
      const probed = parameters.slice();
      probed[place] += PROBE * strides[place];
      return residuals(probed).map((error, row) => (error - errors[row]) / PROBE);
    });
    columns.push(errors);
    const step = leastStep(
      nearest
        ? moving.map((_, row) => columns.map((column) => dot(columns[row], column)))
        : errors.map((_, row) => columns.map((column) => column[row])),
    );
    const length = Math.hypot(...step);
    if (!(length > 1e-13)) break;
    moving.forEach((place, k) => (parameters[place] -= (step[k] * strides[place]) / Math.max(1, 2 * length)));
  }
}

function enliven(figure, sentences) {
  const live = JSON.parse(figure.querySelector("script").textContent);
  const { program, handles } = live;
  const svg = figure.querySelector("svg");
  const scene = svg.querySelector(".scene");
  const nodes = [...scene.children];
  const slider = figure.querySelector("input");
  const tested = (test) => program.checks.filter((check) => check.test === test).map((check) => check.register);
  const placeOf = (handle, registers) => {
    const start = program.outputs.length - 2 * (handles.length - handles.indexOf(handle));
    return program.outputs.slice(start, start + 2).map((register) => registers[register]);
  };
  let parameters = live.parameters;
  let registers;

  function paint() {
    registers = run(program, parameters, live.rounding);
    const outputs = program.outputs.map((register) => registers[register]);
    const take = (count) => outputs.splice(0, count);
    const put = (node, values, step) => {
      const shown = values.every(Number.isFinite) && step < slider.value;
      node.style.display = shown ? "" : "none";
      if (!shown) return;
      if (node.points) node.setAttribute("points", values.join(" "));
      else (node.r ? ["cx", "cy", "r"] : ["x", "y"]).forEach((name, k) => k in values && node.setAttribute(name, values[k]));
    };
    live.elements.forEach(([count, step], place) => put(nodes[place], take(2 * count), step));
    for (const reading of figure.querySelectorAll(".reading")) {
      const sides = take(2).map((value) => (Math.abs(value) < 1e-9 ? 0 : value));
      reading.querySelectorAll(".value").forEach((value, k) => {
        value.textContent = sides[k].toFixed(reading.dataset.decimals).replace("-", "−");
      });
      reading.querySelector("b").textContent = Math.abs(sides[0] - sides[1]) <= 1e-9 * (1 + Math.abs(sides[0])) ? "=" : "≠";
    }
    for (const handle of handles) put(handle.node, take(2), handle.step);
    const moved = parameters !== live.parameters;
    const fails = moved ? tested("claim").some((register) => registers[register] !== 0) : failedAtFirst;
    scene.classList.toggle("fails", fails);
    figure.classList.toggle("moved", moved);
    sentences.forEach((sentence, step) => {
      sentence.classList.toggle("later", step >= slider.value);
      sentence.classList.toggle("current", step === slider.value - 1 && slider.value !== slider.max);
    });
  }

  // Goes in short hops, which keeps the figure on its branch; a hop to where there is no figure is left out.
  function drag(handle, target) {
    const from = placeOf(handle, registers);
    const hops = Math.min(12, Math.ceil(Math.hypot(target[0] - from[0], target[1] - from[1]) / 12));
    const fine = (values) => run(program, values, FINE_ROUNDING);
    const isOwn = (place) => handle.parameters.includes(place);
    const ownStrides = live.strides.map((stride, place) => (isOwn(place) ? stride : 0));
    const slides = handle.parameters.some((place) => live.yields[place]);
    const readiness = (place) => (isOwn(place) ? (slides ? 1 : 0.003) : live.yields[place] ? (slides ? 0.2 : 1) : 0.02);
    const equations = tested("equation");
    const errors = (values) => {
      const now = fine(values);
      return equations.map((register) => now[register]);
    };
    for (let hop = 1; hop <= hops; hop++) {
      const aim = from.map((start, k) => start + ((target[k] - start) * hop) / hops);
      const next = parameters.slice();
      solve(next, ownStrides, (values) => placeOf(handle, fine(values)).map((at, k) => at - aim[k]), true);
      solve(next, live.strides.map((stride, place) => stride * readiness(place)), errors, false);
      const now = run(program, next, live.rounding);
      if (program.checks.every((check) => TESTS[check.test](now[check.register]))) parameters = next;
    }
    paint();
  }

  const failedAtFirst = scene.classList.contains("fails");
  for (const handle of handles) {
    const node = (handle.node = svg.appendChild(document.createElementNS(svg.namespaceURI, "circle")));
    const attributes = { class: "handle", r: 8, tabindex: 0, role: "button", "aria-label": `Move ${handle.name}` };
    for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
    node.addEventListener("touchstart", (event) => event.preventDefault(), { passive: false });
    node.onpointerdown = (event) => node.setPointerCapture(event.pointerId);
    node.onpointermove = (event) => {
      if (!node.hasPointerCapture(event.pointerId)) return;
      const at = new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());
      const { width, height } = svg.viewBox.baseVal;
      drag(handle, [Math.min(Math.max(at.x, 6), width - 6), Math.min(Math.max(at.y, 6), height - 6)]);
    };
    node.onkeydown = (event) => {
      const way = { ArrowLeft: [-6, 0], ArrowRight: [6, 0], ArrowUp: [0, -6], ArrowDown: [0, 6] }[event.key];
      if (!way) return;
      event.preventDefault();
      drag(handle, placeOf(handle, registers).map((at, k) => at + way[k]));
    };
  }
  const on = (selector, change) => (figure.querySelector(selector).onclick = () => (change(), paint()));
  on(".back", () => slider.stepDown());
  on(".next", () => slider.stepUp());
  on(".reset", () => ([parameters, slider.value] = [live.parameters, slider.max]));
  slider.oninput = paint;
  svg.setAttribute("role", "group");
  figure.querySelector(".controls").hidden = false;
  figure.querySelector(".hint").hidden = handles.length === 0;
  paint();
  return paint;
}

const figures = [...document.querySelectorAll("figure")];
const painters = figures.map((figure) => enliven(figure, [...document.querySelectorAll(".sentence")]));
const tabs = [...document.querySelectorAll(".tabs button")];
function showCase(shown) {
  figures.forEach((figure, place) => figure.classList.toggle("away", place !== shown));
  tabs.forEach((tab, place) => tab.setAttribute("aria-pressed", place === shown));
  painters[shown]();
}
tabs.forEach((tab, place) => (tab.onclick = () => showCase(place)));
if (tabs.length) {
  tabs[0].parentNode.hidden = false;
  showCase(0);
}

// On paper nothing can be unfolded later.
window.onbeforeprint = () => {
  const folded = [...document.querySelectorAll("details:not([open])")];
  folded.forEach((details) => (details.open = true));
  window.onafterprint = () => folded.forEach((details) => (details.open = false));
};
