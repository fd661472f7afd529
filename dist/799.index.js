"use strict";exports.id=799,exports.ids=[799],exports.modules={8799:(function(M,l,c){c.r(l),c.d(l,{renderCsv:function(){return p}});var o=c(3734);const u=["format","completeness","writing"];function p(n){const t=o.
Jt.filter(s=>n.subjects.some(({rubrics:r})=>r?.[s]));if(t.length===1&&t[0]==="skill-metric"){const s=n.subjects.filter(({kind:r})=>r==="skill");return f($(),s)}return f([...d(n),...t.flatMap(s=>_(s,n.
subjects))],n.subjects)}function d({findings:n,comparedWith:t}){const s=(0,o.on)(n,({subject:e})=>e),r=({path:e})=>s.get(e)??[],a=(e,i)=>[e,k=>r(k).filter(({severity:j})=>j===i).length];return[["path",
({path:e})=>e],["kind",({kind:e})=>e],["name",({name:e})=>e],["plugin",({plugin:e})=>e?.name],["hosts",({hosts:e})=>e.join(" ")],["score",({score:e})=>e],["grade",({grade:e})=>e],...t?[["base_score",({
base:e})=>e?.score],["base_grade",({base:e})=>e?.grade]]:[],["passed",({passed:e})=>e],["safety",({safety:e})=>e],a("errors","error"),a("warnings","warning"),a("info","info"),["rules",e=>(0,o.fn)(r(e).
map(({rule:i})=>i)).join(" ")],["tokens_always",({tokens:e})=>e?.always],["tokens_on_use",({tokens:e})=>e?.onUse],["tokens_on_demand",({tokens:e})=>e?.onDemand]]}function _(n,t){const s=t.flatMap(({rubrics:e})=>e?.[n]??
[]),r=(0,o.fn)(s.flatMap(e=>Object.keys(e.terms))),a=(0,o.fn)(s.flatMap(e=>e.criteria.map(i=>i.id)));return[[`${n}:score`,({rubrics:e})=>e?.[n]?.score],[`${n}:max`,({rubrics:e})=>e?.[n]?.max],[`${n}:l\
abel`,({rubrics:e})=>e?.[n]?.label],...r.map(e=>[`${n}:${e}`,({rubrics:i})=>i?.[n]?.terms[e]]),...a.map(e=>[`${n}:${e}`,m(n,e)])]}function $(){const n=u.flatMap(t=>[1,2,3,4,5,6,7,8].map(s=>`${t}_${s}`));
return[["skill_name",({name:t})=>t],["skill_dir",({path:t})=>(0,o.tn)(t)||"."],...u.map((t,s)=>[`${t}_score`,({rubrics:r})=>r?.["skill-metric"]?.dimensions[s]?.score??0]),["total_score",({rubrics:t})=>t?.["\
skill-metric"]?.score??0],["error",({rubrics:t})=>t?.["skill-metric"]?"":"SKILL.md could not be scored"],...n.map(t=>[t,m("skill-metric",t)])]}function m(n,t){return({rubrics:s})=>{const r=s?.[n]?.criteria.
find(a=>a.id===t);return r&&g(r)}}function g({result:n,proxy:t,reason:s}){return`${n.toUpperCase()}${t?" (proxy)":""}: ${s}`}function f(n,t){return[n.map(([s])=>s),...t.map(s=>n.map(([,r])=>r(s)))].map(
s=>`${s.map(b).join(",")}\r
`).join("")}function b(n){if(typeof n!="string")return String(n??"");const t=(0,o.m)(n.replace(/\s+/g," ")).replace(/(^|;)(?=[ "]{0,8}[=+\-@＝＋－＠])/g,"$1'");return/[",;]/.test(t)?`"${t.replaceAll(
'"','""')}"`:t}})};
