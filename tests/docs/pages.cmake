# Sets `root` to the project's folder, and `pages` to the whole manual.
get_filename_component(root "${DOCS}" DIRECTORY)
file(GLOB_RECURSE pages "${DOCS}/*.md")
list(APPEND pages "${root}/README.md")
