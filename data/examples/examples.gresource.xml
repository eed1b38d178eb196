<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/conical/Explorer/examples">
    <file>by-series.f90</file>
    <file>with-gsl.c</file>
    <file>with-mpmath.py</file>
  </gresource>
</gresources>
