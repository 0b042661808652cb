// A name such as `.env.cron` fits two types, so the content decides.
import {describe, expect, test} from '@jest/globals'
import {scan} from '../../src/analyze/content/scanner'
import {fileTypeOf} from '../../src/analyze/file-types/file-type'
import {cases, config} from '../support/cases'
import {bytesOf, dos} from '../support/repo'

const VARIABLES = '# For the jobs\nSCHEDULE=0 3 * * *\nTZ=UTC\n'
const JOB = 'MAILTO=root\n0 3 * * * backup\n'
const IMAGE = '# The tests\nARG TAG=1\nFROM debian\n'

test.each([
  ['.env.cron', VARIABLES, 'env'],
  ['app/.env.crontab', VARIABLES, 'env'],
  ['.env.production.cron', VARIABLES, 'env'],
  ['.env.cron', '{% if a %}\nA=1\n{% endif %}\n', 'env'],
  ['cron.d/app.env', VARIABLES, 'env'],
  ['crontabs/app.env.example', VARIABLES, 'env'],
  ['app.env.cron', VARIABLES, 'text'],
  ['env.cron', VARIABLES, 'text'],
  ['.npmrc.cron', VARIABLES, 'text'],
  ['Makefile.cron', VARIABLES, 'text'],
  ['app.properties.cron', VARIABLES, 'text'],
  ['.env.cron', JOB, 'script'],
  ['cron.d/app.env', JOB, 'script'],
  ['backup.py.cron', JOB, 'script'],
  ['crontab', VARIABLES, 'script'],
  ['jobs.cron', VARIABLES, 'script'],
  ['cron.d/backup', '{{ schedule }} root backup\n', 'script'],
  ['Dockerfile.bats', IMAGE, 'text'],
  ['Dockerfile.zsh', IMAGE, 'text'],
  ['Dockerfile.bat', IMAGE, 'text'],
  ['Dockerfile.bash', `${IMAGE}RUN <<END\nmake\nEND\n`, 'unix'],
  ['Dockerfile.sh', 'cat <<END\nFROM debian\nEND\n', 'script'],
  ['Dockerfile.sh', 'FROM=debian\n', 'script'],
  ['Dockerfile.bat', 'docker build .\n', 'batch'],
  ['build.sh', IMAGE, 'script'],
])('%s with %j is %s', (path, text, kind) => {
  for (const content of [text, dos(text)]) {
    expect(fileTypeOf(path, 'plain', scan([bytesOf(content)])).kind).toBe(kind)
  }
})

describe('a whole tree', () =>
  cases({
    'only what cron reads needs a final newline': {
      files: {
        '.env.cron': 'A=1\nB=2',
        'cron.d/app.env': 'A=1',
        'cron.d/run.bat': '@echo off\r\nbackup',
        'jobs/.env.cron': 'A=1\n@daily backup',
      },
      found: ['jobs/.env.cron:2 final-newline safe'],
      fixed: {'jobs/.env.cron': 'A=1\n@daily backup\n'},
    },
    'a Dockerfile that is named after a language needs no shebang': {
      files: {
        ...config('shebang: required\ninterpreter: bash'),
        'Dockerfile.bash': IMAGE,
        'Dockerfile.py': IMAGE,
      },
      found: [],
    },
    'a Dockerfile that is named after a shell follows the policy': {
      files: {'.eolint.yml': 'eol: crlf\r\n', 'Dockerfile.bats': dos(IMAGE)},
      found: [],
    },
  }))
