import {chmodSync, existsSync, readdirSync, renameSync, rmSync, utimesSync} from 'node:fs'
import {describe, expect, test} from '@jest/globals'
import fc from 'fast-check'
import {block} from '../support/docs'
import {runs} from '../support/random'
import {
  CRLF_SCRIPT,
  dos,
  executable,
  Folder,
  levels,
  Repo,
  SCRIPT,
  symlink,
  UNPINNED_OFF,
} from '../support/repo'
import {bash, eolint} from '../support/shell'

const lines = (name, count = 6) => Array.from({length: count}, (_, line) => `${name} ${line}\n`).join('')
const CRLF_FILES = Object.fromEntries([...'abcd'].map(name => [`src/${name}.c`, dos(lines(name))]))
const PROJECT = {...UNPINNED_OFF, ...CRLF_FILES}
const found = (repo, ...args) => repo.found('--uncommitted', ...args)

/** Everything that a run could have changed in the repository itself. */
const stateOf = repo => [
  repo.git('ls-files', '-v', '-s'),
  repo.git('for-each-ref'),
  repo.git('count-objects', '-v'),
  readdirSync(repo.path('.git')).sort(),
]

test('edited and new files are judged as a change, and the fix gives a CRLF file its CRLF back', () => {
  const repo = Repo.with(PROJECT).write({
    'src/a.c': `${dos(lines('a'))}new\n`,
    'src/b.c': `${lines('b')}new\n`,
    'run.sh': executable(CRLF_SCRIPT),
  })
  const before = stateOf(repo)
  expect(found(repo)).toEqual(['run.sh:1 script-cr', 'src/a.c:7 line-ending', 'src/b.c:1 line-ending'])
  expect(stateOf(repo)).toEqual(before)
  expect(repo.eolint('--uncommitted').stdout).toContain('eolint fix --uncommitted src/a.c')

  expect(repo.eolint('fix', '--uncommitted').status).toBe(0)
  expect(['src/a.c', 'src/b.c', 'run.sh'].map(name => repo.read(name))).toEqual([
    dos(`${lines('a')}new\n`),
    dos(`${lines('b')}new\n`),
    executable(SCRIPT),
  ])
  expect(stateOf(repo)).toEqual(before)
})

test('it leaves nothing in the temporary folder, even when it fails', () => {
  const temporary = new Folder()
  const env = {TMPDIR: temporary.dir}
  const repo = Repo.with(PROJECT).write({'src/a.c': 'a\n'})
  expect(eolint(repo.dir, ['fix', '--uncommitted'], {env}).status).toBe(0)
  repo.write({'.eolint.yml': 'eol: ['})
  expect(eolint(repo.dir, ['--uncommitted'], {env}).status).toBe(2)
  expect(readdirSync(temporary.dir)).toEqual([])
})

test('the disk is judged, and what is staged stays as it is', () => {
  const repo = Repo.with(PROJECT).write({'src/a.c': `${dos(lines('a'))}staged\n`, 'src/b.c': 'b\n'})
  repo.git('add', '.')
  repo.write({'src/a.c': `${dos(lines('a'))}staged\nunstaged\n`, 'src/b.c': CRLF_FILES['src/b.c']})
  const index = repo.git('ls-files', '-s')
  expect(found(repo)).toEqual(['src/a.c:7 line-ending'])

  repo.eolint('fix', '--uncommitted')
  expect(repo.read('src/a.c')).toBe(dos(`${lines('a')}staged\nunstaged\n`))
  expect(repo.git('ls-files', '-s')).toBe(index)
})

test('it takes the files that `git add --all` would', () => {
  const broken = executable(CRLF_SCRIPT)
  const tracked = Object.fromEntries(
    ['assumed', 'skipped', 'deleted', 'removed', 'folder'].map(name => [name, executable(SCRIPT)]),
  )
  const repo = Repo.with({...UNPINNED_OFF, ...tracked, '.gitignore': 'ignored\n', old: broken})
  repo.git('update-index', '--assume-unchanged', 'assumed')
  repo.git('update-index', '--skip-worktree', 'skipped')
  repo.git('rm', '--quiet', '--cached', 'removed')
  for (const name of ['deleted', 'folder']) rmSync(repo.path(name))
  const edited = ['assumed', 'skipped', 'removed', 'folder/new', 'ignored', 'intended', 'a "b\t\udcff']
  repo.write({...Object.fromEntries(edited.map(name => [name, broken])), link: symlink('old')})
  repo.git('add', '--intent-to-add', 'intended')
  new Repo(`${repo.dir}/inner`).write({run: broken}).init()

  const paths = ['a "b\t\udcff', 'folder/new', 'intended', 'removed']
  expect(found(repo)).toEqual(paths.map(path => `${path}:1 script-cr`))
  expect(found(repo, 'deleted', 'intended')).toEqual(['intended:1 script-cr'])
  expect(repo.eolint('--uncommitted', 'ignored').stderr).toContain('that git does not ignore')
  expect(repo.eolint('--uncommitted', 'absent').status).toBe(2)
})

