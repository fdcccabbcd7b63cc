import { htmlPage } from './support/site.js';
import { expect, test } from './support/test.js';

const POLICY = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; worker-src blob:";

/** Stops a proof that would never end, once it has a bound. */
async function stopUnder(policy, { page, site }) {
  await page.goto(site.publish(htmlPage(''), { headers: { 'Content-Security-Policy': policy } }));
  return page.evaluate(async () => {
    const edges = Array.from({ length: 900 }, (_, at) => [at % 150, (at * at + 7 * (at % 11)) % 149]);
    const stop = new AbortController();
    let seen;
    const onProgress = (report) => {
      if (stop.signal.aborted || !(report.lowerBound > 0)) return;
      seen = report;
      stop.abort();
    };
    const options = { method: 'exact', resolution: 1, stopSignal: stop.signal, onProgress };
    const { stoppedBy, cost, lowerBound, warnings } = await MotifClustering.cluster(edges, options);
    return {
      stoppedBy,
      keepsPartition: cost <= seen.cost * (1 + 1e-12),
      keepsBound: lowerBound >= seen.lowerBound,
      namesRemedy: warnings.join().includes('connect-src blob:'),
    };
  });
}

test('a stop reaches a worker without shared memory', async ({ page, site }) => {
  expect(await stopUnder(`${POLICY}; connect-src blob:`, { page, site })).toEqual({
    stoppedBy: 'stop',
    keepsPartition: true,
    keepsBound: true,
    namesRemedy: false,
  });
});

test('where a policy forbids that, the partition is kept and a warning names the remedy', async ({
  page,
  site,
}) => {
  expect(await stopUnder(POLICY, { page, site })).toMatchObject({
    stoppedBy: 'stop',
    keepsPartition: true,
    namesRemedy: true,
  });
});
