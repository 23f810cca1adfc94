import { writeFile } from 'node:fs/promises';
import { limits } from '../../platform/limits.ts';
import { errorMessage, UserError } from '../../platform/user-error.ts';
import { fetchTimeLimitMs } from './run-tool.ts';
import { withoutPassword } from './source.ts';

/** Saves what the address serves. Where the server answers with something other than a file, gives what that was. */
export async function download(address: string, file: string): Promise<string | undefined> {
  const label = withoutPassword(address);
  try {
    const { username, password } = new URL(address);
    const login = Buffer.from(decodeURIComponent(`${username}:${password}`)).toString('base64');
    const response = await globalThis.fetch(label, {
      headers: username ? { authorization: `Basic ${login}` } : {},
      signal: AbortSignal.timeout(fetchTimeLimitMs),
    });
    if (!response.ok) {
      await response.body?.cancel();
      return `the server answered ${response.status} ${response.statusText}`.trim();
    }
    const bytes = await bodyOf(response, label);
    if (/^\s*</.test(bytes.toString('utf8', 0, 200))) return 'it is a web page, perhaps one that asks you to log in';
    await writeFile(file, bytes);
    return undefined;
  } catch (error) {
    if (error instanceof UserError) throw error;
    const cause = error instanceof Error && error.cause ? error.cause : error;
    throw new UserError(
      `${label} could not be downloaded: ${errorMessage(cause) || 'no connection'}`,
      'Check the address and your connection. Or download it in a browser, and add the file.',
    );
  }
}

async function bodyOf(response: Response, label: string): Promise<Buffer> {
  const promised = Number(response.headers.get('content-length'));
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  for await (const chunk of response.body ?? []) {
    bytes += chunk.length;
    if (Math.max(bytes, promised || 0) > limits.archiveBytes) {
      const limit = `${limits.archiveBytes / 1024 / 1024} MiB`;
      throw new UserError(`${label} is over the limit of ${limit}.`, 'Check that this is the address of a pack.');
    }
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
