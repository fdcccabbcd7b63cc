import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';

export async function expectNoViolations(page, within = 'html') {
  const { violations } = await new AxeBuilder({ page }).include(within).setLegacyMode().analyze();
  expect(violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))).toEqual([]);
}
