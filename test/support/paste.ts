// Every form of suggested sequence, every state of a clone, and what must hold after one is pasted into the other.
import {readdirSync, readFileSync, statSync, symlinkSync} from 'node:fs'
import {join} from 'node:path'
import {expect} from '@jest/globals'
import fc from 'fast-check'
import {FIXED, hubWithEveryGitFix, pathWithOnlyGit} from './contributor'
import {block} from './docs'
import {pullRequest} from './events'
import {Hub} from './hub'
import {CRLF_SCRIPT, dos, executable, Repo, SCRIPT, symlink, UNPINNED_OFF} from './repo'
import {blocksIn, runAction} from './runner'
import {bash, CLI, run} from './shell'

const TEXT = 'a\nb\nc\nd\ne\nf\ng\nh\n'
const EDITED = TEXT.replace('b', 'B')
const MINE = 'my unfinished work'

export const PATH = pathWithOnlyGit()
const PATH_WITH_EOLINT = pathWithOnlyGit()
symlinkSync(CLI, join(PATH_WITH_EOLINT, 'eolint'))
symlinkSync(process.execPath, join(PATH_WITH_EOLINT, 'node'))

export const sequencesIn = text => text.match(/git -c "alias\.steps=.*?" steps/g) ?? []

async function fromSummary(hub, inputs = {}) {
  const {summary} = await runAction(hub, pullRequest(hub), inputs)
  return sequencesIn(blocksIn(summary).join('\n'))
}

function fromRemedy(server, ...flags) {
  const {findings} = server.clone('--branch=topic').report(...flags)
  return sequencesIn(findings.map(({remedy}) => remedy).join('\n'))
}

function serverWith(base, topic, main?) {
  const server = Repo.init('--bare')
  server.commitTopic(base, topic)
  if (main) server.commit('main', main)
  return server
}

const fromGuide = title => sequencesIn(block(`# ${title}\n`))[0]
const stored = files => clone => expect(clone.tree()).toMatchObject(files)
const onDisk = (path, file) => clone => expect(clone.read(path)).toEqual(file)

/**
 * `file` is one that the steps touch, and `creates` one that they would bring. `start` is where the clone's
 * branch is, if not at the server's. `traits` say which states concern the form.
 */
