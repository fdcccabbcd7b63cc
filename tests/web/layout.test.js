import { expect, test } from 'vitest';
import { toNetwork } from '../../web/view/content/network.ts';
import { countCrossings } from '../../web/view/layout/crossings.ts';
import { plainLayout } from '../../web/view/layout/forces.ts';

function layOut(drawing) {
  const network = toNetwork(drawing.split(' ').map((edge) => [...edge]));
  const steps = plainLayout(network);
  let step = steps.next();
  while (!step.done) step = steps.next();
  return { links: network.links, points: step.value };
}

function crossingsOf(drawing) {
  const { links, points } = layOut(drawing);
  return countCrossings(links, points);
}

test('five vertices on a ring, all joined, cross five times', () => {
  expect(crossingsOf('ab ac ad ae bc bd be cd ce de')).toBe(5);
});

test.each([
  ['a triangle with a tail', 'ab bc ca cd'],
  ['a bow tie', 'ab bc ca cd ce de'],
  ['a ring of five', 'ab bc cd de ea'],
  ['a ring out of order', 'ac ce eg gb bd df fa'],
  ['a ring', 'ab bc cd de ef fa'],
  ['a triangle with three ears', 'ab bc ac ad bd be ce af cf'],
])('%s is drawn without a crossing', (_name, drawing) => expect(crossingsOf(drawing)).toBe(0));

test('a triangle is not flattened to save a crossing', () => {
  const [, b, c, , , , , , x] = layOut('AB AC BC BX CX DX EX FX DG EG FG DH EH FH GH').points;
  const twiceTheArea = Math.abs((c.x - b.x) * (x.y - b.y) - (c.y - b.y) * (x.x - b.x));
  const longest = Math.max(
    ...[
      [b, c],
      [c, x],
      [x, b],
    ].map(([p, q]) => Math.hypot(p.x - q.x, p.y - q.y)),
  );
  expect(twiceTheArea / longest).toBeGreaterThan(8);
});
