// Calls to the server. The cookie that the printed address has set carries the token.

export const UNREACHABLE =
  'The server does not answer. If it was restarted, open the address that it has printed.';

/** A failure in words for the reader. `status` is missing if no answer came. */
export class Refusal extends Error {
  constructor(faults, status) {
    super(faults.join('\n'));
    this.faults = faults;
    this.status = status;
  }
}

/** The run that this page's address names. */
export const runId = location.pathname.split('/')[2];

/** `fields` are pairs of a name and a text or file. */
export async function send(method, path, fields = []) {
  const body = new FormData();
  for (const [name, value] of fields) body.append(name, value);
  const response = await fetch(path, { method, body: fields.length > 0 ? body : undefined }).catch(
    () => explainSilence(fields),
  );
  if (response.ok) return response;
  // A proxy has refusals of its own.
  const problem = await response.json().catch(() => ({}));
  throw new Refusal(problem.faults ?? [`The answer was ${response.status}.`], response.status);
}

export async function ask(method, path, fields) {
  return (await send(method, path, fields)).json();
}

/** A browser does not send a file that was saved again after it was chosen. */
async function explainSilence(fields) {
  for (const [, file] of fields.filter(([, value]) => value instanceof File)) {
    await file
      .slice(0, 1)
      .arrayBuffer()
      .catch(() => {
        throw new Refusal([`${file.name} has changed, or is no file; choose it again`]);
      });
  }
  throw new Refusal([UNREACHABLE]);
}
