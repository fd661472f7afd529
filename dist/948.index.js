"use strict";exports.id=948,exports.ids=[948],exports.modules={2948:(function(T,$,r){r.r($),r.d($,{command:function(){return S}});var v=r(4296),h=r(4140),f=r(7522),g=r(4254),x=r(7063),O=r(9322),y=r(5115);const m=30,
j=160;function B({docs:{bad:t,good:n,notExecutable:s=[]}}){const o=e=>t[e]!==n[e]||s.includes(e),c=(e,l,u)=>l.map(i=>({path:i+u(i),text:M(e[i]??"")})),d=Object.keys(n).filter(o);return{bad:c(t,Object.
keys(t),e=>s.includes(e)?" (not executable)":""),good:c(n,d.length>0?d:Object.keys(n),e=>s.includes(e)?" (executable)":"")}}function M(t){const n=(0,O.QU)(t).trimEnd().split(`
`).map(y.jQ);return(n.length>m?[...n.slice(0,m/3),`\u2026 and ${n.length-m/3} more lines`]:n).map(o=>o.length>j?`${o.slice(0,j)}\u2026`:o).join(`
`)}function N({severity:t,category:n,on:s}){return`${t}, ${n}; on ${s.length===x.jy.length?"every subject":(0,f.c3)(s)}`}var a=r(2817),Q=r(3155);const S=(0,Q.N)({operands:"[id]",flags:{format:{choices:[
"text","json"],help:"The output format (default: text)"}},run([t],{format:n},s){const o=t===void 0?void 0:L(t);return n==="json"?s.write((0,g.aB)(o?p(o):a.y.map(p))):s.write(`${(o?A(o,s.colors):b(s.colors)).
join(`
`)}
`),0}});function L(t){const n=a.y.find(o=>o.id===t.toLowerCase());if(n)return n;const s=(0,f.au)(t,a.y.map(o=>o.id))||' "skill-audit rules" lists them.';throw new v.e(`There is no rule ${(0,f.hD)(t)}.${s}`)}
function p({id:t,severity:n,category:s,on:o,options:c={},docs:{summary:d,why:e,source:l}}){return{id:t,severity:n,category:s,on:o,options:c,summary:d,why:e,source:l,url:(0,h.QB)(t)}}function b(t){return Object.
entries(a.s).flatMap(([n,s])=>["",t.bold(n),...(0,y.YB)(s.map(({id:o,severity:c,docs:d})=>[`  ${o}`,c,d.summary]))]).slice(1)}function A(t,n){const{id:s,options:o={},docs:c}=t,{bad:d,good:e}=B(t),l=(u,i)=>[
"",n.bold(u),...i.flatMap(({path:C,text:D})=>[n.dim(`  ${C}`),...D.split(`
`).map(E=>`    ${E}`.trimEnd())])];return[`${n.bold(s)} (${N(t)})`,c.summary,"",c.why,...Object.entries(o).map(([u,i])=>`Option ${u}: ${JSON.stringify(i)} by default`),...l("Bad",d),...l("Good",e),"",
...c.source?[`Source: ${c.source}`]:[],`Reference: ${(0,h.QB)(s)}`]}})};
