import workerSource from 'built:worker';
import { createEngine } from './engine.js';
import type { FromEngine, ToEngine } from './wire.js';

/** A line to one engine, wherever it runs. */
export interface Channel {
  send(message: ToEngine): void;
  /** Only a busy channel keeps Node alive. */
  setBusy?(busy: boolean): void;
  close(): void;
  /** Whether the engine runs in this very thread. */
  sharesThread?: boolean;
  /** What the user should know of a result from this channel. */
  warning?: string;
}

export interface Listener {
  onMessage(message: FromEngine): void;
  onCrash(cause: unknown): void;
}

function openNodeWorker(listener: Listener): Channel | undefined {
  // Not an import, so that bundlers for the browser have nothing to resolve.
  const threads = globalThis.process?.getBuiltinModule?.('node:worker_threads');
  if (!threads) return undefined;
  // The parent's flags, such as --input-type, may not suit the worker.
  const worker = new threads.Worker(workerSource, { eval: true, execArgv: [] });
  worker.on('message', listener.onMessage).on('error', listener.onCrash).on('exit', listener.onCrash);
  return {
    send: (message) => worker.postMessage(message),
    setBusy: (busy) => (busy ? worker.ref() : worker.unref()),
    close: () => void worker.terminate(),
  };
}

/** Rejects if the page forbids the worker, which some browsers report only afterwards. */
async function openWebWorker(url: string | URL, listener: Listener): Promise<Channel> {
  const worker = new Worker(url);
  await new Promise((resolve, reject) => {
    worker.onmessage = resolve;
    worker.onerror = (event) => {
      event.preventDefault();
      reject(event);
    };
  });
  worker.onmessage = (event) => listener.onMessage(event.data);
  worker.onerror = (event) => listener.onCrash(event.message);
  return { send: (message) => worker.postMessage(message), close: () => worker.terminate() };
}

async function openBlobWorker(listener: Listener): Promise<Channel> {
  const url = URL.createObjectURL(new Blob([workerSource], { type: 'text/javascript' }));
  try {
    return await openWebWorker(url, listener);
  } finally {
    URL.revokeObjectURL(url);
  }
}

function openInThread(listener: Listener): Channel {
  const receive = createEngine(listener.onMessage);
  return {
    // A task of its own lets the page paint first.
    send: (message) => void setTimeout(receive, 0, message),
    close() {},
    sharesThread: true,
    warning: 'No worker could be started, so the solver ran on the main thread. Allow `worker-src blob:`.',
  };
}

/** The best that the host allows: a worker from inlined code, one from `workerUrl`, or this thread. */
export async function openChannel(listener: Listener, workerUrl: string | URL | undefined): Promise<Channel> {
  const openers = [
    () => openNodeWorker(listener),
    () => openBlobWorker(listener),
    () => (workerUrl ? openWebWorker(workerUrl, listener) : undefined),
  ];
  for (const open of openers) {
    try {
      const channel = await open();
      if (channel) return channel;
    } catch {
      // Forbidden here; the next may not be.
    }
  }
  return openInThread(listener);
}
