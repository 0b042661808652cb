import {cases} from '../support/cases'
import {symlink} from '../support/repo'

const lines = (path, count) =>
  Array.from({length: count}, (_, index) => `${path}:${index + 1} policy-syntax none`)

cases({
  '.gitattributes': {
    files: {
      '.gitattributes':
        '*.{a,b} text\n!a text\n*.a eol=CRLF\n*.a eol = lf\n*.a text # why\nvendor/ -text\n*.a Text\n*.a text=true\ndocs/ export-ignore\n',
      'sub/.gitattributes': '[attr]raw -text\n',
    },
    found: [...lines('.gitattributes', 8), ...lines('sub/.gitattributes', 1)],
    says: /`eol=CRLF`.*Write `eol=crlf`/,
  },
  '.editorconfig, where a wrong line spoils no other': {
    files: {
      '.editorconfig':
        'end_of_line = lf\n[*.{a, b}]\nend_of_line = native\nend-of-line = lf\nnonsense\n[*.c\n[*.cs]\nend_of_line = crlf\n',
      'a.cs': 'a\r\n',
    },
    found: lines('.editorconfig', 6),
  },
  '.hgeol': {
    files: {'.hgeol': '**.a = LF\n[pattern]\n[patterns]\n**.a = unix\n[ab].c = LF\n'},
    found: [...lines('.hgeol', 2), '.hgeol:4 policy-syntax none', '.hgeol:5 policy-syntax none'],
  },
  'a symlink is not read': {
    files: {'.editorconfig': symlink('other'), other: '[*]\nend_of_line = crlf\n'},
    found: lines('.editorconfig', 1),
  },
  'a line whose meaning is plain is followed, with a notice': {
    files: {'.editorconfig': '[*.cs] # C#\nend_of_line: crlf ; Windows\n', 'a.cs': 'a\r\n'},
    says: /comment at the end of a line/,
  },
})
