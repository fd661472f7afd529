"use strict";exports.id=198,exports.ids=[198],exports.modules={3262:(function(N,C,r){r.d(C,{_:function(){return $}});function $({result:M}){return M==="fail"||M==="partial"}}),3831:(function(N,C,r){r.d(C,{G8:function(){
return u},TP:function(){return M},iR:function(){return D}});var $=r(5478);function M(f){return Math.round(f*10)/10}function u(f){return Math.round(10*(0,$.cz)(f)/f.length)/10}function D(f){return f.reduce(
(P,v)=>v.score<P.score?v:P)}}),180:(function(N,C,r){r.d(C,{$h:function(){return a},Fx:function(){return d},Nx:function(){return m},Pl:function(){return c},Ud:function(){return L},X0:function(){return T},
Ye:function(){return R},ew:function(){return W},g1:function(){return Q},nC:function(){return t},nS:function(){return I},pD:function(){return x},pE:function(){return o},xW:function(){return e}});var $=r(
5478),M=r(7063),u=r(7522),D=r(4707),f=r(6900),P=r(1601),v=r(9587),h=r(8834),E=r(3960),i=r(4634);const _=10,g=50,l=3,s=200,n=24;function c(A,{whole:p,trend:U}){const B=U?.averageBefore===void 0?"":` (${(0,P.
x8)(p.average-U.averageBefore)})`,y=(0,f.Z1)(A)>0?`, with ${(0,u.ZV)((0,f.Z1)(A))} excused as low before`:"",K=[`**${(0,D.h)(p)}%** (${(0,u.ZV)(p.passing)} of ${(0,u.ZV)(p.subjects.length)}${y})`,`**${p.
average}**${B}`,(0,E.Gm)(p.lowest),(0,f.N4)(A.findings)||"none"];return(0,i.tp)(["Passing","Average score","Lowest","Findings"],[K])}function m({whole:A}){const p=M.F4.map(U=>{const B=A.grades[U],y="\u2588".
repeat(Math.ceil(n*B/A.subjects.length));return[`**${U}**`,(0,u.ZV)(B),y]});return(0,i.tp)(["Grade","Subjects","Share"],p)}function t(A,{trend:p},U,B=_){if(!p)return"";const{regressed:y,improved:K,appeared:S,
went:w,newFindings:F}=p,G=Object.entries({regressed:y,improved:K,appeared:S,went:w}).filter(([,{length:b}])=>b>0),V=[G.length===0?"No score changed.":`${(0,u.c3)(G.map(([b,{length:z}])=>`**${(0,u.ZV)(
z)} ${b}**`))}.`,F.length>0&&`New: ${(0,f.N4)(F)}.`,A.fixed.length>0&&`Fixed: ${(0,f.N4)(A.fixed)}.`],Z=b=>[(0,E.pF)(b,U),(0,E.Gm)(b.base),(0,E.Gm)(b)],Y=b=>(0,P.cZ)(A,b).slice(0,l).map(h.lN).join(", ")||
"\u2013";return(0,i.uW)((0,P.rU)(A),V.filter(Boolean).join(" "),(0,i.tp)(["Regressed","Before","Now","New findings"],y.map(b=>[...Z(b),Y(b)]),B),(0,i.TM)("Improved",(0,i.tp)(["Subject","Before","Now"],
K.map(Z),B)),(0,i.TM)("Appeared",(0,i.tp)(["Subject","Grade"],S.map(b=>[(0,E.pF)(b,U),(0,E.Gm)(b)]),B),S.some(({passed:b})=>!b)),(0,i.TM)("Went",(0,i.tp)(["Subject","Last grade"],w.map(b=>[(0,v.aY)(b.
path),(0,E.Gm)(b)]),B)))}function o({wins:A},p,U=_){const B=A.slice(0,U).map(({subject:y,findings:K,reaches:S,isAutomatic:w})=>[(0,E.pF)(y,p),(0,E.Gm)(y),(0,E.Gm)(S),w?`Run ${(0,v.aY)("skill-audit fix")}\
.`:(0,$.Am)(K.map(({help:F})=>(0,v.Qq)((0,u.ml)(F,s)))).join("<br>")]);return(0,i.uW)("Quickest wins",(0,i.tp)(["Subject","Now","Reaches","How"],B))}const a=["Subject","Grade","Worst finding"];function e(A,p,U){
const[B,...y]=(0,f.Is)(A,p),K=y.length>0?` and ${(0,u.ZV)(y.length)} more`:"",S=B?`${h.ru[B.severity]} ${(0,v.Qq)((0,u.ml)(B.message,s))} <sub>${(0,h.lN)(B.rule)}${K}</sub>`:"\u2013";return[(0,E.pF)(p,
U),(0,E.Gm)(p),S]}function d(A,{worst:p},U){const B=p.slice(0,_).map(y=>e(A,y,U));return(0,i.uW)("Worst subjects",(0,i.tp)(a,B))}function T({faults:A},p=_){const U=A.map(({rule:B,severity:y,subjects:K,
findings:S,points:w,fixable:F})=>[`${h.ru[y]} ${(0,h.lN)(B)}`,...[K,S,w].map(u.ZV),F>0?(0,u.ZV)(F):"\u2013"]);return(0,i.uW)("Commonest faults",(0,i.tp)(["Rule","Subjects","Findings","Points lost","Sa\
fe fixes"],U,p))}const O=["Lowest","Average","Passing"];function j({name:A,lowest:p,average:U,passing:B,subjects:y}){return[`**${(0,v.Qq)(A)}**`,(0,E.Gm)(p),String(U),`${(0,u.ZV)(B)} of ${(0,u.ZV)(y.length)}`]}
function I({kinds:A}){return(0,i.uW)("By kind",(0,i.tp)(["Kind",...O],A.map(j),g))}function W({repositories:A},p=g){return(0,i.uW)("By repository",(0,i.tp)(["Repository",...O],A.map(j),p))}function R({
plugins:A},p){const U=S=>{const w=S.subjects.filter(({grade:G,passed:V})=>G!=="A"||!V),F=w.length-l;return[j(S),...w.slice(0,l).map(G=>[`&emsp;${(0,E.pF)(G,p)}`,(0,E.Gm)(G),"",""]),...F>0?[[`&emsp;\u2026an\
d ${(0,u.ZV)(F)} more below A`,"","",""]]:[]]},B=["Plugin",...O],y=A.filter(({lowest:S})=>S.grade!=="A"||!S.passed).slice(0,_),K=A.filter(S=>!y.includes(S));return(0,i.uW)("By plugin",(0,i.tp)(B,y.flatMap(
U)),(0,i.TM)((0,u.U9)(K.length,y.length>0?"more plugin":"plugin"),(0,i.tp)(B,K.map(j),g)))}function L({overlaps:A},p){const U=A.map(({subject:B,other:y,isDuplicate:K})=>`${(0,E.pF)(B,p)} ${K?"duplicat\
es":"competes with"} ${(0,v.aY)(y)}`);return(0,i.uW)("Overlapping skills",(0,i.e5)(U,_))}function x(A,{cost:p,costliest:U,trend:B},y){if(p.always+p.onUse===0)return"";const K=B&&(0,f.H_)(A),S=U.slice(
0,_).map(w=>[(0,E.pF)(w,y),(0,u.ZV)(w.tokens?.always??0),(0,u.ZV)(w.tokens?.onUse??0)]);return(0,i.uW)("Context cost",`With everything installed, names and descriptions put an estimated **${(0,u.U9)(p.
always,"token")}** in every conversation. Bodies add ${(0,u.ZV)(p.onUse)} on use, and bundled files ${(0,u.ZV)(p.onDemand)} on demand.`+(K?` Change: ${K}.`:""),(0,i.TM)("The costliest descriptions",(0,i.
tp)(["Subject","Always loaded","On use"],S)))}function Q({rubrics:A}){const p=A.map(({id:B,subjects:y,average:K,max:S,labels:w,hasProxy:F})=>[`${B}${F?"\\*":""}`,(0,u.ZV)(y),`${K} of ${S}`,w.slice(0,_).
map(({label:G,subjects:V})=>`${(0,v.qy)(G)}:&nbsp;${(0,u.ZV)(V)}`).join(" \xB7 ")||"\u2013"]),U=A.some(({hasProxy:B})=>B)?"<sub>\\* Rests in part on a proxy for a model\u2019s judgement.</sub>":"";return(0,i.
uW)("Published rubrics",(0,i.Bv)((0,i.tp)(["Rubric","Subjects","Average","Results"],p),U))}}),5744:(function(N,C,r){r.d(C,{g:function(){return g}});var $=r(5478),M=r(7522),u=r(6900),D=r(5115),f=r(9587),
P=r(8834),v=r(3960),h=r(4634);const E=20,i=10,_={hook:"hook","load-command":"command run at load time","mcp-server":"MCP server",tool:"pre-approved tool",network:"network host",script:"executable scri\
pt","model-invocation":"model invocation"};function g(t,o){return[l(t,o),c(t),m(t,o)]}function l(t,o){const a=new Map([...t.removed,...t.subjects].map(({path:W,name:R})=>[W,R])),e=Object.keys(_),d=new Set(
t.subjects.filter(({base:W})=>W).map(({path:W})=>W)),T=t.capabilities.filter(({kind:W,subject:R})=>W!=="model-invocation"||d.has(R)).toSorted((W,R)=>+(W.change==="removed")-+(R.change==="removed")||e.
indexOf(W.kind)-e.indexOf(R.kind)),O=[...(0,$.$z)(T,s).values()].map(W=>{const[{subject:R,kind:L,change:x}]=W;return[x==="added"?"\u2795&nbsp;added":"\u2796&nbsp;removed",_[L],n(W),(0,v.pF)({path:R,name:a.
get(R)??R},o)]}),j=t.scope==="changed"&&t.comparedWith&&(0,u.H_)(t),I=j?`Context cost, in estimated tokens: ${j}.`:"";return O.length===0?I:(0,h.uW)(t.comparedWith==="base"?"What this change grants":"\
Capabilities gained and lost",(0,h.tp)(["Change","Capability","Value","In"],O,E),I)}function s(t){const{subject:o,kind:a,change:e}=t;return a==="script"||a==="network"?`${e} ${a} ${o}`:t}function n(t){
const o=t.slice(0,i).map(({kind:e,value:d})=>e==="model-invocation"?(0,f.Qq)(d):(0,f.aY)((0,M.ml)(d,160))),a=t.length-i;return o.join(", ")+(a>0?` and ${(0,M.ZV)(a)} more`:"")}function c({routingRegressions:t}){
const o=t.map(({prompt:e,from:d,to:T})=>[(0,f.Qq)((0,M.ml)(e,160)),(0,f.Qq)(d),T===null?"no skill":(0,f.Qq)(T)]),a=o.length>0?"These test prompts reached their own skill on the base. This is a lexical\
 estimate of a model\u2019s choice.":"";return(0,h.uW)("Routing regressions",a,(0,h.tp)(["Prompt","Reached","Now reaches"],o,E))}function m({addedSilencers:t},o){const a=t.map(O=>{const j=O.configEntry===
void 0?"":" **Not applied until merged.**";return`${(0,P.aE)(O,o)} silences ${(0,P.lN)(O.rule)}: ${(0,f.Qq)(O.reason)}${j}`}),d=t.flatMap(({configEntry:O})=>O?.split(`
`).slice(1)??[]).slice(0,E*4).map(O=>(0,D.jQ)(O).replace(/[<@]/g,j=>`\\x${j.charCodeAt(0).toString(16)}`));return(0,h.uW)("Silencers that this change adds",(0,h.e5)(a,E),d.length>0?(0,h.Bv)("A change \
cannot silence its own errors or security findings. A maintainer who agrees can merge this into the config first:",(0,f.EU)(["silence:",...d].join(`
`),"yaml")):"")}}),9587:(function(N,C,r){r.d(C,{EU:function(){return _},Qq:function(){return v},aY:function(){return i},nf:function(){return g},qy:function(){return E}});var $=r(5115);const M="\u2060",
u=/((?<=^|[ "(])https?:\/\/[\w./:?=&%+~#-]{0,300}[\w/]|(?<=(?:^|[ "(])@?)\w[\w./-]{0,100}@\d(?:[\w.-]{0,40}\w)?)(?=[.,:;]?(?:$|[ ")]))/;function D(l){return(0,$.jQ)(l.replace(/[\t\n\r]+/g," "))}function f(l){
return l.replace(/@(?=[\w-])|#(?=\d)|\bGH-(?=\d)|:(?=\/\/|[\w+-]+:)|\bwww(?=\.)/gi,`$&${M}`)}function P(l){return{"&":"&amp;","<":"&lt;",">":"&gt;"}[l]??`&#${l.charCodeAt(0)};`}function v(l){return D(
l).trim().split(u).map((n,c)=>c%2===0?h(n):`\`${n}\``).join("").replace(/^[-+=#]|(?<=^\d+)[.)]/,"\\$&")}function h(l){return f(l).replace(/[&<>|]/g,P).replace(/[\\`*_~[\]$]/g,"\\$&")}function E(l){return f(
D(l)).replace(/[&<>"|\\`*_~[\]$]/g,P)}function i(l){const s=D(l).trim();return s===""||/[`|<@\\]/.test(s)?`<code>${E(s)}</code>`:`\`${s}\``}function _(l,s=""){const n=(l.match(/`+/g)??[]).reduce((m,t)=>Math.
max(m,t.length),2),c="`".repeat(n+1);return`${c}${s}
${l}${l===""?"":`
`}${c}`}function g(l,s){return s===void 0?l:`[${l}](${s.replace(/[\s()<>|\\`"]/g,n=>`%${n.charCodeAt(0).toString(16).padStart(2,"0")}`)})`}}),8834:(function(N,C,r){r.d(C,{HE:function(){return l},Yz:function(){
return n},aE:function(){return E},dY:function(){return g},lN:function(){return i},ru:function(){return h},s_:function(){return m},xS:function(){return _},xr:function(){return c}});var $=r(4140),M=r(7522),
u=r(6900),D=r(9587),f=r(4634);const P=50,v=3,h={error:"\u274C",warning:"\u26A0\uFE0F",info:"\u{1F4A1}"};function E({path:t,line:o},{fileUrl:a}){return(0,D.nf)((0,D.aY)(`${t}:${o}`),a?.(t,o))}function i(t){
return(0,D.nf)((0,D.Qq)(t),(0,$.QB)(t))}function _({severity:t,rule:o,points:a,fix:e}){const d=(0,D.aY)(e?.safe?"skill-audit fix":"skill-audit fix --unsafe");return[`${t} ${i(o)}`,a>0?`\u2212${(0,M.U9)(
a,"point")}`:"",e?`fixable with ${(0,D.nf)(d,`${$.py}/blob/v1/docs/getting-started.md#installing-the-command`)}`:""].filter(Boolean)}function g(t,o){const{severity:a,message:e,help:d,status:T}=t,O=[E(
t,o),T,..._(t)];return`${h[a]} ${(0,D.Qq)(e)}<br>**Fix:** ${(0,D.Qq)(d)}<br><sub>${O.filter(Boolean).join(" \xB7 ")}</sub>`}function*l(t,o){for(const[a,e]of(0,u.hP)(t.subjects).entries()){const d=(0,u.
Is)(t,e),T=(0,u.md)(d).map(O=>g(O,o));yield(0,f.TM)(s(e,d),(0,f.e5)(T,P),!e.passed&&a<v)}}function s({grade:t,score:o,name:a,path:e},d){return`<b>${t} ${o}</b> \xB7 ${a===e?"":`${(0,D.qy)(a)} \xB7 `}<\
code>${(0,D.qy)(e)}</code> \xB7 ${(0,u.N4)(d)}`}function n({fixed:t}){const o=(0,u.md)(t).map(({path:a,message:e,rule:d})=>`${(0,D.aY)(a)}: ${(0,D.Qq)(e)} <sub>${i(d)}</sub>`);return(0,f.TM)(`Fixed: ${(0,u.
N4)(t)}`,(0,f.e5)(o,P))}function c({silenced:t},o){const a=t.map(e=>`${E(e,o)} ${i(e.rule)}: ${(0,D.Qq)(e.reason)}`);return(0,f.TM)(`${(0,M.U9)(t.length,"finding")} silenced`,(0,f.e5)(a,P))}function m({
skipped:t}){const o=t.map(({path:a,reason:e})=>`${(0,D.aY)(a)}: ${(0,D.Qq)(e)}`);return(0,f.TM)(`${(0,M.U9)(t.length,"path")} skipped`,(0,f.e5)(o,P))}}),3960:(function(N,C,r){r.d(C,{Dk:function(){return a},
Gm:function(){return s},J2:function(){return o},V1:function(){return c},WJ:function(){return g},pF:function(){return n}});var $=r(5478),M=r(6107),u=r(7522),D=r(2481),f=r(6900),P=r(9587),v=r(8834),h=r(
4634);const E=40,i=5,_={A:"\u{1F7E2}",B:"\u{1F7E2}",C:"\u{1F7E1}",D:"\u{1F7E0}",F:"\u{1F534}"};function g(e){const d=e.failures.filter(({kind:j})=>j!=="grade").map(({message:j})=>(0,P.Qq)(j)),T=e.notices.
map(j=>`> [!NOTE]
> ${(0,P.Qq)(j)}`),O=`## ${e.passed?"\u2705 skill-audit passed":"\u274C skill-audit failed"}`;return(0,h.Bv)(O,[(0,f.BT)(e),l(e)].join(" ").trim(),(0,h.e5)(d,10),...T.slice(0,10))}function l({comparedWith:e,
findings:d,fixed:T}){if(e!=="base")return"";const O=(0,f.N4)(d.filter(({status:W})=>W==="new"),["error","warning"]),j=(0,f.N4)(T,["error","warning"]),I=[O&&`adds ${O}`,j&&`fixes ${j}`].filter(Boolean);
return I.length===0?"":`This change ${I.join(O.includes(" and ")?", and ":" and ")}.`}function s({grade:e,score:d}){return`${_[e]}&nbsp;**${e}**&nbsp;${d}`}function n({name:e,path:d},{fileUrl:T}){return T?
(0,P.nf)((0,P.Qq)(e),T(d)):(0,P.aY)(d)}function c(e,d,T=E){const O=e.comparedWith!==void 0,j=(R,L,x,Q,A="")=>O?[R,L,x,Q,A]:[R,L,Q,A],I=(0,f.Hc)(e.subjects).flatMap(({plugin:R,lowest:L,subjects:x})=>{const Q=R!==
void 0&&x.length>1,A=x.map(p=>j(`${Q?"&emsp;":""}${n(m(p,Q),d)}${p.affected?" (not edited)":""}`,p.kind==="plugin"?"manifest":p.kind,p.base?`${p.base.grade}&nbsp;${p.base.score}`:"new",s(p),t(e,p)));return Q?
[j(`**${(0,P.Qq)(R.name)}**`,"plugin","",s(L),"lowest of these parts"),...A]:A}),W=e.removed.map(({name:R,kind:L,grade:x,score:Q})=>j((0,P.Qq)(R),L,`${x}&nbsp;${Q}`,"removed"));return(0,h.tp)(j("Subje\
ct","Kind","Before",O?"After":"Grade","Findings"),[...I,...W],T)}function m(e,d){return!d||e.kind!=="plugin"?e:{...e,name:(0,M.P8)(e.path)}}function t(e,d){const T=(0,f.Is)(e,d),O=(0,f.N4)(T.filter(({
status:W})=>W==="existing"),["error","warning"]),j=(0,f.N4)(T.filter(({status:W})=>W!=="existing")),I=d.safety==="allow"?"":`**safety: ${d.safety}**`;return[!d.passed&&"**fails**",I,j,O&&`${O} from be\
fore`].filter(Boolean).join(" \xB7 ")||"\u2013"}function o(e,d){const T=new Set(e.failures.filter(({kind:I})=>I==="grade").map(({subject:I})=>I)),j=(0,f.hP)(e.subjects.filter(({path:I})=>T.has(I))).slice(
0,i).flatMap(I=>{const W=(0,D.l)(e,I);return W?`Mend ${(0,u.c3)((0,$.Am)(W.findings.map(({rule:L})=>(0,v.lN)(L))))}, and ${n(I,d)} reaches **${W.reaches.grade}**.`:[]});return(0,h.e5)(j)}function a({subjects:e},d){
const T=(0,f.hP)(e).flatMap(({loads:O,...j})=>{if(!O)return[];const I=O.filter(R=>!R.loads).map(({host:R,reason:L=""})=>`**${R}**: ${(0,P.Qq)(L)}`),W=O.filter(R=>R.loads).map(({host:R})=>R);return[[n(
j,d),W.join(", ")||"\u2013",I.join("<br>")||"\u2013"]]});return(0,h.TM)("Where each skill loads",(0,h.tp)(["Skill","Loads on","Does not load on"],T,E))}}),4634:(function(N,C,r){r.d(C,{Bv:function(){return h},
CQ:function(){return u},Hi:function(){return E},R$:function(){return M},TM:function(){return v},e5:function(){return f},tp:function(){return D},uW:function(){return P}});var $=r(7522);const M=1e6;function u({
length:i},_){return i>_?[`\u2026and ${(0,$.ZV)(i-_)} more.`]:[]}function D(i,_,g=1/0){return _.length===0?"":[[i,i.map(()=>"---"),..._.slice(0,g)].map(s=>`| ${s.join(" | ")} |`).join(`
`),...u(_,g)].join(`

`)}function f(i,_=1/0){return[...i.slice(0,_),...u(i,_)].map(g=>`- ${g.replaceAll(`
`,`
  `)}`).join(`
`)}function P(i,..._){return _.some(Boolean)?h(`### ${i}`,..._):""}function v(i,_,g=!1){return _&&`<details${g?" open":""}><summary>${i}</summary>

${_}

</details>`}function h(...i){return i.filter(Boolean).join(`

`)}function E(i,_){const g="_Some of this report is left out to fit GitHub\u2019s size limit. The JSON report has all of it._",l=[];let s=_-Buffer.byteLength(g)-3,n=!1;for(const c of i){const m=c===""?
0:Buffer.byteLength(c)+2;m>s?n=!0:(s-=m,l.push(c))}return`${[...l,n?g:""].filter(Boolean).join(`

`)}
`}}),7136:(function(N,C,r){r.d(C,{g:function(){return h}});var $=r(2354),M=r(6900),u=r(9587),D=r(3960),f=r(4634);const P=40,v=15;function h(i,_){const g=(0,$.Mo)(i),l=(0,M.hP)(i.subjects).filter(({rubrics:n})=>g.
some(c=>n?.[c])),s=l.map(n=>[(0,D.pF)(n,_),...g.map(c=>(0,u.Qq)((0,$.EL)(n,c)))]);return[(0,f.uW)("Published rubrics",(0,f.tp)(["Subject",...g],s,P),(0,$.p7)(i)?(0,u.Qq)($.WC):""),...l.slice(0,v).map(
E)]}function E(i){const _=(0,$.oe)(i).map(({id:g,outcome:l,summary:s,rows:n})=>(0,f.Bv)(`**${g}**: ${(0,u.Qq)(l)}`,s.map(u.Qq).join("<br>"),(0,f.tp)(["Criterion","Result","Why","To meet it"],n.map(({id:c,
mark:m,reason:t,help:o=""})=>[(0,u.aY)(c),(0,u.Qq)(m),(0,u.Qq)(t),(0,u.Qq)(o)]))));return(0,f.TM)(`Criteria that ${(0,u.qy)(i.name)} misses`,(0,f.Bv)(..._))}}),9198:(function(N,C,r){r.d(C,{renderSummary:function(){
return i}});var $=r(4707),M=r(180),u=r(5744),D=r(8834),f=r(3960),P=r(4634),v=r(7136);const h=15,E=100;function i(s,n={}){const c=s.scope==="all"?(0,$.b)(s):void 0;return(0,P.Hi)([(0,f.WJ)(s),...n.notes??
[],...c?g(s,c,n):_(s,n),s.findings.length+s.fixed.length>0?"### Findings":"",...l(s,n),(0,D.Yz)(s),(0,f.Dk)(s,n),(0,D.xr)(s,n),(0,D.s_)(s)],n.maxBytes??P.R$)}function _(s,n){return[(0,f.V1)(s,n),(0,f.
J2)(s,n),...(0,u.g)(s,n),...(0,v.g)(s,n)]}function g(s,n,c){const m=s.subjects.length<=h;return[(0,M.Pl)(s,n),m?(0,f.V1)(s,c):(0,M.Nx)(n),(0,M.nC)(s,n,c),(0,M.pE)(n,c),m?"":(0,M.Fx)(s,n,c),(0,M.X0)(n),
...(0,u.g)(s,c),(0,M.ew)(n),n.kinds.length>1?(0,M.nS)(n):"",m?"":(0,M.Ye)(n,c),(0,M.Ud)(n,c),(0,M.pD)(s,n,c),...m?(0,v.g)(s,c):[(0,M.g1)(n)]]}function l(s,n){const c=[];for(const m of(0,D.HE)(s,n))if(m!==
""){if(s.scope==="all"&&c.length===E)return[...c,`_These are the ${E} lowest subjects with findings. The HTML and JSON reports have them all._`];c.push(m)}return c}}),4707:(function(N,C,r){r.d(C,{b:function(){
return v},h:function(){return h}});var $=r(5478),M=r(7063),u=r(3831),D=r(2481),f=r(6900),P=r(1601);const v=(0,$.x)(s=>{const{subjects:n}=s;if(n.length===0)return;const c=E(s.repository,n),m=t=>(0,$.cz)(
n.map(({tokens:o})=>o?.[t]??0));return{whole:c,kinds:i(n,({kind:t})=>t).sort((t,o)=>o.subjects.length-t.subjects.length),plugins:(0,f.Hc)(n).flatMap(t=>t.plugin?E(t.plugin.name,t.subjects):[]),repositories:i(
c.subjects,({repository:t})=>t),faults:_(s.findings),worst:c.subjects.filter(t=>!t.passed||(0,f.Is)(s,t).some(({severity:o})=>o!=="info")),wins:(0,D.D)(s),overlaps:g(s),cost:{always:m("always"),onUse:m(
"onUse"),onDemand:m("onDemand")},costliest:n.filter(({tokens:t})=>t?.always).sort((t,o)=>(o.tokens?.always??0)-(t.tokens?.always??0)),rubrics:M.DR.flatMap(t=>l(t,n)??[]),trend:(0,P.RS)(s)}});function h({
passing:s,subjects:n}){return Math.floor(100*s/n.length)}function E(s,n){const c=(0,$.$z)(n,({grade:m})=>m);return{name:s,subjects:(0,f.hP)(n),passing:n.filter(({passed:m})=>m).length,average:(0,u.G8)(
n.map(({score:m})=>m)),lowest:(0,u.iR)(n),grades:Object.fromEntries(M.F4.map(m=>[m,c.get(m)?.length??0]))}}function i(s,n){return[...(0,$.$z)(s,n)].flatMap(([c,m])=>c===void 0?[]:E(c,m))}function _(s){
const n=({severity:o})=>M.oC.indexOf(o),c=({severity:o})=>+(o==="info");return[...(0,$.$z)(s,({rule:o,severity:a})=>`${a} ${o}`).values()].map(o=>{const{rule:a,severity:e}=o[0];return{rule:a,severity:e,
findings:o.length,subjects:(0,$.Am)(o.map(({subject:d})=>d)).length,points:(0,$.cz)(o.map(({points:d})=>d)),fixable:o.filter(({fix:d})=>d?.safe).length}}).sort((o,a)=>c(o)-c(a)||a.subjects-o.subjects||
a.findings-o.findings||n(o)-n(a)||(0,$.n6)(o.rule,a.rule))}function g(s){const n=s.subjects.flatMap(m=>(0,f.Is)(s,m).filter(({rule:t,key:o})=>o!==""&&(t==="skill-overlap"||t==="skill-duplicate")).map(
({rule:t,key:o})=>({subject:m,other:o,isDuplicate:t==="skill-duplicate"})));return n.sort((m,t)=>Number(t.isDuplicate)-Number(m.isDuplicate)),[...(0,$.$z)(n,({subject:m,other:t})=>[m.repository,...[m.
name,t].sort()].join("\0")).values()].flatMap(m=>m.slice(0,1))}function l(s,n){const c=n.flatMap(({rubrics:e})=>e?.[s]??[]),[m,...t]=(0,$.Am)(c.map(e=>e.max));if(m===void 0)return;const o=e=>e.max>0?100*
e.score/e.max:0,a=(0,$.$z)(c.toSorted((e,d)=>o(d)-o(e)),({label:e})=>e);return{id:s,subjects:c.length,average:(0,u.G8)(c.map(t.length>0?o:({score:e})=>e)),max:t.length>0?100:m,labels:[...a].flatMap(([
e,d])=>e===void 0?[]:{label:e,subjects:d.length}),hasProxy:c.some(({proxy:e})=>e)}}}),2481:(function(N,C,r){r.d(C,{D:function(){return f},l:function(){return P}});var $=r(5478),M=r(3813),u=r(6900);const D=3;
function f(v){const h=({subject:_})=>_.passed?(0,M.Yw)(_.grade,"B")?1:2:0,E=({isAutomatic:_,findings:g})=>_?0:g.length,i=({subject:_,reaches:g})=>g.score-_.score;return v.subjects.flatMap(_=>P(v,_)??[]).
sort((_,g)=>h(_)-h(g)||E(_)-E(g)||i(g)-i(_))}function P(v,h){if(h.grade==="A")return;const E=(0,u.Is)(v,h),i=[...(0,$.$z)(E,({rule:g})=>g).values()],_=[];for(const g of i){if(_.length+g.length>D)continue;
_.push(...g);const{score:l,grade:s}=(0,M.on)(E.filter(n=>!_.includes(n)));if((0,M.Yw)(h.grade,s)&&(h.passed||!(0,M.Yw)(s,v.minGrade))){const n=_.every(({fix:c})=>c?.safe);return{subject:h,findings:_,reaches:{
score:l,grade:s},isAutomatic:n}}}}}),2354:(function(N,C,r){r.d(C,{EL:function(){return v},Mo:function(){return f},WC:function(){return D},oe:function(){return h},p7:function(){return P}});var $=r(3262),
M=r(7063),u=r(6900);const D="* rests on a proxy of ours where the rubric asks for a model's judgement.";function f({subjects:g}){return M.DR.filter(l=>g.some(({rubrics:s})=>s?.[l]))}function P({subjects:g}){
return g.some(({rubrics:l={}})=>Object.values(l).some(({proxy:s,dimensions:n})=>s??n.some(c=>c.proxy)))}function v({base:g,rubrics:l},s){const[n,c]=[g?.rubrics?.[s],l?.[s]];return`${n&&(0,u.LE)(n)!==(0,u.
LE)(c)?`${(0,u.LE)(n)} \u2192 `:""}${(0,u.LE)(c)}${_(c)}`}function h(g){return M.DR.flatMap(l=>{const s=g.rubrics?.[l];if(!s)return[];const n=new Map(g.base?.rubrics?.[l]?.criteria.map(m=>[m.id,m])),c=s.
criteria.flatMap(m=>{const t=n.get(m.id);if(!(0,$._)(m)&&!(t&&(0,$._)(t)))return[];const o=t&&(0,$._)(t)!==(0,$._)(m)?"now ":"",{reason:a,help:e}=m;return{id:m.id+_(m),mark:o+i(m),reason:a,help:e}});return{
id:l,outcome:v(g,l),summary:E(s),rows:c}})}function E({terms:g,dimensions:l}){const s=l.filter(({max:n})=>n>0);return[Object.entries(g).map(([n,c])=>`${n.replaceAll("_"," ")}: ${c}`).join("; "),s.map(
n=>`${n.name}${_(n)} ${n.score}/${n.max}`).join(", ")].filter(Boolean)}function i({result:g,score:l,max:s,label:n}){const c=l===void 0?"":s?`${l}/${s}`:l<0?`\u2212${-l}`:"",m=[n,c].filter(Boolean).join(
", ");return m?`${g} (${m})`:g}function _(g){return g?.proxy?"*":""}}),6900:(function(N,C,r){r.d(C,{BT:function(){return g},H_:function(){return c},Hc:function(){return _},Is:function(){return h},LE:function(){
return m},N4:function(){return P},Z1:function(){return l},hP:function(){return i},md:function(){return E},pq:function(){return f}});var $=r(5478),M=r(7063),u=r(7522),D=r(3831);function f(t,o){return t.
filter(a=>a.severity===o).length}function P(t,o=M.oC){const a=o.map(e=>[f(t,e),e==="info"?"note":e]);return(0,u.c3)(a.filter(([e])=>e>0).map(([e,d])=>(0,u.U9)(e,d)))}const v=(0,$.x)(t=>(0,$.$z)(t.findings,
({subject:o})=>o));function h(t,{path:o}){return v(t).get(o)??[]}function E(t){const o=({severity:a,status:e})=>M.oC.indexOf(a)*2+(e==="existing"?1:0);return t.toSorted((a,e)=>o(a)-o(e)||e.points-a.points)}
function i(t){return t.toSorted((o,a)=>Number(o.passed)-Number(a.passed)||o.score-a.score||(0,$.n6)(o.path,a.path))}function _(t){return[...(0,$.$z)(i(t),({plugin:a,path:e})=>a?`${a.root}/`:e).values()].
map(a=>{const e=(0,D.iR)(a);return{plugin:e.plugin,lowest:e,subjects:a}})}function g(t){const{subjects:o,failures:a,minGrade:e,repositories:d}=t,T=d?"the repository's minimum grade":`the minimum grade\
 (${e})`,O=L=>new Set(a.filter(x=>x.kind===L).map(({subject:x})=>x)).size,j=L=>o.length===1?"the subject":`${(0,u.ZV)(L)} of ${(0,u.U9)(o.length,"subject")}`,I=(L,x,Q)=>`${j(L)} ${L===1?x:Q}`,W=[O("in\
complete")>0&&"the audit is incomplete",O("config")>0&&"the change breaks the config",O("grade")>0&&`${I(O("grade"),"is","are")} below ${T}`,O("rubric")>0&&`${I(O("rubric"),"falls","fall")} short of a\
 rubric's gate`,O("capability")>0&&`${I(O("capability"),"gains","gain")} a capability that the config forbids`].filter(L=>L!==!1),R=W.length>0?(0,u.c3)(W):s(t);return`${R.charAt(0).toUpperCase()}${R.slice(
1)}.`}function l({subjects:t,minGrade:o}){return t.filter(({passed:a,grade:e,base:d})=>a&&e>o&&(d?.grade??"A")>o).length}function s(t){const{subjects:o,minGrade:a,grade:e,scope:d,removed:T,repositories:O}=t;
if(e===null&&T.length>0)return`the change only removes ${(0,u.U9)(T.length,"subject")}`;if(e===null)return d==="changed"?"the change touches no skill, plugin, hook or arc":"no subject is in scope";const j=`${(0,u.
U9)(o.length,"subject")} audited; the ${o.length===1?"":"lowest "}grade is ${e}`;return O?`${j}, and each repository passes its own gate`:a==="F"?`${j}, and no minimum is set`:l(t)>0?`${j}, and whatev\
er is below ${a} was so before`:`${j} (minimum ${a})`}function n({subjects:t,removed:o}){const a=e=>(0,$.cz)(t.map(({tokens:d,base:T})=>(d?.[e]??0)-(T?.tokens?.[e]??0)))-(0,$.cz)(o.map(({tokens:d})=>d?.[e]??
0));return{always:a("always"),onUse:a("onUse")}}function c(t){const{always:o,onUse:a}=n(t),e=d=>`${d<0?"\u2212":"+"}${(0,u.ZV)(Math.abs(d))}`;return[o!==0&&`${e(o)} always loaded`,a!==0&&`${e(a)} on u\
se`].filter(Boolean).join(", ")}function m(t){return t?t.label?`${t.label} (${t.score}/${t.max})`:`${t.score}/${t.max}`:"\u2013"}}),1601:(function(N,C,r){r.d(C,{RS:function(){return D},cZ:function(){return P},
rU:function(){return f},x8:function(){return v}});var $=r(5478),M=r(3831),u=r(6900);function D({comparedWith:h,subjects:E,removed:i,findings:_}){if(!h&&E.every(({base:n})=>n===void 0))return;const g=E.
filter(n=>!!n.base),l=({score:n,base:c})=>n-c.score,s=[...E.flatMap(({base:n,score:c})=>n===null?[]:n?.score??c),...i.map(({score:n})=>n)];return{improved:g.filter(n=>l(n)>0).sort((n,c)=>l(c)-l(n)),regressed:g.
filter(n=>l(n)<0).sort((n,c)=>l(n)-l(c)),appeared:(0,u.hP)(E.filter(({base:n})=>n===null)),went:i,newFindings:_.filter(({status:n})=>n==="new"),averageBefore:s.length>0?(0,M.G8)(s):void 0}}function f({
comparedWith:h}){return`Since the ${h==="base"?"base":"previous report"}`}function P(h,E){return(0,$.Am)((0,u.Is)(h,E).flatMap(({status:i,rule:_})=>i==="new"?_:[]))}function v(h){const E=(0,M.TP)(h);return`${E>
0?"+":E<0?"\u2212":"\xB1"}${Math.abs(E)}`}})};
