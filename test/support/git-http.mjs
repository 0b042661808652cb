// Serves real repositories through `git http-backend`. The benchmark uses it too.
import {spawn} from 'node:child_process'

/** Resolves to the whole answer, so that a caller can still decide to lose it. */
export async function gitBackend(root, request, body, env, runBackend = spawnBackend) {
  const [path, query = ''] = request.url.replace(/^https?:\/\/[^/]+/, '').split('?')
  const output = await runBackend(body, {
    ...env,
    GIT_PROJECT_ROOT: root,
    GIT_HTTP_EXPORT_ALL: '1',
    GIT_PROTOCOL: request.headers['git-protocol'] ?? '',
    HTTP_CONTENT_ENCODING: request.headers['content-encoding'] ?? '',
    CONTENT_TYPE: request.headers['content-type'] ?? '',
    CONTENT_LENGTH: String(body.length),
    REQUEST_METHOD: request.method,
    PATH_INFO: path,
    QUERY_STRING: query,
    REMOTE_USER: 'token',
  })
  const end = output.indexOf('\r\n\r\n')
  const lines = output.toString('latin1', 0, end).split('\r\n')
  const {Status = '200', ...headers} = Object.fromEntries(lines.map(line => line.split(': ')))
  return {status: parseInt(Status), headers, body: output.subarray(end + 4)}
}

function spawnBackend(input, env) {
  const child = spawn('git', ['http-backend'], {env, stdio: ['pipe', 'pipe', 'ignore']})
  child.stdin.on('error', () => {}).end(input)
  return bodyOf(child.stdout)
}

export async function bodyOf(request) {
  const chunks = []
  for await (const chunk of request) chunks.push(chunk)
  return Buffer.concat(chunks)
}

export const basicAuth = token => `Basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`
