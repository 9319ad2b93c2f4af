<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="2.0" modelName="cooling" guid="{cooling-1}">
  <CoSimulation modelIdentifier="cooling" canHandleVariableCommunicationStepSize="true"/>
  <DefaultExperiment startTime="0" stopTime="120" stepSize="10"/>
  <ModelVariables>
    <ScalarVariable name="initial" valueReference="0" causality="parameter" variability="fixed">
      <Real start="90"/>
    </ScalarVariable>
    <ScalarVariable name="ambient" valueReference="1" causality="parameter" variability="fixed">
      <Real start="20"/>
    </ScalarVariable>
    <ScalarVariable name="tau" valueReference="2" causality="parameter" variability="fixed">
      <Real start="60"/>
    </ScalarVariable>
    <ScalarVariable name="temperature" valueReference="3" causality="output">
      <Real/>
    </ScalarVariable>
  </ModelVariables>
  <ModelStructure>
    <Outputs><Unknown index="4"/></Outputs>
    <InitialUnknowns><Unknown index="4"/></InitialUnknowns>
  </ModelStructure>
</fmiModelDescription>
