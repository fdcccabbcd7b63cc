/** The real graphs of scripts/datasets.mjs. */
declare module 'built:datasets' {
  type Dataset = { nodes: import('../formats/types.js').GraphNode[]; edges: [string, string][] };
  const datasets: Record<'karate' | 'florentine' | 'lesmis', Dataset>;
  export default datasets;
}

/** Gives the text of a script that runs `serve` of reading/worker.ts. */
declare module 'built:reader' {
  export default function readerSource(): string;
}
