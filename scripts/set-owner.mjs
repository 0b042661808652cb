// Names the account that hosts eolint in package.json, and rebuilds all that follows from it.
import {execSync} from 'node:child_process'
import {existsSync} from 'node:fs'

const [owner = '', ...rest] = process.argv.slice(2)
if (!/^[a-z\d][\w-]{0,38}$/i.test(owner) || rest.length > 0) {
  console.error(
    'Give just the name of the account that hosts eolint, as in `npm run set-owner -- their-name`.',
  )
  process.exit(2)
}

const commands = [
  ...(existsSync('node_modules') ? [] : ['npm ci --no-audit --no-fund']),
  `npm pkg set repository.url=git+https://github.com/${owner}/eolint.git`,
  'npm run --silent generate',
  'npm run --silent bundle',
]
for (const command of commands) {
  try {
    execSync(command, {stdio: 'inherit'})
  } catch {
    console.error(`\`${command}\` failed. Fix what it reports, and set the owner again.`)
    process.exit(2)
  }
}
console.log(`Commit the result, push it to ${owner}/eolint, and run the Release workflow there.`)
