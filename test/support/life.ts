// A pull request over time: the author's clone, the server, and runs of the action.
import {pullRequest, push} from './events'
import {Hub} from './hub'
import {Repo} from './repo'
import {runAction} from './runner'

export const FIX = {fix: 'commit'}

export class Life {
  /** The branch's tip before the author's last push. */
  previous

  private constructor(
    readonly hub: Hub,
    readonly work: Repo,
  ) {}

  /** The author is on `topic`, which has no commit of its own yet. */
  static async start(files) {
    const hub = await Hub.start()
    hub.repo.commit('main', files)
    const work = hub.repo.clone()
    work.git('checkout', '--quiet', '-b', 'topic')
    return new Life(hub, work)
  }

  stage(files) {
    this.work.write(files).git('add', '--all')
    return this
  }

  commit(files = {}) {
    this.stage(files).work.git('commit', '--quiet', '--allow-empty', '--message=work')
    return this
  }

  mainMoves(files) {
    this.hub.repo.commit('main', files)
    this.work.git('fetch', '--quiet')
    return this
  }

  git(...words) {
    this.work.git(...words)
    return this
  }

  push() {
    this.previous = this.hub.tip('topic') || undefined
    return this.git('push', '--quiet', '--force', 'origin', 'HEAD:topic')
  }

  /** Takes in what the action committed, which is a push of its own. */
  pull() {
    const before = this.work.git('rev-parse', 'HEAD')
    if (before !== this.hub.tip('topic')) this.previous = before
    return this.git('pull', '--quiet', '--ff-only', 'origin', 'topic')
  }

  pushEvent() {
    return push('refs/heads/topic', this.previous, this.hub.tip('topic'))
  }

  pullEvent() {
    const event = pullRequest(this.hub)
    return {...event, payload: {...event.payload, before: this.previous}}
  }

  onPush(inputs = {}) {
    return runAction(this.hub, this.pushEvent(), inputs)
  }

  onPull(inputs = {}) {
    return runAction(this.hub, this.pullEvent(), inputs)
  }

  file(path) {
    return this.hub.repo.tree('topic')[path]
  }
}
