"use strict";exports.id=946,exports.ids=[946],exports.modules={946:(function(E,f,a){a.r(f),a.d(f,{command:function(){return g}});var s=a(3734);const m=30,$=160;function h({docs:{bad:e,good:n,notExecutable:t=[]}}){
const o=i=>e[i]!==n[i]||t.includes(i),c=(i,d,l)=>d.map(u=>({path:u+l(u),text:j(i[u]??"")})),r=Object.keys(n).filter(o);return{bad:c(e,Object.keys(e),i=>t.includes(i)?" (not executable)":""),good:c(n,r.
length>0?r:Object.keys(n),i=>t.includes(i)?" (executable)":"")}}function j(e){const n=(0,s.ut)(e).trimEnd().split(`
`).map(s.m);return(n.length>m?[...n.slice(0,m/3),`\u2026 and ${n.length-m/3} more lines`]:n).map(t=>t.length>$?`${t.slice(0,$)}\u2026`:t).join(`
`)}function b({severity:e,category:n,on:t}){return`${e}, ${n}; on ${t.length===s.Zt.length?"every subject":(0,s.yn)(t)}`}const g=(0,s.T)({operands:"[id]",flags:{format:{choices:["text","json"],help:"T\
he output format (default: text)"}},run([e],{format:n},t){const o=e===void 0?void 0:y(e);return n==="json"?t.write((0,s.i)(o?p(o):s.j.map(p))):t.write(`${(o?x(o,t.colors):O(t.colors)).join(`
`)}
`),0}});function y(e){const n=s.j.find(o=>o.id===e.toLowerCase());if(n)return n;const t=(0,s._n)(e,s.j.map(o=>o.id))||' "skill-audit rules" lists them.';throw new s.Sn(`There is no rule ${(0,s.bn)(e)}\
.${t}`)}function p({id:e,severity:n,category:t,on:o,options:c={},docs:{summary:r,why:i,source:d}}){return{id:e,severity:n,category:t,on:o,options:c,summary:r,why:i,source:d,url:(0,s.$)(e)}}function O(e){
return Object.entries(s.M).flatMap(([n,t])=>["",e.bold(n),...(0,s.u)(t.map(({id:o,severity:c,docs:r})=>[`  ${o}`,c,r.summary]))]).slice(1)}function x(e,n){const{id:t,options:o={},docs:c}=e,{bad:r,good:i}=h(
e),d=(l,u)=>["",n.bold(l),...u.flatMap(({path:M,text:w})=>[n.dim(`  ${M}`),...w.split(`
`).map(_=>`    ${_}`.trimEnd())])];return[`${n.bold(t)} (${b(e)})`,c.summary,"",c.why,...Object.entries(o).map(([l,u])=>`Option ${l}: ${JSON.stringify(u)} by default`),...d("Bad",r),...d("Good",i),"",
...c.source?[`Source: ${c.source}`]:[],`Reference: ${(0,s.$)(t)}`]}})};
