import type { MotifClusteringElement } from 'motif-clustering/element';
import { useRef } from 'react';

export function Figure() {
  const widget = useRef<MotifClusteringElement>(null);
  return (
    <>
      <motif-clustering
        ref={widget}
        className="wide"
        graph={[[1, 2]]}
        options={{ resolution: 1 }}
        time-limit-ms={100}
        onresult={({ detail }) => detail.stoppedBy}
      />
      <motif-clustering graph="[[1, 2]]" options='{ "seed": 2 }' mode="cover" />
      {/* @ts-expect-error */}
      <motif-clustering mode="overlaps" />
      {/* @ts-expect-error */}
      <motif-clustering sampel="karate" />
    </>
  );
}
