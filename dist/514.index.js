"use strict";exports.id=514,exports.ids=[514],exports.modules={6485:(function(H,O,t){t.r(O),t.d(O,{command:function(){return z}});var P=t(3024),E=t(6760),l=t(4296),K=t(7522),I=t(5419),y=t(8721),S=t(8584),R=t(9168),
$=t(5478),W=t(7580),G=t(6107),V=t(6689),L=t(9322),g=t(8804),u=t(3538);const o=`# Run these with "skill-audit triggers". They are a draft: reword them as your users would
# really ask, since a prompt that repeats the description proves little.
`,c=4,s="What will the weather be like tomorrow?",f=/^.{0,40}?\b(?:use for|when(?:ever)?|triggers?(?: on)?)\b:? (?:(?:the |a )?users? |you )?(?:(?:asks?|asked|wants?|needs?|mentions?) (?:for |to |about )?)?/i;
function d(e){return(0,G.jf)(e.root,"evals/triggers.yaml")}function N(e,{prompts:n,writtenBy:p}){const U=n.map(({type:r,prompt:m},v)=>({id:`${r}-${n.slice(0,v+1).filter(a=>a.type===r).length}`,type:r,
prompt:(0,L.QU)(m),expected:r==="negative"?"no_trigger":"trigger"}));return o+(0,W.loadYaml)().stringify({skill:(0,L.QU)(e.name),written_by:p,test_cases:U},{lineWidth:0})}function w(e){const{offered:n,
refused:p}=(0,g.I)((0,L.QU)((0,V.cE)(e))),U=n.replace(/\s+/g," ").split(/(?<=[.!?]) |(?<=。)/),r=[...n.matchAll(/["“「]([^"”」]{4,100})["”」]/g)].map(([,i=""])=>i),m=U.filter(i=>f.test(i)).map(
i=>i.replace(f,"")),[v=e.name,...a]=(0,$.Am)([...r,...M(m),...M(U.slice(0,1))]),h=(i,x)=>x.slice(0,c).map(Q=>({type:i,prompt:Q}));return{writtenBy:"skill-audit, from the description",prompts:[...h("ex\
plicit",[`$${e.name} ${v}`]),...h("implicit",[v,...a]),...h("contextual",[`I am finishing a change in this repository. Next: ${v}`]),...h("negative",[s,...M(p)])]}}function M(e){return e.flatMap(n=>n.
replace(/\([^()]*\)|["“”]/g,"").split(/[,;、，；]/)).map(n=>n.replace(/\s+/g," ").replace(/^[ :]*(?:(?:or|and|when) )*|[ .。]{1,3}$/g,"")).filter(n=>(0,u.L2)(n).length>1)}var D=t(7383),j=t(4223),
A=t(3155),B=t(2684),F=t(3765),J=t(9170);const z=(0,A.N)({operands:"[paths\u2026]",flags:{config:B.gd.config,output:B.gd.output,init:{help:"Draft evals/triggers.yaml for each skill that has no trigger \
tests"},generate:{help:"As --init, but the model writes the prompts"},...F.Wt,"min-accuracy":{value:"SHARE",help:"The share of prompts that must pass, 0 to 1 (default: 1)"},format:{choices:["text","js\
on"],help:"The output format (default: text)"}},async run(e,n,p){const U=X(n["min-accuracy"]??"1"),r=n.generate||n.model||n["model-url"]?await(0,F.ec)(n):void 0,m=await(0,B.b7)(e,n);if(n.init||n.generate){
const T=await Z(m,r,p),C=T.map(_=>`Wrote ${(0,y.S)(_)}
`).join("")||`Nothing to write.
`,q=r?`${(0,y.S)((0,S.bn)(r.usage))}
`:"";return(0,B.Ic)(n.format==="json"?(0,y.h)({written:T,usage:r?.usage}):C+q,n.output,p),0}const v=(0,D.V)(m.repository),a=({path:T,skill:C})=>C!==void 0&&m.isWanted(C)||m.isWanted({kind:"agent",path:T}),
h=v.cases.filter(a),i=v.unusable.filter(a);for(const{path:T,reason:C}of i)p.warn((0,L.QU)(`Cannot run ${T}: ${C}.`));if(h.length===0)throw new l.e('Found no trigger tests to run. "triggers --init" dra\
fts some.');const x=await(0,j.j)(h,r?.chooser(m.repository,h)??(0,j.g)(m.repository)),Q=x.filter(({passed:T})=>T).length/x.length,Y=Q>=U&&!i.some(({skill:T})=>T),k={passed:Y,accuracy:Q,results:x,unusable:i,
usage:r?.usage},b=(0,B.u0)(n.output,p);return(0,B.Ic)(n.format==="json"?(0,R.Um)(k):(0,R.Sk)(k,b),n.output,p),Y?0:1}});function X(e){const n=Number(e);if(n>=0&&n<=1)return n;throw new l.e(`--min-accur\
acy must be a number from 0 to 1, not ${(0,K.hD)(e)}.`)}async function Z(e,n,p){const{cases:U}=(0,D.V)(e.repository),r=new Set(U.map(({skill:a})=>a.name)),m=[],v=(0,J.E)(e).filter(({name:a})=>!r.has(a));
n?.admit(v);for(const a of v){const h=d(a),i=(0,E.join)(e.workspace.tree.root,h),x=(0,P.lstatSync)((0,E.dirname)(i),{throwIfNoEntry:!1});if(x&&(!x.isDirectory()||(0,P.lstatSync)(i,{throwIfNoEntry:!1}))){
p.warn((0,L.QU)(`Did not write ${h}: a file or a link is in the way.`));continue}(0,I.v)(i,N(a,n?await n.draft(a):w(a))),m.push(h)}return m}}),3262:(function(H,O,t){t.d(O,{_:function(){return P}});function P({
result:E}){return E==="fail"||E==="partial"}}),9168:(function(H,O,t){t.d(O,{QK:function(){return W},Sk:function(){return V},Um:function(){return G},sr:function(){return $}});var P=t(5478),E=t(7522),l=t(
8721),K=t(8584),I=t(5115);const y="This is an estimate of a model's choice, from the words of names and descriptions.",S=6,R=100;function $(g,u){const o=u.map(({skill:c,score:s,isCalled:f,words:d,against:N})=>({
skill:c.name,path:c.path,score:Number(s.toFixed(2)),calledByName:f,words:d,against:N}));return(0,l.h)({request:g,estimate:!0,ranking:o})}function W(g,u){const o=s=>(0,l.S)(s.slice(0,S).join(", ")),c=g.
map(({skill:s,score:f,isCalled:d,words:N,against:w},M)=>[`${M+1}.`,u.bold((0,l.S)(s.name)),d?"":f.toFixed(1),d?"called by name":o(N)+(w.length>0?u.red(`; against: ${o(w)}`):"")]);return[...c.length>0?
(0,I.YB)(c,[0,2]):["No skill matches."],"",u.dim(y),""].join(`
`)}function G({passed:g,accuracy:u,results:o,unusable:c,usage:s}){return(0,l.h)({passed:g,accuracy:Number(u.toFixed(4)),cases:o.map(({skill:f,prompt:d,shouldTrigger:N,ranking:w,passed:M,path:D})=>({skill:f.
name,prompt:d,shouldTrigger:N,ranking:w,passed:M,path:D})),unusable:c.map(({path:f,reason:d})=>({path:f,reason:d})),usage:s})}function V({passed:g,accuracy:u,results:o,usage:c},s){const f=[...(0,P.$z)(
o,({skill:D})=>D).entries()].flatMap(([D,j])=>{const A=j.filter(F=>!F.passed);return[`${A.length>0?s.red("\u2717"):s.green("\u2713")} ${s.bold((0,l.S)(D.name))}  ${j.length-A.length} of ${j.length}`,...A.
flatMap(L)]}),d=D=>{const j=o.filter(A=>A.shouldTrigger===D);return`${j.filter(A=>A.passed).length} of ${j.length}`},w=`${g?s.green("Passed"):s.red("Failed")}: ${Math.floor(u*100)}% of ${(0,E.U9)(o.length,
"prompt")} went as expected (${d(!0)} that should trigger, ${d(!1)} that should not).`,M=c?`A model made these choices. ${(0,l.S)((0,K.bn)(c))}`:y;return[...f,"",w,s.dim(M),""].join(`
`)}function L({prompt:g,shouldTrigger:u,ranking:[o]}){const c=u?`reaches ${o===void 0?"no skill":(0,l.S)(o)}`:"reaches this skill, and should not";return[`    "${(0,E.ml)((0,l.S)(g),R)}"`,`      ${c}`]}}),
4223:(function(H,O,t){t.d(O,{g:function(){return l},j:function(){return K}});var P=t(3016);const E=10;function l(I){return y=>Promise.resolve((0,P.R)(I).rank(y).map(({skill:S})=>S.name))}async function K(I,y){
const S=new Map,R=[];for(const $ of I){const W=S.get($.prompt)??(await y($.prompt)).slice(0,E);S.set($.prompt,W),R.push({...$,ranking:W,passed:W[0]===$.skill.name===$.shouldTrigger})}return R}})};
