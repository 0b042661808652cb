"use strict";const e=require("./index.js"),t=require("./wording.js");var n=4e3;exports.githubReport=function(r,i){let a=e=>e.replaceAll(`%`,`%25`).replaceAll(`\r`,`%0D`).replaceAll(`
`,`%0A`),o=e=>a(e).replaceAll(`:`,`%3A`).replaceAll(`,`,`%2C`),s=t.t(r.findings).map(r=>function(r,i){let{level:a,path:o,line:s,rule:c}=r;return{level:a,file:/[\0-\t\v\f\x0e-\x1f\x7f-\x9f\ud800-\udfff]/u.test(o)?e.Nr(o):o,line:s,title:`eolint: ${c}`,message:e.Ar(function(n,r){return`${e.Nr(n.path)}:${n.line}: ${t.n(n,r).slice(e.Nr(n.path).length+1)}`}(r,i),n)}}(r,i)).map(({level:e,file:t,line:n,title:r,message:i})=>`::${e} file=${o(t)},line=${n},title=${o(r)}::${a(i)}
`),c=e.G(r,`--no-only-new`);return`${s.join(``)}${e.K(r)}.
${c?`${c}
`:``}`};
