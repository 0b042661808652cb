const e=require("./index.js"),t=require("./describe.js"),n=require("./main.js"),r=require("./create.js"),i={"text eol=lf":`Scripts cannot run with CRLF.`,"text eol=crlf":`These get CRLF in every checkout.`,binary:`Never converted, even where they look like text.`,"-text":`The CRs in these formats are data.`};function a(e){let t=/* @__PURE__ */ new Map,r=/* @__PURE__ */ new Map;for(let[i,a]of n.V(e,({path:e})=>n.F(e))){let e=i.startsWith(`*`)?s(a):`auto`;t.set(i,e);for(let t of a){let i=t.kind===`binary`&&e.startsWith(`text`)?`-text`:o(t);if(i===e||i===`auto`||e===`binary`&&i===`-text`)continue;let a=i===`-text`?n.j(t.path):void 0;r.set(n.P(a??t.path),i)}}let a=(e,t,n)=>{let r=[...t].flatMap(([e,t])=>t===(n??t)?[`${e} ${t}
`]:[]);return r.length>0?[`# ${e}
${r.sort().join(``)}`]:[]};return[`# Git stores text with LF, and gives each checkout the ending of its platform.
* text=auto
`,...Object.entries(i).flatMap(([e,n])=>a(n,t,e)),...a(`Scripts by name, and what is kept byte for byte, such as test data.`,r)].join(`
`)}function o(t){let{path:r,kind:i,wanted:a,facts:o,shebang:s,extension:c,policy:l}=t;return i===`binary`?e.v.has(c)||o.signature===`data`?`binary`:`auto`:(o.hasCr||o.hasUtf8Bom||i===`script`||i===`batch`)&&(n.k(r)||n.A(r,t))||i===`wide`||!a||a===`cr`||l.attributes.isGenerated&&o.hasCr?`-text`:a===`crlf`?s?`-text`:`text eol=crlf`:i===`script`?`text eol=lf`:`auto`}function s(e){let t=e.map(o),r=t.filter(e=>e===`text eol=lf`).length,i=e.some(({isShell:e,extension:t})=>e&&t.endsWith(`sh`));return r>0&&i||r>=5&&!e.some(({path:e})=>n.k(e))?`text eol=lf`:r>0||t.includes(`auto`)?`auto`:e.some(({kind:e})=>e===`verbatim`)&&t.every(e=>e===`-text`)?`-text`:[`text eol=crlf`,`binary`].find(e=>t.includes(e))??`auto`}const c=`OWNER/eolint@v1`;function l(e){return`name: eolint
on: pull_request
permissions:
  contents: read # write, with fix: commit
jobs:
  eolint:
    runs-on: ubuntu-latest
    steps:
      - uses: ${e}
`}exports.runInit=async function({write:i,action:o=c}){if(!/^[\w.-]+\/[\w./-]+@[\w./-]+$/.test(o))throw new e.tt(`--action cannot be ${e.st(o)}`,"Write it as `owner/repo@ref`.");let{place:s,source:u,options:d}=await n.o([],{}),f=(await t.t(u,d,!0)).flatMap(({subject:e})=>e??[]),p=Object.entries({[n.X]:a(f),".github/workflows/eolint.yml":l(o)}),m=n.st(process.stdout);for(let[t,a]of p){let o=e.f(s.root,t)!==void 0,c=s.localPath(t);if(i&&!o)r.t(s.root,t,a),await n.rt(`Wrote ${c}.
`);else{let e=o?`${c} exists and is left as it is. To compare, eolint would write:`:`${c} would be:`;await n.rt(`${n.ct(m,`bold`,e)}

${a.replace(/^(?=.)/gm,`    `)}
`)}}return o===c&&await n.rt(`In the workflow, put the account that hosts eolint in place of OWNER.
`),await n.rt(i?"Next: run `eolint fix`, then commit everything.\n":"`eolint init --write` writes the files that do not exist.\n"),0};