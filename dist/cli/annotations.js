"use strict";const e=require("./index.js");exports.githubReport=function(t,n){let r=e=>e.replaceAll(`%`,`%25`).replaceAll(`\r`,`%0D`).replaceAll(`
`,`%0A`),i=e=>r(e).replaceAll(`:`,`%3A`).replaceAll(`,`,`%2C`),a=e.it(t.findings).map(t=>function(t,n){let{level:r,path:i,line:a,rule:o}=t;return{level:r,file:/[\0-\t\v\f\x0e-\x1f\x7f-\x9f\ud800-\udfff]/u.test(i)?e.Gr(i):i,line:a,title:`eolint: ${o}`,message:e.Ur(function(t,n){return`${e.Gr(t.path)}:${t.line}: ${e.at(t,n).slice(e.Gr(t.path).length+1)}`}(t,n),4e3)}}(t,n)).map(({level:e,file:t,line:n,title:a,message:o})=>`::${e} file=${i(t)},line=${n},title=${i(a)}::${r(o)}
`),o=e.ot(t,`--no-only-new`);return`${a.join(``)}${e.st(t)}.
${o?`${o}
`:``}`};
