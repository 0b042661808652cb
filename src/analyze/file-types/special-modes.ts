// The files for which the executable bit has another meaning.
import {nameOf} from '../../util/paths'
import type {ContentInfo} from '../content/scanner'
import {parseCommand} from '../content/shebang'
import type {Documented} from './protected'

interface SpecialMode extends Documented {
  /** Whether the executable bit is never reported, or only the fix that sets it is unsafe. */
  treatment: 'exempt' | 'unsafe'
  fits(path: string, info: ContentInfo): boolean
}

export const JENKINSFILE =
  /(^|[/._-])jenkinsfile[^/]*(?<!\.(sh|py|md))$|\.jenkins$|(^|\/)vars\/[^/]+\.groovy$/i

/** The programs that a shebang names to say that its file must not be run. */
export const REFUSES_TO_RUN = /^(false|true|echo|nologin|null)$/

function isPackageInit(path: string): boolean {
  return nameOf(path) === '__init__.py'
}

function hasShebangButIsNeverRun(path: string, {shebangLine}: ContentInfo): boolean {
  if (!shebangLine) return false
  if (isPackageInit(path)) return true

  const {name} = parseCommand(shebangLine.text)
  return REFUSES_TO_RUN.test(name)
}

export const SPECIAL_MODES: SpecialMode[] = [
  {
    description:
      'A shebang such as `#!/bin/false` or `#!/bin/echo Source this`, or any shebang in `__init__.py`',
    reason: 'it is sourced or imported, and never run',
    treatment: 'exempt',
    fits: hasShebangButIsNeverRun,
  },
  {
    description: '`__init__.py` without a shebang',
    reason: 'it is imported, and never run',
    treatment: 'unsafe',
    fits: isPackageInit,
  },
  {
    description:
      "`Jenkinsfile`, `Jenkinsfile.*`, `*.jenkinsfile` and the like; a shared library's `vars/*.groovy`",
    reason: 'Jenkins loads it, and its shebang is for editors',
    treatment: 'exempt',
    fits: path => JENKINSFILE.test(path),
  },
  {
    description: 'Python in `plugins/modules` or `ansible/modules`, or that uses `AnsibleModule`',
    reason: "Ansible's checks want a shebang and no executable bit",
    treatment: 'exempt',
    fits: (path, {usesAnsible}) =>
      usesAnsible || /(^|\/)(plugins|ansible)\/modules\/.*\.py$/.test(path),
  },
  {
    description: 'A first line such as `//usr/bin/env go run "$0"`',
    reason: "a shell runs that line, and the file's own language reads it as a comment",
    treatment: 'exempt',
    fits: (_, {signature}) => signature === 'launcher',
  },
  {
    description: 'A script in a drop-in folder, whose name ends in `.d`',
    reason: 'in a drop-in folder, the executable bit decides whether it is run, sourced or skipped',
    treatment: 'unsafe',
    fits: path => /[^/]\.d\//.test(path),
  },
  {
    description: 'A Python test module, such as `test_*.py` or `*_test.py`',
    reason: 'some test runners skip an executable module',
    treatment: 'unsafe',
    fits: path => /(^|[_.-])(conf)?test.*\.py$/i.test(nameOf(path)),
  },
]

export function specialModeOf(path: string, info: ContentInfo): SpecialMode | undefined {
  return SPECIAL_MODES.find(row => row.fits(path, info))
}
