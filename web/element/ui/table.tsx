import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { listed } from '../../view/content/words.js';
import type { Standing } from '../standing.js';
import type { Subject } from '../subject.js';

const FIRST_ROWS = 8;
const MORE_ROWS = 50;
const MAX_NAMES = 30;

interface TableProps {
  subject: Subject;
  standing: Standing;
  colors: readonly string[];
  /** The index of the community that the picture singles out. */
  focus: number | undefined;
  onFocus(index: number | undefined): void;
}

export function CommunityTable({ subject, standing, colors, focus, onFocus }: TableProps): VNode {
  const [rowCount, setRowCount] = useState(FIRST_ROWS);
  const { groups, mode } = standing;
  const kind = mode === 'cover' ? 'Clique' : 'Community';
  const hidden = groups.length - rowCount;
  return (
    <div>
      <table>
        <caption class="unseen">{mode === 'cover' ? 'Cliques' : 'Communities'}</caption>
        <thead>
          <tr>
            <th scope="col">{kind}</th>
            <th scope="col">Size</th>
            <th scope="col">Members</th>
          </tr>
        </thead>
        <tbody>
          {groups.slice(0, rowCount).map((members, index) => (
            <tr key={index}>
              <th scope="row">
                <button
                  type="button"
                  class="chip"
                  aria-label={`Single out ${kind.toLowerCase()} ${index + 1}`}
                  aria-pressed={index === focus}
                  onClick={() => onFocus(index === focus ? undefined : index)}
                >
                  <i style={{ background: colors[index] ?? 'var(--muted)' }} />
                  {index + 1}
                </button>
              </th>
              <td>{members.length.toLocaleString('en')}</td>
              <td>{listed(members.map(subject.nameOf), index === focus ? 2000 : MAX_NAMES)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {hidden > 0 && (
        <button type="button" class="link" onClick={() => setRowCount(rowCount + MORE_ROWS)}>
          Show more ({hidden.toLocaleString('en')} left)
        </button>
      )}
    </div>
  );
}
