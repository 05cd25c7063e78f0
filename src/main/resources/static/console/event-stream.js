import { Problem, call, pause } from './api.js';

const RETRY_MILLIS = 1500;

/**
 * Follows server-sent events until the signal aborts or the service refuses, resuming after every break.
 * EventSource would do the same, but cannot send a token.
 */
export async function follow(path, signal, { onEvent, onConnection }) {
  let lastId;
  while (!signal.aborted) {
    try {
      const response = await call(path, { signal, headers: lastId ? { 'Last-Event-ID': lastId } : {} });
      onConnection(true);
      for await (const { id, data } of events(response.body)) {
        lastId = id ?? lastId;
        if (data) {
          onEvent(JSON.parse(data));
        }
      }
    } catch (error) {
      if (error instanceof Problem && !error.mayPass) {
        throw error;
      }
    }
    if (!signal.aborted) {
      onConnection(false);
      await pause(RETRY_MILLIS);
    }
  }
}

async function* events(body) {
  const reader = body.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = '';
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const blocks = (unfinished + chunk.value).split(/\r?\n\r?\n/);
    unfinished = blocks.pop();
    yield* blocks.map((block) => ({ id: field(block, 'id')[0], data: field(block, 'data').join('\n') }));
  }
}

const field = (block, name) =>
  block.split(/\r?\n/).filter((line) => line.startsWith(`${name}:`)).map((line) => line.slice(name.length + 1).trim());