test('before the first commit, every file is new', () => {
  const repo = Repo.init().write({'run.sh': executable(CRLF_SCRIPT), 'a.c': 'a\n'})
  expect(found(repo)).toEqual(['run.sh:1 script-cr'])
  expect(found(repo, 'a.c')).toEqual([])
  repo.eolint('fix', '--uncommitted')
  expect(repo.read('run.sh')).toEqual(executable(SCRIPT))
  expect(repo.git('for-each-ref')).toBe('')
})

test('in a merge, what the other branch brings is not judged, and a conflict stays one', () => {
  const repo = Repo.withTopic(PROJECT, {'src/a.c': dos(`${lines('a')}ours\n`)})
  repo.commit('main', {'src/a.c': dos(`${lines('a')}theirs\n`), theirs: executable(CRLF_SCRIPT)})
  expect(() => repo.git('merge', 'main')).toThrow()
  repo.write({'src/a.c': `${dos(lines('a'))}both\n`})
  const index = repo.git('ls-files', '-s')
  expect(found(repo)).toEqual(['src/a.c:7 line-ending'])
  expect(found(repo, '--base', 'main')).toEqual(['src/a.c:7 line-ending'])

  repo.eolint('fix', '--uncommitted')
  expect(repo.read('src/a.c')).toBe(dos(`${lines('a')}both\n`))
  expect(repo.git('ls-files', '-s')).toBe(index)
})

test('with --base, the commits of the branch count too, and undoing their damage is no problem', () => {
  const repo = Repo.withTopic(PROJECT, {'src/a.c': `${lines('a')}new\n`})
  repo.write({'src/b.c': `${lines('b')}new\n`})
  expect(found(repo)).toEqual(['src/b.c:1 line-ending'])
  expect(found(repo, '--base', 'main')).toEqual(['src/a.c:1 line-ending', 'src/b.c:1 line-ending'])
  expect(repo.eolint('fix', '--uncommitted', '--base', 'main').stdout).not.toContain('Commit the result')
  expect(found(repo)).toEqual([])
})

test('without core.fileMode, the mode is the one in the index', () => {
  const repo = Repo.with({...UNPINNED_OFF, a: executable(SCRIPT), b: executable(SCRIPT)})
  repo.git('config', 'core.fileMode', 'false')
  repo.write({a: `${SCRIPT}true\n`, b: executable(`${SCRIPT}true\n`)})
  repo.git('update-index', '--cacheinfo', `100644,${repo.git('rev-parse', ':b')},b`)
  expect(found(repo)).toEqual(['b:1 script-not-executable'])

  expect(repo.eolint('fix', '--uncommitted').status).toBe(0)
  expect(repo.git('diff', '--cached')).toBe('')
})

test('CRs that git will strip from a script are a notice, and the fix removes them', () => {
  const repo = Repo.with({'.gitattributes': '*.sh eol=lf\n'}).write({'a.sh': executable(CRLF_SCRIPT)})
  expect(levels(repo.report('--uncommitted'))).toEqual(['a.sh notice safe'])
  repo.eolint('fix', '--uncommitted')
  expect(repo.read('a.sh')).toEqual(executable(SCRIPT))
})

test('an edit that comes with a conversion of its whole folder is no accident', () => {
  const converted = Object.fromEntries([...'bcd'].map(name => [`src/${name}.c`, lines(name)]))
  const repo = Repo.with(PROJECT).write({...converted, 'src/a.c': lines('a', 7)})
  expect(found(repo, 'src/a.c')).toEqual([])
})

test('an edit of the same length is known to be one, so git will convert the file', () => {
  const repo = Repo.with({'.gitattributes': '*.c text\n', 'a.c': 'a\r\n'}).write({'a.c': 'b\r\n'})
  expect(found(repo)).toEqual([])
})

