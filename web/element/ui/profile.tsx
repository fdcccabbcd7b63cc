import type { ComponentChildren, VNode } from 'preact';
import type { CommunityDescription, NodeId } from '../../index.js';
import { counted, figure, listed } from '../../view/content/words.js';
import { mixOf } from '../agreement.js';
import { capitalised } from '../verdict.js';
import { IconButton, useMore } from './buttons.js';
import { useTyped } from './fields.js';
import { Swatch, Tag } from './tag.js';
import { type AnswerProps, kindOf } from './use-answer.js';

const MAX_NAME_LENGTH = 60;
const FIRST_LINKS = 4;
const MAX_ATTRIBUTES = 3;
const MAX_VALUES = 3;
const MAX_MEMBERS = 2000;
const LEAST_SIZE_TO_ENTER = 4;

interface ProfileProps extends AnswerProps {
  index: number;
  onVertex(id: NodeId): void;
}

type Props = ProfileProps & { members: NodeId[]; about: CommunityDescription };

const percent = (share: number): string => `${Math.round(100 * share)}\u00a0%`;

function Part({
  title,
  hint,
  children,
}: {
  title: string;
  hint?: string;
  children: ComponentChildren;
}): VNode {
  return (
    <div class="part">
      <p class="caption">
        {title} <span class="hint">{hint}</span>
      </p>
      {children}
    </div>
  );
}

function Vertices(props: ProfileProps & { title: string; hint?: string; ids: NodeId[] }): VNode | null {
  if (props.ids.length === 0) return null;
  return (
    <Part title={props.title} hint={props.hint}>
      <div class="chips">
        {props.ids.map((id) => (
          <button key={id} type="button" class="chip" onClick={() => props.onVertex(id)}>
            {props.subject.nameOf(id)}
          </button>
        ))}
      </div>
    </Part>
  );
}

function Bar({ share, text, children }: { share: number; text: string; children: ComponentChildren }): VNode {
  return (
    <li class="bar pressable">
      {children}
      <span class="meter">
        <i class={share < 0 ? 'negative' : undefined} style={{ width: `${100 * Math.abs(share)}%` }} />
      </span>
      <span class="amount">{text}</span>
    </li>
  );
}

/** The attributes that set the community apart come first. */
function Mix({ subject: { groupings }, members, about }: Props): VNode {
  const names = new Set([...about.attributes.map(({ name }) => name), ...groupings.keys()]);
  const mixes = [...names].flatMap((name) => {
    const mix = mixOf(members, groupings.get(name) ?? new Map());
    return mix.length > 0 ? [{ name, mix }] : [];
  });
  return (
    <>
      {mixes.slice(0, MAX_ATTRIBUTES).map(({ name, mix }) => (
        <Part
          key={name}
          title={capitalised(name)}
          hint={mix.length > MAX_VALUES ? `${MAX_VALUES} of ${mix.length} values` : ''}
        >
          <ul>
            {mix.slice(0, MAX_VALUES).map(([label, count]) => (
              <Bar key={label} share={count / members.length} text={percent(count / members.length)}>
                <span class="name">{label}</span>
              </Bar>
            ))}
          </ul>
        </Part>
      ))}
    </>
  );
}

function Links(props: Props & { unit: string }): VNode | null {
  const { answer, index, unit } = props;
  const links = (answer.description?.links ?? [])
    .filter(({ source, target }) => source === index || target === index)
    .sort((a, b) => Math.abs(b.weight) - Math.abs(a.weight));
  const [shown, more] = useMore(links, FIRST_LINKS);
  if (!links[0]) return null;
  const strongest = Math.abs(links[0].weight);
  return (
    <Part title="Strongest links" hint={unit}>
      <ul>
        {shown.map(({ source, target, weight }) => (
          <Bar key={source + target} share={weight / strongest} text={figure(weight, 3)}>
            <Tag {...props} index={source + target - index} />
          </Bar>
        ))}
      </ul>
      {more}
    </Part>
  );
}

