"use strict";exports.id=66,exports.ids=[66],exports.modules={3105:(function(K,L,s){s.d(L,{i:function(){return p},n:function(){return j},r:function(){return w},t:function(){return I}});var P=s(3734),d=s(7818),n=s(1801);
const T="This is an estimate of a model's choice, from the words of names and descriptions.",R=6,$=100;function w(g,m){const o=m.map(({skill:l,score:r,isCalled:E,words:a,against:y})=>({skill:l.name,path:l.
path,score:Number(r.toFixed(2)),calledByName:E,words:a,against:y}));return(0,d.n)({request:g,estimate:!0,ranking:o})}function I(g,m){const o=r=>(0,d.t)(r.slice(0,R).join(", ")),l=g.map(({skill:r,score:E,
isCalled:a,words:y,against:v},D)=>[`${D+1}.`,m.bold((0,d.t)(r.name)),a?"":E.toFixed(1),a?"called by name":o(y)+(v.length>0?m.red(`; against: ${o(v)}`):"")]);return[...l.length>0?(0,P.u)(l,[0,2]):["No \
skill matches."],"",m.dim(T),""].join(`
`)}function p({passed:g,accuracy:m,results:o,unusable:l,usage:r}){return(0,d.n)({passed:g,accuracy:Number(m.toFixed(4)),cases:o.map(({skill:E,prompt:a,shouldTrigger:y,ranking:v,passed:D,path:e})=>({skill:E.
name,prompt:a,shouldTrigger:y,ranking:v,passed:D,path:e})),unusable:l.map(({path:E,reason:a})=>({path:E,reason:a})),usage:r})}function j({passed:g,accuracy:m,results:o,usage:l},r){const E=[...(0,P.sn)(
o,({skill:D})=>D).entries()].flatMap(([D,e])=>{const t=e.filter(_=>!_.passed);return[`${t.length>0?r.red("\u2717"):r.green("\u2713")} ${r.bold((0,d.t)(D.name))}  ${e.length-t.length} of ${e.length}`,...t.
flatMap(C)]}),a=D=>{const e=o.filter(t=>t.shouldTrigger===D);return`${e.filter(t=>t.passed).length} of ${e.length}`},y=`${g?r.green("Passed"):r.red("Failed")}: ${Math.floor(m*100)}% of ${(0,P.gn)(o.length,
"prompt")} went as expected (${a(!0)} that should trigger, ${a(!1)} that should not).`,v=l?`A model made these choices. ${(0,d.t)((0,n.s)(l))}`:T;return[...E,"",y,r.dim(v),""].join(`
`)}function C({prompt:g,shouldTrigger:m,ranking:[o]}){const l=m?`reaches ${o===void 0?"no skill":(0,d.t)(o)}`:"reaches this skill, and should not";return[`    "${(0,P.xn)((0,d.t)(g),$)}"`,`      ${l}`]}}),
1284:(function(K,L,s){s.d(L,{n:function(){return T},t:function(){return n}});var P=s(3734);const d=10;function n(R){return $=>Promise.resolve((0,P.K)(R).rank($).map(({skill:w})=>w.name))}async function T(R,$){
const w=new Map,I=[];for(const p of R){const j=w.get(p.prompt)??(await $(p.prompt)).slice(0,d);w.set(p.prompt,j),I.push({...p,ranking:j,passed:j[0]===p.skill.name===p.shouldTrigger})}return I}}),4066:(function(K,L,s){
s.r(L),s.d(L,{command:function(){return y}});var P=s(3024),d=s(6760),n=s(3734),T=s(7818),R=s(1801),$=s(3105),w=s(7580),I=s(1284),p=s(8198),j=s(1859);const C=`# Run these with "skill-audit triggers". T\
hey are a draft: reword them as your users would
# really ask, since a prompt that repeats the description proves little.
`,g=4,m="What will the weather be like tomorrow?",o=/^.{0,40}?\b(?:use for|when(?:ever)?|triggers?(?: on)?)\b:? (?:(?:the |a )?users? |you )?(?:(?:asks?|asked|wants?|needs?|mentions?) (?:for |to |about )?)?/i;
function l(e){return(0,n.tn)(e.root,"evals/triggers.yaml")}function r(e,{prompts:t,writtenBy:_}){const A=t.map(({type:i,prompt:h},M)=>({id:`${i}-${t.slice(0,M+1).filter(c=>c.type===i).length}`,type:i,
prompt:(0,n.ut)(h),expected:i==="negative"?"no_trigger":"trigger"}));return C+(0,w.loadYaml)().stringify({skill:(0,n.ut)(e.name),written_by:_,test_cases:A},{lineWidth:0})}function E(e){const{offered:t,
refused:_}=(0,n.J)((0,n.ut)((0,n.wt)(e))),A=t.replace(/\s+/g," ").split(/(?<=[.!?]) |(?<=。)/),i=[...t.matchAll(/["“「]([^"”」]{4,100})["”」]/g)].map(([,u=""])=>u),h=A.filter(u=>o.test(u)).map(
u=>u.replace(o,"")),[M=e.name,...c]=(0,n.pn)([...i,...a(h),...a(A.slice(0,1))]),f=(u,W)=>W.slice(0,g).map(B=>({type:u,prompt:B}));return{writtenBy:"skill-audit, from the description",prompts:[...f("ex\
plicit",[`$${e.name} ${M}`]),...f("implicit",[M,...c]),...f("contextual",[`I am finishing a change in this repository. Next: ${M}`]),...f("negative",[m,...a(_)])]}}function a(e){return e.flatMap(t=>t.
replace(/\([^()]*\)|["“”]/g,"").split(/[,;、，；]/)).map(t=>t.replace(/\s+/g," ").replace(/^[ :]*(?:(?:or|and|when) )*|[ .。]{1,3}$/g,"")).filter(t=>(0,n.Y)(t).length>1)}const y=(0,n.T)({operands:"\
[paths\u2026]",flags:{config:n.a.config,output:n.a.output,init:{help:"Draft evals/triggers.yaml for each skill that has no trigger tests"},generate:{help:"As --init, but the model writes the prompts"},
...p.t,"min-accuracy":{value:"SHARE",help:"The share of prompts that must pass, 0 to 1 (default: 1)"},format:{choices:["text","json"],help:"The output format (default: text)"}},async run(e,t,_){const A=v(
t["min-accuracy"]??"1"),i=t.generate||t.model||t["model-url"]?await(0,p.r)(t):void 0,h=await(0,n.c)(e,t);if(t.init||t.generate){const O=await D(h,i,_),x=O.map(b=>`Wrote ${(0,T.t)(b)}
`).join("")||`Nothing to write.
`,S=i?`${(0,T.t)((0,R.s)(i.usage))}
`:"";return(0,n.s)(t.format==="json"?(0,T.n)({written:O,usage:i?.usage}):x+S,t.output,_),0}const M=(0,n.W)(h.repository),c=({path:O,skill:x})=>x!==void 0&&h.isWanted(x)||h.isWanted({kind:"agent",path:O}),
f=M.cases.filter(c),u=M.unusable.filter(c);for(const{path:O,reason:x}of u)_.warn((0,n.ut)(`Cannot run ${O}: ${x}.`));if(f.length===0)throw new n.Sn('Found no trigger tests to run. "triggers --init" dr\
afts some.');const W=await(0,I.n)(f,i?.chooser(h.repository,f)??(0,I.t)(h.repository)),B=W.filter(({passed:O})=>O).length/W.length,N=B>=A&&!u.some(({skill:O})=>O),U={passed:N,accuracy:B,results:W,unusable:u,
usage:i?.usage},k=(0,n.o)(t.output,_);return(0,n.s)(t.format==="json"?(0,$.i)(U):(0,$.n)(U,k),t.output,_),N?0:1}});function v(e){const t=Number(e);if(t>=0&&t<=1)return t;throw new n.Sn(`--min-accuracy\
 must be a number from 0 to 1, not ${(0,n.bn)(e)}.`)}async function D(e,t,_){const{cases:A}=(0,n.W)(e.repository),i=new Set(A.map(({skill:c})=>c.name)),h=[],M=(0,j.t)(e).filter(({name:c})=>!i.has(c));
t?.admit(M);for(const c of M){const f=l(c),u=(0,d.join)(e.workspace.tree.root,f),W=(0,P.lstatSync)((0,d.dirname)(u),{throwIfNoEntry:!1});if(W&&(!W.isDirectory()||(0,P.lstatSync)(u,{throwIfNoEntry:!1}))){
_.warn((0,n.ut)(`Did not write ${f}: a file or a link is in the way.`));continue}(0,n.mn)(u,r(c,t?await t.draft(c):E(c))),h.push(f)}return h}})};
