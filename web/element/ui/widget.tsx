import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { GraphView } from '../../view/index.js';
import type { Control } from '../controls.js';
import type { Session } from '../session.js';
import type { Cut } from '../shown.js';
import { Head } from './head.js';
import { Workspace } from './workspace.js';

/** With more controls than this, they stand beside the picture if there is room. */
const MAX_CONTROLS_BENEATH = 5;

interface WidgetProps {
  session: Session;
  controls: ReadonlySet<Control>;
  /** What is shown at first. */
  cuts?: Cut[];
  onView(view: GraphView | null): void;
}

export function Widget({ cuts, ...props }: WidgetProps): VNode {
  const { session, controls } = props;
  const { subject } = session;
  useLayoutEffect(() => cuts && session.show({ cuts }), [cuts]);
  const classes = [
    'widget',
    subject && controls.size > MAX_CONTROLS_BENEATH && 'sided',
    controls.has('table') && 'tall',
  ];
  return (
    <div class={classes.filter(Boolean).join(' ')}>
      <Head session={session} controls={controls} />
      {subject && <Workspace {...props} subject={subject} />}
    </div>
  );
}
