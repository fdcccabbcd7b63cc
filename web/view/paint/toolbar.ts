import type { Selection } from 'd3-selection';
import { ZOOM_STEP } from '../geometry.js';

export interface Tools {
  /** Returns the names that match, best first. */
  find(text: string): string[];
  zoomBy(factor: number): void;
  fit(): void;
}

let toolbarCount = 0;

export function addTools(bar: Selection<HTMLDivElement, undefined, null, undefined>, tools: Tools): void {
  const listId = `motif-view-matches-${++toolbarCount}`;
  const matches = bar.append('datalist').attr('id', listId);
  bar
    .append('input')
    .attr('type', 'search')
    .attr('list', listId)
    .attr('placeholder', 'Find a vertex')
    .attr('aria-label', 'Find a vertex')
    // What is typed here must not drive a slide show around the view.
    .on('keydown keypress', (event: KeyboardEvent) => {
      if (event.key !== 'Tab') event.stopPropagation();
    })
    .on('input', function () {
      const names = tools.find(this.value);
      this.ariaInvalid = String(this.value.trim() !== '' && names.length === 0);
      const options = matches.selectAll('option').data(names.slice(0, 8)).join('option');
      options.attr('value', (name) => name);
    });

  const buttons = [
    { name: 'Zoom out', icon: 'M4 9h10', act: () => tools.zoomBy(1 / ZOOM_STEP) },
    { name: 'Zoom in', icon: 'M4 9h10M9 4v10', act: () => tools.zoomBy(ZOOM_STEP) },
    { name: 'Fit to view', icon: 'M3 7V3h4M11 3h4v4M15 11v4h-4M7 15H3v-4', act: () => tools.fit() },
  ];
  for (const { name, icon, act } of buttons) {
    const button = bar.append('button').attr('type', 'button').attr('aria-label', name).attr('title', name);
    button.on('keydown', (event: KeyboardEvent) => {
      if (event.key === ' ' || event.key === 'Enter') event.stopPropagation();
    });
    button.on('click', act).append('svg').attr('viewBox', '0 0 18 18').append('path').attr('d', icon);
  }
}
