# The theme. The build adds the language, the publisher's settings and the menus of sitegen/pages/page_list.py.
site_name: Coupling Selector
use_directory_urls: false
strict: true
theme:
  name: material
  font: false
  variant: classic  # for Zensical
plugins: []
markdown_extensions: [attr_list, def_list]
validation:
  omitted_files: ignore
