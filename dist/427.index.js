"use strict";exports.id=427,exports.ids=[427],exports.modules={3952:(function(E,_,u){u.d(_,{n:function(){return d},r:function(){return x},t:function(){return m}});var l=u(3734);function x(s){return Math.round(s*10)/
10}function m(s){return Math.round(10*(0,l.fn)(s)/s.length)/10}function d(s){return s.reduce((p,g)=>g.score<p.score?g:p)}}),9427:(function(E,_,u){u.d(_,{radarFiles:function(){return T}});var l=u(3734),
x=u(3952);const m=560,d=420,s={x:m/2,y:224},p=120,g=[.25,.5,.75,1],M="#2f81f7",C=60;function j(t,n,{standalone:r}={}){const e=O(n),o=`${n.score} of ${n.max}${n.label?`, ${n.label}`:""}`,i=e.map(({name:c,
score:f,max:y})=>`${c} ${f} of ${y}`).join(", "),a=(0,l.xn)(t,C);return[`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${m} ${d}" width="${m}" height="${d}" role="img"`,` font-family="system-ui\
, sans-serif" font-size="12" text-anchor="middle" fill="currentColor"${r?' color="#1f2328"':""}>`,`<title>${$(`${t}: ${o}`)}</title><desc>${$(i)}</desc>`,r?'<rect width="100%" height="100%" fill="#fff\
"/>':"",`<text x="${s.x}" y="24" font-size="15" font-weight="600">${$(a)}</text>`,`<text x="${s.x}" y="44" font-size="13">${$(o)}</text>`,L(e),`<polygon points="${w(e.map(k))}" fill="${M}" fill-opacit\
y="0.25" stroke="${M}" stroke-width="2" stroke-linejoin="round"/>`,...e.map((c,f)=>D(c,f/e.length)),e.some(({proxy:c})=>c)?`<text x="${s.x}" y="412" font-size="11">* rests on a proxy for a model's jud\
gement</text>`:"",`</svg>
`].join("")}function T(t){const n=t.subjects.some(({rubrics:o})=>o),r=(0,l.sn)(t.findings,({subject:o})=>o),e=new Map;return t.subjects.flatMap(o=>{const i=I(o.path),a=(e.get(i)??0)+1;e.set(i,a);const c=n?
o.rubrics:{grade:v(o,r.get(o.path))};return Object.entries(c??{}).map(([f,y])=>({name:`${i}${a>1?`.${a}`:""}.${f}.svg`,svg:j(`${o.name} (${f})`,y,{standalone:!0})}))})}function v({score:t,grade:n},r=[]){
return{score:t,max:100,label:n,terms:{},dimensions:l.Kt.map(e=>({id:e,name:e,score:100-(0,l.fn)(r.filter(({category:o})=>o===e).map(({points:o})=>o)),max:100})),criteria:[]}}function I(t){return(t.replace(
/(?:\/SKILL)?\.\w+$/i,"").match(/[a-z0-9]+/gi)??["subject"]).join("-").toLowerCase().slice(-150)}function O({dimensions:t,criteria:n}){const r=t.filter(({max:e})=>e>0);return r.length>=3?r:n.filter(({
result:e})=>e!=="skipped").map(({id:e,result:o,proxy:i,max:a=1,score:c=o==="pass"?a:0})=>({name:e,score:c,max:a,proxy:i}))}function k({score:t,max:n}){return n>0?Math.min(1,Math.max(0,t/n)):0}function h(t,n){
const r=2*Math.PI*t;return{x:(0,x.r)(s.x+n*Math.sin(r)),y:(0,x.r)(s.y-n*Math.cos(r))}}function w(t){return t.map((n,r)=>h(r/t.length,n*p)).map(({x:n,y:r})=>`${n},${r}`).join(" ")}function L(t){const n=g.
map(e=>`<polygon points="${w(t.map(()=>e))}"/>`),r=t.map((e,o)=>{const{x:i,y:a}=h(o/t.length,p);return`M${s.x} ${s.y}L${i} ${a}`});return`<g fill="none" stroke="currentColor" stroke-opacity="0.25">${n.
join("")}<path d="${r.join("")}"/></g>`}function D({name:t,score:n,max:r,proxy:e},o){const{x:i}=h(o,130),{y:a}=h(o,142),c=i===s.x?"middle":i<s.x?"end":"start",f=`<tspan x="${i}" dy="14" font-weight="6\
00">${$(`${n}/${r}`)}</tspan>`;return`<text x="${i}" y="${a}" dy="-3" text-anchor="${c}">${$(t)}${e?"*":""}${f}</text>`}function $(t){return t.replace(/\p{C}/gu,"\uFFFD").replace(/[&<>"']/g,n=>`&#${n.
charCodeAt(0)};`)}})};
