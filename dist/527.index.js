"use strict";exports.id=527,exports.ids=[527],exports.modules={7527:(function(ie,X,$){$.r(X),$.d(X,{n:function(){return z},runAction:function(){return mn},t:function(){return Ce}});var r=$(3734),q=$(8500),O=$(157),
K=$(4995),F=$(6760),Q=$(3311),k=$(6586),I=$(7598),D=$(3024),N=$(3857),R=$(5796),M=$(2364),A=$(8161),u=$(6421),d=$(2765),p=$(576),m=$(7595),_=$(5839),f=$(2572),v=$(6234),S=$(240),T=class extends Error{fault;waitSeconds;constructor(e,t,n=0){
super(t),this.fault=e,this.waitSeconds=n}};function C(e,...t){return e instanceof T&&t.includes(e.fault)}async function U(e){try{return await e}catch(t){if(t instanceof T)return;throw t}}const E=15,L=90,
W=2;function ee(e){const t=(0,O.Q)(e||"none"),n=Number(process.env.SKILL_AUDIT_API_TIMEOUT)||E;let s=L,o=e?void 0:new T("forbidden","the github-token input is empty");t.hook.wrap("request",async(w,l)=>{
if(o)throw o;const g=l.method!=="POST"||l.url.endsWith("/graphql");async function y(){const b=AbortSignal.timeout(n*1e3);l.request={...l.request,signal:b};try{const j=await w(l);if(l.method==="GET"&&typeof j.
data=="string")throw new Error("a broken answer");return j}catch(j){throw b.aborted?new T("silence",`GitHub did not answer within ${n} seconds`):re(j)}}async function P(b){if(C(b,"rate-limit")&&b.retriesLeft>
0&&b.waitSeconds<=s)return s-=b.waitSeconds,await(0,q.setTimeout)(b.waitSeconds*1e3),!0;const j=C(b,"silence")&&b.retriesLeft===W;return g&&(j||C(b,"server"))}try{return await(0,K.A)(y,{retries:W,minTimeout:250,
factor:3,shouldRetry:P})}catch(b){throw(C(b,"rate-limit")||g&&C(b,"silence"))&&(o=b),b}});const{rest:i,request:a,paginate:c,graphql:h}=t;return{rest:i,request:a,paginate:c,graphql:h,repo:O._.repo}}function re(e){
const t=(0,r.bn)((0,r.Sn)(e).replace(/ - https:\/\/\S+$/,""),300),{response:n}=e;if(!n)return new T("server",`the connection to GitHub failed: ${t}`);const{status:s,headers:o}=n,i=`GitHub answered ${s}\
: ${t}`,a=o["x-ratelimit-remaining"]==="0";if(s===429||s===403&&(a||o["retry-after"]||/rate limit/i.test(t))){const c=a?Number(o["x-ratelimit-reset"])-Date.now()/1e3:NaN,h=[Number(o["retry-after"]),c].
find(Number.isFinite)??60;return new T("rate-limit",i,Math.max(0,h))}return s===401||s===403?new T("forbidden",i):s===404||s===410?new T("missing",i):new T(s>=500?"server":"invalid",i)}async function V(e,t,n=1){
try{return await e()}catch(s){if(!C(s,"server","silence","invalid"))throw s;const o=await t();if(o)return o;if(n===0||s.fault==="invalid")throw s;return V(e,t,n-1)}}function Y(e,t,n={}){return e.graphql(
t,n).catch(()=>{})}function ae(e,t){return(0,I.createHash)(t.length===64?"sha256":"sha1").update(`blob ${e.length}\0`).update(e).digest("hex")===t}var Xe=class{root;git;commit;parents;constructor(e){this.
root=(0,D.existsSync)(e)?D.realpathSync.native(e):e;const t=(0,D.existsSync)((0,F.join)(this.root,".git"))?new r.b(this.root):void 0;this.commit=t?.line("rev-parse","--verify","--quiet","HEAD"),this.git=
this.commit?t:void 0;const n=this.git?.line("cat-file","commit","HEAD")?.split(`

`,1)[0];this.parents=n?.match(/(?<=^parent )\w+/gm)??[]}get isShallow(){return this.git?.line("rev-parse","--is-shallow-repository")==="true"}get isSparse(){return this.git?.line("config","--type=bool",
"core.sparseCheckout")==="true"}repositoryOn(e){const t=this.git?.line("config","remote.origin.url");if(t?.startsWith(`${e}/`))return/^\/([\w.-]+\/[\w.-]+?)(?:\.git)?$/.exec(t.slice(e.length))?.[1]}tree(e){
return this.git?{...(0,r.v)(this.git),name:e}:(0,D.existsSync)(this.root)&&(0,D.readdirSync)(this.root).length>0?{...(0,r._)(this.root),name:e}:void 0}blobAt(e,t){const n=(0,F.join)(this.root,e);try{if(D.
realpathSync.native(n)!==n)return;const s=(0,r.y)(n,"file",r.Wt.textBytes);return ae(s,t)?s:void 0}catch{return}}};function ne(){return`${O._.repo.owner}/${O._.repo.repo}`}function we(e){return e.split(
"/").map(encodeURIComponent).join("/")}function ge(e,t=ne()){return(n,s)=>{const o=`${O._.serverUrl}/${t}/blob/${e}/${we(n)}`;return s===void 0?o:`${o}?plain=1#L${s}`}}function ve(){return O._.runId?`${O.
_.serverUrl}/${ne()}/actions/runs/${O._.runId}`:void 0}const ye=500,_e=8,Ye=100;var Je=class{api;checkout;#t=new Map;#e=new Map;#s=0;constructor(e,t){this.api=e,this.checkout=t}read(e){const t=this.#t.
get(ce(e))??this.#r(e);if(t)return t;throw this.#e.set(ce(e),e),new Error(`${e.path} has not been fetched`)}takeFromClone(e){for(const[t,n]of this.checkout.git?.blobs(e)??[])this.#n(t,n)}async fetchMissing(){
if(this.#e.size===0)return!1;const e=()=>[...this.#e.values()].flatMap(({id:t})=>t??[]);this.takeFromClone(e());for(const t of be(e(),Ye))if(t.length<=_e||!await this.#a(t))break;this.#o(this.#e.size);
for(const t of be([...this.#e.values()],_e))await Promise.all(t.map(async n=>this.#n(ce(n),await this.#c(n))));return!0}download(e,t){return this.#i(`contents/${we(e)}`,t)}#r({path:e,id:t,guess:n}){if(!t)
return;const s=n?.();return s&&ae(s,t)?s:this.checkout.blobAt(e,t)}#n(e,t){this.#t.set(e,t),this.#e.delete(e)}#o(e){if(this.#s+=e,!(this.#s<=ye))throw new r.xn(`The audit needs more files than ${ye} r\
equests can fetch. Run actions/checkout before this step, with "fetch-depth: 0".`)}async#a(e){this.#o(1);const t=e.map((s,o)=>`b${o}: object(oid: "${s}") { ... on Blob { text } }`),n=await Y(this.api,
`query($owner: String!, $repo: String!) { repository(owner: $owner, name: $repo) { ${t.join(" ")} } }`,this.api.repo);for(const[s,o]of e.entries()){const i=Buffer.from(n?.repository?.[`b${s}`]?.text??
"");ae(i,o)&&this.#n(o,i)}return n?.repository!==void 0}async#c({path:e,commit:t,id:n,orElse:s}){try{const o=(n?await this.#i(`git/blobs/${n}`):void 0)??await this.download(e,t)??s?.();if(o)return o;throw new Error(
"GitHub does not have it")}catch(o){throw new r.xn(`${e} could not be read at ${t} (${(0,r.Sn)(o)}).`)}}async#i(e,t){try{const{content:n,encoding:s}=(await this.api.request(`GET /repos/{owner}/{repo}/${e}`,
{...this.api.repo,ref:t})).data;return n===void 0||s==="none"?void 0:Buffer.from(n,s==="utf-8"?"utf8":"base64")}catch(n){if(C(n,"missing","invalid"))return;throw n}}};function ce({id:e,commit:t,path:n}){
return e??`${t}:${n}`}function*be(e,t){for(let n=0;n<e.length;n+=t)yield e.slice(n,n+t)}const Ee={pullRequest:3e3,comparison:300};function $e(e,t){return e.paginate(e.rest.pulls.listFiles,{...e.repo,pull_number:t,
per_page:100})}function Oe(e,t,n){return[...e.matchAll(/^@@ -\d+(?:,\d+)? \+(\d+)(?:,(\d+))? @@/gm)].some(([,s,o="1"])=>Number(s)<=t&&n<Number(s)+Number(o))}function Me(e,t){try{const[n]=(0,N.i)(e);if(!n?.
hunks.length)return;const s=(0,R.X)(Buffer.from(t).toString(),(0,M.L)(n));return s===!1?void 0:Buffer.from(s)}catch{return}}const Qe=/\.(?:md|json|ya?ml|txt)$/i;async function Ve(e,t,n){const{api:s,checkout:o}=n,
i=o.tree(s.repo.repo);if(!i)throw new Error("GitHub did not list its files, and there is no checkout");const{listed:a,isWhole:c}=await Ze(e,t,n);if(!c&&(e.kind==="push"||!e.isCheckedOut))throw new Error(
"GitHub did not list all of its files");const h=await et(e.base,n),{head:w,change:l}=tt(a,i,{...e,base:t.mergeBase??e.base},n);if(!c){const y=w.paths.map(P=>({path:P,status:"added"}));return{head:w,change:{
base:(0,r.w)((0,r.S)(w.name),h),files:y},notice:"GitHub did not list all the files of this change, so everything was audited as if it were new."}}const g=new Set(a.flatMap(({filename:y,previous_filename:P})=>[
y,P]));return{head:(0,r.w)(w,new Map([...h].filter(([y])=>!g.has(y)))),change:{...l,base:(0,r.w)(l.base,h)}}}async function Ze(e,{files:t},{api:n}){if(e.kind==="pull-request"){const s=await $e(n,e.pull);
return{listed:s,isWhole:s.length<Ee.pullRequest&&s.length>=(e.fileCount??0)}}if(!t)throw new Error("GitHub did not compare its commits");return{listed:t,isWhole:t.length<Ee.comparison}}async function et(e,{
policyPaths:t,contents:n}){const s=new Map;for(const o of t){const i=await n.download(o,e);i&&s.set(o,(0,r.C)(i))}return s}function tt(e,t,n,{checkout:s,contents:o}){const i=l=>t.mode(l)??(Qe.test(l)?
"file":"executable"),a=e.map(Se),c=new Map,h=new Map;for(const{path:l,previousPath:g=l}of a)c.set(g,null),h.set(l,null);for(const l of e){const{path:g,status:y,previousPath:P=g}=Se(l),b=n.isCheckedOut&&
t.mode(g)!==void 0,j=()=>t.read(g,1/0),H=()=>{if(y==="removed")return new Uint8Array;if(b&&s.commit===n.head)return j();const J=l.sha??void 0;return o.read({path:g,commit:n.head,id:J,orElse:b?j:void 0})},
x=()=>y==="renamed"&&l.changes===0?H():(l.patch?Me(l.patch,H()):void 0)??o.read({path:P,commit:n.base});y!=="removed"&&c.set(g,{mode:i(g),read:H}),y!=="added"&&h.set(P,{mode:i(g),read:x})}const w=(0,r.
w)(t,c);return{head:w,change:{base:(0,r.w)(w,h),files:a}}}function Se({filename:e,status:t,previous_filename:n}){return t==="renamed"&&n?{path:e,status:t,previousPath:n}:t==="added"||t==="copied"||t===
"renamed"?{path:e,status:"added"}:{path:e,status:t==="removed"?"removed":"modified"}}async function se(e,{api:t,checkout:n}){const s=n.git?.listing(e)??await nt(t,e);return s&&new Map([...s].map(([o,i])=>[
o,{...i,commit:e}]))}async function nt(e,t){const n=await U(e.rest.git.getTree({...e.repo,tree_sha:t,recursive:"1"}));if(!(!n?.data.tree||n.data.truncated))return n.data.tree.filter(({type:s})=>s!=="t\
ree").map(({path:s,mode:o,sha:i})=>[s,{mode:(0,r.x)(o),id:i}])}function ke(e,{api:t,contents:n}){return{name:t.repo.repo,paths:[...e.keys()].sort(),mode:s=>e.get(s)?.mode,read(s){const o=e.get(s);if(!o)
throw new Error(`${s} does not exist`);return n.read({...o,path:s})}}}function Te(e,t,n){return t.get(e)?.id===n.get(e)?.id&&t.get(e)?.mode===n.get(e)?.mode}function xe(e,t){return(0,r.fn)([...e.keys(),
...t.keys()]).filter(n=>!Te(n,e,t)).sort()}function st(e,t,n=[],s){const o=xe(e,t),i=o.flatMap(l=>[e.get(l)??[],t.get(l)??[]].flat());s.contents.takeFromClone(i.filter(({mode:l})=>l!=="submodule").map(
({id:l})=>l));const a=ke(t,s),c=new Map(n.map(l=>[l.previous_filename??l.filename,l]));function h(l){const{filename:g=l,patch:y}=c.get(l)??{};if(y)return Me(y,t.has(g)?a.read(g,1/0):new Uint8Array)}const w=o.
map(l=>{const g=e.get(l);if(!g)return[l,null];const y={...g,path:l,guess:()=>h(l)};return[l,{mode:g.mode,read:()=>s.contents.read(y)}]});return{base:(0,r.w)(a,new Map(w)),head:a}}function ot(e,t,n){const s=new Map(
[...n].filter(([i,a])=>t.has(i)&&!e.has(i)&&e.has(a)&&!t.has(a))),o=new Set(s.values());return xe(e,t).filter(i=>!o.has(i)).map(i=>s.has(i)?{path:i,status:"renamed",previousPath:s.get(i)}:{path:i,status:t.
has(i)?e.has(i)?"modified":"added":"removed"})}async function it(e,t){if(e.kind==="repository")return{head:await Re(e.head,t),notice:e.notice};try{return await rt(e,t)}catch(n){if(e.kind!=="push")throw new r.
xn(`The change could not be read (${(0,r.Sn)(n)}). Run the job again, or check out with "fetch-depth: 0", which needs no API.`);return{head:await Re(e.head,t),notice:"What this push changed could not \
be read, so everything was audited."}}}async function Re(e,t){const{api:n,checkout:s}=t,o=s.isSparse?void 0:s.tree(n.repo.repo);if(o)return o;const i=await se(s.commit??e,t);if(i)return ke(i,t);throw new r.
xn("GitHub did not list the files of the repository. Run actions/checkout before this step.")}async function rt(e,t){const{checkout:n}=t,[s,o]=n.parents,i=e.kind==="pull-request"&&o===e.head?n.commit:
void 0,a=i&&s?{...e,base:s}:e,c=await at(a,t);try{return await Ae(a,c,t)??await Ve(a,c,t)}catch(h){const w=i&&await Ae({...a,head:i},{mergeBase:s},t);if(!w)throw h;return{...w,notice:"GitHub did not g\
ive the change, so line numbers are those of the merge commit."}}}async function at({base:e,head:t},{api:n,checkout:s}){const o=s.git?.line("merge-base","--end-of-options",e,t);if(o&&(o===e||!s.isShallow))
return{mergeBase:o};const i=`${e}...${t}`,a=await U(n.rest.repos.compareCommitsWithBasehead({...n.repo,basehead:i,per_page:1}));return{mergeBase:a?.data.merge_base_commit?.sha??o,files:a?.data.files}}
async function Ae(e,{mergeBase:t,files:n},s){if(!t)return;const[o,i,a]=await Promise.all([se(t,s),se(e.head,s),t===e.base?void 0:se(e.base,s)]),c=t===e.base?o:a;if(!o||!i||!c)return;const{policyPaths:h}=s,
w=h.filter(y=>Te(y,o,i)),l=st(Pe(o,c,h),Pe(i,c,w),n,s),g=ot(o,i,ct(t,e.head,n,s));return{head:l.head,change:{base:l.base,files:g}}}function ct(e,t,n,{checkout:s}){const o=n?n.map(({filename:i,previous_filename:a})=>[
i,a??i]):s.git?.differences("diff","--find-renames",e,t,"--")?.map(({path:i,oldPath:a})=>[i,a]);return new Map(o?.filter(([i,a])=>i!==a))}function Pe(e,t,n){const s=new Map(e);for(const o of n){const i=t.
get(o);i?s.set(o,i):s.delete(o)}return s}const ut={error:9,warning:8,info:9},Ie={error:u.z3,warning:u.$e,info:u.lm},dt=[{output:"report",format:"json"},{output:"sarif",format:"sarif"},{output:"html",format:"\
html"}];function Ce(e){for(const t of e.trimEnd().split(`
`))u.pq((0,r.d)(t))}function z(e,t){Ie[e]((0,r.d)(t))}function De(e){u.C1((0,r.d)(e))}function lt(e){const t={...ut};for(const{severity:n,rule:s,message:o,help:i,path:a,line:c,endLine:h,column:w,endColumn:l}of(0,d.
u)(e))t[n]--<=0||Ie[n](`${(0,r.d)(o)}
${(0,r.d)(i)}`,{title:(0,r.d)(`skill-audit: ${s}`),file:(0,r.d)(a),startLine:c,endLine:h,...c===h&&{startColumn:w,endColumn:l}})}function ue(e){const t=process.env.GITHUB_STEP_SUMMARY;try{t&&(0,D.appendFileSync)(
t,e)}catch(n){z("warning",`The job summary could not be written: ${(0,r.Sn)(n)}`)}}function de(e){u.uH("passed",e)}async function ft(e){de(e.passed),u.uH("grade",e.grade),u.uH("score",e.score),u.uH("e\
rrors",(0,d.n)(e.findings,"error")),u.uH("warnings",(0,d.n)(e.findings,"warning"));const t=e.shard?`skill-audit-${e.shard.index}-of-${e.shard.total}`:"skill-audit";try{const n=(0,D.mkdtempSync)((0,F.join)(
process.env.RUNNER_TEMP||(0,A.tmpdir)(),"skill-audit-"));for(const{output:s,format:o}of dt){const i=(0,F.join)(n,`${t}.${o}`);(0,r.pn)(i,await(0,r.r)(o,e,{colors:r.l})),u.uH(s,i)}}catch(n){z("warning",
`The report files could not be written: ${(0,r.Sn)(n)}`)}}async function ht(e,t,n){const s=new Xe(process.env.GITHUB_WORKSPACE||process.cwd());if(t.mergeReports)return mt(t.mergeReports,e,t,s);const{settings:o,
config:i,previousReport:a,shard:c}=t,h=a&&e.kind==="push"?{kind:"repository",head:e.head}:e,w=new Je(n,s),{head:l,change:g,notice:y}=await it(h,{api:n,checkout:s,contents:w,policyPaths:(0,r.Nt)(i)}),P=a!==
void 0&&!g,b=P?(0,k.t)((0,F.resolve)(s.root,a)):void 0,{project:j,report:H}=await pt(w,async()=>{const Z=await(0,r.D)({head:l,change:g,inputs:o,config:i});return{project:Z,report:(0,r.k)(Z,{previous:b,
shard:c})}}),x=[y,P&&!b&&`There is no report at ${(0,r.yn)(a)}, so this counts as a first run.`].filter(Z=>typeof Z=="string"),J=!g&&s.repositoryOn(O._.serverUrl)||ne();return{report:{...H,repository:J,
notices:[...x,...H.notices]},project:j,isOfProject:!0,fileUrl:ge(!g&&s.commit||h.head,J)}}async function pt(e,t){for(;;){const n=t();if(await n.catch(()=>{}),!await e.fetchMissing())return n}}async function mt(e,t,n,s){
if(n.shard)throw new r.xn("Give shard to the jobs that audit, and merge-reports to a later one.");const o=await(0,r.g)(e.split(`
`));if(o.length===0)throw new r.xn(`merge-reports: no file matches ${(0,r.yn)(e)}.`);const i=(0,Q.t)(o.map(k.n));((0,r.It)(n.settings).minGrade??i.minGrade)!==i.minGrade&&z("warning",`The reports were\
 judged at min-grade ${i.minGrade}. Give min-grade to the jobs that audit.`),n.previousReport&&!i.comparedWith&&z("warning","The reports have no trend. Give previous-report to the jobs that audit.");const a=s.
tree(O._.repo.repo),c=a??(0,r.S)(O._.repo.repo);return{report:i,project:await(0,r.D)({head:c,inputs:n.settings,config:a&&n.config}),isOfProject:!1,fileUrl:i.repository===ne()?ge(t.head):void 0}}const le=O.
_.payload;async function wt(e){const{pull_request:t,merge_group:n,workflow_run:s}=le;if(t)return je(t,O._.eventName!=="pull_request_target");if(O._.eventName?.startsWith("pull_request"))throw new r.xn(
`The ${O._.eventName} event names no pull request.`);return n?{kind:"merge-group",base:n.base_sha,head:n.head_sha,isCheckedOut:!0}:s?.event.startsWith("pull_request")?gt(e,s):O._.eventName==="push"?vt():
{kind:"repository",head:O._.sha}}function je({number:e,base:t,head:n,changed_files:s},o){if(!t?.sha||!n?.sha)throw new r.xn("The event does not name the commits of its pull request.");return{kind:"pul\
l-request",base:t.sha,head:n.sha,pull:e,fileCount:s,isCheckedOut:o}}async function gt(e,t){const n=t.head_repository?.full_name?.split("/")[0],s=n&&t.head_branch?`${n}:${t.head_branch}`:void 0,o=(await e.
paginate(e.rest.pulls.list,{...e.repo,state:"open",head:s,per_page:100})).find(i=>i.head.sha===t.head_sha);return o?je(o,!1):{kind:"nothing",reason:`No open pull request ends at ${t.head_sha}: it was \
closed, or a newer push has overtaken this run.`}}function vt(){const{before:e="",after:t=O._.sha,deleted:n,forced:s}=le;if(n||/^0+$/.test(t))return{kind:"nothing",reason:"This push deletes a branch o\
r tag.",passed:!0};if(!s&&!/^0*$/.test(e))return{kind:"push",base:e,head:t,isCheckedOut:!0};const o=s?"rewrites history":"starts a branch or tag";return{kind:"repository",head:O._.sha,notice:`This pus\
h ${o}, so everything was audited.`}}function yt(){const e=le.repository?.default_branch;return!e||!O._.ref||O._.ref===`refs/heads/${e}`}const _t=["min-grade","paths","scope","allow-existing","review",
"hosts","rubrics","issue"],bt=["paths","config","hosts","rubrics"];function Et(){const e=a=>(0,u.V4)(a)||void 0,[t,n,s]=["model","model-url","model-key"].map(e);s&&(0,u.Pq)(s);const o=Object.fromEntries(
_t.map(a=>[a,e(a)]));(0,r.It)(o);const i=e("config");return{token:(0,u.V4)("github-token"),settings:o,config:i&&F.posix.normalize(i.replaceAll("\\","/")),previousReport:e("previous-report"),shard:(0,r.
O)(e("shard")),mergeReports:e("merge-reports"),model:t||n?{model:t,url:n,key:s}:void 0}}function $t(){const e=process.env.GITHUB_WORKFLOW_REF?.split("@")[0]??O._.workflow,t=bt.map(n=>(0,u.V4)(n));return(0,r.
ot)(e,O._.job,O._.action,...t).slice(0,12)}const Le=6e4,Ot=20,Mt=20;function fe(e,t){return r.Yt.indexOf(e)<=r.Yt.indexOf(t)}function St(e,t){const{commit:n,inline:s,inlineSeverity:o,run:i,notes:a=[],
maxBytes:c=Le}=t,h=new Set(e.subjects.filter(({passed:x})=>!x).map(({path:x})=>x)),w=(0,d.u)(e.findings).filter(x=>!s.has(x)),l=({severity:x})=>x!=="info"||fe(x,o),g=w.filter(x=>l(x)&&x.status!=="exis\
ting"),y=w.filter(x=>l(x)&&x.status==="existing"),P=w.filter(x=>!l(x)&&h.has(x.subject)),b=x=>(0,_.r)(x.map(J=>(0,m._)(J,t)),Mt),j=`
<sub>${[`Audited commit ${n}`,s.size>0&&`${(0,r.hn)(s.size,"finding")} inline`,i.url&&(0,p.i)("Full report",i.url),(0,p.a)(i.name)].filter(Boolean).join(" \xB7 ")}</sub>
`,H=[(0,m.p)(e),(0,m.f)(e,t,Ot),(0,m.m)(e,t),(0,_.s)(s.size>0?"Findings besides those inline":"Findings",b(g)),(0,_.a)(`From before this change: ${(0,d.c)(y)}`,b(y),y.some(({subject:x})=>h.has(x))),(0,_.
a)(`Advice: ${(0,d.c)(P)}`,b(P)),(0,m.v)(e),...(0,m.d)(e,t),...a,...(0,m.u)(e,t)];return(0,_.i)(H,c-Buffer.byteLength(j))+j}function kt(e,t,n,s){return`**skill-audit:** ${t.length>0?`Commit ${n} adds ${(0,d.
c)(t)}. `:""}${e.passed?"The check passes":"The check fails"}; see ${(0,p.i)("the updated verdict",s)}.`}function Be(e,t){return(0,_.n)(`${m.h[e.severity]} ${(0,p.a)(e.message)}`,`**Fix:** ${(0,p.a)(e.
help)}`,t===void 0?"":(0,p.n)(t,"suggestion"),`<sub>${(0,m.g)(e).join(" \xB7 ")}</sub>`)}function Tt(e,t,n){const s=e.split(/\r?\n/,1)[0]?.replace(/^\S+ /,"")??"";return(0,_.n)(`${t==="fixed"?"\u2705 **Fix\
ed**":"\u{1F515} **Silenced**"} as of ${n}.`,`<del>${s}</del>`)}const xt=/^<!-- skill-audit:history v1 (\[[^\n<>]{0,8000}\]) -->\r?$/m;function Rt(e){try{return JSON.parse(xt.exec(e)?.[1]??"[]").filter(
At).map(({date:t,subjects:n,passing:s,average:o,lowest:i})=>({date:t,subjects:n,passing:s,average:o,lowest:i}))}catch{return[]}}function At(e){const{date:t,subjects:n,passing:s,average:o,lowest:i}=e??
{};return typeof t=="string"&&/^\d{4}-\d\d-\d\d$/.test(t)&&[n,s,o,i].every(a=>typeof a=="number"&&a>=0&&a<1e9)}function Pt(e,t){return(JSON.stringify(e.at(-1))===JSON.stringify(t)?e:[...e,t]).slice(-12)}
function It(e){return`<!-- skill-audit:history v1 ${JSON.stringify(e)} -->`}function Ct(e){const t=e.map(({date:n,subjects:s,passing:o,average:i,lowest:a},c)=>{const h=e[c-1],w=h?` (${(0,f.i)(i-h.average)}\
)`:"";return[n,`${(0,r._n)(o)} of ${(0,r._n)(s)}`,`${i}${w}`,String(a)]});return(0,_.s)("History",(0,_.c)(["Date","Passing","Average score","Lowest score"],t.reverse()))}const Ne="<!-- skill-audit:tra\
cking-issue -->",Ue=6e4,he=5,Dt=[100,50,25,10,5,2,1];function jt(e){return e?.split(/\r?\n/).includes(Ne)??!1}function Lt(e,t){const n=t.date.slice(0,10),s=(0,f.t)(e),o=Rt(t.previousBody??""),i=s?Pt(o,
{date:n,subjects:s.whole.subjects.length,passing:s.whole.passing,average:s.whole.average,lowest:s.whole.lowest.score}):o,a=[Ne,It(i),(0,m.p)(e),s?(0,m.a)(e,s):"",`<sub>From ${(0,p.i)(`the audit of ${n}`,
t.link)}. Each audit rewrites this text, and closes the issue once all pass.</sub>`,Ct(i),...s?Nt(e,s,t):[]],c=Ue-Buffer.byteLength((0,_.n)(...a))-1e3;return{title:Bt(e),body:(0,_.i)([...a,...Ut(e,s,t,
c)],Ue)}}function Bt({passed:e,subjects:t}){const n=t.filter(s=>!s.passed).length;return e?"Skill audit: every subject passes":n===0?"Skill audit: the audit did not pass":`Skill audit: ${(0,r._n)(n)} \
of ${(0,r.hn)(t.length,"subject")} ${n===1?"fails":"fail"}`}function Nt(e,t,n){const s=(0,m.c)(e,t,n,he);return e.passed?[s]:[s,(0,m.o)(t,20),(0,m.l)(t,n,he),(0,m.i)(t,he)]}function Ut(e,t,n,s){const o=t?.
whole.subjects.filter(({passed:g})=>!g)??[];if(o.length===0)return[];const i=[...(0,r.on)(o,Ft)].sort(([g,y],[P,b])=>+(g==="")-+(P==="")||b.length-y.length),a=i.some(([g])=>g!==""),c=([g,y],P)=>(0,_.n)(
a?`#### ${g||"No owner"} (${(0,r._n)(y.length)})`:"",(0,_.c)(m.r,y.slice(0,P).map(b=>(0,m.s)(e,b,n))),...(0,_.o)(y,P)),h=g=>Wt(s,i,y=>c(y,g)),w=h(Dt.find(g=>h(g).length===i.length)??1),l=i.length-w.length;
return[a?"### Failing subjects, by owner":"### Failing subjects",...w,l>0?`\u2026and ${(0,r.hn)(l,"more owner")}.`:""]}function Wt(e,t,n){const s=[];let o=e;for(const i of t){const a=n(i);if(o-=Buffer.
byteLength(a)+2,o<0)break;s.push(a)}return s}function Ft({owners:e=[]}){return e.toSorted().map(t=>(0,p.t)((0,r.bn)(t,100))).join(", ")}const Ht=/^<!-- skill-audit v\d+ ([\w-]+)((?: [\w-]+=[^\s>]*)*) -->/,
pe="github-actions[bot]";function te(e,t,n){return`<!-- skill-audit v1 ${[e,...Object.entries(t).flatMap(([s,o])=>o?`${s}=${o}`:[])].join(" ")} -->
${n}`}var We=class{api;login=(0,r.sn)(async()=>{const e=await U(this.api.rest.users.getAuthenticated());if(e)return e.data.login;const t=(await Y(this.api,"query { viewer { login } }"))?.viewer;return t?
t.login.replace(/(?:\[bot\])?$/,"[bot]"):pe});constructor(e){this.api=e}async ownAmong(e,t){const n=e.flatMap(o=>Kt(o)??[]).filter(({fields:o})=>o.use===t),s=n.every(({user:o})=>o?.login===pe)?pe:await this.
login();return n.filter(({user:o})=>o?.login===s)}};function Kt(e){const t=Ht.exec(e.body??"");if(!t)return;const[n,s="",o=""]=t,i=[...o.matchAll(/([\w-]+)=(\S*)/g)].map(([,a="",c])=>[a,c]);return{...e,
kind:s,fields:Object.fromEntries(i),text:t.input.slice(n.length).trim()}}async function Gt(e,{report:t,fileUrl:n}){const s=await new We(e).login(),o=await Fe(e,s);if(!o&&t.passed)return;const i=new Date().
toISOString().slice(0,10),{title:a,body:c}=Lt(t,{previousBody:o?.body??void 0,date:i,link:ve(),fileUrl:n});if(!o)return(await V(async()=>(await e.rest.issues.create({...e.repo,title:a,body:c})).data,()=>Fe(
e,s))).number;const h=t.passed?"closed":"open";return await e.rest.issues.update({...e.repo,issue_number:o.number,title:a,body:c,state:h}),o.number}async function Fe(e,t){const n={...e.repo,creator:t,
state:"all",per_page:100};for await(const{data:s}of e.paginate.iterator(e.rest.issues.listForRepo,n)){const o=s.find(({user:i,body:a,pull_request:c})=>i?.login===t&&!c&&jt(a??""));if(o)return o}}var qt=class{api;number;head;use;#t;#e;constructor(e,t,n,s){
this.api=e,this.number=t,this.head=n,this.use=s,this.#t=new We(e),this.#e={...e.repo,pull_number:t}}async isOvertaken(){const e=(await U(this.api.rest.pulls.get(this.#e)))?.data.head?.sha;return e!==void 0&&
e!==this.head}async patches(){const e=await U($e(this.api,this.number));return new Map(e?.map(({filename:t,patch:n})=>[t,n]))}async ownReviews(){const e=this.api.paginate(this.api.rest.pulls.listReviews,
{...this.#e,per_page:100});return this.#t.ownAmong(await e.catch(He),this.use)}async ownComments(){const e=(await this.api.paginate(this.api.rest.pulls.listReviewComments,{...this.#e,per_page:100}).catch(
He)).filter(({in_reply_to_id:t})=>!t);return this.#t.ownAmong(e,this.use)}async post(e,t){const n={...this.#e,...e,comments:[...e.comments],commit_id:this.head},s=({id:o})=>!t.some(i=>i.id===o);await V(
()=>this.api.rest.pulls.createReview(n),async()=>(await this.ownReviews()).find(s))}async edit({id:e},t){await this.api.rest.pulls.updateReview({...this.#e,review_id:e,body:t})}async dismiss({id:e},t){
await this.api.rest.pulls.dismissReview({...this.#e,review_id:e,message:t})}async editComment({id:e},t){await this.api.rest.pulls.updateReviewComment({...this.api.repo,comment_id:e,body:t})}};function He(e){
if(C(e,"missing"))return[];throw e}function zt(e,t,n){if(!(0,v.t)(e)||!e.fix.safe)return;const{edits:s}=e.fix;if(!s.every(({kind:b,path:j})=>j===e.path&&(b==="replace"||b==="remove-bom"))||!(0,v.n)(e,
t,n))return;const o=t.files.source(e.path),i=(0,S.t)(t.files,s).get(e.path)?.read(1/0)??new Uint8Array,a=r.Zt.decode(e.path,i,1/0),c=s.flatMap(b=>b.kind==="replace"?[b.start.line,b.end.line]:[1]),[h,w]=[
Math.min(...c),Math.min(Math.max(...c),o.lineCount)],l=o.offset({line:h,column:1}),g=o.text.length-o.lineAt(o.offset({line:w,column:1})).end,y=Math.max(l,a.text.length-g),P=a.text.slice(l,y);return h<=
w&&(0,r.ut)(a.text).slice(l,y)===P?{startLine:h,endLine:w,text:P}:void 0}function oe(e){return{rule:e.rule,finding:(0,r.ot)((0,r.nt)(e)),source:(0,r.ot)(e.excerpt?.text??"").slice(0,8)}}function Ke(e){
return(0,r.ot)((0,r.nt)(e),e.path,e.excerpt?.text??"").slice(0,7)}function Xt(e,t=""){const n=(0,r.on)(t.split(","),s=>s);return e.filter(s=>!n.get(Ke(s))?.pop())}function Yt(e,t,n){const s=(0,r.on)(t,
c=>oe(c).finding),o=[({path:c,fields:h},w)=>c===w.path&&h.source===oe(w).source,({path:c},h)=>c===h.path,({path:c},{status:h})=>h!=="existing"&&n(c)],i=e.toSorted((c,h)=>+("closed"in c.fields)-+("clos\
ed"in h.fields)),a=new Map;for(const[c,h]of o.entries()){const w=i.filter(l=>!a.has(l)&&(c<2||!l.fields.closed));for(const l of w){const g=s.get(l.fields.finding)??[],y=g.findIndex(b=>h(l,b)),[P]=y===
-1?[]:g.splice(y,1);P&&a.set(l,P)}}return a}function Ge({line:e,endLine:t},n=""){for(let s=e;n!==""&&s<=t;s++)if(Oe(n,s,s))return s}function Jt(e,t,n,s){const o=(i,a)=>({path:e.path,line:i,side:"RIGHT",
body:te("finding",{use:n,...oe(e)},Be(e,a))});if(s&&Oe(t,s.startLine,s.endLine)){const{startLine:i,endLine:a,text:c}=s,h=i<a&&{start_line:i,start_side:"RIGHT"},w={...o(a,c),...h};if(Buffer.byteLength(
w.body)<=6e4)return w}return o(Ge(e,t)??e.line)}const Qt=`query($owner: String!, $repo: String!, $pull: Int!, $after: String) {
  repository(owner: $owner, name: $repo) { pullRequest(number: $pull) { reviewThreads(first: 100, after: $after) {
    nodes { id isResolved comments(first: 1) { nodes { id } } }
    pageInfo { hasNextPage endCursor }
  } } }
}`;async function Vt(e,t,n,s){const o=new Map;for(const i of t){const a=n.get(i),c=a?Zt(i,a):en(i,e.head,s);c!==void 0&&(await e.editComment(i,c),o.set(i.node_id,!a))}o.size>0&&await nn(e.api,e.number,
o)}function Zt({fields:e},t){return e.closed&&te("finding",{use:e.use,...oe(t)},Be(t))}function en(e,t,n){const{fields:s,path:o,text:i}=e;if(s.closed||tn(e,n))return;const a=n.report.silenced.some(c=>c.
rule===s.rule&&c.path===o)?"silenced":"fixed";return te("finding",{...s,closed:a},Tt(i,a,t))}function tn({path:e,fields:t},{report:n,project:s}){if(n.failures.some(({kind:c})=>c==="incomplete"))return!0;
const o=n.findings.filter(c=>c.path===e&&c.severity==="error");if(o.length===0||o.some(({rule:c})=>c===t.rule))return!1;const i=({rule:c})=>s.setup.rules.some(({id:h,runs:w})=>h===c&&w==="first"),a=s.
repository.subjectAt(e);return o.some(i)||a!==void 0&&a.data===void 0}async function nn(e,t,n){for await(const{id:s,isResolved:o,comments:i}of sn(e,t)){const a=n.get(i.nodes[0]?.id??"")??o;if(a!==o&&!await Y(
e,`mutation($threadId: ID!) { ${a?"resolveReviewThread":"unresolveReviewThread"}(input: { threadId: $threadId }) { thread { id } } }`,{threadId:s}))return}}async function*sn(e,t){let n;do{const s=(await Y(
e,Qt,{...e.repo,pull:t,after:n}))?.repository?.pullRequest?.reviewThreads;yield*s?.nodes??[],n=s?.pageInfo?.hasNextPage?s.pageInfo.endCursor:void 0}while(n)}const on=25,rn=500;async function an(e,t,n){
const{report:s,project:o,fileUrl:i}=t,{review:a,inlineSeverity:c}=o.setup.settings,h=await e.ownReviews(),w=h.findLast(({kind:B})=>B==="verdict");if(!w&&!qe(s))return;const l=h.length>0?await e.ownComments():
[],g=Yt(l,s.findings,B=>o.repository.files.isMissing(B)),y=new Set(g.values()),P=[...g].flatMap(([{line:B},G])=>B?G:[]),b=(0,d.u)(s.findings).filter(({status:B,severity:G})=>B!=="existing"&&fe(G,c)).slice(
0,rn),j=await cn(Xt(b.toSorted((B,G)=>Number(y.has(G))-Number(y.has(B))),w?.fields.seen).filter(B=>!y.has(B)),e,t);if(await e.isOvertaken())return"A newer push has overtaken this run, so it posted no \
review.";const H=a==="request-changes"&&!s.passed,x=h.filter(({state:B})=>B==="CHANGES_REQUESTED"),J={event:H&&x.length===0&&(!w?.fields.blocks||j.size>0)?"REQUEST_CHANGES":"COMMENT",comments:j};function Z({
comments:B}){const G={use:e.use,blocks:H?"yes":void 0,seen:b.map(Ke).join()};return te("verdict",G,St(s,{fileUrl:i,notes:n,maxBytes:Le-te("verdict",G,"").length,commit:e.head,inline:new Set([...P,...B.
keys()]),inlineSeverity:c,run:{name:(0,r.fn)([O._.workflow,O._.job]).filter(Boolean).join(" / "),url:ve()}}))}function vn({event:B,comments:G}){if(B==="COMMENT"&&G.size===0)return;const _n=kt(s,[...G.
keys()],e.head,w?.html_url);return te("follow-up",{use:e.use},_n)}H||await ze("The request for changes could not be withdrawn",dn(e,x,s));const yn=await me(e,J,w?vn:Z,h);w&&await un(e,w,Z(yn),h),await ze(
"Earlier comments could not be updated",Vt(e,l,g,t))}function qe({subjects:e,removed:t,passed:n}){return e.length+t.length>0||!n}async function cn(e,t,{project:{repository:n,setup:s},isOfProject:o}){const i=e.
length>0?await t.patches():void 0,a=e.filter(c=>Ge(c,i?.get(c.path))!==void 0);return new Map(a.slice(0,on).map(c=>{const h=o?zt(c,n,s):void 0;return[c,Jt(h??(o&&(0,v.t)(c)&&(0,v.n)(c,n,s))?c:{...c,fix:void 0},
i?.get(c.path)??"",t.use,h)]}))}async function me(e,t,n,s){const o=n(t);try{return o&&await e.post({event:t.event,body:o,comments:[...t.comments.values()]},s),t}catch(i){if(!C(i,"invalid"))throw i;if((t.
comments.size===0||/own pull request/i.test(i.message))&&t.event!=="COMMENT")return me(e,{...t,event:"COMMENT"},n,s);if(t.comments.size===0)throw i;return me(e,{...t,comments:new Map},n,s)}}async function un(e,t,n,s){
try{await e.edit(t,n)}catch(o){if(!C(o,"forbidden","missing"))throw o;await e.post({event:"COMMENT",body:n,comments:[]},s)}}async function dn(e,t,{passed:n}){const s=n?`skill-audit passes at ${e.head}\
.`:"skill-audit no longer requests changes.";for(const o of t)await e.dismiss(o,s)}async function ze(e,t){await t.catch(n=>z("warning",`${e} (${(0,r.Sn)(n)}).`))}const ln={"pull-request":"The review i\
s turned off.","merge-group":"A merge queue takes no review.",push:"A push takes no review.",repository:"This run has no pull request to review."};async function fn(e,t,n,s=[]){const{report:o,project:i,
fileUrl:a}=e;Ce(await(0,r.r)("text",o,{colors:r.l})),await ft(o);const c=await hn(e,t,n,s),h=(o.repositories?[]:o.findings).filter(({severity:g})=>fe(g,i.setup.settings.inlineSeverity)),w=c&&qe(o)&&`${c}${h.
length>0?" The worst findings are annotations instead.":""}`;w&&(z("info",w),lt(h));const l=[w,await pn(e,t,n)].flatMap(g=>g?`> ${(0,p.a)(g)}`:[]);ue((0,m.t)(o,{fileUrl:a,notes:[...l,...s]}))}async function hn(e,t,n,s){
if(t.kind!=="pull-request"||e.project.setup.settings.review==="off")return ln[t.kind];if(e.report.shard)return"A shard leaves the review to the job that merges the reports.";try{return await an(new qt(
n,t.pull,t.head,$t()),e,s)}catch(o){const i=C(o,"forbidden","missing")?' It needs the permission "pull-requests: write", and the token is read-only for forks and, by default, for Dependabot.':"";return`\
The review could not be posted (${(0,r.Sn)(o)}).${i}`}}async function pn(e,t,n){const{report:s,project:o}=e,i=t.kind==="pull-request"||t.kind==="merge-group",a=s.scope==="all"&&!s.shard;if(!(!o.setup.
settings.issue||i||!a||!yt()))try{const c=await Gt(n,e);return c===void 0?void 0:`The tracking issue, number ${c}, is ${s.passed?"closed":"up to date"}.`}catch(c){const h=C(c,"forbidden")?' It needs t\
he permission "issues: write".':"",w=`The tracking issue could not be updated (${(0,r.Sn)(c)}).${h}`;return z("warning",w),w}}async function mn(){try{await wn()}catch(e){const t=(0,r.ut)(e instanceof r.
xn?e.message:`Could not audit: ${(0,r.Sn)(e)}`);De(t),de(!1),ue(`## \u274C skill-audit could not audit

${(0,p.a)(t)}
`)}}async function wn(){const e=Et(),t=ee(e.token),n=await wt(t);if(n.kind==="nothing"){z("info",`Nothing to audit. ${n.reason}`),ue(`## skill-audit had nothing to audit

${(0,p.a)(n.reason)}
`),n.passed&&de(!0);return}const s=await ht(n,e,t);await fn(s,n,t,e.model&&await(await Promise.all([$.e(774),$.e(519),$.e(578)]).then($.bind($,578))).opinionNotes(e.model,s,n)),s.report.passed||De(gn(
s.report))}function gn(e){const t=e.failures.find(({kind:n})=>n!=="grade");return t?`${(0,d.l)(e)} ${t.message}`:(0,d.l)(e)}}),240:(function(ie,X,$){$.d(X,{n:function(){return Q},r:function(){return F},
t:function(){return q}});var r=$(3734);function q(k,I){const D=new Map;for(const[N,R]of(0,r.on)(I,M=>M.path)){const M=p=>R.some(m=>m.kind===p),A=R.find(p=>p.kind==="rename")?.to??N,u=M("make-executabl\
e")?"executable":k.tree.mode(N)??"file";if(A!==N&&D.set(N,null),!M("replace")&&!M("remove-bom")&&!M("use-lf")){D.set(A,{mode:u,read:p=>k.tree.read(N,p)});continue}let d=O(k.source(N),R.filter(p=>p.kind===
"replace"));M("remove-bom")&&(d=d.replace(/^\ufeff/,"")),M("use-lf")&&(d=d.replaceAll(`\r
`,`
`)),D.set(A,(0,r.C)(d,u))}return D}function O(k,I){const D=[k.hasBom?1:0,...[...k.saved.matchAll(/\n/g)].map(({index:u})=>u+1)],N=({line:u,column:d})=>(D[u-1]??k.saved.length)+d-1,R=k.hasCrlf?`\r
`:`
`;let M="",A=0;for(const u of I.toSorted((d,p)=>K(d.start,p.start)))M+=k.saved.slice(A,N(u.start))+u.text.replaceAll(`
`,R),A=N(u.end);return M+k.saved.slice(A)}function K(k,I){return k.line-I.line||k.column-I.column}function F(k,I){return k.path!==I.path?!1:k.kind!=="replace"||I.kind!=="replace"?k.kind===I.kind:K(k.start,
I.end)<=0&&K(I.start,k.end)<=0}function Q(k,I){return I.kind==="rename"?k.isMissing(I.to):I.kind==="make-executable"||k.source(I.path).fault===void 0}}),6234:(function(ie,X,$){$.d(X,{i:function(){return k},
n:function(){return Q},r:function(){return D},t:function(){return N}});var r=$(3734),q=$(240);const O=10;function K(R,M){return M.filter(A=>A.kind==="rename").find(A=>A.path===R)?.to??R}function F(R,M,A){
const u=R.subjectAt(M);return u&&(0,r.et)(u,A).findings}function Q(R,M,A){return k([R],M,A).has(R)}function k(R,M,A){const{files:u}=M,d=(0,r.ln)(f=>(0,r.et)(f,A).findings);function p(f,v){const{edits:S,
safe:T}=f.fix,C=M.subjectAt(f.subject),U=v.subjectAt(K(f.subject,S));if(!C||!U||U.parsed.error&&!C.parsed.error)return!1;const[E,L]=[d(C),d(U)],W=V=>V.filter(Y=>(0,r.nt)(Y)===(0,r.nt)(f)).length,ee=V=>V.
filter(({severity:Y})=>Y==="error").length,re=T&&f.severity!=="error"&&ee(L)>ee(E);return W(L)<W(E)&&!re}function m(f){const v=f.flatMap(({fix:T})=>T.edits),S=M.withTree((0,r.w)(u.tree,(0,q.t)(u,v)));
return f.filter(T=>p(T,S)||f.length>1&&m([T]).length>0)}const _=R.filter(({fix:f})=>f.edits.every(v=>(0,q.n)(u,v)));return new Set(I(_).flatMap(m))}function I(R){const M=new Map;return[...(0,r.on)(R,({
subject:A,fix:u})=>{const d=[A,...u.edits.map(({path:m})=>m)],p=Math.max(...d.map(m=>M.get(m)??0));for(const m of d)M.set(m,p+1);return p}).values()]}function D(R,M,A,u){const d=new Map,p=new Map(M.map(
v=>[v,v])),m=[];let _=R,f=M;for(let v=0;v<O&&f.length>0;v++){const S=[],T=[],C=new Set,U=f.flatMap(L=>F(_,L,A)??[]).filter(N).filter(u),E=k(U,_,A);for(const L of U.filter(W=>E.has(W)))C.add(L.subject),
!L.fix.edits.some(W=>T.some(ee=>(0,q.r)(W,ee)))&&(S.push(L),T.push(...L.fix.edits));for(const[L,W]of(0,q.t)(_.files,T))d.set(L,W);for(const[L,W]of p)p.set(L,K(W,T));m.push(...S),T.length>0&&(_=R.withTree(
(0,r.w)(R.files.tree,new Map(d)))),f=[...C].map(L=>K(L,T))}return{repository:_,changes:d,applied:m,paths:p}}function N(R){return R.fix!==void 0}}),3311:(function(ie,X,$){$.d(X,{t:function(){return Q}});
var r=$(3734);function q(u){const{repository:d,passed:p,grade:m,score:_}=u,f=E=>E==="."?d:`${d}/${E}`,v=E=>`${d}: ${E}`,S=E=>({...E,path:f(E.path)}),T=E=>({...E,subject:E.subject&&f(E.subject)}),C=E=>S(
E.kind==="rename"?{...E,to:f(E.to)}:E),U=E=>({...T(S(E)),fingerprint:(0,r.ot)(d,E.fingerprint),fix:E.fix&&{...E.fix,edits:E.fix.edits.map(C)}});return{...u,repositories:[{name:d,passed:p,grade:m,score:_}],
failures:u.failures.map(E=>({...T(E),message:v(E.message)})),subjects:u.subjects.map(E=>({...S(E),repository:d,plugin:E.plugin&&{...E.plugin,root:f(E.plugin.root)},base:E.base&&S(E.base)})),findings:u.
findings.map(U),fixed:u.fixed.map(U),removed:u.removed.map(S),capabilities:u.capabilities.map(T),routingRegressions:u.routingRegressions.map(S),silenced:u.silenced.map(S).map(T),addedSilencers:u.addedSilencers.
map(S),skipped:u.skipped.map(S),notices:u.notices.map(v)}}function O(u){const d=u.flatMap(v=>v.repositories??[]).sort((v,S)=>(0,r.an)(v.name,S.name)),p=d.find(({name:v},S)=>v===d[S-1]?.name);if(p)throw new r.
xn(`Cannot merge the reports: ${(0,r.yn)(p.name)} is in more than one.`);const[m,..._]=(0,r.fn)(d.map(({name:v})=>(0,r.tn)(v))),f=r.Kt.filter(v=>u.some(({minGrade:S})=>S===v));return{...u[0],tool:r.Q,
repository:m&&_.length===0?m:(0,r.hn)(d.length,"repository","repositories"),repositories:d,scope:u.every(({scope:v})=>v==="changed")?"changed":"all",comparedWith:u.find(({comparedWith:v})=>v)?.comparedWith,
minGrade:f.at(-1)??"F",allowExisting:u.some(({allowExisting:v})=>v),notices:f.length>1?[`Each repository is held to its own min-grade: ${(0,r.vn)(f,"or")}.`]:[]}}const K={"number of shards":({shard:u})=>u?.
total,"version of skill-audit":({tool:u})=>u.version,scope:({scope:u})=>u,"base or previous report":({comparedWith:u})=>u,"min-grade":({minGrade:u})=>u,"allow-existing":({allowExisting:u})=>u,"files, \
settings or previous report":({shard:u})=>u?.run},F=8;function Q(u){const d=u.filter(({repositories:S})=>S),p=u.filter(({repositories:S})=>!S),m=[...(0,r.on)(p,S=>k(S,p)).values()].map(I),[_,...f]=[...m,
...d];if(!_)throw new r.xn("There is no report to merge.");if(f.length===0)return _;const v=[...m.map(q),...d].sort((S,T)=>(0,r.an)(S.repository,T.repository));return M(O(v),v)}function k({repository:u,
shard:d},p){const m=p.filter(_=>_.shard?.index===1&&d?.run&&_.shard.run===d.run);return m.length===1?m[0]?.repository??u:u}function I(u){const d=u.toSorted((_,f)=>(_.shard?.index??0)-(f.shard?.index??
0)),[p]=d,m=D(d)??N(d)??R(d);if(m)throw new r.xn(`Cannot merge the reports of ${(0,r.yn)(p.repository)}: ${m}.`);return M({...p,shard:void 0},d)}function D(u){for(const[d,p]of Object.entries(K)){const m=(0,r.
fn)(u.map(p));if(m.length>1)return`they differ in ${d} (${(0,r.vn)(m.map(_=>JSON.stringify(_)??"none"))})`}}function N(u){const d=u[0]?.shard?.total;if(d===void 0)return;const p=new Set;for(const f of u.
map(({shard:v})=>v?.index??0)){if(f>d)return`there can be no shard ${f}/${d}`;if(p.has(f))return`shard ${f}/${d} is given twice`;p.add(f)}const m=[];for(let f=1;f<=d&&m.length<F;f++)p.has(f)||m.push(`${f}\
/${d}`);const _=d-p.size-m.length;if(_>0&&m.push(`${_} more`),m.length!==0)return m.length===1?`shard ${m[0]} is missing`:`shards ${(0,r.vn)(m)} are missing`}function R(u){const d=new Set,p=u.flatMap(
({subjects:m})=>m).find(({path:m})=>d.has(m)||!d.add(m));return p&&`${(0,r.yn)(p.path)} is in more than one. If they are of different repositories, give each its own "repository" field`}function M(u,d){
const p=f=>d.flatMap(f),m=p(f=>f.subjects),_=[...p(f=>f.failures.filter(({subject:v})=>v!==void 0)),...A(p(f=>f.failures.filter(({subject:v})=>v===void 0)))];return(0,r.H)({...u,...(0,r.X)(m,_),failures:_,
subjects:m,findings:p(f=>f.findings),fixed:p(f=>f.fixed),removed:p(f=>f.removed),capabilities:p(f=>f.capabilities),routingRegressions:p(f=>f.routingRegressions),silenced:p(f=>f.silenced),addedSilencers:p(
f=>f.addedSilencers),skipped:A(p(f=>f.skipped)),notices:(0,r.fn)([...u.notices,...p(f=>f.notices)])})}function A(u){return[...new Map(u.map(d=>[JSON.stringify(d),d])).values()]}})};
