"use strict";exports.id=869,exports.ids=[869],exports.modules={7869:(function(y,d,i){i.r(d),i.d(d,{command:function(){return P}});var n=i(3734),c=i(7818),f=i(1859);const u=20;function e(t,r){if(t.type==="list")return t.
items.map(a=>e(a,r));if(t.type==="map")return Object.fromEntries(t.entries.map(({key:a,value:o})=>[a,e(o,r)]));const s=r.slice(t.start,t.end);return s===(0,n.$t)(t)?t.value:s}function h(t){const r=(0,n.
ut)(t.file.text.slice(0,t.data?.end??0)),s=(t.data?.entries??[]).filter(({key:o})=>o!=="name"&&o!=="description"),a=new Map((0,n.xt)(t).map(o=>[o.path,(0,n.yt)(o)]));return{name:t.name,description:(0,n.
Ct)(t),path:t.path,hosts:t.hosts,plugin:t.plugin?.name,startedBy:[...(0,n.Tt)(t)?["model"]:[],...(0,n.Et)(t)?["user"]:[]],fields:Object.fromEntries(s.map(({key:o,value:p})=>[o,e(p,r)])),fault:t.data?void 0:
t.parsed.error?.reason??"none was found",tokens:(0,n.St)(t),files:t.bundled.map(o=>({path:(0,n.in)(t.root,o),tokens:a.get(o)}))}}function O(t){return(0,c.n)({skills:t.map(h)})}function w(t,r){return t.
map(h).map(s=>{const a=D(s).flatMap(([o,p])=>p?[[r.dim((0,c.t)(o)),(0,c.t)(p)]]:[]);return`${[r.bold((0,c.t)(s.name)),...(0,n.u)(a).map(o=>`  ${o}`)].join(`
`)}
`}).join(`
`)}function D({description:t,path:r,hosts:s,plugin:a,startedBy:o,fields:p,fault:M,tokens:E,files:j}){const g=j.slice(0,u).map(m=>m.path+(m.tokens?` (${(0,n.gn)(m.tokens,"token")})`:""));return j.length>
u&&g.push(`and ${(0,n.vn)(j.length-u)} more`),[["Description",t],["Front matter",M&&`Not read: ${M}`],["Path",r],["Plugin",a],["Hosts",s.join(", ")],["Started by",o.map(m=>`the ${m}`).join(" or ")||"n\
obody"],...Object.entries(p).map(([m,_])=>[m,typeof _=="string"?_:JSON.stringify(_)]),["Tokens",E&&`about ${(0,n.vn)(E.always)} always, ${(0,n.vn)(E.onUse)} on use, ${(0,n.vn)(E.onDemand)} on demand`],
...g.map((m,_)=>[_===0?"Files":"",m])]}const P=(0,n.T)({operands:"[paths\u2026]",flags:{config:n.a.config,output:n.a.output,format:{choices:["text","json"],help:"The output format (default: text)"}},async run(t,r,s){
const a=(0,f.t)(await(0,n.c)(t,r)),o=(0,n.o)(r.output,s);return(0,n.s)(r.format==="json"?O(a):w(a,o),r.output,s),0}})}),7818:(function(y,d,i){i.d(d,{n:function(){return c},t:function(){return f}});var n=i(
3734);function c(e){return(0,n.i)(u(e))}function f(e){return(0,n.d)((0,n.p)((0,n.ut)(e)))}function u(e){return typeof e=="string"?(0,n.ut)(e):Array.isArray(e)?e.map(u):typeof e!="object"||e===null?e:Object.
fromEntries(Object.entries(e).map(([h,O])=>[(0,n.ut)(h),u(O)]))}}),1859:(function(y,d,i){i.d(d,{t:function(){return c}});var n=i(3734);function c({repository:f,isWanted:u}){const e=f.ofKind("skill").filter(
u);if(e.length===0)throw new n.Sn("Found no skill in the given paths.");return e}})};
