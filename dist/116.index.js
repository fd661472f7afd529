"use strict";exports.id=116,exports.ids=[116],exports.modules={240:(function(V,U,O){O.d(U,{n:function(){return L},r:function(){return C},t:function(){return c}});var $=O(3734);function c(u,w){const B=new Map;for(const[
v,f]of(0,$.on)(w,m=>m.path)){const m=e=>f.some(s=>s.kind===e),i=f.find(e=>e.kind==="rename")?.to??v,g=m("make-executable")?"executable":u.tree.mode(v)??"file";if(i!==v&&B.set(v,null),!m("replace")&&!m(
"remove-bom")&&!m("use-lf")){B.set(i,{mode:g,read:e=>u.tree.read(v,e)});continue}let k=b(u.source(v),f.filter(e=>e.kind==="replace"));m("remove-bom")&&(k=k.replace(/^\ufeff/,"")),m("use-lf")&&(k=k.replaceAll(
`\r
`,`
`)),B.set(i,(0,$.C)(k,g))}return B}function b(u,w){const B=[u.hasBom?1:0,...[...u.saved.matchAll(/\n/g)].map(({index:g})=>g+1)],v=({line:g,column:k})=>(B[g-1]??u.saved.length)+k-1,f=u.hasCrlf?`\r
`:`
`;let m="",i=0;for(const g of w.toSorted((k,e)=>T(k.start,e.start)))m+=u.saved.slice(i,v(g.start))+g.text.replaceAll(`
`,f),i=v(g.end);return m+u.saved.slice(i)}function T(u,w){return u.line-w.line||u.column-w.column}function C(u,w){return u.path!==w.path?!1:u.kind!=="replace"||w.kind!=="replace"?u.kind===w.kind:T(u.start,
w.end)<=0&&T(w.start,u.end)<=0}function L(u,w){return w.kind==="rename"?u.isMissing(w.to):w.kind==="make-executable"||u.source(w.path).fault===void 0}}),576:(function(V,U,O){O.d(U,{a:function(){return u},
i:function(){return m},n:function(){return f},r:function(){return B},t:function(){return v}});var $=O(3734);const c="\u2060",b=/((?<=^|[ "(])https?:\/\/[\w./:?=&%+~#-]{0,300}[\w/]|(?<=(?:^|[ "(])@?)\w[\w./-]{0,100}@\d(?:[\w.-]{0,40}\w)?)(?=[.,:;]?(?:$|[ ")]))/;
function T(i){return(0,$.m)(i.replace(/[\t\n\r]+/g," "))}function C(i){return i.replace(/@(?=[\w-])|#(?=\d)|\bGH-(?=\d)|:(?=\/\/|[\w+-]+:)|\bwww(?=\.)/gi,`$&${c}`)}function L(i){return{"&":"&amp;","<":"\
&lt;",">":"&gt;"}[i]??`&#${i.charCodeAt(0)};`}function u(i){return T(i).trim().split(b).map((g,k)=>k%2===0?w(g):`\`${g}\``).join("").replace(/^[-+=#]|(?<=^\d+)[.)]/,"\\$&")}function w(i){return C(i).replace(
/[&<>|]/g,L).replace(/[\\`*_~[\]$]/g,"\\$&")}function B(i){return C(T(i)).replace(/[&<>"|\\`*_~[\]$]/g,L)}function v(i){const g=T(i).trim();return g===""||/[`|<@\\]/.test(g)?`<code>${B(g)}</code>`:`\`${g}\
\``}function f(i,g=""){const k=(i.match(/`+/g)??[]).reduce((s,h)=>Math.max(s,h.length),2),e="`".repeat(k+1);return`${e}${g}
${i}${i===""?"":`
`}${e}`}function m(i,g){return g===void 0?i:`[${i}](${g.replace(/[\s()<>|\\`"]/g,k=>`%${k.charCodeAt(0).toString(16).padStart(2,"0")}`)})`}}),3952:(function(V,U,O){O.d(U,{n:function(){return T},r:function(){
return c},t:function(){return b}});var $=O(3734);function c(C){return Math.round(C*10)/10}function b(C){return Math.round(10*(0,$.dn)(C)/C.length)/10}function T(C){return C.reduce((L,u)=>u.score<L.score?
u:L)}}),6234:(function(V,U,O){O.d(U,{i:function(){return u},n:function(){return L},r:function(){return B},t:function(){return v}});var $=O(3734),c=O(240);const b=10;function T(f,m){return m.filter(i=>i.
kind==="rename").find(i=>i.path===f)?.to??f}function C(f,m,i){const g=f.subjectAt(m);return g&&(0,$.et)(g,i).findings}function L(f,m,i){return u([f],m,i).has(f)}function u(f,m,i){const{files:g}=m,k=(0,$.
ln)(l=>(0,$.et)(l,i).findings);function e(l,E){const{edits:R,safe:A}=l.fix,I=m.subjectAt(l.subject),W=E.subjectAt(T(l.subject,R));if(!I||!W||W.parsed.error&&!I.parsed.error)return!1;const[G,P]=[k(I),k(
W)],D=Z=>Z.filter(q=>(0,$.nt)(q)===(0,$.nt)(l)).length,F=Z=>Z.filter(({severity:q})=>q==="error").length,Q=A&&l.severity!=="error"&&F(P)>F(G);return D(P)<D(G)&&!Q}function s(l){const E=l.flatMap(({fix:A})=>A.
edits),R=m.withTree((0,$.w)(g.tree,(0,c.t)(g,E)));return l.filter(A=>e(A,R)||l.length>1&&s([A]).length>0)}const h=f.filter(({fix:l})=>l.edits.every(E=>(0,c.n)(g,E)));return new Set(w(h).flatMap(s))}function w(f){
const m=new Map;return[...(0,$.on)(f,({subject:i,fix:g})=>{const k=[i,...g.edits.map(({path:s})=>s)],e=Math.max(...k.map(s=>m.get(s)??0));for(const s of k)m.set(s,e+1);return e}).values()]}function B(f,m,i,g){
const k=new Map,e=new Map(m.map(E=>[E,E])),s=[];let h=f,l=m;for(let E=0;E<b&&l.length>0;E++){const R=[],A=[],I=new Set,W=l.flatMap(P=>C(h,P,i)??[]).filter(v).filter(g),G=u(W,h,i);for(const P of W.filter(
D=>G.has(D)))I.add(P.subject),!P.fix.edits.some(D=>A.some(F=>(0,c.r)(D,F)))&&(R.push(P),A.push(...P.fix.edits));for(const[P,D]of(0,c.t)(h.files,A))k.set(P,D);for(const[P,D]of e)e.set(P,T(D,A));s.push(
...R),A.length>0&&(h=f.withTree((0,$.w)(f.files.tree,new Map(k)))),l=[...I].map(P=>T(P,A))}return{repository:h,changes:k,applied:s,paths:e}}function v(f){return f.fix!==void 0}}),5839:(function(V,U,O){
O.d(U,{a:function(){return u},c:function(){return T},i:function(){return B},n:function(){return w},o:function(){return b},r:function(){return C},s:function(){return L}});var $=O(3734);const c=1e6;function b({
length:v},f){return v>f?[`\u2026and ${(0,$._n)(v-f)} more.`]:[]}function T(v,f,m=1/0){return f.length===0?"":[[v,v.map(()=>"---"),...f.slice(0,m)].map(i=>`| ${i.join(" | ")} |`).join(`
`),...b(f,m)].join(`

`)}function C(v,f=1/0){return[...v.slice(0,f),...b(v,f)].map(m=>`- ${m.replaceAll(`
`,`
  `)}`).join(`
`)}function L(v,...f){return f.some(Boolean)?w(`### ${v}`,...f):""}function u(v,f,m=!1){return f&&`<details${m?" open":""}><summary>${v}</summary>

${f}

</details>`}function w(...v){return v.filter(Boolean).join(`

`)}function B(v,f){const m="_Some of this report is left out to fit GitHub\u2019s size limit. The JSON report has all of it._",i=[];let g=f-Buffer.byteLength(m)-3,k=!1;for(const e of v){const s=e===""?
0:Buffer.byteLength(e)+2;s>g?k=!0:(g-=s,i.push(e))}return`${[...i,k?m:""].filter(Boolean).join(`

`)}
`}}),8116:(function(V,U,O){O.r(U),O.d(U,{command:function(){return fn}});var $=O(6760),c=O(3734),b=O(3701),T=O(6234),C=O(5852),L=O(2765),u=O(576),w=O(5839);function B(n,t,r){const{findings:o}=(0,c.et)(
n,{...t,rubrics:void 0});return r?i(n,o,r):v(o)}function v(n){const t=n.map(o=>({identity:(0,c.nt)(o),topic:o.rule,task:f(o),effort:m(o),finding:o}));return{faults:t,findings:n,standing:o=>{const a=(0,c.
it)(t.filter(({identity:p})=>!o?.has(p)).map(({finding:p})=>p));return{score:a.score,max:100,label:a.grade}},rank:()=>0}}function f({rule:n,message:t,help:r,path:o,line:a}){return{id:n,problem:t,help:r,
path:o,line:a}}function m({category:n,fix:t}){return!t&&(n==="security"||n==="cost")?"medium":"small"}function i(n,t,r){if(!(0,c.kt)(n)||n.isTooLarge)return;const o=(0,b.a)([{subject:n,findings:t}],[r]).
get(n)?.[r];return o?{faults:o.criteria.filter(C.t).flatMap(d=>{const{help:_,topic:x=_,effort:y="small",proxy:j,penalisedBy:M}=(0,b.r)(r,n.kind,d);if(_===void 0||x===void 0)return[];const S={id:d.id,problem:d.
reason,help:_,proxy:j};return[{identity:d.id,topic:x,task:S,effort:y,penalisedBy:M}]}),findings:t,standing:(d=new Set)=>{const{score:_,max:x,label:y}=(0,b.n)(r,n.kind,o,d);return{score:_,max:x,label:y}},
rank:({label:d=""})=>b.t[r].labels?.indexOf(d)??0}:void 0}function g(n){return[...(0,c.on)(n,({topic:t})=>t).values()]}const k=["automatic","small","medium","large"];function e(n,t,r){const{rubric:o,commandFor:a}=r,
p=B(n,t,o);if(!p)return;const d=s(n,p,t,o),_=d??{subject:n,outlook:p},x=_.outlook.faults.flatMap(({task:N,penalisedBy:z=[]})=>{const X=z.find(tn=>(0,c.Ft)(t.settings).includes(tn));return X?{...N,penalisedBy:X}:
[]}),y=_.outlook.faults.filter(({task:N})=>!x.some(({id:z})=>z===N.id)),j=p.standing(),M=h(p,d?.outlook,g(y)),S=N=>M[N-1]?.reaches??j,J=M.findLastIndex(({faults:N,reaches:z},X)=>!N||l(p,z,S(X))>0),K=M.
slice(0,J+1).map(({faults:N,reaches:z},X)=>{const tn=(0,b.l)(z.score-S(X).score,2);if(N)return{...E(N,a("fix",n.path,"--unsafe")),gain:tn,reaches:z};const on=d?.tasks??[],mn={command:a("fix",n.path),safe:!0};
return{title:`Make ${(0,c.hn)(on.length,"safe fix","safe fixes")}`,tasks:on,effort:"automatic",fix:mn,gain:tn,reaches:z}}),Y=S(K.length),nn=o?["--rubrics",o]:["--min-grade",Y.label??"A"];return{kind:n.
kind,path:n.path,name:(0,c.tt)(n.name),now:j,reaches:Y,provisional:A(_.subject,_.outlook)||void 0,steps:K,advice:M.slice(K.length).flatMap(({faults:N=[]})=>N.map(({task:z})=>z)),withheld:x,verify:a("c\
heck",_.subject.path,...nn)}}function s(n,t,r,o){if(!t.findings.some(({fix:_})=>_?.safe))return;const a=(0,T.r)(n.repository,[n.path],{...r,rubrics:void 0},({fix:_})=>_.safe),p=a.repository.subjectAt(
a.paths.get(n.path)??n.path),d=p&&a.applied.length>0?B(p,r,o):void 0;if(!(!p||!d||o&&l(t,d.standing(),t.standing())<=0))return{subject:p,outlook:d,tasks:a.applied.map(_=>({...f(_),help:`${_.fix.title}\
.`}))}}function h(n,t,r){const o=new Set(n.faults.map(({identity:y})=>y)),a=new Set,p=[];let[d,_,x]=[n,t,r];for(;;){const y=(_?x.filter(M=>M.every(({identity:S})=>o.has(S))):x).map(M=>({faults:M,reaches:d.
standing(new Set([...a,...M.map(({identity:S})=>S)]))}));_&&y.unshift({reaches:_.standing(a)});const[j]=y.sort((M,S)=>l(n,S.reaches,M.reaches));if(!j)return p;p.push(j),j.faults||([d,_]=[_??d,void 0]);
for(const{identity:M}of j.faults??[])a.add(M);x=x.filter(M=>M!==j.faults)}}function l({rank:n},t,r){return t.score-r.score||n(t)-n(r)}function E(n,t){const r=n.map(({task:a})=>a),o=n.every(({finding:a})=>a&&
(0,T.t)(a)&&!a.fix.safe);return{title:R(n),tasks:r,effort:k.findLast(a=>n.some(p=>p.effort===a))??"small",fix:o?{command:t,safe:!1}:void 0}}function R([n,...t]){if(!n)return"";const{finding:r,topic:o,
task:a}=n;return r?`Mend ${(0,c.hn)(t.length+1,`${o} finding`)}`:t.every(p=>p.task.help===a.help)?a.help.replace(/\.$/,""):`Rework the ${o}`}function A({data:n},{faults:t}){return n===void 0&&t.length>
0}function I(n,t,r){const o=(0,c.on)(n,({kind:d})=>d),a=(0,c.ln)(d=>new b.s(d,W)),p=(0,c.ln)(d=>B(d,t,r));return(d,_)=>{const x=o.get(d.kind)??[],y=a(x).nearest(W(d),_),j=y?.item??x.find(Y=>Y!==_),[M,
S]=[p(d),j&&p(j)];if(!j||!M||!S)return;const J=S.standing(),K=Y=>G(Y(j),Y(d));return{path:j.path,name:(0,c.tt)(j.name),similarity:(0,b.l)(y?.similarity??0,2),standing:J,isFarAhead:J.score-M.standing().
score>J.max/10,checks:G(P(M),P(S)),fields:K(D),sections:K(F),folders:K(Q)}}}function W({name:n,data:t}){return(0,b.c)(`${n} ${t?.get("description")?.string??""}`)}function G(n,t){const r=new Set(t.map(
o=>o.toLowerCase()));return(0,c.fn)(n.filter(o=>!r.has(o.toLowerCase())).map(c.tt))}function P({faults:n}){return n.map(({task:t})=>t.id)}function D({data:n}){const t=n?.get("metadata")?.entries.map(({
key:r})=>`metadata.${r}`)??[];return[...n?.entries.map(({key:r})=>r)??[],...t]}function F(n){return((0,c.kt)(n)?new b.o(n,[]).outline.headings:[]).filter(({level:t})=>t===2).map(({title:t})=>t)}function Q(n){
return n.kind!=="skill"?[]:(0,c.At)(n).flatMap(t=>/^[^/]+\//.exec((0,c.rn)(n.root,t))??[])}const Z={automatic:"automatic",small:"minutes",medium:"up to an hour",large:"hours"},q=10;function rn({measure:n,
subjects:t}){const r=t.filter(sn),o=n==="grade"?"the grade":n,a=t.length-r.length,p=r.map(({path:d,now:_,reaches:x,steps:y})=>[(0,u.t)(d),H(_),H(x),String(y.length)]);return`${(0,w.n)(`# Remediation p\
lan for ${o}`,a>0?`${(0,c.hn)(a,"subject needs","subjects need")} nothing.`:"",r.length>1?(0,w.c)(["Subject","Now","After","Steps"],p):"",...r.map(an))}
`}function sn({steps:n,advice:t,withheld:r,template:o}){return n.length+t.length+r.length>0||o!==void 0}function H(n){return(0,u.a)((0,L.s)(n))}function an(n){const{path:t,now:r,reaches:o,provisional:a,
steps:p,advice:d,withheld:_,template:x,verify:y}=n,j=p.map((M,S)=>[String(S+1),(0,u.a)(M.title),M.gain<0?`\u2212${-M.gain}`:`+${M.gain}`,H(M.reaches),Z[M.effort]+(M.fix?.safe===!1?", or `fix --unsafe`":
"")]);return(0,w.n)(`## ${(0,u.t)(t)}`,p.length>0?`${H(r)} \u2192 ${H(o)}. Verify with ${(0,u.t)(y)}.`:`${H(r)}.`,a?"The file does not parse, so the scores are provisional. Plan again once it does.":"",
(0,w.c)(["","Step","Points","Reaches","Effort"],j),...p.map(cn),(0,w.s)("Advice that gains no points",en(d)),(0,w.s)("Left out",(0,w.r)(_.map(({id:M,penalisedBy:S})=>`${(0,u.t)(M)}: ${S} penalises it.`))),
x?un(x):"")}function cn({tasks:n,fix:t},r){const o=t&&(t.safe?`Run ${(0,u.t)(t.command)}.`:`${(0,u.t)(t.command)} can guess at it; review what it does.`);return(0,w.s)(`Step ${r+1}`,en(n),o??"")}function en(n){
const t=n.map(({id:r,problem:o,help:a,path:p,line:d,proxy:_})=>`${(0,u.t)(p===void 0?r:`${p}:${d}`)}${_?" (proxy)":""}: ${(0,u.a)(o)} **${(0,u.a)(a)}**`);return(0,w.r)((0,c.fn)(t),q)}function un({path:n,
similarity:t,standing:r,isFarAhead:o,...a}){const p=Object.entries({"Checks that only the template passes":a.checks,"Missing fields":a.fields,"Missing sections":a.sections,"Missing folders":a.folders}).
flatMap(([d,_])=>_.length>0?`${d}: ${_.map(u.t).join(", ")}`:[]);return(0,w.s)(`Against ${(0,u.t)(n)}`,`The template is ${Math.round(100*t)}% similar and gets ${H(r)}${o?", **far ahead**":""}.`,(0,w.r)(
p)||"There are no gaps.")}const fn=(0,c.T)({operands:"[paths\u2026]",flags:{rubric:{choices:c.Jt,help:"Plan for a published rubric in place of our grade"},against:{value:"DIR",help:"Compare each subje\
ct with the most similar template in DIR"},format:{choices:["markdown","json"],help:"The output format (default: markdown)"},output:c.a.output,config:c.a.config,hosts:c.a.hosts},async run(n,{rubric:t,
against:r,format:o,output:a,config:p,hosts:d},_){const x=await(0,c.c)(n,{config:p,hosts:d}),y=(0,c.A)(x);if(y.length===0)throw(0,c.E)(x.repository);const j=r===void 0?void 0:await ln(r,x,d,t),M={rubric:t,
commandFor:dn(x,{config:p,hosts:d})},S=y.flatMap((K,Y)=>{_.progress(Y,y.length);const nn=e(K,x.setup,M);return nn?{...nn,template:j?.(K)}:[]});if(S.length===0)throw new c.xn(`Nothing to plan: ${t} sco\
res none of these subjects.`);S.sort((K,Y)=>K.now.score-Y.now.score);const J={schemaVersion:1,measure:t??"grade",subjects:S};return(0,c.s)(o==="json"?(0,c.i)(J):rn(J),a,_),0}});async function ln(n,{workspace:t,
setup:r},o,a){const p=await(0,c.c)([n],{hosts:o}),d=(0,c.A)(p);if(d.length===0)throw new c.xn(`--against found no template in ${(0,c.yn)(n)}.`);const _=new Map(d.map(y=>[(0,$.join)(p.workspace.tree.root,
y.path),y])),x=I(d,r,a);return y=>x(y,_.get((0,$.join)(t.tree.root,y.path)))}function dn({workspace:n},t){const r=Object.entries(t).flatMap(([o,a])=>a===void 0?[]:[`--${o}`,a]);return(o,a,...p)=>["ski\
ll-audit",o,(0,$.relative)(process.cwd(),(0,$.join)(n.tree.root,a)).replaceAll($.sep,"/").replace(/^-/,"./-"),...p,...r].map(pn).join(" ")}function pn(n){return/^[\w./,:@+-]+$/.test(n)?n:`'${n.replaceAll(
"'","'\\''")}'`}}),2765:(function(V,U,O){O.d(U,{a:function(){return B},c:function(){return T},i:function(){return L},l:function(){return v},n:function(){return b},o:function(){return w},r:function(){return f},
s:function(){return k},t:function(){return g},u:function(){return u}});var $=O(3734),c=O(3952);function b(e,s){return e.filter(h=>h.severity===s).length}function T(e,s=$.Yt){const h=s.map(l=>[b(e,l),l===
"info"?"note":l]);return(0,$.vn)(h.filter(([l])=>l>0).map(([l,E])=>(0,$.hn)(l,E)))}const C=(0,$.ln)(e=>(0,$.on)(e.findings,({subject:s})=>s));function L(e,{path:s}){return C(e).get(s)??[]}function u(e){
const s=({severity:h,status:l})=>$.Yt.indexOf(h)*2+(l==="existing"?1:0);return e.toSorted((h,l)=>s(h)-s(l)||l.points-h.points)}function w(e){return e.toSorted((s,h)=>Number(s.passed)-Number(h.passed)||
s.score-h.score||(0,$.an)(s.path,h.path))}function B(e){return[...(0,$.on)(w(e),({plugin:s,path:h})=>s?`${s.root}/`:h).values()].map(s=>{const h=(0,c.n)(s);return{plugin:h.plugin,lowest:h,subjects:s}})}
function v(e){const{subjects:s,failures:h,minGrade:l,repositories:E}=e,R=E?"the repository's minimum grade":`the minimum grade (${l})`,A=D=>new Set(h.filter(F=>F.kind===D).map(({subject:F})=>F)).size,
I=D=>s.length===1?"the subject":`${(0,$._n)(D)} of ${(0,$.hn)(s.length,"subject")}`,W=(D,F,Q)=>`${I(D)} ${D===1?F:Q}`,G=[A("incomplete")>0&&"the audit is incomplete",A("config")>0&&"the change breaks \
the config",A("grade")>0&&`${W(A("grade"),"is","are")} below ${R}`,A("rubric")>0&&`${W(A("rubric"),"falls","fall")} short of a rubric's gate`,A("capability")>0&&`${W(A("capability"),"gains","gain")} a\
 capability that the config forbids`].filter(D=>D!==!1),P=G.length>0?(0,$.vn)(G):m(e);return`${P.charAt(0).toUpperCase()}${P.slice(1)}.`}function f({subjects:e,minGrade:s}){return e.filter(({passed:h,
grade:l,base:E})=>h&&l>s&&(E?.grade??"A")>s).length}function m(e){const{subjects:s,minGrade:h,grade:l,scope:E,removed:R,repositories:A}=e;if(l===null&&R.length>0)return`the change only removes ${(0,$.
hn)(R.length,"subject")}`;if(l===null)return E==="changed"?"the change touches no skill, plugin, hook or arc":"no subject is in scope";const I=`${(0,$.hn)(s.length,"subject")} audited; the ${s.length===
1?"":"lowest "}grade is ${l}`;return A?`${I}, and each repository passes its own gate`:h==="F"?`${I}, and no minimum is set`:f(e)>0?`${I}, and whatever is below ${h} was so before`:`${I} (minimum ${h}\
)`}function i({subjects:e,removed:s}){const h=l=>(0,$.dn)(e.map(({tokens:E,base:R})=>(E?.[l]??0)-(R?.tokens?.[l]??0)))-(0,$.dn)(s.map(({tokens:E})=>E?.[l]??0));return{always:h("always"),onUse:h("onUse")}}
function g(e){const{always:s,onUse:h}=i(e),l=E=>`${E<0?"\u2212":"+"}${(0,$._n)(Math.abs(E))}`;return[s!==0&&`${l(s)} always loaded`,h!==0&&`${l(h)} on use`].filter(Boolean).join(", ")}function k(e){return e?
e.label?`${e.label} (${e.score}/${e.max})`:`${e.score}/${e.max}`:"\u2013"}})};
