<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/conical/Explorer/window">
    <file preprocess="xml-stripblanks">help-primer.ui</file>
    <file preprocess="xml-stripblanks">help-shortcuts.ui</file>
    <file preprocess="xml-stripblanks">lesson-bar.ui</file>
    <file preprocess="xml-stripblanks">lesson-editor.ui</file>
    <file preprocess="xml-stripblanks">plot-area.ui</file>
    <file preprocess="xml-stripblanks">window.ui</file>
  </gresource>
</gresources>