export async function allForms() {
  const everyFix = await hubWithEveryGitFix()
  const loneBit = await Hub.withTopic({'run.sh': SCRIPT}, UNPINNED_OFF)
  const newScript = await Hub.withTopic({'run.sh': CRLF_SCRIPT})
  const flipped = await Hub.withTopic({'a.c': dos(EDITED)}, {'a.c': TEXT})
  const pinned = await Hub.withTopic({'run.sh': executable(SCRIPT)})
  const converting = await Hub.withTopic({'a.c': TEXT}, {'a.c': dos(TEXT)})

  const old = {'a.c': dos(TEXT), 'b.bat': dos(TEXT)}
  const edit = {'a.c': dos(EDITED)}
  const converted = {'a.c': TEXT, 'new.txt': 'new\n'}
  const normalised = {...converted, '.gitattributes': '*.c text\n'}
  const plain = serverWith(old, edit, converted)
  const withAttribute = serverWith(old, edit, normalised)
  const looksModified = serverWith({...old, '.gitattributes': '*.c text\n'}, edit, converted)
  const bothEdit = serverWith(
    old,
    {...edit, 'b.bat': dos(`0\n${TEXT}`)},
    {...converted, 'b.bat': dos(`${TEXT}i\n`)},
  )
  const [rebaseBoth, restore] = fromRemedy(bothEdit, '--base', 'origin/main', 'a.c')
  const executableText = serverWith({a: 'a\n'}, {notes: executable('a\n')})
  const flattened = serverWith({a: 'a\n', link: symlink('a')}, {link: 'a'})
  const withCrlf = serverWith({'a.c': TEXT}, {'a.c': dos(EDITED), 'data/sample.txt': 's\r\n'})
  const merged = serverWith(
    {'a.c': dos(TEXT), 'run.sh': executable(SCRIPT)},
    {},
    {
      ...converted,
      '.gitattributes': '* text=auto eol=lf\n',
    },
  )
  const titled = serverWith({'a.c': TEXT}, {})
  titled.git(
    'update-ref',
    'refs/heads/main',
    titled.git('commit-tree', '-p', 'main', '-m', 'Convert line endings', 'main^{tree}'),
  )

  const rebase = {
    file: 'a.c',
    creates: 'new.txt',
    traits: ['rebases'],
    expectDone: stored({'a.c': EDITED, 'new.txt': 'new\n'}),
  }
  const forms: any[] = [
    {
      name: 'every fix',
      server: everyFix.repo,
      command: (await fromSummary(everyFix))[0],
      file: 'mixed.c',
      traits: ['commits', 'named'],
      expectDone: clone => expect(clone.tree()).toEqual(FIXED),
    },
    {
      name: 'a lone executable bit',
      server: loneBit.repo,
      command: (await fromSummary(loneBit))[0],
      file: 'run.sh',
      traits: ['commits', 'named'],
      expectDone: stored({'run.sh': executable(SCRIPT)}),
    },
    {
      name: 'a new script and its attribute',
      server: newScript.repo,
      command: (await fromSummary(newScript))[0],
      file: 'run.sh',
      creates: '.gitattributes',
      traits: ['commits', 'named'],
      expectDone(clone) {
        stored({'run.sh': executable(SCRIPT), '.gitattributes': '*.sh text=auto eol=lf\n'})(clone)
        expect(readFileSync(clone.path('run.sh'), 'utf8')).toBe(SCRIPT)
      },
    },
    {
      name: 'undoing a fix commit',
      server: flipped.repo,
      start: flipped.tip('topic'),
      command: (await fromSummary(flipped, {fix: 'commit'}))[0],
      file: 'a.c',
      traits: ['named'],
      expectDone: clone => expect(clone.gitWith('', 'show', ':a.c').toString()).toBe(dos(EDITED)),
    },
    {
      name: 'refreshing after a new attribute',
      server: pinned.repo,
      start: pinned.tip('topic'),
      command: (await fromSummary(pinned, {fix: 'commit'}))[0],
      before: 'git pull',
      file: 'run.sh',
      traits: ['named'],
      expectDone: onDisk('run.sh', executable(SCRIPT)),
    },
    {...rebase, name: "a conversion's summary", server: plain, command: (await fromSummary(converting))[0]},
    {
      ...rebase,
      name: 'converted-in-base, where files look modified',
      traits: ['rebases', 'named'],
      server: looksModified,
      command: fromRemedy(looksModified, '--base', 'origin/main')[0],
      expectDone(clone) {
        rebase.expectDone(clone)
        expect(clone.git('log', '--format=%s', 'origin/main..')).toBe('change')
      },
    },
    {
      name: 'restoring CRLF after the rebase',
      server: bothEdit,
      before: rebaseBoth,
      command: restore,
      file: 'b.bat',
      traits: ['commits'],
      expectDone: stored({'a.c': EDITED, 'b.bat': dos(`0\n${TEXT}i\n`)}),
    },
    {
      name: "a finding's mode",
      server: executableText,
      command: fromRemedy(executableText, '--rev', 'HEAD')[0],
      file: 'notes',
      traits: ['only-stages'],
      expectDone: clone => expect(clone.git('ls-files', '--stage', 'notes')).toMatch(/^100644/),
    },
    {
      name: 'a flattened link',
      server: flattened,
      command: fromRemedy(flattened, '--base', 'origin/main')[0],
      file: 'link',
      traits: [],
      expectDone: clone => expect(clone.git('ls-files', '--stage', 'link')).toMatch(/^120000/),
    },
    {
      ...rebase,
      name: 'the guide: rebase',
      server: withAttribute,
      command: fromGuide('Rebase across the conversion'),
    },
    {
      name: 'the guide: refresh',
      server: merged,
      branch: 'main',
      start: 'origin/main~',
      command: fromGuide('Refresh a clone'),
      file: 'run.sh',
      creates: 'new.txt',
      traits: ['named'],
      expectDone: onDisk('run.sh', executable(SCRIPT)),
    },
    {
      name: 'the guide: blame',
      server: titled,
      branch: 'main',
      command: fromGuide('Hide the conversion from blame'),
      creates: '.git-blame-ignore-revs',
      traits: ['commits', 'named'],
      expectDone: stored({'.git-blame-ignore-revs': `${titled.git('rev-parse', 'main')}\n`}),
    },
    {
      name: 'the guide: convert',
      server: serverWith({'a.c': dos(TEXT)}, {}),
      branch: 'main',
      command: fromGuide('Convert'),
      file: 'a.c',
      creates: 'anything',
      traits: ['commits', 'named', 'needs-eolint', 'adds-all'],
      expectDone: stored({'a.c': TEXT}),
    },
    {
      name: 'the guide: fix',
      server: withCrlf,
      command: fromGuide('Fix this branch'),
      file: 'a.c',
      traits: ['commits', 'needs-eolint'],
      expectDone: stored({'a.c': EDITED}),
    },
    {
      name: 'the guide: exempt',
      server: withCrlf,
      command: fromGuide('Exempt a file'),
      creates: '.eolint.yml',
      traits: ['commits', 'needs-eolint'],
      expectDone: stored({'.eolint.yml': expect.stringContaining('data/sample.txt')}),
    },
  ]
  for (const {name, command} of forms) expect([name, command]).toEqual([name, expect.any(String)])
  return forms
}

