"use strict";const e=require("./main.js");function t(t,n){return`${t.map(({id:t,level:r,summary:i})=>`${e.gt(n,`bold`,t.padEnd(23))}${e.gt(n,r===`off`?`dim`:r,r.padEnd(9))}${e._t(n,i,32)}
`).join(``)}
\`eolint rules RULE\` explains one.
`}function n({id:t,level:n,summary:r,explanation:i,fixes:a},o){let s=t=>e._t({...o,columns:o.columns??80},t.replaceAll(`
`,` `),0);return`${[`${e.gt(o,`bold`,t)} (${n} by default)`,s(r),s(i),s(`Fix: ${a}`)].join(`

`)}
`}exports.runRules=async function(r){let i=e.ht(process.stdout),a=t=>e.I.get(t);return await e.dt(r===void 0?t(e.L.map(a),i):n(a(e.yt(`the rule`,r,e.L)),i)),0};
