"use strict";exports.id=628,exports.ids=[628],exports.modules={5628:(function(T,h,p){p.r(h),p.d(h,{renderSarif:function(){return E}});var s=p(3734);const m=5e3,x=1e3,O=100,y=1e3,d={error:"error",warning:"warning",
info:"note"},C={error:"8.0",warning:"5.0",info:"2.0"};function E(e){const r=$(e.findings),t=(0,s.sn)(r,({rule:o})=>o),n=[...t.keys()].sort(),i={name:e.tool.name,version:e.tool.version,informationUri:s.
Z,rules:n.map(o=>R(o,t.get(o)))};return(0,s.i)({$schema:"https://json.schemastore.org/sarif-2.1.0.json",version:"2.1.0",runs:[{tool:{driver:i},invocations:[I(e)],columnKind:"utf16CodeUnits",results:r.
map(o=>w(o,n.indexOf(o.rule)))}]})}function $(e){if(e.length<=m)return e;const r=({severity:t})=>s.Xt.indexOf(t);return e.toSorted((t,n)=>r(t)-r(n)).slice(0,m)}function I({failures:e,findings:r}){const t=e.
filter(({kind:n})=>n==="incomplete"||n==="config").slice(0,O).map(({message:n})=>({level:"error",message:f(n)}));if(r.length>m){const n=`Only the worst ${(0,s.vn)(m)} of ${(0,s.gn)(r.length,"finding")}\
 are listed. The JSON report has them all.`;t.push({level:"warning",message:f(n)})}return{executionSuccessful:!e.some(({kind:n})=>n==="incomplete"),toolExecutionNotifications:t}}function R(e,r){const{
docs:t}=s.j.find(u=>u.id===e)??{},n=t?.summary??`Breaks the rule ${(0,s.m)(e)}.`,i=t?.why??"Each result says how to mend it.",o=(0,s.$)(S(e)),l=[`[Examples and options](${o})`,t?.source&&`[Source](${t.
source})`].filter(Boolean),{category:a}=r[0],c=s.Xt.find(u=>r.some(A=>A.severity===u))??"info";return{id:e,shortDescription:{text:n},fullDescription:{text:(0,s.xn)(i,y)},help:{text:`${n}

${i}`,markdown:`${i}

${l.join(" \xB7 ")}`},helpUri:o,defaultConfiguration:{level:d[c]},properties:{tags:[a],"security-severity":a==="security"?C[c]:void 0}}}function w(e,r){const{line:t,column:n,endLine:i,endColumn:o,status:l}=e,
a=t===i&&n===o?{startLine:t}:g(e,{line:i,column:o}),c=e.fix&&L(e.fix);return{ruleId:e.rule,ruleIndex:r,level:d[e.severity],message:f(`${e.message} ${e.help}`),locations:[{physicalLocation:{artifactLocation:v(
e.path),region:a}}],partialFingerprints:{"skillAudit/v1":e.fingerprint},baselineState:l&&(l==="new"?"new":"unchanged"),fixes:c&&[c]}}function L({title:e,safe:r,edits:t}){const n=t.filter(o=>o.kind==="\
replace"),i=(0,s.fn)(n.map(({text:o})=>o.length+1));if(!(t.length===0||n.length<t.length||i>x))return{description:f(r?e:`${e} (unsafe: check the result)`),artifactChanges:[...(0,s.sn)(n,({path:o})=>o)].
map(([o,l])=>({artifactLocation:v(o),replacements:l.map(({start:a,end:c,text:u})=>({deletedRegion:g(a,c),insertedContent:{text:u}}))})),properties:{safe:r}}}function g(e,r){return{startLine:e.line,startColumn:e.
column,endLine:r.line,endColumn:r.column}}function v(e){return{uri:e.split("/").map(S).join("/"),uriBaseId:"%SRCROOT%"}}function S(e){return encodeURIComponent(Buffer.from(e).toString())}function f(e){
return{text:(0,s.m)(e).replace(/\]\(/g,"] (").replace(/\{\d+\}/g,"{$&}")}}})};
