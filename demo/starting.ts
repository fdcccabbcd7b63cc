// What the page opens with: a link, or else what the browser has kept, or else the karate club.
import { messageOf } from './dom.js';
import { Keeper } from './keeping/keeper.js';
import { readLink } from './link.js';
import { type Stage, sampleSource } from './stage.js';

/** A browser may never answer a request for its database. */
const PATIENCE_MS = 2000;

export async function start(stage: Stage): Promise<void> {
  const keeper = new Keeper(stage);
  const open = (show: () => void): void => {
    show();
    keeper.settle();
  };
  /** Gives the complaint about a link that cannot be opened. */
  const followLink = async (): Promise<boolean | string> => {
    try {
      const link = await readLink(location.hash);
      if (link) open(() => stage.show(link.source, link.settings));
      return link !== undefined;
    } catch (error) {
      return `Could not open this link, which may have been cut short. ${messageOf(error)}`;
    }
  };
  addEventListener('hashchange', async () => {
    const outcome = await followLink();
    if (typeof outcome === 'string') stage.complain(outcome);
  });

  const recalling = keeper.recall();
  const outcome = await followLink();
  if (outcome === true) return;
  const showFirst = (show = (): void => stage.show(sampleSource('karate'))): void => {
    // The user may have opened something meanwhile.
    if (stage.source.sample === 'karate') open(show);
    if (outcome) stage.complain(outcome);
  };
  const timer = setTimeout(showFirst, PATIENCE_MS);
  const show = await recalling;
  clearTimeout(timer);
  showFirst(show);
}
