"use strict";exports.id=195,exports.ids=[195],exports.modules={7195:(function(L,w,m){m.r(w),m.d(w,{command:function(){return I}});var r=m(3734),_=m(7818);function h({name:t,path:e,data:n}){return{name:t,path:e,description:n?.
get("description")?.string?.trim()??""}}function $(t){const e=(0,r.B)(t);return{...h(t),params:y(t),steps:e.length,gates:e.filter(({isGate:n})=>n).length,skills:(0,r.pn)(e.flatMap(({skill:n})=>n??[])).
map(n=>({name:n,found:(0,r.z)(t.repository).has(n)})),commands:e.flatMap(({run:n})=>n??[])}}function f(t,e){const n=E(y(t),e),s=(0,r.B)(t).map(i=>P(i,n,(0,r.z)(t.repository))),a=s.filter(({status:i})=>i===
"skipped").length;return{...h(t),params:Object.fromEntries(n),steps:s,skipped:a}}function y(t){return(0,r.R)(t).map(({key:e,value:n})=>({name:e,type:n.get("type")?.string??"string",required:n.get("req\
uired")?.boolean===!0,default:n.get("default")?.value??null,description:n.get("description")?.string?.trim()??""}))}function E(t,e){const n=t.map(({name:i})=>i),s=[...e.keys()].find(i=>!n.includes(i));
if(s!==void 0){const i=(0,r._n)(s,n)||` It takes ${(0,r.yn)(n)||"none"}.`;throw new r.Sn(`The arc has no parameter ${(0,r.bn)(s)}.${i}`)}const a=t.filter(i=>i.required&&i.default===null&&!e.has(i.name));
if(a.length>0)throw new r.Sn(`A required parameter is missing. Give ${(0,r.yn)(a.map(({name:i})=>`--param ${i}=VALUE`))}.`);return new Map(t.map(i=>{const p=e.get(i.name);return[i.name,p===void 0?i.default:
N(i,p)]}))}function N({name:t,type:e},n){if(e==="number"&&/^[+-]?(?:\d+(?:\.\d*)?|\.\d+)$/.test(n))return Number(n);if(e==="boolean"&&/^(?:true|false)$/i.test(n))return n.toLowerCase()==="true";if(e!==
"number"&&e!=="boolean")return n;throw new r.Sn(`The parameter ${(0,r.bn)(t)} must be ${e==="number"?"a number":"true or false"}, not ${(0,r.bn)(n)}.`)}function P(t,e,n){const{node:s,id:a,index:i,description:p,
skill:u,isGate:d}=t,o=k=>{const b=s.get(k);return b&&O(b,e)},l=s.get("run");return{id:a??`step-${i+1}`,description:p,status:d?"gate":u!==void 0&&!n.has(u)?"skipped":"ready",skill:u,run:l&&j(l,e).trim(),
with:o("with"),if:o("if"),template:o("template")}}function O(t,e){return t.type==="list"?t.items.map(n=>O(n,e)):t.type==="map"?Object.fromEntries(t.entries.map(({key:n,value:s})=>[n,O(s,e)])):t.type===
"string"?j(t,e):t.value}function j(t,e){const n=t.string??JSON.stringify(t.value);let s="",a=0;for(const{operand:i,comparison:p,index:u,text:d}of(0,r.V)(t)){if(i?.kind!=="param")continue;const o=e.get(
i.name)??null,l=typeof o=="string"?o:JSON.stringify(o);s+=n.slice(a,u),s+=p?`\${{ '${l}' ${p.operator} '${p.literal}' }}`:l,a=u+d.length}return s+n.slice(a)}const x=["skill","run","with","if","templat\
e"];function c(t){const e=typeof t=="string"?t:JSON.stringify(t);return(0,r.d)((0,r.ut)(e).trim().replace(/\n/g," "))}function M(t){return typeof t=="string"?(0,r.ut)(t).trimEnd().split(`
`).map(r.d):typeof t!="object"||t===null?[c(t)]:Object.entries(t).map(([e,n])=>`${c(e)}: ${c(n)}`)}function g(t,e,n){return e.length===0?[]:["",n.bold(t),...e.map(s=>`  ${s}`)]}function S({name:t,path:e,
description:n},s){return[`${s.bold(c(t))}  ${s.dim(c(e))}`,...n?[c(n)]:[]]}function B(t,e){const n=t.map(({name:s,description:a})=>[e.bold(c(s)),c(a)]);return`${(0,r.u)(n).join(`
`)}
`}function D(t,e){const{params:n,steps:s,gates:a,skills:i,commands:p}=t,u=n.map(o=>[c(o.name),c(o.type),o.default===null?o.required?"required":"optional":`default: ${c(o.default)}`,e.dim(c(o.description))]),
d=i.map(({name:o,found:l})=>[c(o),l?"":e.yellow("not in this repository")]);return`${[...S(t,e),`${(0,r.gn)(s,"step")}, ${(0,r.gn)(a,"gate")}`,...g("Parameters",(0,r.u)(u),e),...g("Skills",(0,r.u)(d),
e),...g("Commands",p.flatMap(M),e)].join(`
`)}
`}function K(t,e){const{params:n,steps:s,skipped:a}=t,i=Object.entries(n).map(([p,u])=>[c(p),c(u)]);return`${[...S(t,e),...g("Parameters",(0,r.u)(i),e),...g("Plan",s.flatMap((p,u)=>C(p,u+1,e)),e),"",`${(0,r.
gn)(a,"step")} will be skipped, of ${s.length}.`].join(`
`)}
`}function C(t,e,n){const s={ready:n.green("ready"),gate:n.cyan("gate"),skipped:n.yellow("will be skipped: its skill is not in this repository")}[t.status],a=x.flatMap(u=>t[u]===void 0?[]:M(t[u]).map(
(d,o)=>[n.dim(o===0?u:""),d])),i=`${e}. `,p=[...t.description?[c(t.description)]:[],...(0,r.u)(a)];return[`${i}${n.bold(c(t.id))}  [${s}]`,...p.map(u=>" ".repeat(i.length)+u)]}const A=["list","inspect",
"trace"],I=(0,r.T)({operands:"list | inspect NAME | trace NAME [paths\u2026]",flags:{param:{value:"KEY=VALUE",repeatable:!0,help:"For trace: the value of one parameter"},format:{choices:["text","json"],
help:"The output format (default: text)"},config:r.a.config,output:r.a.output},async run([t="",...e],n,s){if(!A.includes(t))throw new r.Sn(`"arc" takes ${(0,r.yn)(A,"or")}${t&&`, not ${(0,r.bn)(t)}`}.`);
const[a,...i]=t==="list"?["",...e]:e;if(a===void 0)throw new r.Sn(`Name an arc, as in: arc ${t} ship-release.`);const{repository:p,isWanted:u}=await(0,r.c)(i,n),d=p.ofKind("arc").filter(u);if(d.length===
0)throw new r.Sn("Found no arc. Arcs are *.arc.yml files in .github/arcs.");function o(l,k){const b=(0,r.o)(n.output,s);(0,r.s)(n.format==="json"?(0,_.n)(l):k(l,b),n.output,s)}return t==="list"?o(d.map(
h),B):t==="inspect"?o($(T(a,d)),D):o(f(T(a,d),U(n.param??[])),K),0}});function T(t,e){const n=e.filter(o=>o.name===t||o.path===t.replace(/^\.\//,"")),s=n.length>0?n:e.filter(({path:o})=>(0,r.en)(o)===
`${t}.arc.yml`),a=s.filter(({placement:o})=>o==="project"),[i,p]=a.length>0?a:s;if(!i){const o=(0,r._n)(t,e.map(l=>l.name))||' "arc list" shows those that there are.';throw new r.Sn(`There is no arc ${(0,r.
bn)(t)}.${o}`)}if(p)throw new r.Sn(`Both ${i.path} and ${p.path} are named ${(0,r.bn)(t)}. Give a path instead.`);if(i.data?.type==="map")return i;const{fault:u}=i.file,d=u?(0,r.Ht)(u):`cannot be read\
, as ${i.parsed.error?.reason??"it holds no fields"}`;throw new r.Sn(`${i.path} ${d}.`)}function U(t){return new Map(t.map(e=>{const n=e.indexOf("=");if(n<1)throw new r.Sn(`--param takes KEY=VALUE, no\
t ${(0,r.bn)(e)}.`);return[e.slice(0,n),e.slice(n+1)]}))}}),7818:(function(L,w,m){m.d(w,{n:function(){return _},t:function(){return h}});var r=m(3734);function _(f){return(0,r.i)($(f))}function h(f){return(0,r.
d)((0,r.p)((0,r.ut)(f)))}function $(f){return typeof f=="string"?(0,r.ut)(f):Array.isArray(f)?f.map($):typeof f!="object"||f===null?f:Object.fromEntries(Object.entries(f).map(([y,E])=>[(0,r.ut)(y),$(E)]))}})};
