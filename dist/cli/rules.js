"use strict";const e=require("./index.js");function t(t,n){return`${t.map(({id:t,level:r,summary:i})=>`${e.dt(n,`bold`,t.padEnd(23))}${e.dt(n,r===`off`?`dim`:r,r.padEnd(9))}${e.ft(n,i,32)}
`).join(``)}
\`eolint rules RULE\` explains one.
`}function n({id:t,level:n,summary:r,explanation:i,fixes:a},o){let s=t=>e.ft({...o,columns:o.columns??80},t.replaceAll(`
`,` `),0);return`${[`${e.dt(o,`bold`,t)} (${n} by default)`,s(r),s(i),s(`Fix: ${a}`)].join(`

`)}
`}exports.runRules=async function(r){let i=e.$(process.stdout),a=t=>e.pn.get(t);return await e.q(r===void 0?t(e.mn.map(a),i):n(a(e.Dr(`the rule`,r,e.mn)),i)),0};
