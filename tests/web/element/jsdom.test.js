// @vitest-environment jsdom
import 'motif-clustering/element';
import { expect, test } from 'vitest';

const next = (type, target) =>
  new Promise((resolve) => target.addEventListener(type, ({ detail }) => resolve(detail), { once: true }));

test('under jsdom the widget solves, and draws nothing', async () => {
  document.body.innerHTML = '<motif-clustering sample="karate" weights="paper"></motif-clustering>';
  const widget = document.querySelector('motif-clustering');
  expect((await next('result', widget)).cost).toBeCloseTo(26.139037);
  expect(widget.view).toBeNull();

  widget.removeAttribute('sample');
  widget.innerHTML = 'a b<br>b c<br>c a';
  expect((await next('result', widget)).membership.size).toBe(3);
  widget.graph = [['a']];
  widget.remove();
  expect(widget.graph.nodes).toHaveLength(3);
});
