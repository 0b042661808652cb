"use strict";const e=require("./main.js");function t(t,n){return`${t.map(({id:t,level:r,summary:i})=>`${e.H(n,`bold`,t.padEnd(23))}${e.H(n,r===`off`?`dim`:r,r.padEnd(9))}${e.U(n,i,32)}
`).join(``)}
\`eolint rules RULE\` explains one.
`}function n({id:t,level:n,summary:r,explanation:i,fixes:a},o){let s=t=>e.U({...o,columns:o.columns??80},t.replaceAll(`
`,` `),0);return`${[`${e.H(o,`bold`,t)} (${n} by default)`,s(r),s(i),s(`Fix: ${a}`)].join(`

`)}
`}exports.runRules=async function(r){let i=e.V(process.stdout),a=t=>e.St.get(t);return await e.F(r===void 0?t(e.Ct.map(a),i):n(a(e.w(`the rule`,r,e.Ct)),i)),0};
