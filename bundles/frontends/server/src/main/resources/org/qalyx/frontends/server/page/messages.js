// What the page tells and asks the user.
import {byId, element} from './dom.js';

/** @param {import('./types.js').Fault} fault */
export function faultText(fault) {
  const place = fault.file === '--set' ? `Override ${fault.line}` : [fault.file, fault.line && `line ${fault.line}`].filter(Boolean).join(', ');
  return [
    element('b', {}, place || fault.path), ` ${fault.cause} `, element('span', {className: 'remedy'}, fault.remedy),
  ];
}

/** @param {{message: string, faults?: import('./types.js').Fault[]}} failure */
export const failureText = (failure) => failure.faults?.length
  ? failure.faults.map((fault) => element('p', {}, ...faultText(fault)))
  : [element('p', {}, failure.message)];

/** @param {Error} failure */
export function complain(failure) {
  byId('notice').hidden = false;
  byId('notice-text').replaceChildren(...failureText(failure));
}

export function dismiss() {
  byId('notice').hidden = true;
}

/**
 * Wraps what a control does, so that a failure reaches the user.
 * @param {(...values: any[]) => unknown} action
 */
export const reporting = (action) => async (...values) => {
  dismiss();
  try {
    await action(...values);
  } catch (failure) {
    complain(failure);
  }
};

/**
 * @param {string} question
 * @param {string} agreement the label of the button that goes ahead
 * @returns {Promise<boolean>}
 */
export function ask(question, agreement) {
  const dialog = byId('question');
  byId('question-text').textContent = question;
  byId('agree').textContent = agreement;
  byId('agree').onclick = () => dialog.close('agreed');
  byId('decline').onclick = () => dialog.close();
  dialog.returnValue = '';
  dialog.showModal();
  return new Promise((resolve) => { dialog.onclose = () => resolve(dialog.returnValue === 'agreed'); });
}

byId('dismiss').onclick = dismiss;
