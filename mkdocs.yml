site_name: jobun
site_description: A rule engine for structural design provisions
use_directory_urls: false
theme:
  name: material
  font: false # no web fonts, so that the site works offline
  features: [navigation.sections, content.code.copy]
plugins:
  - search: { lang: [en, ja] }
# Runs `jobun docs` before a build. Another site generator needs only that command.
hooks: [docs/hooks.py]
exclude_docs: "*.py"
extra_css: [packs/math.css, assets/manual.css]
markdown_extensions: [tables, pymdownx.superfences, { toc: { permalink: true } }]
validation: { anchors: warn, omitted_files: warn }
not_in_nav: packs/**
nav:
  - Home: index.md
  - Getting started: getting-started.md
  - はじめに（日本語）: getting-started-ja.md
  - Guides:
      - For the engineer: engineer.md
      - For the code editor: editor.md
      - For the auditor: auditor.md
      - Writing a pack: writing-a-pack.md
      - Sheets: sheets.md
      - Batch and sizing: batch.md
      - Beyond one machine: dask.md
      - Workbench: workbench.md
  - Provisions:
      - Packs: packs/index.md
      - Validation: packs/validation.md
      - パック（日本語）: packs/in-japanese/index.md
  - Reference:
      - Case files: case-files.md
      - Units: units.md
      - Commands: commands.md
      - Python API: python.md
      - Clause language: clause-language.md
      - Record: record.md
      - Performance: performance.md
      - Architecture: architecture.md
