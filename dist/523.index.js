"use strict";exports.id=523,exports.ids=[523],exports.modules={576:(function(h,d,e){e.d(d,{a:function(){return p},i:function(){return i},n:function(){return a},r:function(){return E},t:function(){return O}});var u=e(
3734);const r="\u2060",l=/((?<=^|[ "(])https?:\/\/[\w./:?=&%+~#-]{0,300}[\w/]|(?<=(?:^|[ "(])@?)\w[\w./-]{0,100}@\d(?:[\w.-]{0,40}\w)?)(?=[.,:;]?(?:$|[ ")]))/;function s(n){return(0,u.m)(n.replace(/[\t\n\r]+/g,
" "))}function t(n){return n.replace(/@(?=[\w-])|#(?=\d)|\bGH-(?=\d)|:(?=\/\/|[\w+-]+:)|\bwww(?=\.)/gi,`$&${r}`)}function m(n){return{"&":"&amp;","<":"&lt;",">":"&gt;"}[n]??`&#${n.charCodeAt(0)};`}function p(n){
return s(n).trim().split(l).map((o,_)=>_%2===0?M(o):`\`${o}\``).join("").replace(/^[-+=#]|(?<=^\d+)[.)]/,"\\$&")}function M(n){return t(n).replace(/[&<>|]/g,m).replace(/[\\`*_~[\]$]/g,"\\$&")}function E(n){
return t(s(n)).replace(/[&<>"|\\`*_~[\]$]/g,m)}function O(n){const o=s(n).trim();return o===""||/[`|<@\\]/.test(o)?`<code>${E(o)}</code>`:`\`${o}\``}function a(n,o=""){const _=(n.match(/`+/g)??[]).reduce(
(c,f)=>Math.max(c,f.length),2),$="`".repeat(_+1);return`${$}${o}
${n}${n===""?"":`
`}${$}`}function i(n,o){return o===void 0?n:`[${n}](${o.replace(/[\s()<>|\\`"]/g,_=>`%${_.charCodeAt(0).toString(16).padStart(2,"0")}`)})`}}),7818:(function(h,d,e){e.d(d,{n:function(){return r},t:function(){
return l}});var u=e(3734);function r(t){return(0,u.i)(s(t))}function l(t){return(0,u.d)((0,u.p)((0,u.ut)(t)))}function s(t){return typeof t=="string"?(0,u.ut)(t):Array.isArray(t)?t.map(s):typeof t!="o\
bject"||t===null?t:Object.fromEntries(Object.entries(t).map(([m,p])=>[(0,u.ut)(m),s(p)]))}}),8523:(function(h,d,e){e.r(d),e.d(d,{command:function(){return O}});var u=e(6760),r=e(3734),l=e(7818),s=e(576),
t=e(1859);const m={"&":"&amp;","<":"&lt;",">":"&gt;",'"':"&quot;","'":"&#x27;"};function p(a){return a.replace(/[&<>"'\ufffe\uffff\p{Cs}]/gu,i=>m[i]??"\uFFFD")}const M={xml:a=>["<available_skills>",...a.
flatMap(i=>["<skill>",...["name","description","location"].map(n=>`<${n}>${p(i[n])}</${n}>`),"</skill>"]),`</available_skills>
`].join(`
`),markdown:a=>[`## Available Skills
`,...a.map(({name:i,description:n,location:o})=>`### ${(0,s.a)(i)}

**Description:** ${(0,s.a)(n)}

**Location:** ${(0,s.t)(o)}
`)].join(`
`),json:a=>(0,r.i)({available_skills:a})};function E(a,i){return M[i](a.map(({name:n,description:o,location:_})=>({name:(0,l.t)(n),description:(0,l.t)(o),location:(0,l.t)(_)})))}const O=(0,r.T)({operands:"\
[paths\u2026]",flags:{config:r.a.config,output:r.a.output,all:{help:"Include the skills that only a user may start"},relative:{help:"Give locations from the repository's root, not as absolute paths"},
format:{choices:["xml","markdown","json"],help:"The output format (default: xml)"}},async run(a,i,n){const o=await(0,r.c)(a,i),_=(0,t.t)(o).flatMap(c=>{const f=(0,r.wt)(c);if(f!==""&&(i.all||(0,r.Tt)(
c))){const D=i.relative?c.root||".":(0,u.join)(o.workspace.tree.root,c.root);return{name:c.name,description:f,location:D}}const w=f===""?"it has no description":"only a user may start it (see --all)";
return n.warn((0,l.t)(`Left out ${c.path}: ${w}.`)),[]}),$=[...(0,r.sn)(_,({name:c,description:f})=>`${c}\0${f}`).values()].flatMap(c=>c.slice(0,1));return(0,r.s)(E($,i.format??"xml"),i.output,n),0}})}),
1859:(function(h,d,e){e.d(d,{t:function(){return r}});var u=e(3734);function r({repository:l,isWanted:s}){const t=l.ofKind("skill").filter(s);if(t.length===0)throw new u.Sn("Found no skill in the give\
n paths.");return t}})};
