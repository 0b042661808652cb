// Runs the built command line on a small repository, and draws what it prints.
import {spawnSync} from 'node:child_process'
import {resolve} from 'node:path'
import {bareRepository, inScratchFolder, type File} from './sample'

const FILES: File[] = [
  ['100644', '.editorconfig', '[*.py]\nend_of_line = lf\n'],
  ['100644', '.gitattributes', 'bin/* eol=lf\n'],
  ['100644', 'app.py', 'import sys\nprint(sys.argv)\r\nsys.exit(0)\n'],
  ['100755', 'bin/deploy', '#!/usr/bin/env bash\r\nset -e\r\nmake install\r\n'],
]
const COLOURS: Record<string, string> = {
  '1': '#ffffff',
  '2': '#9198a1',
  '1;31': '#ff7b72',
  '1;33': '#d29922',
  '34': '#58a6ff',
}
const [COLUMNS, CHARACTER_WIDTH, LINE_HEIGHT, MARGIN] = [80, 8.5, 19, 16]

function realOutput(cwd: string): string {
  bareRepository(cwd, {main: FILES})
  const env = {...process.env, FORCE_COLOR: '1', NO_COLOR: '', EOLINT_COLUMNS: String(COLUMNS)}
  return spawnSync(process.execPath, [resolve('dist', 'cli'), '--rev', 'main'], {cwd, env}).stdout.toString()
}

export function screenshot(): string {
  const lines = `$ eolint --rev main\n${inScratchFolder(realOutput)}`.trimEnd().split('\n')
  const drawn = lines.map((line, index) => {
    const escaped = line.replace(/[&<>]/g, character => `&#${character.charCodeAt(0)};`)
    const text = escaped.replace(
      /\x1b\[([\d;]+)m(.*?)\x1b\[0m/g,
      (_, style: string, part: string) => `<tspan fill="${COLOURS[style]}">${part}</tspan>`,
    )
    return `<text xml:space="preserve" x="${MARGIN}" y="${MARGIN + (index + 0.75) * LINE_HEIGHT}">${text}</text>\n`
  })
  const size = `width="${COLUMNS * CHARACTER_WIDTH + 2 * MARGIN}" height="${lines.length * LINE_HEIGHT + 2 * MARGIN}"`
  const font = 'font-family="ui-monospace,Menlo,Consolas,DejaVu Sans Mono,monospace" font-size="14"'
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} ${font} fill="#d1d7e0">\n<rect ${size} rx="8" fill="#0d1117"/>\n${drawn.join('')}</svg>\n`
}
