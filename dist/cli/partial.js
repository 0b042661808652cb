"use strict";const e=require("./index.js");var t=[`fetch`,`--quiet`,`--no-tags`,`--no-write-fetch-head`,`--recurse-submodules=no`,`--filter=blob:none`,`--stdin`];async function n(t){let{stdout:n}=await t.attempt([`config`,`-z`,`--get-regexp`,`^(remote\\..*\\.promisor|extensions\\.partialclone)$`]);return new Set(e.Zr(n).flatMap(e=>/^remote\.(.*)\.promisor\ntrue$|^extensions.*\n(.*)/.exec(e)?.slice(1).filter(Boolean)??[]))}exports.fetchMissing=async function(r,i){if(i.length===0||e.I(r.env.GIT_NO_LAZY_FETCH))return;let a=new Set((await r.attempt([`rev-list`,`--objects`,`--no-object-names`,`--missing=allow-any`,`--ignore-missing`,`--stdin`],{input:`${i.join(`
`)}
`})).stdout.toString().split(`
`)),o=[...new Set(i)].filter(e=>!a.has(e));if(o.length!==0)for(let e of await n(r)){let{status:n}=await r.attempt([...t,`--`,e],{input:`${o.join(`
`)}
`,config:[[`fetch.negotiationAlgorithm`,`noop`]]});if(n===0)return}};
