import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { type Drawable, GraphView, type Highlight } from '../../view/index.js';
import { DRAFT_EDGES } from '../../view/scene/edges.js';
import type { Subject } from '../subject.js';

interface PictureProps {
  subject: Subject;
  drawable: Drawable | undefined;
  highlight: Highlight;
  toolbar: boolean;
  onView?(view: GraphView | null): void;
  onColors?(colors: string[]): void;
}

export function Picture({ subject, drawable, highlight, toolbar, onView, onColors }: PictureProps): VNode {
  const container = useRef<HTMLDivElement>(null);
  const view = useRef<GraphView | null>(null);
  const [problem, setProblem] = useState<string>();

  // A view for each subject, because a page may set the same graph object again after changing it.
  useLayoutEffect(() => {
    view.current = container.current && new GraphView(container.current, { toolbar });
    onView?.(view.current);
    setProblem(undefined);
    return () => {
      view.current?.destroy();
      onView?.(null);
    };
  }, [subject, toolbar]);

  useLayoutEffect(() => {
    const show = (): void => {
      view.current?.show(subject.graph, drawable).catch((error) => setProblem(error.message));
      onColors?.(view.current?.colors ?? []);
    };
    if (drawable || subject.edgeCount <= DRAFT_EDGES) return show();
    // A large graph has only just been examined, and the view's own pass would make that one long task.
    const timer = setTimeout(show);
    return () => clearTimeout(timer);
  }, [subject, toolbar, drawable]);

  useLayoutEffect(() => view.current?.highlight(highlight), [subject, toolbar, highlight]);

  return (
    <div class="picture" part="picture">
      <div ref={container} hidden={problem !== undefined} />
      {problem && <p class="hint">{problem}</p>}
    </div>
  );
}
