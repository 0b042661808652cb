// Written by `npm run generate`, from package.json.
export const ACTION = 'OWNER/eolint@v1'
