<?xml version="1.0" encoding="UTF-8"?>
<fmiModelDescription fmiVersion="2.0" modelName="probe" guid="{probe}">
  <CoSimulation modelIdentifier="probe" canHandleVariableCommunicationStepSize="true"/>
  <TypeDefinitions>
    <SimpleType name="Grade">
      <Enumeration><Item name="low" value="1"/><Item name="high" value="4"/></Enumeration>
    </SimpleType>
  </TypeDefinitions>
  <DefaultExperiment startTime="0" stopTime="1" stepSize="0.1"/>
  <ModelVariables>
    <ScalarVariable name="k" valueReference="0" causality="parameter" variability="fixed"><Real start="1"/></ScalarVariable>
    <ScalarVariable name="x" valueReference="1" causality="output" initial="exact"><Real start="1"/></ScalarVariable>
    <ScalarVariable name="pump.u" valueReference="2" causality="input"><Real start="0"/></ScalarVariable>
    <ScalarVariable name="mode" valueReference="3" causality="parameter" variability="fixed"><Integer start="0"/></ScalarVariable>
    <ScalarVariable name="flag" valueReference="4" causality="parameter" variability="fixed"><Boolean start="false"/></ScalarVariable>
    <ScalarVariable name="grade" valueReference="5" causality="parameter" variability="fixed"><Enumeration declaredType="Grade" start="1"/></ScalarVariable>
    <ScalarVariable name="tag" valueReference="6" causality="parameter" variability="fixed"><String start=""/></ScalarVariable>
    <ScalarVariable name="echo" valueReference="7"><Real/></ScalarVariable>
    <ScalarVariable name="steps" valueReference="8" variability="discrete"><Integer/></ScalarVariable>
    <ScalarVariable name="lives" valueReference="9" variability="discrete"><Integer/></ScalarVariable>
    <ScalarVariable name="resource" valueReference="10" causality="calculatedParameter" variability="fixed"><Real/></ScalarVariable>
    <ScalarVariable name="tolerance" valueReference="11"><Real/></ScalarVariable>
    <ScalarVariable name="noise" valueReference="12" causality="parameter" variability="fixed"><Integer start="0"/></ScalarVariable>
  </ModelVariables>
  <ModelStructure><Outputs><Unknown index="2"/></Outputs></ModelStructure>
</fmiModelDescription>
