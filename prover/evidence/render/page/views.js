// A proof with chains has two views, its lemmas and its steps. This shows one at a time.
/* global byId, choose, chosen, element, stepAt */
'use strict';

function showLemmas(wanted) {
  byId('lemmas').hidden = !wanted;
  for (const pane of document.querySelectorAll('main, footer')) pane.hidden = wanted;
  byId('view').textContent = wanted ? 'Show every step' : 'Show as lemmas';
  if (!wanted) choose(chosen);
}

if (byId('lemmas')) {
  const button = element('button', '');
  button.id = 'view';
  byId('run').before(button);
  button.addEventListener('click', () => {
    showLemmas(byId('lemmas').hidden);
    byId(byId('lemmas').hidden ? 'steps' : 'lemmas').focus({preventScroll: true});
  });
  window.addEventListener('hashchange', () => showLemmas(!stepAt(location.hash)));
  showLemmas(location.hash.startsWith('#line') ||
    (byId('lemmas').matches('.equational') && !stepAt(location.hash)));
}
