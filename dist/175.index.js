"use strict";exports.id=175,exports.ids=[175],exports.modules={8175:(function($,u,n){n.r(u),n.d(u,{command:function(){return T}});var m=n(6107),E=n(2858),i=n(7522),O=n(6689),d=n(1364),c=n(8962),r=n(9322),p=n(8721),
M=n(5115);const P=20;function D(t,s){if(t.type==="list")return t.items.map(e=>D(e,s));if(t.type==="map")return Object.fromEntries(t.entries.map(({key:e,value:o})=>[e,D(o,s)]));const a=s.slice(t.start,
t.end);return a===(0,E.$6)(t)?t.value:a}function S(t){const s=(0,r.QU)(t.file.text.slice(0,t.data?.end??0)),a=(t.data?.entries??[]).filter(({key:o})=>o!=="name"&&o!=="description"),e=new Map((0,d.EO)(
t).map(o=>[o.path,(0,d.xg)(o)]));return{name:t.name,description:(0,O.Kq)(t),path:t.path,hosts:t.hosts,plugin:t.plugin?.name,startedBy:[...(0,c.P2)(t)?["model"]:[],...(0,c.t7)(t)?["user"]:[]],fields:Object.
fromEntries(a.map(({key:o,value:h})=>[o,D(h,s)])),fault:t.data?void 0:t.parsed.error?.reason??"none was found",tokens:(0,d.k8)(t),files:t.bundled.map(o=>({path:(0,m.Mf)(t.root,o),tokens:e.get(o)}))}}function I(t){
return(0,p.h)({skills:t.map(S)})}function l(t,s){return t.map(S).map(a=>{const e=A(a).flatMap(([o,h])=>h?[[s.dim((0,p.S)(o)),(0,p.S)(h)]]:[]);return`${[s.bold((0,p.S)(a.name)),...(0,M.YB)(e).map(o=>` \
 ${o}`)].join(`
`)}
`}).join(`
`)}function A({description:t,path:s,hosts:a,plugin:e,startedBy:o,fields:h,fault:v,tokens:y,files:U}){const B=U.slice(0,P).map(f=>f.path+(f.tokens?` (${(0,i.U9)(f.tokens,"token")})`:""));return U.length>
P&&B.push(`and ${(0,i.ZV)(U.length-P)} more`),[["Description",t],["Front matter",v&&`Not read: ${v}`],["Path",s],["Plugin",e],["Hosts",a.join(", ")],["Started by",o.map(f=>`the ${f}`).join(" or ")||"n\
obody"],...Object.entries(h).map(([f,g])=>[f,typeof g=="string"?g:JSON.stringify(g)]),["Tokens",y&&`about ${(0,i.ZV)(y.always)} always, ${(0,i.ZV)(y.onUse)} on use, ${(0,i.ZV)(y.onDemand)} on demand`],
...B.map((f,g)=>[g===0?"Files":"",f])]}var K=n(3155),j=n(2684),L=n(9170);const T=(0,K.N)({operands:"[paths\u2026]",flags:{config:j.gd.config,output:j.gd.output,format:{choices:["text","json"],help:"Th\
e output format (default: text)"}},async run(t,s,a){const e=(0,L.E)(await(0,j.b7)(t,s)),o=(0,j.u0)(s.output,a);return(0,j.Ic)(s.format==="json"?I(e):l(e,o),s.output,a),0}})}),9170:(function($,u,n){n.d(
u,{E:function(){return E}});var m=n(4296);function E({repository:i,isWanted:O}){const d=i.ofKind("skill").filter(O);if(d.length===0)throw new m.e("Found no skill in the given paths.");return d}}),8721:(function($,u,n){
n.d(u,{S:function(){return d},h:function(){return O}});var m=n(9322),E=n(4254),i=n(5115);function O(r){return(0,E.aB)(c(r))}function d(r){return(0,i.Qf)((0,i.TN)((0,m.QU)(r)))}function c(r){return typeof r==
"string"?(0,m.QU)(r):Array.isArray(r)?r.map(c):typeof r!="object"||r===null?r:Object.fromEntries(Object.entries(r).map(([p,M])=>[(0,m.QU)(p),c(M)]))}})};
