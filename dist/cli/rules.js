"use strict";const e=require("./main.js");function t(t,n){return`${t.map(({id:t,level:r,summary:i})=>`${e.vt(n,`bold`,t.padEnd(23))}${e.vt(n,r===`off`?`dim`:r,r.padEnd(9))}${e.yt(n,i,32)}
`).join(``)}
\`eolint rules RULE\` explains one.
`}function n({id:t,level:n,summary:r,explanation:i,fixes:a},o){let s=t=>e.yt({...o,columns:o.columns??80},t.replaceAll(`
`,` `),0);return`${[`${e.vt(o,`bold`,t)} (${n} by default)`,s(r),s(i),s(`Fix: ${a}`)].join(`

`)}
`}exports.runRules=async function(r){let i=e._t(process.stdout),a=t=>e.L.get(t);return await e.dt(r===void 0?t(e.R.map(a),i):n(a(e.xt(`the rule`,r,e.R)),i)),0};
