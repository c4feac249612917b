// Shows the view that the address names: #model, #runs, #run/ID or #compare/ID/ID.
import {showComparison} from './compare-view.js';
import {byId} from './dom.js';
import {restore} from './draft.js';
import {dismiss} from './messages.js';
import {showModel} from './model-view.js';
import {showRun} from './run-view.js';
import {showRuns, untickAll} from './runs-view.js';

const VIEWS = new Map([['model', showModel], ['runs', showRuns], ['run', showRun], ['compare', showComparison]]);
let visit = new AbortController();

function route() {
  const [asked, ...ids] = location.hash.slice(1).split('/');
  const view = VIEWS.has(asked) ? asked : 'model';
  visit.abort();
  visit = new AbortController();
  dismiss();
  if (view !== 'runs') untickAll();
  for (const name of VIEWS.keys()) byId(`${name}-view`).hidden = name !== view;
  byId('to-model').ariaCurrent = view === 'model' ? 'page' : null;
  byId('to-runs').ariaCurrent = view === 'model' ? null : 'page';
  VIEWS.get(view)(visit.signal, ...ids);
  const heading = byId(`${view}-view`).querySelector('h1');
  document.title = `${heading.textContent} · Qalyx`;
  heading.focus({preventScroll: true});
  scrollTo(0, 0);
}

addEventListener('hashchange', route);
restore();
route();
