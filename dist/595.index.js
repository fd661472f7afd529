"use strict";exports.id=595,exports.ids=[595],exports.modules={576:(function(G,W,O){O.d(W,{a:function(){return T},i:function(){return y},n:function(){return v},r:function(){return L},t:function(){return D}});var m=O(
3734);const g="\u2060",b=/((?<=^|[ "(])https?:\/\/[\w./:?=&%+~#-]{0,300}[\w/]|(?<=(?:^|[ "(])@?)\w[\w./-]{0,100}@\d(?:[\w.-]{0,40}\w)?)(?=[.,:;]?(?:$|[ ")]))/;function f(_){return(0,m.m)(_.replace(/[\t\n\r]+/g,
" "))}function i(_){return _.replace(/@(?=[\w-])|#(?=\d)|\bGH-(?=\d)|:(?=\/\/|[\w+-]+:)|\bwww(?=\.)/gi,`$&${g}`)}function C(_){return{"&":"&amp;","<":"&lt;",">":"&gt;"}[_]??`&#${_.charCodeAt(0)};`}function T(_){
return f(_).trim().split(b).map((S,A)=>A%2===0?I(S):`\`${S}\``).join("").replace(/^[-+=#]|(?<=^\d+)[.)]/,"\\$&")}function I(_){return i(_).replace(/[&<>|]/g,C).replace(/[\\`*_~[\]$]/g,"\\$&")}function L(_){
return i(f(_)).replace(/[&<>"|\\`*_~[\]$]/g,C)}function D(_){const S=f(_).trim();return S===""||/[`|<@\\]/.test(S)?`<code>${L(S)}</code>`:`\`${S}\``}function v(_,S=""){const A=(_.match(/`+/g)??[]).reduce(
($,a)=>Math.max($,a.length),2),d="`".repeat(A+1);return`${d}${S}
${_}${_===""?"":`
`}${d}`}function y(_,S){return S===void 0?_:`[${_}](${S.replace(/[\s()<>|\\`"]/g,A=>`%${A.charCodeAt(0).toString(16).padStart(2,"0")}`)})`}}),3952:(function(G,W,O){O.d(W,{n:function(){return f},r:function(){
return g},t:function(){return b}});var m=O(3734);function g(i){return Math.round(i*10)/10}function b(i){return Math.round(10*(0,m.dn)(i)/i.length)/10}function f(i){return i.reduce((C,T)=>T.score<C.score?
T:C)}}),5839:(function(G,W,O){O.d(W,{a:function(){return T},c:function(){return f},i:function(){return L},n:function(){return I},o:function(){return b},r:function(){return i},s:function(){return C}});
var m=O(3734);const g=1e6;function b({length:D},v){return D>v?[`\u2026and ${(0,m._n)(D-v)} more.`]:[]}function f(D,v,y=1/0){return v.length===0?"":[[D,D.map(()=>"---"),...v.slice(0,y)].map(_=>`| ${_.join(
" | ")} |`).join(`
`),...b(v,y)].join(`

`)}function i(D,v=1/0){return[...D.slice(0,v),...b(D,v)].map(y=>`- ${y.replaceAll(`
`,`
  `)}`).join(`
`)}function C(D,...v){return v.some(Boolean)?I(`### ${D}`,...v):""}function T(D,v,y=!1){return v&&`<details${y?" open":""}><summary>${D}</summary>

${v}

</details>`}function I(...D){return D.filter(Boolean).join(`

`)}function L(D,v){const y="_Some of this report is left out to fit GitHub\u2019s size limit. The JSON report has all of it._",_=[];let S=v-Buffer.byteLength(y)-3,A=!1;for(const d of D){const $=d===""?
0:Buffer.byteLength(d)+2;$>S?A=!0:(S-=$,_.push(d))}return`${[..._,A?y:""].filter(Boolean).join(`

`)}
`}}),2572:(function(G,W,O){O.d(W,{a:function(){return I},i:function(){return D},n:function(){return y},o:function(){return C},r:function(){return L},t:function(){return v}});var m=O(3734),g=O(3952),b=O(
2765);const f=3;function i(a){const r=({subject:c})=>c.passed?(0,m.at)(c.grade,"B")?1:2:0,h=({isAutomatic:c,findings:w})=>c?0:w.length,u=({subject:c,reaches:w})=>w.score-c.score;return a.subjects.flatMap(
c=>C(a,c)??[]).sort((c,w)=>r(c)-r(w)||h(c)-h(w)||u(w)-u(c))}function C(a,r){if(r.grade==="A")return;const h=(0,b.i)(a,r),u=[...(0,m.on)(h,({rule:w})=>w).values()],c=[];for(const w of u){if(c.length+w.
length>f)continue;c.push(...w);const{score:k,grade:l}=(0,m.it)(h.filter(B=>!c.includes(B)));if((0,m.at)(r.grade,l)&&(r.passed||!(0,m.at)(l,a.minGrade))){const B=c.every(({fix:N})=>N?.safe);return{subject:r,
findings:c,reaches:{score:k,grade:l},isAutomatic:B}}}}function T({comparedWith:a,subjects:r,removed:h,findings:u}){if(!a&&r.every(({base:l})=>l===void 0))return;const c=r.filter(l=>!!l.base),w=({score:l,
base:B})=>l-B.score,k=[...r.flatMap(({base:l,score:B})=>l===null?[]:l?.score??B),...h.map(({score:l})=>l)];return{improved:c.filter(l=>w(l)>0).sort((l,B)=>w(B)-w(l)),regressed:c.filter(l=>w(l)<0).sort(
(l,B)=>w(l)-w(B)),appeared:(0,b.o)(r.filter(({base:l})=>l===null)),went:h,newFindings:u.filter(({status:l})=>l==="new"),averageBefore:k.length>0?(0,g.t)(k):void 0}}function I({comparedWith:a}){return`\
Since the ${a==="base"?"base":"previous report"}`}function L(a,r){return(0,m.fn)((0,b.i)(a,r).flatMap(({status:h,rule:u})=>h==="new"?u:[]))}function D(a){const r=(0,g.r)(a);return`${r>0?"+":r<0?"\u2212":
"\xB1"}${Math.abs(r)}`}const v=(0,m.ln)(a=>{const{subjects:r}=a;if(r.length===0)return;const h=_(a.repository,r),u=c=>(0,m.dn)(r.map(({tokens:w})=>w?.[c]??0));return{whole:h,kinds:S(r,({kind:c})=>c).sort(
(c,w)=>w.subjects.length-c.subjects.length),plugins:(0,b.a)(r).flatMap(c=>c.plugin?_(c.plugin.name,c.subjects):[]),repositories:S(h.subjects,({repository:c})=>c),faults:A(a.findings),worst:h.subjects.
filter(c=>!c.passed||(0,b.i)(a,c).some(({severity:w})=>w!=="info")),wins:i(a),overlaps:d(a),cost:{always:u("always"),onUse:u("onUse"),onDemand:u("onDemand")},costliest:r.filter(({tokens:c})=>c?.always).
sort((c,w)=>(w.tokens?.always??0)-(c.tokens?.always??0)),rubrics:m.Jt.flatMap(c=>$(c,r)??[]),trend:T(a)}});function y({passing:a,subjects:r}){return Math.floor(100*a/r.length)}function _(a,r){const h=(0,m.
on)(r,({grade:u})=>u);return{name:a,subjects:(0,b.o)(r),passing:r.filter(({passed:u})=>u).length,average:(0,g.t)(r.map(({score:u})=>u)),lowest:(0,g.n)(r),grades:Object.fromEntries(m.Kt.map(u=>[u,h.get(
u)?.length??0]))}}function S(a,r){return[...(0,m.on)(a,r)].flatMap(([h,u])=>h===void 0?[]:_(h,u))}function A(a){const r=({severity:u})=>m.Yt.indexOf(u),h=({severity:u})=>+(u==="info");return[...(0,m.on)(
a,({rule:u,severity:c})=>`${c} ${u}`).values()].map(u=>{const{rule:c,severity:w}=u[0];return{rule:c,severity:w,findings:u.length,subjects:(0,m.fn)(u.map(({subject:k})=>k)).length,points:(0,m.dn)(u.map(
({points:k})=>k)),fixable:u.filter(({fix:k})=>k?.safe).length}}).sort((u,c)=>h(u)-h(c)||c.subjects-u.subjects||c.findings-u.findings||r(u)-r(c)||(0,m.an)(u.rule,c.rule))}function d(a){const r=a.subjects.
flatMap(h=>(0,b.i)(a,h).filter(({rule:u,key:c})=>c!==""&&(u==="skill-overlap"||u==="skill-duplicate")).map(({rule:u,key:c})=>({subject:h,other:c,isDuplicate:u==="skill-duplicate"})));return r.sort((h,u)=>Number(
u.isDuplicate)-Number(h.isDuplicate)),[...(0,m.on)(r,({subject:h,other:u})=>[h.repository,...[h.name,u].sort()].join("\0")).values()].flatMap(h=>h.slice(0,1))}function $(a,r){const h=r.flatMap(({rubrics:l})=>l?.[a]??
[]),[u,...c]=(0,m.fn)(h.map(l=>l.max));if(u===void 0)return;const w=l=>l.max>0?100*l.score/l.max:0,k=(0,m.on)(h.toSorted((l,B)=>w(B)-w(l)),({label:l})=>l);return{id:a,subjects:h.length,average:(0,g.t)(
h.map(c.length>0?w:({score:l})=>l)),max:c.length>0?100:u,labels:[...k].flatMap(([l,B])=>l===void 0?[]:{label:l,subjects:B.length}),hasProxy:h.some(({proxy:l})=>l)}}}),3507:(function(G,W,O){O.d(W,{a:function(){
return i},i:function(){return I},n:function(){return T},r:function(){return C},t:function(){return f}});var m=O(5852),g=O(3734),b=O(2765);const f="* rests on a proxy of ours where the rubric asks for \
a model's judgement.";function i({subjects:y}){return g.Jt.filter(_=>y.some(({rubrics:S})=>S?.[_]))}function C({subjects:y}){return y.some(({rubrics:_={}})=>Object.values(_).some(({proxy:S,dimensions:A})=>S??
A.some(d=>d.proxy)))}function T({base:y,rubrics:_},S){const[A,d]=[y?.rubrics?.[S],_?.[S]];return`${A&&(0,b.s)(A)!==(0,b.s)(d)?`${(0,b.s)(A)} \u2192 `:""}${(0,b.s)(d)}${v(d)}`}function I(y){return g.Jt.
flatMap(_=>{const S=y.rubrics?.[_];if(!S)return[];const A=new Map(y.base?.rubrics?.[_]?.criteria.map($=>[$.id,$])),d=S.criteria.flatMap($=>{const a=A.get($.id);if(!(0,m.t)($)&&!(a&&(0,m.t)(a)))return[];
const r=a&&(0,m.t)(a)!==(0,m.t)($)?"now ":"",{reason:h,help:u}=$;return{id:$.id+v($),mark:r+D($),reason:h,help:u}});return{id:_,outcome:T(y,_),summary:L(S),rows:d}})}function L({terms:y,dimensions:_}){
const S=_.filter(({max:A})=>A>0);return[Object.entries(y).map(([A,d])=>`${A.replaceAll("_"," ")}: ${d}`).join("; "),S.map(A=>`${A.name}${v(A)} ${A.score}/${A.max}`).join(", ")].filter(Boolean)}function D({
result:y,score:_,max:S,label:A}){const d=[A,_===void 0?"":S?`${_}/${S}`:_<0?`\u2212${-_}`:""].filter(Boolean).join(", ");return d?`${y} (${d})`:y}function v(y){return y?.proxy?"*":""}}),5852:(function(G,W,O){
O.d(W,{t:function(){return m}});function m({result:g}){return g==="fail"||g==="partial"}}),7595:(function(G,W,O){O.r(W),O.d(W,{_:function(){return _},a:function(){return sn},c:function(){return on},d:function(){
return z},f:function(){return B},g:function(){return y},h:function(){return L},i:function(){return un},l:function(){return rn},m:function(){return Y},n:function(){return Dn},o:function(){return ln},p:function(){
return c},r:function(){return an},s:function(){return cn},t:function(){return dn},u:function(){return V},v:function(){return d}});var m=O(2572),g=O(3734),b=O(2765),f=O(576),i=O(5839),C=O(3507);const T=50,
I=3,L={error:"\u274C",warning:"\u26A0\uFE0F",info:"\u{1F4A1}"};function D({path:n,line:t},{fileUrl:e}){return(0,f.i)((0,f.t)(`${n}:${t}`),e?.(n,t))}function v(n){return(0,f.i)((0,f.a)(n),(0,g.$)(n))}function y({
severity:n,rule:t,points:e,fix:s}){const o=(0,f.t)(s?.safe?"skill-audit fix":"skill-audit fix --unsafe");return[`${n} ${v(t)}`,e>0?`\u2212${(0,g.hn)(e,"point")}`:"",s?`fixable with ${(0,f.i)(o,`${g.Z}\
/blob/v1/docs/getting-started.md#installing-the-command`)}`:""].filter(Boolean)}function _(n,t){const{severity:e,message:s,help:o,status:p}=n,M=[D(n,t),p,...y(n)];return`${L[e]} ${(0,f.a)(s)}<br>**Fix\
:** ${(0,f.a)(o)}<br><sub>${M.filter(Boolean).join(" \xB7 ")}</sub>`}function*S(n,t){for(const[e,s]of(0,b.o)(n.subjects).entries()){const o=(0,b.i)(n,s),p=(0,b.u)(o).map(M=>_(M,t));yield(0,i.a)(A(s,o),
(0,i.r)(p,T),!s.passed&&e<I)}}function A({grade:n,score:t,name:e,path:s},o){return`<b>${n} ${t}</b> \xB7 ${e===s?"":`${(0,f.r)(e)} \xB7 `}<code>${(0,f.r)(s)}</code> \xB7 ${(0,b.c)(o)}`}function d({fixed:n}){
const t=(0,b.u)(n).map(({path:e,message:s,rule:o})=>`${(0,f.t)(e)}: ${(0,f.a)(s)} <sub>${v(o)}</sub>`);return(0,i.a)(`Fixed: ${(0,b.c)(n)}`,(0,i.r)(t,T))}function $({silenced:n},t){const e=n.map(s=>`${D(
s,t)} ${v(s.rule)}: ${(0,f.a)(s.reason)}`);return(0,i.a)(`${(0,g.hn)(n.length,"finding")} silenced`,(0,i.r)(e,T))}function a({skipped:n}){const t=n.map(({path:e,reason:s})=>`${(0,f.t)(e)}: ${(0,f.a)(s)}`);
return(0,i.a)(`${(0,g.hn)(n.length,"path")} skipped`,(0,i.r)(t,T))}const r=40,h=5,u={A:"\u{1F7E2}",B:"\u{1F7E2}",C:"\u{1F7E1}",D:"\u{1F7E0}",F:"\u{1F534}"};function c(n){const t=n.failures.filter(({kind:o})=>o!==
"grade").map(({message:o})=>(0,f.a)(o)),e=n.notices.map(o=>`> [!NOTE]
> ${(0,f.a)(o)}`),s=`## ${n.passed?"\u2705 skill-audit passed":"\u274C skill-audit failed"}`;return(0,i.n)(s,[(0,b.l)(n),w(n)].join(" ").trim(),(0,i.r)(t,10),...e.slice(0,10))}function w({comparedWith:n,
findings:t,fixed:e}){if(n!=="base")return"";const s=(0,b.c)(t.filter(({status:M})=>M==="new"),["error","warning"]),o=(0,b.c)(e,["error","warning"]),p=[s&&`adds ${s}`,o&&`fixes ${o}`].filter(Boolean);return p.
length===0?"":`This change ${p.join(s.includes(" and ")?", and ":" and ")}.`}function k({grade:n,score:t}){return`${u[n]}&nbsp;**${n}**&nbsp;${t}`}function l({name:n,path:t},{fileUrl:e}){return e?(0,f.
i)((0,f.a)(n),e(t)):(0,f.t)(t)}function B(n,t,e=r){const s=n.comparedWith!==void 0,o=(E,x,j,P,K="")=>s?[E,x,j,P,K]:[E,x,P,K],p=(0,b.a)(n.subjects).flatMap(({plugin:E,lowest:x,subjects:j})=>{const P=E!==
void 0&&j.length>1,K=j.map(U=>o(`${P?"&emsp;":""}${l(N(U,P),t)}${U.affected?" (not edited)":""}`,U.kind==="plugin"?"manifest":U.kind,U.base?`${U.base.grade}&nbsp;${U.base.score}`:"new",k(U),X(n,U)));return P?
[o(`**${(0,f.a)(E.name)}**`,"plugin","",k(x),"lowest of these parts"),...K]:K}),M=n.removed.map(({name:E,kind:x,grade:j,score:P})=>o((0,f.a)(E),x,`${j}&nbsp;${P}`,"removed"));return(0,i.c)(o("Subject",
"Kind","Before",s?"After":"Grade","Findings"),[...p,...M],e)}function N(n,t){return!t||n.kind!=="plugin"?n:{...n,name:(0,g.$t)(n.path)}}function X(n,t){const e=(0,b.i)(n,t),s=(0,b.c)(e.filter(({status:M})=>M===
"existing"),["error","warning"]),o=(0,b.c)(e.filter(({status:M})=>M!=="existing")),p=t.safety==="allow"?"":`**safety: ${t.safety}**`;return[!t.passed&&"**fails**",p,o,s&&`${s} from before`].filter(Boolean).
join(" \xB7 ")||"\u2013"}function Y(n,t){const e=new Set(n.failures.filter(({kind:o})=>o==="grade").map(({subject:o})=>o)),s=(0,b.o)(n.subjects.filter(({path:o})=>e.has(o))).slice(0,h).flatMap(o=>{const p=(0,m.
o)(n,o);return p?`Mend ${(0,g.vn)((0,g.fn)(p.findings.map(({rule:M})=>v(M))))}, and ${l(o,t)} reaches **${p.reaches.grade}**.`:[]});return(0,i.r)(s)}function mn({subjects:n},t){const e=(0,b.o)(n).flatMap(
({loads:s,...o})=>{if(!s)return[];const p=s.filter(E=>!E.loads).map(({host:E,reason:x=""})=>`**${E}**: ${(0,f.a)(x)}`),M=s.filter(E=>E.loads).map(({host:E})=>E);return[[l(o,t),M.join(", ")||"\u2013",p.
join("<br>")||"\u2013"]]});return(0,i.a)("Where each skill loads",(0,i.c)(["Skill","Loads on","Does not load on"],e,r))}const J=20,nn=10,tn={hook:"hook","load-command":"command run at load time","mcp-\
server":"MCP server",tool:"pre-approved tool",network:"network host",script:"executable script","model-invocation":"model invocation"};function z(n,t){return[gn(n,t),_n(n),pn(n,t)]}function gn(n,t){const e=new Map(
[...n.removed,...n.subjects].map(({path:j,name:P})=>[j,P])),s=Object.keys(tn),o=new Set(n.subjects.filter(({base:j})=>j).map(({path:j})=>j)),p=n.capabilities.filter(({kind:j,subject:P})=>j!=="model-in\
vocation"||o.has(P)).toSorted((j,P)=>+(j.change==="removed")-+(P.change==="removed")||s.indexOf(j.kind)-s.indexOf(P.kind)),M=[...(0,g.on)(p,hn).values()].map(j=>{const[{subject:P,kind:K,change:U}]=j;return[
U==="added"?"\u2795&nbsp;added":"\u2796&nbsp;removed",tn[K],$n(j),l({path:P,name:e.get(P)??P},t)]}),E=n.scope==="changed"&&n.comparedWith&&(0,b.t)(n),x=E?`Context cost, in estimated tokens: ${E}.`:"";
return M.length===0?x:(0,i.s)(n.comparedWith==="base"?"What this change grants":"Capabilities gained and lost",(0,i.c)(["Change","Capability","Value","In"],M,J),x)}function hn(n){const{subject:t,kind:e,
change:s}=n;return e==="script"||e==="network"?`${s} ${e} ${t}`:n}function $n(n){const t=n.slice(0,nn).map(({kind:s,value:o})=>s==="model-invocation"?(0,f.a)(o):(0,f.t)((0,g.bn)(o,160))),e=n.length-nn;
return t.join(", ")+(e>0?` and ${(0,g._n)(e)} more`:"")}function _n({routingRegressions:n}){const t=n.map(({prompt:s,from:o,to:p})=>[(0,f.a)((0,g.bn)(s,160)),(0,f.a)(o),p===null?"no skill":(0,f.a)(p)]),
e=t.length>0?"These test prompts reached their own skill on the base. This is a lexical estimate of a model\u2019s choice.":"";return(0,i.s)("Routing regressions",e,(0,i.c)(["Prompt","Reached","Now re\
aches"],t,J))}function pn({addedSilencers:n},t){const e=n.map(o=>{const p=o.configEntry===void 0?"":" **Not applied until merged.**";return`${D(o,t)} silences ${v(o.rule)}: ${(0,f.a)(o.reason)}${p}`}),
s=n.flatMap(({configEntry:o})=>o?.split(`
`).slice(1)??[]).slice(0,80).map(o=>(0,g.m)(o).replace(/[<@]/g,p=>`\\x${p.charCodeAt(0).toString(16)}`));return(0,i.s)("Silencers that this change adds",(0,i.r)(e,J),s.length>0?(0,i.n)("A change canno\
t silence its own errors or security findings. A maintainer who agrees can merge this into the config first:",(0,f.n)(["silence:",...s].join(`
`),"yaml")):"")}const bn=40,Mn=15;function V(n,t){const e=(0,C.a)(n),s=(0,b.o)(n.subjects).filter(({rubrics:p})=>e.some(M=>p?.[M])),o=s.map(p=>[l(p,t),...e.map(M=>(0,f.a)((0,C.n)(p,M)))]);return[(0,i.
s)("Published rubrics",(0,i.c)(["Subject",...e],o,bn),(0,C.r)(n)?(0,f.a)(C.t):""),...s.slice(0,Mn).map(wn)]}function wn(n){const t=(0,C.i)(n).map(({id:e,outcome:s,summary:o,rows:p})=>(0,i.n)(`**${e}**\
: ${(0,f.a)(s)}`,o.map(f.a).join("<br>"),(0,i.c)(["Criterion","Result","Why","To meet it"],p.map(({id:M,mark:E,reason:x,help:j=""})=>[(0,f.t)(M),(0,f.a)(E),(0,f.a)(x),(0,f.a)(j)]))));return(0,i.a)(`Cr\
iteria that ${(0,f.r)(n.name)} misses`,(0,i.n)(...t))}const F=10,Q=50,Z=3,en=200,Sn=24;function sn(n,{whole:t,trend:e}){const s=e?.averageBefore===void 0?"":` (${(0,m.i)(t.average-e.averageBefore)})`,
o=(0,b.r)(n)>0?`, with ${(0,g._n)((0,b.r)(n))} excused as low before`:"",p=[`**${(0,m.n)(t)}%** (${(0,g._n)(t.passing)} of ${(0,g._n)(t.subjects.length)}${o})`,`**${t.average}**${s}`,k(t.lowest),(0,b.
c)(n.findings)||"none"];return(0,i.c)(["Passing","Average score","Lowest","Findings"],[p])}function vn({whole:n}){const t=g.Kt.map(e=>{const s=n.grades[e],o="\u2588".repeat(Math.ceil(Sn*s/n.subjects.length));
return[`**${e}**`,(0,g._n)(s),o]});return(0,i.c)(["Grade","Subjects","Share"],t)}function on(n,{trend:t},e,s=F){if(!t)return"";const{regressed:o,improved:p,appeared:M,went:E,newFindings:x}=t,j=Object.
entries({regressed:o,improved:p,appeared:M,went:E}).filter(([,{length:R}])=>R>0),P=[j.length===0?"No score changed.":`${(0,g.vn)(j.map(([R,{length:Rn}])=>`**${(0,g._n)(Rn)} ${R}**`))}.`,x.length>0&&`N\
ew: ${(0,b.c)(x)}.`,n.fixed.length>0&&`Fixed: ${(0,b.c)(n.fixed)}.`],K=R=>[l(R,e),k(R.base),k(R)],U=R=>(0,m.r)(n,R).slice(0,Z).map(v).join(", ")||"\u2013";return(0,i.s)((0,m.a)(n),P.filter(Boolean).join(
" "),(0,i.c)(["Regressed","Before","Now","New findings"],o.map(R=>[...K(R),U(R)]),s),(0,i.a)("Improved",(0,i.c)(["Subject","Before","Now"],p.map(K),s)),(0,i.a)("Appeared",(0,i.c)(["Subject","Grade"],M.
map(R=>[l(R,e),k(R)]),s),M.some(({passed:R})=>!R)),(0,i.a)("Went",(0,i.c)(["Subject","Last grade"],E.map(R=>[(0,f.t)(R.path),k(R)]),s)))}function rn({wins:n},t,e=F){const s=n.slice(0,e).map(({subject:o,
findings:p,reaches:M,isAutomatic:E})=>[l(o,t),k(o),k(M),E?`Run ${(0,f.t)("skill-audit fix")}.`:(0,g.fn)(p.map(({help:x})=>(0,f.a)((0,g.bn)(x,en)))).join("<br>")]);return(0,i.s)("Quickest wins",(0,i.c)(
["Subject","Now","Reaches","How"],s))}const an=["Subject","Grade","Worst finding"];function cn(n,t,e){const[s,...o]=(0,b.i)(n,t),p=o.length>0?` and ${(0,g._n)(o.length)} more`:"",M=s?`${L[s.severity]}\
 ${(0,f.a)((0,g.bn)(s.message,en))} <sub>${v(s.rule)}${p}</sub>`:"\u2013";return[l(t,e),k(t),M]}function En(n,{worst:t},e){const s=t.slice(0,F).map(o=>cn(n,o,e));return(0,i.s)("Worst subjects",(0,i.c)(
an,s))}function un({faults:n},t=F){const e=n.map(({rule:s,severity:o,subjects:p,findings:M,points:E,fixable:x})=>[`${L[o]} ${v(s)}`,...[p,M,E].map(g._n),x>0?(0,g._n)(x):"\u2013"]);return(0,i.s)("Commo\
nest faults",(0,i.c)(["Rule","Subjects","Findings","Points lost","Safe fixes"],e,t))}const q=["Lowest","Average","Passing"];function H({name:n,lowest:t,average:e,passing:s,subjects:o}){return[`**${(0,f.
a)(n)}**`,k(t),String(e),`${(0,g._n)(s)} of ${(0,g._n)(o.length)}`]}function yn({kinds:n}){return(0,i.s)("By kind",(0,i.c)(["Kind",...q],n.map(H),Q))}function ln({repositories:n},t=Q){return(0,i.s)("B\
y repository",(0,i.c)(["Repository",...q],n.map(H),t))}function On({plugins:n},t){const e=M=>{const E=M.subjects.filter(({grade:j,passed:P})=>j!=="A"||!P),x=E.length-Z;return[H(M),...E.slice(0,Z).map(
j=>[`&emsp;${l(j,t)}`,k(j),"",""]),...x>0?[[`&emsp;\u2026and ${(0,g._n)(x)} more below A`,"","",""]]:[]]},s=["Plugin",...q],o=n.filter(({lowest:M})=>M.grade!=="A"||!M.passed).slice(0,F),p=n.filter(M=>!o.
includes(M));return(0,i.s)("By plugin",(0,i.c)(s,o.flatMap(e)),(0,i.a)((0,g.hn)(p.length,o.length>0?"more plugin":"plugin"),(0,i.c)(s,p.map(H),Q)))}function An({overlaps:n},t){const e=n.map(({subject:s,
other:o,isDuplicate:p})=>`${l(s,t)} ${p?"duplicates":"competes with"} ${(0,f.t)(o)}`);return(0,i.s)("Overlapping skills",(0,i.r)(e,F))}function jn(n,{cost:t,costliest:e,trend:s},o){if(t.always+t.onUse===
0)return"";const p=s&&(0,b.t)(n),M=e.slice(0,F).map(E=>[l(E,o),(0,g._n)(E.tokens?.always??0),(0,g._n)(E.tokens?.onUse??0)]);return(0,i.s)("Context cost",`With everything installed, names and descripti\
ons put an estimated **${(0,g.hn)(t.always,"token")}** in every conversation. Bodies add ${(0,g._n)(t.onUse)} on use, and bundled files ${(0,g._n)(t.onDemand)} on demand.`+(p?` Change: ${p}.`:""),(0,i.
a)("The costliest descriptions",(0,i.c)(["Subject","Always loaded","On use"],M)))}function kn({rubrics:n}){const t=n.map(({id:s,subjects:o,average:p,max:M,labels:E,hasProxy:x})=>[`${s}${x?"\\*":""}`,(0,g.
_n)(o),`${p} of ${M}`,E.slice(0,F).map(({label:j,subjects:P})=>`${(0,f.r)(j)}:&nbsp;${(0,g._n)(P)}`).join(" \xB7 ")||"\u2013"]),e=n.some(({hasProxy:s})=>s)?"<sub>\\* Rests in part on a proxy for a mode\
l\u2019s judgement.</sub>":"";return(0,i.s)("Published rubrics",(0,i.n)((0,i.c)(["Rubric","Subjects","Average","Results"],t),e))}var Dn=(0,g.Cn)({renderSummary:()=>dn});const xn=15,fn=100;function dn(n,t={}){
const e=n.scope==="all"?(0,m.t)(n):void 0;return(0,i.i)([c(n),...t.notes??[],...e?Bn(n,e,t):Pn(n,t),n.findings.length+n.fixed.length>0?"### Findings":"",...Cn(n,t),d(n),mn(n,t),$(n,t),a(n)],t.maxBytes??
1e6)}function Pn(n,t){return[B(n,t),Y(n,t),...z(n,t),...V(n,t)]}function Bn(n,t,e){const s=n.subjects.length<=xn;return[sn(n,t),s?B(n,e):vn(t),on(n,t,e),rn(t,e),s?"":En(n,t,e),un(t),...z(n,e),ln(t),t.
kinds.length>1?yn(t):"",s?"":On(t,e),An(t,e),jn(n,t,e),...s?V(n,e):[kn(t)]]}function Cn(n,t){const e=[];for(const s of S(n,t))if(s!==""){if(n.scope==="all"&&e.length===fn)return[...e,`_These are the ${fn}\
 lowest subjects with findings. The HTML and JSON reports have them all._`];e.push(s)}return e}}),2765:(function(G,W,O){O.d(W,{a:function(){return L},c:function(){return f},i:function(){return C},l:function(){
return D},n:function(){return b},o:function(){return I},r:function(){return v},s:function(){return A},t:function(){return S},u:function(){return T}});var m=O(3734),g=O(3952);function b(d,$){return d.filter(
a=>a.severity===$).length}function f(d,$=m.Yt){const a=$.map(r=>[b(d,r),r==="info"?"note":r]);return(0,m.vn)(a.filter(([r])=>r>0).map(([r,h])=>(0,m.hn)(r,h)))}const i=(0,m.ln)(d=>(0,m.on)(d.findings,({
subject:$})=>$));function C(d,{path:$}){return i(d).get($)??[]}function T(d){const $=({severity:a,status:r})=>m.Yt.indexOf(a)*2+(r==="existing"?1:0);return d.toSorted((a,r)=>$(a)-$(r)||r.points-a.points)}
function I(d){return d.toSorted(($,a)=>Number($.passed)-Number(a.passed)||$.score-a.score||(0,m.an)($.path,a.path))}function L(d){return[...(0,m.on)(I(d),({plugin:$,path:a})=>$?`${$.root}/`:a).values()].
map($=>{const a=(0,g.n)($);return{plugin:a.plugin,lowest:a,subjects:$}})}function D(d){const{subjects:$,failures:a,minGrade:r,repositories:h}=d,u=h?"the repository's minimum grade":`the minimum grade \
(${r})`,c=N=>new Set(a.filter(X=>X.kind===N).map(({subject:X})=>X)).size,w=N=>$.length===1?"the subject":`${(0,m._n)(N)} of ${(0,m.hn)($.length,"subject")}`,k=(N,X,Y)=>`${w(N)} ${N===1?X:Y}`,l=[c("inc\
omplete")>0&&"the audit is incomplete",c("config")>0&&"the change breaks the config",c("grade")>0&&`${k(c("grade"),"is","are")} below ${u}`,c("rubric")>0&&`${k(c("rubric"),"falls","fall")} short of a \
rubric's gate`,c("capability")>0&&`${k(c("capability"),"gains","gain")} a capability that the config forbids`].filter(N=>N!==!1),B=l.length>0?(0,m.vn)(l):y(d);return`${B.charAt(0).toUpperCase()}${B.slice(
1)}.`}function v({subjects:d,minGrade:$}){return d.filter(({passed:a,grade:r,base:h})=>a&&r>$&&(h?.grade??"A")>$).length}function y(d){const{subjects:$,minGrade:a,grade:r,scope:h,removed:u,repositories:c}=d;
if(r===null&&u.length>0)return`the change only removes ${(0,m.hn)(u.length,"subject")}`;if(r===null)return h==="changed"?"the change touches no skill, plugin, hook or arc":"no subject is in scope";const w=`${(0,m.
hn)($.length,"subject")} audited; the ${$.length===1?"":"lowest "}grade is ${r}`;return c?`${w}, and each repository passes its own gate`:a==="F"?`${w}, and no minimum is set`:v(d)>0?`${w}, and whatev\
er is below ${a} was so before`:`${w} (minimum ${a})`}function _({subjects:d,removed:$}){const a=r=>(0,m.dn)(d.map(({tokens:h,base:u})=>(h?.[r]??0)-(u?.tokens?.[r]??0)))-(0,m.dn)($.map(({tokens:h})=>h?.[r]??
0));return{always:a("always"),onUse:a("onUse")}}function S(d){const{always:$,onUse:a}=_(d),r=h=>`${h<0?"\u2212":"+"}${(0,m._n)(Math.abs(h))}`;return[$!==0&&`${r($)} always loaded`,a!==0&&`${r(a)} on u\
se`].filter(Boolean).join(", ")}function A(d){return d?d.label?`${d.label} (${d.score}/${d.max})`:`${d.score}/${d.max}`:"\u2013"}})};
