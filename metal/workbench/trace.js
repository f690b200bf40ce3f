"use strict";
const traces = JSON.parse(document.getElementById("data").textContent);
const byId = (id) => document.getElementById(id);
const LEVEL = 62, BOX = 26, LETTER = 9, GAP = 26;
let trace, rows, shown, current;

function svg(parent, name, attributes, text) {
  const element = parent.appendChild(document.createElementNS(byId("tree").namespaceURI, name));
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  if (text !== undefined) element.textContent = text;
  return element;
}

const widthOfSons = (node) => node.sons.reduce((sum, son) => sum + widthOf(trace.nodes[son]), 0);

function widthOf(node) {
  const texts = [node.category + " ", node.role, node.source ?? "", node.target ?? ""];
  return (node.width ??= Math.max(widthOfSons(node), ...texts.map((text) => text.length * LETTER + GAP)));
}

// Sons stand side by side, and a father is centred over its first and last son.
function layOut(index, left, level, placed) {
  const node = trace.nodes[index];
  let right = left + (widthOf(node) - widthOfSons(node)) / 2;
  const sons = node.sons.map((son) => {
    const box = layOut(son, right, level + 1, placed);
    right = box.right;
    return box;
  });
  right = left + widthOf(node);
  const x = sons.length ? (sons[0].x + sons.at(-1).x) / 2 : (left + right) / 2;
  placed.push({ node, sons, right, x, y: 18 + level * LEVEL });
  return placed.at(-1);
}

function showFeatures(node) {
  byId("features").textContent = node ? `${node.category}  ${node.features}` : "";
}

function draw(step) {
  const tree = byId("tree"), placed = [];
  const width = layOut(byId("before").checked ? step.before : step.after, 12, 0, placed).right + 12;
  const height = Math.max(...placed.map((box) => box.y)) + BOX + 44;
  const room = byId("drawing");
  const scale = Math.max(0.7, Math.min(1.25, (room.clientWidth - 26) / width, (room.clientHeight - 26) / height));
  tree.replaceChildren();
  tree.setAttribute("viewBox", `0 0 ${width} ${height}`);
  tree.setAttribute("width", width * scale);
  tree.setAttribute("height", height * scale);
  for (const { x, y, sons } of placed) {
    for (const son of sons) svg(tree, "line", { x1: x, y1: y + BOX, x2: son.x, y2: son.y - (son.node.role ? 15 : 0) });
  }
  for (const { node, x, y } of placed) {
    const group = svg(tree, "g", {}), size = node.category.length * (LETTER + 1) + 16;
    group.classList.toggle("at-work", node.id === step.node);
    group.classList.toggle("changed", step.changed.includes(node.id));
    group.onclick = () => showFeatures(node);
    svg(group, "title", {}, node.features);
    svg(group, "rect", { x: x - size / 2, y, width: size, height: BOX, rx: 6 });
    svg(group, "text", { x, y: y + 18 }, node.category);
    svg(group, "text", { x, y: y - 4, class: "role" }, node.role);
    const done = node.target !== null;
    svg(group, "text", { x, y: y + BOX + 18, class: done ? "target word" : "source word" }, node.target ?? node.source);
    if (done) svg(group, "text", { x, y: y + BOX + 33, class: "replaced" }, node.source);
  }
  tree.querySelector(".at-work")?.scrollIntoView({ block: "nearest", inline: "nearest" });
  showFeatures(placed.find((box) => box.node.id === step.node)?.node);
}

function go(index) {
  const step = trace.steps[index];
  if (!step) return;
  rows[current]?.removeAttribute("aria-current");
  current = index;
  rows[index].setAttribute("aria-current", "step");
  rows[index].scrollIntoView({ block: "nearest" });
  byId("position").textContent = `step ${index + 1} of ${trace.steps.length}`;
  byId("back").disabled = index <= shown[0];
  byId("next").disabled = index >= shown.at(-1);
  byId("text").textContent = `${step.heading} ${step.text}`.trim();
  byId("place").textContent = [step.rule, `on ${step.on}`, step.place].filter(Boolean).join("  ·  ");
  byId("outcome").textContent = step.held ? "" : `failed${step.found ? ": " + step.found : ""}`;
  byId("changes").textContent = step.changes.join("\n");
  draw(step);
  history.replaceState(null, "", `#${index + 1}`);
}

function move(forward) {
  go(forward ? shown.find((index) => index > current) : shown.findLast((index) => index < current));
}

// The brief list has the steps that change something, and the rules that they stand in.
function filter() {
  const keep = new Set(), running = [], brief = byId("brief").checked;
  trace.steps.forEach((step, index) => {
    running.splice(step.depth, Infinity, index);
    if (!brief || step.changes.length) {
      keep.add(index);
      running.filter((above) => trace.steps[above].kind !== "instruction").forEach((above) => keep.add(above));
    }
  });
  trace.steps.forEach((step, index) => {
    running.splice(step.depth, Infinity, index);
    rows[index].hidden = !keep.has(index);
    rows[index].style.paddingLeft = `${running.filter((above) => keep.has(above)).length * 12}px`;
  });
  shown = [...keep].sort((a, b) => a - b);
}

function load(number, wanted) {
  trace = traces[number];
  document.title = `${trace.source} – metal trace`;
  byId("source").textContent = trace.source;
  byId("translation").textContent = trace.translation;
  byId("note").textContent = trace.analysis === "partial" ? "(partial analysis)" : "";
  byId("steps").replaceChildren();
  rows = trace.steps.map((step, index) => {
    const row = byId("steps").appendChild(document.createElement("li"));
    row.className = step.kind + (step.held ? "" : " failed");
    row.appendChild(document.createElement("b")).textContent = step.heading;
    row.append(` ${step.title}`);
    row.onclick = () => go(index);
    return row;
  });
  filter();
  if (!shown.length || (rows[wanted] && rows[wanted].hidden)) {
    byId("brief").checked = false;
    filter();
  }
  byId("tree").replaceChildren();
  byId("position").textContent = "no steps";
  go(rows[wanted] ? wanted : shown.find((index) => trace.steps[index].kind === "package") ?? shown[0]);
  rows[current]?.scrollIntoView({ block: "center" });
}

traces.forEach((each, number) => byId("target").add(new Option(each.target, number)));
byId("target").hidden = traces.length < 2;
byId("target").onchange = (event) => load(Number(event.target.value));
byId("back").onclick = () => move(false);
byId("next").onclick = () => move(true);
byId("before").onchange = window.onresize = () => go(current);
byId("brief").onchange = () => {
  filter();
  go(shown.find((index) => index >= current) ?? shown.at(-1));
};
document.onkeydown = (event) => {
  const forward = { ArrowRight: true, ArrowDown: true, ArrowLeft: false, ArrowUp: false }[event.key];
  if (forward === undefined || event.altKey || event.metaKey || event.target === byId("target")) return;
  event.preventDefault();
  move(forward);
};
load(0, Number(location.hash.slice(1)) - 1);
