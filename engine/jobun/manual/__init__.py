"""The packs as pages to read: for the site, the terminal and the workbench."""
