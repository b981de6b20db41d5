<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>
<qgis maxScale="0" minScale="1e+08" styleCategories="AllStyleCategories" hasScaleBasedVisibilityFlag="0" version="3.22.16-Białowieża">
  <flags>
    <Identifiable>1</Identifiable>
    <Removable>1</Removable>
    <Searchable>1</Searchable>
    <Private>0</Private>
  </flags>
  <temporal mode="0" fetchMode="0" enabled="0">
    <fixedRange>
      <start></start>
      <end></end>
    </fixedRange>
  </temporal>
  <customproperties>
    <Option type="Map">
      <Option name="identify/format" value="Value" type="QString"/>
      <Option name="pahneh/about" value="{&quot;version&quot;: 1, &quot;title&quot;: {&quot;template&quot;: &quot;{name} {unit}&quot;, &quot;values&quot;: {&quot;name&quot;: {&quot;template&quot;: &quot;Risk&quot;, &quot;values&quot;: {}}, &quot;unit&quot;: {&quot;template&quot;: &quot;per {per}&quot;, &quot;values&quot;: {&quot;per&quot;: 1000.0}}}}, &quot;method&quot;: {&quot;template&quot;: &quot;Poisson kriging to a surface&quot;, &quot;values&quot;: {}}}" type="QString"/>
    </Option>
  </customproperties>
  <pipe-data-defined-properties>
    <Option type="Map">
      <Option name="name" value="" type="QString"/>
      <Option name="properties"/>
      <Option name="type" value="collection" type="QString"/>
    </Option>
  </pipe-data-defined-properties>
  <pipe>
    <provider>
      <resampling maxOversampling="2" zoomedOutResamplingMethod="nearestNeighbour" enabled="false" zoomedInResamplingMethod="nearestNeighbour"/>
    </provider>
    <rasterrenderer opacity="1" classificationMax="4.5" nodataColor="" type="singlebandpseudocolor" band="1" alphaBand="-1" classificationMin="0.5">
      <minMaxOrigin>
        <limits>None</limits>
        <extent>WholeRaster</extent>
        <statAccuracy>Estimated</statAccuracy>
        <cumulativeCutLower>0.02</cumulativeCutLower>
        <cumulativeCutUpper>0.98</cumulativeCutUpper>
        <stdDevFactor>2</stdDevFactor>
      </minMaxOrigin>
      <rastershader>
        <colorrampshader maximumValue="4.5" labelPrecision="6" classificationMode="1" clip="0" minimumValue="0.5" colorRampType="DISCRETE">
          <item label="0.5 to 1 per 1,000" color="#ffeda0" value="1" alpha="255"/>
          <item label="1 to 1.5 per 1,000" color="#fed976" value="1.5" alpha="255"/>
          <item label="1.5 to 2 per 1,000" color="#feb24c" value="2" alpha="255"/>
          <item label="2 to 2.5 per 1,000" color="#fd8d3c" value="2.5" alpha="255"/>
          <item label="2.5 to 3 per 1,000" color="#fc4e2a" value="3" alpha="255"/>
          <item label="3 to 3.5 per 1,000" color="#e31a1c" value="3.5" alpha="255"/>
          <item label="3.5 to 4 per 1,000" color="#bd0026" value="4" alpha="255"/>
          <item label="4 to 4.5 per 1,000" color="#800026" value="inf" alpha="255"/>
          <rampLegendSettings maximumLabel="" minimumLabel="" prefix="" direction="0" orientation="2" useContinuousLegend="1" suffix="">
            <numericFormat id="basic">
              <Option type="Map">
                <Option name="decimal_separator" value="" type="QChar"/>
                <Option name="decimals" value="6" type="int"/>
                <Option name="rounding_type" value="0" type="int"/>
                <Option name="show_plus" value="false" type="bool"/>
                <Option name="show_thousand_separator" value="true" type="bool"/>
                <Option name="show_trailing_zeros" value="false" type="bool"/>
                <Option name="thousand_separator" value="" type="QChar"/>
              </Option>
            </numericFormat>
          </rampLegendSettings>
        </colorrampshader>
      </rastershader>
    </rasterrenderer>
    <brightnesscontrast contrast="0" brightness="0" gamma="1"/>
    <huesaturation colorizeRed="255" colorizeOn="0" invertColors="0" colorizeGreen="128" grayscaleMode="0" colorizeBlue="128" colorizeStrength="100" saturation="0"/>
    <rasterresampler maxOversampling="2"/>
    <resamplingStage>resamplingFilter</resamplingStage>
  </pipe>
  <blendMode>0</blendMode>
</qgis>
