// Typesets the formulas, which come as \(TeX\) in a line and as \[TeX\] on a line of their own.
for (const node of document.querySelectorAll(".arithmatex")) {
  const text = node.textContent.trim();
  katex.render(text.slice(2, -2), node, { displayMode: text[1] === "[", throwOnError: false });
}
