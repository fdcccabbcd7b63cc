import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { type ClusterResult, compare, coverBounds } from '../../index.js';
import { figure } from '../../view/content/words.js';
import type { Standing } from '../standing.js';
import { Select } from './fields.js';
import type { PanelProps } from './model.js';
import { useTask } from './use-task.js';

type Props = PanelProps & { standing: Standing };
type Fact = readonly [name: string, value: number | null | undefined];

function FactList(props: { title: string; facts: readonly Fact[]; children?: ComponentChildren }): VNode {
  return (
    <div class="facts">
      <p class="caption">{props.title}</p>
      {props.children}
      <dl>
        {props.facts.map(
          ([name, value]) =>
            value !== null && (
              <div key={name} class="row">
                <dt>{name}</dt>
                <dd>{value === undefined ? '…' : figure(Math.abs(value) < 1e-9 ? 0 : value, 3)}</dd>
              </div>
            ),
        )}
      </dl>
    </div>
  );
}

function Breakdown({ result: { breakdown, chosen } }: { result: ClusterResult }): VNode {
  const facts: Fact[] = [
    ['Edges cut', breakdown.splitEdges],
    ['Strangers kept together', breakdown.nonEdgesInside],
    ...Object.entries(breakdown.motifs).map(([name, cost]): Fact => [`Motifs cut: ${name}`, cost]),
    ['Given tuples', breakdown.tuples || null],
  ];
  return (
    <FactList title="What the cost pays for" facts={facts}>
      {chosen && <p class="hint">{chosen.note}</p>}
    </FactList>
  );
}

function Theorems({ session, subject }: Props): VNode {
  const { value } = useTask(() => coverBounds(subject.graph), [subject], !session.isRunning);
  const facts: Fact[] =
    session.options.cover.motifs === 'edges'
      ? [['Erdős, Goodman and Pósa', value?.erdosGoodmanPosa]]
      : [
          ['By its vertices (Theorem 2)', value?.theorem2],
          ['By its least degree (Theorem 4)', value?.theorem4],
        ];
  return <FactList title="The most that such a graph can need" facts={facts} />;
}

/** How well the answer matches a grouping that came with the graph. */
function Agreement({ session, subject, standing }: Props): VNode | null {
  const [chosen, setChosen] = useState('');
  const names = [...subject.groupings.keys()];
  const name = names.includes(chosen) ? chosen : (names[0] ?? '');
  const known = subject.groupings.get(name) ?? new Map();
  const { value, problem } = useTask(
    (signal) => compare(standing.groups, known, { nodes: [...known.keys()], signal }),
    [standing, name],
    known.size > 0 && !session.isRunning,
  );
  if (known.size === 0) return null;
  const facts: Fact[] =
    value?.ami === null
      ? [
          ['Overlapping NMI', value.overlappingNmi],
          ['Omega index', value.omega],
        ]
      : [
          ['Adjusted mutual information', value?.ami],
          ['Adjusted Rand index', value?.ari],
        ];
  const choices = Object.fromEntries(names.map((known) => [known, known]));
  return (
    <FactList title="Agreement with known groups" facts={problem ? [] : facts}>
      <Select label="Attribute" choices={choices} value={name} onChange={setChosen} />
      <p class="hint">{problem ?? '1 is a perfect match.'}</p>
    </FactList>
  );
}

export function Facts(props: Props): VNode {
  const { result, mode } = props.standing;
  return (
    <div class="stack">
      {result && 'breakdown' in result && <Breakdown result={result} />}
      {mode === 'cover' ? <Theorems {...props} /> : <Agreement {...props} />}
    </div>
  );
}
