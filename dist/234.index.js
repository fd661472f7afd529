"use strict";exports.id=234,exports.ids=[234],exports.modules={3831:(function(w,x,f){f.d(x,{G8:function(){return E},TP:function(){return h},iR:function(){return d}});var p=f(5478);function h(l){return Math.round(l*
10)/10}function E(l){return Math.round(10*(0,p.cz)(l)/l.length)/10}function d(l){return l.reduce(($,i)=>i.score<$.score?i:$)}}),9234:(function(w,x,f){f.d(x,{radarFiles:function(){return v}});var p=f(5478),
h=f(7063),E=f(7522),d=f(3831);const l=560,$=420,i={x:l/2,y:224},_=120,C=[.25,.5,.75,1],M="#2f81f7",O=60,P=150;function j(t,o,{standalone:s}={}){const n=D(o),e=`${o.score} of ${o.max}${o.label?`, ${o.label}`:
""}`,r=n.map(({name:a,score:u,max:y})=>`${a} ${u} of ${y}`).join(", "),c=(0,E.ml)(t,O);return[`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${l} ${$}" width="${l}" height="${$}" role="img"`,` \
font-family="system-ui, sans-serif" font-size="12" text-anchor="middle" fill="currentColor"${s?' color="#1f2328"':""}>`,`<title>${m(`${t}: ${e}`)}</title><desc>${m(r)}</desc>`,s?'<rect width="100%" he\
ight="100%" fill="#fff"/>':"",`<text x="${i.x}" y="24" font-size="15" font-weight="600">${m(c)}</text>`,`<text x="${i.x}" y="44" font-size="13">${m(e)}</text>`,A(n),`<polygon points="${T(n.map(R))}" f\
ill="${M}" fill-opacity="0.25" stroke="${M}" stroke-width="2" stroke-linejoin="round"/>`,...n.map((a,u)=>z(a,u/n.length)),n.some(({proxy:a})=>a)?`<text x="${i.x}" y="${$-8}" font-size="11">* rests on \
a proxy for a model's judgement</text>`:"",`</svg>
`].join("")}function v(t){const o=t.subjects.some(({rubrics:e})=>e),s=(0,p.$z)(t.findings,({subject:e})=>e),n=new Map;return t.subjects.flatMap(e=>{const r=L(e.path),c=(n.get(r)??0)+1;n.set(r,c);const a=o?
e.rubrics:{grade:I(e,s.get(e.path))};return Object.entries(a??{}).map(([u,y])=>({name:`${r}${c>1?`.${c}`:""}.${u}.svg`,svg:j(`${e.name} (${u})`,y,{standalone:!0})}))})}function I({score:t,grade:o},s=[]){
const n=h.R6.map(e=>{const r=(0,p.cz)(s.filter(({category:c})=>c===e).map(({points:c})=>c));return{id:e,name:e,score:100-r,max:100}});return{score:t,max:100,label:o,terms:{},dimensions:n,criteria:[]}}
function L(t){return(t.replace(/(?:\/SKILL)?\.\w+$/i,"").match(/[a-z0-9]+/gi)??["subject"]).join("-").toLowerCase().slice(-P)}function D({dimensions:t,criteria:o}){const s=t.filter(({max:n})=>n>0);return s.
length>=3?s:o.filter(({result:n})=>n!=="skipped").map(({id:n,result:e,proxy:r,max:c=1,score:a=e==="pass"?c:0})=>({name:n,score:a,max:c,proxy:r}))}function R({score:t,max:o}){return o>0?Math.min(1,Math.
max(0,t/o)):0}function g(t,o){const s=2*Math.PI*t;return{x:(0,d.TP)(i.x+o*Math.sin(s)),y:(0,d.TP)(i.y-o*Math.cos(s))}}function T(t){return t.map((s,n)=>g(n/t.length,s*_)).map(({x:s,y:n})=>`${s},${n}`).
join(" ")}function A(t){const o=C.map(n=>`<polygon points="${T(t.map(()=>n))}"/>`),s=t.map((n,e)=>{const{x:r,y:c}=g(e/t.length,_);return`M${i.x} ${i.y}L${r} ${c}`});return`<g fill="none" stroke="curre\
ntColor" stroke-opacity="0.25">${o.join("")}<path d="${s.join("")}"/></g>`}function z({name:t,score:o,max:s,proxy:n},e){const{x:r}=g(e,_+10),{y:c}=g(e,_+22),a=r===i.x?"middle":r<i.x?"end":"start",u=`<\
tspan x="${r}" dy="14" font-weight="600">${m(`${o}/${s}`)}</tspan>`;return`<text x="${r}" y="${c}" dy="-3" text-anchor="${a}">${m(t)}${n?"*":""}${u}</text>`}function m(t){return t.replace(/\p{C}/gu,"\uFFFD").
replace(/[&<>"']/g,o=>`&#${o.charCodeAt(0)};`)}})};
