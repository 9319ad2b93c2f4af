<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.apportion.core" version="@version@" label="Apportion" provider-name="Apportion">
  <description>Global sensitivity analysis for plug-ins: the engine, every method, model and reporter.</description>
  @plugins@
</feature>
