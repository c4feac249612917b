// Keeps a view up to date for as long as it is on show.
import {complain, dismiss} from './messages.js';

const RETRY_MILLIS = 3000;

/**
 * Repeats a step, and outlasts a restart of the service.
 * @param {AbortSignal} left aborted when the user leaves the view
 * @param {number} millis the pause between steps
 * @param {() => Promise<boolean>} step answers whether to go on
 */
export async function poll(left, millis, step) {
  let unanswered = false;
  while (!left.aborted) {
    try {
      const goesOn = await step();
      if (unanswered) dismiss();
      unanswered = false;
      if (!goesOn) return;
    } catch (failure) {
      if (left.aborted) return;
      if (!unanswered) complain(failure);
      unanswered = [0, 502, 503].includes(failure.status);
      if (!unanswered) return;
    }
    await new Promise((resolve) => setTimeout(resolve, unanswered ? RETRY_MILLIS : millis));
  }
}
