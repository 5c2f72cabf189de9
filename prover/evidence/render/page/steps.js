// Brings the list of steps to life: choosing, folding and keys. It reads the proof from the list
// that refutation.c wrote, and makes only text nodes of what it finds there.
/* global Graph, markedClause */
'use strict';

const LONG_CLAUSIFICATION = 5;
const MOST_DRAWN_WHOLE = 2500;
const DRAWN_AROUND = 200;

const byId = id => document.getElementById(id);

function element(name, className, ...children) {
  const made = document.createElement(name);
  made.className = className;
  for (const child of children) made.append(child);
  return made;
}

// A step's `sources` are its parents, with each folded one replaced by its own sources.
function readSteps() {
  const all = [];
  for (const item of byId('steps').children) {
    const code = item.querySelector('.formula');
    const parents = Array.from(item.querySelectorAll('a'), link => all[link.textContent - 1]);
    const step = {id: all.length + 1, item, code, parents, children: [], sources: [],
      kind: item.className, formula: code.textContent,
      origin: item.querySelector('.origin').textContent};
    for (const parent of new Set(parents)) parent.children.push(step);
    all.push(step);
  }
  return all;
}

const steps = readSteps();
const foldable = steps.filter(step => step.kind === 'clausification');
const graph = new Graph(byId('canvas'), id => jump(steps[id - 1]));
const trail = [];
let shown = steps;
let chosen = null;

// For each parent, the places that the rule uses in it.
function usedPositions({item, parents}) {
  return item.dataset.marks ? JSON.parse(item.dataset.marks) : parents.map(() => []);
}

function linkTo(step) {
  const link = element('a', '', step.id);
  link.href = `#s${step.id}`;
  return link;
}

function sortsOf({item}) {
  const sorts = item.querySelector('.sorts');
  return sorts ? sorts.cloneNode(true) : '';
}

function premiseRow(step, index, positions) {
  const parent = step.parents[index];
  const bindings = step.item.querySelectorAll(`.unifier[data-premise="${index}"] code`);
  return element('div', 'premise', linkTo(parent),
    element('code', 'formula', markedClause(parent.formula, positions)), sortsOf(parent),
    element('span', 'unifier', ...Array.from(bindings, binding => binding.cloneNode(true))));
}

// The inference as a textbook sets it: premises above the line, and the conclusion below.
function describe(step, used) {
  const remark = step.item.querySelector('.remark');
  const detail = byId('detail');
  detail.replaceChildren();
  used.forEach((positions, index) => detail.append(premiseRow(step, index, positions)));
  detail.append(element('h2', '', step.origin, remark ? remark.textContent : ''),
    element('div', 'conclusion', element('b', '', step.id),
      element('code', 'formula', step.formula), sortsOf(step)));
  if (!step.children.length) return;
  const uses = element('p', 'uses', 'used in');
  for (const child of step.children) uses.append(' ', linkTo(child));
  detail.append(uses);
}

// All that is shown, or for a huge proof the steps that the fewest arrows part from `centre`.
function drawAround(centre) {
  const near = new Set(shown.length > MOST_DRAWN_WHOLE ? [centre] : shown);
  for (const step of near)
    for (const other of [...step.sources, ...step.children])
      if (near.size < DRAWN_AROUND && !other.item.hidden) near.add(other);
  graph.draw(shown.filter(step => near.has(step)));
  byId('drawn').textContent =
    near.size < shown.length ? `the ${near.size} steps around step ${centre.id}` : '';
}

function unmark() {
  if (!chosen) return;
  chosen.item.classList.remove('chosen');
  chosen.item.removeAttribute('aria-current');
  for (const source of chosen.sources) source.item.classList.remove('parent');
  for (const parent of chosen.parents) parent.code.textContent = parent.formula;
}

