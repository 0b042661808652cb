"use strict";const e=require("./index.js");function t(t,n){return`${t.map(({id:t,level:r,summary:i})=>`${e.ft(n,`bold`,t.padEnd(23))}${e.ft(n,r===`off`?`dim`:r,r.padEnd(9))}${e.pt(n,i,32)}
`).join(``)}
\`eolint rules RULE\` explains one.
`}function n({id:t,level:n,summary:r,explanation:i,fixes:a},o){let s=t=>e.pt({...o,columns:o.columns??80},t.replaceAll(`
`,` `),0);return`${[`${e.ft(o,`bold`,t)} (${n} by default)`,s(r),s(i),s(`Fix: ${a}`)].join(`

`)}
`}exports.runRules=async function(r){let i=e.et(`stdout`),a=t=>e.mn.get(t);return await e.J(r===void 0?t(e.hn.map(a),i):n(a(e.Or(`the rule`,r,e.hn)),i)),0};
