import {calls} from './calls'

const manifest = scripts => JSON.stringify({name: 'a', scripts}, undefined, 2)

calls('package.json', files => files, [
  [{'package.json': manifest({a: 'tsc', b: 'cross-env A=1 ./a.sh && node ci/c.py'})}, 'a.sh:5'],
  [{'web/package.json': manifest({a: './d.sh; ./a.sh; ../ci/b.sh'})}, 'ci/b.sh:4, web/d.sh:4'],
  [{'package.json': manifest({a: './a.sh', postinstall: 'shx chmod +x *.sh'})}, ''],
  [{'package.json': manifest({'a:win': './a.sh'})}, ''],
  [{'package.json': manifest({a: 'rollup -c && dist/cli.js'}), 'dist/cli.js': ''}, ''],
  [{'package.json': manifest({a: './a.ps1'}), 'a.ps1': ''}, ''],
  [{'package.json': '{"main": "./a.sh", "scripts": {"a": 1}}'}, ''],
  [{'package.json': '{"scripts": {"a": "./a.sh"},}'}, ''],
  [{'package.json': 'null'}, ''],
  [{'node_modules/a/package.json': manifest({a: '../../a.sh'})}, ''],
])

calls('Makefile', text => ({Makefile: text}), [
  ['all: a.sh\n\t@-./a.sh $(A) $@\n\n# b\n\t$(CURDIR)/ci/b.sh', 'a.sh:2, ci/b.sh:5'],
  ['all:\n\tcd ci && \\\n\t  ./b.sh\n\t./a.sh', 'a.sh:4, ci/b.sh:3'],
  ['.ONESHELL:\nall:\n\tcd ci\n\t./b.sh\n\t./a.sh', 'ci/b.sh:4'],
  ['.PHONY: gradlew\ngradlew:\n\t./gradlew\n%.sh: %.in\n\t./a.sh', 'gradlew:3'],
  ['all: ; ./a.sh', 'a.sh:1'],
  ['V := $(shell ./a.sh --short)', 'a.sh:1'],
  ['all:\nifdef A\n\t./a.sh\nendif\n\tv=$$(ci/b.sh)', 'a.sh:3, ci/b.sh:5'],
  ['.PHONY: all\nall:\n\t./a.sh\ntool:\n\tchmod +x $@', 'a.sh:3'],
  ['ifeq ($(OS),Windows_NT)\nall:\n\t./a.sh\nendif', ''],
  ['FILES = \\\n\t./a.sh\nall: \\\n\t./a.sh', ''],
  ['ifdef A\n\tB = ./a.sh\nendif', ''],
  ['define HELP\nusage:\n\t./a.sh\nendef', ''],
  ['all:\n\t$(SHELL) ./a.sh\n\t$(RUN)./a.sh\n\t# ./a.sh\n\t@echo ./a.sh', ''],
  ['SHELL = python3\nall:\n\t./a.sh', ''],
  ['all: a.sh\n\tchmod +x $<\n\t./a.sh', ''],
  ['all:\n\t$(CHMOD) +x a.sh\n\t./a.sh', ''],
  ['_ := $(shell chmod +x a.sh)\nall:\n\t./a.sh', ''],
  ['a.sh: a.in\n\tgenerate\nall:\n\t./a.sh', ''],
])

calls('several callers', files => files, [
  [{'ci/Makefile': 'all:\n\t./b.sh', 'rules.mk': 'all:\n\t./a.sh'}, 'ci/b.sh:2'],
  [{Makefile: 'all:\n\t./a.sh', 'rules.mk': 'bits:\n\tchmod +x a.sh'}, ''],
  [{Makefile: 'include rules.mk\nall:\n\t./a.sh', 'rules.mk': 'bits:\n\tchmod +x $(ALL)'}, ''],
  [{'.travis.yml': 'script: ./a.sh', Makefile: 'all:\n\tchmod +x $(TOOL)'}, 'a.sh:1'],
  [{'.travis.yml': 'script: make; ./a.sh', Makefile: 'all:\n\tchmod +x $(TOOL)'}, ''],
])

