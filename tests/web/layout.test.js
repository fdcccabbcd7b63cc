import { expect, test } from 'vitest';
import { toNetwork } from '../../web/view/content/network.ts';
import { countCrossings } from '../../web/view/layout/crossings.ts';
import { plainLayout } from '../../web/view/layout/forces.ts';

function crossingsOf(drawing) {
  const network = toNetwork(drawing.split(' ').map((edge) => [...edge]));
  const steps = plainLayout(network);
  let step = steps.next();
  while (!step.done) step = steps.next();
  return countCrossings(network.links, step.value);
}

test('five vertices on a ring, all joined, cross five times', () => {
  expect(crossingsOf('ab ac ad ae bc bd be cd ce de')).toBe(5);
});

test.each([
  ['a triangle with a tail', 'ab bc ca cd'],
  ['a bow tie', 'ab bc ca cd ce de'],
  ['a ring', 'ab bc cd de ef fa'],
  ['a triangle with three ears', 'ab bc ac ad bd be ce af cf'],
])('%s is drawn without a crossing', (_name, drawing) => expect(crossingsOf(drawing)).toBe(0));
