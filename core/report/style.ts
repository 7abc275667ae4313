export const STYLE = `
:root { color-scheme: light dark; --page: #fff; --sunken: #f7f7f8; --line: #e4e4e9; --text: #1b1c22;
  --muted: #5d606d; --accent: #4146c9; --good: #14713c; --warning: #875300; --error: #b8262d }
@media screen and (prefers-color-scheme: dark) {
  :root { --page: #17181d; --sunken: #1f2027; --line: #33353f; --text: #e8e9ee;
    --muted: #9fa2b1; --accent: #a5a9ff; --good: #62cf8f; --warning: #ecb955; --error: #ff8f8f }
}
* { box-sizing: border-box }
body { max-width: 68rem; margin: 0 auto; padding: 2.5rem 1.5rem; background: var(--page); color: var(--text);
  font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere }
h1 { margin: 0; font-size: 1.75rem }
h2 { margin: 2.25rem 0 .75rem; font-size: 1.15rem }
h3 { margin: 1.25rem 0 .25rem; font-size: 1rem }
p { margin: .25rem 0 }
a { color: var(--accent) }
nav { display: flex; flex-wrap: wrap; gap: .25rem 1.25rem; margin-top: 1rem }
code { font: .87em ui-monospace, monospace }
.muted, .info { color: var(--muted) }
.good { color: var(--good) } .warning { color: var(--warning) } .error { color: var(--error) }
.verdict { margin-top: 1.25rem; padding: .75rem 1rem; border-left: 4px solid; background: var(--sunken); font-weight: 600 }
.cards { display: grid; grid-template-columns: repeat(auto-fit, minmax(13rem, 1fr)); gap: .75rem }
.card { padding: .75rem 1rem; border: 1px solid var(--line); border-radius: 8px; break-inside: avoid }
.card b { font-size: 1.5rem }
.bar { height: 6px; margin-top: .5rem; border-radius: 3px; background: var(--line); overflow: hidden; print-color-adjust: exact }
.bar div { height: 100%; background: var(--accent) }
details { border-bottom: 1px solid var(--line) }
summary { padding: .5rem 0; cursor: pointer }
details ul { margin: 0 0 .75rem; columns: 24rem }
table { width: 100%; margin-bottom: .75rem; border-collapse: collapse; table-layout: fixed; font-size: .93rem }
th, td { padding: .35rem .75rem .35rem 0; border-top: 1px solid var(--line); text-align: left; vertical-align: top }
th { color: var(--muted); font-weight: 500 }
th:first-child { width: 38% }
.comments th:first-child { width: 7rem }
.said { margin: 0; white-space: pre-wrap }
tr { break-inside: avoid }
@media print {
  body { max-width: none; padding: 0; font-size: 10pt }
  nav { display: none }
  h2, h3, summary { break-after: avoid }
  details:not(.long)::details-content { content-visibility: visible }
}
`;
