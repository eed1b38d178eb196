<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/conical/Explorer">
    <file>style.css</file>
    <!-- For a program that is not installed. -->
    <file>icons/scalable/apps/org.conical.Explorer.svg</file>
  </gresource>
</gresources>
