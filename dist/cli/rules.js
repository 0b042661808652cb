"use strict";const e=require("./index.js");function t(t,n){return`${t.map(({id:t,level:r,summary:i})=>`${e.J(n,`bold`,t.padEnd(23))}${e.J(n,r===`off`?`dim`:r,r.padEnd(9))}${e.Y(n,i,32)}
`).join(``)}
\`eolint rules RULE\` explains one.
`}function n({id:t,level:n,summary:r,explanation:i,fixes:a},o){let s=t=>e.Y({...o,columns:o.columns??80},t.replaceAll(`
`,` `),0);return`${[`${e.J(o,`bold`,t)} (${n} by default)`,s(r),s(i),s(`Fix: ${a}`)].join(`

`)}
`}exports.runRules=async function(r){let i=e.W(`stdout`),a=t=>e.Jt.get(t);return await e.R(r===void 0?t(e.Yt.map(a),i):n(a(e.pr(`the rule`,r,e.Yt)),i)),0};
