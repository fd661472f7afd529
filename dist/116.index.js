"use strict";exports.id=116,exports.ids=[116],exports.modules={240:(function(J,U,O){O.d(U,{n:function(){return x},r:function(){return B},t:function(){return c}});var $=O(3734);function c(f,M){const L=new Map;for(const[
w,u]of(0,$.sn)(M,h=>h.path)){const h=e=>u.some(s=>s.kind===e),i=u.find(e=>e.kind==="rename")?.to??w,g=h("make-executable")?"executable":f.tree.mode(w)??"file";if(i!==w&&L.set(w,null),!h("replace")&&!h(
"remove-bom")&&!h("use-lf")){L.set(i,{mode:g,read:e=>f.tree.read(w,e)});continue}let k=S(f.source(w),u.filter(e=>e.kind==="replace"));h("remove-bom")&&(k=k.replace(/^\ufeff/,"")),h("use-lf")&&(k=k.replaceAll(
`\r
`,`
`)),L.set(i,(0,$.C)(k,g))}return L}function S(f,M){const L=[f.hasBom?1:0,...[...f.saved.matchAll(/\n/g)].map(({index:g})=>g+1)],w=({line:g,column:k})=>(L[g-1]??f.saved.length)+k-1,u=f.hasCrlf?`\r
`:`
`;let h="",i=0;for(const g of M.toSorted((k,e)=>T(k.start,e.start)))h+=f.saved.slice(i,w(g.start))+g.text.replaceAll(`
`,u),i=w(g.end);return h+f.saved.slice(i)}function T(f,M){return f.line-M.line||f.column-M.column}function B(f,M){return f.path!==M.path?!1:f.kind!=="replace"||M.kind!=="replace"?f.kind===M.kind:T(f.start,
M.end)<=0&&T(M.start,f.end)<=0}function x(f,M){return M.kind==="rename"?f.isMissing(M.to):M.kind==="make-executable"||f.source(M.path).fault===void 0}}),576:(function(J,U,O){O.d(U,{a:function(){return f},
i:function(){return h},n:function(){return u},r:function(){return L},t:function(){return w}});var $=O(3734);const c="\u2060",S=/((?<=^|[ "(])https?:\/\/[\w./:?=&%+~#-]{0,300}[\w/]|(?<=(?:^|[ "(])@?)\w[\w./-]{0,100}@\d(?:[\w.-]{0,40}\w)?)(?=[.,:;]?(?:$|[ ")]))/;
function T(i){return(0,$.m)(i.replace(/[\t\n\r]+/g," "))}function B(i){return i.replace(/@(?=[\w-])|#(?=\d)|\bGH-(?=\d)|:(?=\/\/|[\w+-]+:)|\bwww(?=\.)/gi,`$&${c}`)}function x(i){return{"&":"&amp;","<":"\
&lt;",">":"&gt;"}[i]??`&#${i.charCodeAt(0)};`}function f(i){return T(i).trim().split(S).map((g,k)=>k%2===0?M(g):`\`${g}\``).join("").replace(/^[-+=#]|(?<=^\d+)[.)]/,"\\$&")}function M(i){return B(i).replace(
/[&<>|]/g,x).replace(/[\\`*_~[\]$]/g,"\\$&")}function L(i){return B(T(i)).replace(/[&<>"|\\`*_~[\]$]/g,x)}function w(i){const g=T(i).trim();return g===""||/[`|<@\\]/.test(g)?`<code>${L(g)}</code>`:`\`${g}\
\``}function u(i,g=""){const k=(i.match(/`+/g)??[]).reduce((s,p)=>Math.max(s,p.length),2),e="`".repeat(k+1);return`${e}${g}
${i}${i===""?"":`
`}${e}`}function h(i,g){return g===void 0?i:`[${i}](${g.replace(/[\s()<>|\\`"]/g,k=>`%${k.charCodeAt(0).toString(16).padStart(2,"0")}`)})`}}),3952:(function(J,U,O){O.d(U,{n:function(){return T},r:function(){
return c},t:function(){return S}});var $=O(3734);function c(B){return Math.round(B*10)/10}function S(B){return Math.round(10*(0,$.fn)(B)/B.length)/10}function T(B){return B.reduce((x,f)=>f.score<x.score?
f:x)}}),6234:(function(J,U,O){O.d(U,{i:function(){return f},n:function(){return x},r:function(){return L},t:function(){return w}});var $=O(3734),c=O(240);const S=10;function T(u,h){return h.filter(i=>i.
kind==="rename").find(i=>i.path===u)?.to??u}function B(u,h,i){const g=u.subjectAt(h);return g&&(0,$.et)(g,i).findings}function x(u,h,i){return f([u],h,i).has(u)}function f(u,h,i){const{files:g}=h,k=(0,$.
un)(l=>(0,$.et)(l,i).findings);function e(l,E){const{edits:I,safe:b}=l.fix,R=h.subjectAt(l.subject),W=E.subjectAt(T(l.subject,I));if(!R||!W||W.parsed.error&&!R.parsed.error)return!1;const[G,C]=[k(R),k(
W)],j=Z=>Z.filter(q=>(0,$.nt)(q)===(0,$.nt)(l)).length,F=Z=>Z.filter(({severity:q})=>q==="error").length,Q=b&&l.severity!=="error"&&F(C)>F(G);return j(C)<j(G)&&!Q}function s(l){const E=l.flatMap(({fix:b})=>b.
edits),I=h.withTree((0,$.w)(g.tree,(0,c.t)(g,E)));return l.filter(b=>e(b,I)||l.length>1&&s([b]).length>0)}const p=u.filter(({fix:l})=>l.edits.every(E=>(0,c.n)(g,E)));return new Set(M(p).flatMap(s))}function M(u){
const h=new Map;return[...(0,$.sn)(u,({subject:i,fix:g})=>{const k=[i,...g.edits.map(({path:s})=>s)],e=Math.max(...k.map(s=>h.get(s)??0));for(const s of k)h.set(s,e+1);return e}).values()]}function L(u,h,i,g){
const k=new Map,e=new Map(h.map(E=>[E,E])),s=[];let p=u,l=h;for(let E=0;E<S&&l.length>0;E++){const I=[],b=[],R=new Set,W=l.flatMap(C=>B(p,C,i)??[]).filter(w).filter(g),G=f(W,p,i);for(const C of W.filter(
j=>G.has(j)))R.add(C.subject),!C.fix.edits.some(j=>b.some(F=>(0,c.r)(j,F)))&&(I.push(C),b.push(...C.fix.edits));for(const[C,j]of(0,c.t)(p.files,b))k.set(C,j);for(const[C,j]of e)e.set(C,T(j,b));s.push(
...I),b.length>0&&(p=u.withTree((0,$.w)(u.files.tree,new Map(k)))),l=[...R].map(C=>T(C,b))}return{repository:p,changes:k,applied:s,paths:e}}function w(u){return u.fix!==void 0}}),5839:(function(J,U,O){
O.d(U,{a:function(){return f},c:function(){return T},i:function(){return L},n:function(){return M},o:function(){return S},r:function(){return B},s:function(){return x}});var $=O(3734);const c=1e6;function S({
length:w},u){return w>u?[`\u2026and ${(0,$.vn)(w-u)} more.`]:[]}function T(w,u,h=1/0){return u.length===0?"":[[w,w.map(()=>"---"),...u.slice(0,h)].map(i=>`| ${i.join(" | ")} |`).join(`
`),...S(u,h)].join(`

`)}function B(w,u=1/0){return[...w.slice(0,u),...S(w,u)].map(h=>`- ${h.replaceAll(`
`,`
  `)}`).join(`
`)}function x(w,...u){return u.some(Boolean)?M(`### ${w}`,...u):""}function f(w,u,h=!1){return u&&`<details${h?" open":""}><summary>${w}</summary>

${u}

</details>`}function M(...w){return w.filter(Boolean).join(`

`)}function L(w,u){const h="_Some of this report is left out to fit GitHub\u2019s size limit. The JSON report has all of it._",i=[];let g=u-Buffer.byteLength(h)-3,k=!1;for(const e of w){const s=e===""?
0:Buffer.byteLength(e)+2;s>g?k=!0:(g-=s,i.push(e))}return`${[...i,k?h:""].filter(Boolean).join(`

`)}
`}}),8116:(function(J,U,O){O.r(U),O.d(U,{command:function(){return un}});var $=O(6760),c=O(3734),S=O(3701),T=O(6234),B=O(2765),x=O(576),f=O(5839);function M(n,t,r){const{findings:o}=(0,c.et)(n,{...t,rubrics:void 0});
return r?h(n,o,r):L(o)}function L(n){const t=n.map(o=>({identity:(0,c.nt)(o),topic:o.rule,task:w(o),effort:u(o),finding:o}));return{faults:t,findings:n,standing:o=>{const a=(0,c.it)(t.filter(({identity:m})=>!o?.
has(m)).map(({finding:m})=>m));return{score:a.score,max:100,label:a.grade}},rank:()=>0}}function w({rule:n,message:t,help:r,path:o,line:a}){return{id:n,problem:t,help:r,path:o,line:a}}function u({category:n,
fix:t}){return!t&&(n==="security"||n==="cost")?"medium":"small"}function h(n,t,r){if(!(0,c.kt)(n)||n.isTooLarge)return;const o=(0,S.a)([{subject:n,findings:t}],[r]).get(n)?.[r];return o?{faults:o.criteria.
filter(c.Nt).flatMap(d=>{const{help:_,topic:y=_,effort:A="small",proxy:D,penalisedBy:v}=(0,S.r)(r,n.kind,d);if(_===void 0||y===void 0)return[];const P={id:d.id,problem:d.reason,help:_,proxy:D};return[
{identity:d.id,topic:y,task:P,effort:A,penalisedBy:v}]}),findings:t,standing:(d=new Set)=>{const{score:_,max:y,label:A}=(0,S.n)(r,n.kind,o,d);return{score:_,max:y,label:A}},rank:({label:d=""})=>S.t[r].
labels?.indexOf(d)??0}:void 0}function i(n){return[...(0,c.sn)(n,({topic:t})=>t).values()]}const g=["automatic","small","medium","large"];function k(n,t,r){const{rubric:o,commandFor:a}=r,m=M(n,t,o);if(!m)
return;const d=e(n,m,t,o),_=d??{subject:n,outlook:m},y=_.outlook.faults.flatMap(({task:N,penalisedBy:z=[]})=>{const V=z.find(tn=>(0,c.It)(t.settings).includes(tn));return V?{...N,penalisedBy:V}:[]}),A=_.
outlook.faults.filter(({task:N})=>!y.some(({id:z})=>z===N.id)),D=m.standing(),v=s(m,d?.outlook,i(A)),P=N=>v[N-1]?.reaches??D,Y=v.findLastIndex(({faults:N,reaches:z},V)=>!N||p(m,z,P(V))>0),K=v.slice(0,
Y+1).map(({faults:N,reaches:z},V)=>{const tn=(0,S.l)(z.score-P(V).score,2);if(N)return{...l(N,a("fix",n.path,"--unsafe")),gain:tn,reaches:z};const on=d?.tasks??[],pn={command:a("fix",n.path),safe:!0};
return{title:`Make ${(0,c.gn)(on.length,"safe fix","safe fixes")}`,tasks:on,effort:"automatic",fix:pn,gain:tn,reaches:z}}),X=P(K.length),nn=o?["--rubrics",o]:["--min-grade",X.label??"A"];return{kind:n.
kind,path:n.path,name:(0,c.tt)(n.name),now:D,reaches:X,provisional:I(_.subject,_.outlook)||void 0,steps:K,advice:v.slice(K.length).flatMap(({faults:N=[]})=>N.map(({task:z})=>z)),withheld:y,verify:a("c\
heck",_.subject.path,...nn)}}function e(n,t,r,o){if(!t.findings.some(({fix:_})=>_?.safe))return;const a=(0,T.r)(n.repository,[n.path],{...r,rubrics:void 0},({fix:_})=>_.safe),m=a.repository.subjectAt(
a.paths.get(n.path)??n.path),d=m&&a.applied.length>0?M(m,r,o):void 0;if(!(!m||!d||o&&p(t,d.standing(),t.standing())<=0))return{subject:m,outlook:d,tasks:a.applied.map(_=>({...w(_),help:`${_.fix.title}\
.`}))}}function s(n,t,r){const o=new Set(n.faults.map(({identity:A})=>A)),a=new Set,m=[];let[d,_,y]=[n,t,r];for(;;){const A=(_?y.filter(v=>v.every(({identity:P})=>o.has(P))):y).map(v=>({faults:v,reaches:d.
standing(new Set([...a,...v.map(({identity:P})=>P)]))}));_&&A.unshift({reaches:_.standing(a)});const[D]=A.sort((v,P)=>p(n,P.reaches,v.reaches));if(!D)return m;m.push(D),D.faults||([d,_]=[_??d,void 0]);
for(const{identity:v}of D.faults??[])a.add(v);y=y.filter(v=>v!==D.faults)}}function p({rank:n},t,r){return t.score-r.score||n(t)-n(r)}function l(n,t){const r=n.map(({task:a})=>a),o=n.every(({finding:a})=>a&&
(0,T.t)(a)&&!a.fix.safe);return{title:E(n),tasks:r,effort:g.findLast(a=>n.some(m=>m.effort===a))??"small",fix:o?{command:t,safe:!1}:void 0}}function E([n,...t]){if(!n)return"";const{finding:r,topic:o,
task:a}=n;return r?`Mend ${(0,c.gn)(t.length+1,`${o} finding`)}`:t.every(m=>m.task.help===a.help)?a.help.replace(/\.$/,""):`Rework the ${o}`}function I({data:n},{faults:t}){return n===void 0&&t.length>
0}function b(n,t,r){const o=(0,c.sn)(n,({kind:d})=>d),a=(0,c.un)(d=>new S.s(d,R)),m=(0,c.un)(d=>M(d,t,r));return(d,_)=>{const y=o.get(d.kind)??[],A=a(y).nearest(R(d),_),D=A?.item??y.find(X=>X!==_),[v,
P]=[m(d),D&&m(D)];if(!D||!v||!P)return;const Y=P.standing(),K=X=>W(X(D),X(d));return{path:D.path,name:(0,c.tt)(D.name),similarity:(0,S.l)(A?.similarity??0,2),standing:Y,isFarAhead:Y.score-v.standing().
score>Y.max/10,checks:W(G(v),G(P)),fields:K(C),sections:K(j),folders:K(F)}}}function R({name:n,data:t}){return(0,S.c)(`${n} ${t?.get("description")?.string??""}`)}function W(n,t){const r=new Set(t.map(
o=>o.toLowerCase()));return(0,c.pn)(n.filter(o=>!r.has(o.toLowerCase())).map(c.tt))}function G({faults:n}){return n.map(({task:t})=>t.id)}function C({data:n}){const t=n?.get("metadata")?.entries.map(({
key:r})=>`metadata.${r}`)??[];return[...n?.entries.map(({key:r})=>r)??[],...t]}function j(n){return((0,c.kt)(n)?new S.o(n,[]).outline.headings:[]).filter(({level:t})=>t===2).map(({title:t})=>t)}function F(n){
return n.kind!=="skill"?[]:(0,c.At)(n).flatMap(t=>/^[^/]+\//.exec((0,c.in)(n.root,t))??[])}const Q={automatic:"automatic",small:"minutes",medium:"up to an hour",large:"hours"},Z=10;function q({measure:n,
subjects:t}){const r=t.filter(rn),o=n==="grade"?"the grade":n,a=t.length-r.length,m=r.map(({path:d,now:_,reaches:y,steps:A})=>[(0,x.t)(d),H(_),H(y),String(A.length)]);return`${(0,f.n)(`# Remediation p\
lan for ${o}`,a>0?`${(0,c.gn)(a,"subject needs","subjects need")} nothing.`:"",r.length>1?(0,f.c)(["Subject","Now","After","Steps"],m):"",...r.map(sn))}
`}function rn({steps:n,advice:t,withheld:r,template:o}){return n.length+t.length+r.length>0||o!==void 0}function H(n){return(0,x.a)((0,B.s)(n))}function sn(n){const{path:t,now:r,reaches:o,provisional:a,
steps:m,advice:d,withheld:_,template:y,verify:A}=n,D=m.map((v,P)=>[String(P+1),(0,x.a)(v.title),v.gain<0?`\u2212${-v.gain}`:`+${v.gain}`,H(v.reaches),Q[v.effort]+(v.fix?.safe===!1?", or `fix --unsafe`":
"")]);return(0,f.n)(`## ${(0,x.t)(t)}`,m.length>0?`${H(r)} \u2192 ${H(o)}. Verify with ${(0,x.t)(A)}.`:`${H(r)}.`,a?"The file does not parse, so the scores are provisional. Plan again once it does.":"",
(0,f.c)(["","Step","Points","Reaches","Effort"],D),...m.map(an),(0,f.s)("Advice that gains no points",en(d)),(0,f.s)("Left out",(0,f.r)(_.map(({id:v,penalisedBy:P})=>`${(0,x.t)(v)}: ${P} penalises it.`))),
y?cn(y):"")}function an({tasks:n,fix:t},r){const o=t&&(t.safe?`Run ${(0,x.t)(t.command)}.`:`${(0,x.t)(t.command)} can guess at it; review what it does.`);return(0,f.s)(`Step ${r+1}`,en(n),o??"")}function en(n){
const t=n.map(({id:r,problem:o,help:a,path:m,line:d,proxy:_})=>`${(0,x.t)(m===void 0?r:`${m}:${d}`)}${_?" (proxy)":""}: ${(0,x.a)(o)} **${(0,x.a)(a)}**`);return(0,f.r)((0,c.pn)(t),Z)}function cn({path:n,
similarity:t,standing:r,isFarAhead:o,...a}){const m=Object.entries({"Checks that only the template passes":a.checks,"Missing fields":a.fields,"Missing sections":a.sections,"Missing folders":a.folders}).
flatMap(([d,_])=>_.length>0?`${d}: ${_.map(x.t).join(", ")}`:[]);return(0,f.s)(`Against ${(0,x.t)(n)}`,`The template is ${Math.round(100*t)}% similar and gets ${H(r)}${o?", **far ahead**":""}.`,(0,f.r)(
m)||"There are no gaps.")}const un=(0,c.T)({operands:"[paths\u2026]",flags:{rubric:{choices:c.Yt,help:"Plan for a published rubric in place of our grade"},against:{value:"DIR",help:"Compare each subje\
ct with the most similar template in DIR"},format:{choices:["markdown","json"],help:"The output format (default: markdown)"},output:c.a.output,config:c.a.config,hosts:c.a.hosts},async run(n,{rubric:t,
against:r,format:o,output:a,config:m,hosts:d},_){const y=await(0,c.c)(n,{config:m,hosts:d}),A=(0,c.A)(y);if(A.length===0)throw(0,c.E)(y.repository);const D=r===void 0?void 0:await fn(r,y,d,t),v={rubric:t,
commandFor:ln(y,{config:m,hosts:d})},P=A.flatMap((K,X)=>{_.progress(X,A.length);const nn=k(K,y.setup,v);return nn?{...nn,template:D?.(K)}:[]});if(P.length===0)throw new c.Sn(`Nothing to plan: ${t} sco\
res none of these subjects.`);P.sort((K,X)=>K.now.score-X.now.score);const Y={schemaVersion:1,measure:t??"grade",subjects:P};return(0,c.s)(o==="json"?(0,c.i)(Y):q(Y),a,_),0}});async function fn(n,{workspace:t,
setup:r},o,a){const m=await(0,c.c)([n],{hosts:o}),d=(0,c.A)(m);if(d.length===0)throw new c.Sn(`--against found no template in ${(0,c.bn)(n)}.`);const _=new Map(d.map(A=>[(0,$.join)(m.workspace.tree.root,
A.path),A])),y=b(d,r,a);return A=>y(A,_.get((0,$.join)(t.tree.root,A.path)))}function ln({workspace:n},t){const r=Object.entries(t).flatMap(([o,a])=>a===void 0?[]:[`--${o}`,a]);return(o,a,...m)=>["ski\
ll-audit",o,(0,$.relative)(process.cwd(),(0,$.join)(n.tree.root,a)).replaceAll($.sep,"/").replace(/^-/,"./-"),...m,...r].map(dn).join(" ")}function dn(n){return/^[\w./,:@+-]+$/.test(n)?n:`'${n.replaceAll(
"'","'\\''")}'`}}),2765:(function(J,U,O){O.d(U,{a:function(){return L},c:function(){return T},i:function(){return x},l:function(){return w},n:function(){return S},o:function(){return M},r:function(){return u},
s:function(){return k},t:function(){return g},u:function(){return f}});var $=O(3734),c=O(3952);function S(e,s){return e.filter(p=>p.severity===s).length}function T(e,s=$.Xt){const p=s.map(l=>[S(e,l),l===
"info"?"note":l]);return(0,$.yn)(p.filter(([l])=>l>0).map(([l,E])=>(0,$.gn)(l,E)))}const B=(0,$.un)(e=>(0,$.sn)(e.findings,({subject:s})=>s));function x(e,{path:s}){return B(e).get(s)??[]}function f(e){
const s=({severity:p,status:l})=>$.Xt.indexOf(p)*2+(l==="existing"?1:0);return e.toSorted((p,l)=>s(p)-s(l)||l.points-p.points)}function M(e){return e.toSorted((s,p)=>Number(s.passed)-Number(p.passed)||
s.score-p.score||(0,$.on)(s.path,p.path))}function L(e){return[...(0,$.sn)(M(e),({plugin:s,path:p})=>s?`${s.root}/`:p).values()].map(s=>{const p=(0,c.n)(s);return{plugin:p.plugin,lowest:p,subjects:s}})}
function w(e){const{subjects:s,failures:p,minGrade:l,repositories:E}=e,I=E?"the repository's minimum grade":`the minimum grade (${l})`,b=j=>new Set(p.filter(F=>F.kind===j).map(({subject:F})=>F)).size,
R=j=>s.length===1?"the subject":`${(0,$.vn)(j)} of ${(0,$.gn)(s.length,"subject")}`,W=(j,F,Q)=>`${R(j)} ${j===1?F:Q}`,G=[b("incomplete")>0&&"the audit is incomplete",b("config")>0&&"the change breaks \
the config",b("grade")>0&&`${W(b("grade"),"is","are")} below ${I}`,b("rubric")>0&&`${W(b("rubric"),"falls","fall")} short of a rubric's gate`,b("capability")>0&&`${W(b("capability"),"gains","gain")} a\
 capability that the config forbids`].filter(j=>j!==!1),C=G.length>0?(0,$.yn)(G):h(e);return`${C.charAt(0).toUpperCase()}${C.slice(1)}.`}function u({subjects:e,minGrade:s}){return e.filter(({passed:p,
grade:l,base:E})=>p&&l>s&&(E?.grade??"A")>s).length}function h(e){const{subjects:s,minGrade:p,grade:l,scope:E,removed:I,repositories:b}=e;if(l===null&&I.length>0)return`the change only removes ${(0,$.
gn)(I.length,"subject")}`;if(l===null)return E==="changed"?"the change touches no skill, plugin, hook or arc":"no subject is in scope";const R=`${(0,$.gn)(s.length,"subject")} audited; the ${s.length===
1?"":"lowest "}grade is ${l}`;return b?`${R}, and each repository passes its own gate`:p==="F"?`${R}, and no minimum is set`:u(e)>0?`${R}, and whatever is below ${p} was so before`:`${R} (minimum ${p}\
)`}function i({subjects:e,removed:s}){const p=l=>(0,$.fn)(e.map(({tokens:E,base:I})=>(E?.[l]??0)-(I?.tokens?.[l]??0)))-(0,$.fn)(s.map(({tokens:E})=>E?.[l]??0));return{always:p("always"),onUse:p("onUse")}}
function g(e){const{always:s,onUse:p}=i(e),l=E=>`${E<0?"\u2212":"+"}${(0,$.vn)(Math.abs(E))}`;return[s!==0&&`${l(s)} always loaded`,p!==0&&`${l(p)} on use`].filter(Boolean).join(", ")}function k(e){return e?
e.label?`${e.label} (${e.score}/${e.max})`:`${e.score}/${e.max}`:"\u2013"}})};
