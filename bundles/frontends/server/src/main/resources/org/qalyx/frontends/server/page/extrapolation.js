// For each input with evidence, a choice among the installed extrapolation methods.
import {byId, element, hint, refill, smallButton} from './dom.js';
import {events} from './draft.js';
import {field} from './fields.js';
import {overrideAt, setOverride} from './overrides.js';
import {read, write} from './steps.js';

/** @typedef {import('./types.js').Exposure} Exposure */

/** @type {import('./types.js').Plugin[]} */
let methods = [];
/** @type {Exposure[]|null} from the last check that passed, so that the form stays while a fault is mended */
let exposures = null;
/** What the form was drawn from. It is redrawn only when this changes, which leaves typing undisturbed. */
let drawn = '';
let typing = false;

const pathOf = (exposure) => `${exposure.path}.extrapolation`;
const methodNamed = (name) => methods.find((method) => method.name === name);
const fitsForm = ({method, values}) => methodNamed(method)
  && Object.keys(values).every((name) => methodNamed(method).arguments.some((argument) => argument.name === name));

/** @type {(plugins: import('./types.js').Plugin[]) => boolean} whether the methods have changed */
export function offerMethods(plugins) {
  const before = JSON.stringify(methods);
  methods = [...new Map(plugins.filter(({kind}) => kind === 'extrapolation').map((method) => [method.name, method])).values()];
  draw();
  return JSON.stringify(methods) !== before;
}

/** @param {Exposure[]|null} found */
export function showExposures(found) {
  exposures = found;
  draw();
}

function draw() {
  const state = JSON.stringify([methods, exposures?.map((each) => [heading(each), each.path, overrideAt(pathOf(each)) ?? [each.extrapolation]])]);
  if (state !== drawn && !typing) {
    const none = exposures ? 'No variable or curve of this model states where its evidence ends.' : 'Shown once the model has no faults.';
    refill(byId('exposures'), exposures?.length ? exposures.map(form) : [hint(none)]);
  }
  drawn = state;
}

/** @param {Exposure} exposure */
function heading({is_curve: isCurve, evidence}) {
  const end = typeof evidence === 'number' ? `${Number(evidence.toPrecision(4))} ${evidence === 1 ? 'year' : 'years'}` : evidence;
  return `${isCurve ? 'curve' : 'variable'}, evidence to ${end}`;
}

/** Spells out an extrapolation as the check reports it. @param {unknown} value */
function inWords(value) {
  if (Array.isArray(value)) return `[${value.map(inWords).join(', ')}]`;
  if (value === null || typeof value !== 'object') return String(value ?? '');
  return `{${Object.entries(value).map(([name, inner]) => `${name}: ${inWords(inner)}`).join(', ')}}`;
}

/** @param {Exposure} exposure @param {number} number */
function form(exposure, number) {
  const path = pathOf(exposure);
  const override = overrideAt(path);
  const parsed = override === undefined ? [] : read(override);
  const isBeyondForm = !parsed?.every(fitsForm);
  const steps = isBeyondForm ? [] : parsed;
  const apply = (changed) => setOverride(path, changed.length ? write(changed) : undefined);

  const stepForm = (step, index) => {
    const id = `step-${number}-${index}`;
    const chooser = element('select', {id, name: 'method', 'aria-label': `${index ? 'Further method' : 'Method'} for ${exposure.name}`},
      isBeyondForm && element('option', {value: '?'}, 'As in the override below'),
      element('option', {value: ''}, index ? 'No further method' : 'As in the model'),
      ...methods.map(({name}) => element('option', {value: name, selected: name === step?.method}, index ? `then ${name}` : name)));
    chooser.onchange = () => apply(chooser.value
      ? steps.toSpliced(index, 1, {method: chooser.value, values: {}})
      : steps.filter((_, at) => index > 0 && at !== index));
    const fieldOf = (argument) => field(`${id}-${argument.name}`, argument, step.values[argument.name] ?? '', (yaml) => {
      if (yaml) step.values[argument.name] = yaml;
      else delete step.values[argument.name];
      typing = true;
      apply(steps);
      typing = false;
    });
    const method = methodNamed(step?.method);
    return element('div', {className: 'step'}, chooser, ...(method ? [hint(method.summary), ...method.arguments.map(fieldOf)] : []));
  };

  return element('fieldset', {className: 'exposure', name: exposure.name},
    element('legend', {}, `${exposure.name} `, element('span', {className: 'hint'}, heading(exposure))),
    ...(steps.length ? steps : [undefined]).map(stepForm),
    override === undefined && hint(inWords(exposure.extrapolation) || 'continue'),
    steps.length > 0 && smallButton('Then another method', () => apply([...steps, {method: 'continue', values: {}}]), {id: `then-${number}`}));
}

events.addEventListener('open', () => showExposures(null));
events.addEventListener('change', draw);
