const e=require("./main.js");function t(t,n){return`${t.map(({id:t,level:r,summary:i})=>`${e.ct(n,`bold`,t.padEnd(23))}${e.ct(n,r===`off`?`dim`:r,r.padEnd(9))}${e.lt(n,i,32)}
`).join(``)}
\`eolint rules RULE\` explains one.
`}function n({id:t,level:n,summary:r,explanation:i,fixes:a},o){let s=t=>e.lt({...o,columns:o.columns??80},t.replaceAll(`
`,` `),0);return`${[`${e.ct(o,`bold`,t)} (${n} by default)`,s(r),s(i),s(`Fix: ${a}`)].join(`

`)}
`}exports.runRules=async function(r){let i=e.st(process.stdout),a=t=>e.M.find(e=>e.id===t);return await e.rt(r===void 0?t(e.N.map(a),i):n(a(e.dt(`the rule`,r,e.N)),i)),0};