calls('Dockerfile', text => ({Dockerfile: `FROM a\n${text}`}), [
  ['COPY a.sh /\nENTRYPOINT ["/a.sh"]', 'a.sh:3 #!'],
  ['copy --chown=a ci/b.sh /usr/local/bin/start\nentrypoint [ "start", \\\n "a" ]', 'ci/b.sh:3 #!'],
  ['ADD ci/*.sh /usr/bin\nENTRYPOINT b.sh', 'ci/b.sh:3'],
  ['WORKDIR /app\nCOPY . .\nWORKDIR ci\nRUN make \\\n # b.sh\n && ./b.sh', 'ci/b.sh:7'],
  ['COPY ["ci", "/opt/x"]\nENV PATH="/opt/x:${PATH}"\nRUN ["b.sh"]', 'ci/b.sh:4 #!'],
  ['ENV HOME=/app\nWORKDIR $HOME\nCOPY a.sh ./\nRUN $HOME/a.sh', 'a.sh:5'],
  ['COPY a.sh .\nRUN <<END\nset -e\n./a.sh\nEND', 'a.sh:5'],
  ['COPY a.sh /\nENTRYPOINT ["/sbin/tini", "-g", "--", "/a.sh"]', 'a.sh:3'],
  ['COPY a.sh /\nENTRYPOINT ["tini", "--"]\nCMD ["/a.sh"]', 'a.sh:4'],
  ['COPY a.sh /\nCMD ["sh", "-c", "/a.sh && true"]', 'a.sh:3'],
  ['COPY a.sh /\nENTRYPOINT ["tini", "--", "/a.sh"]\nCMD ["/a.sh"]', 'a.sh:3'],
  ['COPY a.sh /\nCMD ["/a.sh"]', 'a.sh:3'],
  ['FROM alpine:3\nCOPY ci/c.py /\nCMD ["/c.py"]', 'ci/c.py:4 #!'],
  ['FROM a AS base\nCOPY a.sh /\nFROM base\nENTRYPOINT ["/a.sh"]', 'a.sh:5 #!'],
  ['COPY --chmod=755 a.sh /\nENTRYPOINT ["/a.sh"]', 'a.sh:3 #! -x'],
  ['COPY a.sh /go\nRUN chmod +x /go\nENTRYPOINT ["/go"]', 'a.sh:4 #! -x'],
  ['COPY a.sh /\nRUN sed -i "1i #!/bin/sh" /a.sh\nENTRYPOINT ["/a.sh"]', 'a.sh:4'],
  ['COPY a.sh /app/\nRUN chmod +x /opt/*.sh\nRUN /app/a.sh', 'a.sh:4'],
  ['COPY a.sh /\nCOPY --from=b /x /opt/x\nRUN /a.sh', 'a.sh:4'],
  ['COPY a.sh /\nENTRYPOINT ["sh", "/a.sh"]', ''],
  ['COPY a.sh /\nENTRYPOINT ["bash", "-l", "-c"]\nCMD ["/a.sh"]', 'a.sh:4'],
  ['COPY a.sh /\nENTRYPOINT ["app", "-c"]\nCMD ["/a.sh"]', ''],
  ['COPY a.sh /\nENTRYPOINT ["bash"]\nCMD ["/a.sh"]', ''],
  ['COPY a.sh /\nENTRYPOINT ["/a.sh"]\nENTRYPOINT ["true"]', ''],
  ['COPY ci/c.py /\nCMD ["/c.py"]', ''],
  ['RUN /a.sh\nCOPY a.sh /', ''],
  ['COPY a.sh /\nFROM b\nRUN /a.sh', ''],
  ['COPY --from=b a.sh /\nRUN /a.sh', ''],
  ['COPY a.sh /\nCOPY --from=b /out /\nRUN /a.sh', ''],
  ['COPY a.sh /\nCOPY built.sh /a.sh\nRUN /a.sh', ''],
  ['COPY a.sh /\nCOPY <<E /a.sh\ntrue\nE\nRUN /a.sh', ''],
  ['ARG TO=/app\nCOPY a.sh $TO/\nRUN /app/a.sh', ''],
  ['COPY . /app\nRUN --mount=from=b,target=/app /app/a.sh', ''],
  ['COPY . /app\nRUN chmod -R a+x /app\nRUN /app/ci/b.sh', ''],
  ['COPY a.sh .\nRUN chmod +x /app/*.sh\nRUN ./a.sh', ''],
  ['COPY a.sh /app/\nRUN chmod +x *.sh\nRUN /app/a.sh', ''],
  ['COPY a.sh /\nRUN <<E cat\n/a.sh\nE', ''],
  ['COPY a.sh /\nONBUILD RUN /a.sh\n# RUN /a.sh', ''],
  ['FROM mcr.example/windows/servercore\nCOPY a.sh /\nRUN /a.sh', ''],
])

const starts = name => `FROM a\nCOPY ${name} /go\nRUN /go`
calls('a build context', files => files, [
  [{'ci/Dockerfile': starts('b.sh')}, 'ci/b.sh:3'],
  [{'ci/Dockerfile.dev': starts('ci/b.sh')}, 'ci/b.sh:3'],
  [{'ci/app.dockerfile': starts('a.sh')}, 'a.sh:3'],
  [{'ci/Dockerfile': starts('a.sh'), 'ci/a.sh': ''}, ''],
  [{'ci/Dockerfile': starts('a.sh'), 'web/a.sh': ''}, ''],
  [{'ci/Dockerfile': starts('d.sh')}, ''],
  [
    {
      'ci/Dockerfile': starts('b.sh'),
      'web/Dockerfile': `${starts('b.sh')}\nRUN chmod +x /go`,
      'web/b.sh': '',
    },
    'ci/b.sh:3',
  ],
  [{'Dockerfile.j2': starts('a.sh'), 'Dockerfile.md': starts('a.sh')}, ''],
])
