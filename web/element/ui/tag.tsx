import type { VNode } from 'preact';
import { type AnswerProps, kindOf } from './use-answer.js';

export function Swatch({ color = 'var(--muted)' }: { color: string | undefined }): VNode {
  return <i class="swatch" style={{ background: color }} />;
}

/** A community's colour, number and name, as the button that selects it. */
export function Tag({ answer, colors, select, index }: AnswerProps & { index: number }): VNode {
  const isSelected = index === answer.selected;
  return (
    <button
      type="button"
      class="tag"
      aria-pressed={isSelected}
      onClick={() => select(isSelected ? undefined : index)}
    >
      <Swatch color={colors[index]} />
      <span class="unseen">{kindOf(answer)} </span>
      <b>{index + 1}</b> <span class="name">{answer.names[index]}</span>
    </button>
  );
}
