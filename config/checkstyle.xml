<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"
    "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- Layout is the formatter's job. These are the rules that it cannot apply. -->
<module name="Checker">
  <module name="BeforeExecutionExclusionFileFilter">
    <property name="fileNamePattern" value="module\-info\.java$"/>
  </module>
  <module name="FileLength">
    <property name="max" value="400"/>
  </module>
  <module name="LineLength">
    <property name="max" value="120"/>
  </module>
  <module name="RegexpSingleline">
    <property name="id" value="portableMath"/>
    <property name="format"
              value="\b(Strict)?Math(\.|::)(a?sinh?|a?cosh?|a?tanh?|atan2|exp|expm1|log|log10|log1p|pow|hypot|cbrt|toRadians|rint|round|IEEEremainder)\b"/>
    <property name="message" value="Its bits differ between platforms; use PortableMath."/>
  </module>
  <module name="RegexpMultiline">
    <property name="id" value="portableMath"/>
    <property name="format" value="mapToDouble\([^;]*\.(sum|average)\(\)"/>
    <property name="message" value="Only some platforms compensate such a sum; use reduce(0, Double::sum)."/>
  </module>
  <module name="RegexpMultiline">
    <property name="id" value="portableMath"/>
    <property name="format" value="(flatMap\w*|concat)\([^;]*\.distinct\(\)"/>
    <property name="message" value="TeaVM's distinct forgets between the parts of a stream; collect into a LinkedHashSet."/>
  </module>
  <module name="SuppressionSingleFilter">
    <property name="id" value="portableMath"/>
    <property name="files" value="[/\\](namo-(io|examples)[/\\]src|src[/\\]test)[/\\]"/>
  </module>
  <module name="SuppressionSingleFilter">
    <property name="id" value="portableRandom"/>
    <property name="files" value="[/\\](namo-(control|io|examples)[/\\]src|src[/\\]test)[/\\]"/>
  </module>
  <module name="SuppressionSingleFilter">
    <property name="id" value="portableCalls"/>
    <property name="files" value="[/\\](namo-(control|io|examples)[/\\]src|src[/\\]test)[/\\]|ExecutorWorkers\.java"/>
  </module>
  <module name="TreeWalker">
    <module name="RegexpSinglelineJava">
      <property name="id" value="portableRandom"/>
      <property name="format" value="\b(Splittable|ThreadLocal)Random\b|new Random\(|Math\.random\("/>
      <property name="ignoreComments" value="true"/>
      <property name="message" value="TeaVM lacks it or gives other numbers; use SplitMix or PortableRandom."/>
    </module>
    <module name="RegexpSinglelineJava">
      <property name="id" value="portableCalls"/>
      <property name="format" value="\bFutureTask\b|LoggerFactory(\.|::)get|java\.util\.PriorityQueue"/>
      <property name="ignoreComments" value="true"/>
      <property name="message" value="TeaVM lacks it or breaks ties otherwise; use Workers, Logs or our own heap."/>
    </module>
    <module name="AvoidStarImport"/>
    <module name="ConstantName"/>
    <module name="EmptyCatchBlock"/>
    <module name="EqualsHashCode"/>
    <module name="FallThrough"/>
    <module name="FinalClass"/>
    <module name="MethodLength">
      <property name="max" value="60"/>
    </module>
    <module name="MethodName"/>
    <module name="MissingJavadocType"/>
    <module name="ModifierOrder"/>
    <module name="MultipleVariableDeclarations"/>
    <module name="NeedBraces"/>
    <module name="OneTopLevelClass"/>
    <module name="RedundantModifier"/>
    <module name="SimplifyBooleanExpression"/>
    <module name="StringLiteralEquality"/>
    <module name="TodoComment">
      <property name="format" value="TODO|FIXME"/>
    </module>
    <module name="TypeName"/>
    <module name="UnusedImports"/>
    <module name="UnusedLocalVariable"/>
  </module>
</module>
