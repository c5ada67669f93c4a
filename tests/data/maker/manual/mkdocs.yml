site_name: Pump set manual
site_url: !ENV MANUAL_URL
theme:
  name: material
  font: false
  features: [navigation.instant]
  palette:
    - { scheme: default, toggle: { icon: material/brightness-7, name: Dark } }
    - { scheme: slate, toggle: { icon: material/brightness-4, name: Light } }
nav: [index.md, data.md, sizing.md]
extra_javascript: [!ENV EMBED_SCRIPT]
markdown_extensions: [{ pymdownx.snippets: { check_paths: true } }]
exclude_docs: snippets/**/*.md