test('no filter or hook runs, and core.safecrlf stops nothing', () => {
  const config = {'core.safecrlf': 'true', 'core.splitIndex': 'true'}
  const repo = Repo.with({...PROJECT, '.gitattributes': '*.bin filter=x\n*.md text\n', 'a.bin': 'a'}, config)
  repo.git('config', 'filter.x.clean', 'touch ran; cat')
  repo.write({'a.bin': 'b', 'a.md': 'a\r\nb\n', '.git/hooks/post-index-change': executable('touch ran')})
  expect(repo.report('--uncommitted').skipped).toEqual([{path: 'a.bin', reason: 'filter'}])
  expect(existsSync(repo.path('ran'))).toBe(false)
})

test('a blobless clone fetches the old versions that it needs', () => {
  const origin = Repo.withTopic(PROJECT, {'src/a.c': `${lines('a')}new\n`})
  origin.git('config', 'uploadpack.allowFilter', 'true')
  const repo = origin.clone('--filter=blob:none').write({'src/b.c': `${lines('b')}new\n`})
  expect(found(repo, '--base', 'origin/main')).toEqual(['src/a.c:1 line-ending', 'src/b.c:1 line-ending'])
})

describe('a named file gets its verdict in the whole change', () => {
  test('when it was renamed on disk', () => {
    const repo = Repo.with(PROJECT).write({'moved.c': dos(lines('a')).replace(/\r\n$/, '\n')})
    rmSync(repo.path('src/a.c'))
    repo.eolint('fix', '--uncommitted', 'moved.c')
    expect(repo.read('moved.c')).toBe(CRLF_FILES['src/a.c'])
  })

  test('when it is only converted, beside an edit', () => {
    const repo = Repo.with({'a.c': lines('a'), 'b.c': lines('b')}).write({'a.c': dos(lines('a'))})
    expect(levels(repo.report('--uncommitted', 'a.c'))).toEqual(['a.c warning unsafe'])
    repo.write({'b.c': lines('b', 7)})
    expect(levels(repo.report('--uncommitted', 'a.c'))).toEqual(['a.c error safe'])
  })

  test('when another edit calls it', () => {
    const repo = Repo.with({...UNPINNED_OFF, 'a.sh': SCRIPT}).write({Makefile: 'all:\n\t./a.sh\n'})
    expect(found(repo, 'a.sh')).toEqual(['a.sh:1 script-not-executable'])
  })

  test('when its policy changes', () => {
    const repo = Repo.with({'src/a.c': 'a\n'}).write({'.eolint.yml': 'eol: crlf\r\n'})
    expect(found(repo, 'src/a.c')).toEqual(found(repo))
    expect(found(repo)).toEqual(['src/a.c:1 line-ending'])
  })

  test('from a subfolder', () => {
    const repo = Repo.with(PROJECT).write({'src/a.c': `${lines('a')}new\n`, run: executable(CRLF_SCRIPT)})
    const subfolder = new Folder(`${repo.dir}/src`)
    expect(found(subfolder, 'a.c')).toEqual(['src/a.c:1 line-ending'])
    expect(found(subfolder, '.')).toEqual(['src/a.c:1 line-ending'])
    expect(found(subfolder)).toEqual(['run:1 script-cr', 'src/a.c:1 line-ending'])
  })
})

test('list, explain and allow take it', () => {
  const repo = Repo.with(PROJECT).write({'src/a.c': `${lines('a')}new\n`, 'new.md': 'a\n'})
  expect(repo.eolint('list', '-z', '--uncommitted').stdout).toBe('new.md\0src/a.c\0')
  expect(repo.eolint('explain', '--uncommitted', 'src/a.c').stdout).toContain('error[line-ending]')
  expect(repo.eolint('allow', '--uncommitted', 'src/a.c').status).toBe(0)
  expect(found(repo)).toEqual([])
  expect(repo.git('diff', '--cached')).toBe('')
})

test.each([
  ['--staged'],
  ['--rev', 'main'],
  ['--base', 'main', '--head', 'main'],
  ['--base', 'main', '--each-commit'],
])('it cannot be used with %s %s %s', (...flags) => {
  const {status, stderr} = new Folder().eolint(
    '--uncommitted',
    ...flags.filter(flag => typeof flag === 'string'),
  )
  expect([status, stderr]).toEqual([2, expect.stringContaining('cannot be used together')])
})

