<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="org.apportion" label="Apportion">
    <description>Global sensitivity analysis</description>
  </category-def>
  <feature id="org.apportion.core" version="0.0.0">
    <category name="org.apportion"/>
  </feature>
  <feature id="org.apportion.ui" version="0.0.0">
    <category name="org.apportion"/>
  </feature>
</site>
