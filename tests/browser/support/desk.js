// The widget with `edit` or `challenge`.
import { drawn, expect, verdict, vertex } from './test.js';

/** Waits until the student's cost stands beside the solver's, and the picture is at rest. */
export async function reckoned(scope) {
  await expect(verdict(scope).and(scope.locator('[aria-busy=false]'))).toContainText('Your cost');
  await drawn(scope);
}

export async function expectCosts(scope, own, optimum) {
  await expect(verdict(scope).locator('strong')).toHaveText(`Your cost ${own}`);
  await expect(verdict(scope)).toContainText(`The optimum is ${optimum}:`);
  await reckoned(scope);
}

export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
export const choose = (scope, name) => scope.getByRole('radio', { name, exact: true }).check();
export const items = (scope) => scope.locator('.receipt li');

/** `how` is 'click' or 'tap'. A vertex's name lies over it, so the press is forced. */
export async function press(scope, ids, how = 'click') {
  for (const id of ids) await vertex(scope, id)[how]({ force: true });
}

/** Fills communities 1, 2, … with vertices whose names are single letters. */
export async function fill(scope, communities, how = 'click') {
  for (const [index, members] of communities.entries()) {
    await scope.getByRole('radio', { name: `Community ${index + 1}` })[how]();
    await press(scope, members, how);
  }
}

/** Adds or removes each of these edges, with the tool for edges in hand. */
export async function toggleEdges(scope, edges, how = 'click') {
  for (const ends of edges) {
    await press(scope, ends, how);
    await reckoned(scope);
  }
}
