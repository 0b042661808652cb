"use strict";const e=require("./index.js"),t=require("./describe.js"),n=require("./main.js"),r=require("./create.js"),i={"text eol=lf":`Scripts cannot run with CRLF.`,"text eol=crlf":`These get CRLF in every checkout.`,binary:`Never converted, even where they look like text.`,"-text":`The CRs in these formats are data.`};function a(t){let r=/* @__PURE__ */ new Map,a=/* @__PURE__ */ new Map;for(let[i,c]of e.w(t,({path:e})=>n.B(e))){let e=c.map(o),t=i.startsWith(`*`)?l(c,e):`auto`;r.set(i,t);for(let[r,i]of c.entries()){if(i.pin){a.set(s(i.path,i.pin),`-text`);continue}let o=i.kind===`binary`&&t.startsWith(`text`)?`-text`:e[r];if(o===t||o===`auto`||t===`binary`&&o===`-text`)continue;let c=o===`-text`?n.M(i.path,i)?.folder:void 0;a.set(n.z(c??i.path),o)}}let c=(e,t,n)=>{let r=[...t].flatMap(([e,t])=>t===(n??t)?[`${e} ${t}
`]:[]);return r.length>0?[`# ${e}
${r.sort().join(``)}`]:[]};return[`# Git stores text with LF, and gives each checkout the ending of its platform.
* text=auto
`,...Object.entries(i).flatMap(([e,t])=>c(t,r,e)),...c(`Scripts by name, and what is kept byte for byte: test data, and files that something depends on.`,a)].join(`
`)}function o(t){let{path:r,kind:i,wanted:a,facts:o,shebang:s,extension:c,policy:l}=t;return t.pin||o.spared?`-text`:i===`binary`?e.E.has(c)||o.signature===`data`?`binary`:`auto`:(o.hasCr||o.hasUtf8Bom||i===`script`||i===`batch`)&&n.M(r,t)||i===`wide`||!a||a===`cr`||l.attributes.isGenerated&&o.hasCr?`-text`:a===`crlf`?s||i===`basic`&&o.hasCr?`-text`:`text eol=crlf`:i===`script`||i===`env`?`text eol=lf`:`auto`}function s(e,{folder:t,extension:r}){return t?r?n.z(t).replace(/\*\*(?="?$)/,`**/*.${r}`):n.z(t):n.z(e)}function c(e){let t=n.M(e.path,e);return t!==void 0&&!t.isInput}function l(e,t){let n=t.filter(e=>e===`text eol=lf`).length,r=e.some(({isShell:e,extension:t})=>e&&t.endsWith(`sh`));return n>0&&r||n>=5&&!e.some(c)?`text eol=lf`:n>0||t.includes(`auto`)?`auto`:e.some(({format:e})=>e&&!e.sharesExtension)&&t.every(e=>e===`-text`)?`-text`:[`text eol=crlf`,`binary`].find(e=>t.includes(e))??`auto`}const u=`OWNER/eolint@v1`;exports.runInit=async function({write:i,action:o=u}){if(!/^[\w.-]+\/[\w./-]+@[\w./-]+$/.test(o))throw new e.dt(`--action cannot be ${e.vt(o)}`,"Write it as `owner/repo@ref`.");let{place:s,source:c,options:l}=await n.s([],{}),d=(await t.t(c,l,!0)).filter(({skipped:e})=>!e);if(n.ft(c.snapshot.unread))return 2;let f=Object.entries({[n.tt]:a(d),".github/workflows/eolint.yml":function(e){return`name: eolint
on: pull_request
permissions:
  contents: read # write, with fix: commit
jobs:
  eolint:
    runs-on: ubuntu-latest
    steps:
      - uses: ${e}
`}(o)}),p=n.ht(process.stdout);for(let[t,a]of f){let o=e.g(s.root,t)!==void 0,c=s.localPath(t);if(i&&!o)r.t(s.root,t,a),await n.dt(`Wrote ${c}.
`);else{let e=o?`${c} exists and is left as it is. To compare, eolint would write:`:`${c} would be:`;await n.dt(`${n.gt(p,`bold`,e)}

${a.replace(/^(?=.)/gm,`    `)}
`)}}return o===u&&await n.dt(`In the workflow, put the account that hosts eolint in place of OWNER.
`),await n.dt(i?"Next: run `eolint fix`, then commit everything.\n":"`eolint init --write` writes the files that do not exist.\n"),0};
