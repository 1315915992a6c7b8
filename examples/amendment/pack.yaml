# An invented amendment, to show how one is written. It is not a real provision. Do not design with it.
format: 1
id: steel-example
amends: steel
edition: example
title:
  en: Example amendment (invented, not a real provision)
  ja: 改正の例（架空の内容であり、実在の規定ではない）
source: {en: Invented for the manual, ja: マニュアル用の架空の例}

symbols:
  gamma_s: {title: {en: Factor for slender members, ja: 細長い部材の割増係数}, at_least: 1}
