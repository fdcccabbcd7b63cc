// @vitest-environment jsdom
import { expect, test } from 'vitest';
import { GraphView } from '../../web/view/index.ts';

test('the view draws under jsdom, which has no layout, canvas or style sheets', async () => {
  const container = document.body.appendChild(document.createElement('div'));
  const view = new GraphView(container);
  await view.show(
    [
      ['Ann', 'Bob'],
      ['Cat', 'Dan'],
    ],
    {
      communities: [
        ['Ann', 'Bob'],
        ['Cat', 'Dan'],
      ],
    },
  );
  expect(container.querySelectorAll('circle')).toHaveLength(4);
  view.selectCommunity(1);
  view.select('Cat');
  expect(view.toSVG({ caption: 'Two pairs.' })).toContain('>Two pairs.</text>');
  view.destroy();
  expect(container.innerHTML).toBe('');
});
