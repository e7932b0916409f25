<?xml version="1.0" encoding="UTF-8"?>
<!-- Made up as an example, in the layout of the FAA's charts. Not for navigation. -->
<AIXMBasicMessage>
  <description>XJK_MVA_FUS3_MADE_UP</description>
  <hasMember>
    <Airspace><timeSlice><AirspaceTimeSlice>
      <name>RIDGE</name>
      <geometryComponent><AirspaceGeometryComponent><theAirspaceVolume><AirspaceVolume>
        <minimumLimit uom="FT">5200</minimumLimit>
        <minimumLimitReference>MSL</minimumLimitReference>
        <horizontalProjection><Surface srsName="urn:ogc:def:crs:OGC:1.3:CRS84"><patches><PolygonPatch>
          <exterior><LinearRing>
            <posList>-84.5 36.4 -84.18 36.4 -84.18 36.8 -84.5 36.8 -84.5 36.4</posList>
          </LinearRing></exterior>
        </PolygonPatch></patches></Surface></horizontalProjection>
      </AirspaceVolume></theAirspaceVolume></AirspaceGeometryComponent></geometryComponent>
    </AirspaceTimeSlice></timeSlice></Airspace>
  </hasMember>
  <hasMember>
    <Airspace><timeSlice><AirspaceTimeSlice>
      <name>VALLEY</name>
      <geometryComponent><AirspaceGeometryComponent><theAirspaceVolume><AirspaceVolume>
        <minimumLimit uom="FT">4200</minimumLimit>
        <minimumLimitReference>MSL</minimumLimitReference>
        <horizontalProjection><Surface srsName="urn:ogc:def:crs:OGC:1.3:CRS84"><patches><PolygonPatch>
          <exterior><LinearRing>
            <posList>-84.18 36.4 -83.9 36.4 -83.9 36.8 -84.18 36.8 -84.18 36.4</posList>
          </LinearRing></exterior>
        </PolygonPatch></patches></Surface></horizontalProjection>
      </AirspaceVolume></theAirspaceVolume></AirspaceGeometryComponent></geometryComponent>
    </AirspaceTimeSlice></timeSlice></Airspace>
  </hasMember>
</AIXMBasicMessage>
