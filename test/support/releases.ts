// Stand-ins on loopback for GitHub's releases and for npm's registry. Tags are made in the real repository.
import {createServer} from 'node:http'
import {join} from 'node:path'
import {afterEach} from '@jest/globals'
import {bodyOf} from './git-http.mjs'
import {TOKEN} from './hub'
import {breaches} from './openapi'
import {Folder, Repo} from './repo'

const NOT_FOUND = [404, {message: 'Not Found'}]

const running = []
afterEach(() => {
  for (const server of running.splice(0)) server.close().closeAllConnections()
})

export class ReleaseServices {
  releases = []
  packages = []
  /** While this is set, GitHub refuses a release with it. */
  refusal: string
  /** Points GitHub's API and npm here. */
  env = {}

  constructor(
    private repo: Repo,
    private name: string,
  ) {}

  static async start(repo, name) {
    const services = new ReleaseServices(repo, name)
    const server = createServer(async (request, response) => {
      const [status, data] = services.answer(request, await bodyOf(request))
      response.writeHead(status, {'content-type': 'application/json'}).end(JSON.stringify(data))
    })
    await new Promise<void>(resolve => server.listen(0, '127.0.0.1', resolve))
    running.push(server)

    const address = `127.0.0.1:${(server.address() as any).port}`
    const settings = new Folder().write({npmrc: `//${address}/:_authToken=loopback\nupdate-notifier=false\n`})
    services.env = {
      GITHUB_API_URL: `http://${address}`,
      npm_config_registry: `http://${address}`,
      npm_config_userconfig: join(settings.dir, 'npmrc'),
    }
    return services
  }

  private answer({method, url, headers}, body): any[] {
    if (method === 'PUT' && url === '/eolint') {
      this.packages.push(JSON.parse(body))
      return [200, {}]
    }

    const path = `/repos/${this.name}/releases`
    if (!url.startsWith(path)) return NOT_FOUND
    if (headers.authorization !== `token ${TOKEN}`) return [401, {message: 'Bad credentials'}]
    if (method === 'POST') return this.createRelease(JSON.parse(body))

    const release = this.releases.find(({tag_name}) => url === `${path}/tags/${tag_name}`)
    return release ? [200, release] : NOT_FOUND
  }

  private createRelease(release) {
    const [breach] = breaches('POST /repos/{owner}/{repo}/releases', release)
    if (breach) return [422, {message: breach}]
    if (this.refusal) return [403, {message: this.refusal}]

    if (!this.repo.git('tag', '--list', release.tag_name)) {
      this.repo.git('tag', release.tag_name, release.target_commitish)
    }
    this.releases.push(release)
    return [201, release]
  }
}