test.each(['# Repair the work on disk', '# After a save'])("the guide's commands work: %s", marker => {
  const repo = Repo.with(PROJECT).write({'src/a.c': `${dos(lines('a'))}new\n`})
  expect(bash(repo.dir, block(marker), {env: {FILE: 'src/a.c'}}).status).toBe(0)
  expect(repo.read('src/a.c')).toBe(dos(`${lines('a')}new\n`))
})

test('it needs a work tree', () => {
  expect(new Folder().eolint('--uncommitted').stderr).toContain('--uncommitted needs git and a repository')
  expect(Repo.init('--bare').eolint('--uncommitted').stderr).toContain('there is no work tree here')
})

test('--base says when it leaves uncommitted edits out', () => {
  const repo = Repo.withTopic({'a.c': 'a\n', 'b.c': 'b\n'}, {'a.c': 'b\n'})
  const note = (...args) =>
    /Uncommitted edits to (.*) were left out/.exec(repo.eolint('--base', 'main', ...args).stdout)?.[1]
  expect(note()).toBeUndefined()

  rmSync(repo.path('b.c'))
  repo.write({'a.c': 'c\n', 'new.c': 'a\n'})
  expect([note(), note('a.c'), note('--fix'), note('--head', 'topic')]).toEqual([
    '2 files',
    '1 file',
    '1 file',
    '2 files',
  ])
  for (const flags of [['--uncommitted'], ['--format', 'json'], ['--head', 'main'], ['--ext', 'md']]) {
    expect(note(...flags)).toBeUndefined()
  }
})

test('in a large tree, --base says so without looking at every file', () => {
  const repo = Repo.withTopic({'a.c': 'a\n'}, {'a.c': 'b\n'})
  const blob = repo.git('rev-parse', 'HEAD:a.c').trim()
  const records = Array.from({length: 15_000}, (_, index) => `100644 ${blob}\tmany/${index}.c\n`)
  repo.gitWith(records.join(''), 'update-index', '--index-info')

  const traces = new Folder()
  const {stdout} = eolint(repo.dir, ['--base', 'main'], {env: {GIT_TRACE2: traces.dir}})
  expect(stdout).toContain('Uncommitted edits, if there are any, were left out')
  const commands = readdirSync(traces.dir).map(name => /cmd_name (\S+)/.exec(traces.read(name))[1])
  expect(commands.sort()).toEqual(['cat-file', 'diff-tree', 'merge-base', 'rev-parse'])

  expect(repo.eolint('--base', 'main', 'a.c').stdout).not.toContain('left out')
  repo.write({'a.c': 'c\n'})
  expect(repo.eolint('--base', 'main', 'a.c').stdout).toContain('edits to 1 file were left out')
})

