import { byId, messageOf, onClick } from './dom.js';
import { graphAsJson, readLink, writeLink } from './link.js';
import { type Stage, sampleSource } from './stage.js';

const escapeText = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

function embedCode({ source, settings }: Stage): string {
  const options = escapeText(JSON.stringify(settings.options)).replaceAll("'", '&#39;');
  const attributes = [
    source.sample && ` sample="${source.sample}"`,
    settings.mode !== 'partition' && ` mode="${settings.mode}"`,
    options !== '{}' && ` options='${options}'`,
  ];
  const text = source.sample ? '' : escapeText(graphAsJson(source.graph));
  return [
    `<script src="${new URL('motif-clustering.js', location.href)}"></script>`,
    `<motif-clustering${attributes.filter(Boolean).join('')}>${text}</motif-clustering>`,
  ].join('\n');
}

export function enableSharing(stage: Stage): void {
  const [link, embed] = [byId('link', HTMLInputElement), byId('embed', HTMLTextAreaElement)];
  const status = byId('share-status', HTMLElement);

  onClick('open-share', async () => {
    status.textContent = '';
    embed.value = embedCode(stage);
    link.value = await writeLink(stage.source, stage.settings).catch((error) => {
      status.textContent = messageOf(error);
      return '';
    });
    byId('copy-link', HTMLButtonElement).disabled = !link.value;
    byId('share', HTMLDialogElement).showModal();
  });

  for (const box of [link, embed]) {
    onClick(`copy-${box.id}`, async () => {
      try {
        await navigator.clipboard.writeText(box.value);
        status.textContent = 'Copied';
      } catch {
        box.select();
        status.textContent = 'The clipboard is closed to this page. The text is selected for you to copy.';
      }
    });
  }
}

/** Shows what the address holds, now and whenever it changes. Without a link, it is the karate club. */
export async function followLinks(stage: Stage): Promise<void> {
  const follow = async (): Promise<void> => {
    try {
      const link = await readLink(location.hash);
      if (link) stage.show(link.source, link.settings);
    } catch (error) {
      stage.complain(`Could not open this link, which may have been cut short. ${messageOf(error)}`);
    }
  };
  addEventListener('hashchange', follow);
  stage.show(sampleSource('karate'));
  await follow();
}
