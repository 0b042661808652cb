"use strict";const e=require("./main.js");function t(t,n){return`${t.map(({id:t,level:r,summary:i})=>`${e.dt(n,`bold`,t.padEnd(23))}${e.dt(n,r===`off`?`dim`:r,r.padEnd(9))}${e.ft(n,i,32)}
`).join(``)}
\`eolint rules RULE\` explains one.
`}function n({id:t,level:n,summary:r,explanation:i,fixes:a},o){let s=t=>e.ft({...o,columns:o.columns??80},t.replaceAll(`
`,` `),0);return`${[`${e.dt(o,`bold`,t)} (${n} by default)`,s(r),s(i),s(`Fix: ${a}`)].join(`

`)}
`}exports.runRules=async function(r){let i=e.ut(process.stdout),a=t=>e.R.get(t);return await e.ot(r===void 0?t(e.z.map(a),i):n(a(e.mt(`the rule`,r,e.z)),i)),0};
