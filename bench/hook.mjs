// The everyday run: a hook on a few files of a small repository. prek can finish before Node has started.
import {mkdirSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {checked, cliOf, inEmptyFolder, passesWith, shell, timed} from './measure.mjs'
import {runPrek} from './prek.mjs'

const [FOLDERS, FILES_IN_EACH, STAGED] = [15, 20, 5]

function prepare(root, policy) {
  for (let folder = 0; folder < FOLDERS; folder++) {
    mkdirSync(join(root, `src/${folder}`), {recursive: true})
    for (let file = 0; file < FILES_IN_EACH; file++)
      writeFileSync(join(root, `src/${folder}/${file}.c`), `int line_of_${folder}_${file};\n`.repeat(200))
  }
  for (const [path, text] of Object.entries(policy)) writeFileSync(join(root, path), text)
  shell(root, 'git init -qb main && git add . && git commit -qm start')
  shell(root, `for folder in $(seq ${STAGED}); do echo 'int added;' >> src/$folder/1.c; done; git add .`)
}

export function staged(compare, name, policy) {
  return inEmptyFolder(root => {
    prepare(root, policy)
    return compare(name, {
      ours: checked(
        'eolint passes the staged files',
        build => timed(root, [...cliOf(build), '--staged']),
        passesWith(new RegExp(`^No problems in ${STAGED} files\\.\n$`)),
      ),
      peers: {
        prek: checked('prek passes them', () => runPrek(root), passesWith(/Passed/)),
      },
      floor: checked('Node starts', () => timed(root, [process.execPath, '-e', '0']), passesWith(/^$/)),
      rounds: 31,
    })
  })
}