const has = trait => form => form.traits.includes(trait)
const hasFile = form => form.file !== undefined
const editsFile = `echo ${MINE} >> "$FILE"`
// A commit of the user's that is finished, and that the states below merge, pick or stop at.
const SIDE = 'side=$(git commit-tree -p HEAD -m side HEAD^{tree})'
const stagesOnly = has('only-stages')

/**
 * `script` makes the state. The sequence must then be `refused`, unless `outcome` says that it is `done` or must `stop`
 * halfway. With `allowsStaging`, one that only stages a file may go on, as it must in a hook.
 */
const STATES = [
  {name: 'clean', script: ':', outcome: 'done'},
  {
    name: 'in a subfolder with files of the same names',
    outcome: 'done',
    concerns: form => !has('adds-all')(form),
    folder: 'sub',
    script: `mkdir sub; echo ${MINE} > "sub/\${FILE:-x}"`,
  },
  {name: 'an edit', script: editsFile, concerns: hasFile},
  {name: 'a staged edit', script: `${editsFile}; git add "$FILE"`, concerns: hasFile, allowsStaging: true},
  {
    name: 'a partly staged edit',
    script: `${editsFile}; git add "$FILE"; echo more >> "$FILE"`,
    concerns: hasFile,
  },
  {
    name: 'an edit that is only staged',
    script: `cp "$FILE" .git/old; ${editsFile}; git add "$FILE"; cat .git/old > "$FILE"`,
    concerns: hasFile,
  },
  {name: 'another staged file', script: `echo ${MINE} > mine; git add mine`, allowsStaging: true},
  {
    name: 'a file that is about to be added',
    script: `echo ${MINE} > mine; git add -N mine`,
    allowsStaging: true,
  },
  {
    name: 'an edit under assume-unchanged',
    script: `git update-index --assume-unchanged "$FILE"; ${editsFile}`,
    concerns: hasFile,
  },
  {
    name: 'an edit under skip-worktree',
    script: `git update-index --skip-worktree "$FILE"; ${editsFile}`,
    concerns: hasFile,
  },
  {name: 'a deleted file', script: 'rm "$FILE"', concerns: hasFile},
  {
    name: "a conversion of the user's",
    script: `tr -d '\\r' < "$FILE" > .git/new; cat .git/new > "$FILE"`,
    concerns: has('rebases'),
    autocrlf: 'false',
  },
  {
    name: 'a changed mode',
    script:
      'git config core.fileMode true; if [ -x "$FILE" ]; then chmod -x "$FILE"; else chmod +x "$FILE"; fi',
    concerns: hasFile,
  },
  {name: 'an untracked file in the way', script: `echo ${MINE} > "$CREATES"`, concerns: form => form.creates},
  {
    name: 'an ignored file in the way',
    script: `echo ${MINE} > "$CREATES"; echo "$CREATES" > .git/info/exclude`,
    concerns: form => form.creates && !has('adds-all')(form),
  },
  {name: 'a merge', script: `${SIDE}; git merge --no-ff --no-commit $side`, allowsStaging: true},
  {name: 'a cherry-pick', script: `${SIDE}; ! git cherry-pick $side`, allowsStaging: true},
  {
    name: 'a rebase',
    script: 'GIT_SEQUENCE_EDITOR="echo break >" git rebase -i HEAD || git checkout --detach',
    allowsStaging: true,
  },
  {name: 'a detached HEAD', script: 'git checkout --detach', allowsStaging: true},
  {name: 'another branch', script: 'git switch --create another', concerns: has('named')},
  {
    name: 'an unpulled commit',
    script:
      'git clone --bare "$SERVER" .git/server; git remote set-url origin "$PWD/.git/server"; cd .git/server; git update-ref refs/heads/topic $(git commit-tree -p topic -m theirs topic^{tree})',
    concerns: has('rebases'),
  },
  {
    name: 'a hook that fails',
    script: 'printf "#!/bin/sh\\nexit 1\\n" > .git/hooks/pre-commit; chmod +x .git/hooks/pre-commit',
    outcome: 'stop',
    concerns: has('commits'),
  },
]