function Firmness({ session, answer, index }: Props): VNode | null {
  const found = session.shown.doubt ? answer.standing.assessment?.communities[index] : undefined;
  if (!found) return null;
  return (
    <p class="hint">
      {found.supported !== null &&
        (found.supported ? 'More than chance. ' : 'Unsupported: it may be chance. ')}
      {found.stability !== null && `It comes back ${percent(found.stability)} alike when edges are left out.`}
    </p>
  );
}

function Described(props: Props): VNode {
  const { subject, answer, index, members, about } = props;
  const isWeighted = subject.wire.weights.some((weight) => weight !== 1 && !Number.isNaN(weight));
  const own = new Set(members);
  const shared = answer.standing.groups.flatMap((group, at) =>
    at === index ? [] : group.filter((id) => own.has(id)),
  );
  const [sharedShown, more] = useMore([...new Set(shared)], 10);
  const inside = isWeighted ? `weight ${figure(about.inside)}` : counted(about.inside, 'edge');
  return (
    <>
      <div>
        <p class="figures">
          {counted(about.size, 'vertex', 'vertices')} · {inside} inside, {figure(about.outside)}&nbsp;out
        </p>
        <Firmness {...props} />
      </div>
      <Vertices {...props} title="Hubs" hint="most tied inside" ids={about.hubs} />
      <Vertices {...props} title="Bridges" hint="most tied outside" ids={about.bridges} />
      <Vertices {...props} title="Shared" hint="also in another community" ids={sharedShown} />
      {more}
      <Mix {...props} />
      <Links {...props} unit={isWeighted ? 'by weight' : 'in edges'} />
      {about.size > about.hubs.length && (
        <details>
          <summary>All members</summary>
          <p class="figures">{listed(members.map(subject.nameOf), MAX_MEMBERS)}</p>
        </details>
      )}
    </>
  );
}

function Name({ session, answer, index }: ProfileProps): VNode {
  const rename = (text: string): void => {
    const { [index]: _, ...names } = session.shown.names ?? {};
    const isOwn = text !== '' && text !== answer.suggested[index];
    session.show({ names: isOwn ? { ...names, [index]: text } : names });
  };
  return (
    <input
      ref={useTyped(answer.names[index] ?? '', [index, session.shown.names])}
      aria-label="Name"
      title="Rename"
      placeholder={answer.suggested[index] ?? 'Name'}
      maxLength={MAX_NAME_LENGTH}
      onChange={(event) => rename(event.currentTarget.value.trim())}
    />
  );
}

/** What the selected community is, and whom it talks to. */
export function Profile(props: ProfileProps): VNode {
  const { session, subject, answer, colors, select, index } = props;
  const { groups } = answer.standing;
  const [members = [], about] = [groups[index], answer.description?.communities[index]];
  const kind = kindOf(answer);
  const step = (by: number): void => select((index + by + groups.length) % groups.length);
  const enter = (): unknown =>
    session.isRunning || session.enter(members, `${index + 1} · ${answer.names[index]}`);
  const canEnter = about && about.size >= LEAST_SIZE_TO_ENTER && about.size < subject.vertexCount;
  return (
    <>
      <div class="title">
        <Swatch color={colors[index]} />
        <p class="caption">
          {capitalised(kind)} {index + 1} <span class="hint">of {groups.length.toLocaleString('en')}</span>
        </p>
        <IconButton label={`Previous ${kind}`} path="M10 3 5 8l5 5" onClick={() => step(-1)} />
        <IconButton label={`Next ${kind}`} path="m6 3 5 5-5 5" onClick={() => step(1)} />
        <IconButton label="Close the profile" onClick={() => select(undefined)} />
        <Name {...props} />
      </div>
      {about && <Described key={index} {...props} members={members} about={about} />}
      {kind === 'clique' && <Vertices {...props} title="Members" ids={members.slice(0, MAX_MEMBERS)} />}
      {canEnter && (
        <div class="foot">
          <button type="button" class="action" aria-disabled={session.isRunning} onClick={enter}>
            Cluster inside this one
          </button>
        </div>
      )}
    </>
  );
}
