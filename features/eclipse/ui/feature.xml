<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.apportion.ui" version="@version@" label="Apportion UI" provider-name="Apportion">
  <description>A command that runs a study file, and a view of its indices and warnings.</description>
  <requires>
    <import feature="org.apportion.core" version="@version@" match="perfect"/>
  </requires>
  @plugins@
</feature>
