import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { listMotifs, type MotifPattern, type NodeId } from '../../index.js';
import type { GraphView, Highlight, Spot } from '../../view/index.js';
import { MAX_SHADED_MOTIFS } from '../../view/scene/compose.js';
import type { Session } from '../session.js';
import type { Cut } from '../shown.js';
import type { Standing } from '../standing.js';
import { MainControls, ModeSwitch, MoreOptions } from './controls.js';
import { Facts } from './facts.js';
import { Check } from './fields.js';
import { modelOf, type PanelProps } from './model.js';
import { Picture } from './picture.js';
import { Plot } from './plot.js';
import { Steps } from './steps.js';
import { CommunityTable } from './table.js';
import { useTask } from './use-task.js';

const MAX_LISTED_MOTIFS = 20_000;
const NO_CUTS: Cut[] = [];
const CUTS: Record<Cut, string> = { 'cut-edges': 'Cut edges', 'cut-motifs': 'Cut motifs' };

/** A cover cuts no edge. */
const cutsOf = (mode: Session['mode']): Cut[] =>
  mode === 'cover' ? ['cut-motifs'] : ['cut-edges', 'cut-motifs'];

export interface WorkspaceProps extends PanelProps {
  onView(view: GraphView | null): void;
}

/** The occurrences of the chosen motifs, or if there are none, the triangles. */
function useOccurrences({ session, subject }: PanelProps, isWanted: boolean): NodeId[][] | undefined {
  const chosen = Object.entries(session.mode === 'partition' ? modelOf(session, subject).motifs : {});
  const motifs = chosen.map(([name, motif]) =>
    typeof motif === 'object' && motif?.edges ? (motif as MotifPattern) : name,
  );
  if (motifs.length === 0) motifs.push('triangle');
  const list = async (signal: AbortSignal): Promise<NodeId[][]> => {
    const lists = motifs.map((motif) =>
      listMotifs(subject.graph, motif, { limit: MAX_LISTED_MOTIFS, signal }),
    );
    return (await Promise.all(lists)).flat();
  };
  const { value } = useTask(list, [subject, JSON.stringify(motifs)], isWanted && !session.isRunning);
  return isWanted ? value : undefined;
}

export function Workspace(props: WorkspaceProps): VNode {
  const { session, subject, controls, onView } = props;
  const { mode } = session;
  const standing = session.preview ?? session.standing;
  const warnings = standing?.result?.warnings ?? [];
  const [colors, setColors] = useState<string[]>([]);
  const { cuts = NO_CUTS } = session.shown;
  const setCuts = (cuts: Cut[]): void => session.show({ cuts });
  const [pinned, setPinned] = useState<{ standing: Standing; index: number | undefined }>();
  const focus = pinned?.standing === standing ? pinned?.index : undefined;

  const moved = standing && standing === session.standing ? session.shown.positions : undefined;
  const positions = useMemo(() => moved && new Map(moved.map(([id, x, y]) => [id, { x, y }])), [moved]);
  const move = ({ vertex, position: { x, y } }: Spot & { vertex: NodeId }): void => {
    const others = (moved ?? []).filter(([id]) => id !== vertex);
    session.show({ positions: [...others, [vertex, x, y]] });
  };

  const cutMotifs = useOccurrences(props, cuts.includes('cut-motifs'));
  const highlight = useMemo(
    (): Highlight => ({
      cutEdges: cuts.includes('cut-edges'),
      cutMotifs,
      focus: standing?.groups[focus ?? -1],
    }),
    [cuts, cutMotifs, standing, focus],
  );

  return (
    <>
      <Picture
        subject={subject}
        drawable={standing?.drawable}
        highlight={highlight}
        toolbar={controls.has('find')}
        positions={positions}
        onMove={move}
        onView={onView}
        onColors={setColors}
      />
      <div class="controls" part="controls">
        {controls.has('mode') && <ModeSwitch {...props} />}
        <MainControls {...props} />
        {controls.has('cuts') && (
          <fieldset class="field cuts">
            <legend class="caption">Show</legend>
            {cutsOf(mode).map((cut) => (
              <Check
                key={cut}
                label={CUTS[cut]}
                isOn={cuts.includes(cut)}
                onChange={(isOn) => setCuts(isOn ? [...cuts, cut] : cuts.filter((other) => other !== cut))}
              />
            ))}
            {cutMotifs && cutMotifs.length > MAX_SHADED_MOTIFS && (
              <p class="hint">Of so many motifs, only some may be shaded.</p>
            )}
          </fieldset>
        )}
        {controls.has('more') && <MoreOptions {...props} />}
        {controls.has('plot') && <Plot session={session} />}
      </div>
      {warnings.length > 0 && (
        <div class="warnings hint">
          {warnings.map((warning) => (
            <p key={warning}>{warning}</p>
          ))}
        </div>
      )}
      {controls.has('table') && standing && (
        <div class="details" part="details">
          <CommunityTable
            subject={subject}
            standing={standing}
            colors={colors}
            focus={focus}
            onFocus={(index) => setPinned({ standing, index })}
          />
          <Facts {...props} standing={standing} />
        </div>
      )}
      {controls.has('steps') && mode === 'partition' && <Steps {...props} />}
    </>
  );
}
