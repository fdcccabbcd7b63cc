import type { Control } from '../controls.js';
import type { Session } from '../session.js';
import type { Subject } from '../subject.js';

export interface PanelProps {
  session: Session;
  subject: Subject;
  controls: ReadonlySet<Control>;
}
