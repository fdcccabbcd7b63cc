import { spawnSync } from 'node:child_process';

const script = `
import igraph, json, sys, time
graph = igraph.Graph(edges=json.load(sys.stdin))
start = time.perf_counter()
modularity = graph.community_optimal_modularity().modularity
print(json.dumps({'ms': 1000 * (time.perf_counter() - start), 'modularity': modularity}))`;

/** igraph's exact modularity; undefined where Debian's python3-igraph is not installed. */
export function igraphOptimum({ nodes, edges }, limitMs) {
  const index = new Map(nodes.map((id, at) => [id, at]));
  const input = JSON.stringify(edges.map((edge) => edge.map((id) => index.get(id))));
  const run = spawnSync('/usr/bin/python3', ['-c', script], {
    input,
    timeout: limitMs,
    killSignal: 'SIGKILL',
  });
  if (run.error?.code === 'ETIMEDOUT') return { ms: limitMs, timedOut: true };
  return run.status === 0 ? JSON.parse(run.stdout) : undefined;
}