function choose(step) {
  if (step.item.hidden) setFolded(false);
  unmark();
  chosen = step;
  step.item.classList.add('chosen');
  step.item.setAttribute('aria-current', 'step');
  for (const source of step.sources) source.item.classList.add('parent');
  const used = usedPositions(step);
  for (const parent of new Set(step.parents)) {
    const positions = used.filter((_, index) => step.parents[index] === parent).flat();
    parent.code.replaceChildren(markedClause(parent.formula, positions));
  }
  describe(step, used);
  if (![step, ...step.sources.slice(0, 9)].every(other => graph.nodes.has(other))) drawAround(step);
  graph.choose(step);
  step.item.scrollIntoView({block: 'nearest'});
}

// A choice that Backspace undoes.
function jump(step) {
  if (!step || step === chosen) return;
  trail.push(chosen);
  choose(step);
}

function setFolded(folded) {
  unmark();
  for (const step of foldable) step.item.hidden = folded;
  for (const step of steps)
    step.sources =
      [...new Set(step.parents.flatMap(parent => parent.item.hidden ? parent.sources : [parent]))];
  shown = steps.filter(step => !step.item.hidden);
  graph.nodes.clear();
  byId('fold').setAttribute('aria-expanded', !folded);
  byId('fold').textContent = `${folded ? 'Show' : 'Hide'} ${foldable.length} ` +
    `clausification step${foldable.length === 1 ? '' : 's'}`;
}

function toggleFolding() {
  if (!foldable.length) return;
  setFolded(shown.length === steps.length);
  let step = chosen;
  while (step.item.hidden) step = step.children[0] || shown[shown.length - 1];
  choose(step);
}

function move(distance) {
  choose(shown[Math.max(0, Math.min(shown.length - 1, shown.indexOf(chosen) + distance))]);
}

function zoom(factor) {
  graph.zoom(graph.scale * factor);
  graph.reveal(chosen);
}

const keys = new Map([
  ['ArrowDown', () => move(1)],
  ['ArrowUp', () => move(-1)],
  ['j', () => move(1)],
  ['k', () => move(-1)],
  ['PageDown', () => move(10)],
  ['PageUp', () => move(-10)],
  ['Home', () => jump(shown[0])],
  ['End', () => jump(shown[shown.length - 1])],
  ['ArrowLeft', () => jump(chosen.sources[0])],
  ['ArrowRight', () => jump(shown.find(step => step.sources.includes(chosen)))],
  ['Backspace', () => trail.length && choose(trail.pop())],
  ['c', toggleFolding],
  ['+', () => zoom(1.25)],
  ['=', () => zoom(1.25)],
  ['-', () => zoom(0.8)],
  ['0', () => zoom(0)],
]);
for (let place = 1; place <= 9; place++)
  keys.set(`${place}`, () => jump(chosen.parents[place - 1]));

// Once Tab has led to the graph or the inference, the keys that scroll are theirs.
function onKey(event) {
  const scrolls = /^(Arrow|Page|Home|End)/.test(event.key) &&
    event.target.matches('#canvas, #detail');
  if (event.ctrlKey || event.altKey || event.metaKey || scrolls || !keys.has(event.key)) return;
  if (document.querySelector('main').hidden) return;
  event.preventDefault();
  keys.get(event.key)();
}

const stepAt = hash => steps[hash.slice('#s'.length) - 1];

function onClick(event) {
  if (event.target.closest('#lemmas')) return;
  const link = event.target.closest('a');
  const item = event.target.closest('#steps li');
  if (link) {
    event.preventDefault();
    jump(stepAt(link.hash));
  } else if (item && getSelection().isCollapsed) {
    jump(stepAt(`#${item.id}`));
  }
  if (link || event.target.closest('#canvas')) byId('steps').focus({preventScroll: true});
}

for (const pane of document.querySelectorAll('#picture, #detail, footer')) pane.hidden = false;
document.body.classList.add('live');
byId('fold').hidden = !foldable.length;
byId('fold').addEventListener('click', toggleFolding);
byId('in').addEventListener('click', keys.get('+'));
byId('out').addEventListener('click', keys.get('-'));
byId('fit').addEventListener('click', keys.get('0'));
document.addEventListener('keydown', onKey);
document.addEventListener('click', onClick);
window.addEventListener('hashchange', () => jump(stepAt(location.hash)));
setFolded(foldable.length > LONG_CLAUSIFICATION);
choose(stepAt(location.hash) || steps[steps.length - 1]);
