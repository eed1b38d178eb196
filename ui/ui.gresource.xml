<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/conical/Explorer">
    <file preprocess="xml-stripblanks">controls/main-sliders.ui</file>
    <file preprocess="xml-stripblanks">controls/range-entry.ui</file>
    <file preprocess="xml-stripblanks">controls/sidebar.ui</file>
    <file preprocess="xml-stripblanks">controls/slider.ui</file>
    <file preprocess="xml-stripblanks">view/plot-area.ui</file>
    <file preprocess="xml-stripblanks">view/readout.ui</file>
    <file preprocess="xml-stripblanks">view/row-list.ui</file>
    <file preprocess="xml-stripblanks">window/help-primer.ui</file>
    <file preprocess="xml-stripblanks">window/help-shortcuts.ui</file>
    <file preprocess="xml-stripblanks">window/lesson-bar.ui</file>
    <file preprocess="xml-stripblanks">window/notice.ui</file>
    <file preprocess="xml-stripblanks">window/save-dialog.ui</file>
    <file preprocess="xml-stripblanks">window/window.ui</file>
  </gresource>
</gresources>
