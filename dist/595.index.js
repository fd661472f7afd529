"use strict";exports.id=595,exports.ids=[595],exports.modules={576:(function(G,L,A){A.d(L,{a:function(){return C},i:function(){return y},n:function(){return _},r:function(){return W},t:function(){return j}});var d=A(
3734);const g="\u2060",w=/((?<=^|[ "(])https?:\/\/[\w./:?=&%+~#-]{0,300}[\w/]|(?<=(?:^|[ "(])@?)\w[\w./-]{0,100}@\d(?:[\w.-]{0,40}\w)?)(?=[.,:;]?(?:$|[ ")]))/;function f(p){return(0,d.m)(p.replace(/[\t\n\r]+/g,
" "))}function i(p){return p.replace(/@(?=[\w-])|#(?=\d)|\bGH-(?=\d)|:(?=\/\/|[\w+-]+:)|\bwww(?=\.)/gi,`$&${g}`)}function R(p){return{"&":"&amp;","<":"&lt;",">":"&gt;"}[p]??`&#${p.charCodeAt(0)};`}function C(p){
return f(p).trim().split(w).map((S,x)=>x%2===0?I(S):`\`${S}\``).join("").replace(/^[-+=#]|(?<=^\d+)[.)]/,"\\$&")}function I(p){return i(p).replace(/[&<>|]/g,R).replace(/[\\`*_~[\]$]/g,"\\$&")}function W(p){
return i(f(p)).replace(/[&<>"|\\`*_~[\]$]/g,R)}function j(p){const S=f(p).trim();return S===""||/[`|<@\\]/.test(S)?`<code>${W(S)}</code>`:`\`${S}\``}function _(p,S=""){const x=(p.match(/`+/g)??[]).reduce(
(b,a)=>Math.max(b,a.length),2),$="`".repeat(x+1);return`${$}${S}
${p}${p===""?"":`
`}${$}`}function y(p,S){return S===void 0?p:`[${p}](${S.replace(/[\s()<>|\\`"]/g,x=>`%${x.charCodeAt(0).toString(16).padStart(2,"0")}`)})`}}),3952:(function(G,L,A){A.d(L,{n:function(){return f},r:function(){
return g},t:function(){return w}});var d=A(3734);function g(i){return Math.round(i*10)/10}function w(i){return Math.round(10*(0,d.fn)(i)/i.length)/10}function f(i){return i.reduce((R,C)=>C.score<R.score?
C:R)}}),5839:(function(G,L,A){A.d(L,{a:function(){return C},c:function(){return f},i:function(){return W},n:function(){return I},o:function(){return w},r:function(){return i},s:function(){return R}});
var d=A(3734);const g=1e6;function w({length:j},_){return j>_?[`\u2026and ${(0,d.vn)(j-_)} more.`]:[]}function f(j,_,y=1/0){return _.length===0?"":[[j,j.map(()=>"---"),..._.slice(0,y)].map(p=>`| ${p.join(
" | ")} |`).join(`
`),...w(_,y)].join(`

`)}function i(j,_=1/0){return[...j.slice(0,_),...w(j,_)].map(y=>`- ${y.replaceAll(`
`,`
  `)}`).join(`
`)}function R(j,..._){return _.some(Boolean)?I(`### ${j}`,..._):""}function C(j,_,y=!1){return _&&`<details${y?" open":""}><summary>${j}</summary>

${_}

</details>`}function I(...j){return j.filter(Boolean).join(`

`)}function W(j,_){const y="_Some of this report is left out to fit GitHub\u2019s size limit. The JSON report has all of it._",p=[];let S=_-Buffer.byteLength(y)-3,x=!1;for(const $ of j){const b=$===""?
0:Buffer.byteLength($)+2;b>S?x=!0:(S-=b,p.push($))}return`${[...p,x?y:""].filter(Boolean).join(`

`)}
`}}),2572:(function(G,L,A){A.d(L,{a:function(){return I},i:function(){return j},n:function(){return y},o:function(){return R},r:function(){return W},t:function(){return _}});var d=A(3734),g=A(3952),w=A(
2765);const f=3;function i(a){const r=({subject:c})=>c.passed?(0,d.at)(c.grade,"B")?1:2:0,m=({isAutomatic:c,findings:M})=>c?0:M.length,u=({subject:c,reaches:M})=>M.score-c.score;return a.subjects.flatMap(
c=>R(a,c)??[]).sort((c,M)=>r(c)-r(M)||m(c)-m(M)||u(M)-u(c))}function R(a,r){if(r.grade==="A")return;const m=(0,w.i)(a,r),u=[...(0,d.sn)(m,({rule:M})=>M).values()],c=[];for(const M of u){if(c.length+M.
length>f)continue;c.push(...M);const{score:k,grade:l}=(0,d.it)(m.filter(B=>!c.includes(B)));if((0,d.at)(r.grade,l)&&(r.passed||!(0,d.at)(l,a.minGrade))){const B=c.every(({fix:U})=>U?.safe);return{subject:r,
findings:c,reaches:{score:k,grade:l},isAutomatic:B}}}}function C({comparedWith:a,subjects:r,removed:m,findings:u}){if(!a&&r.every(({base:l})=>l===void 0))return;const c=r.filter(l=>!!l.base),M=({score:l,
base:B})=>l-B.score,k=[...r.flatMap(({base:l,score:B})=>l===null?[]:l?.score??B),...m.map(({score:l})=>l)];return{improved:c.filter(l=>M(l)>0).sort((l,B)=>M(B)-M(l)),regressed:c.filter(l=>M(l)<0).sort(
(l,B)=>M(l)-M(B)),appeared:(0,w.o)(r.filter(({base:l})=>l===null)),went:m,newFindings:u.filter(({status:l})=>l==="new"),averageBefore:k.length>0?(0,g.t)(k):void 0}}function I({comparedWith:a}){return`\
Since the ${a==="base"?"base":"previous report"}`}function W(a,r){return(0,d.pn)((0,w.i)(a,r).flatMap(({status:m,rule:u})=>m==="new"?u:[]))}function j(a){const r=(0,g.r)(a);return`${r>0?"+":r<0?"\u2212":
"\xB1"}${Math.abs(r)}`}const _=(0,d.un)(a=>{const{subjects:r}=a;if(r.length===0)return;const m=p(a.repository,r),u=c=>(0,d.fn)(r.map(({tokens:M})=>M?.[c]??0));return{whole:m,kinds:S(r,({kind:c})=>c).sort(
(c,M)=>M.subjects.length-c.subjects.length),plugins:(0,w.a)(r).flatMap(c=>c.plugin?p(c.plugin.name,c.subjects):[]),repositories:S(m.subjects,({repository:c})=>c),faults:x(a.findings),worst:m.subjects.
filter(c=>!c.passed||(0,w.i)(a,c).some(({severity:M})=>M!=="info")),wins:i(a),overlaps:$(a),cost:{always:u("always"),onUse:u("onUse"),onDemand:u("onDemand")},costliest:r.filter(({tokens:c})=>c?.always).
sort((c,M)=>(M.tokens?.always??0)-(c.tokens?.always??0)),rubrics:d.Yt.flatMap(c=>b(c,r)??[]),trend:C(a)}});function y({passing:a,subjects:r}){return Math.floor(100*a/r.length)}function p(a,r){const m=(0,d.
sn)(r,({grade:u})=>u);return{name:a,subjects:(0,w.o)(r),passing:r.filter(({passed:u})=>u).length,average:(0,g.t)(r.map(({score:u})=>u)),lowest:(0,g.n)(r),grades:Object.fromEntries(d.qt.map(u=>[u,m.get(
u)?.length??0]))}}function S(a,r){return[...(0,d.sn)(a,r)].flatMap(([m,u])=>m===void 0?[]:p(m,u))}function x(a){const r=({severity:u})=>d.Xt.indexOf(u),m=({severity:u})=>+(u==="info");return[...(0,d.sn)(
a,({rule:u,severity:c})=>`${c} ${u}`).values()].map(u=>{const{rule:c,severity:M}=u[0];return{rule:c,severity:M,findings:u.length,subjects:(0,d.pn)(u.map(({subject:k})=>k)).length,points:(0,d.fn)(u.map(
({points:k})=>k)),fixable:u.filter(({fix:k})=>k?.safe).length}}).sort((u,c)=>m(u)-m(c)||c.subjects-u.subjects||c.findings-u.findings||r(u)-r(c)||(0,d.on)(u.rule,c.rule))}function $(a){const r=a.subjects.
flatMap(m=>(0,w.i)(a,m).filter(({rule:u,key:c})=>c!==""&&(u==="skill-overlap"||u==="skill-duplicate")).map(({rule:u,key:c})=>({subject:m,other:c,isDuplicate:u==="skill-duplicate"})));return r.sort((m,u)=>Number(
u.isDuplicate)-Number(m.isDuplicate)),[...(0,d.sn)(r,({subject:m,other:u})=>[m.repository,...[m.name,u].sort()].join("\0")).values()].flatMap(m=>m.slice(0,1))}function b(a,r){const m=r.flatMap(({rubrics:l})=>l?.[a]??
[]),[u,...c]=(0,d.pn)(m.map(l=>l.max));if(u===void 0)return;const M=l=>l.max>0?100*l.score/l.max:0,k=(0,d.sn)(m.toSorted((l,B)=>M(B)-M(l)),({label:l})=>l);return{id:a,subjects:m.length,average:(0,g.t)(
m.map(c.length>0?M:({score:l})=>l)),max:c.length>0?100:u,labels:[...k].flatMap(([l,B])=>l===void 0?[]:{label:l,subjects:B.length}),hasProxy:m.some(({proxy:l})=>l)}}}),3507:(function(G,L,A){A.d(L,{a:function(){
return f},i:function(){return C},n:function(){return R},r:function(){return i},t:function(){return w}});var d=A(3734),g=A(2765);const w="* rests on a proxy of ours where the rubric asks for a model's \
judgement.";function f({subjects:_}){return d.Yt.filter(y=>_.some(({rubrics:p})=>p?.[y]))}function i({subjects:_}){return _.some(({rubrics:y={}})=>Object.values(y).some(({proxy:p,dimensions:S})=>p??S.
some(x=>x.proxy)))}function R({base:_,rubrics:y},p){const[S,x]=[_?.rubrics?.[p],y?.[p]];return`${S&&(0,g.s)(S)!==(0,g.s)(x)?`${(0,g.s)(S)} \u2192 `:""}${(0,g.s)(x)}${j(x)}`}function C(_){return d.Yt.flatMap(
y=>{const p=_.rubrics?.[y];if(!p)return[];const S=new Map(_.base?.rubrics?.[y]?.criteria.map($=>[$.id,$])),x=p.criteria.flatMap($=>{const b=S.get($.id);if(!(0,d.Nt)($)&&!(b&&(0,d.Nt)(b)))return[];const a=b&&
(0,d.Nt)(b)!==(0,d.Nt)($)?"now ":"",{reason:r,help:m}=$;return{id:$.id+j($),mark:a+W($),reason:r,help:m}});return{id:y,outcome:R(_,y),summary:I(p),rows:x}})}function I({terms:_,dimensions:y}){const p=y.
filter(({max:S})=>S>0);return[Object.entries(_).map(([S,x])=>`${S.replaceAll("_"," ")}: ${x}`).join("; "),p.map(S=>`${S.name}${j(S)} ${S.score}/${S.max}`).join(", ")].filter(Boolean)}function W({result:_,
score:y,max:p,label:S}){const x=[S,y===void 0?"":p?`${y}/${p}`:y<0?`\u2212${-y}`:""].filter(Boolean).join(", ");return x?`${_} (${x})`:_}function j(_){return _?.proxy?"*":""}}),7595:(function(G,L,A){A.
r(L),A.d(L,{_:function(){return p},a:function(){return sn},c:function(){return on},d:function(){return z},f:function(){return B},g:function(){return y},h:function(){return W},i:function(){return un},l:function(){
return rn},m:function(){return Y},n:function(){return xn},o:function(){return ln},p:function(){return c},r:function(){return an},s:function(){return cn},t:function(){return dn},u:function(){return V},
v:function(){return $}});var d=A(2572),g=A(3734),w=A(2765),f=A(576),i=A(5839),R=A(3507);const C=50,I=3,W={error:"\u274C",warning:"\u26A0\uFE0F",info:"\u{1F4A1}"};function j({path:n,line:t},{fileUrl:e}){
return(0,f.i)((0,f.t)(`${n}:${t}`),e?.(n,t))}function _(n){return(0,f.i)((0,f.a)(n),(0,g.$)(n))}function y({severity:n,rule:t,points:e,fix:s}){const o=(0,f.t)(s?.safe?"skill-audit fix":"skill-audit fi\
x --unsafe");return[`${n} ${_(t)}`,e>0?`\u2212${(0,g.gn)(e,"point")}`:"",s?`fixable with ${(0,f.i)(o,`${g.Z}/blob/v1/docs/getting-started.md#installing-the-command`)}`:""].filter(Boolean)}function p(n,t){
const{severity:e,message:s,help:o,status:h}=n,v=[j(n,t),h,...y(n)];return`${W[e]} ${(0,f.a)(s)}<br>**Fix:** ${(0,f.a)(o)}<br><sub>${v.filter(Boolean).join(" \xB7 ")}</sub>`}function*S(n,t){for(const[e,
s]of(0,w.o)(n.subjects).entries()){const o=(0,w.i)(n,s),h=(0,w.u)(o).map(v=>p(v,t));yield(0,i.a)(x(s,o),(0,i.r)(h,C),!s.passed&&e<I)}}function x({grade:n,score:t,name:e,path:s},o){return`<b>${n} ${t}<\
/b> \xB7 ${e===s?"":`${(0,f.r)(e)} \xB7 `}<code>${(0,f.r)(s)}</code> \xB7 ${(0,w.c)(o)}`}function $({fixed:n}){const t=(0,w.u)(n).map(({path:e,message:s,rule:o})=>`${(0,f.t)(e)}: ${(0,f.a)(s)} <sub>${_(
o)}</sub>`);return(0,i.a)(`Fixed: ${(0,w.c)(n)}`,(0,i.r)(t,C))}function b({silenced:n},t){const e=n.map(s=>`${j(s,t)} ${_(s.rule)}: ${(0,f.a)(s.reason)}`);return(0,i.a)(`${(0,g.gn)(n.length,"finding")}\
 silenced`,(0,i.r)(e,C))}function a({skipped:n}){const t=n.map(({path:e,reason:s})=>`${(0,f.t)(e)}: ${(0,f.a)(s)}`);return(0,i.a)(`${(0,g.gn)(n.length,"path")} skipped`,(0,i.r)(t,C))}const r=40,m=5,u={
A:"\u{1F7E2}",B:"\u{1F7E2}",C:"\u{1F7E1}",D:"\u{1F7E0}",F:"\u{1F534}"};function c(n){const t=n.failures.filter(({kind:o})=>o!=="grade").map(({message:o})=>(0,f.a)(o)),e=n.notices.map(o=>`> [!NOTE]
> ${(0,f.a)(o)}`),s=`## ${n.passed?"\u2705 skill-audit passed":"\u274C skill-audit failed"}`;return(0,i.n)(s,[(0,w.l)(n),M(n)].join(" ").trim(),(0,i.r)(t,10),...e.slice(0,10))}function M({comparedWith:n,
findings:t,fixed:e}){if(n!=="base")return"";const s=(0,w.c)(t.filter(({status:v})=>v==="new"),["error","warning"]),o=(0,w.c)(e,["error","warning"]),h=[s&&`adds ${s}`,o&&`fixes ${o}`].filter(Boolean);return h.
length===0?"":`This change ${h.join(s.includes(" and ")?", and ":" and ")}.`}function k({grade:n,score:t}){return`${u[n]}&nbsp;**${n}**&nbsp;${t}`}function l({name:n,path:t},{fileUrl:e}){return e?(0,f.
i)((0,f.a)(n),e(t)):(0,f.t)(t)}function B(n,t,e=r){const s=n.comparedWith!==void 0,o=(E,D,O,P,K="")=>s?[E,D,O,P,K]:[E,D,P,K],h=(0,w.a)(n.subjects).flatMap(({plugin:E,lowest:D,subjects:O})=>{const P=E!==
void 0&&O.length>1,K=O.map(N=>o(`${P?"&emsp;":""}${l(U(N,P),t)}${N.affected?" (not edited)":""}`,N.kind==="plugin"?"manifest":N.kind,N.base?`${N.base.grade}&nbsp;${N.base.score}`:"new",k(N),F(n,N)));return P?
[o(`**${(0,f.a)(E.name)}**`,"plugin","",k(D),"lowest of these parts"),...K]:K}),v=n.removed.map(({name:E,kind:D,grade:O,score:P})=>o((0,f.a)(E),D,`${O}&nbsp;${P}`,"removed"));return(0,i.c)(o("Subject",
"Kind","Before",s?"After":"Grade","Findings"),[...h,...v],e)}function U(n,t){return!t||n.kind!=="plugin"?n:{...n,name:(0,g.en)(n.path)}}function F(n,t){const e=(0,w.i)(n,t),s=(0,w.c)(e.filter(({status:v})=>v===
"existing"),["error","warning"]),o=(0,w.c)(e.filter(({status:v})=>v!=="existing")),h=t.safety==="allow"?"":`**safety: ${t.safety}**`;return[!t.passed&&"**fails**",h,o,s&&`${s} from before`].filter(Boolean).
join(" \xB7 ")||"\u2013"}function Y(n,t){const e=new Set(n.failures.filter(({kind:o})=>o==="grade").map(({subject:o})=>o)),s=(0,w.o)(n.subjects.filter(({path:o})=>e.has(o))).slice(0,m).flatMap(o=>{const h=(0,d.
o)(n,o);return h?`Mend ${(0,g.yn)((0,g.pn)(h.findings.map(({rule:v})=>_(v))))}, and ${l(o,t)} reaches **${h.reaches.grade}**.`:[]});return(0,i.r)(s)}function mn({subjects:n},t){const e=(0,w.o)(n).flatMap(
({loads:s,...o})=>{if(!s)return[];const h=s.filter(E=>!E.loads).map(({host:E,reason:D=""})=>`**${E}**: ${(0,f.a)(D)}`),v=s.filter(E=>E.loads).map(({host:E})=>E);return[[l(o,t),v.join(", ")||"\u2013",h.
join("<br>")||"\u2013"]]});return(0,i.a)("Where each skill loads",(0,i.c)(["Skill","Loads on","Does not load on"],e,r))}const J=20,nn=10,tn={hook:"hook","load-command":"command run at load time","mcp-\
server":"MCP server",tool:"pre-approved tool",network:"network host",script:"executable script","model-invocation":"model invocation"};function z(n,t){return[gn(n,t),pn(n),_n(n,t)]}function gn(n,t){const e=new Map(
[...n.removed,...n.subjects].map(({path:O,name:P})=>[O,P])),s=Object.keys(tn),o=new Set(n.subjects.filter(({base:O})=>O).map(({path:O})=>O)),h=n.capabilities.filter(({kind:O,subject:P})=>O!=="model-in\
vocation"||o.has(P)).toSorted((O,P)=>+(O.change==="removed")-+(P.change==="removed")||s.indexOf(O.kind)-s.indexOf(P.kind)),v=[...(0,g.sn)(h,$n).values()].map(O=>{const[{subject:P,kind:K,change:N}]=O;return[
N==="added"?"\u2795&nbsp;added":"\u2796&nbsp;removed",tn[K],hn(O),l({path:P,name:e.get(P)??P},t)]}),E=n.scope==="changed"&&n.comparedWith&&(0,w.t)(n),D=E?`Context cost, in estimated tokens: ${E}.`:"";
return v.length===0?D:(0,i.s)(n.comparedWith==="base"?"What this change grants":"Capabilities gained and lost",(0,i.c)(["Change","Capability","Value","In"],v,J),D)}function $n(n){const{subject:t,kind:e,
change:s}=n;return e==="script"||e==="network"?`${s} ${e} ${t}`:n}function hn(n){const t=n.slice(0,nn).map(({kind:s,value:o})=>s==="model-invocation"?(0,f.a)(o):(0,f.t)((0,g.xn)(o,160))),e=n.length-nn;
return t.join(", ")+(e>0?` and ${(0,g.vn)(e)} more`:"")}function pn({routingRegressions:n}){const t=n.map(({prompt:s,from:o,to:h})=>[(0,f.a)((0,g.xn)(s,160)),(0,f.a)(o),h===null?"no skill":(0,f.a)(h)]),
e=t.length>0?"These test prompts reached their own skill on the base. This is a lexical estimate of a model\u2019s choice.":"";return(0,i.s)("Routing regressions",e,(0,i.c)(["Prompt","Reached","Now re\
aches"],t,J))}function _n({addedSilencers:n},t){const e=n.map(o=>{const h=o.configEntry===void 0?"":" **Not applied until merged.**";return`${j(o,t)} silences ${_(o.rule)}: ${(0,f.a)(o.reason)}${h}`}),
s=n.flatMap(({configEntry:o})=>o?.split(`
`).slice(1)??[]).slice(0,80).map(o=>(0,g.m)(o).replace(/[<@]/g,h=>`\\x${h.charCodeAt(0).toString(16)}`));return(0,i.s)("Silencers that this change adds",(0,i.r)(e,J),s.length>0?(0,i.n)("A change canno\
t silence its own errors or security findings. A maintainer who agrees can merge this into the config first:",(0,f.n)(["silence:",...s].join(`
`),"yaml")):"")}const bn=40,vn=15;function V(n,t){const e=(0,R.a)(n),s=(0,w.o)(n.subjects).filter(({rubrics:h})=>e.some(v=>h?.[v])),o=s.map(h=>[l(h,t),...e.map(v=>(0,f.a)((0,R.n)(h,v)))]);return[(0,i.
s)("Published rubrics",(0,i.c)(["Subject",...e],o,bn),(0,R.r)(n)?(0,f.a)(R.t):""),...s.slice(0,vn).map(wn)]}function wn(n){const t=(0,R.i)(n).map(({id:e,outcome:s,summary:o,rows:h})=>(0,i.n)(`**${e}**\
: ${(0,f.a)(s)}`,o.map(f.a).join("<br>"),(0,i.c)(["Criterion","Result","Why","To meet it"],h.map(({id:v,mark:E,reason:D,help:O=""})=>[(0,f.t)(v),(0,f.a)(E),(0,f.a)(D),(0,f.a)(O)]))));return(0,i.a)(`Cr\
iteria that ${(0,f.r)(n.name)} misses`,(0,i.n)(...t))}const X=10,Q=50,Z=3,en=200,Mn=24;function sn(n,{whole:t,trend:e}){const s=e?.averageBefore===void 0?"":` (${(0,d.i)(t.average-e.averageBefore)})`,
o=(0,w.r)(n)>0?`, with ${(0,g.vn)((0,w.r)(n))} excused as low before`:"",h=[`**${(0,d.n)(t)}%** (${(0,g.vn)(t.passing)} of ${(0,g.vn)(t.subjects.length)}${o})`,`**${t.average}**${s}`,k(t.lowest),(0,w.
c)(n.findings)||"none"];return(0,i.c)(["Passing","Average score","Lowest","Findings"],[h])}function Sn({whole:n}){const t=g.qt.map(e=>{const s=n.grades[e],o="\u2588".repeat(Math.ceil(Mn*s/n.subjects.length));
return[`**${e}**`,(0,g.vn)(s),o]});return(0,i.c)(["Grade","Subjects","Share"],t)}function on(n,{trend:t},e,s=X){if(!t)return"";const{regressed:o,improved:h,appeared:v,went:E,newFindings:D}=t,O=Object.
entries({regressed:o,improved:h,appeared:v,went:E}).filter(([,{length:T}])=>T>0),P=[O.length===0?"No score changed.":`${(0,g.yn)(O.map(([T,{length:Tn}])=>`**${(0,g.vn)(Tn)} ${T}**`))}.`,D.length>0&&`N\
ew: ${(0,w.c)(D)}.`,n.fixed.length>0&&`Fixed: ${(0,w.c)(n.fixed)}.`],K=T=>[l(T,e),k(T.base),k(T)],N=T=>(0,d.r)(n,T).slice(0,Z).map(_).join(", ")||"\u2013";return(0,i.s)((0,d.a)(n),P.filter(Boolean).join(
" "),(0,i.c)(["Regressed","Before","Now","New findings"],o.map(T=>[...K(T),N(T)]),s),(0,i.a)("Improved",(0,i.c)(["Subject","Before","Now"],h.map(K),s)),(0,i.a)("Appeared",(0,i.c)(["Subject","Grade"],v.
map(T=>[l(T,e),k(T)]),s),v.some(({passed:T})=>!T)),(0,i.a)("Went",(0,i.c)(["Subject","Last grade"],E.map(T=>[(0,f.t)(T.path),k(T)]),s)))}function rn({wins:n},t,e=X){const s=n.slice(0,e).map(({subject:o,
findings:h,reaches:v,isAutomatic:E})=>[l(o,t),k(o),k(v),E?`Run ${(0,f.t)("skill-audit fix")}.`:(0,g.pn)(h.map(({help:D})=>(0,f.a)((0,g.xn)(D,en)))).join("<br>")]);return(0,i.s)("Quickest wins",(0,i.c)(
["Subject","Now","Reaches","How"],s))}const an=["Subject","Grade","Worst finding"];function cn(n,t,e){const[s,...o]=(0,w.i)(n,t),h=o.length>0?` and ${(0,g.vn)(o.length)} more`:"",v=s?`${W[s.severity]}\
 ${(0,f.a)((0,g.xn)(s.message,en))} <sub>${_(s.rule)}${h}</sub>`:"\u2013";return[l(t,e),k(t),v]}function yn(n,{worst:t},e){const s=t.slice(0,X).map(o=>cn(n,o,e));return(0,i.s)("Worst subjects",(0,i.c)(
an,s))}function un({faults:n},t=X){const e=n.map(({rule:s,severity:o,subjects:h,findings:v,points:E,fixable:D})=>[`${W[o]} ${_(s)}`,...[h,v,E].map(g.vn),D>0?(0,g.vn)(D):"\u2013"]);return(0,i.s)("Commo\
nest faults",(0,i.c)(["Rule","Subjects","Findings","Points lost","Safe fixes"],e,t))}const q=["Lowest","Average","Passing"];function H({name:n,lowest:t,average:e,passing:s,subjects:o}){return[`**${(0,f.
a)(n)}**`,k(t),String(e),`${(0,g.vn)(s)} of ${(0,g.vn)(o.length)}`]}function En({kinds:n}){return(0,i.s)("By kind",(0,i.c)(["Kind",...q],n.map(H),Q))}function ln({repositories:n},t=Q){return(0,i.s)("B\
y repository",(0,i.c)(["Repository",...q],n.map(H),t))}function On({plugins:n},t){const e=v=>{const E=v.subjects.filter(({grade:O,passed:P})=>O!=="A"||!P),D=E.length-Z;return[H(v),...E.slice(0,Z).map(
O=>[`&emsp;${l(O,t)}`,k(O),"",""]),...D>0?[[`&emsp;\u2026and ${(0,g.vn)(D)} more below A`,"","",""]]:[]]},s=["Plugin",...q],o=n.filter(({lowest:v})=>v.grade!=="A"||!v.passed).slice(0,X),h=n.filter(v=>!o.
includes(v));return(0,i.s)("By plugin",(0,i.c)(s,o.flatMap(e)),(0,i.a)((0,g.gn)(h.length,o.length>0?"more plugin":"plugin"),(0,i.c)(s,h.map(H),Q)))}function An({overlaps:n},t){const e=n.map(({subject:s,
other:o,isDuplicate:h})=>`${l(s,t)} ${h?"duplicates":"competes with"} ${(0,f.t)(o)}`);return(0,i.s)("Overlapping skills",(0,i.r)(e,X))}function jn(n,{cost:t,costliest:e,trend:s},o){if(t.always+t.onUse===
0)return"";const h=s&&(0,w.t)(n),v=e.slice(0,X).map(E=>[l(E,o),(0,g.vn)(E.tokens?.always??0),(0,g.vn)(E.tokens?.onUse??0)]);return(0,i.s)("Context cost",`With everything installed, names and descripti\
ons put an estimated **${(0,g.gn)(t.always,"token")}** in every conversation. Bodies add ${(0,g.vn)(t.onUse)} on use, and bundled files ${(0,g.vn)(t.onDemand)} on demand.`+(h?` Change: ${h}.`:""),(0,i.
a)("The costliest descriptions",(0,i.c)(["Subject","Always loaded","On use"],v)))}function kn({rubrics:n}){const t=n.map(({id:s,subjects:o,average:h,max:v,labels:E,hasProxy:D})=>[`${s}${D?"\\*":""}`,(0,g.
vn)(o),`${h} of ${v}`,E.slice(0,X).map(({label:O,subjects:P})=>`${(0,f.r)(O)}:&nbsp;${(0,g.vn)(P)}`).join(" \xB7 ")||"\u2013"]),e=n.some(({hasProxy:s})=>s)?"<sub>\\* Rests in part on a proxy for a mode\
l\u2019s judgement.</sub>":"";return(0,i.s)("Published rubrics",(0,i.n)((0,i.c)(["Rubric","Subjects","Average","Results"],t),e))}var xn=(0,g.wn)({renderSummary:()=>dn});const Dn=15,fn=100;function dn(n,t={}){
const e=n.scope==="all"?(0,d.t)(n):void 0;return(0,i.i)([c(n),...t.notes??[],...e?Bn(n,e,t):Pn(n,t),n.findings.length+n.fixed.length>0?"### Findings":"",...Rn(n,t),$(n),mn(n,t),b(n,t),a(n)],t.maxBytes??
1e6)}function Pn(n,t){return[B(n,t),Y(n,t),...z(n,t),...V(n,t)]}function Bn(n,t,e){const s=n.subjects.length<=Dn;return[sn(n,t),s?B(n,e):Sn(t),on(n,t,e),rn(t,e),s?"":yn(n,t,e),un(t),...z(n,e),ln(t),t.
kinds.length>1?En(t):"",s?"":On(t,e),An(t,e),jn(n,t,e),...s?V(n,e):[kn(t)]]}function Rn(n,t){const e=[];for(const s of S(n,t))if(s!==""){if(n.scope==="all"&&e.length===fn)return[...e,`_These are the ${fn}\
 lowest subjects with findings. The HTML and JSON reports have them all._`];e.push(s)}return e}}),2765:(function(G,L,A){A.d(L,{a:function(){return W},c:function(){return f},i:function(){return R},l:function(){
return j},n:function(){return w},o:function(){return I},r:function(){return _},s:function(){return x},t:function(){return S},u:function(){return C}});var d=A(3734),g=A(3952);function w($,b){return $.filter(
a=>a.severity===b).length}function f($,b=d.Xt){const a=b.map(r=>[w($,r),r==="info"?"note":r]);return(0,d.yn)(a.filter(([r])=>r>0).map(([r,m])=>(0,d.gn)(r,m)))}const i=(0,d.un)($=>(0,d.sn)($.findings,({
subject:b})=>b));function R($,{path:b}){return i($).get(b)??[]}function C($){const b=({severity:a,status:r})=>d.Xt.indexOf(a)*2+(r==="existing"?1:0);return $.toSorted((a,r)=>b(a)-b(r)||r.points-a.points)}
function I($){return $.toSorted((b,a)=>Number(b.passed)-Number(a.passed)||b.score-a.score||(0,d.on)(b.path,a.path))}function W($){return[...(0,d.sn)(I($),({plugin:b,path:a})=>b?`${b.root}/`:a).values()].
map(b=>{const a=(0,g.n)(b);return{plugin:a.plugin,lowest:a,subjects:b}})}function j($){const{subjects:b,failures:a,minGrade:r,repositories:m}=$,u=m?"the repository's minimum grade":`the minimum grade \
(${r})`,c=U=>new Set(a.filter(F=>F.kind===U).map(({subject:F})=>F)).size,M=U=>b.length===1?"the subject":`${(0,d.vn)(U)} of ${(0,d.gn)(b.length,"subject")}`,k=(U,F,Y)=>`${M(U)} ${U===1?F:Y}`,l=[c("inc\
omplete")>0&&"the audit is incomplete",c("config")>0&&"the change breaks the config",c("grade")>0&&`${k(c("grade"),"is","are")} below ${u}`,c("rubric")>0&&`${k(c("rubric"),"falls","fall")} short of a \
rubric's gate`,c("capability")>0&&`${k(c("capability"),"gains","gain")} a capability that the config forbids`].filter(U=>U!==!1),B=l.length>0?(0,d.yn)(l):y($);return`${B.charAt(0).toUpperCase()}${B.slice(
1)}.`}function _({subjects:$,minGrade:b}){return $.filter(({passed:a,grade:r,base:m})=>a&&r>b&&(m?.grade??"A")>b).length}function y($){const{subjects:b,minGrade:a,grade:r,scope:m,removed:u,repositories:c}=$;
if(r===null&&u.length>0)return`the change only removes ${(0,d.gn)(u.length,"subject")}`;if(r===null)return m==="changed"?"the change touches no skill, plugin, hook or arc":"no subject is in scope";const M=`${(0,d.
gn)(b.length,"subject")} audited; the ${b.length===1?"":"lowest "}grade is ${r}`;return c?`${M}, and each repository passes its own gate`:a==="F"?`${M}, and no minimum is set`:_($)>0?`${M}, and whatev\
er is below ${a} was so before`:`${M} (minimum ${a})`}function p({subjects:$,removed:b}){const a=r=>(0,d.fn)($.map(({tokens:m,base:u})=>(m?.[r]??0)-(u?.tokens?.[r]??0)))-(0,d.fn)(b.map(({tokens:m})=>m?.[r]??
0));return{always:a("always"),onUse:a("onUse")}}function S($){const{always:b,onUse:a}=p($),r=m=>`${m<0?"\u2212":"+"}${(0,d.vn)(Math.abs(m))}`;return[b!==0&&`${r(b)} always loaded`,a!==0&&`${r(a)} on u\
se`].filter(Boolean).join(", ")}function x($){return $?$.label?`${$.label} (${$.score}/${$.max})`:`${$.score}/${$.max}`:"\u2013"}})};
