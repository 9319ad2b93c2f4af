<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="3.0" modelName="probe" instantiationToken="{probe}">
  <CoSimulation modelIdentifier="probe" canHandleVariableCommunicationStepSize="true"/>
  <TypeDefinitions>
    <EnumerationType name="Grade"><Item name="low" value="1"/><Item name="high" value="4"/></EnumerationType>
  </TypeDefinitions>
  <DefaultExperiment startTime="0" stopTime="1" stepSize="0.1"/>
  <ModelVariables>
    <Float64 name="k" valueReference="0" causality="parameter" variability="fixed" start="1"><Alias name="rate"/></Float64>
    <Float64 name="x" valueReference="1" causality="output" initial="exact" start="1"/>
    <Float64 name="pump.u" valueReference="2" causality="input" start="0"/>
    <UInt8 name="mode" valueReference="3" causality="parameter" variability="fixed" start="0"/>
    <Boolean name="flag" valueReference="4" causality="parameter" variability="fixed" start="false"/>
    <Enumeration name="grade" valueReference="5" causality="parameter" variability="fixed" declaredType="Grade" start="1"/>
    <String name="tag" valueReference="6" causality="parameter" variability="fixed"><Start value=""/></String>
    <Float32 name="echo" valueReference="7"/>
    <Int32 name="steps" valueReference="8"/>
    <Int64 name="lives" valueReference="9"/>
    <Float64 name="resource" valueReference="10" causality="calculatedParameter" variability="fixed"/>
    <Float64 name="tolerance" valueReference="11"/>
    <Int32 name="noise" valueReference="12" causality="parameter" variability="fixed" start="0"/>
    <Float32 name="weights" valueReference="13" causality="parameter" variability="fixed" start="10 20 30"><Dimension valueReference="14"/></Float32>
    <UInt64 name="count" valueReference="14" causality="structuralParameter" variability="fixed" start="3"/>
    <Float64 name="time" valueReference="15" causality="independent"/>
  </ModelVariables>
  <ModelStructure><Output valueReference="1"/></ModelStructure>
</fmiModelDescription>
