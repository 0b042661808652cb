// Builds the input from Debian's linux-source-6.1, once.
import {chmodSync, existsSync, readFileSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {shell, WORK} from './measure.mjs'

const ARCHIVE = process.env.BENCH_ARCHIVE ?? '/usr/src/linux-source-6.1.tar.xz'

export const CLONE = join(WORK, 'linux')
export const SERVER_ROOT = join(WORK, 'server')
export const BARE = join(SERVER_ROOT, 'bench/linux.git')

export const PLANTED = {
  crlfScript: 'scripts/checksyscalls.sh',
  crlfSource: 'kernel/fork.c',
  lostBit: 'scripts/config',
}
export const namesPlanted = text => Object.values(PLANTED).every(path => text.includes(path))
export const ALL_RULES = join(WORK, 'all-rules.yml')

const lines = (extensions, attributes) =>
  extensions
    .split(' ')
    .map(name => `*.${name} ${attributes}\n`)
    .join('')

export const EVERYDAY_POLICY = {
  '.gitattributes': [
    '* text=auto\n',
    lines('c h S py pl rs sh json yaml rst txt md', 'text eol=lf'),
    lines('bat', 'text eol=crlf'),
    lines('png gif jpg pdf zip ico', 'binary'),
    'Documentation/**/*.svg -text\n',
  ].join(''),
  '.editorconfig': `root = true
[*]
end_of_line = lf
[{*.{c,h,S,dts,dtsi},Kconfig,Makefile,Makefile.*}]
insert_final_newline = true
[*.{json,py,rs,yaml}]
charset = utf-8
`,
}

/** `count` of the items, evenly spaced. */
export const spread = (items, count) =>
  Array.from({length: count}, (_, index) => items[Math.floor((index * items.length) / count)])

/** `main` is the tree as shipped, `clean` changes 20 files, and `topic` changes 20, three of them for the worse. */
export function prepareLinux() {
  writeFileSync(ALL_RULES, 'rules: {bom: warning, shebang-mismatch: warning}\n')
  if (existsSync(join(WORK, 'ready'))) return
  if (!existsSync(ARCHIVE))
    throw new Error(`${ARCHIVE} is missing: install linux-source-6.1, or set BENCH_ARCHIVE`)
  console.error('Building the input; this takes a few minutes.')
  shell(
    WORK,
    'rm -rf linux server && mkdir linux && tar -xJ --strip-components=1 -C linux',
    readFileSync(ARCHIVE),
  )
  shell(
    CLONE,
    'git init -qb main && git config gc.auto 0 && git add -Af . && git commit -qm linux && git checkout -qb clean',
  )

  const edit = (path, change) =>
    writeFileSync(join(CLONE, path), change(readFileSync(join(CLONE, path), 'latin1')), 'latin1')
  const ordinary = spread(shell(CLONE, "git ls-files '*.c'").split('\n'), 20)
  const addLine = text => `${text}/* edited */\n`
  for (const path of ordinary) edit(path, addLine)
  shell(CLONE, 'git commit -qam clean && git checkout -qb topic main')
  for (const path of ordinary.slice(0, 17)) edit(path, addLine)
  for (const path of [PLANTED.crlfScript, PLANTED.crlfSource])
    edit(path, text => text.replaceAll('\n', '\r\n'))
  chmodSync(join(CLONE, PLANTED.lostBit), 0o644)
  shell(CLONE, 'git commit -qam change && git repack -adq')

  shell(WORK, 'git clone -q --bare linux server/bench/linux.git')
  shell(BARE, 'git config uploadpack.allowFilter true && git config uploadpack.allowAnySHA1InWant true')
  writeFileSync(join(WORK, 'ready'), '')
}

/** Between jobs, `topic` is checked out. */
export async function onBranch(branch, work) {
  shell(CLONE, `git checkout -q ${branch}`)
  try {
    await work()
  } finally {
    shell(CLONE, 'git checkout -q topic')
  }
}

/** Passes `work` a commit that is checked out, and is like `topic` but for the lost bit: that file gains a line instead. */
export function withEndingsCommit(work) {
  return onBranch('--detach topic', () => {
    shell(CLONE, `chmod +x ${PLANTED.lostBit} && echo '# edited' >> ${PLANTED.lostBit}`)
    shell(CLONE, 'git commit -qa --amend -m endings')
    return work(shell(CLONE, 'git rev-parse HEAD'))
  })
}
