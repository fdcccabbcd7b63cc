import type { VNode } from 'preact';
import { motifCatalogue } from '../../model/catalogue.js';
import type { NodeId } from '../../types.js';
import { figure } from '../../words.js';
import type { Subject } from '../subject.js';
import { hasEdge } from './draft.js';
import { type Charge, totalOf } from './prices.js';
import type { Reckoning } from './use-reckoning.js';

/** Of one kind. Every pair fits, but not every motif of a dense graph. */
const MAX_ITEMS = 800;

type ReceiptProps = Reckoning & { subject: Subject };

function kindOf({ ids, isForCut }: Charge, { draft, result }: ReceiptProps): string {
  const { motifs, tuples } = result.settings;
  if (ids.length === 2) {
    const [first, second] = ids as [NodeId, NodeId];
    if (hasEdge(draft, first, second) || hasEdge(draft, second, first)) {
      return isForCut ? 'Cut edges' : 'Repelling edges inside';
    }
    return isForCut ? 'Cut pairs' : 'Strangers together';
  }
  // A coefficient is the net of all terms on its vertices, so it has a name only where there is one motif.
  const [only, ...others] = Object.keys(motifs);
  const isNamed = !tuples && others.length === 0 && motifCatalogue.some(({ name }) => name === only);
  const noun = !isNamed ? 'motifs' : only === 'triangle' ? 'triangles' : `${only} motifs`;
  return `${isForCut ? 'Cut' : 'Uncut'} ${noun}`;
}

const sumOf = (charges: Charge[]): string => figure(totalOf({ charges, fixed: 0 }));

function Kind({ title, charges, subject }: { title: string; charges: Charge[]; subject: Subject }): VNode {
  const [{ price, isForCut, ids }] = charges as [Charge];
  const isUniform = charges.every((charge) => charge.price === price);
  const rest = charges.slice(MAX_ITEMS);
  return (
    <div class="kind">
      <p class="row">
        <span>
          <i class={ids.length > 2 ? 'shaded' : isForCut ? 'solid' : 'dotted'} />
          {title}
        </span>{' '}
        <span>
          {isUniform && `${charges.length} × ${figure(price)} = `}
          <b>{sumOf(charges)}</b>
        </span>
      </p>
      <ul>
        {charges.slice(0, MAX_ITEMS).map((charge) => (
          <li key={JSON.stringify(charge.ids)}>
            {charge.ids.map(subject.nameOf).join('–')} <b>{figure(charge.price)}</b>
          </li>
        ))}
        {rest.length > 0 && (
          <li>
            {figure(rest.length)} more <b>{sumOf(rest)}</b>
          </li>
        )}
      </ul>
    </div>
  );
}

/** The bill by kinds of charge, so that it can be checked by hand. */
export function Receipt(props: ReceiptProps): VNode {
  const { bill, subject } = props;
  const rank = ({ ids, isForCut }: Charge): number => 2 * ids.length + (isForCut ? 0 : 1);
  const kinds = new Map<string, Charge[]>();
  for (const charge of bill.charges.toSorted((a, b) => rank(a) - rank(b))) {
    const kind = kindOf(charge, props);
    if (!kinds.get(kind)?.push(charge)) kinds.set(kind, [charge]);
  }
  return (
    <>
      {Array.from(kinds, ([title, charges]) => (
        <Kind key={title} title={title} charges={charges} subject={subject} />
      ))}
      {bill.fixed > 0 && (
        <p class="kind row">
          Paid by every partition <b>{figure(bill.fixed)}</b>
        </p>
      )}
      <p class="total row">
        Total <b>{figure(totalOf(bill))}</b>
      </p>
    </>
  );
}
