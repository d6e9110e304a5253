<qgis version="3.22.0" hasScaleBasedVisibilityFlag="0">
  <renderer-v2 type="RuleRenderer">
    <rules key="root">
      <rule key="0" symbol="0" label="Under 1 mi²" filter="DRNAREA &lt; 1" scalemaxdenom="250000"/>
      <rule key="1" symbol="1" label="1 to 10 mi²" filter="DRNAREA &gt;= 1 AND DRNAREA &lt; 10"/>
      <rule key="2" symbol="2" label="10 to 100 mi²" filter="DRNAREA &gt;= 10 AND DRNAREA &lt; 100"/>
      <rule key="3" symbol="3" label="100 mi² and over" filter="DRNAREA &gt;= 100"/>
    </rules>
    <symbols>
      <symbol name="0" type="line">
        <layer class="SimpleLine" enabled="1">
          <Option type="Map">
            <Option type="QString" name="line_color" value="31,120,200,255"/>
            <Option type="QString" name="line_width" value="0.15"/>
            <Option type="QString" name="capstyle" value="round"/>
            <Option type="QString" name="joinstyle" value="round"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="1" type="line">
        <layer class="SimpleLine" enabled="1">
          <Option type="Map">
            <Option type="QString" name="line_color" value="31,120,200,255"/>
            <Option type="QString" name="line_width" value="0.35"/>
            <Option type="QString" name="capstyle" value="round"/>
            <Option type="QString" name="joinstyle" value="round"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="2" type="line">
        <layer class="SimpleLine" enabled="1">
          <Option type="Map">
            <Option type="QString" name="line_color" value="31,120,200,255"/>
            <Option type="QString" name="line_width" value="0.65"/>
            <Option type="QString" name="capstyle" value="round"/>
            <Option type="QString" name="joinstyle" value="round"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="3" type="line">
        <layer class="SimpleLine" enabled="1">
          <Option type="Map">
            <Option type="QString" name="line_color" value="31,120,200,255"/>
            <Option type="QString" name="line_width" value="1"/>
            <Option type="QString" name="capstyle" value="round"/>
            <Option type="QString" name="joinstyle" value="round"/>
          </Option>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
</qgis>
