#!/usr/bin/env bash
# Typesets TikZ pictures with pdfLaTeX, and reads the names of states back out of the PDF.
set -euo pipefail
nubot=$PWD/nubot
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

names=('<script>' '50%_$x' '\input{x}' 'a#b&c^d~e' '}{!`--"q')
for i in "${!names[@]}"; do
  printf '%s 0 %s\n' "$i" "${names[i]}"
done > names.conf
printf '0 1 é\n1 1 αβγω\n2 1 漢\n0 0 1 0 1\n1 0 2 0 2\n' >> names.conf

"$nubot" render names.conf --out names.tex
"$nubot" render square -n 9 --seed 1 --frames 6 --out strip.tex
"$nubot" render square -n 100 --seed 1 --out large.tex
cat > paper.tex <<'TEX'
\documentclass{article}
\usepackage{tikz}
\begin{document}
\noindent\input{names}\par\noindent\input{strip}\par\noindent\input{large}
\end{document}
TEX
pdflatex -interaction=nonstopmode -halt-on-error -no-shell-escape paper.tex > latex.log || { tail -n 30 latex.log; exit 1; }
if grep Overfull latex.log; then
  echo "a picture is wider than the text"
  exit 1
fi
pdftotext paper.pdf
for text in "${names[@]//\`/‘}" αβγω U+6F22 't = 0.00' tooth; do
  grep -qF -- "$text" paper.txt || { echo "the PDF lacks the text $text"; exit 1; }
done
echo "TikZ: three pictures typeset, and every name stayed text"
