// Samples of files that one small problem stops from working.

/** A byte-order mark breaks these. */
export const BROKEN_BY_BOM = {
  '.bashrc': 'A=1\n',
  '.env.local': 'A=1\n',
  '.husky/pre-push': 'true\n',
  'go.cmd': '@echo ok\r\n',
  crontab: '@daily true\n',
  'lib.sh': '# A comment\n',
}

/** These lack a final newline that they need. */
export const NEEDS_FINAL_NEWLINE = {
  'META-INF/MANIFEST.MF': 'Main-Class: A',
  'debian/a.cron.d': '@daily root true',
  'etc/cron.d/job': '0 1 * * * root true',
  'etc/haproxy.cfg': 'defaults',
  'jobs.crontab': '@daily true # A note',
  'pkg/DEBIAN/conffiles': '/etc/a',
  'pkg/DEBIAN/control': 'Package: a',
}

export const NEEDS_LF = {
  '.tool-versions': 'nodejs 24\n',
  Dockerfile: 'FROM a\nRUN <<END\ntrue\nEND\n',
  'Makefile.am': 'SUBDIRS = a\n',
  'app.Containerfile': 'FROM a\nCOPY <<-"END" /a\n\ta\n\tEND\n',
  'configure.ac': 'AC_INIT\n',
  'docker/Dockerfile.dev': "FROM a\nRUN cat <<'EOT' >a\na\nEOT\n",
  'm4/pkg.m4': 'AC_DEFUN\n',
}

/** What was typed after `#!`, and what was clearly intended. */
export const TYPOS = {
  '/usrbin/env bash': '/usr/bin/env bash',
  '/usr/bin/evn bash': '/usr/bin/env bash',
  '/usr/bin/env/bash': '/usr/bin/env bash',
  '/usr/bin/envbash': '/usr/bin/env bash',
  '/usr/bin env sh': '/usr/bin/env sh',
  '/usr/bin/env bsah': '/usr/bin/env bash',
  '/urs/bin/perl -w': '/usr/bin/perl -w',
  '/user/bin/perl': '/usr/bin/perl',
  ' /bin/bsah -e': ' /bin/bash -e',
  '/bin/Bash': '/bin/bash',
  '/bin/bashh': '/bin/bash',
  '/binbash': '/bin/bash',
  '/bni/sh': '/bin/sh',
  '/usr/bin/pyhton3': '/usr/bin/python3',
  '/usr/bin/awk': '/usr/bin/awk -f',
  '/usr/bin/make': '/usr/bin/make -f',
  '/usr/bin/make -s': '/usr/bin/make -sf',
  '/bin/sed -n': '/bin/sed -nf',
}

/** What was typed for `#!`. */
export const MARKER_TYPOS = ['-#!', 'i#!', '`#!', '\xe2\x80\x8b#!', '\xc3\xaf\xc2\xbb\xc2\xbf#!', '#1', '$!']
