"use strict";const e=require("./main.js");function t(t,n){return`${t.map(({id:t,level:r,summary:i})=>`${e.xt(n,`bold`,t.padEnd(23))}${e.xt(n,r===`off`?`dim`:r,r.padEnd(9))}${e.St(n,i,32)}
`).join(``)}
\`eolint rules RULE\` explains one.
`}function n({id:t,level:n,summary:r,explanation:i,fixes:a},o){let s=t=>e.St({...o,columns:o.columns??80},t.replaceAll(`
`,` `),0);return`${[`${e.xt(o,`bold`,t)} (${n} by default)`,s(r),s(i),s(`Fix: ${a}`)].join(`

`)}
`}exports.runRules=async function(r){let i=e.bt(process.stdout),a=t=>e.z.get(t);return await e.mt(r===void 0?t(e.B.map(a),i):n(a(e.wt(`the rule`,r,e.B)),i)),0};
