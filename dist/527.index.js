"use strict";exports.id=527,exports.ids=[527],exports.modules={7527:(function(oe,X,$){$.r(X),$.d(X,{n:function(){return z},runAction:function(){return mn},t:function(){return Ie}});var r=$(3734),q=$(8500),O=$(157),
K=$(4995),F=$(6760),V=$(3311),k=$(6586),P=$(7598),D=$(3024),N=$(3857),A=$(5796),M=$(2364),x=$(8161),u=$(6421),d=$(2765),p=$(576),m=$(7595),_=$(5839),f=$(2572),v=$(6234),S=$(240),T=class extends Error{fault;waitSeconds;constructor(e,t,n=0){
super(t),this.fault=e,this.waitSeconds=n}};function I(e,...t){return e instanceof T&&t.includes(e.fault)}async function U(e){try{return await e}catch(t){if(t instanceof T)return;throw t}}const E=15,L=90,
W=2;function ee(e){const t=(0,O.Q)(e||"none"),n=Number(process.env.SKILL_AUDIT_API_TIMEOUT)||E;let s=L,i=e?void 0:new T("forbidden","the github-token input is empty");t.hook.wrap("request",async(w,l)=>{
if(i)throw i;const g=l.method!=="POST"||l.url.endsWith("/graphql");async function y(){const b=AbortSignal.timeout(n*1e3);l.request={...l.request,signal:b};try{const j=await w(l);if(l.method==="GET"&&typeof j.
data=="string")throw new Error("a broken answer");return j}catch(j){throw b.aborted?new T("silence",`GitHub did not answer within ${n} seconds`):re(j)}}async function C(b){if(I(b,"rate-limit")&&b.retriesLeft>
0&&b.waitSeconds<=s)return s-=b.waitSeconds,await(0,q.setTimeout)(b.waitSeconds*1e3),!0;const j=I(b,"silence")&&b.retriesLeft===W;return g&&(j||I(b,"server"))}try{return await(0,K.A)(y,{retries:W,minTimeout:250,
factor:3,shouldRetry:C})}catch(b){throw(I(b,"rate-limit")||g&&I(b,"silence"))&&(i=b),b}});const{rest:o,request:a,paginate:c,graphql:h}=t;return{rest:o,request:a,paginate:c,graphql:h,repo:O._.repo}}function re(e){
const t=(0,r.xn)((0,r.Cn)(e).replace(/ - https:\/\/\S+$/,""),300),{response:n}=e;if(!n)return new T("server",`the connection to GitHub failed: ${t}`);const{status:s,headers:i}=n,o=`GitHub answered ${s}\
: ${t}`,a=i["x-ratelimit-remaining"]==="0";if(s===429||s===403&&(a||i["retry-after"]||/rate limit/i.test(t))){const c=a?Number(i["x-ratelimit-reset"])-Date.now()/1e3:NaN,h=[Number(i["retry-after"]),c].
find(Number.isFinite)??60;return new T("rate-limit",o,Math.max(0,h))}return s===401||s===403?new T("forbidden",o):s===404||s===410?new T("missing",o):new T(s>=500?"server":"invalid",o)}async function Y(e,t,n=1){
try{return await e()}catch(s){if(!I(s,"server","silence","invalid"))throw s;const i=await t();if(i)return i;if(n===0||s.fault==="invalid")throw s;return Y(e,t,n-1)}}function Q(e,t,n={}){return e.graphql(
t,n).catch(()=>{})}function ae(e,t){return(0,P.createHash)(t.length===64?"sha256":"sha1").update(`blob ${e.length}\0`).update(e).digest("hex")===t}var Xe=class{root;git;commit;parents;constructor(e){this.
root=(0,D.existsSync)(e)?D.realpathSync.native(e):e;const t=(0,D.existsSync)((0,F.join)(this.root,".git"))?new r.b(this.root):void 0;this.commit=t?.line("rev-parse","--verify","--quiet","HEAD"),this.git=
this.commit?t:void 0;const n=this.git?.line("cat-file","commit","HEAD")?.split(`

`,1)[0];this.parents=n?.match(/(?<=^parent )\w+/gm)??[]}get isShallow(){return this.git?.line("rev-parse","--is-shallow-repository")==="true"}get isSparse(){return this.git?.line("config","--type=bool",
"core.sparseCheckout")==="true"}repositoryOn(e){const t=this.git?.line("config","remote.origin.url");if(t?.startsWith(`${e}/`))return/^\/([\w.-]+\/[\w.-]+?)(?:\.git)?$/.exec(t.slice(e.length))?.[1]}tree(e){
return this.git?{...(0,r.v)(this.git),name:e}:(0,D.existsSync)(this.root)&&(0,D.readdirSync)(this.root).length>0?{...(0,r._)(this.root),name:e}:void 0}blobAt(e,t){const n=(0,F.join)(this.root,e);try{if(D.
realpathSync.native(n)!==n)return;const s=(0,r.y)(n,"file",r.Gt.textBytes);return ae(s,t)?s:void 0}catch{return}}};function ne(){return`${O._.repo.owner}/${O._.repo.repo}`}function we(e){return e.split(
"/").map(encodeURIComponent).join("/")}function ge(e,t=ne()){return(n,s)=>{const i=`${O._.serverUrl}/${t}/blob/${e}/${we(n)}`;return s===void 0?i:`${i}?plain=1#L${s}`}}function ve(){return O._.runId?`${O.
_.serverUrl}/${ne()}/actions/runs/${O._.runId}`:void 0}const ye=500,_e=8,Qe=100;var Je=class{api;checkout;#t=new Map;#e=new Map;#s=0;constructor(e,t){this.api=e,this.checkout=t}read(e){const t=this.#t.
get(ce(e))??this.#r(e);if(t)return t;throw this.#e.set(ce(e),e),new Error(`${e.path} has not been fetched`)}takeFromClone(e){for(const[t,n]of this.checkout.git?.blobs(e)??[])this.#n(t,n)}async fetchMissing(){
if(this.#e.size===0)return!1;const e=()=>[...this.#e.values()].flatMap(({id:t})=>t??[]);this.takeFromClone(e());for(const t of be(e(),Qe))if(t.length<=_e||!await this.#a(t))break;this.#i(this.#e.size);
for(const t of be([...this.#e.values()],_e))await Promise.all(t.map(async n=>this.#n(ce(n),await this.#c(n))));return!0}download(e,t){return this.#o(`contents/${we(e)}`,t)}#r({path:e,id:t,guess:n}){if(!t)
return;const s=n?.();return s&&ae(s,t)?s:this.checkout.blobAt(e,t)}#n(e,t){this.#t.set(e,t),this.#e.delete(e)}#i(e){if(this.#s+=e,!(this.#s<=ye))throw new r.Sn(`The audit needs more files than ${ye} r\
equests can fetch. Run actions/checkout before this step, with "fetch-depth: 0".`)}async#a(e){this.#i(1);const t=e.map((s,i)=>`b${i}: object(oid: "${s}") { ... on Blob { text } }`),n=await Q(this.api,
`query($owner: String!, $repo: String!) { repository(owner: $owner, name: $repo) { ${t.join(" ")} } }`,this.api.repo);for(const[s,i]of e.entries()){const o=Buffer.from(n?.repository?.[`b${s}`]?.text??
"");ae(o,i)&&this.#n(i,o)}return n?.repository!==void 0}async#c({path:e,commit:t,id:n,orElse:s}){try{const i=(n?await this.#o(`git/blobs/${n}`):void 0)??await this.download(e,t)??s?.();if(i)return i;throw new Error(
"GitHub does not have it")}catch(i){throw new r.Sn(`${e} could not be read at ${t} (${(0,r.Cn)(i)}).`)}}async#o(e,t){try{const{content:n,encoding:s}=(await this.api.request(`GET /repos/{owner}/{repo}/${e}`,
{...this.api.repo,ref:t})).data;return n===void 0||s==="none"?void 0:Buffer.from(n,s==="utf-8"?"utf8":"base64")}catch(n){if(I(n,"missing","invalid"))return;throw n}}};function ce({id:e,commit:t,path:n}){
return e??`${t}:${n}`}function*be(e,t){for(let n=0;n<e.length;n+=t)yield e.slice(n,n+t)}const Ee={pullRequest:3e3,comparison:300};function $e(e,t){return e.paginate(e.rest.pulls.listFiles,{...e.repo,pull_number:t,
per_page:100})}function Oe(e,t,n){return[...e.matchAll(/^@@ -\d+(?:,\d+)? \+(\d+)(?:,(\d+))? @@/gm)].some(([,s,i="1"])=>Number(s)<=t&&n<Number(s)+Number(i))}function Me(e,t){try{const[n]=(0,N.i)(e);if(!n?.
hunks.length)return;const s=(0,A.X)(Buffer.from(t).toString(),(0,M.L)(n));return s===!1?void 0:Buffer.from(s)}catch{return}}const Ve=/\.(?:md|json|ya?ml|txt)$/i;async function Ye(e,t,n){const{api:s,checkout:i}=n,
o=i.tree(s.repo.repo);if(!o)throw new Error("GitHub did not list its files, and there is no checkout");const{listed:a,isWhole:c}=await Ze(e,t,n);if(!c&&(e.kind==="push"||!e.isCheckedOut))throw new Error(
"GitHub did not list all of its files");const h=await et(e.base,n),{head:w,change:l}=tt(a,o,{...e,base:t.mergeBase??e.base},n);if(!c){const y=w.paths.map(C=>({path:C,status:"added"}));return{head:w,change:{
base:(0,r.w)((0,r.S)(w.name),h),files:y},notice:"GitHub did not list all the files of this change, so everything was audited as if it were new."}}const g=new Set(a.flatMap(({filename:y,previous_filename:C})=>[
y,C]));return{head:(0,r.w)(w,new Map([...h].filter(([y])=>!g.has(y)))),change:{...l,base:(0,r.w)(l.base,h)}}}async function Ze(e,{files:t},{api:n}){if(e.kind==="pull-request"){const s=await $e(n,e.pull);
return{listed:s,isWhole:s.length<Ee.pullRequest&&s.length>=(e.fileCount??0)}}if(!t)throw new Error("GitHub did not compare its commits");return{listed:t,isWhole:t.length<Ee.comparison}}async function et(e,{
policyPaths:t,contents:n}){const s=new Map;for(const i of t){const o=await n.download(i,e);o&&s.set(i,(0,r.C)(o))}return s}function tt(e,t,n,{checkout:s,contents:i}){const o=l=>t.mode(l)??(Ve.test(l)?
"file":"executable"),a=e.map(Se),c=new Map,h=new Map;for(const{path:l,previousPath:g=l}of a)c.set(g,null),h.set(l,null);for(const l of e){const{path:g,status:y,previousPath:C=g}=Se(l),b=n.isCheckedOut&&
t.mode(g)!==void 0,j=()=>t.read(g,1/0),H=()=>{if(y==="removed")return new Uint8Array;if(b&&s.commit===n.head)return j();const J=l.sha??void 0;return i.read({path:g,commit:n.head,id:J,orElse:b?j:void 0})},
R=()=>y==="renamed"&&l.changes===0?H():(l.patch?Me(l.patch,H()):void 0)??i.read({path:C,commit:n.base});y!=="removed"&&c.set(g,{mode:o(g),read:H}),y!=="added"&&h.set(C,{mode:o(g),read:R})}const w=(0,r.
w)(t,c);return{head:w,change:{base:(0,r.w)(w,h),files:a}}}function Se({filename:e,status:t,previous_filename:n}){return t==="renamed"&&n?{path:e,status:t,previousPath:n}:t==="added"||t==="copied"||t===
"renamed"?{path:e,status:"added"}:{path:e,status:t==="removed"?"removed":"modified"}}async function se(e,{api:t,checkout:n}){const s=n.git?.listing(e)??await nt(t,e);return s&&new Map([...s].map(([i,o])=>[
i,{...o,commit:e}]))}async function nt(e,t){const n=await U(e.rest.git.getTree({...e.repo,tree_sha:t,recursive:"1"}));if(!(!n?.data.tree||n.data.truncated))return n.data.tree.filter(({type:s})=>s!=="t\
ree").map(({path:s,mode:i,sha:o})=>[s,{mode:(0,r.x)(i),id:o}])}function ke(e,{api:t,contents:n}){return{name:t.repo.repo,paths:[...e.keys()].sort(),mode:s=>e.get(s)?.mode,read(s){const i=e.get(s);if(!i)
throw new Error(`${s} does not exist`);return n.read({...i,path:s})}}}function Te(e,t,n){return t.get(e)?.id===n.get(e)?.id&&t.get(e)?.mode===n.get(e)?.mode}function Re(e,t){return(0,r.pn)([...e.keys(),
...t.keys()]).filter(n=>!Te(n,e,t)).sort()}function st(e,t,n=[],s){const i=Re(e,t),o=i.flatMap(l=>[e.get(l)??[],t.get(l)??[]].flat());s.contents.takeFromClone(o.filter(({mode:l})=>l!=="submodule").map(
({id:l})=>l));const a=ke(t,s),c=new Map(n.map(l=>[l.previous_filename??l.filename,l]));function h(l){const{filename:g=l,patch:y}=c.get(l)??{};if(y)return Me(y,t.has(g)?a.read(g,1/0):new Uint8Array)}const w=i.
map(l=>{const g=e.get(l);if(!g)return[l,null];const y={...g,path:l,guess:()=>h(l)};return[l,{mode:g.mode,read:()=>s.contents.read(y)}]});return{base:(0,r.w)(a,new Map(w)),head:a}}function it(e,t,n){const s=new Map(
[...n].filter(([o,a])=>t.has(o)&&!e.has(o)&&e.has(a)&&!t.has(a))),i=new Set(s.values());return Re(e,t).filter(o=>!i.has(o)).map(o=>s.has(o)?{path:o,status:"renamed",previousPath:s.get(o)}:{path:o,status:t.
has(o)?e.has(o)?"modified":"added":"removed"})}async function ot(e,t){if(e.kind==="repository")return{head:await Ae(e.head,t),notice:e.notice};try{return await rt(e,t)}catch(n){if(e.kind!=="push")throw new r.
Sn(`The change could not be read (${(0,r.Cn)(n)}). Run the job again, or check out with "fetch-depth: 0", which needs no API.`);return{head:await Ae(e.head,t),notice:"What this push changed could not \
be read, so everything was audited."}}}async function Ae(e,t){const{api:n,checkout:s}=t,i=s.isSparse?void 0:s.tree(n.repo.repo);if(i)return i;const o=await se(s.commit??e,t);if(o)return ke(o,t);throw new r.
Sn("GitHub did not list the files of the repository. Run actions/checkout before this step.")}async function rt(e,t){const{checkout:n}=t,[s,i]=n.parents,o=e.kind==="pull-request"&&i===e.head?n.commit:
void 0,a=o&&s?{...e,base:s}:e,c=await at(a,t);try{return await xe(a,c,t)??await Ye(a,c,t)}catch(h){const w=o&&await xe({...a,head:o},{mergeBase:s},t);if(!w)throw h;return{...w,notice:"GitHub did not g\
ive the change, so line numbers are those of the merge commit."}}}async function at({base:e,head:t},{api:n,checkout:s}){const i=s.git?.line("merge-base","--end-of-options",e,t);if(i&&(i===e||!s.isShallow))
return{mergeBase:i};const o=`${e}...${t}`,a=await U(n.rest.repos.compareCommitsWithBasehead({...n.repo,basehead:o,per_page:1}));return{mergeBase:a?.data.merge_base_commit?.sha??i,files:a?.data.files}}
async function xe(e,{mergeBase:t,files:n},s){if(!t)return;const[i,o,a]=await Promise.all([se(t,s),se(e.head,s),t===e.base?void 0:se(e.base,s)]),c=t===e.base?i:a;if(!i||!o||!c)return;const{policyPaths:h}=s,
w=h.filter(y=>Te(y,i,o)),l=st(Ce(i,c,h),Ce(o,c,w),n,s),g=it(i,o,ct(t,e.head,n,s));return{head:l.head,change:{base:l.base,files:g}}}function ct(e,t,n,{checkout:s}){const i=n?n.map(({filename:o,previous_filename:a})=>[
o,a??o]):s.git?.differences("diff","--find-renames",e,t,"--")?.map(({path:o,oldPath:a})=>[o,a]);return new Map(i?.filter(([o,a])=>o!==a))}function Ce(e,t,n){const s=new Map(e);for(const i of n){const o=t.
get(i);o?s.set(i,o):s.delete(i)}return s}const ut={error:9,warning:8,info:9},Pe={error:u.z3,warning:u.$e,info:u.lm},dt=[{output:"report",format:"json"},{output:"sarif",format:"sarif"},{output:"html",format:"\
html"}];function Ie(e){for(const t of e.trimEnd().split(`
`))u.pq((0,r.d)(t))}function z(e,t){Pe[e]((0,r.d)(t))}function De(e){u.C1((0,r.d)(e))}function lt(e){const t={...ut};for(const{severity:n,rule:s,message:i,help:o,path:a,line:c,endLine:h,column:w,endColumn:l}of(0,d.
u)(e))t[n]--<=0||Pe[n](`${(0,r.d)(i)}
${(0,r.d)(o)}`,{title:(0,r.d)(`skill-audit: ${s}`),file:(0,r.d)(a),startLine:c,endLine:h,...c===h&&{startColumn:w,endColumn:l}})}function ue(e){const t=process.env.GITHUB_STEP_SUMMARY;try{t&&(0,D.appendFileSync)(
t,e)}catch(n){z("warning",`The job summary could not be written: ${(0,r.Cn)(n)}`)}}function de(e){u.uH("passed",e)}async function ft(e){de(e.passed),u.uH("grade",e.grade),u.uH("score",e.score),u.uH("e\
rrors",(0,d.n)(e.findings,"error")),u.uH("warnings",(0,d.n)(e.findings,"warning"));const t=e.shard?`skill-audit-${e.shard.index}-of-${e.shard.total}`:"skill-audit";try{const n=(0,D.mkdtempSync)((0,F.join)(
process.env.RUNNER_TEMP||(0,x.tmpdir)(),"skill-audit-"));for(const{output:s,format:i}of dt){const o=(0,F.join)(n,`${t}.${i}`);(0,r.mn)(o,await(0,r.r)(i,e,{colors:r.l})),u.uH(s,o)}}catch(n){z("warning",
`The report files could not be written: ${(0,r.Cn)(n)}`)}}async function ht(e,t,n){const s=new Xe(process.env.GITHUB_WORKSPACE||process.cwd());if(t.mergeReports)return mt(t.mergeReports,e,t,s);const{settings:i,
config:o,previousReport:a,shard:c}=t,h=a&&e.kind==="push"?{kind:"repository",head:e.head}:e,w=new Je(n,s),{head:l,change:g,notice:y}=await ot(h,{api:n,checkout:s,contents:w,policyPaths:(0,r.Pt)(o)}),C=a!==
void 0&&!g,b=C?(0,k.t)((0,F.resolve)(s.root,a)):void 0,{project:j,report:H}=await pt(w,async()=>{const Z=await(0,r.D)({head:l,change:g,inputs:i,config:o});return{project:Z,report:(0,r.k)(Z,{previous:b,
shard:c})}}),R=[y,C&&!b&&`There is no report at ${(0,r.bn)(a)}, so this counts as a first run.`].filter(Z=>typeof Z=="string"),J=!g&&s.repositoryOn(O._.serverUrl)||ne();return{report:{...H,repository:J,
notices:[...R,...H.notices]},project:j,isOfProject:!0,fileUrl:ge(!g&&s.commit||h.head,J)}}async function pt(e,t){for(;;){const n=t();if(await n.catch(()=>{}),!await e.fetchMissing())return n}}async function mt(e,t,n,s){
if(n.shard)throw new r.Sn("Give shard to the jobs that audit, and merge-reports to a later one.");const i=await(0,r.g)(e.split(`
`));if(i.length===0)throw new r.Sn(`merge-reports: no file matches ${(0,r.bn)(e)}.`);const o=(0,V.t)(i.map(k.n));((0,r.Lt)(n.settings).minGrade??o.minGrade)!==o.minGrade&&z("warning",`The reports were\
 judged at min-grade ${o.minGrade}. Give min-grade to the jobs that audit.`),n.previousReport&&!o.comparedWith&&z("warning","The reports have no trend. Give previous-report to the jobs that audit.");const a=s.
tree(O._.repo.repo),c=a??(0,r.S)(O._.repo.repo);return{report:o,project:await(0,r.D)({head:c,inputs:n.settings,config:a&&n.config}),isOfProject:!1,fileUrl:o.repository===ne()?ge(t.head):void 0}}const le=O.
_.payload;async function wt(e){const{pull_request:t,merge_group:n,workflow_run:s}=le;if(t)return je(t,O._.eventName!=="pull_request_target");if(O._.eventName?.startsWith("pull_request"))throw new r.Sn(
`The ${O._.eventName} event names no pull request.`);return n?{kind:"merge-group",base:n.base_sha,head:n.head_sha,isCheckedOut:!0}:s?.event.startsWith("pull_request")?gt(e,s):O._.eventName==="push"?vt():
{kind:"repository",head:O._.sha}}function je({number:e,base:t,head:n,changed_files:s},i){if(!t?.sha||!n?.sha)throw new r.Sn("The event does not name the commits of its pull request.");return{kind:"pul\
l-request",base:t.sha,head:n.sha,pull:e,fileCount:s,isCheckedOut:i}}async function gt(e,t){const n=t.head_repository?.full_name?.split("/")[0],s=n&&t.head_branch?`${n}:${t.head_branch}`:void 0,i=(await e.
paginate(e.rest.pulls.list,{...e.repo,state:"open",head:s,per_page:100})).find(o=>o.head.sha===t.head_sha);return i?je(i,!1):{kind:"nothing",reason:`No open pull request ends at ${t.head_sha}: it was \
closed, or a newer push has overtaken this run.`}}function vt(){const{before:e="",after:t=O._.sha,deleted:n,forced:s}=le;if(n||/^0+$/.test(t))return{kind:"nothing",reason:"This push deletes a branch o\
r tag.",passed:!0};if(!s&&!/^0*$/.test(e))return{kind:"push",base:e,head:t,isCheckedOut:!0};const i=s?"rewrites history":"starts a branch or tag";return{kind:"repository",head:O._.sha,notice:`This pus\
h ${i}, so everything was audited.`}}function yt(){const e=le.repository?.default_branch;return!e||!O._.ref||O._.ref===`refs/heads/${e}`}const _t=["min-grade","paths","scope","allow-existing","review",
"hosts","rubrics","issue"],bt=["paths","config","hosts","rubrics"];function Et(){const e=a=>(0,u.V4)(a)||void 0,[t,n,s]=["model","model-url","model-key"].map(e);s&&(0,u.Pq)(s);const i=Object.fromEntries(
_t.map(a=>[a,e(a)]));(0,r.Lt)(i);const o=e("config");return{token:(0,u.V4)("github-token"),settings:i,config:o&&F.posix.normalize(o.replaceAll("\\","/")),previousReport:e("previous-report"),shard:(0,r.
O)(e("shard")),mergeReports:e("merge-reports"),model:t||n?{model:t,url:n,key:s}:void 0}}function $t(){const e=process.env.GITHUB_WORKFLOW_REF?.split("@")[0]??O._.workflow,t=bt.map(n=>(0,u.V4)(n));return(0,r.
ot)(e,O._.job,O._.action,...t).slice(0,12)}const Le=6e4,Ot=20,Mt=20;function fe(e,t){return r.Xt.indexOf(e)<=r.Xt.indexOf(t)}function St(e,t){const{commit:n,inline:s,inlineSeverity:i,run:o,notes:a=[],
maxBytes:c=Le}=t,h=new Set(e.subjects.filter(({passed:R})=>!R).map(({path:R})=>R)),w=(0,d.u)(e.findings).filter(R=>!s.has(R)),l=({severity:R})=>R!=="info"||fe(R,i),g=w.filter(R=>l(R)&&R.status!=="exis\
ting"),y=w.filter(R=>l(R)&&R.status==="existing"),C=w.filter(R=>!l(R)&&h.has(R.subject)),b=R=>(0,_.r)(R.map(J=>(0,m._)(J,t)),Mt),j=`
<sub>${[`Audited commit ${n}`,s.size>0&&`${(0,r.gn)(s.size,"finding")} inline`,o.url&&(0,p.i)("Full report",o.url),(0,p.a)(o.name)].filter(Boolean).join(" \xB7 ")}</sub>
`,H=[(0,m.p)(e),(0,m.f)(e,t,Ot),(0,m.m)(e,t),(0,_.s)(s.size>0?"Findings besides those inline":"Findings",b(g)),(0,_.a)(`From before this change: ${(0,d.c)(y)}`,b(y),y.some(({subject:R})=>h.has(R))),(0,_.
a)(`Advice: ${(0,d.c)(C)}`,b(C)),(0,m.v)(e),...(0,m.d)(e,t),...a,...(0,m.u)(e,t)];return(0,_.i)(H,c-Buffer.byteLength(j))+j}function kt(e,t,n,s){return`**skill-audit:** ${t.length>0?`Commit ${n} adds ${(0,d.
c)(t)}. `:""}${e.passed?"The check passes":"The check fails"}; see ${(0,p.i)("the updated verdict",s)}.`}function Be(e,t){return(0,_.n)(`${m.h[e.severity]} ${(0,p.a)(e.message)}`,`**Fix:** ${(0,p.a)(e.
help)}`,t===void 0?"":(0,p.n)(t,"suggestion"),`<sub>${(0,m.g)(e).join(" \xB7 ")}</sub>`)}function Tt(e,t,n){const s=e.split(/\r?\n/,1)[0]?.replace(/^\S+ /,"")??"";return(0,_.n)(`${t==="fixed"?"\u2705 **Fix\
ed**":"\u{1F515} **Silenced**"} as of ${n}.`,`<del>${s}</del>`)}const Rt=/^<!-- skill-audit:history v1 (\[[^\n<>]{0,8000}\]) -->\r?$/m;function At(e){try{return JSON.parse(Rt.exec(e)?.[1]??"[]").filter(
xt).map(({date:t,subjects:n,passing:s,average:i,lowest:o})=>({date:t,subjects:n,passing:s,average:i,lowest:o}))}catch{return[]}}function xt(e){const{date:t,subjects:n,passing:s,average:i,lowest:o}=e??
{};return typeof t=="string"&&/^\d{4}-\d\d-\d\d$/.test(t)&&[n,s,i,o].every(a=>typeof a=="number"&&a>=0&&a<1e9)}function Ct(e,t){return(JSON.stringify(e.at(-1))===JSON.stringify(t)?e:[...e,t]).slice(-12)}
function Pt(e){return`<!-- skill-audit:history v1 ${JSON.stringify(e)} -->`}function It(e){const t=e.map(({date:n,subjects:s,passing:i,average:o,lowest:a},c)=>{const h=e[c-1],w=h?` (${(0,f.i)(o-h.average)}\
)`:"";return[n,`${(0,r.vn)(i)} of ${(0,r.vn)(s)}`,`${o}${w}`,String(a)]});return(0,_.s)("History",(0,_.c)(["Date","Passing","Average score","Lowest score"],t.reverse()))}const Ne="<!-- skill-audit:tra\
cking-issue -->",Ue=6e4,he=5,Dt=[100,50,25,10,5,2,1];function jt(e){return e?.split(/\r?\n/).includes(Ne)??!1}function Lt(e,t){const n=t.date.slice(0,10),s=(0,f.t)(e),i=At(t.previousBody??""),o=s?Ct(i,
{date:n,subjects:s.whole.subjects.length,passing:s.whole.passing,average:s.whole.average,lowest:s.whole.lowest.score}):i,a=[Ne,Pt(o),(0,m.p)(e),s?(0,m.a)(e,s):"",`<sub>From ${(0,p.i)(`the audit of ${n}`,
t.link)}. Each audit rewrites this text, and closes the issue once all pass.</sub>`,It(o),...s?Nt(e,s,t):[]],c=Ue-Buffer.byteLength((0,_.n)(...a))-1e3;return{title:Bt(e),body:(0,_.i)([...a,...Ut(e,s,t,
c)],Ue)}}function Bt({passed:e,subjects:t}){const n=t.filter(s=>!s.passed).length;return e?"Skill audit: every subject passes":n===0?"Skill audit: the audit did not pass":`Skill audit: ${(0,r.vn)(n)} \
of ${(0,r.gn)(t.length,"subject")} ${n===1?"fails":"fail"}`}function Nt(e,t,n){const s=(0,m.c)(e,t,n,he);return e.passed?[s]:[s,(0,m.o)(t,20),(0,m.l)(t,n,he),(0,m.i)(t,he)]}function Ut(e,t,n,s){const i=t?.
whole.subjects.filter(({passed:g})=>!g)??[];if(i.length===0)return[];const o=[...(0,r.sn)(i,Ft)].sort(([g,y],[C,b])=>+(g==="")-+(C==="")||b.length-y.length),a=o.some(([g])=>g!==""),c=([g,y],C)=>(0,_.n)(
a?`#### ${g||"No owner"} (${(0,r.vn)(y.length)})`:"",(0,_.c)(m.r,y.slice(0,C).map(b=>(0,m.s)(e,b,n))),...(0,_.o)(y,C)),h=g=>Wt(s,o,y=>c(y,g)),w=h(Dt.find(g=>h(g).length===o.length)??1),l=o.length-w.length;
return[a?"### Failing subjects, by owner":"### Failing subjects",...w,l>0?`\u2026and ${(0,r.gn)(l,"more owner")}.`:""]}function Wt(e,t,n){const s=[];let i=e;for(const o of t){const a=n(o);if(i-=Buffer.
byteLength(a)+2,i<0)break;s.push(a)}return s}function Ft({owners:e=[]}){return e.toSorted().map(t=>(0,p.t)((0,r.xn)(t,100))).join(", ")}const Ht=/^<!-- skill-audit v\d+ ([\w-]+)((?: [\w-]+=[^\s>]*)*) -->/,
pe="github-actions[bot]";function te(e,t,n){return`<!-- skill-audit v1 ${[e,...Object.entries(t).flatMap(([s,i])=>i?`${s}=${i}`:[])].join(" ")} -->
${n}`}var We=class{api;login=(0,r.cn)(async()=>{const e=await U(this.api.rest.users.getAuthenticated());if(e)return e.data.login;const t=(await Q(this.api,"query { viewer { login } }"))?.viewer;return t?
t.login.replace(/(?:\[bot\])?$/,"[bot]"):pe});constructor(e){this.api=e}async ownAmong(e,t){const n=e.flatMap(i=>Kt(i)??[]).filter(({fields:i})=>i.use===t),s=n.every(({user:i})=>i?.login===pe)?pe:await this.
login();return n.filter(({user:i})=>i?.login===s)}};function Kt(e){const t=Ht.exec(e.body??"");if(!t)return;const[n,s="",i=""]=t,o=[...i.matchAll(/([\w-]+)=(\S*)/g)].map(([,a="",c])=>[a,c]);return{...e,
kind:s,fields:Object.fromEntries(o),text:t.input.slice(n.length).trim()}}async function Gt(e,{report:t,fileUrl:n}){const s=await new We(e).login(),i=await Fe(e,s);if(!i&&t.passed)return;const o=new Date().
toISOString().slice(0,10),{title:a,body:c}=Lt(t,{previousBody:i?.body??void 0,date:o,link:ve(),fileUrl:n});if(!i)return(await Y(async()=>(await e.rest.issues.create({...e.repo,title:a,body:c})).data,()=>Fe(
e,s))).number;const h=t.passed?"closed":"open";return await e.rest.issues.update({...e.repo,issue_number:i.number,title:a,body:c,state:h}),i.number}async function Fe(e,t){const n={...e.repo,creator:t,
state:"all",per_page:100};for await(const{data:s}of e.paginate.iterator(e.rest.issues.listForRepo,n)){const i=s.find(({user:o,body:a,pull_request:c})=>o?.login===t&&!c&&jt(a??""));if(i)return i}}var qt=class{api;number;head;use;#t;#e;constructor(e,t,n,s){
this.api=e,this.number=t,this.head=n,this.use=s,this.#t=new We(e),this.#e={...e.repo,pull_number:t}}async isOvertaken(){const e=(await U(this.api.rest.pulls.get(this.#e)))?.data.head?.sha;return e!==void 0&&
e!==this.head}async patches(){const e=await U($e(this.api,this.number));return new Map(e?.map(({filename:t,patch:n})=>[t,n]))}async ownReviews(){const e=this.api.paginate(this.api.rest.pulls.listReviews,
{...this.#e,per_page:100});return this.#t.ownAmong(await e.catch(He),this.use)}async ownComments(){const e=(await this.api.paginate(this.api.rest.pulls.listReviewComments,{...this.#e,per_page:100}).catch(
He)).filter(({in_reply_to_id:t})=>!t);return this.#t.ownAmong(e,this.use)}async post(e,t){const n={...this.#e,...e,comments:[...e.comments],commit_id:this.head},s=({id:i})=>!t.some(o=>o.id===i);await Y(
()=>this.api.rest.pulls.createReview(n),async()=>(await this.ownReviews()).find(s))}async edit({id:e},t){await this.api.rest.pulls.updateReview({...this.#e,review_id:e,body:t})}async dismiss({id:e},t){
await this.api.rest.pulls.dismissReview({...this.#e,review_id:e,message:t})}async editComment({id:e},t){await this.api.rest.pulls.updateReviewComment({...this.api.repo,comment_id:e,body:t})}};function He(e){
if(I(e,"missing"))return[];throw e}function zt(e,t,n){if(!(0,v.t)(e)||!e.fix.safe)return;const{edits:s}=e.fix;if(!s.every(({kind:b,path:j})=>j===e.path&&(b==="replace"||b==="remove-bom"))||!(0,v.n)(e,
t,n))return;const i=t.files.source(e.path),o=(0,S.t)(t.files,s).get(e.path)?.read(1/0)??new Uint8Array,a=r.Qt.decode(e.path,o,1/0),c=s.flatMap(b=>b.kind==="replace"?[b.start.line,b.end.line]:[1]),[h,w]=[
Math.min(...c),Math.min(Math.max(...c),i.lineCount)],l=i.offset({line:h,column:1}),g=i.text.length-i.lineAt(i.offset({line:w,column:1})).end,y=Math.max(l,a.text.length-g),C=a.text.slice(l,y);return h<=
w&&(0,r.ut)(a.text).slice(l,y)===C?{startLine:h,endLine:w,text:C}:void 0}function ie(e){return{rule:e.rule,finding:(0,r.ot)((0,r.nt)(e)),source:(0,r.ot)(e.excerpt?.text??"").slice(0,8)}}function Ke(e){
return(0,r.ot)((0,r.nt)(e),e.path,e.excerpt?.text??"").slice(0,7)}function Xt(e,t=""){const n=(0,r.sn)(t.split(","),s=>s);return e.filter(s=>!n.get(Ke(s))?.pop())}function Qt(e,t,n){const s=(0,r.sn)(t,
c=>ie(c).finding),i=[({path:c,fields:h},w)=>c===w.path&&h.source===ie(w).source,({path:c},h)=>c===h.path,({path:c},{status:h})=>h!=="existing"&&n(c)],o=e.toSorted((c,h)=>+("closed"in c.fields)-+("clos\
ed"in h.fields)),a=new Map;for(const[c,h]of i.entries()){const w=o.filter(l=>!a.has(l)&&(c<2||!l.fields.closed));for(const l of w){const g=s.get(l.fields.finding)??[],y=g.findIndex(b=>h(l,b)),[C]=y===
-1?[]:g.splice(y,1);C&&a.set(l,C)}}return a}function Ge({line:e,endLine:t},n=""){for(let s=e;n!==""&&s<=t;s++)if(Oe(n,s,s))return s}function Jt(e,t,n,s){const i=(o,a)=>({path:e.path,line:o,side:"RIGHT",
body:te("finding",{use:n,...ie(e)},Be(e,a))});if(s&&Oe(t,s.startLine,s.endLine)){const{startLine:o,endLine:a,text:c}=s,h=o<a&&{start_line:o,start_side:"RIGHT"},w={...i(a,c),...h};if(Buffer.byteLength(
w.body)<=6e4)return w}return i(Ge(e,t)??e.line)}const Vt=`query($owner: String!, $repo: String!, $pull: Int!, $after: String) {
  repository(owner: $owner, name: $repo) { pullRequest(number: $pull) { reviewThreads(first: 100, after: $after) {
    nodes { id isResolved comments(first: 1) { nodes { id } } }
    pageInfo { hasNextPage endCursor }
  } } }
}`;async function Yt(e,t,n,s){const i=new Map;for(const o of t){const a=n.get(o),c=a?Zt(o,a):en(o,e.head,s);c!==void 0&&(await e.editComment(o,c),i.set(o.node_id,!a))}i.size>0&&await nn(e.api,e.number,
i)}function Zt({fields:e},t){return e.closed&&te("finding",{use:e.use,...ie(t)},Be(t))}function en(e,t,n){const{fields:s,path:i,text:o}=e;if(s.closed||tn(e,n))return;const a=n.report.silenced.some(c=>c.
rule===s.rule&&c.path===i)?"silenced":"fixed";return te("finding",{...s,closed:a},Tt(o,a,t))}function tn({path:e,fields:t},{report:n,project:s}){if(n.failures.some(({kind:c})=>c==="incomplete"))return!0;
const i=n.findings.filter(c=>c.path===e&&c.severity==="error");if(i.length===0||i.some(({rule:c})=>c===t.rule))return!1;const o=({rule:c})=>s.setup.rules.some(({id:h,runs:w})=>h===c&&w==="first"),a=s.
repository.subjectAt(e);return i.some(o)||a!==void 0&&a.data===void 0}async function nn(e,t,n){for await(const{id:s,isResolved:i,comments:o}of sn(e,t)){const a=n.get(o.nodes[0]?.id??"")??i;if(a!==i&&!await Q(
e,`mutation($threadId: ID!) { ${a?"resolveReviewThread":"unresolveReviewThread"}(input: { threadId: $threadId }) { thread { id } } }`,{threadId:s}))return}}async function*sn(e,t){let n;do{const s=(await Q(
e,Vt,{...e.repo,pull:t,after:n}))?.repository?.pullRequest?.reviewThreads;yield*s?.nodes??[],n=s?.pageInfo?.hasNextPage?s.pageInfo.endCursor:void 0}while(n)}const on=25,rn=500;async function an(e,t,n){
const{report:s,project:i,fileUrl:o}=t,{review:a,inlineSeverity:c}=i.setup.settings,h=await e.ownReviews(),w=h.findLast(({kind:B})=>B==="verdict");if(!w&&!qe(s))return;const l=h.length>0?await e.ownComments():
[],g=Qt(l,s.findings,B=>i.repository.files.isMissing(B)),y=new Set(g.values()),C=[...g].flatMap(([{line:B},G])=>B?G:[]),b=(0,d.u)(s.findings).filter(({status:B,severity:G})=>B!=="existing"&&fe(G,c)).slice(
0,rn),j=await cn(Xt(b.toSorted((B,G)=>Number(y.has(G))-Number(y.has(B))),w?.fields.seen).filter(B=>!y.has(B)),e,t);if(await e.isOvertaken())return"A newer push has overtaken this run, so it posted no \
review.";const H=a==="request-changes"&&!s.passed,R=h.filter(({state:B})=>B==="CHANGES_REQUESTED"),J={event:H&&R.length===0&&(!w?.fields.blocks||j.size>0)?"REQUEST_CHANGES":"COMMENT",comments:j};function Z({
comments:B}){const G={use:e.use,blocks:H?"yes":void 0,seen:b.map(Ke).join()};return te("verdict",G,St(s,{fileUrl:o,notes:n,maxBytes:Le-te("verdict",G,"").length,commit:e.head,inline:new Set([...C,...B.
keys()]),inlineSeverity:c,run:{name:(0,r.pn)([O._.workflow,O._.job]).filter(Boolean).join(" / "),url:ve()}}))}function vn({event:B,comments:G}){if(B==="COMMENT"&&G.size===0)return;const _n=kt(s,[...G.
keys()],e.head,w?.html_url);return te("follow-up",{use:e.use},_n)}H||await ze("The request for changes could not be withdrawn",dn(e,R,s));const yn=await me(e,J,w?vn:Z,h);w&&await un(e,w,Z(yn),h),await ze(
"Earlier comments could not be updated",Yt(e,l,g,t))}function qe({subjects:e,removed:t,passed:n}){return e.length+t.length>0||!n}async function cn(e,t,{project:{repository:n,setup:s},isOfProject:i}){const o=e.
length>0?await t.patches():void 0,a=e.filter(c=>Ge(c,o?.get(c.path))!==void 0);return new Map(a.slice(0,on).map(c=>{const h=i?zt(c,n,s):void 0;return[c,Jt(h??(i&&(0,v.t)(c)&&(0,v.n)(c,n,s))?c:{...c,fix:void 0},
o?.get(c.path)??"",t.use,h)]}))}async function me(e,t,n,s){const i=n(t);try{return i&&await e.post({event:t.event,body:i,comments:[...t.comments.values()]},s),t}catch(o){if(!I(o,"invalid"))throw o;if((t.
comments.size===0||/own pull request/i.test(o.message))&&t.event!=="COMMENT")return me(e,{...t,event:"COMMENT"},n,s);if(t.comments.size===0)throw o;return me(e,{...t,comments:new Map},n,s)}}async function un(e,t,n,s){
try{await e.edit(t,n)}catch(i){if(!I(i,"forbidden","missing"))throw i;await e.post({event:"COMMENT",body:n,comments:[]},s)}}async function dn(e,t,{passed:n}){const s=n?`skill-audit passes at ${e.head}\
.`:"skill-audit no longer requests changes.";for(const i of t)await e.dismiss(i,s)}async function ze(e,t){await t.catch(n=>z("warning",`${e} (${(0,r.Cn)(n)}).`))}const ln={"pull-request":"The review i\
s turned off.","merge-group":"A merge queue takes no review.",push:"A push takes no review.",repository:"This run has no pull request to review."};async function fn(e,t,n,s=[]){const{report:i,project:o,
fileUrl:a}=e;Ie(await(0,r.r)("text",i,{colors:r.l})),await ft(i);const c=await hn(e,t,n,s),h=(i.repositories?[]:i.findings).filter(({severity:g})=>fe(g,o.setup.settings.inlineSeverity)),w=c&&qe(i)&&`${c}${h.
length>0?" The worst findings are annotations instead.":""}`;w&&(z("info",w),lt(h));const l=[w,await pn(e,t,n)].flatMap(g=>g?`> ${(0,p.a)(g)}`:[]);ue((0,m.t)(i,{fileUrl:a,notes:[...l,...s]}))}async function hn(e,t,n,s){
if(t.kind!=="pull-request"||e.project.setup.settings.review==="off")return ln[t.kind];if(e.report.shard)return"A shard leaves the review to the job that merges the reports.";try{return await an(new qt(
n,t.pull,t.head,$t()),e,s)}catch(i){const o=I(i,"forbidden","missing")?' It needs the permission "pull-requests: write", and the token is read-only for forks and, by default, for Dependabot.':"";return`\
The review could not be posted (${(0,r.Cn)(i)}).${o}`}}async function pn(e,t,n){const{report:s,project:i}=e,o=t.kind==="pull-request"||t.kind==="merge-group",a=s.scope==="all"&&!s.shard;if(!(!i.setup.
settings.issue||o||!a||!yt()))try{const c=await Gt(n,e);return c===void 0?void 0:`The tracking issue, number ${c}, is ${s.passed?"closed":"up to date"}.`}catch(c){const h=I(c,"forbidden")?' It needs t\
he permission "issues: write".':"",w=`The tracking issue could not be updated (${(0,r.Cn)(c)}).${h}`;return z("warning",w),w}}async function mn(){try{await wn()}catch(e){const t=(0,r.ut)(e instanceof r.
Sn?e.message:`Could not audit: ${(0,r.Cn)(e)}`);De(t),de(!1),ue(`## \u274C skill-audit could not audit

${(0,p.a)(t)}
`)}}async function wn(){const e=Et(),t=ee(e.token),n=await wt(t);if(n.kind==="nothing"){z("info",`Nothing to audit. ${n.reason}`),ue(`## skill-audit had nothing to audit

${(0,p.a)(n.reason)}
`),n.passed&&de(!0);return}const s=await ht(n,e,t);await fn(s,n,t,e.model&&await(await Promise.all([$.e(774),$.e(519),$.e(578)]).then($.bind($,578))).opinionNotes(e.model,s,n)),s.report.passed||De(gn(
s.report))}function gn(e){const t=e.failures.find(({kind:n})=>n!=="grade");return t?`${(0,d.l)(e)} ${t.message}`:(0,d.l)(e)}}),240:(function(oe,X,$){$.d(X,{n:function(){return V},r:function(){return F},
t:function(){return q}});var r=$(3734);function q(k,P){const D=new Map;for(const[N,A]of(0,r.sn)(P,M=>M.path)){const M=p=>A.some(m=>m.kind===p),x=A.find(p=>p.kind==="rename")?.to??N,u=M("make-executabl\
e")?"executable":k.tree.mode(N)??"file";if(x!==N&&D.set(N,null),!M("replace")&&!M("remove-bom")&&!M("use-lf")){D.set(x,{mode:u,read:p=>k.tree.read(N,p)});continue}let d=O(k.source(N),A.filter(p=>p.kind===
"replace"));M("remove-bom")&&(d=d.replace(/^\ufeff/,"")),M("use-lf")&&(d=d.replaceAll(`\r
`,`
`)),D.set(x,(0,r.C)(d,u))}return D}function O(k,P){const D=[k.hasBom?1:0,...[...k.saved.matchAll(/\n/g)].map(({index:u})=>u+1)],N=({line:u,column:d})=>(D[u-1]??k.saved.length)+d-1,A=k.hasCrlf?`\r
`:`
`;let M="",x=0;for(const u of P.toSorted((d,p)=>K(d.start,p.start)))M+=k.saved.slice(x,N(u.start))+u.text.replaceAll(`
`,A),x=N(u.end);return M+k.saved.slice(x)}function K(k,P){return k.line-P.line||k.column-P.column}function F(k,P){return k.path!==P.path?!1:k.kind!=="replace"||P.kind!=="replace"?k.kind===P.kind:K(k.start,
P.end)<=0&&K(P.start,k.end)<=0}function V(k,P){return P.kind==="rename"?k.isMissing(P.to):P.kind==="make-executable"||k.source(P.path).fault===void 0}}),6234:(function(oe,X,$){$.d(X,{i:function(){return k},
n:function(){return V},r:function(){return D},t:function(){return N}});var r=$(3734),q=$(240);const O=10;function K(A,M){return M.filter(x=>x.kind==="rename").find(x=>x.path===A)?.to??A}function F(A,M,x){
const u=A.subjectAt(M);return u&&(0,r.et)(u,x).findings}function V(A,M,x){return k([A],M,x).has(A)}function k(A,M,x){const{files:u}=M,d=(0,r.un)(f=>(0,r.et)(f,x).findings);function p(f,v){const{edits:S,
safe:T}=f.fix,I=M.subjectAt(f.subject),U=v.subjectAt(K(f.subject,S));if(!I||!U||U.parsed.error&&!I.parsed.error)return!1;const[E,L]=[d(I),d(U)],W=Y=>Y.filter(Q=>(0,r.nt)(Q)===(0,r.nt)(f)).length,ee=Y=>Y.
filter(({severity:Q})=>Q==="error").length,re=T&&f.severity!=="error"&&ee(L)>ee(E);return W(L)<W(E)&&!re}function m(f){const v=f.flatMap(({fix:T})=>T.edits),S=M.withTree((0,r.w)(u.tree,(0,q.t)(u,v)));
return f.filter(T=>p(T,S)||f.length>1&&m([T]).length>0)}const _=A.filter(({fix:f})=>f.edits.every(v=>(0,q.n)(u,v)));return new Set(P(_).flatMap(m))}function P(A){const M=new Map;return[...(0,r.sn)(A,({
subject:x,fix:u})=>{const d=[x,...u.edits.map(({path:m})=>m)],p=Math.max(...d.map(m=>M.get(m)??0));for(const m of d)M.set(m,p+1);return p}).values()]}function D(A,M,x,u){const d=new Map,p=new Map(M.map(
v=>[v,v])),m=[];let _=A,f=M;for(let v=0;v<O&&f.length>0;v++){const S=[],T=[],I=new Set,U=f.flatMap(L=>F(_,L,x)??[]).filter(N).filter(u),E=k(U,_,x);for(const L of U.filter(W=>E.has(W)))I.add(L.subject),
!L.fix.edits.some(W=>T.some(ee=>(0,q.r)(W,ee)))&&(S.push(L),T.push(...L.fix.edits));for(const[L,W]of(0,q.t)(_.files,T))d.set(L,W);for(const[L,W]of p)p.set(L,K(W,T));m.push(...S),T.length>0&&(_=A.withTree(
(0,r.w)(A.files.tree,new Map(d)))),f=[...I].map(L=>K(L,T))}return{repository:_,changes:d,applied:m,paths:p}}function N(A){return A.fix!==void 0}}),3311:(function(oe,X,$){$.d(X,{t:function(){return V}});
var r=$(3734);function q(u){const{repository:d,passed:p,grade:m,score:_}=u,f=E=>E==="."?d:`${d}/${E}`,v=E=>`${d}: ${E}`,S=E=>({...E,path:f(E.path)}),T=E=>({...E,subject:E.subject&&f(E.subject)}),I=E=>S(
E.kind==="rename"?{...E,to:f(E.to)}:E),U=E=>({...T(S(E)),fingerprint:(0,r.ot)(d,E.fingerprint),fix:E.fix&&{...E.fix,edits:E.fix.edits.map(I)}});return{...u,repositories:[{name:d,passed:p,grade:m,score:_}],
failures:u.failures.map(E=>({...T(E),message:v(E.message)})),subjects:u.subjects.map(E=>({...S(E),repository:d,plugin:E.plugin&&{...E.plugin,root:f(E.plugin.root)},base:E.base&&S(E.base)})),findings:u.
findings.map(U),fixed:u.fixed.map(U),removed:u.removed.map(S),capabilities:u.capabilities.map(T),routingRegressions:u.routingRegressions.map(S),silenced:u.silenced.map(S).map(T),addedSilencers:u.addedSilencers.
map(S),skipped:u.skipped.map(S),notices:u.notices.map(v)}}function O(u){const d=u.flatMap(v=>v.repositories??[]).sort((v,S)=>(0,r.on)(v.name,S.name)),p=d.find(({name:v},S)=>v===d[S-1]?.name);if(p)throw new r.
Sn(`Cannot merge the reports: ${(0,r.bn)(p.name)} is in more than one.`);const[m,..._]=(0,r.pn)(d.map(({name:v})=>(0,r.nn)(v))),f=r.qt.filter(v=>u.some(({minGrade:S})=>S===v));return{...u[0],tool:r.Q,
repository:m&&_.length===0?m:(0,r.gn)(d.length,"repository","repositories"),repositories:d,scope:u.every(({scope:v})=>v==="changed")?"changed":"all",comparedWith:u.find(({comparedWith:v})=>v)?.comparedWith,
minGrade:f.at(-1)??"F",allowExisting:u.some(({allowExisting:v})=>v),notices:f.length>1?[`Each repository is held to its own min-grade: ${(0,r.yn)(f,"or")}.`]:[]}}const K={"number of shards":({shard:u})=>u?.
total,"version of skill-audit":({tool:u})=>u.version,scope:({scope:u})=>u,"base or previous report":({comparedWith:u})=>u,"min-grade":({minGrade:u})=>u,"allow-existing":({allowExisting:u})=>u,"files, \
settings or previous report":({shard:u})=>u?.run},F=8;function V(u){const d=u.filter(({repositories:S})=>S),p=u.filter(({repositories:S})=>!S),m=[...(0,r.sn)(p,S=>k(S,p)).values()].map(P),[_,...f]=[...m,
...d];if(!_)throw new r.Sn("There is no report to merge.");if(f.length===0)return _;const v=[...m.map(q),...d].sort((S,T)=>(0,r.on)(S.repository,T.repository));return M(O(v),v)}function k({repository:u,
shard:d},p){const m=p.filter(_=>_.shard?.index===1&&d?.run&&_.shard.run===d.run);return m.length===1?m[0]?.repository??u:u}function P(u){const d=u.toSorted((_,f)=>(_.shard?.index??0)-(f.shard?.index??
0)),[p]=d,m=D(d)??N(d)??A(d);if(m)throw new r.Sn(`Cannot merge the reports of ${(0,r.bn)(p.repository)}: ${m}.`);return M({...p,shard:void 0},d)}function D(u){for(const[d,p]of Object.entries(K)){const m=(0,r.
pn)(u.map(p));if(m.length>1)return`they differ in ${d} (${(0,r.yn)(m.map(_=>JSON.stringify(_)??"none"))})`}}function N(u){const d=u[0]?.shard?.total;if(d===void 0)return;const p=new Set;for(const f of u.
map(({shard:v})=>v?.index??0)){if(f>d)return`there can be no shard ${f}/${d}`;if(p.has(f))return`shard ${f}/${d} is given twice`;p.add(f)}const m=[];for(let f=1;f<=d&&m.length<F;f++)p.has(f)||m.push(`${f}\
/${d}`);const _=d-p.size-m.length;if(_>0&&m.push(`${_} more`),m.length!==0)return m.length===1?`shard ${m[0]} is missing`:`shards ${(0,r.yn)(m)} are missing`}function A(u){const d=new Set,p=u.flatMap(
({subjects:m})=>m).find(({path:m})=>d.has(m)||!d.add(m));return p&&`${(0,r.bn)(p.path)} is in more than one. If they are of different repositories, give each its own "repository" field`}function M(u,d){
const p=f=>d.flatMap(f),m=p(f=>f.subjects),_=[...p(f=>f.failures.filter(({subject:v})=>v!==void 0)),...x(p(f=>f.failures.filter(({subject:v})=>v===void 0)))];return(0,r.H)({...u,...(0,r.X)(m,_),failures:_,
subjects:m,findings:p(f=>f.findings),fixed:p(f=>f.fixed),removed:p(f=>f.removed),capabilities:p(f=>f.capabilities),routingRegressions:p(f=>f.routingRegressions),silenced:p(f=>f.silenced),addedSilencers:p(
f=>f.addedSilencers),skipped:x(p(f=>f.skipped)),notices:(0,r.pn)([...u.notices,...p(f=>f.notices)])})}function x(u){return[...new Map(u.map(d=>[JSON.stringify(d),d])).values()]}})};
