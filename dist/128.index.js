"use strict";exports.id=128,exports.ids=[128,192],exports.modules={3952:(function(A,y,$){$.d(y,{n:function(){return M},r:function(){return f},t:function(){return E}});var n=$(3734);function f(h){return Math.round(
h*10)/10}function E(h){return Math.round(10*(0,n.fn)(h)/h.length)/10}function M(h){return h.reduce((P,O)=>O.score<P.score?O:P)}}),7818:(function(A,y,$){$.d(y,{n:function(){return f},t:function(){return E}});
var n=$(3734);function f(h){return(0,n.i)(M(h))}function E(h){return(0,n.d)((0,n.p)((0,n.ut)(h)))}function M(h){return typeof h=="string"?(0,n.ut)(h):Array.isArray(h)?h.map(M):typeof h!="object"||h===
null?h:Object.fromEntries(Object.entries(h).map(([P,O])=>[(0,n.ut)(P),M(O)]))}}),1801:(function(A,y,$){$.d(y,{a:function(){return j},i:function(){return p},n:function(){return h},o:function(){return D},
r:function(){return O},s:function(){return P},t:function(){return M}});var n=$(3734),f=$(7818),E=$(192);const M="This is a model's opinion. It may be wrong, and it does not move the grade.",h="The bod\
y is long, so the model read only its start.";function P({model:d,requests:a,inputTokens:u,outputTokens:l,estimated:s}){return a===0?`Sent nothing to ${d}.`:`Used ${`${s?"about ":""}${(0,n.gn)(u+l,"to\
ken")}`} (${`${(0,n.vn)(u)} in, ${(0,n.vn)(l)} out`}) in ${(0,n.gn)(a,"request")} to ${d}.`}function O(d){return d.charAt(0).toUpperCase()+d.slice(1).replaceAll("_"," ")}function D(d,a){return[...(0,n.
sn)(a,({reason:u})=>u)].map(([u,[l,...s]])=>{const e=s.length>0?` and ${(0,n.gn)(s.length,"other skill")}`:"";return`Did not ${d} ${l?.path}${e}. ${u}`})}function j({opinions:d,usage:a},u){const l=[...d.
length>0?[M]:[],(0,f.t)(P(a))];return(0,n.f)([...d.map(s=>v(s,u)),l.map(u.dim)])}function v(d,a){const{name:u,path:l,score:s,label:e,criteria:t,suggestions:i,truncated:o}=d,m=(0,n.u)(t.map(({id:r,score:c,
max:g,reason:w})=>{const _=c===g?a.green:c*2>g?String:a.yellow;return[`    ${O(r)}`,_(`${c}/${g}`),(0,f.t)(w)]}));return[`${a.bold(`${(0,f.t)(u)}  ${s.toFixed(1)} ${e}`)}  ${a.dim((0,f.t)(l))}`,...["a\
ctivation","instruction"].flatMap(r=>[`  ${O(r)} ${d[r].toFixed(1)}`,...m.filter((c,g)=>t[g]?.axis===r)]),...i.length>0?["  Suggestions"]:[],...i.map(r=>`    - ${(0,f.t)(r)}`),...o?[a.dim(`  ${h}`)]:[]]}
function p(d,a){const{name:u,path:l,before:s,after:e,rounds:t,triggerTests:i}=d,o=({rubric:r})=>r?`${r.score}/${r.max}${r.label?` ${r.label}`:""}`:"",m=t.some(({rewrites:r})=>r.some(({kept:c})=>c));return[
`${a.bold((0,f.t)(u))}  ${a.dim((0,f.t)(l))}`,...t.flatMap(({part:r,rewrites:c},g)=>[`  Round ${g+1}: ${r}`,...c.length===0?["    The model offered no rewrite."]:[],...c.map(({summary:w,kept:_,reason:x})=>`\
    ${_?a.green("kept   "):a.dim("dropped")}  ${(0,f.t)(w)} ${a.dim(`(${(0,f.t)(x)})`)}`)]),...(0,n.u)([["  Grade",`${(0,E.t)(s,a)} \u2192 ${(0,E.t)(e,a)}`],...s.rubric?[[`  ${s.rubric.id}`,`${o(s)} \u2192\
 ${o(e)}`]]:[]]),...m&&i===0?[a.yellow("  It has no trigger tests, so nothing checked that requests still reach it.")]:[]]}}),8128:(function(A,y,$){$.r(y),$.d(y,{command:function(){return M}});var n=$(
3734),f=$(3105),E=$(1859);const M=(0,n.T)({operands:'"a request" [paths\u2026]',flags:{config:n.a.config,output:n.a.output,top:{value:"N",help:"How many skills to show (default: 5)"},format:{choices:[
"text","json"],help:"The output format (default: text)"}},async run([h,...P],O,D){const{top:j="5"}=O;if(!h?.trim())throw new n.Sn('Give a request in quotes, as in: route "draft the release notes".');if(!/^[1-9]\d*$/.
test(j))throw new n.Sn(`--top must be a whole number from 1, not ${(0,n.bn)(j)}.`);const v=(0,E.t)(await(0,n.c)(P,O)),p=new n.G(v).rank((0,n.ut)(h)).slice(0,Number(j)),d=(0,n.o)(O.output,D);return(0,n.
s)(O.format==="json"?(0,f.r)(h,p):(0,f.t)(p,d),O.output,D),0}})}),3105:(function(A,y,$){$.d(y,{i:function(){return j},n:function(){return v},r:function(){return O},t:function(){return D}});var n=$(3734),
f=$(7818),E=$(1801);const M="This is an estimate of a model's choice, from the words of names and descriptions.",h=6,P=100;function O(d,a){const u=a.map(({skill:l,score:s,isCalled:e,words:t,against:i})=>({
skill:l.name,path:l.path,score:Number(s.toFixed(2)),calledByName:e,words:t,against:i}));return(0,f.n)({request:d,estimate:!0,ranking:u})}function D(d,a){const u=s=>(0,f.t)(s.slice(0,h).join(", ")),l=d.
map(({skill:s,score:e,isCalled:t,words:i,against:o},m)=>[`${m+1}.`,a.bold((0,f.t)(s.name)),t?"":e.toFixed(1),t?"called by name":u(i)+(o.length>0?a.red(`; against: ${u(o)}`):"")]);return[...l.length>0?
(0,n.u)(l,[0,2]):["No skill matches."],"",a.dim(M),""].join(`
`)}function j({passed:d,accuracy:a,results:u,unusable:l,usage:s}){return(0,f.n)({passed:d,accuracy:Number(a.toFixed(4)),cases:u.map(({skill:e,prompt:t,shouldTrigger:i,ranking:o,passed:m,path:r})=>({skill:e.
name,prompt:t,shouldTrigger:i,ranking:o,passed:m,path:r})),unusable:l.map(({path:e,reason:t})=>({path:e,reason:t})),usage:s})}function v({passed:d,accuracy:a,results:u,usage:l},s){const e=[...(0,n.sn)(
u,({skill:m})=>m).entries()].flatMap(([m,r])=>{const c=r.filter(g=>!g.passed);return[`${c.length>0?s.red("\u2717"):s.green("\u2713")} ${s.bold((0,f.t)(m.name))}  ${r.length-c.length} of ${r.length}`,...c.
flatMap(p)]}),t=m=>{const r=u.filter(c=>c.shouldTrigger===m);return`${r.filter(c=>c.passed).length} of ${r.length}`},i=`${d?s.green("Passed"):s.red("Failed")}: ${Math.floor(a*100)}% of ${(0,n.gn)(u.length,
"prompt")} went as expected (${t(!0)} that should trigger, ${t(!1)} that should not).`,o=l?`A model made these choices. ${(0,f.t)((0,E.s)(l))}`:M;return[...e,"",i,s.dim(o),""].join(`
`)}function p({prompt:d,shouldTrigger:a,ranking:[u]}){const l=a?`reaches ${u===void 0?"no skill":(0,f.t)(u)}`:"reaches this skill, and should not";return[`    "${(0,n.xn)((0,f.t)(d),P)}"`,`      ${l}`]}}),
3507:(function(A,y,$){$.d(y,{a:function(){return M},i:function(){return O},n:function(){return P},r:function(){return h},t:function(){return E}});var n=$(3734),f=$(2765);const E="* rests on a proxy of\
 ours where the rubric asks for a model's judgement.";function M({subjects:p}){return n.Yt.filter(d=>p.some(({rubrics:a})=>a?.[d]))}function h({subjects:p}){return p.some(({rubrics:d={}})=>Object.values(
d).some(({proxy:a,dimensions:u})=>a??u.some(l=>l.proxy)))}function P({base:p,rubrics:d},a){const[u,l]=[p?.rubrics?.[a],d?.[a]];return`${u&&(0,f.s)(u)!==(0,f.s)(l)?`${(0,f.s)(u)} \u2192 `:""}${(0,f.s)(
l)}${v(l)}`}function O(p){return n.Yt.flatMap(d=>{const a=p.rubrics?.[d];if(!a)return[];const u=new Map(p.base?.rubrics?.[d]?.criteria.map(s=>[s.id,s])),l=a.criteria.flatMap(s=>{const e=u.get(s.id);if(!(0,n.
Nt)(s)&&!(e&&(0,n.Nt)(e)))return[];const t=e&&(0,n.Nt)(e)!==(0,n.Nt)(s)?"now ":"",{reason:i,help:o}=s;return{id:s.id+v(s),mark:t+j(s),reason:i,help:o}});return{id:d,outcome:P(p,d),summary:D(a),rows:l}})}
function D({terms:p,dimensions:d}){const a=d.filter(({max:u})=>u>0);return[Object.entries(p).map(([u,l])=>`${u.replaceAll("_"," ")}: ${l}`).join("; "),a.map(u=>`${u.name}${v(u)} ${u.score}/${u.max}`).
join(", ")].filter(Boolean)}function j({result:p,score:d,max:a,label:u}){const l=[u,d===void 0?"":a?`${d}/${a}`:d<0?`\u2212${-d}`:""].filter(Boolean).join(", ");return l?`${p} (${l})`:p}function v(p){
return p?.proxy?"*":""}}),2765:(function(A,y,$){$.d(y,{a:function(){return j},c:function(){return M},i:function(){return P},l:function(){return v},n:function(){return E},o:function(){return D},r:function(){
return p},s:function(){return l},t:function(){return u},u:function(){return O}});var n=$(3734),f=$(3952);function E(s,e){return s.filter(t=>t.severity===e).length}function M(s,e=n.Xt){const t=e.map(i=>[
E(s,i),i==="info"?"note":i]);return(0,n.yn)(t.filter(([i])=>i>0).map(([i,o])=>(0,n.gn)(i,o)))}const h=(0,n.un)(s=>(0,n.sn)(s.findings,({subject:e})=>e));function P(s,{path:e}){return h(s).get(e)??[]}function O(s){
const e=({severity:t,status:i})=>n.Xt.indexOf(t)*2+(i==="existing"?1:0);return s.toSorted((t,i)=>e(t)-e(i)||i.points-t.points)}function D(s){return s.toSorted((e,t)=>Number(e.passed)-Number(t.passed)||
e.score-t.score||(0,n.on)(e.path,t.path))}function j(s){return[...(0,n.sn)(D(s),({plugin:e,path:t})=>e?`${e.root}/`:t).values()].map(e=>{const t=(0,f.n)(e);return{plugin:t.plugin,lowest:t,subjects:e}})}
function v(s){const{subjects:e,failures:t,minGrade:i,repositories:o}=s,m=o?"the repository's minimum grade":`the minimum grade (${i})`,r=x=>new Set(t.filter(b=>b.kind===x).map(({subject:b})=>b)).size,
c=x=>e.length===1?"the subject":`${(0,n.vn)(x)} of ${(0,n.gn)(e.length,"subject")}`,g=(x,b,k)=>`${c(x)} ${x===1?b:k}`,w=[r("incomplete")>0&&"the audit is incomplete",r("config")>0&&"the change breaks \
the config",r("grade")>0&&`${g(r("grade"),"is","are")} below ${m}`,r("rubric")>0&&`${g(r("rubric"),"falls","fall")} short of a rubric's gate`,r("capability")>0&&`${g(r("capability"),"gains","gain")} a\
 capability that the config forbids`].filter(x=>x!==!1),_=w.length>0?(0,n.yn)(w):d(s);return`${_.charAt(0).toUpperCase()}${_.slice(1)}.`}function p({subjects:s,minGrade:e}){return s.filter(({passed:t,
grade:i,base:o})=>t&&i>e&&(o?.grade??"A")>e).length}function d(s){const{subjects:e,minGrade:t,grade:i,scope:o,removed:m,repositories:r}=s;if(i===null&&m.length>0)return`the change only removes ${(0,n.
gn)(m.length,"subject")}`;if(i===null)return o==="changed"?"the change touches no skill, plugin, hook or arc":"no subject is in scope";const c=`${(0,n.gn)(e.length,"subject")} audited; the ${e.length===
1?"":"lowest "}grade is ${i}`;return r?`${c}, and each repository passes its own gate`:t==="F"?`${c}, and no minimum is set`:p(s)>0?`${c}, and whatever is below ${t} was so before`:`${c} (minimum ${t}\
)`}function a({subjects:s,removed:e}){const t=i=>(0,n.fn)(s.map(({tokens:o,base:m})=>(o?.[i]??0)-(m?.tokens?.[i]??0)))-(0,n.fn)(e.map(({tokens:o})=>o?.[i]??0));return{always:t("always"),onUse:t("onUse")}}
function u(s){const{always:e,onUse:t}=a(s),i=o=>`${o<0?"\u2212":"+"}${(0,n.vn)(Math.abs(o))}`;return[e!==0&&`${i(e)} always loaded`,t!==0&&`${i(t)} on use`].filter(Boolean).join(", ")}function l(s){return s?
s.label?`${s.label} (${s.score}/${s.max})`:`${s.score}/${s.max}`:"\u2013"}}),192:(function(A,y,$){$.r(y),$.d(y,{n:function(){return O},t:function(){return p}});var n=$(3734),f=$(3507),E=$(2765);function M(e,t,i){
return P(e,i)?e.subjects.flatMap(o=>(0,f.i)(o).map(({id:m,outcome:r,summary:c,rows:g})=>[`${t.bold(m)}: ${(0,n.d)(o.path)} gets ${t.bold((0,n.d)(r))}`,...c.map(w=>t.dim(`  ${(0,n.d)(w)}`)),...(0,n.u)(
g.map(({id:w,mark:_,reason:x})=>[`  ${(0,n.d)(w)}`,t.yellow((0,n.d)(_)),(0,n.d)(x)]))])):[]}function h(e,t,i){return[...(0,f.r)(e)?[f.t]:[],...P(e,i)?[]:["--verbose lists the criteria that each subjec\
t misses."]].map(o=>t.dim(o))}function P({subjects:e},t=!1){return t||e.flatMap(({rubrics:i={}})=>Object.keys(i)).length<=9}var O=(0,n.wn)({renderText:()=>j});const D=20;function j(e,t){const{colors:i,
verbose:o=e.subjects.length<=D}=t,m=[...e.findings.filter(({severity:r})=>o||r!=="info").map(r=>v(r,i)),e.fixed.map(({path:r,message:c})=>`${i.green("fixed")} ${(0,n.d)(r)}: ${(0,n.d)(c)}`),...M(e,i,t.
verbose),d(e,i,o),h(e,i,t.verbose),e.subjects.flatMap(u),l(e,i),o?e.skipped.map(({path:r,reason:c})=>i.dim(`Skipped ${(0,n.d)(r)}: ${(0,n.d)(c)}`)):[],s(e,i,o)];return(0,n.f)(m)}function v(e,t){const{
severity:i,rule:o,path:m,line:r,column:c,excerpt:g,status:w,points:_,fix:x}=e,b={error:t.red,warning:t.yellow,info:t.cyan}[i],k=" ".repeat(String(r).length+1),L=[w,_>0&&`\u2212${(0,n.gn)(_,"point")}`,
x&&(x.safe?"fixable":"fixable with --unsafe")].filter(Boolean),T=g&&{text:(0,n.d)(g.text),indent:(0,n.h)((0,n.d)(g.text.slice(0,g.start))),length:Math.max(1,(0,n.h)((0,n.d)(g.text.slice(g.start,g.end))))};
return[`${b(t.bold(`${i}[${o}]`))}: ${(0,n.d)(e.message)}`,`${k}${t.dim("-->")} ${(0,n.d)(m)}:${r}:${c}${L.length>0?t.dim(`  (${L.join(", ")})`):""}`,...T?[`${t.dim(` ${r} |`)} ${T.text}`,`${k} ${t.dim(
"|")} ${" ".repeat(T.indent)}${b("^".repeat(T.length))}`]:[],`${k} ${t.dim("=")} ${t.bold("help")}: ${(0,n.d)(e.help)}`]}function p({grade:e,score:t},i){return(t>=80?i.green:t>=70?i.yellow:i.red)(`${i.
bold(e)} ${String(t).padStart(3)}`)}function d(e,t,i){const o=(0,f.a)(e),m=({passed:_,score:x,base:b,rubrics:k={}})=>i||!_||Object.keys(k).length>0||b!==void 0&&b?.score!==x,r=_=>_?`${_.grade} ${String(
_.score).padStart(3)} \u2192 `:_===null?"  new \u2192 ":"",c=(0,E.a)(e.subjects).flatMap(({plugin:_,lowest:x,subjects:b})=>{const k=_!==void 0&&b.length>1,L=b.filter(m).map(T=>[t.dim(r(T.base))+p(T,t),
`${k?"  ":""}${T.kind==="plugin"?"manifest":T.kind}`,(0,n.d)(T.path),...o.map(R=>(0,n.d)((0,f.n)(T,R))),t.dim(a(e,T))]);return k&&L.length>0?[[p(x,t),"plugin",t.bold((0,n.d)(_.name))],...L]:L}),g=e.removed.
map(_=>[t.dim(`${r(_)} gone`),_.kind,(0,n.d)(_.path)]),w=o.length>0?[["","","",...o.map(_=>t.bold(_))]]:[];return(0,n.u)([...w,...c,...g],[0]).map(_=>` ${_}`)}function a(e,t){const{safety:i,affected:o,
loads:m}=t,r=m?.filter(c=>c.loads).map(({host:c})=>c);return[(0,E.c)((0,E.i)(e,t)),i!=="allow"&&`safety: ${i}`,o&&"not edited",r&&`loads on ${r.join(", ")||"no host"}`].filter(Boolean).join("; ")}function u({
path:e,loads:t=[]}){return t.filter(i=>!i.loads).map(({host:i,reason:o=""})=>`Does not load on ${i}: ${(0,n.d)(e)}. ${(0,n.d)(o)}`)}function l(e,t){const i=e.capabilities.map(({change:m,kind:r,value:c,
subject:g})=>[m==="added"?t.yellow(` + ${r}`):t.dim(` \u2212 ${r}`),(0,n.d)((0,n.xn)(c,100)),t.dim((0,n.d)(g))]),o=e.comparedWith&&(0,E.t)(e);return[...i.length>0?[t.bold("Capabilities"),...(0,n.u)(i)]:
[],...o?[`Context cost, in estimated tokens: ${o}.`]:[],...e.routingRegressions.map(({prompt:m,from:r,to:c})=>(0,n.d)(`Routing regression: "${m}" reached ${r}, and now reaches ${c??"no skill"}.`)),...e.
addedSilencers.flatMap(({path:m,line:r,rule:c,reason:g,configEntry:w})=>[(0,n.d)(`New silencer for ${c} at ${m}:${r}: ${g}`),...w?["It does not apply until merged. A maintainer can merge this into the\
 config first:",...w.split(`
`).map(n.d)]:[]])]}function s(e,t,i){const{findings:o,silenced:m,skipped:r,passed:c}=e,g=o.filter(({fix:b})=>b?.safe).length,w=[(0,E.c)(o),m.length>0&&`${(0,n.vn)(m.length)} silenced`,r.length>0&&`${(0,n.
gn)(r.length,"path")} skipped`].filter(Boolean),_=!i&&(0,E.n)(o,"info")+r.length>0,x=[g>0&&`"skill-audit fix" mends ${(0,n.gn)(g,"finding")}.`,_&&"--verbose shows notes and skipped paths.",o.length>0&&
`"skill-audit rules ID" explains a rule; so does ${(0,n.$)("ID")}`].filter(b=>b!==!1);return[...e.notices.map(b=>`Note: ${(0,n.d)(b)}`),...e.failures.filter(({kind:b})=>b!=="grade").map(({message:b})=>t.
red((0,n.d)(b))),...x.map(b=>t.dim(b)),`${c?t.green(t.bold("Passed.")):t.red(t.bold("Failed."))} ${(0,E.l)(e)}${w.length>0?` ${w.join("; ")}.`:""}`]}}),1859:(function(A,y,$){$.d(y,{t:function(){return f}});
var n=$(3734);function f({repository:E,isWanted:M}){const h=E.ofKind("skill").filter(M);if(h.length===0)throw new n.Sn("Found no skill in the given paths.");return h}})};
