const MOST_BYTES = 64 * 1024 * 1024;

/** Calls `onFile` with each file that is chosen through the input or dropped on the zone. */
export function acceptFiles(zone, input, onFile) {
  const carriesFiles = (event) => event.dataTransfer.types.includes('Files');
  zone.addEventListener('dragover', (event) => {
    if (carriesFiles(event)) {
      event.preventDefault();
      zone.classList.add('dropping');
    }
  });
  zone.addEventListener('dragleave', () => zone.classList.remove('dropping'));
  zone.addEventListener('drop', (event) => {
    zone.classList.remove('dropping');
    if (carriesFiles(event)) {
      event.preventDefault();
      typed(event.dataTransfer.files[0]).then(onFile);
    }
  });
  input.addEventListener('change', () => {
    const [file] = input.files;
    // The input is cleared, so that choosing the same file after editing it counts as a change.
    input.value = '';
    if (file) {
      typed(file).then(onFile);
    }
  });
}

/** A .txt, .dat or .log file may hold a table or a request. This marks it as a table unless it starts like JSON. */
async function typed(file) {
  if (!/\.(txt|dat|log)$/i.test(file.name) || /^\W*\{/.test(await file.slice(0, 256).text())) {
    return file;
  }
  return new File([file], file.name, { type: 'text/csv' });
}

/** The text of the auction request that a file holds. */
export async function readRequest(file) {
  if (file.size > MOST_BYTES) {
    throw new Error(`${file.name} is larger than the 64 MiB that the service accepts.`);
  }
  const bytes = new Uint8Array(await file.arrayBuffer());
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    throw new Error(`${file.name} is not UTF-8 or UTF-16 text.`);
  }
}

/** JSON starts with an ASCII character, so a zero in the first two bytes means UTF-16 even without a byte-order mark. */
function encodingOf([first, second]) {
  if ((first === 0xfe && second === 0xff) || first === 0) {
    return 'utf-16be';
  }
  return (first === 0xff && second === 0xfe) || second === 0 ? 'utf-16le' : 'utf-8';
}
