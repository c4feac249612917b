// A field for one argument of a plug-in, made from its signature alone.
import {element} from './dom.js';
import {toTyped, toYaml} from './steps.js';

/**
 * @param {string} id
 * @param {import('./types.js').Argument} argument
 * @param {string} yaml its present value; empty if it has none
 * @param {(yaml: string) => void} onChange
 */
export function field(id, argument, yaml, onChange) {
  const value = toTyped(yaml, argument.kind);
  const choices = argument.kind === 'flag' ? ['true', 'false'] : argument.choices;
  const fallback = String(argument.default ?? '');
  const blank = argument.required ? 'required' : fallback ? `${fallback} (default)` : 'optional';
  const control = choices.length
    ? element('select', {}, ...[...new Set(['', ...choices, value])].map((choice) => element('option', {value: choice}, choice || blank)))
    : element('input', {placeholder: blank, spellcheck: false, autocomplete: 'off', autocapitalize: 'off'});
  Object.assign(control, {id, value, name: argument.name, required: argument.required});
  control.setAttribute('aria-describedby', `${id}-hint`);
  control.addEventListener(choices.length ? 'change' : 'input', () => {
    const typed = control.value.trim();
    onChange(typed && toYaml(typed, argument.kind));
  });
  return element('div', {className: 'field'},
    element('label', {htmlFor: id}, argument.name.replaceAll('_', ' ')),
    control,
    element('span', {id: `${id}-hint`, className: 'hint'}, argument.description));
}
