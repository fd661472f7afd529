"use strict";exports.id=505,exports.ids=[505],exports.modules={3505:(function(le,se,c){c.r(se),c.d(se,{runAction:function(){return jn}});var R=c(4296),Z=c(8500),$=c(157),q=c(4995),D=c(7522);class z extends Error{fault;waitSeconds;constructor(e,n,s=0){
super(n),this.fault=e,this.waitSeconds=s}}function A(t,...e){return t instanceof z&&e.includes(t.fault)}async function M(t){try{return await t}catch(e){if(e instanceof z)return;throw e}}const j=15,Q=90,
F=2;function H(t){const e=(0,$.Q)(t||"none"),n=Number(process.env.SKILL_AUDIT_API_TIMEOUT)||j;let s=Q,o=t?void 0:new z("forbidden","the github-token input is empty");e.hook.wrap("request",async(p,f)=>{
if(o)throw o;const w=f.method!=="POST"||f.url.endsWith("/graphql");async function v(){const S=AbortSignal.timeout(n*1e3);f.request={...f.request,signal:S};try{const W=await p(f);if(f.method==="GET"&&typeof W.
data=="string")throw new Error("a broken answer");return W}catch(W){throw S.aborted?new z("silence",`GitHub did not answer within ${n} seconds`):G(W)}}async function k(S){if(A(S,"rate-limit")&&S.retriesLeft>
0&&S.waitSeconds<=s)return s-=S.waitSeconds,await(0,Z.setTimeout)(S.waitSeconds*1e3),!0;const W=A(S,"silence")&&S.retriesLeft===F;return w&&(W||A(S,"server"))}try{return await(0,q.A)(v,{retries:F,minTimeout:250,
factor:3,shouldRetry:k})}catch(S){throw(A(S,"rate-limit")||w&&A(S,"silence"))&&(o=S),S}});const{rest:i,request:r,paginate:a,graphql:l}=e;return{rest:i,request:r,paginate:a,graphql:l,repo:$._.repo}}function G(t){
const e=(0,D.ml)((0,R.b)(t).replace(/ - https:\/\/\S+$/,""),300),{response:n}=t;if(!n)return new z("server",`the connection to GitHub failed: ${e}`);const{status:s,headers:o}=n,i=`GitHub answered ${s}\
: ${e}`,r=o["x-ratelimit-remaining"]==="0";if(s===429||s===403&&(r||o["retry-after"]||/rate limit/i.test(e))){const a=r?Number(o["x-ratelimit-reset"])-Date.now()/1e3:NaN,l=[Number(o["retry-after"]),a].
find(Number.isFinite)??60;return new z("rate-limit",i,Math.max(0,l))}return s===401||s===403?new z("forbidden",i):s===404||s===410?new z("missing",i):new z(s>=500?"server":"invalid",i)}async function T(t,e,n=1){
try{return await t()}catch(s){if(!A(s,"server","silence","invalid"))throw s;const o=await e();if(o)return o;if(n===0||s.fault==="invalid")throw s;return T(t,e,n-1)}}function O(t,e,n={}){return t.graphql(
e,n).catch(()=>{})}var I=c(6760),P=c(1036),N=c(9144),L=c(5563),X=c(8957),B=c(1678),d=c(2645),u=c(5047),g=c(7598),h=c(3024),x=c(6419),m=c(5607),b=c(5123),y=c(9104);function U(t,e){return(0,g.createHash)(
e.length===64?"sha256":"sha1").update(`blob ${t.length}\0`).update(t).digest("hex")===e}class _{root;git;commit;parents;constructor(e){this.root=(0,h.existsSync)(e)?h.realpathSync.native(e):e;const n=(0,h.
existsSync)((0,I.join)(this.root,".git"))?new b.T(this.root):void 0;this.commit=n?.line("rev-parse","--verify","--quiet","HEAD"),this.git=this.commit?n:void 0;const s=this.git?.line("cat-file","commit",
"HEAD")?.split(`

`,1)[0];this.parents=s?.match(/(?<=^parent )\w+/gm)??[]}get isShallow(){return this.git?.line("rev-parse","--is-shallow-repository")==="true"}get isSparse(){return this.git?.line("config","--type=bool",
"core.sparseCheckout")==="true"}repositoryOn(e){const n=this.git?.line("config","remote.origin.url");if(n?.startsWith(`${e}/`))return/^\/([\w.-]+\/[\w.-]+?)(?:\.git)?$/.exec(n.slice(e.length))?.[1]}tree(e){
return this.git?{...(0,y.c)(this.git),name:e}:(0,h.existsSync)(this.root)&&(0,h.readdirSync)(this.root).length>0?{...(0,y.j)(this.root),name:e}:void 0}blobAt(e,n){const s=(0,I.join)(this.root,e);try{if(h.
realpathSync.native(s)!==s)return;const o=(0,m.m)(s,"file",x.b.textBytes);return U(o,n)?o:void 0}catch{return}}}function ee(){return`${$._.repo.owner}/${$._.repo.repo}`}function E(t){return t.split("/").
map(encodeURIComponent).join("/")}function ce(t,e=ee()){return(n,s)=>{const o=`${$._.serverUrl}/${e}/blob/${t}/${E(n)}`;return s===void 0?o:`${o}?plain=1#L${s}`}}function Ae(){return $._.runId?`${$._.
serverUrl}/${ee()}/actions/runs/${$._.runId}`:void 0}const xe=500,Ce=8,ot=100;class it{api;checkout;#t=new Map;#e=new Map;#s=0;constructor(e,n){this.api=e,this.checkout=n}read(e){const n=this.#t.get($e(
e))??this.#r(e);if(n)return n;throw this.#e.set($e(e),e),new Error(`${e.path} has not been fetched`)}takeFromClone(e){for(const[n,s]of this.checkout.git?.blobs(e)??[])this.#n(n,s)}async fetchMissing(){
if(this.#e.size===0)return!1;const e=()=>[...this.#e.values()].flatMap(({id:n})=>n??[]);this.takeFromClone(e());for(const n of Ie(e(),ot))if(n.length<=Ce||!await this.#a(n))break;this.#o(this.#e.size);
for(const n of Ie([...this.#e.values()],Ce))await Promise.all(n.map(async s=>this.#n($e(s),await this.#c(s))));return!0}download(e,n){return this.#i(`contents/${E(e)}`,n)}#r({path:e,id:n,guess:s}){if(!n)
return;const o=s?.();return o&&U(o,n)?o:this.checkout.blobAt(e,n)}#n(e,n){this.#t.set(e,n),this.#e.delete(e)}#o(e){if(this.#s+=e,!(this.#s<=xe))throw new R.e(`The audit needs more files than ${xe} req\
uests can fetch. Run actions/checkout before this step, with "fetch-depth: 0".`)}async#a(e){this.#o(1);const n=e.map((o,i)=>`b${i}: object(oid: "${o}") { ... on Blob { text } }`),s=await O(this.api,`q\
uery($owner: String!, $repo: String!) { repository(owner: $owner, name: $repo) { ${n.join(" ")} } }`,this.api.repo);for(const[o,i]of e.entries()){const r=Buffer.from(s?.repository?.[`b${o}`]?.text??"");
U(r,i)&&this.#n(i,r)}return s?.repository!==void 0}async#c({path:e,commit:n,id:s,orElse:o}){try{const i=(s?await this.#i(`git/blobs/${s}`):void 0)??await this.download(e,n)??o?.();if(i)return i;throw new Error(
"GitHub does not have it")}catch(i){throw new R.e(`${e} could not be read at ${n} (${(0,R.b)(i)}).`)}}async#i(e,n){try{const s=await this.api.request(`GET /repos/{owner}/{repo}/${e}`,{...this.api.repo,
ref:n}),{content:o,encoding:i}=s.data;return o===void 0||i==="none"?void 0:Buffer.from(o,i==="utf-8"?"utf8":"base64")}catch(s){if(A(s,"missing","invalid"))return;throw s}}}function $e({id:t,commit:e,path:n}){
return t??`${e}:${n}`}function*Ie(t,e){for(let n=0;n<t.length;n+=e)yield t.slice(n,n+e)}var rt=c(3857),at=c(5796),ct=c(2364);const Pe={pullRequest:3e3,comparison:300};function je(t,e){return t.paginate(
t.rest.pulls.listFiles,{...t.repo,pull_number:e,per_page:100})}function ke(t,e,n){return[...t.matchAll(/^@@ -\d+(?:,\d+)? \+(\d+)(?:,(\d+))? @@/gm)].some(([,s,o="1"])=>Number(s)<=e&&n<Number(s)+Number(
o))}function De(t,e){try{const[n]=(0,rt.i)(t);if(!n?.hunks.length)return;const s=(0,at.X)(Buffer.from(e).toString(),(0,ct.L)(n));return s===!1?void 0:Buffer.from(s)}catch{return}}const ut=/\.(?:md|json|ya?ml|txt)$/i;
async function dt(t,e,n){const{api:s,checkout:o}=n,i=o.tree(s.repo.repo);if(!i)throw new Error("GitHub did not list its files, and there is no checkout");const{listed:r,isWhole:a}=await ft(t,e,n);if(!a&&
(t.kind==="push"||!t.isCheckedOut))throw new Error("GitHub did not list all of its files");const l=await lt(t.base,n),{head:p,change:f}=ht(r,i,{...t,base:e.mergeBase??t.base},n);if(!a){const v=p.paths.
map(S=>({path:S,status:"added"}));return{head:p,change:{base:(0,L.Lw)((0,L.in)(p.name),l),files:v},notice:"GitHub did not list all the files of this change, so everything was audited as if it were new\
."}}const w=new Set(r.flatMap(({filename:v,previous_filename:k})=>[v,k]));return{head:(0,L.Lw)(p,new Map([...l].filter(([v])=>!w.has(v)))),change:{...f,base:(0,L.Lw)(f.base,l)}}}async function ft(t,{files:e},{
api:n}){if(t.kind==="pull-request"){const s=await je(n,t.pull);return{listed:s,isWhole:s.length<Pe.pullRequest&&s.length>=(t.fileCount??0)}}if(!e)throw new Error("GitHub did not compare its commits");
return{listed:e,isWhole:e.length<Pe.comparison}}async function lt(t,{policyPaths:e,contents:n}){const s=new Map;for(const o of e){const i=await n.download(o,t);i&&s.set(o,(0,L.W7)(i))}return s}function ht(t,e,n,{
checkout:s,contents:o}){const i=f=>e.mode(f)??(ut.test(f)?"file":"executable"),r=t.map(Le),a=new Map,l=new Map;for(const{path:f,previousPath:w=f}of r)a.set(w,null),l.set(f,null);for(const f of t){const{
path:w,status:v,previousPath:k=w}=Le(f),S=n.isCheckedOut&&e.mode(w)!==void 0,W=()=>e.read(w,1/0),Y=()=>{if(v==="removed")return new Uint8Array;if(S&&s.commit===n.head)return W();const C=f.sha??void 0;
return o.read({path:w,commit:n.head,id:C,orElse:S?W:void 0})},oe=()=>v==="renamed"&&f.changes===0?Y():(f.patch?De(f.patch,Y()):void 0)??o.read({path:k,commit:n.base});v!=="removed"&&a.set(w,{mode:i(w),
read:Y}),v!=="added"&&l.set(k,{mode:i(w),read:oe})}const p=(0,L.Lw)(e,a);return{head:p,change:{base:(0,L.Lw)(p,l),files:r}}}function Le({filename:t,status:e,previous_filename:n}){return e==="renamed"&&
n?{path:t,status:e,previousPath:n}:e==="added"||e==="copied"||e==="renamed"?{path:t,status:"added"}:{path:t,status:e==="removed"?"removed":"modified"}}var ue=c(5478);async function he(t,{api:e,checkout:n}){
const s=n.git?.listing(t)??await mt(e,t);return s&&new Map([...s].map(([o,i])=>[o,{...i,commit:t}]))}async function mt(t,e){const n=await M(t.rest.git.getTree({...t.repo,tree_sha:e,recursive:"1"}));if(!(!n?.
data.tree||n.data.truncated))return n.data.tree.filter(({type:s})=>s!=="tree").map(({path:s,mode:o,sha:i})=>[s,{mode:(0,b.V)(o),id:i}])}function Ue(t,{api:e,contents:n}){return{name:e.repo.repo,paths:[
...t.keys()].sort(),mode:s=>t.get(s)?.mode,read(s){const o=t.get(s);if(!o)throw new Error(`${s} does not exist`);return n.read({...o,path:s})}}}function Ne(t,e,n){return e.get(t)?.id===n.get(t)?.id&&e.
get(t)?.mode===n.get(t)?.mode}function Be(t,e){return(0,ue.Am)([...t.keys(),...e.keys()]).filter(n=>!Ne(n,t,e)).sort()}function pt(t,e,n=[],s){const o=Be(t,e),i=o.flatMap(f=>[t.get(f)??[],e.get(f)??[]].
flat());s.contents.takeFromClone(i.filter(({mode:f})=>f!=="submodule").map(({id:f})=>f));const r=Ue(e,s),a=new Map(n.map(f=>[f.previous_filename??f.filename,f]));function l(f){const{filename:w=f,patch:v}=a.
get(f)??{};if(v)return De(v,e.has(w)?r.read(w,1/0):new Uint8Array)}const p=o.map(f=>{const w=t.get(f);if(!w)return[f,null];const v={...w,path:f,guess:()=>l(f)};return[f,{mode:w.mode,read:()=>s.contents.
read(v)}]});return{base:(0,L.Lw)(r,new Map(p)),head:r}}function gt(t,e,n){const s=new Map([...n].filter(([i,r])=>e.has(i)&&!t.has(i)&&t.has(r)&&!e.has(r))),o=new Set(s.values());return Be(t,e).filter(
i=>!o.has(i)).map(i=>s.has(i)?{path:i,status:"renamed",previousPath:s.get(i)}:{path:i,status:e.has(i)?t.has(i)?"modified":"added":"removed"})}async function wt(t,e){if(t.kind==="repository")return{head:await We(
t.head,e),notice:t.notice};try{return await vt(t,e)}catch(n){if(t.kind!=="push")throw new R.e(`The change could not be read (${(0,R.b)(n)}). Run the job again, or check out with "fetch-depth: 0", whic\
h needs no API.`);return{head:await We(t.head,e),notice:"What this push changed could not be read, so everything was audited."}}}async function We(t,e){const{api:n,checkout:s}=e,o=s.isSparse?void 0:s.
tree(n.repo.repo);if(o)return o;const i=await he(s.commit??t,e);if(i)return Ue(i,e);throw new R.e("GitHub did not list the files of the repository. Run actions/checkout before this step.")}async function vt(t,e){
const{checkout:n}=e,[s,o]=n.parents,i=t.kind==="pull-request"&&o===t.head?n.commit:void 0,r=i&&s?{...t,base:s}:t,a=await yt(r,e);try{return await Fe(r,a,e)??await dt(r,a,e)}catch(l){const p=i&&await Fe(
{...r,head:i},{mergeBase:s},e);if(!p)throw l;return{...p,notice:"GitHub did not give the change, so line numbers are those of the merge commit."}}}async function yt({base:t,head:e},{api:n,checkout:s}){
const o=s.git?.line("merge-base","--end-of-options",t,e);if(o&&(o===t||!s.isShallow))return{mergeBase:o};const i=`${t}...${e}`,r=await M(n.rest.repos.compareCommitsWithBasehead({...n.repo,basehead:i,per_page:1}));
return{mergeBase:r?.data.merge_base_commit?.sha??o,files:r?.data.files}}async function Fe(t,{mergeBase:e,files:n},s){if(!e)return;const[o,i,r]=await Promise.all([he(e,s),he(t.head,s),e===t.base?void 0:
he(t.base,s)]),a=e===t.base?o:r;if(!o||!i||!a)return;const{policyPaths:l}=s,p=l.filter(v=>Ne(v,o,i)),f=pt(He(o,a,l),He(i,a,p),n,s),w=gt(o,i,$t(e,t.head,n,s));return{head:f.head,change:{base:f.base,files:w}}}
function $t(t,e,n,{checkout:s}){const o=n?n.map(({filename:i,previous_filename:r})=>[i,r??i]):s.git?.differences("diff","--find-renames",t,e,"--")?.map(({path:i,oldPath:r})=>[i,r]);return new Map(o?.filter(
([i,r])=>i!==r))}function He(t,e,n){const s=new Map(t);for(const o of n){const i=e.get(o);i?s.set(o,i):s.delete(o)}return s}var V=c(9373);async function Et(t,e,n){const s=new _(process.env.GITHUB_WORKSPACE||
process.cwd());if(e.mergeReports)return St(e.mergeReports,t,e,s);const{settings:o,config:i,previousReport:r,shard:a}=e,l=r&&t.kind==="push"?{kind:"repository",head:t.head}:t,p=new it(n,s),f=(0,P.q)(i),
{head:w,change:v,notice:k}=await wt(l,{api:n,checkout:s,contents:p,policyPaths:f}),S=r!==void 0&&!v,W=S?(0,B.readPreviousReport)((0,I.resolve)(s.root,r)):void 0,{project:Y,report:oe}=await bt(p,async()=>{
const fe=await(0,u.U8)({head:w,change:v,inputs:o,config:i});return{project:fe,report:(0,u.bD)(fe,{previous:W,shard:a})}}),C=[k,S&&!W&&`There is no report at ${(0,D.hD)(r)}, so this counts as a first r\
un.`].filter(fe=>typeof fe=="string"),ae=!v&&s.repositoryOn($._.serverUrl)||ee();return{report:{...oe,repository:ae,notices:[...C,...oe.notices]},project:Y,isOfProject:!0,fileUrl:ce(!v&&s.commit||l.head,
ae)}}async function bt(t,e){for(;;){const n=e();if(await n.catch(()=>{}),!await t.fetchMissing())return n}}async function St(t,e,n,s){if(n.shard)throw new R.e("Give shard to the jobs that audit, and m\
erge-reports to a later one.");const o=await(0,d.qL)(t.split(`
`));if(o.length===0)throw new R.e(`merge-reports: no file matches ${(0,D.hD)(t)}.`);const i=(0,X.C)(o.map(B.readReport));((0,N.K)(n.settings).minGrade??i.minGrade)!==i.minGrade&&(0,V.Vg)("warning",`Th\
e reports were judged at min-grade ${i.minGrade}. Give min-grade to the jobs that audit.`),n.previousReport&&!i.comparedWith&&(0,V.Vg)("warning","The reports have no trend. Give previous-report to the\
 jobs that audit.");const a=s.tree($._.repo.repo),l=a??(0,L.in)($._.repo.repo);return{report:i,project:await(0,u.U8)({head:l,inputs:n.settings,config:a&&n.config}),isOfProject:!1,fileUrl:i.repository===
ee()?ce(e.head):void 0}}const Ee=$._.payload;async function Mt(t){const{pull_request:e,merge_group:n,workflow_run:s}=Ee;if(e)return Ge(e,$._.eventName!=="pull_request_target");if($._.eventName?.startsWith(
"pull_request"))throw new R.e(`The ${$._.eventName} event names no pull request.`);return n?{kind:"merge-group",base:n.base_sha,head:n.head_sha,isCheckedOut:!0}:s?.event.startsWith("pull_request")?Ot(
t,s):$._.eventName==="push"?Tt():{kind:"repository",head:$._.sha}}function Ge({number:t,base:e,head:n,changed_files:s},o){if(!e?.sha||!n?.sha)throw new R.e("The event does not name the commits of its \
pull request.");return{kind:"pull-request",base:e.sha,head:n.sha,pull:t,fileCount:s,isCheckedOut:o}}async function Ot(t,e){const n=e.head_repository?.full_name?.split("/")[0],s=n&&e.head_branch?`${n}:${e.
head_branch}`:void 0,i=(await t.paginate(t.rest.pulls.list,{...t.repo,state:"open",head:s,per_page:100})).find(a=>a.head.sha===e.head_sha);return i?Ge(i,!1):{kind:"nothing",reason:`No open pull reques\
t ends at ${e.head_sha}: it was closed, or a newer push has overtaken this run.`}}function Tt(){const{before:t="",after:e=$._.sha,deleted:n,forced:s}=Ee;if(n||/^0+$/.test(e))return{kind:"nothing",reason:"\
This push deletes a branch or tag.",passed:!0};if(!s&&!/^0*$/.test(t))return{kind:"push",base:t,head:e,isCheckedOut:!0};const o=s?"rewrites history":"starts a branch or tag";return{kind:"repository",head:$.
_.sha,notice:`This push ${o}, so everything was audited.`}}function Rt(){const t=Ee.repository?.default_branch;return!t||!$._.ref||$._.ref===`refs/heads/${t}`}var me=c(6421),pe=c(9697);const At=["min-\
grade","paths","scope","allow-existing","review","hosts","rubrics","issue"],xt=["paths","config","hosts","rubrics"];function Ct(){const t=r=>(0,me.V4)(r)||void 0,[e,n,s]=["model","model-url","model-ke\
y"].map(t);s&&(0,me.Pq)(s);const o=Object.fromEntries(At.map(r=>[r,t(r)]));(0,N.K)(o);const i=t("config");return{token:(0,me.V4)("github-token"),settings:o,config:i&&I.posix.normalize(i.replaceAll("\\",
"/")),previousReport:t("previous-report"),shard:(0,u.uK)(t("shard")),mergeReports:t("merge-reports"),model:e||n?{model:e,url:n,key:s}:void 0}}function It(){const t=process.env.GITHUB_WORKFLOW_REF?.split(
"@")[0]??$._.workflow,e=xt.map(n=>(0,me.V4)(n));return(0,pe.b)(t,$._.job,$._.action,...e).slice(0,12)}var Pt=c(4254),te=c(9587),Ke=c(7063),ie=c(6900),jt=c(5744),ge=c(8834),we=c(3960),J=c(4634),kt=c(7136);
const be=6e4,Dt=20,Lt=20;function Se(t,e){return Ke.oC.indexOf(t)<=Ke.oC.indexOf(e)}function Ut(t,e){const{commit:n,inline:s,inlineSeverity:o,run:i,notes:r=[],maxBytes:a=be}=e,l=new Set(t.subjects.filter(
({passed:C})=>!C).map(({path:C})=>C)),p=(0,ie.md)(t.findings).filter(C=>!s.has(C)),f=({severity:C})=>C!=="info"||Se(C,o),w=p.filter(C=>f(C)&&C.status!=="existing"),v=p.filter(C=>f(C)&&C.status==="exis\
ting"),k=p.filter(C=>!f(C)&&l.has(C.subject)),S=C=>(0,J.e5)(C.map(ae=>(0,ge.dY)(ae,e)),Lt),Y=`
<sub>${[`Audited commit ${n}`,s.size>0&&`${(0,D.U9)(s.size,"finding")} inline`,i.url&&(0,te.nf)("Full report",i.url),(0,te.Qq)(i.name)].filter(Boolean).join(" \xB7 ")}</sub>
`,oe=[(0,we.WJ)(t),(0,we.V1)(t,e,Dt),(0,we.J2)(t,e),(0,J.uW)(s.size>0?"Findings besides those inline":"Findings",S(w)),(0,J.TM)(`From before this change: ${(0,ie.N4)(v)}`,S(v),v.some(({subject:C})=>l.
has(C))),(0,J.TM)(`Advice: ${(0,ie.N4)(k)}`,S(k)),(0,ge.Yz)(t),...(0,jt.g)(t,e),...r,...(0,kt.g)(t,e)];return(0,J.Hi)(oe,a-Buffer.byteLength(Y))+Y}function Nt(t,e,n,s){const o=e.length>0?`Commit ${n} \
adds ${(0,ie.N4)(e)}. `:"",i=t.passed?"The check passes":"The check fails";return`**skill-audit:** ${o}${i}; see ${(0,te.nf)("the updated verdict",s)}.`}function ze(t,e){return(0,J.Bv)(`${ge.ru[t.severity]}\
 ${(0,te.Qq)(t.message)}`,`**Fix:** ${(0,te.Qq)(t.help)}`,e===void 0?"":(0,te.EU)(e,"suggestion"),`<sub>${(0,ge.xS)(t).join(" \xB7 ")}</sub>`)}function Bt(t,e,n){const s=t.split(/\r?\n/,1)[0]?.replace(
/^\S+ /,"")??"";return(0,J.Bv)(`${e==="fixed"?"\u2705 **Fixed**":"\u{1F515} **Silenced**"} as of ${n}.`,`<del>${s}</del>`)}var Wt=c(9198),Ft=c(5115),Ht=c(4707),re=c(180),Gt=c(1601);const Kt=12,zt=/^<!-- skill-audit:history v1 (\[[^\n<>]{0,8000}\]) -->\r?$/m;
function Qt(t){try{return JSON.parse(zt.exec(t)?.[1]??"[]").filter(Vt).map(({date:n,subjects:s,passing:o,average:i,lowest:r})=>({date:n,subjects:s,passing:o,average:i,lowest:r}))}catch{return[]}}function Vt(t){
const{date:e,subjects:n,passing:s,average:o,lowest:i}=t??{};return typeof e=="string"&&/^\d{4}-\d\d-\d\d$/.test(e)&&[n,s,o,i].every(a=>typeof a=="number"&&a>=0&&a<1e9)}function Xt(t,e){return(JSON.stringify(
t.at(-1))===JSON.stringify(e)?t:[...t,e]).slice(-Kt)}function Jt(t){return`<!-- skill-audit:history v1 ${JSON.stringify(t)} -->`}function Yt(t){const e=t.map(({date:n,subjects:s,passing:o,average:i,lowest:r},a)=>{
const l=t[a-1],p=l?` (${(0,Gt.x8)(i-l.average)})`:"";return[n,`${(0,D.ZV)(o)} of ${(0,D.ZV)(s)}`,`${i}${p}`,String(r)]});return(0,J.uW)("History",(0,J.tp)(["Date","Passing","Average score","Lowest sco\
re"],e.reverse()))}const Qe="<!-- skill-audit:tracking-issue -->",Ve=6e4,Me=5,Zt=[100,50,25,10,5,2,1];function qt(t){return t?.split(/\r?\n/).includes(Qe)??!1}function _t(t,e){const n=e.date.slice(0,10),
s=(0,Ht.b)(t),o=Qt(e.previousBody??""),i=s?Xt(o,{date:n,subjects:s.whole.subjects.length,passing:s.whole.passing,average:s.whole.average,lowest:s.whole.lowest.score}):o,r=[Qe,Jt(i),(0,we.WJ)(t),s?(0,re.
Pl)(t,s):"",`<sub>From ${(0,te.nf)(`the audit of ${n}`,e.link)}. Each audit rewrites this text, and closes the issue once all pass.</sub>`,Yt(i),...s?tn(t,s,e):[]],a=Ve-Buffer.byteLength((0,J.Bv)(...r))-
1e3;return{title:en(t),body:(0,J.Hi)([...r,...nn(t,s,e,a)],Ve)}}function en({passed:t,subjects:e}){const n=e.filter(s=>!s.passed).length;return t?"Skill audit: every subject passes":n===0?"Skill audit\
: the audit did not pass":`Skill audit: ${(0,D.ZV)(n)} of ${(0,D.U9)(e.length,"subject")} ${n===1?"fails":"fail"}`}function tn(t,e,n){const s=(0,re.nC)(t,e,n,Me);return t.passed?[s]:[s,(0,re.ew)(e,20),
(0,re.pE)(e,n,Me),(0,re.X0)(e,Me)]}function nn(t,e,n,s){const o=e?.whole.subjects.filter(({passed:w})=>!w)??[];if(o.length===0)return[];const i=[...(0,ue.$z)(o,on)].sort(([w,v],[k,S])=>+(w==="")-+(k===
"")||S.length-v.length),r=i.some(([w])=>w!==""),a=([w,v],k)=>(0,J.Bv)(r?`#### ${w||"No owner"} (${(0,D.ZV)(v.length)})`:"",(0,J.tp)(re.$h,v.slice(0,k).map(S=>(0,re.xW)(t,S,n))),...(0,J.CQ)(v,k)),l=w=>sn(
s,i,v=>a(v,w)),p=l(Zt.find(w=>l(w).length===i.length)??1),f=i.length-p.length;return[r?"### Failing subjects, by owner":"### Failing subjects",...p,f>0?`\u2026and ${(0,D.U9)(f,"more owner")}.`:""]}function sn(t,e,n){
const s=[];let o=t;for(const i of e){const r=n(i);if(o-=Buffer.byteLength(r)+2,o<0)break;s.push(r)}return s}function on({owners:t=[]}){return t.toSorted().map(e=>(0,te.aY)((0,D.ml)(e,100))).join(", ")}
const rn=/^<!-- skill-audit v\d+ ([\w-]+)((?: [\w-]+=[^\s>]*)*) -->/,Oe="github-actions[bot]";function de(t,e,n){const s=Object.entries(e).flatMap(([o,i])=>i?`${o}=${i}`:[]);return`<!-- skill-audit v1\
 ${[t,...s].join(" ")} -->
${n}`}class Xe{api;login=(0,ue.RZ)(async()=>{const e=await M(this.api.rest.users.getAuthenticated());if(e)return e.data.login;const n=(await O(this.api,"query { viewer { login } }"))?.viewer;return n?
n.login.replace(/(?:\[bot\])?$/,"[bot]"):Oe});constructor(e){this.api=e}async ownAmong(e,n){const s=e.flatMap(r=>an(r)??[]).filter(({fields:r})=>r.use===n),i=s.every(({user:r})=>r?.login===Oe)?Oe:await this.
login();return s.filter(({user:r})=>r?.login===i)}}function an(t){const e=rn.exec(t.body??"");if(!e)return;const[n,s="",o=""]=e,i=[...o.matchAll(/([\w-]+)=(\S*)/g)].map(([,r="",a])=>[r,a]);return{...t,
kind:s,fields:Object.fromEntries(i),text:e.input.slice(n.length).trim()}}async function cn(t,{report:e,fileUrl:n}){const s=await new Xe(t).login(),o=await Je(t,s);if(!o&&e.passed)return;const i=new Date().
toISOString().slice(0,10),{title:r,body:a}=_t(e,{previousBody:o?.body??void 0,date:i,link:Ae(),fileUrl:n});if(!o)return(await T(async()=>(await t.rest.issues.create({...t.repo,title:r,body:a})).data,()=>Je(
t,s))).number;const l=e.passed?"closed":"open";return await t.rest.issues.update({...t.repo,issue_number:o.number,title:r,body:a,state:l}),o.number}async function Je(t,e){const n={...t.repo,creator:e,
state:"all",per_page:100};for await(const{data:s}of t.paginate.iterator(t.rest.issues.listForRepo,n)){const o=s.find(({user:i,body:r,pull_request:a})=>i?.login===e&&!a&&qt(r??""));if(o)return o}}class un{api;number;head;use;#t;#e;constructor(e,n,s,o){
this.api=e,this.number=n,this.head=s,this.use=o,this.#t=new Xe(e),this.#e={...e.repo,pull_number:n}}async isOvertaken(){const e=(await M(this.api.rest.pulls.get(this.#e)))?.data.head?.sha;return e!==void 0&&
e!==this.head}async patches(){const e=await M(je(this.api,this.number));return new Map(e?.map(({filename:n,patch:s})=>[n,s]))}async ownReviews(){const e=this.api.paginate(this.api.rest.pulls.listReviews,
{...this.#e,per_page:100});return this.#t.ownAmong(await e.catch(Ye),this.use)}async ownComments(){const n=(await this.api.paginate(this.api.rest.pulls.listReviewComments,{...this.#e,per_page:100}).catch(
Ye)).filter(({in_reply_to_id:s})=>!s);return this.#t.ownAmong(n,this.use)}async post(e,n){const s={...this.#e,...e,comments:[...e.comments],commit_id:this.head},o=({id:i})=>!n.some(r=>r.id===i);await T(
()=>this.api.rest.pulls.createReview(s),async()=>(await this.ownReviews()).find(o))}async edit({id:e},n){await this.api.rest.pulls.updateReview({...this.#e,review_id:e,body:n})}async dismiss({id:e},n){
await this.api.rest.pulls.dismissReview({...this.#e,review_id:e,message:n})}async editComment({id:e},n){await this.api.rest.pulls.updateReviewComment({...this.api.repo,comment_id:e,body:n})}}function Ye(t){
if(A(t,"missing"))return[];throw t}var ve=c(7977),dn=c(2858),Ze=c(9322),fn=c(1839);function ln(t,e,n){if(!(0,ve.G4)(t)||!t.fix.safe)return;const{edits:s}=t.fix;if(!s.every(({kind:W,path:Y})=>Y===t.path&&
(W==="replace"||W==="remove-bom"))||!(0,ve.gH)(t,e,n))return;const i=e.files.source(t.path),r=(0,fn.ct)(e.files,s).get(t.path)?.read(1/0)??new Uint8Array,a=dn.sC.decode(t.path,r,1/0),l=s.flatMap(W=>W.
kind==="replace"?[W.start.line,W.end.line]:[1]),[p,f]=[Math.min(...l),Math.min(Math.max(...l),i.lineCount)],w=i.offset({line:p,column:1}),v=i.text.length-i.lineAt(i.offset({line:f,column:1})).end,k=Math.
max(w,a.text.length-v),S=a.text.slice(w,k);return p<=f&&(0,Ze.QU)(a.text).slice(w,k)===S?{startLine:p,endLine:f,text:S}:void 0}var qe=c(7106);function ye(t){return{rule:t.rule,finding:(0,pe.b)((0,qe.c)(
t)),source:(0,pe.b)(t.excerpt?.text??"").slice(0,8)}}function _e(t){return(0,pe.b)((0,qe.c)(t),t.path,t.excerpt?.text??"").slice(0,7)}function hn(t,e=""){const n=(0,ue.$z)(e.split(","),s=>s);return t.
filter(s=>!n.get(_e(s))?.pop())}function mn(t,e,n){const s=(0,ue.$z)(e,a=>ye(a).finding),o=[({path:a,fields:l},p)=>a===p.path&&l.source===ye(p).source,({path:a},l)=>a===l.path,({path:a},{status:l})=>l!==
"existing"&&n(a)],i=t.toSorted((a,l)=>+("closed"in a.fields)-+("closed"in l.fields)),r=new Map;for(const[a,l]of o.entries()){const p=i.filter(f=>!r.has(f)&&(a<2||!f.fields.closed));for(const f of p){const w=s.
get(f.fields.finding)??[],v=w.findIndex(S=>l(f,S)),[k]=v===-1?[]:w.splice(v,1);k&&r.set(f,k)}}return r}function et({line:t,endLine:e},n=""){for(let s=t;n!==""&&s<=e;s++)if(ke(n,s,s))return s}function pn(t,e,n,s){
const o=(i,r)=>({path:t.path,line:i,side:"RIGHT",body:de("finding",{use:n,...ye(t)},ze(t,r))});if(s&&ke(e,s.startLine,s.endLine)){const{startLine:i,endLine:r,text:a}=s,l=i<r&&{start_line:i,start_side:"\
RIGHT"},p={...o(r,a),...l};if(Buffer.byteLength(p.body)<=be)return p}return o(et(t,e)??t.line)}const gn=`query($owner: String!, $repo: String!, $pull: Int!, $after: String) {
  repository(owner: $owner, name: $repo) { pullRequest(number: $pull) { reviewThreads(first: 100, after: $after) {
    nodes { id isResolved comments(first: 1) { nodes { id } } }
    pageInfo { hasNextPage endCursor }
  } } }
}`;async function wn(t,e,n,s){const o=new Map;for(const i of e){const r=n.get(i),a=r?vn(i,r):yn(i,t.head,s);a!==void 0&&(await t.editComment(i,a),o.set(i.node_id,!r))}o.size>0&&await En(t.api,t.number,
o)}function vn({fields:t},e){return t.closed&&de("finding",{use:t.use,...ye(e)},ze(e))}function yn(t,e,n){const{fields:s,path:o,text:i}=t;if(s.closed||$n(t,n))return;const a=n.report.silenced.some(l=>l.
rule===s.rule&&l.path===o)?"silenced":"fixed";return de("finding",{...s,closed:a},Bt(i,a,e))}function $n({path:t,fields:e},{report:n,project:s}){if(n.failures.some(({kind:a})=>a==="incomplete"))return!0;
const o=n.findings.filter(a=>a.path===t&&a.severity==="error");if(o.length===0||o.some(({rule:a})=>a===e.rule))return!1;const i=({rule:a})=>s.setup.rules.some(({id:l,runs:p})=>l===a&&p==="first"),r=s.
repository.subjectAt(t);return o.some(i)||r!==void 0&&r.data===void 0}async function En(t,e,n){for await(const{id:s,isResolved:o,comments:i}of bn(t,e)){const r=n.get(i.nodes[0]?.id??"")??o;if(r===o)continue;
if(!await O(t,`mutation($threadId: ID!) { ${r?"resolveReviewThread":"unresolveReviewThread"}(input: { threadId: $threadId }) { thread { id } } }`,{threadId:s}))return}}async function*bn(t,e){let n;do{
const o=(await O(t,gn,{...t.repo,pull:e,after:n}))?.repository?.pullRequest?.reviewThreads;yield*o?.nodes??[],n=o?.pageInfo?.hasNextPage?o.pageInfo.endCursor:void 0}while(n)}const Sn=25,Mn=500;async function On(t,e,n){
const{report:s,project:o,fileUrl:i}=e,{review:r,inlineSeverity:a}=o.setup.settings,l=await t.ownReviews(),p=l.findLast(({kind:K})=>K==="verdict");if(!p&&!tt(s))return;const f=l.length>0?await t.ownComments():
[],w=mn(f,s.findings,K=>o.repository.files.isMissing(K)),v=new Set(w.values()),k=[...w].flatMap(([{line:K},ne])=>K?ne:[]),S=(0,ie.md)(s.findings).filter(({status:K,severity:ne})=>K!=="existing"&&Se(ne,
a)).slice(0,Mn),W=S.toSorted((K,ne)=>Number(v.has(ne))-Number(v.has(K))),Y=hn(W,p?.fields.seen).filter(K=>!v.has(K)),oe=await Tn(Y,t,e);if(await t.isOvertaken())return"A newer push has overtaken this \
run, so it posted no review.";const C=r==="request-changes"&&!s.passed,ae=l.filter(({state:K})=>K==="CHANGES_REQUESTED"),Ln={event:C&&ae.length===0&&(!p?.fields.blocks||oe.size>0)?"REQUEST_CHANGES":"C\
OMMENT",comments:oe};function st({comments:K}){const ne={use:t.use,blocks:C?"yes":void 0,seen:S.map(_e).join()},Re=Ut(s,{fileUrl:i,notes:n,maxBytes:be-de("verdict",ne,"").length,commit:t.head,inline:new Set(
[...k,...K.keys()]),inlineSeverity:a,run:{name:(0,ue.Am)([$._.workflow,$._.job]).filter(Boolean).join(" / "),url:Ae()}});return de("verdict",ne,Re)}function Un({event:K,comments:ne}){if(K==="COMMENT"&&
ne.size===0)return;const Re=Nt(s,[...ne.keys()],t.head,p?.html_url);return de("follow-up",{use:t.use},Re)}C||await nt("The request for changes could not be withdrawn",An(t,ae,s));const Nn=await Te(t,Ln,
p?Un:st,l);p&&await Rn(t,p,st(Nn),l),await nt("Earlier comments could not be updated",wn(t,f,w,e))}function tt({subjects:t,removed:e,passed:n}){return t.length+e.length>0||!n}async function Tn(t,e,{project:{
repository:n,setup:s},isOfProject:o}){const i=t.length>0?await e.patches():void 0,r=t.filter(a=>et(a,i?.get(a.path))!==void 0);return new Map(r.slice(0,Sn).map(a=>{const l=o?ln(a,n,s):void 0,f=l??(o&&
(0,ve.G4)(a)&&(0,ve.gH)(a,n,s))?a:{...a,fix:void 0};return[a,pn(f,i?.get(a.path)??"",e.use,l)]}))}async function Te(t,e,n,s){const o=n(e);try{return o&&await t.post({event:e.event,body:o,comments:[...e.
comments.values()]},s),e}catch(i){if(!A(i,"invalid"))throw i;if((e.comments.size===0||/own pull request/i.test(i.message))&&e.event!=="COMMENT")return Te(t,{...e,event:"COMMENT"},n,s);if(e.comments.size===
0)throw i;return Te(t,{...e,comments:new Map},n,s)}}async function Rn(t,e,n,s){try{await t.edit(e,n)}catch(o){if(!A(o,"forbidden","missing"))throw o;await t.post({event:"COMMENT",body:n,comments:[]},s)}}
async function An(t,e,{passed:n}){const s=n?`skill-audit passes at ${t.head}.`:"skill-audit no longer requests changes.";for(const o of e)await t.dismiss(o,s)}async function nt(t,e){await e.catch(n=>(0,V.
Vg)("warning",`${t} (${(0,R.b)(n)}).`))}const xn={"pull-request":"The review is turned off.","merge-group":"A merge queue takes no review.",push:"A push takes no review.",repository:"This run has no p\
ull request to review."};async function Cn(t,e,n,s=[]){const{report:o,project:i,fileUrl:r}=t;(0,V.Rm)(await(0,Pt.XX)("text",o,{colors:Ft.tZ})),await(0,V.n0)(o);const a=await In(t,e,n,s),l=(o.repositories?
[]:o.findings).filter(({severity:w})=>Se(w,i.setup.settings.inlineSeverity)),p=a&&tt(o)&&`${a}${l.length>0?" The worst findings are annotations instead.":""}`;p&&((0,V.Vg)("info",p),(0,V.fz)(l));const f=[
p,await Pn(t,e,n)].flatMap(w=>w?`> ${(0,te.Qq)(w)}`:[]);(0,V.Sy)((0,Wt.renderSummary)(o,{fileUrl:r,notes:[...f,...s]}))}async function In(t,e,n,s){if(e.kind!=="pull-request"||t.project.setup.settings.
review==="off")return xn[e.kind];if(t.report.shard)return"A shard leaves the review to the job that merges the reports.";try{return await On(new un(n,e.pull,e.head,It()),t,s)}catch(o){const i=A(o,"for\
bidden","missing")?' It needs the permission "pull-requests: write", and the token is read-only for forks and, by default, for Dependabot.':"";return`The review could not be posted (${(0,R.b)(o)}).${i}`}}
async function Pn(t,e,n){const{report:s,project:o}=t,i=e.kind==="pull-request"||e.kind==="merge-group",r=s.scope==="all"&&!s.shard;if(!(!o.setup.settings.issue||i||!r||!Rt()))try{const a=await cn(n,t);
return a===void 0?void 0:`The tracking issue, number ${a}, is ${s.passed?"closed":"up to date"}.`}catch(a){const l=A(a,"forbidden")?' It needs the permission "issues: write".':"",p=`The tracking issue\
 could not be updated (${(0,R.b)(a)}).${l}`;return(0,V.Vg)("warning",p),p}}async function jn(){try{await kn()}catch(t){const e=(0,Ze.QU)(t instanceof R.e?t.message:`Could not audit: ${(0,R.b)(t)}`);(0,V.
fJ)(e),(0,V.nC)(!1),(0,V.Sy)(`## \u274C skill-audit could not audit

${(0,te.Qq)(e)}
`)}}async function kn(){const t=Ct(),e=H(t.token),n=await Mt(e);if(n.kind==="nothing"){(0,V.Vg)("info",`Nothing to audit. ${n.reason}`),(0,V.Sy)(`## skill-audit had nothing to audit

${(0,te.Qq)(n.reason)}
`),n.passed&&(0,V.nC)(!0);return}const s=await Et(n,t,e),o=t.model&&await(await Promise.all([c.e(774),c.e(875),c.e(704)]).then(c.bind(c,2704))).opinionNotes(t.model,s,n);await Cn(s,n,e,o),s.report.passed||
(0,V.fJ)(Dn(s.report))}function Dn(t){const e=t.failures.find(({kind:n})=>n!=="grade");return e?`${(0,ie.BT)(t)} ${e.message}`:(0,ie.BT)(t)}}),1839:(function(le,se,c){c.d(se,{P8:function(){return A},ct:function(){
return $},pS:function(){return z}});var R=c(5478),Z=c(5563);function $(M,j){const Q=new Map;for(const[F,H]of(0,R.$z)(j,G=>G.path)){const G=N=>H.some(L=>L.kind===N),T=H.find(N=>N.kind==="rename")?.to??
F,O=G("make-executable")?"executable":M.tree.mode(F)??"file";if(T!==F&&Q.set(F,null),!G("replace")&&!G("remove-bom")&&!G("use-lf")){Q.set(T,{mode:O,read:N=>M.tree.read(F,N)});continue}const I=M.source(
F);let P=q(I,H.filter(N=>N.kind==="replace"));G("remove-bom")&&(P=P.replace(/^\ufeff/,"")),G("use-lf")&&(P=P.replaceAll(`\r
`,`
`)),Q.set(T,(0,Z.W7)(P,O))}return Q}function q(M,j){const Q=[M.hasBom?1:0,...[...M.saved.matchAll(/\n/g)].map(({index:O})=>O+1)],F=({line:O,column:I})=>(Q[O-1]??M.saved.length)+I-1,H=M.hasCrlf?`\r
`:`
`;let G="",T=0;for(const O of j.toSorted((I,P)=>D(I.start,P.start)))G+=M.saved.slice(T,F(O.start))+O.text.replaceAll(`
`,H),T=F(O.end);return G+M.saved.slice(T)}function D(M,j){return M.line-j.line||M.column-j.column}function z(M,j){return M.path!==j.path?!1:M.kind!=="replace"||j.kind!=="replace"?M.kind===j.kind:D(M.start,
j.end)<=0&&D(j.start,M.end)<=0}function A(M,j){return j.kind==="rename"?M.isMissing(j.to):j.kind==="make-executable"||M.source(j.path).fault===void 0}}),7977:(function(le,se,c){c.d(se,{BU:function(){return Q},
G4:function(){return G},Tp:function(){return H},gH:function(){return j}});var R=c(5478),Z=c(5563),$=c(575),q=c(1839),D=c(7106);const z=10;function A(T,O){return O.filter(I=>I.kind==="rename").find(I=>I.
path===T)?.to??T}function M(T,O,I){const P=T.subjectAt(O);return P&&(0,$.no)(P,I).findings}function j(T,O,I){return Q([T],O,I).has(T)}function Q(T,O,I){const{files:P}=O,N=(0,R.x)(d=>(0,$.no)(d,I).findings);
function L(d,u){const{edits:g,safe:h}=d.fix,x=O.subjectAt(d.subject),m=u.subjectAt(A(d.subject,g));if(!x||!m||m.parsed.error&&!x.parsed.error)return!1;const[b,y]=[N(x),N(m)],U=E=>E.filter(ce=>(0,D.c)(
ce)===(0,D.c)(d)).length,_=E=>E.filter(({severity:ce})=>ce==="error").length,ee=h&&d.severity!=="error"&&_(y)>_(b);return U(y)<U(b)&&!ee}function X(d){const u=d.flatMap(({fix:h})=>h.edits),g=O.withTree(
(0,Z.Lw)(P.tree,(0,q.ct)(P,u)));return d.filter(h=>L(h,g)||d.length>1&&X([h]).length>0)}const B=T.filter(({fix:d})=>d.edits.every(u=>(0,q.P8)(P,u)));return new Set(F(B).flatMap(X))}function F(T){const O=new Map;
return[...(0,R.$z)(T,({subject:P,fix:N})=>{const L=[P,...N.edits.map(({path:B})=>B)],X=Math.max(...L.map(B=>O.get(B)??0));for(const B of L)O.set(B,X+1);return X}).values()]}function H(T,O,I,P){const N=new Map,
L=new Map(O.map(u=>[u,u])),X=[];let B=T,d=O;for(let u=0;u<z&&d.length>0;u++){const g=[],h=[],x=new Set,m=d.flatMap(y=>M(B,y,I)??[]).filter(G).filter(P),b=Q(m,B,I);for(const y of m.filter(U=>b.has(U)))
x.add(y.subject),!y.fix.edits.some(U=>h.some(_=>(0,q.pS)(U,_)))&&(g.push(y),h.push(...y.fix.edits));for(const[y,U]of(0,q.ct)(B.files,h))N.set(y,U);for(const[y,U]of L)L.set(y,A(U,h));X.push(...g),h.length>
0&&(B=T.withTree((0,Z.Lw)(T.files.tree,new Map(N)))),d=[...x].map(y=>A(y,h))}return{repository:B,changes:N,applied:X,paths:L}}function G(T){return T.fix!==void 0}}),8957:(function(le,se,c){c.d(se,{C:function(){
return T}});var R=c(5478),Z=c(4296),$=c(7522),q=c(4990),D=c(6107),z=c(4140),A=c(7063),M=c(9697);function j(d){const{repository:u,passed:g,grade:h,score:x}=d,m=E=>E==="."?u:`${u}/${E}`,b=E=>`${u}: ${E}`,
y=E=>({...E,path:m(E.path)}),U=E=>({...E,subject:E.subject&&m(E.subject)}),_=E=>y(E.kind==="rename"?{...E,to:m(E.to)}:E),ee=E=>({...U(y(E)),fingerprint:(0,M.b)(u,E.fingerprint),fix:E.fix&&{...E.fix,edits:E.
fix.edits.map(_)}});return{...d,repositories:[{name:u,passed:g,grade:h,score:x}],failures:d.failures.map(E=>({...U(E),message:b(E.message)})),subjects:d.subjects.map(E=>({...y(E),repository:u,plugin:E.
plugin&&{...E.plugin,root:m(E.plugin.root)},base:E.base&&y(E.base)})),findings:d.findings.map(ee),fixed:d.fixed.map(ee),removed:d.removed.map(y),capabilities:d.capabilities.map(U),routingRegressions:d.
routingRegressions.map(y),silenced:d.silenced.map(y).map(U),addedSilencers:d.addedSilencers.map(y),skipped:d.skipped.map(y),notices:d.notices.map(b)}}function Q(d){const u=d.flatMap(b=>b.repositories??
[]).sort((b,y)=>(0,R.n6)(b.name,y.name)),g=u.find(({name:b},y)=>b===u[y-1]?.name);if(g)throw new Z.e(`Cannot merge the reports: ${(0,$.hD)(g.name)} is in more than one.`);const[h,...x]=(0,R.Am)(u.map(
({name:b})=>(0,D.pD)(b))),m=A.F4.filter(b=>d.some(({minGrade:y})=>y===b));return{...d[0],tool:z.Ax,repository:h&&x.length===0?h:(0,$.U9)(u.length,"repository","repositories"),repositories:u,scope:d.every(
({scope:b})=>b==="changed")?"changed":"all",comparedWith:d.find(({comparedWith:b})=>b)?.comparedWith,minGrade:m.at(-1)??"F",allowExisting:d.some(({allowExisting:b})=>b),notices:m.length>1?[`Each repos\
itory is held to its own min-grade: ${(0,$.c3)(m,"or")}.`]:[]}}var F=c(6517);const H={"number of shards":({shard:d})=>d?.total,"version of skill-audit":({tool:d})=>d.version,scope:({scope:d})=>d,"base\
 or previous report":({comparedWith:d})=>d,"min-grade":({minGrade:d})=>d,"allow-existing":({allowExisting:d})=>d,"files, settings or previous report":({shard:d})=>d?.run},G=8;function T(d){const u=d.filter(
({repositories:y})=>y),g=d.filter(({repositories:y})=>!y),h=[...(0,R.$z)(g,y=>O(y,g)).values()].map(I),[x,...m]=[...h,...u];if(!x)throw new Z.e("There is no report to merge.");if(m.length===0)return x;
const b=[...h.map(j),...u].sort((y,U)=>(0,R.n6)(y.repository,U.repository));return X(Q(b),b)}function O({repository:d,shard:u},g){const h=g.filter(x=>x.shard?.index===1&&u?.run&&x.shard.run===u.run);return h.
length===1?h[0]?.repository??d:d}function I(d){const u=d.toSorted((x,m)=>(x.shard?.index??0)-(m.shard?.index??0)),[g]=u,h=P(u)??N(u)??L(u);if(h)throw new Z.e(`Cannot merge the reports of ${(0,$.hD)(g.
repository)}: ${h}.`);return X({...g,shard:void 0},u)}function P(d){for(const[u,g]of Object.entries(H)){const h=(0,R.Am)(d.map(g));if(h.length>1)return`they differ in ${u} (${(0,$.c3)(h.map(x=>JSON.stringify(
x)??"none"))})`}}function N(d){const u=d[0]?.shard?.total;if(u===void 0)return;const g=new Set;for(const m of d.map(({shard:b})=>b?.index??0)){if(m>u)return`there can be no shard ${m}/${u}`;if(g.has(m))
return`shard ${m}/${u} is given twice`;g.add(m)}const h=[];for(let m=1;m<=u&&h.length<G;m++)g.has(m)||h.push(`${m}/${u}`);const x=u-g.size-h.length;if(x>0&&h.push(`${x} more`),h.length!==0)return h.length===
1?`shard ${h[0]} is missing`:`shards ${(0,$.c3)(h)} are missing`}function L(d){const u=new Set,g=d.flatMap(({subjects:h})=>h).find(({path:h})=>u.has(h)||!u.add(h));return g&&`${(0,$.hD)(g.path)} is in\
 more than one. If they are of different repositories, give each its own "repository" field`}function X(d,u){const g=m=>u.flatMap(m),h=g(m=>m.subjects),x=[...g(m=>m.failures.filter(({subject:b})=>b!==
void 0)),...B(g(m=>m.failures.filter(({subject:b})=>b===void 0)))];return(0,q.a)({...d,...(0,F.V)(h,x),failures:x,subjects:h,findings:g(m=>m.findings),fixed:g(m=>m.fixed),removed:g(m=>m.removed),capabilities:g(
m=>m.capabilities),routingRegressions:g(m=>m.routingRegressions),silenced:g(m=>m.silenced),addedSilencers:g(m=>m.addedSilencers),skipped:B(g(m=>m.skipped)),notices:(0,R.Am)([...d.notices,...g(m=>m.notices)])})}
function B(d){return[...new Map(d.map(u=>[JSON.stringify(u),u])).values()]}}),9373:(function(le,se,c){c.d(se,{Rm:function(){return I},Sy:function(){return X},Vg:function(){return P},fJ:function(){return N},
fz:function(){return L},n0:function(){return d},nC:function(){return B}});var R=c(3024),Z=c.n(R),$=c(8161),q=c.n($),D=c(6760),z=c.n(D),A=c(6421),M=c(4296),j=c(5419),Q=c(4254),F=c(6900),H=c(5115);const G={
error:9,warning:8,info:9},T={error:A.z3,warning:A.$e,info:A.lm},O=[{output:"report",format:"json"},{output:"sarif",format:"sarif"},{output:"html",format:"html"}];function I(u){for(const g of u.trimEnd().
split(`
`))A.pq((0,H.Qf)(g))}function P(u,g){T[u]((0,H.Qf)(g))}function N(u){A.C1((0,H.Qf)(u))}function L(u){const g={...G};for(const{severity:h,rule:x,message:m,help:b,path:y,line:U,endLine:_,column:ee,endColumn:E}of(0,F.
md)(u))g[h]--<=0||T[h](`${(0,H.Qf)(m)}
${(0,H.Qf)(b)}`,{title:(0,H.Qf)(`skill-audit: ${x}`),file:(0,H.Qf)(y),startLine:U,endLine:_,...U===_&&{startColumn:ee,endColumn:E}})}function X(u){const g=process.env.GITHUB_STEP_SUMMARY;try{g&&(0,R.appendFileSync)(
g,u)}catch(h){P("warning",`The job summary could not be written: ${(0,M.b)(h)}`)}}function B(u){A.uH("passed",u)}async function d(u){B(u.passed),A.uH("grade",u.grade),A.uH("score",u.score),A.uH("error\
s",(0,F.pq)(u.findings,"error")),A.uH("warnings",(0,F.pq)(u.findings,"warning"));const g=u.shard?`skill-audit-${u.shard.index}-of-${u.shard.total}`:"skill-audit";try{const h=(0,R.mkdtempSync)((0,D.join)(
process.env.RUNNER_TEMP||(0,$.tmpdir)(),"skill-audit-"));for(const{output:x,format:m}of O){const b=(0,D.join)(h,`${g}.${m}`);(0,j.v)(b,await(0,Q.XX)(m,u,{colors:H.tZ})),A.uH(x,b)}}catch(h){P("warning",
`The report files could not be written: ${(0,M.b)(h)}`)}}})};