/** Everything of the user's: the branches, the index with its marks, and the files. */
function snapshotOf(clone) {
  const files = {}
  for (const name of readdirSync(clone.dir).filter(name => name !== '.git')) {
    const isFolder = statSync(clone.path(name)).isDirectory()
    for (const path of isFolder ? readdirSync(clone.path(name)).map(inner => `${name}/${inner}`) : [name]) {
      if (statSync(clone.path(path)).isFile()) files[path] = clone.read(path)
    }
  }
  const git = bash(clone.dir, 'cat .git/HEAD; git show-ref --head --heads; git ls-files -sv').stdout
  return {files, git}
}

/** A clone for each pair of a form and a state that concerns it, under settings that the seed chooses. */
export function trialsOf(form) {
  const states: any[] = STATES.filter(({concerns = () => true}) => concerns(form))
  const settings = fc.sample(
    fc.record({autocrlf: fc.constantFrom('true', 'input', 'false'), fileMode: fc.boolean()}),
    {
      seed: Number(process.env.PROPERTY_SEED ?? 36) + form.name.length,
      numRuns: states.length,
    },
  )
  return states.map((state, index) => {
    const {autocrlf, fileMode} = {...settings[index], ...state}
    const clone = new Repo()
    const script = `set -e
      git clone -q --template= --branch=${form.branch ?? 'topic'} -c core.autocrlf=${autocrlf} "$SERVER" .
      mkdir .git/hooks .git/info
      git config core.fileMode ${fileMode}
      ${form.start ? `git reset --hard ${form.start}` : ''}
      ${form.before ?? ''}
      ${state.script}`
    const env = {SERVER: form.server.dir, FILE: form.file ?? '', CREATES: form.creates ?? ''}
    const {status, stderr} = run('bash', ['-c', script], {cwd: clone.dir, env})
    if (status !== 0) throw new Error(`${form.name}, ${state.name}: ${stderr}`)

    return {
      title: `${form.name}, with ${state.name}, autocrlf=${autocrlf} and fileMode=${fileMode}`,
      form,
      clone,
      outcome: state.outcome ?? (state.allowsStaging && stagesOnly(form) ? 'harmless' : 'refused'),
      cwd: join(clone.dir, state.folder ?? ''),
      path: has('needs-eolint')(form) ? PATH_WITH_EOLINT : PATH,
      head: clone.git('rev-parse', 'HEAD'),
      before: snapshotOf(clone),
    }
  })
}

/** `status` and `output` are those of the pasted command. */
export function expectNoHarm({title, form, clone, outcome, head, before}, {status, output}) {
  const after = snapshotOf(clone)
  if (outcome === 'refused') {
    expect({title, output, hasFailed: status !== 0, ...after}).toEqual({
      title,
      output: expect.stringContaining('Nothing was changed: '),
      hasFailed: true,
      ...before,
    })
    return
  }

  const mine = ({files}) => Object.keys(files).filter(path => JSON.stringify(files[path]).includes(MINE))
  const committed = clone.git('log', '--format=%s', '-S', MINE)
  expect({title, mine: mine(after), committed}).toEqual({title, mine: mine(before), committed: ''})
  if (outcome === 'harmless') return

  if (outcome === 'stop') {
    expect({title, output, head: clone.git('rev-parse', 'HEAD')}).toEqual({
      title,
      output: expect.stringMatching(/Stopped, and nothing is lost: .*commit/),
      head,
    })
    // The step that it names.
    clone.git('commit', '--no-verify', '--message=rest', ...(/review the/.test(output) ? ['--all'] : []))
  } else {
    expect({title, failure: status && output}).toEqual({title, failure: 0})
    expect([title, clone.git('diff', '--name-only')]).toEqual([title, ''])
  }
  form.expectDone(clone)
}
