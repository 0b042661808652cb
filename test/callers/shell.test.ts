import {calls} from './calls'

// The script starts on line 1 of its own, since the rest of the workflow is before it on that line.
const step = script => ({
  '.github/workflows/ci.yml': `jobs: {a: {runs-on: ubuntu-latest, steps: [run: ${JSON.stringify(script)}]}}`,
})
const all = (expected, scripts) => scripts.map(script => [script, expected])

calls(
  'a call',
  step,
  all('ci/b.sh:1', [
    'ci/b.sh',
    '"./ci/b.sh" --all > log 2>&1',
    'A=1 B="x y" ./ci/b.sh',
    'make && ./ci/b.sh | tee log',
    'if ! ./ci/b.sh; then exit 1; fi',
    'for a in 1 2; do ci/b.sh $a; done',
    'V=$(ci/b.sh)',
    'echo "v=`ci/b.sh`" >> $GITHUB_OUTPUT',
    'sudo -E env A=1 timeout -k 5 60 ci/b.sh',
    'time xvfb-run -a ci/b.sh &',
    'exec ci/b.sh',
    'bash -ec "cd ci && ./b.sh"',
    'cd ci\n./b.sh',
    'cd web || exit 1\n../ci/b.sh',
    '(cd web; make); ci/b.sh',
    'pushd web; make; popd; ci/b.sh',
    '$GITHUB_WORKSPACE/ci/b.sh',
    'cd /tmp; "${GITHUB_WORKSPACE}"/ci/b.sh',
    '${{ github.workspace }}/ci/b.sh ${{ matrix.a }}',
    '$PWD/ci/b.sh',
    '"$(pwd)/ci/b.sh"',
    'chmod +x a.sh web/*.sh *.sh; ci/b.sh',
    'chmod 644 ci/b.sh; chmod go-w,a+rX ci/b.sh; ci/b.sh',
    '# chmod +x ci/b.sh\necho chmod +x ci/b.sh; ci/b.sh',
    'chmod +x /usr/local/bin/* $HOME/bin/tool; ci/b.sh',
    'find . -name "*.py" -exec chmod +x {} +; ci/b.sh',
    'shellcheck ci/b.sh; cp ci/b.sh out/; sed -i s/a/b/ ci/b.sh; ci/b.sh',
    'git checkout -b release; ci/b.sh',
  ]),
)

calls(
  'no call',
  step,
  all('', [
    'bash ci/b.sh; sh -e ./a.sh; python3 ci/c.py',
    'source ci/b.sh; . ./a.sh',
    'a.sh',
    'cat ci/b.sh; echo ./a.sh; command -v ./a.sh',
    'make \\\n  ./a.sh',
    '# ./a.sh',
    'echo "run\n./a.sh"',
    'cat <<E\n./a.sh\nE',
    'FILES=(\n./a.sh\n)',
    'case $1 in\n./a.sh) ;;\nesac',
    'docker run image ./a.sh',
    'ssh host ./a.sh',
    'cd web; ./a.sh',
    'sudo -i ./a.sh; env -C web ./a.sh',
  ]),
)

calls(
  'in doubt',
  step,
  all('', [
    '$DIR/a.sh; ./${{ matrix.a }}/b.sh; ci/*.sh; ~/a.sh',
    'cd "$DIR"; ./a.sh',
    'cd $DIR/..; ./a.sh',
    'cd; ./a.sh',
    'if test -d web; then cd web; fi; ./a.sh',
    '[ -d ci ] && cd ci; ./b.sh',
    'f() { ./a.sh; }',
    'f() { cd web; }; f; ./a.sh',
    '${{ inputs.setup }}\n./a.sh',
    'git checkout gh-pages; ./a.sh',
    'GITHUB_WORKSPACE=/x; $GITHUB_WORKSPACE/a.sh',
    './a.sh; if',
  ]),
)

calls(
  'excused',
  step,
  all('', [
    ...[
      'chmod +x ci/b.sh',
      'sudo /bin/chmod -v 0755 ./a.sh ./ci/b.sh',
      'chmod u=rwx,go=r ci/*',
      'chmod a+x **/*.sh',
      'chmod +x ci/{b,e}.sh',
      'chmod -R 777 .',
      'chmod +x -R ci/',
      'chmod --reference=a.sh ci/b.sh',
      'chmod $MODE ci/b.sh',
      '(cd ci && chmod +x b.sh)',
      'for f in ci/*; do chmod +x "$f"; done',
      'find . -name "*.sh" -exec chmod +x {} \\;',
      'find ci -type f | xargs -I{} chmod +x {}',
      'git ls-files | xargs chmod 755',
      'git update-index --chmod=+x ci/b.sh',
      'docker run -v $PWD:/src image sh -c "chmod +x /src/ci/b.sh"',
      `node -e "fs.chmodSync('ci/b.sh', 0o755)"`,
      'cp ci/b.sh.real ci/b.sh',
      'install -m755 /tmp/b.sh ci/',
      'curl -sSLo ci/b.sh $URL',
    ].map(before => `${before}\nci/b.sh`),
    '[ -x a.sh ] && ./a.sh',
    'if [[ -x ./a.sh ]]; then ./a.sh; fi',
    './a.sh || sh a.sh',
    'gradle wrapper --gradle-version 8; ./gradlew',
  ]),
)