describe('random edits get the verdict and the fix that their commit gets', () => {
  const FILES = {
    ...CRLF_FILES,
    'docs/a.md': lines('a text'),
    'docs/b.md': lines('b text'),
    'run.sh': executable(SCRIPT + lines('echo')),
    'lib.sh': SCRIPT,
    'go.bat': dos(lines('rem')),
  }
  const textOf = file => file.text ?? file
  const rewrite = change => (repo, path) => {
    const file = repo.read(path)
    const text = change(textOf(file))
    repo.write({[path]: file.mode ? executable(text) : text})
  }
  // Within one second git may not notice a `chmod`, so the file is touched too.
  const setMode = mode => (repo, path) => {
    chmodSync(repo.path(path), mode)
    utimesSync(repo.path(path), 1.1e9, 1.1e9)
  }
  const toLf = text => text.replaceAll('\r\n', '\n')
  const EDITS = {
    'add an LF line': rewrite(text => `${text}more\n`),
    'add a CRLF line': rewrite(text => `${text}more\r\n`),
    'convert to LF': rewrite(toLf),
    'convert to CRLF': rewrite(dos),
    'edit and convert to LF': rewrite(text => `${toLf(text)}more\n`),
    'edit and convert to CRLF': rewrite(text => dos(`${text}more\n`)),
    'set the bit': setMode(0o755),
    'clear the bit': setMode(0o644),
    rename: (repo, path) => renameSync(repo.path(path), repo.path(path.replace('.', '2.'))),
    copy: (repo, path) => repo.write({[path.replace('.', '3.')]: repo.read(path)}),
    delete: (repo, path) => rmSync(repo.path(path)),
    stage: (repo, path) => repo.git('add', path),
    'intend to add': repo => repo.git('add', '--intent-to-add', '.'),
    'assume unchanged': (repo, path) => {
      if (repo.git('ls-files', path) && !repo.git('status', '--porcelain', path)) {
        repo.git('update-index', '--assume-unchanged', path)
        rewrite(text => `${text}hidden\r\r\n`)(repo, path)
      }
    },
    'add a call': repo => repo.write({Makefile: 'all:\n\t./lib.sh\n'}),
    'add an attribute': repo => repo.write({'src/.gitattributes': '*.c eol=lf\n'}),
    'add a policy': repo => repo.write({'.editorconfig': '[*.md]\nend_of_line = crlf\n'}),
  }
  const steps = fc.array(fc.record({edit: fc.constantFrom(...Object.keys(EDITS)), file: fc.nat(20)}), {
    minLength: 2,
    maxLength: 7,
    size: 'max',
  })

  function edited(config, chosen) {
    const repo = Repo.with(FILES, config)
    repo.git('checkout', '--quiet', '-b', 'topic')
    // Git reads a file again if it is as new as the index, and would then convert it under a new attribute.
    for (const path of Object.keys(FILES)) utimesSync(repo.path(path), 1e9, 1e9)
    repo.git('update-index', '--refresh')

    // A new call or policy brings in untouched files. They are read from the disk, with any edits that git overlooks.
    const bringsInOthers = chosen.some(({edit}) => /^add (a call|an attribute|a policy)/.test(edit))
    for (const {edit, file} of chosen) {
      if (bringsInOthers && edit === 'assume unchanged') continue
      const listed = repo.git('ls-files', '--cached', '--others').split('\n').sort()
      const paths = listed.filter(path => /\w\./.test(path) && existsSync(repo.path(path)))
      EDITS[edit](repo, paths[file % paths.length])
    }
    return repo
  }

  function commit(repo) {
    repo.git('add', '--all')
    return repo.commitAll()
  }

  /** A fix may stage an ending, a mode or a new `.gitattributes`, and nothing else. */
  const stagedEdits = repo =>
    repo
      .git('diff', '--cached', '--no-renames', '--ignore-cr-at-eol', '--numstat')
      .split('\n')
      .filter(line => /^(?!0\t0\t).*(?<!\.gitattributes)$/.test(line) && line !== '')

  // A commit has no copy on disk, so it gets no notice about one.
  const verdictOf = ({findings}) =>
    findings
      .filter(({rule, level}) => level !== 'notice' || !['checkout-ending', 'script-cr'].includes(rule))
      .map(({path, line, rule, level, fix}) => `${path}:${line} ${rule} ${level} ${fix}`)

  test.each([
    ['Linux', {}],
    ['core.autocrlf=true', {'core.autocrlf': 'true'}],
  ])('in a clone with %s', (_, config) => {
    const property = fc.property(steps, chosen => {
      const repo = edited(config, chosen)
      const report = repo.report('--uncommitted')
      const verdict = verdictOf(report)
      const named = report.findings.find(({rule}) => rule !== 'script-unpinned')?.path
      if (named) {
        const ofNamed = all => all.filter(line => line.startsWith(`${named}:`) && !line.includes('unpinned'))
        expect(ofNamed(verdictOf(repo.report('--uncommitted', named)))).toEqual(ofNamed(verdict))
      }
      const staged = stagedEdits(repo)
      repo.eolint('fix', '--uncommitted')
      expect(stagedEdits(repo)).toEqual(staged)

      const twin = edited(config, chosen)
      commit(twin)
      const committed = twin.report('--base', 'main')
      // Git would strip the CRs from such an untracked file, so only staging it could fix it.
      const needStaging = report.findings.filter(({remedy}) => remedy?.includes('git strips its CRs'))
      const unfixable = needStaging.map(({path}) => path)
      for (const finding of committed.findings) {
        if (unfixable.includes(finding.path) && finding.rule === 'line-ending') finding.fix = 'none'
      }
      expect(verdict).toEqual(verdictOf(committed))

      twin.eolint('fix', '--base', 'main', ...unfixable.flatMap(path => ['--exclude', path]))
      expect(commit(repo)).toEqual(commit(twin))
    })
    fc.assert(property, {...runs(8), endOnFailure: true})
  })
})
