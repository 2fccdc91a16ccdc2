export const STYLE = `
* { box-sizing: border-box; }
body { margin: 0 auto; max-width: 1120px; padding: 2rem 1.25rem 4rem; color: #1c262e; background: #fff;
  font: 16px/1.5 system-ui, -apple-system, "Segoe UI", Roboto, sans-serif; overflow-wrap: break-word; }
h1 { margin: 0; font-size: 2rem; line-height: 1.2; }
h2 { margin: 2.75rem 0 0.5rem; padding-top: 1rem; border-top: 1px solid #d9e0e5; font-size: 1.35rem; }
h3 { margin: 1.75rem 0 0.25rem; font-size: 1.05rem; }
p { max-width: 88ch; margin: 0.5rem 0; }
header p { margin: 0.25rem 0; color: #55626c; max-width: none; }
a { color: #0065a0; }
nav { display: flex; flex-wrap: wrap; gap: 0.2rem 1.1rem; margin-top: 1.5rem; font-size: 0.9rem; }
.cards { display: grid; grid-template-columns: repeat(auto-fit, minmax(150px, 1fr)); gap: 0.75rem; margin: 1rem 0; }
.cards div { padding: 0.75rem 0.9rem; border-radius: 8px; background: #eef5fa; }
.cards dt { font-size: 0.85rem; font-weight: 600; color: #3d4b55; }
.cards dd { margin: 0; font-size: 0.85rem; color: #55626c; }
.cards strong { display: block; font-size: 1.55rem; line-height: 1.3; color: #0b4a70; }
.warnings { margin: 1rem 0; padding: 0.6rem 1rem; border-left: 4px solid #e69f00; background: #fdf6e6; }
.warnings h3 { margin: 0; }
.warnings ul { margin: 0.25rem 0; padding-left: 1.2rem; }
.scroll { margin: 0.75rem 0; overflow-x: auto; background:
  linear-gradient(to left, #fff 50%, #fff0) right / 36px 100% no-repeat local,
  linear-gradient(to left, #0003, #0000) right / 14px 100% no-repeat scroll; }
table { border-collapse: collapse; font-size: 0.9rem; font-variant-numeric: tabular-nums; }
th, td { padding: 0.35rem 0.7rem; border-bottom: 1px solid #e3e8ec; text-align: left; }
th { border-bottom: 2px solid #b9c4cc; vertical-align: bottom; }
th:first-child, td:first-child { padding-left: 0; }
td:first-child { white-space: nowrap; }
.number { text-align: right; }
td.number { white-space: nowrap; }
figure { margin: 0.9rem 0; min-width: 0; }
figcaption { font-size: 0.9rem; font-weight: 600; }
.plot { display: block; width: 100%; height: auto; overflow: visible; font-size: 11px; }
.plot text { white-space: pre; }
.diagram .plot { width: auto; max-width: 100%; font-size: 13px; }
.gallery { display: grid; gap: 0 1.25rem; }
.gallery.half { grid-template-columns: repeat(auto-fill, minmax(min(420px, 100%), 1fr)); }
.gallery.third { grid-template-columns: repeat(auto-fill, minmax(min(300px, 100%), 1fr)); }
.gallery.small { grid-template-columns: repeat(auto-fill, minmax(150px, 1fr)); gap: 0 0.75rem; }
.gallery.half .plot { font-size: 10px; }
.gallery.small figure { margin: 0.4rem 0; }
.legend { display: flex; flex-wrap: wrap; gap: 0.1rem 1rem; max-width: none; margin: 0.25rem 0; font-size: 0.82rem; }
.legend svg { margin-right: 0.35rem; vertical-align: -1px; }
.river .plot { width: auto; max-width: none; font-size: 11px; }
.rivers { display: flex; flex-wrap: wrap; align-items: flex-start; gap: 1rem; }
.rivers .plot { max-width: 100%; }
.caveat { font-weight: 600; color: #3d4b55; }
details { border-bottom: 1px solid #e3e8ec; }
summary { padding: 0.35rem 0; cursor: pointer; font-size: 0.92rem; }
.nested { margin-left: 1rem; }
summary span { color: #55626c; }
.sheet { margin-bottom: 2rem; }
.sheet figcaption { font-size: 1.05rem; }
.sheet table { width: 100%; font-size: 0.82rem; }
.sheet th, .sheet td { padding: 0.25rem 0.4rem; white-space: nowrap; }
.sheet th.number { min-width: 0; }
.on-narrow { display: none; }
@media screen and (max-width: 640px) {
  body { padding: 1rem 0.9rem 3rem; }
  h1 { font-size: 1.5rem; }
  .cards strong { font-size: 1.25rem; }
  th.number { min-width: 6.5rem; }
  .on-wide { display: none; }
  .on-narrow { display: block; }
  .plot, .gallery.half .plot { font-size: 12px; }
}
@media print {
  body { max-width: none; padding: 0; font-size: 10pt; print-color-adjust: exact; }
  nav { display: none; }
  #rules { break-before: page; }
  .sheet table { font-size: 7pt; }
  .sheet, figure, tr, .cards, .warnings, .legend { break-inside: avoid; }
  .legend, figcaption { font-size: 8pt; }
  h2, h3, .legend { break-after: avoid; }
  .scroll { overflow: visible; background: none; }
  table { font-size: 8pt; }
  .cards { grid-template-columns: repeat(auto-fit, minmax(110px, 1fr)); }
  .cards strong { font-size: 13pt; }
  .cards dt, .cards dd { font-size: 8pt; }
  .gallery { display: block; }
  .gallery figure { display: inline-block; width: 50%; padding-right: 0.5rem; vertical-align: top; }
  .gallery.third figure { width: 33%; }
  .gallery.small figure { width: 25%; }
  .river .plot { max-width: 100%; }
}
`;
